"""Finds data/ and fits/, in a checkout or in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def bundled(path: str) -> Path:
    """The place of a shipped file or folder, such as 'data/ali_constants.csv' or 'fits/sets'."""
    installed = PACKAGE / "_bundled"
    return (installed if installed.is_dir() else PACKAGE.parent) / path
