"""The kinds of problem that can be solved."""

from collections.abc import Callable, Hashable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._answers import Answer, Behaviour, MatrixAnswer, MDPAnswer, RegressionAnswer, TreeAnswer
from ._arrays import Array, finite_array, flag, is_data_frame, number, vector, whole_number
from ._display import is_precise
from ._errors import InvalidInputError
from ._sets import DecisionSet, Simplex, native_set

LARGEST_PAYOFF = 1e300
MOST_COUNT = 2**31
MOST_SEED = 2**32 - 1

MatrixLike = ArrayLike | Sequence[Sequence[float | Fraction]]
Gradient = Callable[[Array, Array], ArrayLike]
Objective = Callable[[Array, Array], ArrayLike]


def _common_fields(found: dict[str, Any]) -> tuple[Any, ...]:
    return found["x"], found["y"], *found["interval"], found["status"], found["rounds"], found["proved"]


class Problem:
    """The base class of the problems.

    Attributes:
        summary: What the problem is. For a file, it says how the file was read, and what was left out.
    """

    def __init__(self, native: _native.Problem, summary: str) -> None:
        self._native = native
        self.summary = summary

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.summary}>"

    def _answer(self, found: dict[str, Any]) -> Answer:
        return Answer(*_common_fields(found))

    def _is_precise(self, answer: Answer) -> bool:
        return is_precise(*answer.proved)


def _names(given: Sequence[Hashable] | None, count: int, what: str) -> Sequence[Hashable]:
    if given is None:
        return range(count)
    if len(given) != count:
        raise InvalidInputError(f"there are {len(given)} {what}, expected {count}")
    return list(given)


def _set_for(given: DecisionSet | None, count: int, side: str) -> _native.Set:
    if given is None:
        return _native.Set.simplex(count)
    native = native_set(given, f"{side}_set")
    if native.dimension != count:
        raise InvalidInputError(f"{side}_set has {native.dimension} coordinates, but there are {count} {side}s")
    return native


class MatrixGame(Problem):
    """The zero-sum game ⟨x, Ay⟩, in which the row player chooses x and maximises.

    Args:
        payoffs: The matrix A. An array of doubles is not copied, so a later change to it changes the game.
        minimise: Whether the payoffs are costs that the row player minimises, as in the paper.
        row_set: The set that the row player chooses from. By default, that of the mixed strategies.
        column_set: The same for the column player.
        row_names: The name of each row. By default, a DataFrame's index.
        column_names: The name of each column. By default, a DataFrame's columns.

    >>> game = blackwell.MatrixGame([[1, 0], [0, 1]], column_set=blackwell.Ball([0, 0]))
    >>> round(blackwell.solve(game, tolerance=1e-9).value, 4)
    -0.7071
    """

    def __init__(
        self,
        payoffs: MatrixLike,
        *,
        minimise: bool = False,
        row_set: DecisionSet | None = None,
        column_set: DecisionSet | None = None,
        row_names: Sequence[Hashable] | None = None,
        column_names: Sequence[Hashable] | None = None,
    ) -> None:
        self.payoffs = finite_array(payoffs, "payoffs", 2, LARGEST_PAYOFF)
        rows, columns = self.payoffs.shape
        if is_data_frame(payoffs):
            row_names = getattr(payoffs, "index", None) if row_names is None else row_names
            column_names = getattr(payoffs, "columns", None) if column_names is None else column_names
        self.row_names = _names(row_names, rows, "row names")
        self.column_names = _names(column_names, columns, "column names")
        self.minimise = flag(minimise, "minimise")
        self._is_in_mixed_strategies = all(side is None or isinstance(side, Simplex) for side in (row_set, column_set))
        # Either of these may know a payoff such as 1/3 exactly.
        self._as_given = payoffs
        self._file: _native.File | None = None
        sets = _set_for(row_set, rows, "row"), _set_for(column_set, columns, "column")
        super().__init__(_native.Problem.matrix(self.payoffs, minimise, *sets), f"{rows}×{columns}")

    def _answer(self, found: dict[str, Any]) -> MatrixAnswer:
        fields: tuple[Any, ...] = (self.row_names, self.column_names, *found["costs"], self.minimise)
        return MatrixAnswer(*_common_fields(found), *fields)

    def _is_precise(self, answer: Answer) -> bool:
        """A value of 0 has no certain digit, so its interval is compared with the payoffs that are in play."""
        if super()._is_precise(answer):
            return True
        in_play = np.abs(answer.x) @ np.abs(self.payoffs) @ np.abs(answer.y)
        return bool(answer.proved[1] - answer.proved[0] <= 1e-9 * in_play)


