"""The one rule for a compound's constants: the user's, else the file's, else the look-up's."""

from dataclasses import dataclass
from typing import Any

from fitlab.compounds.lookup import lookup, lookup_if_known
from fitlab.compounds.names import cas_of, identify
from fitlab.errors import DataError
from fitlab.files import slug
from fitlab.quantities import Entries, with_source
from fitlab.sets.evaluation.curve import Curve

# The ratios within which sources differ. Beyond them lies a wrong unit, digit or compound.
_AGREEING = {"Tb": 1.05, "Tc": 1.05, "Pc": 1.3, "Vc": 1.3, "M": 1.05}


@dataclass(frozen=True)
class Known:
    """compound: its name and, if known, its cas. listed_as: the look-up's name, if it has one.

    constants: each with its source. looked_up: the names of those that the look-up supplied.
    contradictions: notes on values at odds with the look-up, or within it.
    """

    compound: dict[str, str] | None
    listed_as: str | None
    constants: dict[str, Any]
    looked_up: tuple[str, ...]
    contradictions: tuple[str, ...] = ()

    @property
    def notes(self) -> list[str]:
        """What the user should be told of the look-up."""
        if self.compound and self.listed_as and slug(self.listed_as) != slug(self.compound["name"]):
            return [
                f"{self.compound['name']} was looked up as {self.listed_as}.",
                *self.contradictions,
            ]
        return list(self.contradictions)


def constants_of(
    name: str | None,
    cas: str | None = None,
    *,
    given: Entries | None = None,
    stated: Entries | None = None,
    look_up: bool = True,
    required: bool = False,
) -> Known:
    """given: by the user. stated: by a file or a set. required: an unknown compound is an error."""
    own = {**(stated or {}), **(given or {})}
    if name is None:
        return Known(None, None, own, ())
    find = lookup if required else lookup_if_known
    found = find(cas or name) if required or look_up else None
    if found is None:
        return Known({"name": name, **({"cas": cas} if cas else {})}, None, own, ())
    extra = tuple(constant for constant in found.constants if constant not in own)
    notes = tuple(note for constant, note in found.passed_over.items() if constant not in own)
    notes += tuple(
        f"{with_source(n, own[n])} is far from the look-up's {with_source(n, found.constants[n])}; "
        "check its unit and the compound."
        for n, ratio in _AGREEING.items()
        if n in own and n in found.constants
        if not 1 / ratio < own[n]["value"] / found.constants[n]["value"] < ratio
    )
    compound = {"name": name, "cas": found.cas}
    return Known(compound, found.name, {**found.constants, **own}, extra, notes)


def constants_for(curve: Curve, compound: str | None, given: Entries | None = None) -> Known:
    """For evaluating a set on a named compound, which must be the set's own if it has one."""
    stated = curve.compound_constants | curve.constants
    known = constants_of(compound, given=given, stated=stated, required=True)
    own = curve.compound and (curve.compound.get("cas") or cas_of(curve.compound["name"]))
    if curve.compound and known.compound and own and own != known.compound["cas"]:
        raise DataError(
            f"{curve.name} describes {curve.compound['name']}, not {known.listed_as}. Drop "
            "--compound, or choose a general set from `fitlab list`."
        )
    return known


def formula_of(name: str, cas: str | None = None) -> str | None:
    entry = identify(cas or name)
    return entry.formula if entry else None


def counts_of(name: str, cas: str | None = None) -> str | None:
    found = lookup_if_known(cas or name)
    return found.structure if found else None


# The text inputs that the look-up supplies, each from a name and perhaps a CAS number.
TEXT_INPUTS = {"formula": formula_of, "structure": counts_of}
