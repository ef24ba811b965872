"""Past a limit a grammar is refused by name, and below it every grammar loads and parses."""

import re
import sys

import pytest

import lfg
from lfg.limits import Limits, limited_by

SMALL = Limits(expansion=2000)


def paper(rules="s -> a;", entry=""):
    return {"g.gram": f'lexicon "w.lex";\n{rules}', "w.lex": f"w a {entry};"}


def xle(rules="S --> A.", templates="", entry=""):
    config = "ROOTCAT S. RULES (T E). TEMPLATES (T E). LEXENTRIES (T E). SEMANTICFUNCTIONS J K L."
    parts = {"CONFIG": config, "RULES": rules, "TEMPLATES": templates}
    parts["LEXICON"] = f"w A * {entry}.\nv A *."
    return {"g.lfg": "".join(f"T E {kind} (1.0)\n{text}\n----\n" for kind, text in parts.items())}


def nltk(features):
    return {"g.fcfg": f"S -> A{features}\nA -> 'w'"}


def nest(opening, middle, closing, depth):
    return opening * depth + middle + closing * depth


def series(pattern, count, between="\n"):
    """The pattern for each number N, with M for the next."""
    form = pattern.replace("{", "{{").replace("}", "}}")
    form = re.sub(r"M\b", "{1}", re.sub(r"N\b", "{0}", form))
    return between.join(form.format(n, n + 1) for n in range(count))


def nested(n):
    """Grammars that nest n deep, or up to three more."""
    rule = "S --> A: @T0."
    return {
        "paper groups": paper(f"s -> {nest('[a? ', 'a', ' | b]?', n)}; b -> a a a;"),
        "paper braces": paper(f"s -> {nest('{', 'a', '}', n)};"),
        "paper choices": paper(entry=nest("{(f = x) | ", "(f = y)", "}", n)),
        "paper paths": paper(entry=f"({nest('(', 'up', ' f)', n)} = x)"),
        "paper off-path": paper(entry=f"((up {nest('f[~(-> ', 'g', ')]', n // 2)}) = x)"),
        "paper calls": paper("s -> a; t(x) = x;", nest("@t(", "f = x", ")", n)),
        "paper templates": paper(
            f"s -> a; {series('tN = {f = x | @tM};', n)} t{n} = f = y;", "@t0"
        ),
        "paper macros": paper(f"s -> @m0; {series('@mN -> [b | @mM]?;', n)} @m{n} -> a; b -> a a;"),
        "xle options": xle(f"S --> {nest('(', 'A', ')', n)}."),
        "xle groups": xle(f"S --> {nest('[', 'A', ']', n)}."),
        "xle choices": xle(f"S --> A: {nest('{(^ F)=x | ', '(^ F)=y', '}', n)}."),
        "xle template": xle(rule, f"T0 = {nest('[', '(^ F)=y', ']', n)}."),
        "xle templates": xle(rule, f"{series('TN = {(^ F)=x | @TM}.', n)} T{n} = (^ F)=y."),
        "xle macros": xle(f"S --> @X0. {series('XN = ({A A | @XM}).', n)} X{n} = A."),
        "xle path macros": xle("S --> A: (^ @T0)=x.", f"{series('TN = F @TM.', n)} T{n} = F."),
        "nltk features": nltk(nest("[F=", "x", "]", n)),
        "nltk slashes": {"g.fcfg": f"S -> A | A{'/A' * n}\nA -> 'w'"},
    }


def chained(n):
    """Grammars that nest n deep without brackets."""
    return {
        "paper negations": paper(f"s -> a ({'~' * n}(up f));"),
        "paper complements": paper(f"s -> {'~' * n}a;"),
        "paper repeats": paper(f"s -> a{'?' * n};"),
        "paper ignoring": paper(f"s -> a{' / a' * n};"),
        "paper shuffle": paper(f"s -> a{', a' * n};"),
        "paper classes": paper(f"s -> a; {series('class cN : cM = -;', n)} class c{n} = -;", "c0"),
        "xle negations": xle(f"S --> A: {'~' * n}(^ F)."),
        "xle repeats": xle(f"S --> A{'*' * n}."),
        "xle shuffle": xle(f"S --> A{', A' * n}."),
        "xle intersection": xle(f"S --> X. X = A{' & A' * n}."),
    }


def doubling(n=40):
    """Short grammars that expand without measure."""
    call, values = "S --> A: @T0.", series("vN", 10, " ")
    slots = series(f"_pN $ {{{values}}}", 9, ", ")
    turn = series("_pM", 11, ",")
    return {
        "paper templates": paper(f"s -> a; {series('tN = @tM, @tM;', n)} t{n} = f = x;", "@t0"),
        "paper arguments": paper(
            f"s -> a; {series('tN(x) = @tM({x, x | f = y});', n)} t{n}(x) = x;", "@t0(f = z)"
        ),
        "paper macros": paper(f"s -> @m0; {series('@mN -> @mM @mM;', n)} @m{n} -> a;"),
        "paper macro arguments": paper(
            f"s -> @m0(a?); {series('@mN(x) -> @mM([x x]*);', n)} @m{n}(x) -> x;"
        ),
        "paper shuffles": paper(f"s -> a, {series('e ((up fN) = x)', n, ', ')};"),
        "xle shuffles": xle(f"S --> A, {series('e: (^ FN)=x', n, ', ')}."),
        "paper counts": paper("s -> [[a{1000}]{1000}]{1000};"),
        "paper path counts": paper("s -> a ((up [[f{1000}]{1000}]{1000}) = dn);"),
        "paper lexical rules": paper(
            f"s -> a; t = {series('{(up fN) --> (up gN) | h = x}', n, ', ')};", "@t"
        ),
        "paper tables": paper(f"s -> a; class c = {series('-xN', n * n * 3, ' | ')};")
        | {"w.lex": f"{series('wN', n * n, ', ')} a c;"},
        "xle templates": xle(call, f"{series('TN = @TM @TM.', n)} T{n} = (^ F)=x."),
        "xle macros": xle(f"S --> @X0. {series('XN = @XM @XM.', n)} X{n} = A."),
        "xle path macros": xle("S --> A: (^ @T0)=x.", f"{series('TN = @TM @TM.', n)} T{n} = F."),
        "xle counts": xle("S --> [[A#1000]#1000]#1000."),
        "xle names": xle(f"S --> @(X0 a). {series('XN(p) = @(XM A[p,p]).', n)} X{n}(p) = p."),
        "xle concat": xle(f"S --> A: %v0=x {series('@(CONCAT %vN %vN %vM)', n)}."),
        "xle named steps": xle(f"S --> A: (^ {series('(! PN)', n)})=!."),
        "xle complex categories": xle(f"S --> A. X[{slots}] --> A."),
        "xle permuted categories": xle(
            f"S --> X[{series('vN', 12, ',')}]. "
            f"X[_p0,{turn}] --> X[{turn},_p0] X[_p1,_p0,{turn[4:]}]."
        ),
    }


