"""Solving the forest instead of each tree.

A constituent is known to its context only by a summary: the part of its f-structure that
equations outside it are expected to reach, with the checks still pending there. Derivations with
equal summaries are one class. The rest is checked and dropped.

What is expected is a guess from the paths that the grammar writes. The guess affects only speed:
an equation that touches something left out raises `Hidden`, and the sentence is parsed again with
more kept. So that this is never missed, a derivation that fails only for want of something in a
hidden part goes on up the chart, uncounted. Nor does the guess affect the order of analyses.
"""
