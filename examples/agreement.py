"""Judge Spanish sentences, and say what is wrong with the bad ones."""

import lfg

grammar = lfg.load("spanish")
for sentence in ["Los gatos ladran.", "Los gatos ladra.", "Las gatos ladran."]:
    result = grammar.parse(sentence)
    print(f"*{sentence}  {result.failure}" if result.failure else f" {sentence}")
