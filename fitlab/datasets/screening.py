"""Finds the rows of a table that are no measurements: text, further headings, totals."""

import re
from collections.abc import Mapping

import numpy as np

from fitlab.datasets.cells import Numbers
from fitlab.datasets.headings import Heading, is_unit, squash, understand
from fitlab.datasets.layout import Table
from fitlab.datasets.units import everyday_unit
from fitlab.errors import DataError

_SUMMARY = re.compile(r"(?i)(totals?|sum|mean|average|avg|median|std\.? ?dev|sd|min|max)[.:]?")
_MOST_EXAMINED = 1000


def leave_out_text(table: Table, numbers: Mapping[int, Numbers]) -> None:
    """Rows without a number. They may be footnotes; they must not head a different table."""
    wordy = np.ones(len(table.lines), dtype=bool)
    for column in numbers.values():
        wordy &= np.isnan(column.values)
    last_data = np.flatnonzero(~wordy).max(initial=-1)
    headings = [understand(text) for text in table.headings]
    for row in np.flatnonzero(wordy)[:_MOST_EXAMINED]:
        cells, line = table.row(row), int(table.lines[row])
        for heading, cell in zip(headings, cells, strict=True):
            if row < last_data and sum(map(bool, cells)) > 1 and _contradicts(cell, heading):
                raise DataError(
                    f"{table.name}, line {line}: {cell!r} below {heading.text!r} begins another "
                    "table. Save each table as a file of its own; several can be read together."
                )
        if cells == table.headings or (
            row == 0 and all(is_unit(c) or not squash(c) for c in cells)
        ):
            table.keep[row] = False  # the headings again, their units, or a rule under them
            table.remarks.append((line, []))
        else:
            table.footnotes.append((line, [cell for cell in cells if cell]))
    amid = wordy & table.keep & (np.arange(len(wordy)) < last_data)
    if amid.any():
        text = " ".join(filter(None, table.row(int(amid.argmax()))))[:40]
        cause = f"no numbers ({text!r}); the rows before and after were read as one table"
        table.leave_out(amid, cause)
    table.leave_out(wordy, "text below the table")


def _contradicts(cell: str, heading: Heading) -> bool:
    other = understand(f"x ({cell.strip('()[]')})" if is_unit(cell) else cell)
    renamed = other.quantity and (other.quantity, other.of) != (heading.quantity, heading.of)
    rescaled = everyday_unit(other.unit) != everyday_unit(heading.unit)
    return bool(heading.quantity and (renamed or rescaled) and is_unit(other.unit))


def leave_out_totals(table: Table) -> None:
    """Last rows labelled Total or Mean, unless every row is: then they are the data."""
    totals = np.zeros(len(table.lines), dtype=bool)
    for row in np.flatnonzero(table.keep)[:-9:-1]:
        if not any(map(_SUMMARY.fullmatch, table.row(row))):
            table.leave_out(totals, "a total or average")
            return
        totals[row] = True
