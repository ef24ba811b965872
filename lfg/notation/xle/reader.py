"""Builds the grammar model from the files of an XLE grammar."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from lfg.errors import GrammarError
from lfg.files import read_text
from lfg.model.designators import Atom
from lfg.model.grammar import GrammarModel
from lfg.model.lexicon import Lexicon
from lfg.model.morphology import Morphology
from lfg.model.regular import leaves
from lfg.model.rules import ANY, EMPTY, Daughter, Rule
from lfg.model.templates import Template, TemplateCall
from lfg.model.writing import Writing
from lfg.notation import is_xle
from lfg.notation.xle.definitions import read_definitions
from lfg.notation.xle.entries import starts_with_entry
from lfg.notation.xle.faults import Faults
from lfg.notation.xle.features import read_features
from lfg.notation.xle.lexicon import read_lemmas
from lfg.notation.xle.library import Library
from lfg.notation.xle.sections import File, Section, unescaped
from lfg.notation.xle.shapes import Shapes
from lfg.notation.xle.syntax import Compiler, parse_rule, parse_template

_SYMBOL = r"[^\s()\[\]{}|;.@^!$=~<>,:'*\\]++"
_CALL = re.compile(rf"@\s*(?:({_SYMBOL})|\(\s*({_SYMBOL})((?:\s+{_SYMBOL})*+\s*\))?)")
_BUILT_IN = ("CAT", "CONCAT", "COMPLETE")


def read_xle_grammar(
    path: Path, lexicons: Sequence[Path] = (), thorough: bool = False
) -> GrammarModel:
    """The grammar that a file's CONFIG describes, with these lexicons on top."""
    return _model(Library(path), lexicons, thorough)


def _model(library: Library, lexicons: Sequence[Path], thorough: bool) -> GrammarModel:
    config, faults = library.config, library.faults
    foreign = [path for path in lexicons if not _in_xle(path, library)]
    for path in lexicons:
        if path not in foreign:
            library.add_lexicon(path)
    templates = read_definitions(library.active("TEMPLATES"), parse_template, faults)
    definitions = read_definitions(library.active("RULES"), parse_rule, faults)
    epsilon = config.single("EPSILON")
    functions = cache(partial(_functions, library))
    compiler = Compiler(templates, epsilon.text if epsilon else "e", faults.warn, functions)
    rules = tuple(compiler.rules(list(definitions.values())))
    if not rules:
        raise _no_rules(library)
    sections = library.active("LEXICON")
    lemmas, emptied = read_lemmas(
        sections, compiler, faults, Shapes(templates) if thorough else None
    )
    _check_calls(sections, templates, compiler)
    added, morphology = Lexicon(), _morphology(library)
    if foreign:
        from lfg.notation.xle.mixing import read_paper_lexicons

        added, morphology = read_paper_lexicons(
            foreign, templates, morphology, faults, compiler.called
        )
    lemmas += added.lemmas
    classes, error = added.classes.values(), library.sources.error
    lexicon = Lexicon(lemmas, classes, error, emptied, added.contractions, added.clitics)
    start, fallback = config.single("ROOTCAT"), config.single("REPARSECAT")
    if not start:
        faults.warn(f"there is no ROOTCAT; {rules[0].category} stands in for it", config.at)
    used = [Daughter(word.text, origin=word.at) for word in (start, fallback) if word]
    _check_categories(rules, used, lexicon, faults)
    return GrammarModel(
        rules=rules,
        lexicon=lexicon,
        start=start.text if start else rules[0].category,
        lexical_categories=lexicon.categories,
        fallback_start=fallback.text if fallback else None,
        governable=config.patterns("GOVERNABLERELATIONS"),
        semantic_functions=frozenset(word.text for word in config.words("SEMANTICFUNCTIONS")),
        nondistributive=frozenset(word.text for word in config.words("NONDISTRIBUTIVES")),
        ranking=config.ranking(),
        empty_constituents=False,
        morphology=morphology,
        literal_tokens=True,
        templates=templates,
        features=read_features(library.active("FEATURES")),
        all_features_declared=True,
        writing=Writing(
            library.sources.texts,
            start.at if start else config.at,
            compiler.macros,
            compiler.called,
            compiler.entry,
        ),
        files=tuple(library.sources.texts),
        warnings=faults.warnings,
    )


