"""Draws measured points so that their sources can be told apart."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes

from fitlab.models.equation import Array
from fitlab.reports.figures.canvas import GREEN, GREY, ORANGE, VERMILION, dots, label
from fitlab.reports.points import Points

_PURPLE = "#CC79A7"
# Ten shapes in five colours, so that neither has to tell two sources apart alone.
_STYLES = list(zip("os^Dv<>phP", 2 * ("black", VERMILION, GREEN, ORANGE, _PURPLE), strict=True))
_NAME_LENGTH = 32


class Markers:
    """One style a source, the same in every panel. Beyond ten, the smallest sources share one."""

    def __init__(self, panels: Iterable[Points], columns: tuple[str, ...]) -> None:
        self.columns, sizes = columns, dict[str, int]()
        for points in panels:
            for name, rows in points.groups(*columns).items():
                sizes[name] = sizes.get(name, 0) + len(rows)
        room = len(_STYLES) - (len(sizes) > len(_STYLES))
        largest = sorted(sizes, key=lambda name: -sizes[name])[:room] if len(sizes) > 1 else []
        self.styles = dict(zip((name for name in sizes if name in largest), _STYLES, strict=False))
        self.others = len(sizes) - len(self.styles)

    def draw(self, ax: Axes, points: Points, x: Array, y: Array) -> None:
        if not self.styles:
            return dots(ax, x, y, label="data")
        groups, rest = points.groups(*self.columns), np.ones(len(x), dtype=bool)
        for name, (marker, color) in self.styles.items():
            if (rows := groups.get(name)) is not None:
                rest[rows] = False
                title = label(name, _NAME_LENGTH)
                dots(ax, x[rows], y[rows], marker=marker, color=color, label=title)
        if rest.any():
            style = {"marker": ".", "markerfacecolor": GREY, "zorder": 2.5}
            dots(ax, x[rest], y[rest], color=GREY, label=f"{self.others} other sources", **style)
        return None


def crosses(ax: Axes, x: Array, y: Array) -> None:
    dots(ax, x, y, marker="x", color=GREY, markersize=5, markeredgewidth=0.9, label="left out")
