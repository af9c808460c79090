"""A set as Markdown."""

import re
from collections.abc import Mapping, Sequence

from fitlab.reports.exports.printed.sheet import Markup, PrintedSet, Rows
from fitlab.reports.terminal import printable
from fitlab.sets.parameter_set import ParameterSet

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def to_markdown(sets: Sequence[ParameterSet], units: Mapping[str, str] | None = None) -> str:
    parts = []
    for one in sets:
        sheet = PrintedSet(one, Markup(text, text, str, text), units or {})
        parts += [
            f"**{sheet.caption()}**",
            f"    {printable(one.equation)}",
            _table(sheet.coefficients(), first=":--"),
            "Check values, from the coefficients as printed:",
            _table(sheet.checks(), first="--:"),
            "\n".join(f"- {note}" for note in sheet.notes()),
            *([f"[//]: # ({sheet.warnings()})"] if one.warnings else []),
        ]
    return "\n\n".join(parts) + "\n"


def text(plain: str) -> str:
    """One line in which nothing is read as markup."""
    line = re.sub(r"[\\`*_\[\]|$~#]", r"\\\g<0>", printable(re.sub(r"\s+", " ", plain)))
    line = re.sub(r"^(\d*)([-+]|(?<=\d)[.)])(?= |$)", r"\1\\\2", line)  # "1. " starts a list
    return re.sub("[&<>]", lambda match: _ENTITIES[match[0]], line)


def _table(rows: Rows, first: str) -> str:
    head, *body = rows
    rule = [first, *["--:"] * (len(head) - 1)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))