def _functions(library: Library) -> list[str]:
    """The semantic functions, and each governable one that the grammar's text mentions."""
    patterns = library.config.patterns("GOVERNABLERELATIONS")
    words = {w for text in library.sources.texts.values() for w in re.findall(_SYMBOL, text)}
    governable = {word for word in words if any(re.fullmatch(p, word) for p in patterns)}
    semantic = {word.text for word in library.config.words("SEMANTICFUNCTIONS")}
    return sorted(word for word in governable | semantic if "?" not in word)


def _no_rules(library: Library) -> GrammarError:
    cause = "the grammar has no rules; RULES in its CONFIG must list a section that has some"
    notes = [f"\n  {w.file}:{w.line}: {w.cause}" for w in library.faults.warnings[:10]]
    return GrammarError(cause + "".join(notes), library.config.at.file, library.config.at.line)


def _in_xle(path: Path, library: Library) -> bool:
    text = read_text(path, library.sources.encoding)
    return is_xle(text) or starts_with_entry(File(str(path), text, Faults(library.sources)))


def _check_calls(
    sections: Sequence[Section], templates: Mapping[str, Template], compiler: Compiler
) -> None:
    """Warn of the faulty calls in entries that show without reading their schemata."""
    seen: set[tuple[str, int]] = set()
    spellings: set[str] = set()
    for section in sections:
        file = section.file
        for call in _CALL.finditer(file.mask, section.start, section.end):
            written = file.code[call.start() : call.end()]
            if written in spellings:
                continue
            spellings.add(written)
            name = unescaped(file.code[slice(*call.span(1 if call[1] else 2))])
            given = len((call[3] or "")[:-1].split())
            if name in templates:
                countable = call[1] or call[3]
                if not countable or given == len(templates[name].parameters):
                    continue
            if name not in _BUILT_IN and (name, given) not in seen:
                seen.add((name, given))
                at = file.at(call.start())
                compiler.entry((TemplateCall(name, (Atom(name),) * given, origin=at),), name)


def _check_categories(
    rules: Sequence[Rule], starts: list[Daughter], lexicon: Lexicon, faults: Faults
) -> None:
    seen = {EMPTY, ANY, *lexicon.categories, *(rule.category for rule in rules)}
    for leaf in [*starts, *(leaf for rule in rules for leaf in leaves(rule.daughters))]:
        if isinstance(leaf, Daughter) and leaf.category not in seen:
            seen.add(leaf.category)
            faults.warn(f"the category {leaf.category} has no rule and no word", leaf.origin)


def _morphology(library: Library) -> Morphology:
    """Sections of one name add up. A later name replaces the tokenizer or analyser it gives."""
    sections = library.active("MORPHOLOGY")
    if not sections:
        return Morphology()
    from lfg.notation.xle.morphology import read_morphology

    merged = Morphology()
    for name in dict.fromkeys(section.name for section in sections):
        own = [s for s in sections if s.name == name]
        texts = [(s.file.text[s.start : s.end], s.file.at(s.start)) for s in own]
        parts = [read_morphology(*text, library.sources, library.faults.warn) for text in texts]
        tokenizers = tuple(chain for part in parts for chain in part.tokenizers)
        lacking = any(part.lacks_tokenizer for part in parts)
        if tokenizers or lacking:
            merged = replace(merged, tokenizers=tokenizers, lacks_tokenizer=lacking)
        first = tuple(chain for part in parts for chain in part.use_first)
        every = tuple(chain for part in parts for chain in part.use_all)
        lacking = any(part.lacks_analyser for part in parts)
        if first or every or lacking:
            merged = replace(merged, use_first=first, use_all=every, lacks_analyser=lacking)
    return merged
