"""What a printed fit or comparison leaves out unless asked: the notes that change nothing."""

import re
from collections.abc import Iterable, Iterator

from fitlab.advice import on_command_line, worded
from fitlab.reports.blocks import Block, Paragraph

# Notes are plain text, in saved sets too, so they are told by their words. Any other note is shown.
ROUTINE = (
    r"\bDOI\b",
    r"(?:equation(?: \d+)?|law|polynomial) was used, because (?!.*above the critical)",
    r"Skipped the text ",
    r"were read as decimal marks",
    r"was read as the (?:name of the compound|phase)\.",
    r"is taken from the (?:row|title) above",
    r"filled with the phase above",
    r"one file's notes in full",
)


def note_lines(notes: Iterable[str]) -> Iterator[Block]:
    for note in notes:
        yield Paragraph(
            worded(note), "note", routine=any(re.search(words, note) for words in ROUTINE)
        )


def in_brief(blocks: Iterable[Block], kept_in: str) -> Iterator[Block]:
    """The blocks without routine notes, and a line that counts those. kept_in: where, in Python."""
    hidden = 0
    for block in blocks:
        if isinstance(block, Paragraph) and block.routine:
            hidden += 1
        else:
            yield block
    if hidden:
        count, them = ("1 note is", "it") if hidden == 1 else (f"{hidden} notes are", "them")
        where = f"--verbose prints {them}" if on_command_line() else f"see {kept_in}"
        yield Paragraph(f"{count} not shown; {where}.", "note")
