"""The cell formats of an OpenDocument workbook, which python-calamine does not give."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from fitlab.datasets.formats.sheets import Area, Cell, CellFormats, raised, struck_through
from fitlab.datasets.table.cells import STROKE
from fitlab.datasets.table.layout import MOST_CELLS
from fitlab.errors import DataError

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}"
    for part in ("office", "style", "table", "text")
)
_DEFAULT_STYLE = f"{_TABLE}default-cell-style-name"
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")  # #DIV/0!
_ABOVE_THE_LINE = re.compile(r"super|[1-9]")  # "super 58%", "33% 58%"
_MOST_COLUMNS = 16_384


@dataclass
class _Styles:
    """By name, the styles that raise text, what each says of striking it, and each one's parent."""

    superscripts: set[str | None] = field(default_factory=set)
    strikes: dict[str | None, bool] = field(default_factory=dict)
    parents: dict[str | None, str | None] = field(default_factory=dict)

    def add(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name")
        self.parents[name] = style.get(f"{_STYLE}parent-style-name")
        self.strikes.pop(name, None)
        for part in style:
            if _ABOVE_THE_LINE.match(part.get(f"{_STYLE}text-position", "")):
                self.superscripts.add(name)
            if line := part.get(f"{_STYLE}text-line-through-style"):
                self.strikes[name] = line != "none"

    def is_struck(self, name: str | None) -> bool:
        for _ in self.parents:  # a damaged file's styles may be each other's parents
            if name is None or name in self.strikes:
                break
            name = self.parents.get(name)
        return self.strikes.get(name, False)


def ods_cell_formats(archive: ZipFile, name: str) -> dict[str, CellFormats]:
    """By the sheet's title."""
    from defusedxml.ElementTree import iterparse

    found: dict[str, CellFormats] = {}
    styles, column_styles = _Styles(), dict[int, str | None]()
    if "styles.xml" in archive.namelist():
        with archive.open("styles.xml") as xml:
            for _, element in iterparse(xml):
                if (
                    element.tag == f"{_STYLE}style"
                    and element.get(f"{_STYLE}family") == "table-cell"
                ):
                    styles.add(element)
    cell_formats, line, column, widest = CellFormats(), 1, 0, 0
    with archive.open("content.xml") as xml:
        for _, element in iterparse(xml):
            hidden = element.get(f"{_TABLE}visibility") in ("collapse", "filter")
            if element.tag == f"{_STYLE}style":
                styles.add(element)
            elif element.tag == f"{_TABLE}table-column":
                end = min(column + _number(element, "columns-repeated"), _MOST_COLUMNS)
                cell_formats.hidden_columns.update(range(column, end) if hidden else ())
                column_styles |= dict.fromkeys(range(column, end), element.get(_DEFAULT_STYLE))
                column = end
            elif element.tag == f"{_TABLE}table-row":
                lines = range(line, line + _number(element, "rows-repeated"))
                for columns, cell in _filled_cells(element):
                    # A few bytes can repeat a cell until the memory is full.
                    if lines[-1] * (widest := max(widest, columns.stop)) > MOST_CELLS:
                        raise DataError(
                            f"{name} spans more than the limit of {MOST_CELLS:,} cells. Keep only "
                            "the rows and columns to fit."
                        )
                    cell_formats.hidden_lines.update(lines if hidden else ())
                    _note(cell_formats, cell, lines, columns, styles)
                    own = cell.get(f"{_TABLE}style-name") or element.get(_DEFAULT_STYLE)
                    for i in columns:
                        if styles.is_struck(own or column_styles.get(i)):
                            cell_formats.struck.update(Cell(n, i) for n in lines)
                line = lines.stop
                element.clear()
            elif element.tag == f"{_TABLE}table":
                found[element.get(f"{_TABLE}name")] = cell_formats
                column_styles.clear()
                cell_formats, line, column, widest = CellFormats(), 1, 0, 0
    return found


def _number(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _filled_cells(row: Element) -> Iterator[tuple[range, Element]]:
    column = 0
    for cell in row:
        columns = range(column, column + _number(cell, "columns-repeated"))
        if len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula"):
            yield columns, cell
        column = columns.stop


def _note(
    cell_formats: CellFormats, cell: Element, lines: range, columns: range, styles: _Styles
) -> None:
    kind, places = cell.get(f"{_OFFICE}value-type"), (Cell(n, i) for n in lines for i in columns)
    first = Cell(lines[0], columns[0])
    height, width = _number(cell, "rows-spanned"), _number(cell, "columns-spanned")
    if height * width > 1:
        cell_formats.merged.append(
            Area(first, Cell(first.line + height - 1, first.column + width - 1))
        )
    paragraphs = cell.findall(f"{_TEXT}p")
    text = "\n".join(_text(paragraph, styles) for paragraph in paragraphs)
    if kind == "percentage":
        cell_formats.percentages.update(places)
    elif (kind == "string" and text) or _ERROR.fullmatch(text) or STROKE in text:
        cell_formats.texts.update(dict.fromkeys(places, text))
    elif cell.get(f"{_TABLE}formula") and not (kind or paragraphs):
        cell_formats.uncalculated.setdefault(first.column, []).extend(lines)


def _text(element: Element, styles: _Styles) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    inner = (_text(part, styles) + (part.tail or "") for part in element)
    text = (element.text or "") + "".join(inner)
    if styles.is_struck(style := element.get(f"{_TEXT}style-name")):
        return struck_through(text)
    return raised(text) if style in styles.superscripts else text
