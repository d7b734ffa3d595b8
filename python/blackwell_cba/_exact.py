"""Small matrix games in exact arithmetic."""

import json
from dataclasses import dataclass
from fractions import Fraction

from . import _native
from ._errors import TooLargeError
from ._files import ProblemLike, as_matrix_game
from ._notation import link_keys

MOST_ACTIONS = 20


@dataclass(frozen=True)
class ExactSolution:
    """A game's value, and an optimal strategy for the row player (`x`) and for the column player (`y`)."""

    value: Fraction
    x: tuple[Fraction, ...]
    y: tuple[Fraction, ...]


def solve_exactly(game: ProblemLike, *, minimise: bool = False, answers: str = "") -> ExactSolution:
    """Solves a matrix game with up to 20 actions a side in fractions, by the simplex method.

    A float is taken as the decimal that Python prints for it, so 0.1 is 1/10. For a third, pass `Fraction(1, 3)`.
    If the game has several solutions, this may be another one than `solve` finds.

    >>> blackwell.solve_exactly([[3, -1], [-2, 1]])
    ExactSolution(value=Fraction(1, 7), x=(Fraction(3, 7), Fraction(4, 7)), y=(Fraction(2, 7), Fraction(5, 7)))
    """
    matrix = as_matrix_game(game, minimise, answers)
    if max(matrix.payoffs.shape) > MOST_ACTIONS:
        raise TooLargeError(f"an exact solution takes at most {MOST_ACTIONS} actions a side; use solve")
    file = matrix._file
    if file is None:
        saved = {"format": "blackwell", "version": 1, "state": {"game": link_keys(matrix)["game"]}}
        file = _native.File(json.dumps(saved).encode(), "")
    fractions = file.solve_exactly(matrix.minimise)
    if fractions is None:
        raise TooLargeError("the exact solution would have thousands of digits; use solve")
    value, x, y = fractions
    return ExactSolution(Fraction(value), tuple(map(Fraction, x)), tuple(map(Fraction, y)))
