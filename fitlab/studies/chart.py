"""The figure that sums up a thesis: a row for each case, and a mark for each method."""

from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from fitlab.errors import DataError, listing
from fitlab.reports.figures.canvas import (
    BLUE,
    GREY,
    SKY,
    VERMILION,
    Canvas,
    logarithmic_if_wide,
    name_axes,
    name_rows,
)

# Every chart gives the thesis, our fit and a third method the same marks.
Style = dict[str, Any]
_THESIS: Style = {"marker": "x", "color": VERMILION, "ms": 6, "mew": 1.5, "zorder": 4}
_OURS: Style = {"marker": "o", "color": BLUE, "ms": 4.5, "zorder": 3}
_OTHERS: tuple[Style, ...] = (
    {"marker": "s", "color": GREY, "mfc": "none", "ms": 6},
    {"marker": "^", "color": "black", "mfc": "none", "ms": 6},
)
_WIDTH, _ROW, _MARGINS = 5.0, 0.16, 1.2  # inches; narrow enough to be read on a phone


def chart(
    values: pd.DataFrame,
    axis: str,
    *,
    thesis: str,
    ours: str | None = None,
    intervals: pd.DataFrame | None = None,
) -> Figure:
    """thesis, ours: which columns of `values` those are. intervals: a low and a high limit."""
    if missing := [name for name in (thesis, ours) if name is not None and name not in values]:
        raise DataError(f"The chart has no column {listing(missing)}. It has {listing(values)}.")
    if len({*values} - {thesis, ours}) > len(_OTHERS):
        raise DataError(
            f"A chart shows at most {len(_OTHERS)} columns beside the printed and refitted ones. "
            "Leave some out, or make two charts."
        )
    canvas = Canvas(None)
    (ax,) = canvas.panels(1, 1, (_WIDTH, _MARGINS + _ROW * len(values)))
    styles = dict(
        zip((name for name in values if name not in (thesis, ours)), _OTHERS, strict=False)
    )
    styles |= {thesis: _THESIS, ours: _OURS}
    rows = range(len(values))
    for name, column in values.items():
        ax.plot(column, rows, linestyle="none", label=name, **styles[name])
    if intervals is not None:
        low, high = intervals.to_numpy().T
        ax.hlines(rows, low, high, SKY, linewidth=2.5, label="95 % interval")
    elif not logarithmic_if_wide(ax.xaxis, values.stack().dropna().to_numpy()):
        ax.set_xlim(left=0)
    name_rows(ax, list(values.index))
    name_axes(ax, axis, None)
    return canvas.finish()
