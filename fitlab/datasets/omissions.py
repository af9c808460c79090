"""Counts the rows of the input that are not fitted, each under its reason."""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

import pandas as pd

# A reason completes a count, as in "2 of another compound".
OTHER_COMPOUND = "of another compound"
OTHER_PHASE = "of another phase"
NO_NUMBER = "without a number"
IMPOSSIBLE = "with an impossible value"
COMPRESSED = "above ambient pressure"


class Omission(NamedTuple):
    """Rows that were left out for one reason, with whichever of their cells are known.

    quantity: the property of an article's points, which count only in a fit of that property.
    """

    reason: str
    rows: pd.DataFrame
    quantity: str = ""


def tally(omissions: Iterable[Omission], quantities: Collection[str | None]) -> dict[str, int]:
    """The number of rows by reason, the largest first, for a fit of these quantities."""
    counts = Counter[str]()
    for one in omissions:
        if not one.quantity or one.quantity in quantities:
            counts[one.reason] += len(one.rows)
    return dict((+counts).most_common())


def of_group(omissions: Iterable[Omission], by: str, key: Any) -> tuple[Omission, ...]:
    """The omissions less the rows that are known to belong to another group."""
    return tuple(
        one._replace(rows=one.rows[one.rows[by].isna() | one.rows[by].isin([key])])
        if by in one.rows
        else one
        for one in omissions
    )
