"""A run of one method, round by round."""

import numbers
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import Array, number, vector, whole_number
from ._display import Displayed, Table
from ._errors import InvalidInputError, NotSolvedWarning, UnsupportedError
from ._files import ProblemLike, as_problem
from ._problems import GameTree, SaddleProblem

METHODS: Mapping[str, str] = MappingProxyType(dict(_native.methods()))
"""The id and the name of each method that `trace` can run."""

WITH_STEP_SIZE = ("omd", "ftrl", "oomd", "oftrl")
WITH_CONE = ("sp-cba", "sp-cba-plus", "sp-cba-plus-restarted", "sp-cba-plus-finished", "sp-pcba-plus")
MOST_RECORDED_ROUNDS = 10_000_000


@dataclass(frozen=True, eq=False, repr=False)
class Trace(Displayed):
    """A run. Every array has an entry, or a row, for each recorded round. x is the first player, and y the second.

    Attributes:
        method: The method's id.
        round: The round's number, counted from 1.
        seconds: The time taken so far. Recording a round about doubles its cost, so record few to compare times.
        gap: The duality gap of the average strategies after the round.
        lower: The value is at least this.
        upper: The value is at most this.
        regret_x: The average regret after the round, weighted as the average strategy is.
        x: The strategy with which the round began. On a tree it is in sequence form.
        average_x: The average strategy after the round.
        action_regrets_x: In mixed strategies, the average regret for each action.
        aggregate_x: What the learner has accumulated: regrets for regret matching, and (ũ, û) for CBA.
    """

    method: str
    round: NDArray[np.int64]
    seconds: Array
    gap: Array
    lower: Array
    upper: Array
    regret_x: Array
    regret_y: Array
    x: Array
    y: Array
    average_x: Array
    average_y: Array
    action_regrets_x: Array
    action_regrets_y: Array
    aggregate_x: Array
    aggregate_y: Array

    def columns(self) -> dict[str, NDArray[np.int64] | Array]:
        """The numbers as named columns, for `pandas.DataFrame`. A coordinate is named as in `average_x[0]`."""
        columns: dict[str, NDArray[np.int64] | Array] = {}
        for name, values in vars(self).items():
            if np.ndim(values) == 1:
                columns[name] = values
            elif np.ndim(values) == 2:
                columns.update({f"{name}[{index}]": column for index, column in enumerate(values.T)})
        return columns

    def _headline(self) -> str:
        return f"{METHODS[self.method]}, with {len(self.round)} recorded rounds"

    def _tables(self) -> list[Table]:
        shown = np.unique(np.geomspace(1, len(self.round), 7).round().astype(int)) - 1
        return [Table("Round, duality gap", [(self.round[index], self.gap[index]) for index in shown])]


def _rounds_to_record(rounds: int | Iterable[int]) -> list[int]:
    if isinstance(rounds, numbers.Number) or not isinstance(rounds, Iterable):
        return list(range(1, whole_number(rounds, "rounds", 1, MOST_RECORDED_ROUNDS) + 1))
    listed = sorted({whole_number(round, "each of the rounds", 1, 2**62) for round in rounds})
    if not listed:
        raise InvalidInputError("rounds is empty")
    return listed


def trace(
    problem: ProblemLike,
    method: str = "sp-cba-plus",
    rounds: int | Iterable[int] = 1000,
    *,
    minimise: bool = False,
    answers: str = "",
    vectors: bool = True,
    alternation: bool | None = None,
    payoff_power: float | None = None,
    average_power: float | None = None,
    cone_height: float | None = None,
    step_size: float | Literal["theory", "tuned"] = "theory",
    start_x: ArrayLike | None = None,
    start_y: ArrayLike | None = None,
) -> Trace:
    """Lets two learners of one kind play a problem against each other, and records the rounds.

    A setting that is not given is the method's usual one. On a game tree, "rm" is CFR and "rm-plus" is CFR⁺.

    Args:
        problem: As in `solve`. So are `minimise` and `answers`.
        method: One of the keys of `METHODS`.
        rounds: How many rounds to play and record, or a list of the only rounds to record.
        vectors: Whether to record strategies, the regrets of single actions, and aggregates.
        alternation: Whether the second player sees the first player's new strategy. If so, that new strategy is the
            one that enters the first player's average.
        payoff_power: Round t's payoff has the weight t to this power.
        average_power: Round t's strategy has the weight t to this power in the average.
        cone_height: The height λ of CBA's cone. By default it is κ, the length of the set's longest point.
        step_size: For "omd", "ftrl", "oomd" and "oftrl": a number; "theory", the theoretical one for this many
            rounds; or "tuned", the best of five that are tried first.
        start_x: The first player's first strategy. By default it is the centre of the set. Trees start uniformly.
        start_y: The same for the second player.

    >>> run = blackwell.trace([[3, -1], [-2, 1]], "rm", rounds=100)
    >>> run.x[:2], run.aggregate_x[0]
    (array([[0.5, 0.5],
           [1. , 0. ]]), array([ 0.75, -0.75]))
    >>> run.gap.shape
    (100,)
    """
    if method not in METHODS:
        raise InvalidInputError(f"the method {method!r} is not one of {', '.join(METHODS)}")
    step_rule = step_size if isinstance(step_size, str) else None
    built = as_problem(problem, minimise, answers)
    if method not in WITH_STEP_SIZE and step_rule != "theory":
        raise InvalidInputError(f"{method} has no step size; only {', '.join(WITH_STEP_SIZE)} do")
    if step_rule not in (None, "theory", "tuned"):
        raise InvalidInputError(f"step_size must be a number, 'theory' or 'tuned', not {step_size!r}")
    if method in WITH_STEP_SIZE and step_rule == "theory" and isinstance(built, SaddleProblem):
        raise InvalidInputError("a SaddleProblem has no theoretical step size; pass a number or 'tuned' as step_size")
    if cone_height is not None and method not in WITH_CONE:
        raise InvalidInputError(f"{method} has no cone; only {', '.join(WITH_CONE)} do")
    if isinstance(built, GameTree) and not (start_x is None and start_y is None):
        raise UnsupportedError("on a game tree, both players always start uniformly")
    overrides = {
        "alternation": alternation,
        "payoff_power": None if payoff_power is None else number(payoff_power, "payoff_power", 0, 4),
        "average_power": None if average_power is None else number(average_power, "average_power", 0, 4),
        "cone_height": None if cone_height is None else number(cone_height, "cone_height", 1e-3, 1e3),
        "step_size": None if step_rule else number(step_size, "step_size", 1e-300, 1e300),
        "tunes_step_size": step_rule == "tuned",
        "starts": [
            None if start_x is None else vector(start_x, "start_x"),
            None if start_y is None else vector(start_y, "start_y"),
        ],
    }
    wanted = _rounds_to_record(rounds)
    tables = _native.trace(built._native, method, overrides, wanted, vectors)
    if not tables:
        raise InvalidInputError(f"the run diverged by round {wanted[0]}; try a smaller step size")
    seconds, gap, lower, upper, regret_x, regret_y = tables.pop("scalars").T
    if len(gap) < len(wanted):
        warnings.warn(f"the run diverged by round {wanted[len(gap)]}", NotSolvedWarning, stacklevel=2)
    recorded = np.array(wanted[: len(gap)], dtype=np.int64)
    return Trace(method, recorded, seconds, gap, lower, upper, regret_x, regret_y, **tables)
