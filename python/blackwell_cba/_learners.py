"""Regret minimisers, for a loop of your own."""

import copy
import threading
from typing import ClassVar, TypeVar

from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, number, vector
from ._errors import UnsupportedError
from ._sets import DecisionSet, Simplex, native_set

AnyLearner = TypeVar("AnyLearner", bound="Learner")


class Learner:
    """The base class of the learners. In each round, read `decision`, and then call `observe` with the round's loss.

    A learner belongs to the thread that created it. `copy.deepcopy` gives an independent learner in the same state.
    """

    def __init__(self, native: _native.Learner) -> None:
        self._unchecked = native
        self._thread = threading.current_thread()

    @property
    def _native(self) -> _native.Learner:
        if threading.current_thread() is not self._thread:
            raise RuntimeError("a learner can be used only in the thread that created it")
        return self._unchecked

    @property
    def decision(self) -> Array:
        """The decision for the coming round."""
        return self._native.decision()

    @property
    def aggregate(self) -> Array:
        """For CBA, the aggregate payoff (ũ, û), with ũ first. For regret matching, each action's accumulated regret."""
        return self._native.aggregate()

    def observe(self, loss: ArrayLike, weight: float = 1.0) -> None:
        """Learns from a loss vector, counted with `weight`. A player who maximises observes minus the payoffs."""
        self._native.observe(vector(loss, "loss"), number(weight, "weight", 0, 1e30))

    def __copy__(self: AnyLearner) -> AnyLearner:
        twin = object.__new__(type(self))
        Learner.__init__(twin, self._native.copy())
        return twin

    def __deepcopy__(self: AnyLearner, memo: object) -> AnyLearner:
        return copy.copy(self)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} that plays {self.decision}>"


class _Conic(Learner):
    _variant: ClassVar[str]

    def __init__(self, decision_set: DecisionSet) -> None:
        super().__init__(_native.Learner.conic(native_set(decision_set, "a learner's set"), self._variant))


class CBAPlus(_Conic):
    """CBA⁺ (Grand-Clément and Kroer 2023), which projects its aggregate payoff onto a cone in every round.

    It works on any set, and needs no step size. It starts at the centre of the set.

    >>> learner = blackwell.CBAPlus(blackwell.Simplex(2))
    >>> learner.decision
    array([0.5, 0.5])
    >>> learner.observe([-1, 0.5])
    >>> learner.aggregate, learner.decision
    (array([0.375, 0.375, 0.   ]), array([1., 0.]))
    """

    _variant = "plus"


class CBA(_Conic):
    """The Conic Blackwell Algorithm, which keeps the plain sum of its payoffs, and projects it only to decide."""

    _variant = "plain"


class PredictiveCBAPlus(_Conic):
    """CBA⁺ that decides as if the last loss will come again."""

    _variant = "predictive"


class _Matching(Learner):
    _variant: ClassVar[str]

    def __init__(self, actions: int | Simplex) -> None:
        if isinstance(actions, DecisionSet) and not isinstance(actions, Simplex):
            raise UnsupportedError("regret matching works only on the simplex; CBAPlus works on any set")
        simplex = actions if isinstance(actions, Simplex) else Simplex(actions)
        super().__init__(_native.Learner.regret_matching(simplex.dimension, self._variant))


class RegretMatching(_Matching):
    """Regret matching (Hart and Mas-Colell 2000), which plays each action in proportion to its positive regret.

    >>> learner = blackwell.RegretMatching(3)
    >>> learner.observe([0, 1, 5])
    >>> learner.aggregate, learner.decision.round(3)
    (array([ 2.,  1., -3.]), array([0.667, 0.333, 0.   ]))
    """

    _variant = "plain"


class RegretMatchingPlus(_Matching):
    """RM⁺ (Tammelin 2014), which sets negative regrets to 0 in every round."""

    _variant = "plus"


class PredictiveRegretMatchingPlus(_Matching):
    """RM⁺ that decides as if the last loss will come again (Farina, Kroer and Sandholm 2021)."""

    _variant = "predictive"
