"""The build hook that compiles the parser's and the solver's inner loops with mypyc.

Compiling happens in a temporary copy of the source. A wheel always holds the source as well,
and is plain Python if compiling is skipped or fails. Editable installs are never compiled.
"""

from __future__ import annotations

import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_HOT = {
    "lfg.chart": "terms automata forest evaluator earley hollow",
    "lfg.solver": "ftable choices routes conditions canonical entering declarations propagation "
    "judge wellformed uncertainty optimality",
    "lfg.solver.packed": "sight view closing thinning summary supply quickcheck solver "
    "nearest footprint compiled",
}
MODULES = [f"{package}.{name}" for package, names in _HOT.items() for name in names.split()]


def has_compiler() -> bool:
    """Whether this Python has its headers and a C compiler to build extensions with."""
    if sys.implementation.name != "cpython":
        return False
    if not Path(sysconfig.get_path("include"), "Python.h").is_file():
        return False
    if sys.platform == "win32":
        return True  # only setuptools can find Visual C++
    command = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")
    return bool(command and shutil.which(command[0]))


def _wanted() -> bool:
    return os.environ.get("LFG_COMPILE") != "0" and has_compiler()


class CompileHook(BuildHookInterface):  # type: ignore[type-arg]
    """Adds the compiled modules to a wheel."""

    _scratch: tempfile.TemporaryDirectory[str] | None = None

    def dependencies(self) -> list[str]:
        return ["mypy>=2.5,<3", "setuptools>=77"] if _wanted() else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable" or not _wanted():
            return
        try:
            self._scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
            extensions = _compile_copy(Path(self.root), Path(self._scratch.name))
        except (OSError, subprocess.SubprocessError) as error:
            output = getattr(error, "output", None) or ""
            self.app.display_warning(f"{output}{error}\nlfg was not compiled, and will be slower.")
            return
        build_data["force_include"].update(extensions)
        build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self._scratch is not None:
            self._scratch.cleanup()


def _compile_copy(root: Path, scratch: Path) -> dict[str, str]:
    """Compile a copy of the package, and map each extension's file to its place in the wheel."""
    package = scratch / "lfg"
    shutil.copytree(root / "lfg", package, ignore=shutil.ignore_patterns("*.so", "*.pyd", "*.pyc"))
    # Without its exports, the package needs no library either to be type-checked or imported.
    (package / "__init__.py").write_text("")
    imports = f"import sys; sys.path.insert(0, ''); import {', '.join(MODULES)}"
    for arguments in ([str(root / "hatch_build.py")], ["-c", imports]):
        subprocess.run(
            [sys.executable, *arguments],
            cwd=scratch,
            check=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            errors="replace",
            timeout=1800,
        )
    built = [path for path in package.rglob("*") if path.suffix in (".so", ".pyd")]
    return {str(path): path.relative_to(scratch).as_posix() for path in built}


def _run_mypyc() -> None:
    """Build the extensions in the current folder, on all cores."""
    from mypyc.build import mypycify
    from setuptools import setup
    from setuptools.command.build_ext import build_ext

    class BuildInParallel(build_ext):
        # Nearly all the C belongs to one extension, whose files setuptools takes one by one.
        def build_extensions(self) -> None:
            compile_files = self.compiler.compile

            def compile_together(sources: list[str], **options: Any) -> list[str]:
                largest_first = sorted(sources, key=os.path.getsize, reverse=True)
                with ThreadPoolExecutor(os.cpu_count()) as pool:
                    made = pool.map(lambda file: compile_files([file], **options), largest_first)
                    return [name for names in made for name in names]

            if sys.platform != "win32":
                self.compiler.compile = compile_together
            super().build_extensions()

    files = [module.replace(".", "/") + ".py" for module in MODULES]
    extensions = mypycify(
        ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports", *files],
        opt_level="1",
        debug_level="0",
        multi_file=True,
        group_name="lfg._native",
    )
    for extension in extensions:
        extension.include_dirs.append("build/lfg")  # where mypyc puts a dotted group's headers
    setup(
        name="lfg",
        packages=[],
        ext_modules=extensions,
        cmdclass={"build_ext": BuildInParallel},
        script_args=["build_ext", "--inplace"],
    )


if __name__ == "__main__":
    _run_mypyc()
