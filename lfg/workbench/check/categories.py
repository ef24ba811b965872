"""Undefined, unreachable and unproductive categories."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches

import networkx as nx

from lfg.model.location import Location
from lfg.model.rules import ANY, EMPTY
from lfg.workbench.check.contents import Contents, daughters
from lfg.workbench.check.derivations import closure
from lfg.workbench.check.names import did_you_mean, in_series
from lfg.workbench.check.problems import Problem, problem

_SKIPPED = re.compile(r"the (?:definition of|rule for) (\S+) is (?:skipped|left out)")


def check_categories(contents: Contents) -> Iterator[Problem]:
    """Only roots are reported: a slip is taken as mended before its effects are looked for."""
    categories = _Categories(contents)
    yield from categories.undefined()
    yield from categories.unreachable()
    yield from categories.unproductive()


class _Categories:
    def __init__(self, contents: Contents) -> None:
        self.model = model = contents.model
        self.text = contents.text
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.starts = [start for start in (model.start, model.fallback_start) if start]
        self.uses: dict[str, list[Location]] = {s: [model.writing.start] for s in self.starts}
        self.definitions: dict[str, list[Location]] = {}
        for rule in model.rules:
            self.definitions.setdefault(rule.category, []).append(rule.origin)
            for daughter in daughters(rule.daughters):
                self.graph.add_edge(rule.category, daughter.category)
                self.uses.setdefault(daughter.category, []).append(daughter.origin)
        self.mothers = set(self.definitions)
        for lemma in model.lexicon.lemmas:
            cells = model.lexicon.cells[lemma.classes] if lemma.classes else []
            if not cells or not all(cell.category for cell in cells):
                self.definitions.setdefault(lemma.category, []).append(lemma.origin)
        for inflection in model.lexicon.classes.values():
            for cell in inflection.cells:
                if cell.category and cell.category in model.lexicon.categories:
                    self.definitions.setdefault(cell.category, []).append(cell.origin)
        self.graph.add_nodes_from([*self.starts, *self.definitions])
        self.missing = [c for c in self.uses if c not in self.definitions and c not in (ANY, EMPTY)]
        self.skipped = {m[1] for w in model.warnings if (m := _SKIPPED.search(w.cause))}
        self.supposed = {*self.missing, *model.lexicon.categories, ANY}
        """The categories that are taken to cover words."""

    def undefined(self) -> Iterator[Problem]:
        unreached = self.definitions.keys() - self._reached()
        stray = [name for name in unreached if set(self.graph.predecessors(name)) <= {name}]
        for name in self.missing:
            if _base(name) in map(_base, self.skipped):
                continue
            places = list(dict.fromkeys(self._place(name, at) for at in self.uses[name]))
            unused = self.text.nearest(name, (c for c in stray if not in_series(name, c)))
            meant = unused or self._meant(name, self.definitions)
            if meant:
                self.graph.add_edge(name, meant)
            if unused and self._is_slip(unused, name, places):
                message = f"no rule uses the category {unused}, and {name}, used at {places[0]}, "
                message += f"has no rule and no word{did_you_mean(name)}"
                at = self._defined_at(unused)
                yield problem("error", "undefined-category", message, at)
            else:
                message = f"the category {name} has no rule and no word{did_you_mean(meant)}"
                yield problem("error", "undefined-category", message, places[0])

    def _is_slip(self, defined: str, used: str, uses: list[Location]) -> bool:
        """Whether the definition is misspelt, and not its uses."""
        definitions = len(set(self.definitions[defined]))
        if definitions != len(uses):
            return definitions < len(uses)
        return self.text.rarer(defined, used)

    def unreachable(self) -> Iterator[Problem]:
        reached = self._reached()
        if ANY in reached or self.skipped or self.model.start in self.missing:
            reached |= self.model.lexicon.categories if ANY in reached else set(self.graph)
        served = {_base(category) for category in reached if category in self.definitions}
        lost = self.graph.subgraph(c for c in self.definitions if c not in reached)
        groups = nx.condensation(lost)
        for group in (group for group, entering in groups.in_degree() if not entering):
            name = min(
                groups.nodes[group]["members"], key=lambda c: (self.definitions[c][0][:3], c)
            )
            if name in self.mothers and _base(name) in served:
                continue  # a rule for a complex category need not be used with every value
            served.add(_base(name))
            meant = self._meant(name, reached.intersection(self.definitions))
            meant = meant or min((c for c in reached if c.lower() == name.lower()), default=None)
            self.supposed.update([meant] if meant else ())
            hint = did_you_mean(meant) if len(self.definitions[name]) == 1 else ""
            if name in self.mothers:
                message = f"the category {name} cannot be reached from {self.model.start}{hint}"
            elif name in self.model.lexicon.classes:
                message = f"{name} is an inflection class; a category is missing before it"
            else:
                message = f"no rule uses the category {name}{hint}"
            at = self._defined_at(name)
            yield problem("warning", "unreachable-category", message, at)

    def unproductive(self) -> Iterator[Problem]:
        productive = closure(self.model.rules, {EMPTY, *self.supposed})
        groups = nx.condensation(self.graph.subgraph(self.mothers - productive))
        for group in (group for group, leaving in groups.out_degree() if not leaving):
            names = sorted(groups.nodes[group]["members"], key=lambda c: self.definitions[c][0][:3])
            if self.graph.subgraph(names).number_of_edges():
                message = f"the category {names[0]} can never be completed: "
                message += f"each way to build it needs another {' or '.join(names)}"
                at = self.definitions[names[0]][0]
                yield problem("error", "unproductive-category", message, at)

    def _reached(self) -> set[str]:
        return set(self.starts).union(*(nx.descendants(self.graph, s) for s in self.starts))

    def _meant(self, name: str, known: Iterable[str]) -> str | None:
        known = [other for other in known if not in_series(name, other)]
        close = get_close_matches(name, known, 1, 0.8)
        return (self.text.nearest(name, known) if len(name) > 1 else None) or next(
            iter(close), None
        )

    def _defined_at(self, name: str) -> Location:
        return self.text.next_place(_base(name).removesuffix("_BASE"), self.definitions[name][0])

    def _place(self, name: str, origin: Location) -> Location:
        return self.text.place(_base(name), origin)._replace(caller=None)


def _base(category: str) -> str:
    return category.partition("[")[0]
