"""Test suites: reading and running them, comparing runs, and what they leave untested."""

from lfg.workbench.suites.cases import Case
from lfg.workbench.suites.formats import read_suite
from lfg.workbench.suites.own import own_suites
from lfg.workbench.suites.running import Outcome, Summary, Testing, run_suite

__all__ = ["Case", "Outcome", "Summary", "Testing", "own_suites", "read_suite", "run_suite"]
