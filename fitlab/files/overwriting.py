"""Which files no output may replace: measurements, and the versions in a store.

Names are compared as a Mac or Windows disk compares them, on every system, because folders travel.
"""

import codecs
import os
import re
import unicodedata
import zipfile
from pathlib import Path

from fitlab.errors import DataError

_OF_A_VERSION = re.compile(r"v\d+\.(yaml|csv)")  # v2.yaml, v2.csv
TABLES = (".csv", ".tsv", ".tab", ".txt", ".dat", ".prn", ".xml", ".xlsx", ".xlsm", ".xls", ".ods")
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "META-INF/manifest.xml"}  # xlsx, xlsb, ods
_XLS_OR_THERMOML = re.compile(rb"\A\xd0\xcf\x11\xe0|<(\w+:)?DataReport\b")
_NUMBER = rb"(?<![\w.:+-])[+-]?\.?\d[\d.eE+-]*+"  # not the 2 of v2, or the 30 of 12:30
# A line of nothing but numbers, such as "293.15, 5.87e3" or "20;5,87"
_NUMBERS = rb"^[ \t]*%b(?:[ \t,;]+%b)+[ \t,;]*\n" % (_NUMBER, _NUMBER)
# What may be a table's row: "ethanol,20 C,5.9", or a number alone. It takes two to make a table.
_ROW = re.compile(rb"""(?m)^(?:(?>.*?%b).*?[ \t,;|"']%b|[ "]*%b[ "]*$)""" % ((_NUMBER,) * 3))
# How each kind of fitlab's own output starts.
_OWN_START = re.compile(
    rb"""set,version,compound,equation,                 # csv
    | %\ Needs\ \\usepackage                            # latex
    | \*\*[^\n]*,\ version\ \d+\*\*                     # markdown
    | set:\ [^\n]*@\d                                   # antoine
    | \{\s+"(format|name|equation)":                    # json, thermo, dippr
    | "{3}.{0,400}exported\s+by\s+fitlab                # python
    | Recommended\ [^\n]*,\ from\ [^\n]*\n[^\n]*\n-+\ \ -   # a table of values
    | <!doctype\ html> | %PDF | \x89PNG                 # a page, figures
    """,
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
# The date of every part of an exported workbook. Any program that saves it again sets another.
UNTOUCHED = (1980, 1, 2, 3, 4, 6)
_GLANCE = 65536  # bytes; enough to get past a file's preamble


def folded(name: str) -> str:
    """Without case, Unicode form, or the final dots and spaces that Windows drops."""
    if not name.isascii():  # upper() first, as Windows does: the dotless ı matches I
        name = unicodedata.normalize("NFD", unicodedata.normalize("NFD", name).upper())
    return name.casefold().rstrip(". ")


def names_in(folder: Path) -> list[str]:
    """Nothing, if it is no folder that can be listed."""
    try:
        return os.listdir(folder)  # noqa: PTH208 (a store may hold thousands)
    except (OSError, ValueError):
        return []


def namesakes(path: Path) -> list[Path]:
    """What exists under this name, or one that some disk takes for it, as it is spelt there."""
    wanted = folded(path.name)
    found = [path.parent / name for name in names_in(path.parent) if folded(name) == wanted]
    # A disk may know other spellings still, such as ETHANO~1.CSV.
    return found or ([path] if os.path.lexists(path) else [])


def refuse_overwriting(path: Path) -> None:
    if _OF_A_VERSION.fullmatch(folded(path.name)) and any(map(_is_set, namesakes(path.parent))):
        raise DataError(f"{path} belongs to a saved set. Choose another name.")
    if os.path.exists(path) and not os.path.isfile(path):  # noqa: PTH110, PTH113 (long names)
        raise DataError(f"Cannot write {path}: it is a folder or a device. Give a file's name.")
    for existing in namesakes(path):
        if existing.is_file() and _may_hold_measurements(existing):
            place = "" if existing == path else f", which some disks take for {path.name},"
            raise DataError(
                f"{existing}{place} may hold measurements, so it is not replaced. Choose another "
                "name, or delete that file first."
            )


def _is_set(folder: Path) -> bool:
    names = (folded(name).removeprefix(".").removesuffix(".icloud") for name in names_in(folder))
    return any(_OF_A_VERSION.fullmatch(name) and name.endswith(".yaml") for name in names)


def _may_hold_measurements(file: Path) -> bool:
    """Whether it is a table, by its name or its look, that fitlab did not write."""
    named_as_one = Path(folded(file.name)).suffix in TABLES
    try:
        with file.open("rb") as opened:
            start = opened.read(_GLANCE)
        if start.startswith(b"PK\x03\x04"):
            return _is_foreign_workbook(file)
    except (OSError, zipfile.BadZipFile):
        return named_as_one
    if _OWN_START.match(start.removeprefix(codecs.BOM_UTF8)):
        return False
    text = re.sub(rb"\r\n?", b"\n", start.replace(b"\0", b"")) + b"\n"  # UTF-16 has zeros
    if _XLS_OR_THERMOML.search(text) or re.search(_NUMBERS * 2, text, re.MULTILINE):
        return True
    return named_as_one and (len(_ROW.findall(text)) > 1 or bool(re.search(_NUMBERS, text, re.M)))


def _is_foreign_workbook(file: Path) -> bool:
    with zipfile.ZipFile(file) as archive:
        dates = {entry.date_time for entry in archive.infolist()}
        return bool(_WORKBOOK_PARTS & {*archive.namelist()}) and dates != {UNTOUCHED}
