"""What `fitlab sources` shows."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from fitlab.errors import listing
from fitlab.reports.blocks import Block, Heading, Paragraph, table

if TYPE_CHECKING:
    import pandas as pd


def series_view(series: "pd.DataFrame") -> Iterator[Block]:
    yield Heading(
        f"{listing(series['compound'].unique())}: {_counted(series['n'].sum(), 'point')} in "
        f"{len(series)} series, from {_counted(series['source'].nunique(), 'source')}"
    )
    ordered = series.sort_values(["property", "phase", "citation"], kind="stable")
    names = ("citation", "source", "property", "phase", "method", "n")
    yield table({name: row[name] for name in names} | _range(row) for row in _rows(ordered))


def compounds_view(compounds: "pd.DataFrame") -> Iterator[Block]:
    yield Heading(_counted(len(compounds), "compound"))
    names = ("compound", "sources", "series", "n")
    yield table(
        {name: row[name] for name in names} | _range(row) | {"properties": row["properties"]}
        for row in _rows(compounds)
    )
    yield Paragraph("With --compound NAME, each series of one compound is listed.", "note")


def _rows(frame: "pd.DataFrame") -> list[dict[str, Any]]:
    return frame.to_dict("records")


def _range(row: dict[str, Any]) -> dict[str, str]:
    return {"T (K)": " to ".join(dict.fromkeys(f"{row[end]:.2f}" for end in ("T_low", "T_high")))}


def _counted(n: int, noun: str) -> str:
    return f"{n:,} {noun}{'' if n == 1 else 's'}"
