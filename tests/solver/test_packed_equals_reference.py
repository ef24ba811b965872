"""Forest solving gives what the pipeline gives on every tree, on random grammars."""

from hypothesis import given, settings
from hypothesis import strategies as st

from grammars import agree_with_reference, grammar
from lfg import LimitError
from lfg.limits import Budget

DECLARATIONS = """
start s; governable SUBJ OBJ COMP; semantic functions ADJ; nondistributive NUM CONJ;
optimality Off NOGOOD Late STOPPOINT Bad +Good;
"""
ATTACHMENTS = [
    "up = dn",
    "up = dn",
    "(up subj) = dn",
    "(up obj) = dn",
    "(up comp) = dn",
    "(up mod) = dn",
    "(up mod) = dn",
    "(up top) = dn",
    "dn in (up adj)",
    "dn in (up adj)",
    "dn in up",
    "dn in up",
    "(up {obj | mod}) = dn",
    "(up {comp | mod}* {obj | top}) = dn",
    "(up mod[~(-> case)]* top) = dn",
    "(up mod[(-> gap) = yes]* obj) = dn",
    "dn in (up mod* adj)",
    "dn in (up adj), (dn subj) = up",
    "{ (up subj) = dn | dn in (up adj) }",
    "up\\pred = dn\\pred",
    "dn << up",
    "(dn case) = a",
]
PREDS = [
    "'n'",
    "'n'",
    "'m'",
    "'v<SUBJ>'",
    "'t<SUBJ OBJ>'",
    "'c<COMP>SUBJ'",
    "'p<OBJ>'",
    "'q<MOD OBJ>'",
]
PATHS = ["", "", "", "subj", "obj", "mod", "mod mod", "top", "comp subj", "mod top", "adj"]
SCHEMATA = [
    "(@ P F) = V",
    "(@ P F) = V",
    "(@ P F) = V",
    "{ (@ P F) = a | (@ P F) = b }",
    "{ (@ P F) = a | (@ F) = b }",
    "(@ P F) =c V",
    "(@ P F) ~= V",
    "(@ P F) ~= V",
    "(@ P F)",
    "~(@ P F)",
    "~(@ P F)",
    "~[(@ P F) = a, (@ F)]",
    "(@ F) in {a b}",
    "(@ subj) = (@ comp subj)",
    "(@ top) = (@ mod top)",
    "(@ P F) = (up F)",
    "(@ P F) =c (up F)",
    "(@ top pred) = 'pro'",
    "(@ P pred) ~= 'm'",
    "(@ P pred fn) ~= n",
    "(@ P tag) = x_",
    "%x = (@ mod), (%x F) = V",
    "~(@ mod* F) = V",
    "(@ mod+ F)",
    "{ (@ adj $ F) = V }",
    "~(@ adj $ F) = V",
    "{ (mod @) | ~(mod @), (@ F) = V }",
    "~((mod+ @) F) = V",
    "{ ((mod @) F) = V }",
    "{ ((adj $ @) F) = V }",
    "{ @CAT((@ P F), {n}) | @CAT((@ mod), {x n}) | @CAT((@ top), e) }",
    "(s::@ F) = V",
    "(m::* F) = V",
    "(m::M* F) = (m::* F)",
    "{ (* MOTHER LEFT_SISTER) | ~(* RIGHT_SISTER) }",
    "{ (@ mod) <h @ | ~(@ top) <h @ }",
    "{ @CONCAT((@ case), x, (@ name)) }",
    "{ @MARK(Bad) | @MARK(Good) }",
    "{ @MARK(Off) | @MARK(Late) | (@ F) = V }",
    "@MARK(Bad)",
]


def random_grammar(random):
    """Rules and a lexicon. Each grammar draws on a few constructs, so that they interact."""
    attachments = random.sample(ATTACHMENTS, 5)
    schemata = random.sample(SCHEMATA, 4)
    preds = random.sample(PREDS, 3) + ["'n'"]

    def some(anchors):
        found = []
        for _ in range(random.choice([0, 0, 0, 1, 1, 2])):
            words = random.choice(schemata).replace("(@ ", f"({random.choice(anchors)} ")
            words = words.replace("@)", "up)").replace("@ ", "up ")
            words = words.replace(" P ", f" {random.choice(PATHS)} ")
            words = words.replace(" F)", f" {random.choice(['num', 'case'])})")
            found.append(words.replace(" V", f" {random.choice('ab')}"))
        return found

    def daughter(head):
        category = random.choice(["n", "n", "v", "x", "s", "s"])
        attachment = "up = dn" if head else random.choice(attachments)
        repeat = "" if head else random.choice(["", "", "", "?", "*"])
        return f"{category}{repeat} ({', '.join([attachment, *some(['up', 'dn'])])})"

    rules = ["s -> { n | v };", "x -> n;"]
    for _ in range(random.randint(2, 4)):
        daughters = [daughter(random.random() < 0.8), daughter(False)]
        if random.random() < 0.15:
            daughters.append(f"e ({', '.join(['(up conj) = a', *some(['up'])])})")
        random.shuffle(daughters)
        rules.append(f"{random.choice('ssx')} -> {' '.join(daughters)};")
    if random.random() < 0.1:
        rules.append("x -> ;")
    entries = []
    for word, category in ["an", "bv", "cn", "cv"]:
        pred = [f"pred = {random.choice(preds)}"] if random.random() < 0.8 else []
        entries.append(f"{word} {category} ({', '.join(pred + some(['up']))});")
    return DECLARATIONS + "\n".join(rules), "\n".join(entries)


class Steps(Budget):
    """Gives up on a sentence that is too ambiguous for the reference, by steps and not by time."""

    def __init__(self, steps):
        self.steps = steps

    def check(self):
        self.steps -= 1
        if self.steps < 0:
            raise LimitError("too ambiguous")


def check_random_grammar(random):
    loaded = grammar(*random_grammar(random))
    parsed = 0
    for length in (2, 3, 3, 4):
        sentence = " ".join(random.choices("aabbc", k=length))
        try:
            found = loaded._engine.every_tree(loaded._lookup.lattice(sentence), None, Steps(250))
        except LimitError:
            continue
        if found or length < 4:
            result = agree_with_reference(loaded, sentence)
            assert result or result.failure.kind != "limit"
            parsed += bool(result)
    return parsed


@settings(max_examples=60)
@given(st.randoms(use_true_random=True))
def test_counts_and_analyses_are_those_of_every_tree(random):
    check_random_grammar(random)
