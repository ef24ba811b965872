"""Print who does what, from the f-structures of the bundled English grammar."""

import lfg

grammar = lfg.load("english")
for analysis in grammar.parse("Abrams chased Browne."):
    clause = analysis.fstructure
    predicate = clause["PRED"]
    fillers = [f"{function}={clause[function]['PRED'].name}" for function in predicate.arguments]
    print(predicate.name, *fillers)