def flat(n):
    """Long grammars that do not nest."""
    files = min(n // 3, 900)
    config = "T E CONFIG (1.0)\nBASECONFIGFILE {}.\n----\n"
    return {
        "paper alternatives": paper(f"s -> a | {series('a a ((up fN) = dn)', n, ' | ')};"),
        "paper daughters": paper(f"s -> a | {'a ' * n};"),
        "paper schemata": paper(f"s -> a ({series('(up fN) = x', n, ', ')});"),
        "paper disjuncts": paper(entry=f"{{{series('(f = vN)', n, ' | ')}}}"),
        "paper path": paper(entry=f"((up {'f ' * n}) = x)"),
        "paper includes": paper('include "0.gram";')
        | {f"{i}.gram": f'include "{i}.gram" "{i + 1}.gram";' for i in range(files)}
        | {f"{files}.gram": "s -> a;"},
        "xle alternatives": xle(f"S --> {{A | {series('A A: (^ FN)=!', n, ' | ')}}}."),
        "xle daughters": xle(f"S --> {{A | {'A ' * n}}}."),
        "xle schemata": xle(entry=series("(^ FN)=x", n)),
        "xle path": xle(entry=f"(^ {'F ' * n})=x"),
        "xle bases": {f"{i}.lfg": config.format(f"{i + 1}.lfg") for i in range(files)}
        | {f"{files}.lfg": xle()["g.lfg"]},
        "nltk alternatives": {"g.cfg": f"S -> 'w' | {series('A BN', n, ' | ')}"},
        "nltk daughters": {"g.cfg": f"S -> 'w' | {'A ' * n}"},
        "nltk features": nltk(f"[{series('FN=x', n, ', ')}]"),
    }


def cases(grammars):
    return pytest.mark.parametrize("files", grammars.values(), ids=list(grammars))


@pytest.fixture
def load(tmp_path):
    def load(files, limits=None):
        for name, text in files.items():
            (tmp_path / name).write_text(text)
        with limited_by(limits):
            return lfg.load(tmp_path / next(iter(files)))

    before = sys.getrecursionlimit()
    yield load
    sys.setrecursionlimit(before)


@cases(nested(Limits.nesting - 3))
def test_nesting_below_the_limit_parses(load, files):
    grammar = load(files)
    assert grammar.parse("w").status == "parsed" and not grammar.warnings


@cases(nested(Limits.nesting + 3) | chained(200) | {f"{k} 2": v for k, v in chained(1050).items()})
def test_nesting_past_the_limit_is_refused(load, files):
    with pytest.raises(lfg.LimitError, match=r"\.\w+:\d+: .* --limit nesting=N"):
        load(files)


@cases(nested(147))
def test_the_limit_on_nesting_can_be_raised(load, files):
    assert load(files, Limits(nesting=150)).parse("w").status == "parsed"


def test_nesting_past_the_stack_is_refused_whatever_the_limit(load):
    with pytest.raises(lfg.LimitError, match="whatever the limit"):
        load(paper(f"s -> {nest('[', 'a', ']', 6100)};"), Limits(nesting=10**6))


@cases(doubling())
def test_expansion_past_the_limit_is_refused(load, files):
    with pytest.raises(lfg.LimitError, match=r"\.\w+:\d+: .*2,000; .* --limit expansion=N"):
        load(files, SMALL)


@cases(flat(1050))
def test_length_is_not_nesting(load, files):
    grammar = load(files)
    assert grammar.parse("w").status == "parsed" and not grammar.warnings


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (nest("[", "(^ F)=x", "]", 60), "--limit nesting=N"),
        ("~" * 2000 + "(^ F)", "--limit nesting=N"),
        ("@T0", "the limit is 2,000"),
        ("@SELF", "calls itself"),
    ],
    ids=["brackets", "negations", "doubling", "cycle"],
)
def test_an_xle_entry_past_a_limit_of_its_load_costs_only_itself(load, entry, cause):
    templates = f"{series('TN = @TM @TM.', 12)} T12 = (^ F)=x. SELF = @SELF."
    grammar = load(xle(templates=templates, entry=entry), SMALL)
    assert [grammar.parse(word).count for word in "wv"] == [0, 1]
    assert [cause in warning.cause for warning in grammar.warnings] == [True]


@cases({"template": paper("s -> a; t = @t;"), "macro": paper("s -> @m; @m -> a @m;")})
def test_a_call_of_itself_is_named(load, files):
    with pytest.raises(lfg.GrammarError, match="calls itself"):
        load(files)
