"""Imported by the fork server alone, so that every worker starts with the bundled grammars."""

from __future__ import annotations

import gc
from functools import partial

from lfg.export import formats
from lfg.files import confined_to
from lfg.limits import DEFAULT_MEMORY, bulk_work
from lfg.web import worker  # noqa: F401
from lfg.web.confinement import Snapshot
from lfg.web.jobs import Bench, View
from lfg.web.shelf import bundled_grammar, bundled_names
from lfg.workbench.suites import own_suites, read_suite

_REHEARSED = 3  # sentences a grammar: the first ones build tables that all later ones use


def _warm_up() -> None:
    for format_name in formats.FORMATS:
        formats.load(format_name)
    for name in bundled_names():
        bench = Bench(partial(bundled_grammar, name), lambda seconds: None, 5, DEFAULT_MEMORY)
        for case in read_suite(own_suites(bench.load())[0])[:_REHEARSED]:
            View(name, (), case.sentence).run(bench)


with confined_to(Snapshot()), bulk_work():
    _warm_up()
gc.collect()
gc.freeze()  # or the collector would copy every page that the workers share
