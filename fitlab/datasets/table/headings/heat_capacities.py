"""Reads the headings of heat capacities, for a caller who asks for them."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from fitlab.datasets.request import Request
from fitlab.datasets.table.headings import ColumnHeading, understand, without_markup
from fitlab.datasets.table.headings.melting import with_melting

# Cp, C°p,m, c_p^0, Csat, "specific heat capacity"; the u of uCp is no part of a longer word.
_STANDARD = r"(?:°(?! ?[CF])|\^?[0⊖]|\^o|(?<=[pm])o\b)"
_NAME = re.compile(
    r"(?i)(?:(?<![^\W\d_])|(?<=^u))"
    r"(?:(?:specific[ _])?heat[ _]?capacit(?:y|ies)|specific[ _]heat|wärmekapazität"
    rf"|c{_STANDARD}?[ _]?(?:p|sat|σ){_STANDARD}?(?:[,_ ]{{0,2}}m(?![a-z]))?{_STANDARD}?)"
)
_IDEAL = re.compile(r"(?i)ideal|perfect|(?:(?<![a-z])|(?<=rho))i[gd](?![a-z])")  # Cp,ig
_NEEDLESS = re.compile(r"(?i)isobaric|at constant pressure|condensed|spezifische|molare")
_REAL_VAPOR = re.compile(r"(?i)vap|sat|(?:(?<![a-z])|(?<=rho))v(?![a-z])|['′’\"”]")  # Cp (v)


def meaning_for(request: Request) -> Callable[[str], ColumnHeading]:
    """`understand`, which knows of heat capacities and melting only if the request does."""
    meaning = _with_heat_capacities if "Cp" in request.also else understand
    return partial(with_melting, meaning) if request.both_phases else meaning


def _with_heat_capacities(text: str) -> ColumnHeading:
    """The quantity is 'Cp'. Its phase may also be 'gas' (ideal) or 'standard' (a bare Cp°)."""
    usual, bare = understand(text), without_markup(text)
    if not (name := _NAME.search(bare)):
        return usual
    # Phases, factors and uncertainties are marked as a density's are, so it is read as one.
    stand_in = _NEEDLESS.sub("", _NAME.sub("rho", bare))
    found = understand(_IDEAL.sub(" gas", stand_in).strip())
    if found.quantity != "rho" or usual.quantity == "rho":
        return usual
    phase = found.phase
    if phase == "vapor" and (_IDEAL.search(stand_in) or not _REAL_VAPOR.search(found.name)):
        phase = "gas"
    elif not phase and re.search(_STANDARD, name[0]):
        phase = "standard"
    of = found.of and (usual.of or found.of)
    return replace(found, text=text, name=usual.name, quantity="Cp", phase=phase, of=of)
