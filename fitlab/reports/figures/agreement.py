"""How a general correlation meets its data: parity, and deviations by compound."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from fitlab.errors import DataError
from fitlab.reports.figures.canvas import (
    BLUE,
    GREY,
    VERMILION,
    Canvas,
    dots,
    logarithmic_if_wide,
    name_axes,
    name_rows,
)
from fitlab.reports.figures.curves import Drawing, deviation, deviation_title
from fitlab.reports.figures.markers import crosses
from fitlab.reports.points import Points, Units, points_of
from fitlab.sets.evaluation.curve import Curve

_MOST_COMPOUNDS = 40


def parity(canvas: Canvas, result: Curve, units: Mapping[str, str] | None = None) -> None:
    points = _points(result)
    shown, quantity = Units(points, units), result.model.predicts
    ax, *beside = canvas.panels(1, 2, (8.8, _height(points)), width_ratios=(4, 3))
    measured, calculated = (
        shown.convert(quantity, v) for v in (points.measured, points.calculated)
    )
    both = np.concatenate([measured, calculated])
    ax.plot(*[[both.min(), both.max()]] * 2, color=GREY, linewidth=0.8)
    dots(ax, measured, calculated, color=BLUE)
    if left_out := points.left_out:
        crosses(ax, *(shown.convert(quantity, v) for v in (left_out.measured, left_out.calculated)))
    for axis in (ax.xaxis, ax.yaxis):
        logarithmic_if_wide(axis, both)
    name_axes(ax, f"Measured {shown.symbol(quantity)}", f"Calculated {shown.symbol(quantity)}")
    for other in beside:
        _by_compound(other, points, shown)


def deviations(canvas: Canvas, result: Curve, units: Mapping[str, str] | None = None) -> None:
    points = _points(result)
    if points.along_one_input:
        return Drawing(result, units).deviations(canvas.panels(1, 1, (5.6, 3.4))[0])
    (ax,) = canvas.panels(1, 1, (5.2, _height(points)))
    return _by_compound(ax, points, Units(points, units))


def _points(result: Curve) -> Points:
    if points := points_of(result):
        return points
    raise DataError(f"{result.name} holds no data points to compare with. Use kind='curve'.")


def _height(points: Points) -> float:
    return max(3.8, 0.9 + 0.15 * min(len(points.groups("compound")), _MOST_COMPOUNDS))


def _by_compound(ax: Axes, points: Points, units: Units) -> None:
    """A row a compound, so that names rather than colours tell them apart."""
    gaps = deviation(points, units, points.calculated, points.measured)
    groups, title = points.groups("compound"), deviation_title(points, units)
    if len(groups) < 2:
        quantity = points.result.model.predicts
        ax.axhline(0, color=GREY, linewidth=0.8)
        dots(ax, measured := units.convert(quantity, points.measured), gaps, color=BLUE)
        logarithmic_if_wide(ax.xaxis, measured)
        return name_axes(ax, f"Measured {units.symbol(quantity)}", title)
    if len(groups) > _MOST_COMPOUNDS:
        title += f"\nthe worst {_MOST_COMPOUNDS} of {len(groups)} compounds"
        worst = sorted(groups.items(), key=lambda item: -np.abs(gaps[item[1]]).mean())
        groups = dict(worst[:_MOST_COMPOUNDS])
    parts = [gaps[rows] for rows in groups.values()]
    places = np.arange(len(parts))
    ax.axvline(0, color=GREY, linewidth=0.8)
    dots(ax, np.concatenate(parts), places.repeat([len(part) for part in parts]), color=BLUE)
    if max(map(len, parts)) > 1:
        ax.plot(
            [part.mean() for part in parts], places, "|", color=VERMILION, markersize=8,
            markeredgewidth=1.8, zorder=4, label="mean of the compound",
        )  # fmt: skip
    name_rows(ax, list(groups))
    return name_axes(ax, title, None)
