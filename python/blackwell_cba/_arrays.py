"""Checks and conversions of the numbers that users pass in."""

import math
import numbers
import operator
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidInputError, TooLargeError

Array = NDArray[np.float64]

MOST_ENTRIES = 100_000_000
# The solver squares and adds up the entries of vectors, which must not overflow.
LARGEST_ENTRY = 1e100


def is_data_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "to_numpy")


def _of_data_frame(frame: Any, what: str) -> NDArray[Any]:
    for name in frame.columns:
        # This is what pandas calls an index that was saved to a file and then read as a column.
        if name == "Unnamed: 0":
            raise InvalidInputError(f"{what}: the column {name!r} looks like an index; read the file with index_col=0")
    array: NDArray[Any] = frame.to_numpy()
    if array.dtype.kind == "O":
        for name, column in zip(frame.columns, array.T, strict=True):
            if any(isinstance(entry, str) for entry in column):
                raise InvalidInputError(f"{what}: the column {name!r} contains text; drop it, or make it the index")
    return array


def _place(what: str, index: tuple[Any, ...]) -> str:
    return f"{what}[{', '.join(map(str, index))}]" if index else what


def unconverted(value: Any, what: str) -> NDArray[Any]:
    """`value` as an array of real numbers, in whichever type they have. Nothing else is quietly taken for a number."""
    if is_data_frame(value):
        value = _of_data_frame(value, what)
    elif hasattr(value, "toarray"):
        if math.prod(value.shape) > MOST_ENTRIES:
            raise TooLargeError(f"{what} has more than {MOST_ENTRIES:,} entries")
        value = value.toarray()
    elif np.ma.is_masked(value):
        raise InvalidInputError(f"{what} has masked entries; fill them in first")
    try:
        array: NDArray[Any] = np.asarray(value)
    except ValueError:
        raise InvalidInputError(f"{what} is not rectangular: its rows differ in length") from None
    if array.size > MOST_ENTRIES:
        raise TooLargeError(f"{what} has more than {MOST_ENTRIES:,} entries")
    if array.dtype.kind == "O":
        for index, entry in np.ndenumerate(array):
            if not isinstance(entry, numbers.Real | Decimal):
                raise InvalidInputError(f"{_place(what, index)} is {entry!r}, which is not a real number")
    elif array.dtype.kind not in "biuf":
        raise InvalidInputError(f"{what} must contain real numbers, not values of the type {array.dtype}")
    return array


def real_array(value: Any, what: str, dimensions: int) -> Array:
    """`value` as doubles. An array of doubles is not copied."""
    array = unconverted(value, what)
    if array.ndim != dimensions:
        raise InvalidInputError(f"{what} must be a {dimensions}-dimensional array, but has the shape {array.shape}")
    if array.size == 0:
        raise InvalidInputError(f"{what} is empty")
    try:
        doubles = array.astype(np.float64, copy=False)
    except (OverflowError, ValueError):
        raise InvalidInputError(f"{what} has a number that does not fit in a double") from None
    return doubles if doubles.flags.aligned else doubles.copy()


def finite_array(value: Any, what: str, dimensions: int, largest: float = LARGEST_ENTRY) -> Array:
    array = real_array(value, what, dimensions)
    # A comparison with NaN is false.
    if not (array.min() >= -largest and array.max() <= largest):
        index = tuple(np.argwhere(~(np.abs(array) <= largest))[0])
        raise InvalidInputError(f"{_place(what, index)} is {array[index]}, but must be a number within ±{largest:g}")
    return array


def vector(value: Any, what: str, length: int | None = None) -> Array:
    """`value` as a contiguous vector. A single number is a vector with one coordinate."""
    array = finite_array(np.atleast_1d(unconverted(value, what)), what, 1)
    if length is not None and len(array) != length:
        raise InvalidInputError(f"{what} has {len(array)} coordinates, expected {length}")
    return np.ascontiguousarray(array)


def number(value: Any, what: str, least: float = -LARGEST_ENTRY, most: float = LARGEST_ENTRY) -> float:
    is_real = isinstance(value, numbers.Real)
    if not (is_real and least <= value <= most):
        raise InvalidInputError(f"{what} must be a number from {least:g} to {most:g}, not {value!r}")
    return float(value)


def whole_number(value: Any, what: str, least: int, most: int) -> int:
    if not isinstance(value, numbers.Integral) or not least <= operator.index(value) <= most:
        raise InvalidInputError(f"{what} must be an int from {least:,} to {most:,}, not {value!r}")
    return operator.index(value)


def flag(value: object, what: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise InvalidInputError(f"{what} must be True or False, not {value!r}")
    return bool(value)
