"""Lays out the table of sources once, for the terminal, a report and LaTeX."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from fitlab.quantities import ROOM
from fitlab.reports.blocks import Figures, from_to, number, percent
from fitlab.reports.values.digits import rounded_together, to_two_digits
from fitlab.reports.values.symbols import symbol_of

if TYPE_CHECKING:
    from fitlab.reports.values.recommended import Recommended


class Column(NamedTuple):
    """`name` is a word, or the name of a quantity."""

    name: str
    unit: str
    cells: list[str]


def source_columns_shown(result: "Recommended") -> list[Column]:
    """Those that have something in them."""
    sources, units = result.sources, result.units

    def span(*ends: float) -> Figures:
        return Figures(from_to(f"{units.convert('T', end):.1f}" for end in ends))

    def enthalpy(value: float | None, U: float | None) -> list[Figures]:
        if value is None or U is None:
            return [number(None)] * 2
        value, U = (float(units.convert("Hvap", x)) for x in (value, U))
        return rounded_together(value, [U], U)

    joint = len({s.quantity for s in sources}) > 1
    enthalpies = [enthalpy(s.dH, s.U) for s in sources]
    weights = [number(None) if s.share is None else f"{100 * s.share:.1f}" for s in sources]
    columns = [
        Column("Source", "", [s.citation for s in sources]),
        Column("Property", "", [symbol_of(s.quantity, result.curve) for s in sources if joint]),
        Column("Method", "", [s.method for s in sources]),
        Column("n", "", [number(s.n) for s in sources]),
        Column("T", units.of("T"), [span(s.T_low, s.T_high) for s in sources]),
        Column("Bias", "%", [to_two_digits(s.bias_percent) for s in sources]),
        Column("Scatter", "%", [to_two_digits(s.scatter_percent) for s in sources]),
        Column("Weight", "%", [Figures(weight) for weight in weights]),
        Column("dH", units.of("Hvap"), [value for value, _ in enthalpies]),
        Column("U", units.of("Hvap"), [U for _, U in enthalpies]),
    ]
    return [column for column in columns if {*column.cells} - {"", number(None)}]


def source_notes(result: "Recommended") -> Iterator[str]:
    yield "The bias is the mean of 100 (exp − calc)/calc over the n points of a source."
    if any(source.share is not None for source in result.sources):
        yield (
            "The scatter is the standard deviation about the source's own curve, as the fit "
            "estimated it. The weight is the source's part of the leverage that the data have on "
            "the coefficients."
        )
    else:
        yield "The scatter is the standard deviation about that mean."
    if result.level and any(source.dH for source in result.sources):
        yield (
            f"{symbol_of('dH', result.curve)} is at {ROOM} K. The level and the slope of ln P "
            "against 1/T were fitted to each source's points alone, with equal weights and with "
            "the curvature of the recommended curve. U is the expanded uncertainty at "
            f"{percent(result.level)}, from the scatter about that line, the curvature and the "
            "nonideality of the vapor; it omits the source's systematic errors. A source with two "
            "points is given the median scatter of the others. No value is given for points "
            "within 1 K, or where U would exceed half of it."
        )
