"""Reads one sheet of an xlsx workbook into rows of cells."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from fitlab.datasets.formats.decoding import MOST_BYTES
from fitlab.datasets.request import Request
from fitlab.datasets.table.layout import (
    MOST_COLUMNS,
    SAMPLE_ROWS,
    Row,
    Table,
    header_among,
    shape_of,
    tabulate,
    uncalculated_error,
)
from fitlab.errors import DataError, listing

_EXCEL_ROWS = 1_048_576
_FORMULA = re.compile(
    rb'<c r="([A-Z]{1,3})(\d+)"([^<>]*)>\s*<f\b(?:[^<>]*/>|[^<>]*>[^<]*</f>)\s*(?:<v>([^<]*))?'
)


def workbook_table(content: bytes, name: str, request: Request) -> Table:
    """The table on the sheet asked for, or on the only sheet that has one."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > MOST_BYTES:
            raise DataError(
                f"{name} unpacks to {unpacked // 10**6} MB, past the limit of "
                f"{MOST_BYTES // 10**6} MB. Save the sheet as CSV."
            )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(
                io.BytesIO(content), read_only=True, data_only=True, keep_links=False
            )
            return _table(book.worksheets, name, request)
    except DataError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each have their own
        raise DataError(
            f"{name} is damaged or is not an xlsx workbook ({error}). Save it as xlsx or CSV."
        ) from error


def _table(sheets: list[Any], name: str, request: Request) -> Table:
    found = {}
    for sheet in _candidates(sheets, name, request.sheet):
        sheet.reset_dimensions()  # some programs state them wrongly
        sample = list(islice(_rows(sheet), SAMPLE_ROWS))
        if shape := shape_of(sample):
            above = [row for row in sample if row[0] < shape.first_line]
            found[sheet] = header_among(above, shape, request.own_names), shape
    understood = [sheet for sheet, (header, _) in found.items() if header and header.merit]
    tables = understood or list(found)
    for sheet in () if tables else _candidates(sheets, name, request.sheet):
        if formulas := _uncalculated(sheet):
            raise uncalculated_error(name, sorted({n for ns in formulas.values() for n in ns}))
    if not tables:
        raise DataError(
            f"{name} has no rows of numbers{' on that sheet' * (request.sheet is not None)}. "
            "fitlab reads a table with one measurement a row."
        )
    if len(tables) > 1:
        raise DataError(
            f"{name} has tables on the sheets {listing(repr(sheet.title) for sheet in tables)}. "
            f'Choose one with --sheet "{tables[0].title}" (sheet="{tables[0].title}").'
        )
    sheet = tables[0]
    header, shape = found[sheet]
    # Cells cannot slip sideways in a sheet, so those beyond the headings are only jottings.
    width = len(header.headings) if header else MOST_COLUMNS
    table = tabulate(name, header, shape, ((n, cells[:width]) for n, cells in _rows(sheet)))
    for column, lines in _uncalculated(sheet).items():
        if below := [line for line in lines if line > (header.last_line if header else 0)]:
            table.uncalculated[column] = below
    if len(sheets) > 1:
        table.notes.append(f"Read the sheet {sheet.title!r}; --sheet chooses another.")
    return table


def _candidates(sheets: list[Any], name: str, wanted: str | int | None) -> list[Any]:
    if wanted is None:
        return [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    text = str(wanted).strip().casefold()
    named = [s for s in sheets if isinstance(wanted, str) and s.title.strip().casefold() == text]
    if chosen := named or [sheet for n, sheet in enumerate(sheets, 1) if str(n) == text]:
        return chosen
    titles = listing(repr(sheet.title) for sheet in sheets)
    raise DataError(f"{name} has no sheet {wanted!r}. Give --sheet one of {titles}, or its number.")


def _uncalculated(sheet: Any) -> dict[int, list[int]]:
    """By column, the lines of formulas that a program wrote and no spreadsheet has calculated."""
    from openpyxl.utils import column_index_from_string

    # openpyxl gives either values or formulas; a second pass with it would double the time.
    with sheet._get_source() as source:  # noqa: SLF001 (openpyxl has no public way)
        xml = source.read()
    # Some programs store 0 as the value of every formula.
    all_zero = all(match[4] == b"0" for match in _FORMULA.finditer(xml))
    zeros = all_zero and sheet.parent.calculation and sheet.parent.calculation.fullCalcOnLoad
    found: dict[int, list[int]] = {}
    for match in _FORMULA.finditer(xml):
        if zeros or not (match[4] or b't="str"' in match[3]):
            column = column_index_from_string(match[1].decode()) - 1
            found.setdefault(column, []).append(int(match[2]))
    return found


def _rows(sheet: Any) -> Iterator[Row]:
    for line, row in enumerate(islice(sheet.iter_rows(), _EXCEL_ROWS), 1):
        cells = [_text(cell) for cell in row[: MOST_COLUMNS + 1]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield line, cells


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{100 * value:.15e}%"
    # A fourth decimal shows that the point in 1.234 does not group thousands.
    return f"{value}0" if re.fullmatch(r"-?\d+\.\d{3}", str(value)) else str(value)
