"""Imports point one way."""

import ast
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "lfg"
LAYERS = [
    "errors",
    "limits model",
    "decoding chart words",
    "files solver",
    "bundled export evaluation search",
    "notation",
    "grammar dependency typed",
    "workbench",
    "__init__ web",
    "cli",
    "__main__",
]
LEVELS = {name: level for level, names in enumerate(LAYERS) for name in names.split()}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            for alias in node.names:
                top, part, *_ = f"{getattr(node, 'module', '')}.{alias.name}.".strip(".").split(
                    "."
                ) + [""]
                if top == "lfg":
                    yield part if part in LEVELS else "__init__"


def test_a_part_imports_only_from_lower_layers():
    edges = {
        (path.relative_to(PACKAGE).with_suffix("").parts[0], other)
        for path in PACKAGE.rglob("*.py")
        for other in imported(path)
    }
    assert ("solver", "chart") in edges
    assert not {(a, b) for a, b in edges if a != b and LEVELS[a] <= LEVELS[b]}
