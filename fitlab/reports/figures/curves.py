"""Data, curve and bands along one input, over the deviations."""

from collections.abc import Mapping
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from fitlab.datasets.units import to_si
from fitlab.errors import DataError, listing
from fitlab.models.equation import Array
from fitlab.quantities import role_of
from fitlab.reports.blocks import percent
from fitlab.reports.figures.canvas import (
    AS_TEXT,
    BLUE,
    GREEN,
    ORANGE,
    SKY,
    VERMILION,
    Canvas,
    dots,
    label,
    logarithmic_if_wide,
    name_axes,
)
from fitlab.reports.points import Points, Units, points_of
from fitlab.sets.evaluation.arguments import arguments_for, known_values
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.evaluation.inputs import as_input, ranged
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.loading import Reference, load

_STEPS = 200
_MOST_SOURCES = 8
_BANDS = {"prediction": ("prediction_", SKY, 0.25), "confidence": ("", BLUE, 0.35)}


def curve(
    canvas: Canvas,
    result: Curve,
    units: Mapping[str, str] | None = None,
    inputs: Mapping[str, Any] | None = None,
    published: Reference | None = None,
) -> None:
    drawing = Drawing(result, units, inputs, published)
    if drawing.points is None:
        return drawing.values(canvas.grid(1)[0])
    upper, *lower = canvas.panels(2, 1, (5.2, 5.2), sharex=True, height_ratios=(5, 3))
    drawing.values(upper)
    for ax in lower:
        drawing.deviations(ax)
        upper.set_xlabel("")
    return None


def deviation(points: Points, units: Units, calculated: Array, measured: Array) -> Array:
    """Calculated less measured: the sign that the statistics have."""
    if not points.in_percent:
        return units.convert(f"u_{points.result.model.predicts}", calculated - measured)
    usable = measured * points.measured[0] > 0
    return 100 * (calculated / np.where(usable, measured, np.nan) - 1)


def deviation_title(points: Points, units: Units) -> str:
    unit = units.of(points.result.model.predicts)
    if points.in_percent:
        return "100 (calc. − meas.) / meas."
    return f"calc. − meas., {unit}" if unit else "calc. − meas."


class Drawing:
    """A result along its one varying input; vapor pressure as ln P against 1/T."""

    def __init__(
        self,
        result: Curve,
        units: Mapping[str, str] | None = None,
        inputs: Mapping[str, Any] | None = None,
        published: Reference | None = None,
    ) -> None:
        self.result, self.quantity = result, result.model.predicts
        self.points = points_of(result)
        self.units = Units(self.points, units)
        self.along, self.at = _grid(result, self.points, inputs or {})
        self.arrhenius = (self.quantity, self.along) == ("P", "T")
        self.grid, self.line = self.at[self.along], result.predict(**self.at)
        self.other = published if isinstance(published, Curve | None) else load(published)

    def x(self, values: Array) -> Array:
        return 1000 / values if self.arrhenius else self.units.convert(self.along, values)

    def y(self, values: Array) -> Array:
        shown = self.units.convert(self.quantity, values)
        return np.log(np.where(shown > 0, shown, np.nan)) if self.arrhenius else shown

    def values(self, ax: Axes) -> None:
        self._layers(ax, self.y, self.points and self.y(self.points.measured))
        ax.plot(
            self.x(self.grid), self.y(self.line["value"]), color=BLUE, linewidth=1.2,
            label=label(self.result.model.name),
        )  # fmt: skip
        if self.other:
            values = _alongside(self.result, self.other, self.at)
            if np.isnan(values).all():
                raise DataError(f"The range of {self.other.name} lies elsewhere. Choose another.")
            name = label(self.other.name)
            ax.plot(self.x(self.grid), self.y(values), "--", color=VERMILION, label=name)
        if not self.arrhenius:
            return name_axes(ax, None, self.units.title(self.quantity))
        self._temperatures(ax)
        return name_axes(ax, None, f"ln({self.units.symbol('P')})")

    def deviations(self, ax: Axes) -> None:
        points = self.points
        assert points

        def of(measured: Array) -> Array:
            return deviation(points, self.units, self.line["value"], measured)

        own = deviation(points, self.units, points.calculated, points.measured)
        self._layers(ax, of, own)
        ax.axhline(0, color=BLUE, linewidth=1.2)
        x, reach = self.x(points.inputs[self.along]), [own]
        if points.uncertainty is not None and len(own) <= 300:
            ends = [points.measured + side * points.uncertainty for side in (-1, 1)]
            low, high = (deviation(points, self.units, points.calculated, end) for end in ends)
            ax.vlines(x, low, high, "black", linewidth=0.6, label="stated standard uncertainty")
        if self.other:
            values = _alongside(self.result, self.other, points.inputs)
            reach.append(deviation(points, self.units, values, points.measured))
            dots(ax, x, reach[-1], marker="x", color=VERMILION, label="its deviations")
        if spread_of(self.result):  # a band may flare without limit where the curve nears zero
            reach.append(1.3 * np.median(np.nan_to_num(np.abs(of(self.line["prediction_low"])))))
        if most := max(np.max(np.nan_to_num(np.abs(part))) for part in reach):
            ax.set_ylim(-1.2 * most, 1.2 * most)
        name_axes(ax, None, deviation_title(points, self.units))
        ax.yaxis.label.set_fontsize("small")

    def _layers(self, ax: Axes, height: Any, measured: Any) -> None:
        """What both panels hold; `height` places values of the quantity along the grid."""
        x = self.x(self.grid)
        if self.points:
            at, sources = self.x(self.points.inputs[self.along]), self.points.groups("source")
            if not 1 < len(sources) <= _MOST_SOURCES:
                sources = {"data": np.arange(len(at))}
            styles = zip("os^Dv<>p", cycle(("black", VERMILION, GREEN, ORANGE)), strict=False)
            for (name, rows), (marker, color) in zip(sources.items(), styles, strict=False):
                dots(ax, at[rows], measured[rows], marker=marker, color=color, label=label(name))
        spread = spread_of(self.result)
        for name, (prefix, color, alpha) in _BANDS.items() if spread else ():
            assert spread
            low, high = (height(self.line[prefix + end]) for end in ("low", "high"))
            title = f"{percent(spread.level)} {name} band"
            ax.fill_between(x, low, high, color=color, alpha=alpha, linewidth=0, label=title)
        logarithmic_if_wide(ax.xaxis, x if self.along == "P" else x[:0])
        name_axes(ax, "1000 K / T" if self.arrhenius else self.units.title(self.along), None)

    def _temperatures(self, ax: Axes) -> None:
        """Round temperatures in the user's unit along the top."""
        low, high = self.units.convert("T", self.grid[[0, -1]])
        ticks = np.asarray(MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(low, high))
        ticks = ticks[(ticks >= low - 1e-6) & (ticks <= high + 1e-6)]
        places = 1000 / to_si(ticks, self.units.of("T"), "T")
        kept: list[int] = []
        for i, place in enumerate(places):  # the hot end is crowded on this scale
            if not kept or places[kept[-1]] - place > 0.09 * np.ptp(1000 / self.grid):
                kept.append(i)
        top = ax.secondary_xaxis("top")
        top.set_xticks(places[kept], [f"{tick:.8g}".replace("-", "−") for tick in ticks[kept]])
        top.set_xlabel(self.units.title("T"), **AS_TEXT)
        top.tick_params(direction="in")


