"""What `solve` returns, for each kind of problem."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Array, finite_array, is_data_frame
from ._display import Displayed, Table, numbered, proved_value
from ._errors import InvalidInputError

Status = Literal["solved", "round-limit", "time-limit", "diverged"]

# An average of strategies keeps probabilities below this on actions that are not really played.
NEGLIGIBLE = 1e-7


@dataclass(frozen=True, eq=False, repr=False)
class Answer(Displayed):
    """A pair of strategies, and what they prove about the problem's value.

    Attributes:
        x: The first player's strategy. In a matrix game, that is the row player.
        y: The second player's strategy.
        lower: The value is at least this, up to rounding.
        upper: The value is at most this, up to rounding.
        gap: The duality gap, which is the most that the two players together could gain by deviating.
        status: Why the search stopped.
        rounds: How many rounds of SP-CBA⁺ it played.
        proved: `lower` and `upper`, widened by an allowance for rounding, which grows with the largest payoff. The
            answer displays only the digits on which these two agree.
    """

    x: Array
    y: Array
    lower: float
    upper: float
    gap: float
    status: Status
    rounds: int
    proved: tuple[float, float]

    @property
    def value(self) -> float:
        """The middle of the interval from `lower` to `upper`."""
        if np.isinf(self.lower):
            raise InvalidInputError("the value is unknown; gradients alone do not determine it, so pass objective=F")
        return self.lower + 0.5 * (self.upper - self.lower)

    @property
    def is_solved(self) -> bool:
        """Whether the gap is within the tolerance."""
        return self.status == "solved"

    def _value_name(self) -> str:
        return "Value"

    def _headline(self) -> str:
        value = f"{self._value_name()}: {proved_value(*self.proved)}"
        gap = f"Duality gap: {self.gap:.2g}"
        if self.is_solved:
            return gap if np.isinf(self.lower) else value
        return f"Not solved ({self.status}). {gap}" + ("" if np.isinf(self.lower) else f". {value}")

    def _tables(self) -> list[Table]:
        return [numbered("x", self.x), numbered("y", self.y)]


def _played(player: str, names: Sequence[Hashable], strategy: Array, costs: Array) -> Table:
    if len(costs) == 0:
        return Table(f"{player} player's point", list(zip(names, strategy, strict=True)))
    rows = [(name, probability) for name, probability in zip(names, strategy, strict=True) if probability > 0]
    rows.sort(key=lambda row: -round(row[1], 9))
    unplayed = f" ({len(strategy) - len(rows)} more have 0)" if len(rows) < len(strategy) else ""
    return Table(f"{player} player's probabilities{unplayed}", rows)


@dataclass(frozen=True, eq=False, repr=False)
class MatrixAnswer(Answer):
    """The answer to a matrix game. Where there are several optimal pairs, it is one of them.

    Attributes:
        row_names: The name of each row. Without names, they are the indexes.
        column_names: The name of each column.
        row_costs: Each row's reduced cost: how much worse it does against `y` than a best response. It is empty
            unless the row player has mixed strategies.
        column_costs: Each column's reduced cost against `x`.
        minimise: Whether the row player minimises.
    """

    row_names: Sequence[Hashable]
    column_names: Sequence[Hashable]
    row_costs: Array
    column_costs: Array
    minimise: bool

    def _value_name(self) -> str:
        return f"Value (the row player {'minimises' if self.minimise else 'maximises'})"

    def _tables(self) -> list[Table]:
        return [
            _played("Row", self.row_names, self.x, self.row_costs),
            _played("Column", self.column_names, self.y, self.column_costs),
        ]


@dataclass(frozen=True)
class Behaviour:
    """What a strategy does at one information set.

    Attributes:
        infoset: The information set's name. Those of a Gambit file need not be unique.
        actions: The name of each action.
        probabilities: The probability of each action.
        reach: The probability that the player's own earlier moves lead here. If that is 0, or nearly, the
            probabilities do not matter to the value, and mean nothing.
    """

    infoset: str
    actions: tuple[str, ...]
    probabilities: tuple[float, ...]
    reach: float


@dataclass(frozen=True, eq=False, repr=False)
class TreeAnswer(Answer):
    """The answer to a game tree. The value is the first player's, and `x` and `y` are in sequence form.

    Attributes:
        behaviour: For each of the two players, what they do at each of their information sets.
    """

    behaviour: tuple[list[Behaviour], list[Behaviour]]

    def _value_name(self) -> str:
        return "Value to player 1"

    def _tables(self) -> list[Table]:
        def row(behaviour: Behaviour) -> tuple[str, str]:
            pairs = zip(behaviour.actions, behaviour.probabilities, strict=True)
            return behaviour.infoset, ", ".join(f"{name} {chance:.6g}" for name, chance in pairs if chance > NEGLIGIBLE)

        return [
            Table(f"Player {player}'s probabilities", [row(each) for each in infosets if each.reach > NEGLIGIBLE])
            for player, infosets in enumerate(self.behaviour, 1)
        ]


@dataclass(frozen=True, eq=False, repr=False)
class RegressionAnswer(Answer):
    """The answer to robust logistic regression. `x` has the features' weights, and `y` the samples' worst-case weights.

    Attributes:
        feature_names: The name of each feature.
        positive_class: The label that a positive weighted sum predicts.
        margins: Each sample's margin, which is positive if the sample is classified correctly.
    """

    feature_names: Sequence[Hashable]
    positive_class: Hashable
    margins: Array

    def predict(self, features: ArrayLike) -> NDArray[np.bool_]:
        """For each row of `features`, whether the classifier predicts the positive class."""
        names = list(self.feature_names)
        if is_data_frame(features) and not isinstance(self.feature_names, range):
            frame: Any = features
            if list(frame.columns) != names:
                raise InvalidInputError(f"features has the columns {list(frame.columns)}, expected {names}")
        rows = finite_array(features, "features", 2)
        if rows.shape[1] != len(self.x):
            raise InvalidInputError(f"features has {rows.shape[1]} columns, expected {len(self.x)}")
        return rows @ self.x > 0

    def _value_name(self) -> str:
        return "Minimum worst-case loss"

    def _tables(self) -> list[Table]:
        rows = sorted(zip(self.feature_names, self.x, strict=True), key=lambda row: -abs(row[1]))
        return [Table(f"Weights (a weighted sum above 0 predicts {self.positive_class})", rows)]


@dataclass(frozen=True, eq=False, repr=False)
class MDPAnswer(Answer):
    """The answer to a Markov decision process. `value` is (1 − discount) times the optimal expected return.

    Attributes:
        values: The optimal value of each state.
        policy: The index of the best action in each state.
        state_names: The name of each state.
        action_names: The name of each action.
    """

    values: Array
    policy: NDArray[np.intp]
    state_names: Sequence[str]
    action_names: Sequence[str]

    def _value_name(self) -> str:
        return "Optimal return × (1 − discount)"

    def _tables(self) -> list[Table]:
        actions = [self.action_names[action] for action in self.policy]
        return [Table("State, best action, value", list(zip(self.state_names, actions, self.values, strict=True)))]
