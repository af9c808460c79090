"""Output that may lose its reader, as in `fitlab verify sets | head`."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO

_READER_LEFT = (errno.EPIPE, errno.EINVAL)  # Windows reports the second


@contextmanager
def outliving_the_reader() -> Iterator[None]:
    """A command runs to its end, so that its files are written and its exit code is true."""
    out: Any = _Unheard(sys.stdout)
    err: Any = _Unheard(sys.stderr)
    with redirect_stdout(out), redirect_stderr(err):
        try:
            yield
        finally:
            out.flush()  # or Python would, on its way out, and exit with 120


class _Unheard:
    """The stream itself, but once nobody reads it, what is written is dropped."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._dropped_if_unread():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._dropped_if_unread():
            self._stream.flush()

    @contextmanager
    def _dropped_if_unread(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _READER_LEFT:
                raise
            with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), self._stream.fileno())
