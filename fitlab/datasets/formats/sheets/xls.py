"""The cell formats of an .xls workbook, which python-calamine does not give.

The file is a compound document, [MS-CFB], whose stream "Workbook" is a run of records, [MS-XLS].
"""

from collections.abc import Iterator
from itertools import pairwise
from struct import iter_unpack, unpack_from
from typing import NamedTuple

from fitlab.datasets.formats.sheets import (
    Area,
    Cell,
    CellFormats,
    is_percentage,
    raised,
    struck_through,
)

# The records that are read, under their names in [MS-XLS].
_FORMULA, _EOF, _FONT, _CONTINUE, _COL_INFO, _BOUND_SHEET = 0x06, 0x0A, 0x31, 0x3C, 0x7D, 0x85
_MUL_RK, _XF, _MERGE_CELLS, _SST, _LABEL_SST = 0xBD, 0xE0, 0xE5, 0xFC, 0xFD
_NUMBER, _BOOL_ERR, _ROW, _RK, _FORMAT, _BOF = 0x203, 0x205, 0x208, 0x27E, 0x41E, 0x809
_PERCENT_FORMATS = {9, 10}  # built in
_COLUMNS = 256
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64  # bytes


class _Font(NamedTuple):
    superscript: bool
    struck: bool


class _Style(NamedTuple):
    percentage: bool
    struck: bool


def xls_cell_formats(content: bytes) -> list[CellFormats]:
    """In the order of the sheets."""
    stream = _workbook_stream(content)
    starts, texts = [], {}
    fonts: list[_Font] = []
    styles: list[_Style] = []
    percent_formats = set(_PERCENT_FORMATS)
    for kind, pieces in _records(stream, 0):
        data = pieces[0]
        if kind == _BOUND_SHEET:
            starts.append(unpack_from("<I", data)[0])
        elif kind == _FONT:
            font = _Font(superscript=data[8] == 1, struck=bool(data[2] & 0x08))
            fonts += [font] * (2 if len(fonts) == 3 else 1)  # no font has the number 4
        elif kind == _FORMAT and is_percentage(data[3:].replace(b"\0", b"").decode("latin-1")):
            percent_formats.add(unpack_from("<H", data)[0])
        elif kind == _XF:
            font_number, number_format = unpack_from("<HH", data)
            struck = font_number < len(fonts) and fonts[font_number].struck
            styles.append(_Style(number_format in percent_formats, struck))
        elif kind == _SST and any(font.superscript or font.struck for font in fonts):
            texts = _SharedStrings(pieces).as_shown(fonts)
    return [_cell_formats(stream, start, styles, texts) for start in starts]


def _cell_formats(
    stream: bytes, start: int, styles: list[_Style], texts: dict[int, str]
) -> CellFormats:
    cell_formats = CellFormats()
    for kind, (data, *_) in _records(stream, start):
        if kind == _ROW and data[12] & 0x20:
            cell_formats.hidden_lines.add(unpack_from("<H", data)[0] + 1)
        elif kind == _COL_INFO and data[8] & 1:
            first, last = unpack_from("<HH", data)
            cell_formats.hidden_columns.update(range(first, min(last + 1, _COLUMNS)))
        elif kind == _MERGE_CELLS:
            for top, bottom, left, right in iter_unpack("<4H", data[2:]):
                cell_formats.merged.append(Area(Cell(top + 1, left), Cell(bottom + 1, right)))
        elif kind in (_NUMBER, _RK, _MUL_RK, _FORMULA, _BOOL_ERR, _LABEL_SST):
            row, column, style = unpack_from("<3H", data)
            run = [s for (s,) in iter_unpack("<H4x", data[4:-2])] if kind == _MUL_RK else [style]
            own = {
                Cell(row + 1, i): styles[s] for i, s in enumerate(run, column) if s < len(styles)
            }
            cell_formats.percentages.update(cell for cell in own if own[cell].percentage)
            cell_formats.struck.update(cell for cell in own if own[cell].struck)
            failed = kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff"
            if failed or (kind == _BOOL_ERR and data[7]):
                cell_formats.texts[Cell(row + 1, column)] = "#ERROR!"
            elif kind == _LABEL_SST and (text := texts.get(unpack_from("<I", data, 6)[0])):
                cell_formats.texts[Cell(row + 1, column)] = text
    return cell_formats


