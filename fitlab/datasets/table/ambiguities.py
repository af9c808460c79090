"""What a file leaves open, and the one message that gives every flag to settle it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

_NEEDS_NO_QUOTES = re.compile(r"[\w./+-]+", re.ASCII)
_UNSAFE_IN_QUOTES = re.compile(r'["$`!\\\x00-\x1f\x7f]|%.*%')  # in a Unix or a Windows shell


@dataclass(frozen=True)
class Ambiguity:
    """`columns`, `units` and `options` would settle it, as arguments of `read`.

    advice: what to do where no flag helps. rivals: the units that it could be, if several.
    """

    cause: str
    advice: str = ""
    columns: Mapping[str, str | int] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    options: Mapping[str, str | int] = field(default_factory=dict)
    rivals: str = ""


def can_be_pasted(text: str) -> bool:
    return bool(text) and not _UNSAFE_IN_QUOTES.search(text)


def flags_of(doubts: Sequence[Ambiguity]) -> str:
    """The flags that settle all of these."""
    columns = {name: column for doubt in doubts for name, column in doubt.columns.items()}
    units = {name: unit for doubt in doubts for name, unit in doubt.units.items()}
    options = {name: value for doubt in doubts for name, value in doubt.options.items()}
    flags = [
        *(f"--{name} {_quoted(value)}" for name, value in options.items()),
        *(f"--column {name}={_quoted(column)}" for name, column in columns.items()),
        *(f"--unit {name}={_quoted(unit)}" for name, unit in units.items()),
    ]
    return " ".join(flags)


def explained(doubts: Sequence[Ambiguity]) -> str:
    """The causes, all the flags together, and any further advice."""
    sentences = ["; ".join(dict.fromkeys(doubt.cause for doubt in doubts if doubt.cause))]
    remedy = flags_of(doubts)
    if rivals := [doubt.rivals for doubt in doubts if doubt.rivals]:
        sentences.append(
            f"The values are plausible for {', and '.join(rivals)}, so the unit cannot be inferred"
        )
        sentences.append(f"If the first of these is right, add {remedy}")
    elif remedy:
        sentences.append(f"Add {remedy}, if that is what the file means")
    sentences += dict.fromkeys(doubt.advice for doubt in doubts)
    return ". ".join(filter(None, sentences)) + "."


def _quoted(value: str | int) -> str:
    return str(value) if _NEEDS_NO_QUOTES.fullmatch(str(value)) else f'"{value}"'