class GameTree(Problem):
    """A two-player zero-sum game in extensive form. Take a built-in one, or `read` a Gambit .efg file.

    >>> answer = blackwell.solve(blackwell.GameTree.kuhn())
    >>> round(18 * answer.value, 9)
    -1.0
    >>> answer.behaviour[0][0].infoset, answer.behaviour[0][0].actions
    ('J', ('check', 'bet'))
    """

    @staticmethod
    def kuhn() -> "GameTree":
        """Kuhn poker: three cards, and one bet."""
        return GameTree(_native.Problem.kuhn(), "Kuhn poker")

    @staticmethod
    def leduc(ranks: int = 3) -> "GameTree":
        """Leduc poker, with two cards of each of 2 to 13 ranks."""
        return GameTree(_native.Problem.leduc(whole_number(ranks, "ranks", 2, 13)), f"Leduc poker, {ranks} ranks")

    @staticmethod
    def search(moves: int = 5) -> "GameTree":
        """A game in which an attacker has 4 or 5 moves to cross a grid past two patrols."""
        return GameTree(_native.Problem.search(whole_number(moves, "moves", 4, 5)), f"Search, {moves} moves")

    @staticmethod
    def sheriff() -> "GameTree":
        """A game in which a smuggler hides up to three items, and offers bribes."""
        return GameTree(_native.Problem.sheriff(), "Sheriff")

    def _answer(self, found: dict[str, Any]) -> TreeAnswer:
        def behaviour(infoset: str, actions: list[tuple[str, float]], reach: float) -> Behaviour:
            names, probabilities = zip(*actions, strict=True)
            return Behaviour(infoset, names, probabilities, reach)

        players = tuple([behaviour(*infoset) for infoset in infosets] for infosets in found["behaviour"])
        fields: tuple[Any, ...] = (*_common_fields(found), players)
        return TreeAnswer(*fields)


def regression_parameters(
    classifier_radius: float, weight_radius: float | None, regularisation: float
) -> tuple[float, float | None, float]:
    return (
        number(classifier_radius, "classifier_radius", 0, 1e9),
        None if weight_radius is None else number(weight_radius, "weight_radius", 0, 1),
        number(regularisation, "regularisation", 0, 1e9),
    )


class RobustLogistic(Problem):
    """Logistic regression against an adversary who reweights the samples (§5.3 of the paper).

    No intercept is added: for one, append a feature that is always 1. The defaults are the paper's.

    Args:
        features: A row for each of the m samples, and a column for each of the n features.
        labels: One of two values for each sample. The larger value is the positive class.
        classifier_radius: The classifier lies within this distance of (1, …, 1)/n.
        weight_radius: The samples' weights lie within this distance of uniform. By default it is 1/(2m).
        regularisation: The weight μ of the penalty ‖x‖²/2.

    >>> problem = blackwell.RobustLogistic([[2, 1], [1, 1], [-1, 1], [-3, 1]], ["yes", "yes", "no", "no"])
    >>> answer = blackwell.solve(problem)
    >>> answer.positive_class, answer.predict([[4, 1], [-4, 1]])
    ('yes', array([ True, False]))
    """

    def __init__(
        self,
        features: ArrayLike,
        labels: ArrayLike,
        *,
        classifier_radius: float = 10.0,
        weight_radius: float | None = None,
        regularisation: float = 0.1,
    ) -> None:
        rows = finite_array(features, "features", 2, 1e50)
        is_positive, self.positive_class = _two_classes(labels, len(rows))
        names = getattr(features, "columns", None) if is_data_frame(features) else None
        self.feature_names = _names(names, rows.shape[1], "feature names")
        parameters = regression_parameters(classifier_radius, weight_radius, regularisation)
        summary = f"{rows.shape[0]} samples with {rows.shape[1]} features"
        super().__init__(_native.Problem.regression(rows, is_positive, parameters), summary)

    @classmethod
    def _of_file(cls, file: _native.File, native: _native.Problem) -> "RobustLogistic":
        problem = cls.__new__(cls)
        Problem.__init__(problem, native, file.summary())
        problem.feature_names, problem.positive_class = file.sample_names()
        return problem

    def _answer(self, found: dict[str, Any]) -> RegressionAnswer:
        fields: tuple[Any, ...] = (self.feature_names, self.positive_class, found["margins"])
        return RegressionAnswer(*_common_fields(found), *fields)