def _records(stream: bytes, place: int) -> Iterator[tuple[int, list[bytes]]]:
    """Each record of one sheet with its continuations, less those of any chart in it."""
    kind, pieces, depth = 0, list[bytes](), 0
    while place + 4 <= len(stream):
        following, size = unpack_from("<HH", stream, place)
        if following != _CONTINUE:
            if depth == 1:
                yield kind, pieces
            depth += (following == _BOF) - (following == _EOF)
            if depth <= 0:
                return
            kind, pieces = following, []
        pieces.append(stream[place + 4 : place + 4 + size])
        place += 4 + size


class _SharedStrings:
    """The table of all texts. One that runs on into the next record states its width again."""

    def __init__(self, pieces: list[bytes]) -> None:
        self.pieces, self.piece, self.place = iter(pieces[1:]), pieces[0], 0

    def as_shown(self, known: list[_Font]) -> dict[int, str]:
        """By index, the texts with a raised or struck part."""
        found = {}
        for index in range(self._number(8) >> 32):
            length, flags = self._number(2), self._number(1)
            run_count = self._number(2) if flags & 0x08 else 0
            phonetic_size = self._number(4) if flags & 0x04 else 0
            text = self._characters(length, wide=flags & 1)
            fonts = {self._number(2): self._number(2) for _ in range(run_count)}  # by start
            self._bytes(phonetic_size)
            styles = {
                start: struck_through if known[font].struck else raised
                for start, font in fonts.items()
                if font < len(known) and (known[font].struck or known[font].superscript)
            }
            if styles:
                runs = pairwise(sorted({0, *fonts, length}))
                found[index] = "".join(styles.get(a, str)(text[a:b]) for a, b in runs)
        return found

    def _bytes(self, size: int) -> bytes:
        data = b""
        while len(data) < size:
            if self.place == len(self.piece):
                self.piece, self.place = next(self.pieces), 0
            part = self.piece[self.place : self.place + size - len(data)]
            data, self.place = data + part, self.place + len(part)
        return data

    def _number(self, size: int) -> int:
        return int.from_bytes(self._bytes(size), "little")

    def _characters(self, length: int, wide: int) -> str:
        codes: list[int] = []
        while len(codes) < length:
            if self.place == len(self.piece):
                wide = self._number(1) & 1
            codes.append(self._number(2 if wide else 1))
        return "".join("\ufffd" if 0xD800 <= code < 0xE000 else chr(code) for code in codes)


def _workbook_stream(content: bytes) -> bytes:
    size = 1 << unpack_from("<H", content, 30)[0]
    table_count, directory_start = unpack_from("<II", content, 44)
    small_table_start, _, more_start, more_count = unpack_from("<4I", content, 60)
    sectors = [content[i : i + size] for i in range(size, len(content), size)]
    # The sectors of the table of successors are listed in the header, and then in further sectors.
    listed = _numbers(content[76:512])
    for _ in range(min(more_count, len(sectors))):
        *more, more_start = _numbers(sectors[more_start])
        listed += more
    successors = _numbers(b"".join(sectors[i] for i in listed[: min(table_count, len(sectors))]))
    directory = _chain(sectors, successors, directory_start)
    entries = {
        name.decode("utf-16-le", "replace").partition("\0")[0].lower(): (start, length)
        for name, start, length in reversed(list(iter_unpack("<64s52xII4x", directory)))
    }
    start, length = entries.get("workbook") or entries["book"]
    if length < _SMALL_STREAM:  # it lies in small sectors, within the stream of the first entry
        whole = _chain(sectors, successors, unpack_from("<I", directory, 116)[0])
        successors = _numbers(_chain(sectors, successors, small_table_start))
        sectors = [whole[i : i + _SMALL_SECTOR] for i in range(0, len(whole), _SMALL_SECTOR)]
    return _chain(sectors, successors, start)[:length]


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", data)]


def _chain(sectors: list[bytes], successors: list[int], sector: int) -> bytes:
    seen: dict[int, bytes] = {}
    while sector < len(sectors) and sector not in seen:
        seen[sector] = sectors[sector]
        sector = successors[sector]
    return b"".join(seen.values())
