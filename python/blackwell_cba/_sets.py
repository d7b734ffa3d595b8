"""The convex compact sets that a player chooses from."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, number, vector, whole_number
from ._errors import InvalidInputError

MOST_COORDINATES = 10_000_000


class DecisionSet:
    """The base class of the sets. To define a set of your own, use `ConvexSet`."""

    def __init__(self, native: _native.Set, text: str) -> None:
        self._native = native
        self._text = text

    def __repr__(self) -> str:
        return self._text

    @property
    def dimension(self) -> int:
        """The number of coordinates."""
        return self._native.dimension

    def project(self, point: ArrayLike) -> Array:
        """The point of the set that is nearest to `point`.

        >>> blackwell.Simplex(3).project([1, 0.5, -2])
        array([0.75, 0.25, 0.  ])
        """
        return np.array(self._native.project(vector(point, "point", self.dimension)))

    def best_response(self, loss: ArrayLike) -> Array:
        """A point x of the set that minimises ⟨loss, x⟩. For a `ConvexSet` it is approximate.

        >>> blackwell.Ball([0, 0], radius=5).best_response([3, 4])
        array([-3., -4.])
        """
        return np.array(self._native.best_response(vector(loss, "loss", self.dimension)))


def native_set(value: object, what: str) -> _native.Set:
    if not isinstance(value, DecisionSet):
        raise InvalidInputError(f"{what} must be a set, such as Simplex(3) or Box([-1], [1]), not {value!r}")
    return value._native


def _brief(point: Array) -> str:
    return np.array2string(point, separator=", ", threshold=8)


class Simplex(DecisionSet):
    """The mixed strategies over this many actions."""

    def __init__(self, actions: int) -> None:
        actions = whole_number(actions, "the number of actions", 1, MOST_COORDINATES)
        super().__init__(_native.Set.simplex(actions), f"Simplex({actions})")


class Ball(DecisionSet):
    """The points x with ‖x − centre‖ₚ ≤ radius, where p is 1, infinite, or from 1.05 to 50.

    >>> blackwell.Ball([0, 0], p=1).project([2, 2])
    array([0.5, 0.5])
    """

    def __init__(self, centre: ArrayLike, radius: float = 1.0, p: float = 2) -> None:
        # Ball(3) could mean three dimensions, or the centre 3.
        if np.isscalar(centre):
            raise InvalidInputError("a ball's centre must list each coordinate, as in Ball([0, 0, 0], radius=1)")
        point = vector(centre, "centre")
        native = _native.Set.ball(number(p, "p", 1, math.inf), point, number(radius, "radius", 0))
        super().__init__(native, f"Ball({_brief(point)}, radius={radius}, p={p})")


class Box(DecisionSet):
    """The points x with lower ≤ x ≤ upper. A single number is the same bound for every coordinate.

    >>> blackwell.Box(0, [1, 2]).project([3, -1])
    array([1., 0.])
    >>> blackwell.Box(-1, 1).dimension
    1
    """

    def __init__(self, lower: ArrayLike, upper: ArrayLike) -> None:
        low, high = vector(lower, "lower"), vector(upper, "upper")
        if np.ndim(lower) == 0 or np.ndim(upper) == 0:
            low, high = np.broadcast_arrays(low, high)
        super().__init__(_native.Set.hyperrectangle(low, high), f"Box({_brief(low)}, {_brief(high)})")


class ConfidenceRegion(DecisionSet):
    """The probability vectors within Euclidean distance `radius` of `centre`. They must all lie in the simplex.

    >>> blackwell.ConfidenceRegion([0.5, 0.5], 0.1).best_response([1, 0]).round(3)
    array([0.429, 0.571])
    """

    def __init__(self, centre: ArrayLike, radius: float) -> None:
        point = vector(centre, "centre")
        native = _native.Set.confidence_region(point, number(radius, "radius", 0))
        super().__init__(native, f"ConfidenceRegion({_brief(point)}, {radius})")


class ConvexSet(DecisionSet):
    """A convex compact set of your own, given by its Euclidean projection.

    Args:
        project: Returns the point of the set that is nearest to its argument, which may be very far away.
        dimension: The number of coordinates.
        radius: An upper bound on the Euclidean length of the set's points. This is the paper's κ.

    >>> def project(point):
    ...     point = np.maximum(point, 0)
    ...     return point / max(1, np.linalg.norm(point))
    >>> quarter_disc = blackwell.ConvexSet(project, dimension=2, radius=1)
    >>> quarter_disc.best_response([-3, -4]).round(6)
    array([0.6, 0.8])
    """

    def __init__(self, project: Callable[[Array], ArrayLike], dimension: int, radius: float) -> None:
        dimension = whole_number(dimension, "dimension", 1, MOST_COORDINATES)
        radius = number(radius, "radius", 1e-100)

        def checked_projection(point: Array) -> Array:
            nearest = vector(project(point), "the projection", dimension)
            length = float(np.linalg.norm(nearest))
            if length > radius * (1 + 1e-6):
                raise InvalidInputError(f"the projection has the length {length:g}, but the radius is only {radius:g}")
            return nearest

        checked_projection(np.zeros(dimension))
        native = _native.Set.projected(checked_projection, dimension, radius)
        super().__init__(native, f"ConvexSet({project!r}, dimension={dimension}, radius={radius})")