def _two_classes(labels: ArrayLike, samples: int) -> tuple[list[bool], Hashable]:
    """Whether each label is the positive one, and that label."""
    array = np.asarray(labels, dtype=object)
    if array.shape != (samples,):
        raise InvalidInputError(f"there are {samples} samples, but labels has the shape {array.shape}")
    try:
        classes = sorted(set(array))
        is_missing = any(label != label for label in classes)
    except TypeError:
        raise InvalidInputError("labels must be all numbers or all text, with none missing") from None
    if is_missing or len(classes) != 2:
        raise InvalidInputError(f"labels must take exactly two values, not {classes[:5]}")
    return [bool(label == classes[1]) for label in array], classes[1]


class MDP(Problem):
    """A discounted Markov decision process, solved as a saddle-point problem (§5.4 of the paper).

    Args:
        transitions: `transitions[state, action, next_state]` is a probability. For arrays that are indexed by the
            action first, as in pymdptoolbox, pass `np.transpose(P, (1, 0, 2))`.
        rewards: `rewards[state, action]`, which is to be maximised.
        discount: The discount factor, above 0 and below 1.
        initial: The probability of starting in each state. By default it is uniform.

    In this example, action 0 stays and action 1 changes the state. Only staying in state 1 pays.

    >>> mdp = blackwell.MDP([[[1, 0], [0, 1]], [[0, 1], [1, 0]]], rewards=[[0, 0], [1, 0]], discount=0.5)
    >>> answer = blackwell.solve(mdp)
    >>> answer.policy, answer.values.round(9)
    (array([1, 0]), array([1., 2.]))
    """

    def __init__(
        self, transitions: ArrayLike, rewards: ArrayLike, discount: float, *, initial: ArrayLike | None = None
    ) -> None:
        reward_table = finite_array(rewards, "rewards", 2)
        states, actions = reward_table.shape
        probabilities = finite_array(transitions, "transitions", 3)
        if probabilities.shape != (states, actions, states):
            raise InvalidInputError(
                f"transitions has the shape {probabilities.shape}, but with these rewards it must have the shape "
                f"(states, actions, states) = {(states, actions, states)}"
            )
        start = np.full(states, 1 / states) if initial is None else vector(initial, "initial", states)
        by_pair = probabilities.reshape(states * actions, states)
        native = _native.Problem.mdp(by_pair, reward_table.ravel(), number(discount, "discount", 0, 1), start)
        super().__init__(native, f"{states} states and {actions} actions")

    @staticmethod
    def garnet(
        states: int = 100, actions: int = 50, *, branching: float = 0.5, discount: float = 0.95, seed: int = 1
    ) -> "MDP":
        """A random MDP, in which each action can lead to the fraction `branching` of the states."""
        native = _native.Problem.garnet(
            whole_number(states, "states", 1, MOST_COUNT),
            whole_number(actions, "actions", 1, MOST_COUNT),
            number(branching, "branching", 0, 1),
            number(discount, "discount", 0, 1),
            whole_number(seed, "seed", 0, MOST_SEED),
        )
        return MDP._of_native(native, f"a Garnet MDP with {states} states and {actions} actions")

    @classmethod
    def _of_native(cls, native: _native.Problem, summary: str) -> "MDP":
        problem = cls.__new__(cls)
        Problem.__init__(problem, native, summary)
        return problem

    def _answer(self, found: dict[str, Any]) -> MDPAnswer:
        fields: tuple[Any, ...] = (found["values"], np.array(found["policy"], dtype=np.intp), *found["names"])
        return MDPAnswer(*_common_fields(found), *fields)


class SaddleProblem(Problem):
    """The problem min over x in X, max over y in Y of F(x, y), given by its gradients. See `solve_saddle`."""

    def __init__(
        self, grad_x: Gradient, grad_y: Gradient, X: DecisionSet, Y: DecisionSet, *, objective: Objective | None = None
    ) -> None:
        x_set, y_set = native_set(X, "X"), native_set(Y, "Y")

        def checked(function: Gradient, name: str, length: int) -> Callable[[Array, Array], Array]:
            if not callable(function):
                raise InvalidInputError(f"{name} must be a function of x and y, not {function!r}")

            def call(x: Array, y: Array) -> Array:
                result = function(x, y)
                try:
                    return vector(result, f"{name}(x, y)", length)
                except InvalidInputError as error:
                    raise InvalidInputError(f"{error}, at x = {x} and y = {y}") from None

            return call

        value = None if objective is None else checked(objective, "objective", 1)
        native = _native.Problem.gradients(
            checked(grad_x, "grad_x", x_set.dimension),
            checked(grad_y, "grad_y", y_set.dimension),
            x_set,
            y_set,
            None if value is None else lambda x, y: float(value(x, y)[0]),
        )
        super().__init__(native, f"x in {X}, y in {Y}")
