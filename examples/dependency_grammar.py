"""A dependency grammar for a little English. Give it to `lfg dependency parse -g`, or run it."""

from lfg.dependency import Parse, Rule, category, left, load, right

lexicon = {"Kim": "N", "stars": "N", "telescopes": "N", "sees": "V", "with": "P"}
noun, verb, preposition = category("N"), category("V"), category("P")
rules = [
    Rule("Subj", verb, noun, [left]),
    Rule("Obj", verb | preposition, noun, [right]),
    Rule("Mod", noun | verb, preposition, [right]),
]
single = ["Subj", "Obj"]
obligatory = [(verb, ["Subj"]), (preposition, ["Obj"])]


def score(parse: Parse) -> int:
    """Prefer short dependencies."""
    return sum(abs(node.id - node.head) for node in parse if node.head)


if __name__ == "__main__":
    result = load(__file__).parse("Kim sees stars with telescopes")
    print(result.count, "parses; the best is", result.best())
