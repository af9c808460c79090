"""Keeps what is slow to read from `chemicals` in the cache folder."""

import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path

from fitlab.files.cache import cached


def from_chemicals(name: str, make: Callable[[], bytes], depends_on: str = "") -> bytes:
    """What `make` returns. It runs again for another `chemicals`, or other code in this package."""
    import chemicals

    return cached(f"compounds/{name}", f"{chemicals.__version__} {_code()} {depends_on}", make)


@cache
def _code() -> int:
    return zlib.crc32(b"".join(map(Path.read_bytes, sorted(Path(__file__).parent.glob("*.py")))))
