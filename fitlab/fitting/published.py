"""Printed coefficients as a set, checked against what is known of their compound."""

import warnings
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from fitlab.errors import FitlabWarning
from fitlab.models.equation import Model
from fitlab.models.registry import get_model
from fitlab.quantities import Entries, values_of
from fitlab.sets.parameter_set import ParameterSet, from_mapping
from fitlab.sets.publishing import as_printed


def published(
    model: str | Model,
    coefficients: Mapping[str, float],
    *,
    name: str,
    citation: str,
    constants: Mapping[str, Any] | None = None,
    range: Mapping[str, Sequence[float]] | None = None,
    compound: str | Mapping[str, str] | None = None,
    checks: Sequence[Mapping[str, Any]] | None = None,
    note: str | None = None,
    phase: str = "liquid",
    lookup: bool = True,
) -> ParameterSet:
    """A set of printed coefficients, with a citation and no uncertainty.

    constants: inputs that belong with the coefficients, such as Wagner's Tc and Pc, in SI.
    range: (lowest, highest) of inputs, or of "Tr", beyond which evaluation warns.
    compound: a curve that cannot be this compound's gives a warning. Constants that the equation
        needs and `constants` lacks are looked up. Without `constants`, the set also records the
        compound's other ones, for derived quantities and exports.
    checks: inputs at which to record check values; by default, points across the range.
    phase: "crystal", or a polymorph such as "crystal 2", for a sublimation curve.
    """
    if phase != "liquid":
        from fitlab.datasets.phases import phase_named

        phase = phase_named(phase)
    given = {
        *(constants or ()),
        *(range or ()),
        *(name for point in checks or () for name in point),
    }
    looked_up = _looked_up(get_model(model), compound, given) if lookup else {}
    one = as_printed(
        model,
        coefficients,
        name=name,
        citation=citation,
        constants={**(constants or {}), **values_of(looked_up)},
        range=range,
        compound=compound,
        checks=checks,
        note=note,
        phase=phase,
    )
    if not lookup:
        return one
    one, doubts = with_compound(one, looked_up)
    for doubt in doubts:
        warnings.warn(f"{name}: {doubt}", FitlabWarning, stacklevel=2)
    return one


def _looked_up(
    model: Model, compound: str | Mapping[str, str] | None, given: Collection[str]
) -> Entries:
    """The model's inputs that are not given, and that the look-up knows of the compound."""
    if not compound:
        return {}
    # Late, so that a set without a compound needs none of the fitting libraries.
    from fitlab.compounds.constants import TEXT_INPUTS, constants_of

    named = {"name": compound} if isinstance(compound, str) else compound
    wanted = [name for name in model.inputs if name not in given]
    known = constants_of(named["name"], named.get("cas")).constants
    for name in TEXT_INPUTS.keys() & wanted:
        if text := TEXT_INPUTS[name](named["name"], named.get("cas")):
            known[name] = {"value": text, "source": "the look-up"}
    return {name: known[name] for name in wanted if name in known}


def with_compound(
    one: ParameterSet, looked_up: Entries | None = None
) -> tuple[ParameterSet, list[str]]:
    """The set with its compound's constants, and a sentence for each doubt that they raise.

    looked_up: those of the set's constants that are not from its citation.
    """
    if not one.compound:
        return one, []
    from fitlab.compounds.constants import constants_of
    from fitlab.fitting.checks.physics.compound import against_compound

    known = constants_of(one.compound["name"], one.compound.get("cas")).constants
    looked_up, entries = looked_up or {}, list(one.to_dict().items())
    place = [*dict(entries)].index("constants")
    entries[place] = ("constants", {**entries[place][1], **looked_up})
    others = {name: entry for name, entry in known.items() if name not in looked_up}
    # A source's own Tc does not belong with another's Pc.
    if others and not (one.constants.keys() - looked_up or one.compound_constants):
        entries.insert(place + 1, ("compound_constants", others))
    one = from_mapping(dict(entries), model=one.model)
    return one, against_compound(one, known)
