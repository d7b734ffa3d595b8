"""Installs the command and the Python package as users do, outside the checkout, and solves a game with each."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parents[2]
NOT_SOURCE = shutil.ignore_patterns(".git", "target", "dist", "node_modules", "test-results", "*.tar.gz", "__pycache__")
# The builds share the checkout's compiled dependencies, and nothing else. Inside a Git hook, variables such as GIT_DIR
# would lead to the project's own repository.
ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if name != "PYTHONPATH" and not name.startswith("GIT_")},
    "CARGO_TARGET_DIR": str(PROJECT / "target"),
}
SOLVE_IN_PYTHON = "import blackwell_cba; print(blackwell_cba.solve([[3, -1], [-2, 1]]).value, blackwell_cba.__file__)"


def run(*command, folder, text=None):
    result = subprocess.run(command, cwd=folder, env=ENVIRONMENT, input=text, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The present files, as the only commit of a new repository."""
    folder = tmp_path_factory.mktemp("source") / "blackwell"
    shutil.copytree(PROJECT, folder, ignore=NOT_SOURCE)
    run("git", "init", folder=folder)
    run("git", "add", ".", folder=folder)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    run("git", *author, "commit", "--no-verify", "--message", "Test", folder=folder)
    return folder


def check_command(folder, *source):
    run("cargo", "install", "--root", folder, *source, folder=folder)
    assert [program.stem for program in (folder / "bin").iterdir()] == ["blackwell"]
    output = run(folder / "bin" / "blackwell", "solve", "-", "--json", folder=folder, text="3 -1\n-2 1")
    assert json.loads(output)["exact"]["value"] == "1/7"


def check_python_package(folder, source):
    run(sys.executable, "-m", "venv", "environment", folder=folder)
    python = folder / "environment" / ("Scripts" if os.name == "nt" else "bin") / "python"
    run(python, "-m", "pip", "install", "--no-cache-dir", source, folder=folder)
    value, module = run(python, "-c", SOLVE_IN_PYTHON, folder=folder).strip().split(" ", 1)
    assert float(value) == pytest.approx(1 / 7, abs=1e-12)
    assert Path(module).resolve().is_relative_to(folder.resolve())
    assert {"py.typed", "_native.pyi"} <= {file.name for file in Path(module).parent.iterdir()}


def test_the_command_installs_from_git(repository, tmp_path):
    check_command(tmp_path, "--git", repository.as_uri(), "blackwell")


def test_the_command_installs_from_its_crate(repository, tmp_path):
    run("cargo", "package", "--no-verify", "--package", "blackwell", "--target-dir", tmp_path, folder=repository)
    (crate,) = (tmp_path / "package").glob("*.crate")
    run("tar", "-xzf", crate, folder=tmp_path)
    check_command(tmp_path, "--locked", "--path", tmp_path / crate.stem)


def test_the_python_package_installs_from_git(repository, tmp_path):
    check_python_package(tmp_path, f"git+{repository.as_uri()}#subdirectory=python")


def test_the_python_package_installs_from_its_source_distribution(repository, tmp_path):
    run("maturin", "sdist", "--out", tmp_path, folder=repository / "python")
    (archive,) = tmp_path.glob("*.tar.gz")
    check_python_package(tmp_path, archive)