def _grid(result: Curve, points: Points | None, given: Mapping[str, Any]) -> tuple[str, dict]:
    """The input to draw along, and all inputs with that one as an even grid."""
    at: dict[str, Any] = {name: result.range.get(name) for name in result.inputs}
    if points:
        if len(points.varying) != 1 or role_of(points.varying[0]) == "text":
            raise DataError(
                f"The rows of {result.name} vary in {listing(points.varying) or 'nothing'}, so no "
                "single curve passes through them. Use kind='parity'."
            )
        if held := [name for name in given if name not in points.varying]:
            raise DataError(f"The rows of {result.name} set {listing(held)}. Leave that out.")
        at = {n: (at[n] or x) if n in points.varying else x[0] for n, x in points.inputs.items()}
    at |= {name: as_input(name, value) for name, value in given.items()}
    Tc = at.get("Tc", result.constants.get("Tc", {}).get("value"))
    if at.get("T", 0) is None and "Tr" in result.range and Tc is not None and not np.ndim(Tc):
        at["T"] = np.multiply(result.range["Tr"], Tc)
    spans = [name for name, value in at.items() if np.ndim(value) and np.ptp(value)]
    if len(spans) != 1 or any(value is None for value in at.values()):
        raise DataError(
            f"{result.name} takes {listing(result.inputs) or 'no input'}. For a curve, give "
            "inputs={…} with (low, high) for one of them and a value for each other, in SI."
        )
    low, high = np.min(at[spans[0]]), np.max(at[spans[0]])
    at = {name: np.ravel(value)[0] for name, value in at.items()}
    at[spans[0]] = (np.geomspace if spans == ["P"] else np.linspace)(low, high, _STEPS)
    return spans[0], at


def _alongside(result: Curve, other: Curve, at: Mapping[str, Any]) -> Array:
    """Another set's values at the same inputs; NaN beyond its range."""
    if other.model.predicts != result.model.predicts:
        raise DataError(
            f"{other.name} predicts {other.model.predicts}, and {result.name} "
            f"{result.model.predicts}. Choose a set of the same quantity."
        )
    known = known_values(result)
    given = {name: value for name, value in (known | dict(at)).items() if name in other.inputs}
    arguments = arguments_for(other, given, warn=False)
    inside = np.ones(max(map(np.size, at.values())), dtype=bool)
    for name, (low, high) in other.range.items():
        inside &= (low <= ranged(name, arguments)) & (ranged(name, arguments) <= high)
    values = np.full(len(inside), np.nan)
    if inside.any():
        values[inside] = other(**{n: v[inside] if np.ndim(v) else v for n, v in given.items()})
    return values
