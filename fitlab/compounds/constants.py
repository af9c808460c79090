"""The one rule for a compound's constants: the user's, else the file's, else the look-up's."""

from dataclasses import dataclass
from typing import Any

from fitlab.compounds.lookup import lookup, lookup_if_known
from fitlab.compounds.names import cas_of, identify
from fitlab.errors import DataError
from fitlab.files import slug
from fitlab.quantities import Entries
from fitlab.sets.evaluation.curve import Curve


@dataclass(frozen=True)
class Known:
    """compound: its name and, if known, its cas. listed_as: the look-up's name, if it has one.

    constants: each with its source. looked_up: the names of those that the look-up supplied.
    passed_over: notes on tabulated values that the others contradict.
    """

    compound: dict[str, str] | None
    listed_as: str | None
    constants: dict[str, Any]
    looked_up: tuple[str, ...]
    passed_over: tuple[str, ...] = ()

    @property
    def notes(self) -> list[str]:
        """What the user should be told of the look-up."""
        if self.compound and self.listed_as and slug(self.listed_as) != slug(self.compound["name"]):
            return [
                f"{self.compound['name']} was looked up as {self.listed_as}.",
                *self.passed_over,
            ]
        return list(self.passed_over)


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
