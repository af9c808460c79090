"""The looks of the sheets in an OpenDocument workbook, which python-calamine does not give."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from fitlab.datasets.formats.sheets import Area, Cell, Looks, raised
from fitlab.datasets.table.layout import MOST_CELLS
from fitlab.errors import DataError

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}"
    for part in ("office", "style", "table", "text")
)
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")  # #DIV/0!
_ABOVE_THE_LINE = re.compile(r"super|[1-9]")  # "super 58%", "33% 58%"
_MOST_COLUMNS = 16_384


def ods_looks(archive: ZipFile, name: str) -> dict[str, Looks]:
    """By the sheet's title."""
    from defusedxml.ElementTree import iterparse

    found: dict[str, Looks] = {}
    superscripts: set[str | None] = set()
    struck: set[str | None] = set()
    looks, line, column, widest = Looks(), 1, 0, 0
    with archive.open("content.xml") as xml:
        for _, element in iterparse(xml):
            hidden = element.get(f"{_TABLE}visibility") in ("collapse", "filter")
            if element.tag == f"{_STYLE}style":
                positions = (part.get(f"{_STYLE}text-position", "") for part in element)
                if any(map(_ABOVE_THE_LINE.match, positions)):
                    superscripts.add(element.get(f"{_STYLE}name"))
                if any(
                    p.get(f"{_STYLE}text-line-through-style", "none") != "none" for p in element
                ):
                    struck.add(element.get(f"{_STYLE}name"))
            elif element.tag == f"{_TABLE}table-column":
                end = min(column + _number(element, "columns-repeated"), _MOST_COLUMNS)
                looks.hidden_columns.update(range(column, end) if hidden else ())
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
                    looks.hidden_lines.update(lines if hidden else ())
                    _note(looks, cell, lines, columns, superscripts)
                    if cell.get(f"{_TABLE}style-name") in struck:
                        looks.struck.update(Cell(n, i) for n in lines for i in columns)
                line = lines.stop
                element.clear()
            elif element.tag == f"{_TABLE}table":
                found[element.get(f"{_TABLE}name")] = looks
                looks, line, column, widest = Looks(), 1, 0, 0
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
    looks: Looks, cell: Element, lines: range, columns: range, superscripts: set[str | None]
) -> None:
    kind, places = cell.get(f"{_OFFICE}value-type"), (Cell(n, i) for n in lines for i in columns)
    first = Cell(lines[0], columns[0])
    height, width = _number(cell, "rows-spanned"), _number(cell, "columns-spanned")
    if height * width > 1:
        looks.merged.append(Area(first, Cell(first.line + height - 1, first.column + width - 1)))
    paragraphs = cell.findall(f"{_TEXT}p")
    text = "\n".join(_text(paragraph, superscripts) for paragraph in paragraphs)
    if kind == "percentage":
        looks.percentages.update(places)
    elif (kind == "string" and text) or _ERROR.fullmatch(text):
        looks.texts.update(dict.fromkeys(places, text))
    elif cell.get(f"{_TABLE}formula") and not (kind or paragraphs):
        looks.uncalculated.setdefault(first.column, []).extend(lines)


def _text(element: Element, superscripts: set[str | None]) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    inner = (_text(part, superscripts) + (part.tail or "") for part in element)
    text = (element.text or "") + "".join(inner)
    return raised(text) if element.get(f"{_TEXT}style-name") in superscripts else text
