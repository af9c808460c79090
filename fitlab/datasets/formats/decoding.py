"""Gets a file's bytes within a size limit, and its text in whatever encoding it was saved."""

import codecs
import re
from pathlib import Path

from fitlab.datasets.table.headings import is_unit
from fitlab.errors import DataError

MOST_BYTES = 200_000_000

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_OTHER_FORMATS = {
    b"%PDF": "a PDF. Copy its table into a CSV or xlsx file",
    b"\x1f\x8b": "compressed. Unpack it first",
}
# From the stand-ins for bytes that are not UTF-8 to what they are in a Western code page.
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_RUSSIAN_WORDS = re.compile(r"[°а-яА-Я][а-яА-Я][а-яА-Я\d/. ]*|г/[смл]+3?")  # кПа, мм рт. ст., г/см3
_HEAD = 20_000  # bytes, which hold the headings


def content_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            # A pipe has no size, so the read is limited as well.
            size = path.stat().st_size
            fits = size <= MOST_BYTES
            content = file.read((size or MOST_BYTES) + 1) if fits else b""
    except OSError as error:
        raise DataError(f"Cannot read {path}: {error.strerror}. Check the path.") from error
    if not fits or len(content) > MOST_BYTES:
        raise DataError(
            f"{path.name} is larger than the limit of {MOST_BYTES // 10**6} MB. "
            "Keep only the rows and columns to fit."
        )
    return content


def text_of(content: bytes, name: str) -> tuple[str, list[str]]:
    """The text with Unix line ends, and a note if the encoding had to be assumed."""
    for start, what in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise DataError(f"{name} is {what}.")
    encoding = next((e for mark, e in _MARKS.items() if content.startswith(mark)), "utf-8")
    head = content[:200]
    if encoding == "utf-8" and head.count(0) > len(head) / 3:  # every other byte of UTF-16 digits
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding, "surrogateescape")
    except UnicodeError:
        raise DataError(f"{name} is not valid {encoding} text. Save it again as UTF-8.") from None
    notes = []
    if not text.isascii() and (stray := re.search("[\udc80-\udcff]", text)):
        line = len((text[: stray.start()] + ".").splitlines())
        words = _RUSSIAN_WORDS.findall(content[:_HEAD].decode("cp1251", "replace"))
        page = 1251 if any(is_unit(word.strip()) for word in words) else 1252
        text = content.decode("cp1251", "replace") if page == 1251 else text.translate(_WESTERN)
        notes.append(
            f"Line {line} is not UTF-8, so Windows-{page} was assumed. If a name looks wrong, "
            "save the file as UTF-8."
        )
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        raise DataError(
            f"{name} is not text, a workbook or ThermoML. Save the table as CSV or xlsx."
        )
    if not text or text.isspace():
        raise DataError(f"{name} is empty.")
    return text, notes
