"""Translate geometry through its abstract syntax, and see a type error."""

from lfg import typed

english, french, spanish = map(typed.load, ["english", "french", "spanish"])

for sentence in ["all lines are vertical", "a point is vertical"]:
    result = english.parse(sentence)
    print(sentence)
    for tree in result:
        print(f"  {tree}\n  {french.linearize(tree)}\n  {spanish.linearize(tree)}")
    if result.failure:
        print(f"  {result.failure}")
