"""The paths that a caller gives, and a name of its own for each file."""

import os
from collections.abc import Container, Iterable
from itertools import count
from pathlib import Path
from typing import Any

from fitlab.datasets.archives.nist import located
from fitlab.errors import DataError


def paths_in(source: Any, otherwise: str) -> list[Path]:
    """One path or several, as a list. `otherwise` is the message for anything else."""
    single = isinstance(source, str | os.PathLike) or not isinstance(source, Iterable)
    paths = [source] if single else list(source)
    # An empty text would be the current folder.
    if not paths or not all(isinstance(path, str | os.PathLike) and path for path in paths):
        raise DataError(otherwise)
    return [located(Path(path).expanduser()) for path in paths]


def unused_name(name: str, used: Container[str]) -> str:
    names = (name if n == 1 else f"{name} ({n})" for n in count(1))
    return next(name for name in names if name not in used)
