"""The sheets of an xlsx workbook. openpyxl gives the values, and the XML the cell formats."""

import html
import io
import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from typing import Any
from zipfile import ZipFile

from fitlab.datasets.formats.sheets import (
    Area,
    Cell,
    CellFormats,
    Sheet,
    cell_text,
    filled_rows,
    is_percentage,
    raised,
    struck_through,
)
from fitlab.datasets.table.layout import Row

_EXCEL_ROWS, _EXCEL_COLUMNS = 1_048_576, 16_384
_OPEN = rb"<(?:\w+:)?"  # some programs write <x:row> for <row>
# <c r="B2"><f>A2*2</f><v>8</v>
_FORMULA = re.compile(
    rb'<c r="(?P<cell>[A-Z]{1,3}\d+)"(?P<kind>[^<>]*)>\s*<f\b(?:[^<>]*/>|[^<>]*>[^<]*</f>)'
    rb"\s*(?:<v>(?P<value>[^<]*))?"
)
_ROW_OR_COLUMN = re.compile(_OPEN + rb"(row|col)((?:\s[^<>]*)?)>")  # <col min="2" max="3" …>
_HIDDEN = re.compile(rb"""\s(?:hidden=["'](?:1|true)|(?:ht|width)=["']0(?:\.0*)?)["']""")
_MERGED = re.compile(_OPEN + rb"""mergeCell\s+ref=["'](\w+):(\w+)""")  # <mergeCell ref="A2:A3"/>
# <vertAlign val="superscript"/><sz val="11"/></rPr><t>3</t>
_UP_TO_TEXT = rb"[^<>]*>(?:\s*<[^<>]*>){0,30}?\s*" + _OPEN + rb"t(?:\s[^<>]*)?(?<!/)>)([^<]*)"
_SUPERSCRIPT = re.compile(rb"""(vertAlign\s+val=["']superscript["']""" + _UP_TO_TEXT)
_STRIKE = re.compile(_OPEN + rb"""strike\b(?!\s+val=["'](?:0|false))""")  # <strike/>, in a font
_STRUCK_PART = re.compile(b"(" + _STRIKE.pattern + _UP_TO_TEXT)
# Strict Open XML differs from the usual kind in its namespaces.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_TO_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")


def xlsx_sheets(archive: ZipFile, content: bytes) -> list[Sheet]:
    import openpyxl

    book = openpyxl.load_workbook(
        _as_shown(archive, content), read_only=True, data_only=True, keep_links=False
    )

    def holds(part: str, pattern: re.Pattern[bytes]) -> bool:
        return any(pattern.search(archive.read(n)) for n in archive.namelist() if n.endswith(part))

    stale, strikes = holds("workbook.xml", _TO_RECALCULATE), holds("styles.xml", _STRIKE)
    return [
        Sheet(
            sheet.title,
            sheet.sheet_state == "visible",
            partial(_rows, sheet),
            cache(partial(_cell_formats, sheet, stale, strikes)),
        )
        for sheet in book.worksheets
    ]


def _as_shown(archive: ZipFile, content: bytes) -> io.BytesIO:
    """The workbook with raised and struck text written out, as openpyxl would read 10² as 102."""

    def written_out(style: Callable[[str], str], run: re.Match[bytes]) -> bytes:
        return run[1] + html.escape(style(html.unescape(run[2].decode()))).encode()

    texts = [name for name in archive.namelist() if re.search(r"(?i)(strings|sheet).*\.xml$", name)]
    marked = {name for name in texts if re.search(b"superscript|strike", archive.read(name))}
    strict = any(_STRICT.search(archive.read(n)) for n in archive.namelist() if n.endswith(".rels"))
    if not (marked or strict):
        return io.BytesIO(content)
    rewritten = io.BytesIO()
    with ZipFile(rewritten, "w") as copy:
        for name in archive.namelist():
            part = archive.read(name)
            if name in marked:
                part = _SUPERSCRIPT.sub(partial(written_out, raised), part)
                part = _STRUCK_PART.sub(partial(written_out, struck_through), part)
            if strict:
                part = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", part)
                part = part.replace(b' conformance="strict"', b"")
            copy.writestr(name, part)
    return rewritten


def _rows(sheet: Any) -> Iterator[Row]:
    def text(cell: Any) -> str:
        if cell.value is None:
            return ""
        return cell_text(cell.value, is_percentage(cell.number_format or ""))

    sheet.reset_dimensions()  # some programs state them wrongly
    return filled_rows(list(map(text, row)) for row in islice(sheet.iter_rows(), _EXCEL_ROWS))


def _cell_formats(sheet: Any, stale: bool, strikes: bool) -> CellFormats:
    """stale: the workbook asks to be calculated when opened. strikes: a font is struck through."""
    # openpyxl tells these only of a sheet that it has loaded whole, and gives no formula's value.
    with sheet._get_source() as source:  # noqa: SLF001 (openpyxl has no public way)
        xml = source.read()
    cell_formats = CellFormats(
        merged=[Area(_cell(first), _cell(last)) for first, last in _MERGED.findall(xml)]
    )
    line = 0
    for tag, attributes in _ROW_OR_COLUMN.findall(xml) if _HIDDEN.search(xml) else ():
        numbers = {k: int(v) for k, v in re.findall(rb"""\s(r|min|max)=["'](\d+)""", attributes)}
        if tag == b"row":
            line = numbers.get(b"r", line + 1)
            if _HIDDEN.search(attributes):
                cell_formats.hidden_lines.add(line)
        elif _HIDDEN.search(attributes):
            cell_formats.hidden_columns.update(
                range(_EXCEL_COLUMNS)[numbers[b"min"] - 1 : numbers[b"max"]]
            )
    if strikes:
        cells = (cell for row in islice(sheet.iter_rows(), _EXCEL_ROWS) for cell in row)
        cell_formats.struck = {Cell(c.row, c.column - 1) for c in cells if c.font and c.font.strike}
    # Some programs store 0 as the value of every formula.
    zeros = stale and all(formula["value"] == b"0" for formula in _FORMULA.finditer(xml))
    for formula in _FORMULA.finditer(xml):
        if zeros or not (formula["value"] or b't="str"' in formula["kind"]):
            cell = _cell(formula["cell"])
            cell_formats.uncalculated.setdefault(cell.column, []).append(cell.line)
    return cell_formats


def _cell(reference: bytes) -> Cell:
    from openpyxl.utils import coordinate_to_tuple

    line, column = coordinate_to_tuple(reference.decode())
    return Cell(line, column - 1)
