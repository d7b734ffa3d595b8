"""Finding a problem's answer."""

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypedDict, overload

from . import _native
from ._answers import Answer, MatrixAnswer, MDPAnswer, RegressionAnswer, TreeAnswer
from ._arrays import number, whole_number
from ._display import proved_value
from ._errors import NotSolvedWarning
from ._files import ProblemLike, Source, as_problem
from ._problems import (
    MDP,
    GameTree,
    Gradient,
    MatrixGame,
    MatrixLike,
    Objective,
    Problem,
    RobustLogistic,
    SaddleProblem,
)
from ._sets import DecisionSet

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Progress:
    """How far a search has got.

    Attributes:
        round: The rounds played so far.
        gap: The duality gap of the best pair so far.
        fraction: An estimate of the work done, from 0 to 1.
    """

    round: int
    gap: float
    fraction: float


OnProgress = Callable[[Progress], object]


class _Limits(TypedDict, total=False):
    tolerance: float | None
    time_limit: float | None
    round_limit: int | None
    progress: OnProgress | None


def _search(
    problem: Problem,
    tolerance: float | None,
    time_limit: float | None,
    round_limit: int | None,
    progress: OnProgress | None,
) -> Answer:
    found = _native.solve(
        problem._native,
        None if tolerance is None else number(tolerance, "tolerance", 0, 1e300),
        None if time_limit is None else number(time_limit, "time_limit", 0, math.inf),
        None if round_limit is None else whole_number(round_limit, "round_limit", 0, 2**63),
        None if progress is None else lambda *fields: progress(Progress(*fields)),
    )
    answer = problem._answer(found)
    if not answer.is_solved:
        message = f"the search stopped ({answer.status}) in round {answer.rounds}, at a gap of {answer.gap:.2g}"
        warnings.warn(message, NotSolvedWarning, stacklevel=3)
    elif tolerance is None and math.isfinite(answer.lower) and not problem._is_precise(answer):
        message = f"the value is only known to be {proved_value(*answer.proved)}, because of the largest payoff's size"
        warnings.warn(message, NotSolvedWarning, stacklevel=3)
    return answer


@overload
def solve(problem: GameTree, **limits: "Unpack[_Limits]") -> TreeAnswer: ...
@overload
def solve(problem: RobustLogistic, **limits: "Unpack[_Limits]") -> RegressionAnswer: ...
@overload
def solve(problem: MDP, **limits: "Unpack[_Limits]") -> MDPAnswer: ...
@overload
def solve(problem: Source, *, minimise: bool = ..., answers: str = ..., **limits: "Unpack[_Limits]") -> Any: ...
@overload
def solve(problem: MatrixGame | MatrixLike, *, minimise: bool = ..., **limits: "Unpack[_Limits]") -> MatrixAnswer: ...
@overload
def solve(problem: Problem, **limits: "Unpack[_Limits]") -> Answer: ...
def solve(
    problem: ProblemLike,
    *,
    minimise: bool = False,
    answers: str = "",
    tolerance: float | None = None,
    time_limit: float | None = None,
    round_limit: int | None = None,
    progress: OnProgress | None = None,
) -> Answer:
    """Finds a problem's value and optimal strategies, by SP-CBA⁺ followed by an exact finishing step.

    Other threads run in the meantime, and Ctrl-C stops it.

    Args:
        problem: A payoff matrix as an array or a DataFrame, a path to any file that `read` takes, or a `Problem`.
            The row player maximises.
        minimise: Whether the matrix lists costs that the row player minimises.
        answers: For an ambiguous file, how to read it. See `read`.
        tolerance: The duality gap to reach, in the payoffs' units. By default, 1e-12 of their range, so one
            huge payoff makes the answer coarse. Its `proved` interval shows that.
        time_limit: The most seconds to take.
        round_limit: The most rounds to play. By default, as many as take up to about a minute.
        progress: Is called with a `Progress` about twenty times a second. It can cancel by raising an exception.

    Returns:
        A `MatrixAnswer`, `TreeAnswer`, `RegressionAnswer` or `MDPAnswer`, or for another problem an `Answer`.

    Warns:
        NotSolvedWarning: If a limit is met first, or few digits of the value are certain. The interval still holds.

    >>> answer = blackwell.solve([[3, -1], [-2, 1]])
    >>> answer
    Value (the row player maximises): 0.142857142857
    Row player's probabilities:
      1  0.571429
      0  0.428571
    Column player's probabilities:
      1  0.714286
      0  0.285714
    >>> round(answer.value, 6), answer.x.round(6)
    (0.142857, array([0.428571, 0.571429]))
    """
    return _search(as_problem(problem, minimise, answers), tolerance, time_limit, round_limit, progress)


def solve_saddle(
    grad_x: Gradient,
    grad_y: Gradient,
    X: DecisionSet,
    Y: DecisionSet,
    *,
    objective: Objective | None = None,
    tolerance: float = 1e-6,
    time_limit: float | None = None,
    round_limit: int | None = None,
    progress: OnProgress | None = None,
) -> Answer:
    """Solves min over x in X, max over y in Y of F(x, y), where F is convex in x and concave in y.

    The method is restarted SP-CBA⁺, which needs no step size. The answer's `gap` is an upper bound on the duality gap,
    from the tangents of F at the answer. It proves nothing if F is not convex-concave, and it may not tend to 0 if F
    has a kink at the solution. The gradients must be finite on the whole of the sets, which that of x log x is not. The
    search is slow if the variables have very different scales, so choose units in which they are alike.

    Args:
        grad_x: The gradient of F in x, as a function of the arrays x and y.
        grad_y: The gradient of F in y, as a function of x and y.
        X: The set of the player who minimises.
        Y: The set of the player who maximises.
        objective: F itself. Without it, the answer has no `value`, and `lower` and `upper` are infinite.
        tolerance: The gap to reach.
        time_limit: The most seconds to take. If neither limit is given, it is 50.
        round_limit: The most rounds to play. By default, 300,000.
        progress: As in `solve`.

    Here F(x, y) = (x − ½)² + xy − y², on the square [−1, 1]².

    >>> interval = blackwell.Box(-1, 1)
    >>> answer = blackwell.solve_saddle(lambda x, y: 2 * x - 1 + y, lambda x, y: x - 2 * y, interval, interval)
    >>> answer.x.round(4), answer.y.round(4), answer.gap <= 1e-6
    (array([0.4]), array([0.2]), True)
    """
    problem = SaddleProblem(grad_x, grad_y, X, Y, objective=objective)
    return _search(problem, tolerance, time_limit, round_limit, progress)
