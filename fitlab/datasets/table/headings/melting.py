"""The headings of an enthalpy of fusion and a melting point, for a read that asks for them."""

import re
from collections.abc import Callable
from dataclasses import replace

from fitlab.datasets.table.headings import ColumnHeading, understand, without_markup

_START, _END = r"(?i)(?:(?<![^\W\d_])|(?<=^u))", r"(?![a-z])"
_DELTA, _MELT = r"(?:[Δ∆]|delta|d)?[ _]?", r"(?:fus(?:ion)?|melt(?:ing)?)"
_ENTHALPY = re.compile(
    rf"{_START}(?:(?:molar[ _])?(?:enthalpy|heat)[ _]of[ _]{_MELT}|{_MELT}[ _]enthalpy"
    rf"|{_DELTA}(?:(?:{_MELT}|cr\^?l)[ _]?H(?:[ _]?m)?°?|H[ _]?{_MELT})){_END}"
)
_TEMPERATURE = re.compile(
    rf"{_START}(?:melting[ _](?:point|temperature)|T[ _]?(?:{_MELT}|m|tp)){_END}"
)


def with_melting(meaning: Callable[[str], ColumnHeading], text: str) -> ColumnHeading:
    """Units and uncertainties are marked as for any enthalpy or temperature."""
    bare = without_markup(text)
    for pattern, like, quantity in ((_ENTHALPY, "Hvap", "Hfus"), (_TEMPERATURE, "Tc", "Ttriple")):
        if name := pattern.search(bare):
            found = understand(pattern.sub(like, bare))
            if found.quantity == like:
                of = found.of and (understand(text).of or quantity)
                return replace(found, text=text, name=name[0], quantity=quantity, phase="", of=of)
    return meaning(text)
