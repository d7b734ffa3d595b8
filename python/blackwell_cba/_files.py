"""Problems from files."""

import os
from typing import Any

from . import _native
from ._errors import AmbiguousFileError, BlackwellError, InvalidInputError
from ._problems import MDP, GameTree, MatrixGame, MatrixLike, Problem, RobustLogistic, regression_parameters

# One byte past the reader's limit is enough for it to refuse the file.
MOST_BYTES = 100_000_001

Source = str | os.PathLike[str] | bytes
ProblemLike = Problem | Source | MatrixLike


def _open(source: Source, answers: str) -> _native.File:
    if isinstance(source, bytes):
        return _native.File(source, answers)
    with open(os.fspath(source), "rb") as file:
        content = file.read(MOST_BYTES)
    try:
        return _native.File(content, answers)
    except AmbiguousFileError as error:
        raise AmbiguousFileError(f"{os.fspath(source)}: {error.question}", error.choices.items()) from None
    except BlackwellError as error:
        raise type(error)(f"{os.fspath(source)}: {error}") from None


def _completed(names: list[str], count: int) -> list[Any] | None:
    """A file may name only some of a player's actions. The others are known by their indexes."""
    return [names[index] if index < len(names) and names[index] else index for index in range(count)] if names else None


def _matrix_game(file: _native.File, minimise: bool) -> MatrixGame:
    payoffs, row_names, column_names, is_saved_as_costs = file.table()
    game = MatrixGame(
        payoffs,
        minimise=minimise or is_saved_as_costs,
        row_names=_completed(row_names, payoffs.shape[0]),
        column_names=_completed(column_names, payoffs.shape[1]),
    )
    # The file's exact fractions are valid only for these payoffs.
    payoffs.flags.writeable = False
    game.summary = file.summary()
    game._file = file
    return game


def read(source: Source, answers: str = "", *, minimise: bool = False) -> Problem:
    """Reads a matrix game, a Gambit game, labelled samples, an MDP, or work that was saved from the web page.

    The format is detected from the content. The result's `summary` says how the file was read.

    Args:
        source: A path, or the file's content as bytes.
        answers: Answers to the questions that an ambiguous file raises, such as "top=names,decimal=comma".
        minimise: Whether a matrix lists costs that the row player minimises.

    Raises:
        AmbiguousFileError: If the file can be read in more than one way. The error lists the possible answers.

    >>> blackwell.read(b",Left,Right\\nUp,3,-1\\nDown,-2,1")
    <MatrixGame: 2×2, commas, names from the first row and column>
    """
    file = _open(source, answers)
    if file.kind == "matrix":
        return _matrix_game(file, minimise)
    if minimise:
        raise InvalidInputError(f"minimise applies only to a table of payoffs, but the file has {file.summary()}")
    if file.kind == "tree":
        return GameTree(file.problem(), file.summary())
    if file.kind == "regression":
        return RobustLogistic._of_file(file, file.problem())
    if file.kind == "mdp":
        return MDP._of_native(file.problem(), file.summary())
    return Problem(file.problem(), file.summary())


def read_samples(
    source: Source,
    answers: str = "",
    *,
    classifier_radius: float = 10.0,
    weight_radius: float | None = None,
    regularisation: float = 0.1,
) -> RobustLogistic:
    """Like `read` for a file of labelled samples, with the parameters of `RobustLogistic`.

    >>> blackwell.read_samples(b"+1 1:2\\n-1 1:-1\\n", regularisation=1).feature_names
    ['feature 1']
    """
    file = _open(source, f"kind=samples,{answers}")
    parameters = regression_parameters(classifier_radius, weight_radius, regularisation)
    return RobustLogistic._of_file(file, file.regression(parameters))


def as_problem(problem: ProblemLike, minimise: bool, answers: str) -> Problem:
    """The problem that a function's first argument stands for."""
    if isinstance(problem, str | os.PathLike | bytes):
        return read(problem, answers, minimise=minimise)
    if answers:
        raise InvalidInputError("answers apply only to a file")
    if not isinstance(problem, Problem):
        return MatrixGame(problem, minimise=minimise)
    if minimise and not (isinstance(problem, MatrixGame) and problem.minimise):
        raise InvalidInputError("minimise applies only to an array or a file of payoffs; a MatrixGame has its own")
    return problem


def as_matrix_game(game: ProblemLike, minimise: bool, answers: str) -> MatrixGame:
    problem = as_problem(game, minimise, answers)
    if not (isinstance(problem, MatrixGame) and problem._is_in_mixed_strategies):
        raise InvalidInputError(f"this needs a matrix game in mixed strategies, not {problem!r}")
    return problem
