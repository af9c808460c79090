"""Writes a file whole or not at all, and keeps users' text as text in names and cells."""

import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fitlab.errors import FitlabError
from fitlab.resources import PACKAGE

_FORMULA = re.compile(r"'*[=+\-@\t\r]")


def write(path: str | os.PathLike[str], content: str | bytes) -> Path:
    """Create or replace a file in one step."""
    path = Path(path)
    with _draft(path, content) as draft:
        draft.replace(path)
    return path


def create(path: Path, content: str | bytes) -> bool:
    """Create a file in one step, unless it exists. Of several writers, one gets True."""
    with _draft(path, content) as draft:
        try:
            try:
                os.link(draft, path)
            except FileExistsError:
                raise
            except OSError:  # no hard links on this file system: claim the name, then fill it
                path.touch(exist_ok=False)
                draft.replace(path)
        except FileExistsError:
            return False
    return True


@contextmanager
def _draft(path: Path, content: str | bytes) -> Iterator[Path]:
    if path.resolve().is_relative_to(PACKAGE):
        raise FitlabError(f"{path} lies inside the fitlab package. Choose a folder of your own.")
    draft = path.parent / f".{os.urandom(8).hex()}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as file:
                file.write(content.encode() if isinstance(content, str) else content)
                file.flush()
                os.fsync(file.fileno())
            yield draft
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cause = "a file stands where its folder should be" if path.parent.is_file() else None
        raise FitlabError(
            f"Cannot write {path}: {cause or error.strerror}. Choose another place."
        ) from error


def slug(text: object) -> str:
    """Any text as lower-case letters, digits and hyphens, safe in a file name."""
    signed = str(text).replace("(+)", "plus").replace("(-)", "minus").replace("(−)", "minus")
    plain = unicodedata.normalize("NFKD", signed).encode("ascii", "ignore").decode()
    return re.sub(r"[^a-z0-9]+", "-", plain.lower())[:60].strip("-")


def guard_cell(text: str) -> str:
    """Text for a CSV cell that a spreadsheet will not run as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_cell(text: str) -> str:
    """The inverse of `guard_cell`."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
