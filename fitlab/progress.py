"""A progress bar on standard error, for work that lasts, and only on a terminal."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")
_QUIET_SECONDS = 0.5
_showing = False


def tracked(items: Iterable[Item], title: str, total: int | None = None) -> Iterator[Item]:
    global _showing
    total = len(items) if total is None else total  # type: ignore[arg-type]
    remaining, began = iter(items), time.monotonic()
    on_terminal = sys.stderr is not None and sys.stderr.isatty()
    for done, item in enumerate(remaining, 1):
        yield item
        if on_terminal and not _showing and time.monotonic() - began > _QUIET_SECONDS:
            from rich.console import Console
            from rich.progress import track

            _showing = True
            try:
                console = Console(stderr=True)
                yield from track(remaining, title, total, done, console=console, transient=True)
            finally:
                _showing = False
