"""The examples in the docstrings, the README and the notebook, and the stubs."""

import doctest
import importlib
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import blackwell_cba as blackwell
import nbclient
import nbformat
import numpy as np
import pytest

FOLDER = Path(__file__).resolve().parents[1]


@pytest.mark.parametrize("name", [""] + [f".{module.name}" for module in pkgutil.iter_modules(blackwell.__path__)])
def test_the_docstrings_are_right(name):
    module = importlib.import_module(f"blackwell_cba{name}")
    assert doctest.testmod(module, extraglobs={"blackwell": blackwell, "np": np}).failed == 0


def test_every_class_and_function_has_a_docstring():
    assert [name for name in blackwell.__all__ if not getattr(blackwell, name).__doc__] == ["METHODS"]


def test_the_readme_is_right():
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", (FOLDER / "README.md").read_text("utf-8"), re.DOTALL))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, "README", None, 0))
    assert result.failed == 0 and result.attempted > 10


def test_the_stubs_describe_the_compiled_module(tmp_path):
    command = [sys.executable, "-m", "mypy.stubtest", "blackwell_cba._native"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout


def test_the_notebook_reproduces_figure_2():
    notebook = nbformat.read(FOLDER / "examples" / "figure-2.ipynb", as_version=4)
    nbclient.execute(notebook, timeout=600)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 2
    assert "text/html" in outputs[-1]["data"]

    printed = "".join(output["text"] for output in outputs if output.get("name") == "stdout")
    gaps = np.array([float(line.split()[-1]) for line in printed.splitlines()]).reshape(2, 5)
    # The means of a separate implementation in NumPy, on other games, for SP-CBA⁺, RM⁺ and SP-CBA.
    ratios = gaps[:, :3] / [[1.1e-5, 3.5e-5, 2.7e-2], [4.8e-5, 1.2e-4, 9.3e-2]]
    assert ratios.min() > 0.5 and ratios.max() < 2
    assert (gaps[:, 3:].min(axis=1) > 100 * gaps[:, 1]).all()
