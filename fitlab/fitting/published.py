"""Printed coefficients as a set, checked against what is known of their compound."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

from fitlab.errors import FitlabWarning
from fitlab.models.equation import Model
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
    compound: a curve that cannot be this compound's gives a warning. Without `constants`, the set
        records the compound's looked-up ones, for derived quantities and exports.
    checks: inputs at which to record check values; by default, points across the range.
    phase: "crystal", or a polymorph such as "crystal 2", for a sublimation curve.
    """
    if phase != "liquid":
        from fitlab.datasets.phases import phase_named

        phase = phase_named(phase)
    one = as_printed(
        model,
        coefficients,
        name=name,
        citation=citation,
        constants=constants,
        range=range,
        compound=compound,
        checks=checks,
        note=note,
        phase=phase,
    )
    if not lookup:
        return one
    one, doubts = with_compound(one)
    for doubt in doubts:
        warnings.warn(f"{name}: {doubt}", FitlabWarning, stacklevel=2)
    return one


def with_compound(one: ParameterSet) -> tuple[ParameterSet, list[str]]:
    """The set with its compound's constants, and a sentence for each doubt that they raise."""
    if not one.compound:
        return one, []
    # Late, so that a set without a compound needs none of the fitting libraries.
    from fitlab.compounds.constants import constants_of
    from fitlab.fitting.checks.physics.compound import against_compound

    known = constants_of(one.compound["name"], one.compound.get("cas")).constants
    doubts = against_compound(one, known)
    # A source's own Tc does not belong with another's Pc.
    if known and not (one.constants or one.compound_constants):
        entries = list(one.to_dict().items())
        entries.insert([*dict(entries)].index("constants") + 1, ("compound_constants", known))
        one = from_mapping(dict(entries), model=one.model)
    return one, doubts
