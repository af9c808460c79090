"""Reads the numbers in a column of text cells, however they were typed."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from math import nan

import numpy as np

from fitlab.datasets.units import everyday_unit, is_gauge, plain

_MISSING = re.compile(r"(?i)[-.?*_ ]*|#?n[./]? ?[ad]\.?|nan|undefined|null|none|missing")
_DIGITS = (
    r"(?:[1-9]\d{0,2}(?:(?:[ '’]\d{3})+(?:[.,]\d*)?|(?:,\d{3})+\.\d*|(?:\.\d{3})+,\d*"
    r"|(?:,\d{3}){2,}|(?:\.\d{3}){2,})(?!\d)|\d+(?:[.,]\d+|\.)?|[.,]\d+)"
)
_POWER = r"(?:[eEdD]| ?[x×·*] ?10(?:\^|(?=-)))([+-]?\d{1,3})"
_CELL = re.compile(
    rf"([+-]?) ?({_DIGITS})(?:\((\d+)\))?(?:{_POWER})?"
    rf"(?: ?(?:±|\+/?-) ?({_DIGITS})(?:{_POWER})?)? ?((?:[^\W\d]|[%°])[^#]*?)? ?(?:#.*)?"
)
# 1,234 and 1.234 could each be a thousand times more or less.
_UNCLEAR = {
    mark: re.compile(rf"(?m)^[+−-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\d.,eEdD])") for mark in ".,"
}
_DECIMAL = {
    mark: re.compile(
        rf"(?m)^[+−-]?(?![1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\deEdD]))"
        rf"(?:\d+(?:[{other}\xa0\u202f ']\d{{3}})*)?[{mark}]\d+(?![\d.,])"
    )
    for mark, other in (".,", ",.")
}
_THOUSANDS = {
    mark: re.compile(rf"(?m)^[+−-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}(?:[{other}]\d+|[{mark}]\d{{3}})")
    for mark, other in (".,", ",.")
}


@dataclass(frozen=True)
class Numbers:
    """A column. `spread` is what follows ±, `suffix` any text after a number, as a unit is.

    unreadable: cells that hold text. unclear: a row such as 1,234 that nothing settles.
    """

    values: np.ndarray
    unreadable: np.ndarray
    spread: np.ndarray | None = None
    suffix: np.ndarray | None = None
    unclear: int | None = None


def is_number(text: str) -> bool:
    """Whether a cell is a number, alone or with a unit. '2-propanol' and '1a' are not."""
    match = len(text) < 80 and _CELL.fullmatch(plain(text))
    return bool(match and (not match[7] or everyday_unit(match[7]) or is_gauge(match[7])))


def is_missing(text: str) -> bool:
    return bool(_MISSING.fullmatch(plain(text)))


def decimal_marks(columns: list[np.ndarray]) -> set[str]:
    """The decimal marks that these columns use beyond doubt."""
    return {mark for column in columns for mark in _marks(_joined(column))}


def contains(column: np.ndarray, character: str) -> bool:
    return bool((np.strings.find(column, character) >= 0).any())


def _joined(column: np.ndarray) -> str:
    blocks = (column[i : i + 50_000].tolist() for i in range(0, len(column), 50_000))
    return "\n".join(map("\n".join, blocks))


def numbers_in(column: np.ndarray, marks_in_file: set[str]) -> Numbers:
    """The column's numbers. Other cells of the file settle what 1,234 and 1.234 mean."""
    # float() reads 1_000, which is more likely a label.
    if "," not in marks_in_file and not contains(column, "_"):
        with suppress(ValueError), np.errstate(over="ignore"):
            values, filled = np.full(len(column), nan), column != ""
            values[filled] = (column if filled.all() else column[filled]).astype(float)
            return Numbers(values, np.zeros(len(column), dtype=bool))
    cells = column.tolist()
    text = "\n".join(cells)
    marks, thousands, unclear = _marks(text), "", None
    for mark, other in (".,", ",."):
        if mark not in text or mark in marks or not _UNCLEAR[mark].search(text):
            continue
        elsewhere = marks or marks_in_file
        if _THOUSANDS[mark].search(text):
            thousands = mark
        elif mark not in elsewhere and (mark == "," or other in elsewhere):
            unclear = next(i for i, cell in enumerate(cells) if _UNCLEAR[mark].match(cell))
    # The built-in float is the quick way, wherever it cannot misread.
    quick = cells
    if thousands or "_" in text:
        quick = [
            "?" if "_" in cell or (thousands and thousands in cell) else cell for cell in cells
        ]
    elif "," in text:
        quick = [cell.replace(",", ".") for cell in cells]
    values = np.full(len(cells), nan)
    unreadable = np.zeros(len(cells), dtype=bool)
    spread = suffix = None
    for row, cell in enumerate(quick):
        try:
            values[row] = float(cell or "nan")
        except ValueError:
            parsed = _parse(cells[row], thousands)
            if parsed is None:
                unreadable[row] = True
                continue
            values[row] = parsed[0]
            if parsed[1] is not None:
                spread = np.full(len(cells), nan) if spread is None else spread
                spread[row] = parsed[1]
            if parsed[2]:
                suffix = np.full(len(cells), "", dtype=object) if suffix is None else suffix
                suffix[row] = parsed[2]
    return Numbers(values, unreadable, spread, suffix, unclear)


def _marks(text: str) -> set[str]:
    return {mark for mark in ".," if mark in text and _DECIMAL[mark].search(text)}


@lru_cache(maxsize=1024)
def _parse(cell: str, thousands: str) -> tuple[float, float | None, str] | None:
    if is_missing(cell):
        return nan, None, ""
    match = len(cell) < 200 and _CELL.fullmatch(plain(cell))
    if not match:
        return None
    sign, digits, last_digits, power, spread, spread_power, suffix = match.groups()
    digits = _with_point(digits, thousands)
    if spread:
        # In 1.2 ± 0.1e3 the power may be meant for both numbers.
        if spread_power and not power and int(spread_power) > 0:
            return None
        spread = f"{_with_point(spread, thousands)}e{spread_power or 0}"
    elif last_digits:  # 1.234(5)
        spread = f"{last_digits}e{int(power or 0) - len(digits.partition('.')[2])}"
    return float(f"{sign}{digits}e{power or 0}"), float(spread) if spread else None, suffix or ""


def _with_point(digits: str, thousands: str) -> str:
    marks = re.findall("[.,]", digits)
    if len(marks) > 1:
        thousands = marks[0]
    elif not re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        thousands = ""
    return re.sub(f"[ '’{thousands}]", "", digits).replace(",", ".")
