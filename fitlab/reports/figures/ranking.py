"""The methods of a comparison, best first."""

from typing import Any

import numpy as np

from fitlab.errors import DataError
from fitlab.reports.figures.canvas import (
    BLUE,
    VERMILION,
    Canvas,
    logarithmic_if_wide,
    name_axes,
    name_rows,
)

_MOST_METHODS = 40
# The table's kind and column, and how they are drawn.
_MARKS: dict[tuple[str, str], dict[str, Any]] = {
    ("fitted", "aad_percent"): {"label": "fitted", "marker": "o", "color": BLUE, "ms": 4},
    ("fitted", "cv_aad_percent"): {
        "label": "cross-validated",
        "marker": "o",
        "color": BLUE,
        "mfc": "none",
        "ms": 8,
    },
    ("published", "aad_percent"): {
        "label": "published",
        "marker": "s",
        "color": VERMILION,
        "ms": 5,
    },
}


def ranking(canvas: Canvas, comparison: Any) -> None:
    whole = getattr(comparison, "table", None)
    if whole is None or "kind" not in whole:
        raise DataError(f"A {type(comparison).__name__} has no figure. Plot a fit or a set.")
    table = whole.head(_MOST_METHODS)
    (ax,) = canvas.panels(1, 1, (6.4, 1.0 + 0.21 * max(len(table), 4)))
    drawn = []
    for (kind, column), style in _MARKS.items():
        values = table[column].to_numpy(dtype=float)
        rows = np.flatnonzero((table["kind"] == kind) & np.isfinite(values))
        if len(rows):
            ax.plot(values[rows], rows, linestyle="none", **style)
            drawn += values[rows].tolist()
    if not logarithmic_if_wide(ax.xaxis, np.array(drawn)):
        ax.set_xlim(0, 1.05 * max(drawn, default=0) or 1)
    name_rows(ax, list(table.index))
    cut = f"\nthe best {len(table)} of {len(whole)} methods" * (len(table) < len(whole))
    name_axes(ax, f"Average absolute deviation in {comparison.quantity}, %{cut}", None)
