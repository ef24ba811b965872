"""The public surface: names, signatures, commands, flags and routes.

`surface.txt` lists what has been released, and none of that may go or change its meaning. After an
addition, rewrite it with `python tests/test_surface.py`.
"""

import dataclasses
import inspect
import tempfile
from importlib import import_module
from pathlib import Path

import click

import lfg
from lfg.cli import main
from lfg.web.app import Settings, close_app, create_app

PINNED = Path(__file__).with_name("surface.txt")
MODULES = ["lfg", "lfg.export", "lfg.dependency", "lfg.typed"]
MADE_BY_USERS = {"Limits", "Interpreter", "Tree", "Rule", "Relation", "WordClass"}


def signature(function):
    found = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in found.parameters.values()]
    return str(found.replace(parameters=bare, return_annotation=found.empty))


def members(name, kind):
    made = kind.__name__ in MADE_BY_USERS or name == "lfg.dependency.Grammar"
    yield name + (signature(kind) if made else "")
    fields = [f.name for f in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    ours = [base for base in reversed(kind.__mro__) if base.__module__.startswith("lfg.")]
    defined = {attribute: value for base in ours for attribute, value in vars(base).items()}
    for attribute in sorted({*defined, *fields}):
        value = defined.get(attribute)
        if not attribute.startswith("_"):
            yield f"{name}.{attribute}{signature(value) if inspect.isfunction(value) else ''}"


def python():
    for module in map(import_module, MODULES):
        for name in module.__all__:
            value, name = getattr(module, name), f"{module.__name__}.{name}"
            if inspect.isclass(value):
                yield from members(name, value)
            else:
                yield name + (signature(value) if inspect.isfunction(value) else "")
    result = lfg.load("fragment").parse("Bill smiles")
    yield from (f"lfg.Result.{name}" for name in sorted(vars(result)) if name[0] != "_")


def commands(command, path):
    for parameter in command.params:
        choices = getattr(parameter.type, "choices", ())
        yield " ".join([path, *parameter.opts, *choices])
    if isinstance(command, click.Group):
        for name in command.list_commands(None):
            yield f"{path} {name}"
            yield from commands(command.get_command(None, name), f"{path} {name}")


def routes():
    with tempfile.TemporaryDirectory() as folder:
        app = create_app(Settings(data=Path(folder), multi_user=True))
        rules = [
            (r.rule, sorted(r.methods - {"HEAD", "OPTIONS"})) for r in app.url_map.iter_rules()
        ]
        close_app(app)
    return [f"{' '.join(methods)} {rule}" for rule, methods in sorted(rules)]


def surface():
    return [*python(), *commands(main, "lfg"), *routes()]


def test_the_surface_is_the_pinned_one():
    assert surface() == PINNED.read_text("utf-8").splitlines()


if __name__ == "__main__":
    PINNED.write_text("\n".join(surface()) + "\n", "utf-8")
