"""Unused templates and macros, and the faulty calls that no expansion meets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import fields, is_dataclass

from lfg.files import Sources
from lfg.model.templates import TemplateCall
from lfg.notation.expansion import Expander
from lfg.workbench.check.contents import Contents
from lfg.workbench.check.loading import load_warnings
from lfg.workbench.check.names import one_apart
from lfg.workbench.check.problems import Problem, problem

_LIBRARY = 10  # a file with more unused templates than this is a library, and gets one warning


def check_templates(contents: Contents) -> Iterator[Problem]:
    """A template is not reported if an unused one calls it, or if its call is misspelt."""
    templates, writing = contents.model.templates, contents.model.writing
    expander = Expander(templates, Sources(), errors=[])
    called = set(writing.called)
    for template in templates.values():
        for call in _calls(template.body):
            called.add(call.name)
            free = call.name not in template.parameters and call.name not in writing.macros
            if free and template.name not in writing.called:
                expander.check(call.name, len(call.arguments), call.origin)
    yield from load_warnings(expander.errors or ())
    missing = called.difference(templates, writing.macros)
    defined = [("template", name, template.origin) for name, template in templates.items()]
    defined += [("macro", name, at) for name, at in writing.macros.items()]
    unused = [each for each in defined if each[1] not in called]
    in_file = Counter(at.file for _, _, at in unused)
    libraries = set()
    for what, name, at in unused:
        slips = sorted(other for other in missing if one_apart(name, other))
        if slips and contents.text.rarer(name, slips[0]):
            message = f"nothing calls the {what} {name}, and {slips[0]} is called but not defined"
            yield problem("error", "misspelt-definition", message, at)
        elif slips:
            continue
        elif in_file[at.file] <= _LIBRARY:
            yield problem("warning", "unused-template", f"the {what} {name} is never used", at)
        elif at.file not in libraries:
            libraries.add(at.file)
            message = f"the {what} {name} is never used, nor are many others in this file"
            yield problem("warning", "unused-template", message, at)


def _calls(item: object) -> Iterator[TemplateCall]:
    if isinstance(item, TemplateCall):
        yield item
    if isinstance(item, tuple):
        for part in item:
            yield from _calls(part)
    elif is_dataclass(item):
        yield from _calls(tuple(getattr(item, each.name) for each in fields(item) if each.compare))
