"""Results as text, and as HTML for notebooks."""

import html
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice, zip_longest

MOST_ROWS = 12


def _agreed_digits(lower: float, upper: float) -> str | None:
    for digits in range(12, 5, -1):
        if f"{lower:.{digits}g}" == f"{upper:.{digits}g}":
            return f"{lower + 0.0:.{digits}g}"
    return None


def is_precise(lower: float, upper: float) -> bool:
    """An interval around 0 has no certain digit, however narrow it is, so its width counts too."""
    return upper - lower <= 1e-9 or _agreed_digits(lower, upper) is not None


def proved_value(lower: float, upper: float) -> str:
    """The digits on which both ends of the interval agree, or else the interval, rounded outwards."""
    if digits := _agreed_digits(lower, upper):
        return digits
    if not math.isfinite(upper - lower):
        return "unknown"
    # Each end is first moved outwards by one unit of the last place, which is more than rounding can take back.
    place = 10.0 ** (math.floor(math.log10(upper - lower)) - 2)
    ends = [lower - place, upper + place]
    texts = [f"{end:.{math.floor(math.log10(max(abs(end) / place, 1))) + 1}g}" for end in ends]
    return f"between {texts[0]} and {texts[1]}"


@dataclass(frozen=True)
class Table:
    title: str
    rows: Sequence[Sequence[object]]

    def cells(self) -> list[list[str]]:
        shown = [[_cell(value) for value in row] for row in islice(self.rows, MOST_ROWS)]
        hidden = len(self.rows) - len(shown)
        return shown + [[f"… and {hidden} more"]] if hidden else shown


def _cell(value: object) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def numbered(title: str, values: Iterable[float]) -> Table:
    return Table(title, list(enumerate(values)))


class Displayed:
    """A result that shows itself as a headline and some tables."""

    def _headline(self) -> str:
        raise NotImplementedError

    def _tables(self) -> list[Table]:
        return []

    def __repr__(self) -> str:
        lines = [self._headline()]
        for table in self._tables():
            lines.append(f"{table.title}:")
            lines.extend(_aligned(table.cells()))
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        tables = "".join(_html_table(table) for table in self._tables())
        side_by_side = "display: flex; flex-wrap: wrap; gap: 0 2em; align-items: flex-start"
        # The two classes keep a notebook from typesetting a name with dollar signs as mathematics.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{html.escape(self._headline())}</b></p>'
            f'<div style="{side_by_side}">{tables}</div></div>'
        )


def _aligned(rows: list[list[str]]) -> list[str]:
    """The last cell of a row is not padded, so it does not widen its column."""
    widths = [max(map(len, column)) for column in zip_longest(*(row[:-1] for row in rows), fillvalue="")]
    return ["  " + "  ".join([*map(str.ljust, row[:-1], widths), row[-1]]) for row in rows]


def _html_table(table: Table) -> str:
    def cell(text: str) -> str:
        return f'<td style="text-align: left">{html.escape(text)}</td>'

    rows = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in table.cells())
    heading = f'<tr><th colspan="3" style="text-align: left">{html.escape(table.title)}</th></tr>'
    return f'<table style="margin: 0"><thead>{heading}</thead><tbody>{rows}</tbody></table>'
