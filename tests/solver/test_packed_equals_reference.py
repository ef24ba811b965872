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
    "(up mod* mod top) = dn",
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


class Writer:
    """Writes a random grammar from a few of the constructs, so that they meet often."""

    def __init__(self, random):
        self.random = random
        self.attachments = random.sample(ATTACHMENTS, 3) + ["(up mod) = dn"]
        self.schemata = random.sample(SCHEMATA, 4)
        self.headed = random.choice([1, 1, 0.5])
        self.preds = random.sample(PREDS, random.choice([0, 0, 1, 3])) + ["'n'", "'m'"]

    def some(self, *anchors):
        random = self.random
        found = []
        for _ in range(random.choice([0, 0, 0, 1, 1, 2])):
            text = random.choice(self.schemata).replace("(@ ", f"({random.choice(anchors)} ")
            text = text.replace("@)", "up)").replace("@ ", "up ")
            text = text.replace(" P ", f" {random.choice(PATHS)} ")
            text = text.replace(" F)", f" {random.choice(['num', 'case'])})")
            found.append(text.replace(" V", f" {random.choice('aab')}"))
        return found

    def daughter(self, category, attachment=None):
        attachment = attachment or self.random.choice(self.attachments)
        return f"{category} ({', '.join([attachment, *self.some('up', 'dn')])})"

    def entry(self, word, category, chance=0.85):
        pred = [f"pred = {self.random.choice(self.preds)}"] * (
            self.random.random() < chance * self.headed
        )
        return f"{word} {category} ({', '.join(pred + self.some('up'))});"

    def ambiguous(self):
        """A grammar with many trees, and short sentences."""
        random = self.random
        rules = ["s -> { n | v };", "x -> n;"] + ["x -> ;"] * (random.random() < 0.1)
        for _ in range(random.randint(2, 3)):
            head, other = random.choices(["n", "n", "v", "x", "s", "s"], k=2)
            other += random.choice(["", "", "", "?", "*"])
            daughters = [self.daughter(head, "up = dn"), self.daughter(other)]
            daughters += [self.daughter("e", "(up conj) = a")] * (random.random() < 0.15)
            random.shuffle(daughters)
            rules.append(f"{random.choice('ssx')} -> {' '.join(daughters)};")
        entries = [self.entry(word, category) for word, category in ["an", "bv", "cn", "cv"]]
        sentences = [" ".join(random.choices("aabbc", k=length)) for length in (2, 3, 3, 4)]
        return DECLARATIONS + "\n".join(rules), "\n".join(entries), sentences

    def deep(self):
        """A grammar with one tree a sentence, and sentences deep enough to hide their parts."""
        random = self.random
        arities = {"a": 0, "b": 0, "c": 1, "d": 1, "f": 1, "g": 2, "and": 2}
        rules = []
        for word, arity in arities.items():
            attachment = "dn in up" if word == "and" else None
            daughters = [self.daughter("s", attachment) for _ in range(arity)]
            rules.append(f"s -> {self.daughter(word.upper(), 'up = dn')} {' '.join(daughters)};")
        entries = [self.entry(word, word.upper(), 0.9 * (word != "and")) for word in arities]

        def phrase(depth):
            word = random.choice([*arities, "and"] if depth else ["a", "b"])
            return " ".join([word, *(phrase(depth - 1) for _ in range(arities[word]))])

        sentences = [f"{random.choice('cdf')} {phrase(3)}" for _ in range(6)]
        return DECLARATIONS + "\n".join(rules), "\n".join(entries), sentences


def random_grammar(random):
    writer = Writer(random)
    return writer.ambiguous() if random.random() < 0.4 else writer.deep()


class Steps(Budget):
    """Gives up on a sentence that is too ambiguous for the reference, by steps and not by time."""

    def __init__(self, steps):
        self.steps = steps

    def check(self):
        self.steps -= 1
        if self.steps < 0:
            raise LimitError("too ambiguous")


def check_random_grammar(random):
    rules, lexicon, sentences = random_grammar(random)
    loaded = grammar(rules, lexicon)
    parsed = 0
    for sentence in sentences:
        try:
            loaded._engine.every_tree(loaded._lookup.lattice(sentence), None, Steps(250))
        except LimitError:
            continue
        result = agree_with_reference(loaded, sentence)
        assert result or result.failure.kind != "limit"
        parsed += bool(result)
    return parsed


@settings(max_examples=40)
@given(st.randoms(use_true_random=True))
def test_counts_and_analyses_are_those_of_every_tree(random):
    check_random_grammar(random)
