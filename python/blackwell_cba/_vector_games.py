"""Blackwell's approachability theorem, for games whose payoffs are vectors in the plane."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, finite_array, number, vector, whole_number
from ._display import Displayed, Table, numbered
from ._errors import InvalidInputError
from ._problems import MOST_SEED

MOST_ROUNDS = 5_000_000


def _listed(*numbers: float) -> str:
    return ",".join(repr(float(number)) for number in numbers)


class Target:
    """A closed convex set in the plane. `a | b` is the union of two targets, and up to six can be joined.

    Use the static methods, or the notation of the web page's links, such as `Target("disc:0,0,1")`.

    >>> blackwell.Target.disc([0, 0], radius=1).distance([3, 4])
    4.0
    """

    def __init__(self, notation: str) -> None:
        self._notation = notation
        self.distance([0, 0])

    @staticmethod
    def polygon(points: ArrayLike) -> "Target":
        """The convex hull of one or more points."""
        corners = finite_array(points, "points", 2)
        return Target("polygon:" + ";".join(_listed(*vector(corner, "a point", 2)) for corner in corners))

    @staticmethod
    def disc(centre: ArrayLike, radius: float) -> "Target":
        """The points within `radius` of `centre`."""
        return Target("disc:" + _listed(*vector(centre, "centre", 2), number(radius, "radius", 0)))

    @staticmethod
    def half_plane(normal: ArrayLike, level: float) -> "Target":
        """The points v with ⟨normal, v⟩ ≤ level."""
        return Target("halfplane:" + _listed(*vector(normal, "normal", 2), number(level, "level")))

    @staticmethod
    def quadrant(corner: ArrayLike) -> "Target":
        """The points whose coordinates are both at most those of `corner`."""
        return Target("quadrant:" + _listed(*vector(corner, "corner", 2)))

    def distance(self, point: ArrayLike) -> float:
        """The distance from `point` to the nearest point of the target."""
        return _native.Approach.distance(self._notation, vector(point, "point", 2))

    def __or__(self, other: "Target") -> "Target":
        if not isinstance(other, Target):
            return NotImplemented
        return Target(f"{self._notation}|{other._notation}")

    def __repr__(self) -> str:
        return f"Target({self._notation!r})"


@dataclass(frozen=True, eq=False, repr=False)
class Verdict(Displayed):
    """What Blackwell's theorem says about a game and a target.

    Attributes:
        kind: "approachable" if the learner can bring the average payoff to the target, whatever the adversary does.
            "excludable" if the adversary can keep it away. "undecided" if neither was proved.
        margin: For an excludable target, the distance at which the adversary can keep the average.
        excluding_strategy: The mixed strategy with which the adversary does so.
        tolerance: A convex target's true margin may be larger by this much, even where it is called approachable.
    """

    kind: Literal["approachable", "excludable", "undecided"]
    margin: float | None
    excluding_strategy: Array | None
    tolerance: float

    def _headline(self) -> str:
        if self.margin is not None:
            return f"Excludable: the adversary can keep the average payoff {self.margin:.6g} away from the target"
        return f"Approachable, to within {self.tolerance:.2g}" if self.kind == "approachable" else "Undecided"

    def _tables(self) -> list[Table]:
        strategy = self.excluding_strategy
        return [] if strategy is None else [numbered("The probability of each column", strategy)]


@dataclass(frozen=True, eq=False, repr=False)
class Play(Displayed):
    """A repeated game with vector payoffs. Every array has an entry, or a row, for each round.

    Attributes:
        distance: The distance from the average payoff to the target.
        bound: The theorem's bound on that distance. It is infinite where the theorem does not apply.
        payoff: The round's payoff.
        average: The average payoff after the round.
        x: The learner's mixed strategy.
        y: The adversary's mixed strategy.
    """

    distance: Array
    bound: Array
    payoff: Array
    average: Array
    x: Array
    y: Array

    def _headline(self) -> str:
        average = ", ".join(f"{coordinate:.6g}" for coordinate in self.average[-1])
        return f"After {len(self.x)} rounds the average payoff is ({average}), {self.distance[-1]:.3g} from the target"


class VectorGame:
    """A game in which `payoffs[row, column]` is a vector in the plane, with up to 20 rows and columns.

    The learner chooses a row, and wants the average payoff to approach a target. The adversary chooses a column.
    In this example no fixed strategy keeps the payoff on the diagonal, and yet the diagonal is approachable.

    >>> game = blackwell.VectorGame([[[0, 0], [0, 1]], [[1, 0], [1, 1]]])
    >>> diagonal = blackwell.Target.polygon([[0, 0], [1, 1]])
    >>> game.verdict(diagonal).kind
    'approachable'
    >>> bool(game.play(diagonal, rounds=1000).distance[-1] < 0.01)
    True
    """

    def __init__(self, payoffs: ArrayLike) -> None:
        self.payoffs = finite_array(payoffs, "payoffs", 3)
        if self.payoffs.shape[2] != 2:
            raise InvalidInputError(f"payoffs must have the shape (rows, columns, 2), not {self.payoffs.shape}")
        self._against(Target.quadrant([0, 0]))

    def __repr__(self) -> str:
        return f"<VectorGame: {self.payoffs.shape[0]}×{self.payoffs.shape[1]}>"

    def _against(self, target: Target) -> _native.Approach:
        if not isinstance(target, Target):
            raise InvalidInputError(f"target must be a Target, such as Target.disc([0, 0], 1), not {target!r}")
        rows, columns, _ = self.payoffs.shape
        return _native.Approach(rows, columns, self.payoffs.reshape(-1, 2).tolist(), target._notation)

    def verdict(self, target: Target) -> Verdict:
        """Decides whether `target` is approachable or excludable."""
        kind, exclusion, tolerance = self._against(target).verdict()
        if exclusion is None:
            return Verdict(kind, None, None, tolerance)
        return Verdict(kind, exclusion[0], np.array(exclusion[1]), tolerance)

    def play(
        self,
        target: Target,
        rounds: int = 1000,
        *,
        learner: Literal["blackwell", "regret", "fixed"] = "blackwell",
        adversary: Literal["greedy", "random", "excluding"] | ArrayLike = "greedy",
        sample_actions: bool = False,
        seed: int = 1,
    ) -> Play:
        """Plays the repeated game.

        Args:
            target: The set that the learner steers towards.
            rounds: How many rounds to play.
            learner: Blackwell's algorithm; the same with normal vectors that CBA⁺ chooses ("regret"); or the best
                fixed strategy.
            adversary: "greedy" sees the learner's strategy, and takes the column that leaves the average furthest
                from the target. "random" takes a random column, and "excluding" the strategy of the verdict, or
                the one that comes nearest to excluding the target. An array is a fixed mixed strategy.
            sample_actions: Whether each round pays for a sampled row and column, and not the expected payoff.
            seed: The seed of the random adversary and of the sampling.
        """
        opponent = adversary if isinstance(adversary, str) else vector(adversary, "adversary")
        table = self._against(target).play(
            whole_number(rounds, "rounds", 1, MOST_ROUNDS),
            (learner, opponent),
            whole_number(seed, "seed", 0, MOST_SEED),
            sample_actions,
        )
        payoff, average, x, y = np.split(table[:, 2:], [2, 4, 4 + self.payoffs.shape[0]], axis=1)
        return Play(table[:, 0], table[:, 1], payoff, average, x, y)
