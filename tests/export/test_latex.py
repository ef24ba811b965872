"""Trees and matrices in LaTeX."""

import shutil
import subprocess
import sys

import pytest
from pictures import chain, tangle

import lfg
from lfg.export import latex, to_latex
from lfg.export.style import Style


@pytest.fixture(scope="module")
def document():
    """The output for a sentence that parses and one that does not."""
    command = [sys.executable, "-m", "lfg", "parse", "-g", "english", "-f", "latex", "-n", "1"]
    sentences = ["She sleeps", "The dogs barks"]
    return subprocess.run([*command, *sentences], capture_output=True, encoding="utf-8").stdout


@pytest.mark.parametrize(
    ("text", "escaped"),
    [
        ("N_BASE", r"N\_BASE"),
        ("50% & {#$}", r"50\% \& \{\#\$\}"),
        ("\\par\n\n", r"\textbackslash{}par  "),
        ("---", r"-{\kern0pt}-{\kern0pt}-"),
        ("n\u0303", "ñ"),
        ("↑", r"\ensuremath{\uparrow}"),
    ],
)
def test_escapes(text, escaped):
    assert latex.escape(text, Style()) == escaped


def test_a_fragment_has_the_tree_and_each_matrix_once():
    fragment = latex.write_analysis(tangle("cat"), Style())
    assert fragment.startswith(r"\begin{forest}")
    assert "[{VP[fin]$_{3}$}" in fragment
    assert r"\mbox{`try$\langle$SUBJ, XCOMP$\rangle$'}" in fragment
    assert fragment.count("OWNER") == fragment.count("LOOSE") == 1


def test_depth_needs_no_recursion():
    assert latex.write_analysis(chain(1200), Style()).count("COMP") == 1199


def test_several_sentences_make_one_document(document):
    assert document.startswith(latex.prologue)
    assert document.endswith(latex.epilogue)
    assert document.count(r"\documentclass") == document.count(latex.epilogue) == 1
    assert r"\textbf{The dogs barks}\par 0 analyses: " in document


def test_python_gives_one_document_too():
    source = to_latex(lfg.load("english").parse("She sleeps"))
    assert source.count(r"\documentclass") == source.count(r"\end{document}") == 1


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is absent")
def test_it_compiles(document, tmp_path):
    if subprocess.run(
        ["kpsewhich", "forest.sty", "standalone.cls"], capture_output=True
    ).returncode:
        pytest.skip("forest or standalone is absent")
    awkward = tangle(), tangle("¿ñ ş 猫 γάτα പൂച്ച 😀\0"), chain(14)
    pages = "".join(
        f"\\begin{{lfgpage}}{latex.write_analysis(item, Style())}\\end{{lfgpage}}\n"
        for item in awkward
    )
    source = document.replace(latex.epilogue, pages + latex.epilogue)
    (tmp_path / "a.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120)
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-1500:]
    assert b"a.pdf (5 pages" in run.stdout
