"""Lays out the table of sources once, for the terminal, a report and LaTeX."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from fitlab.quantities import ROOM
from fitlab.reports.blocks import Figures, from_to, number, percent
from fitlab.reports.values.digits import rounded_together
from fitlab.reports.values.symbols import symbol_of

if TYPE_CHECKING:
    from fitlab.reports.values.recommended import Recommended


class SourceColumn(NamedTuple):
    """`name` is a word, or the name of a quantity."""

    name: str
    unit: str
    cells: list[str]


def source_columns_shown(result: "Recommended") -> list[SourceColumn]:
    """Those that have something in them."""
    sources, units = result.sources, result.units

    def span(*ends: float) -> Figures:
        # The addition rounds 298.15 up, as a reader would.
        return Figures(from_to(f"{units.convert('T', end) + 1e-9:.1f}" for end in ends))

    def enthalpy(value: float | None, U: float | None) -> list[Figures]:
        if value is None or U is None:
            return [number(None)] * 2
        value, U = (float(units.convert("Hvap", x)) for x in (value, U))
        return rounded_together(value, [U], U)

    joint = len({s.quantity for s in sources}) > 1
    enthalpies = [enthalpy(s.dH, s.U) for s in sources]
    columns = [
        SourceColumn("Source", "", [s.citation for s in sources]),
        SourceColumn(
            "Property", "", [symbol_of(s.quantity, result.curve) for s in sources if joint]
        ),
        SourceColumn("Method", "", [s.method for s in sources]),
        SourceColumn("n", "", [number(s.n) for s in sources]),
        SourceColumn("T", units.of("T"), [span(s.T_low, s.T_high) for s in sources]),
        SourceColumn("Bias", "%", _in_one_place([s.bias_percent for s in sources])),
        SourceColumn("Scatter", "%", _in_one_place([s.scatter_percent for s in sources])),
        SourceColumn("Weight", "%", [_weight(s.share) for s in sources]),
        SourceColumn(_enthalpy(result), units.of("Hvap"), [value for value, _ in enthalpies]),
        SourceColumn("U", units.of("Hvap"), [U for _, U in enthalpies]),
    ]
    return [column for column in columns if {*column.cells} - {"", number(None)}]


def source_notes(result: "Recommended") -> Iterator[str]:
    yield "The bias is the mean of 100 (exp − calc)/calc over the n points of a source."
    if any(source.share is not None for source in result.sources):
        yield (
            "The scatter is the standard deviation about the source's own curve, as the fit "
            "estimated it. The weight is the source's fraction of the total leverage on the "
            "coefficients."
        )
    else:
        yield "The scatter is the standard deviation about that mean."
    derived_from = {source.quantity for source in result.sources if source.dH}
    if not (result.level and derived_from):
        return
    yield (
        f"{symbol_of(_enthalpy(result), result.curve)} is at {ROOM} K, and U is its expanded "
        f"uncertainty at {percent(result.level)}; none is given where U is unknown or over half "
        "the value."
    )
    if "P" in derived_from:
        yield (
            "The level and the slope of ln P against 1/T were fitted to each source's points alone "
            "(if they span 1 K), with equal weights and the curvature of the recommended curve. U "
            "covers the scatter about that line, the curvature and the nonideality of the vapor, "
            "but not the source's systematic errors. A source of two points is given the median "
            "scatter of the others."
        )
    if "Hvap" in derived_from:
        yield (
            f"Calorimetric values were adjusted to {ROOM} K along the recommended curve, and "
            "averaged. U covers that step, and the larger of their stated uncertainty and that of "
            "their mean."
        )


def _enthalpy(result: "Recommended") -> str:
    return "dH" if result.curve.model.predicts == "P" else "Hvap"


def _in_one_place(values: list[float | None]) -> list[str]:
    """With the decimals that give the median two digits, so that the column lines up."""
    sizes = [abs(value) for value in values if value]
    decimals = int(np.clip(1 - np.floor(np.log10(np.median(sizes or [1]))), 1, 6))
    return [
        number(None) if value is None else Figures(f"{round(value, decimals) + 0.0:.{decimals}f}")
        for value in values
    ]


def _weight(share: float | None) -> Figures:
    if share is None:
        return number(None)
    return Figures(f"{100 * share:.1f}" if share >= 0.0005 else "<0.1")
