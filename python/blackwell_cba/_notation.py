"""A matrix game in the notation of the web page's links and saved files."""

from collections.abc import Hashable, Sequence
from fractions import Fraction

from ._arrays import unconverted
from ._problems import MatrixGame


def _number(value: object) -> str:
    if isinstance(value, bool):
        return str(int(value))
    return str(value) if isinstance(value, int | Fraction) else str(value).lower().removesuffix(".0")


def _names(names: Sequence[Hashable]) -> str:
    return ",".join(str(name).replace("\\", "\\\\").replace(",", "\\,") for name in names)


def link_keys(game: MatrixGame) -> dict[str, str]:
    """Fractions and large integers are written exactly, and a double as the shortest decimal that gives it back."""
    rows = unconverted(game._as_given, "payoffs").tolist()
    keys = {"game": ";".join(",".join(map(_number, row)) for row in rows), "row": "min" if game.minimise else "max"}
    for key, names in [("row-names", game.row_names), ("column-names", game.column_names)]:
        if not isinstance(names, range):
            keys[key] = _names(names)
    return keys
