"""Renders a view as text."""

import io
import re
import sys
from collections.abc import Iterable
from typing import IO, Any

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from fitlab.reports.blocks import Block, Facts, Heading, Paragraph, Table
from fitlab.reports.views import view

_STYLES = {"plain": "", "note": "dim", "warning": "yellow"}
_UNBOUNDED = 10_000
_RICH_ROWS = 300  # beyond this, Rich's layout takes longer than the fit did


def printable(text: str) -> str:
    """Control characters shown as escapes, so that text from a file cannot drive the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


def show(*results: Any) -> None:
    """Print results or blocks on standard output."""
    _render((block for result in results for block in view(result)), sys.stdout)


def to_text(result: Any) -> str:
    _render(view(result), buffer := io.StringIO())
    return buffer.getvalue().strip("\n")


def _render(blocks: Iterable[Block], file: IO[str]) -> None:
    console = Console(file=file, force_jupyter=False, highlight=False, emoji=False, markup=False)
    if not file.isatty():
        console.width = _UNBOUNDED
    previous: Block | None = None
    for block in blocks:
        if not isinstance(block, Heading | Paragraph | Facts | Table):
            continue
        runs_on = isinstance(previous, Heading) or type(previous) is type(block) is Paragraph
        if previous and (isinstance(block, Heading) or not runs_on):
            console.print()
        previous = block
        if isinstance(block, Heading):
            console.print(
                Text(printable(block.text), "bold underline" if block.level == 1 else "bold")
            )
        elif isinstance(block, Paragraph):
            console.print(Text(printable(block.text), _STYLES[block.tone]))
        elif isinstance(block, Facts):
            width = max(map(len, block.lines), default=0) + 2
            for label, text in block.lines.items():
                console.print(
                    Text.assemble((printable(label).ljust(width), "dim"), printable(text))
                )
        elif len(block.rows) > _RICH_ROWS or not file.isatty():
            file.write(_aligned(block))
        else:
            console.print(_rich_table(block))


def _rich_table(block: Table) -> RichTable:
    drawn = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for position, (name, numeric) in enumerate(zip(block.columns, block.numeric, strict=True)):
        # A number that is cut or folded reads as another number.
        width = max((len(row[position]) for row in block.rows), default=0) if numeric else None
        justify: Any = "right" if numeric else "left"
        drawn.add_column(Text(printable(name)), justify=justify, overflow="fold", min_width=width)
    for row in block.rows:
        drawn.add_row(*(Text(printable(cell)) for cell in row))
    return drawn


def _aligned(block: Table) -> str:
    rows = [[printable(c).replace("\n", " ") for c in row] for row in (block.columns, *block.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    layout = "  ".join(f"{{:{'<>'[n]}{w}}}" for n, w in zip(block.numeric, widths, strict=True))
    return "".join(layout.format(*row).rstrip() + "\n" for row in rows)
