"""The command that evaluates a general set for a mixture."""

from typing import Annotated, Any

from typer import Argument

import fitlab
from fitlab.cli import common
from fitlab.cli.common import Texts, note, pairs, print_json, repeated, show
from fitlab.errors import DataError, listing
from fitlab.quantities import unit_of, with_source


def mix(
    rule: Annotated[
        str, Argument(metavar="RULE", help="kay, spencer-danner, hankinson-thomson or lee-kesler.")
    ],
    reference: common.Set,
    inputs: Annotated[
        Texts,
        Argument(
            metavar="[NAME=VALUE]...",
            help="T=350K, and a value a component: x=0.2,0.8 Tc=370,569K.",
        ),
    ] = None,
    components: Annotated[
        Texts,
        repeated("--component", "NAME=FRACTION", "A compound to look up, and its mole fraction."),
    ] = None,
    models: common.Models = None,
    json: common.Json = False,
) -> None:
    """Estimate a mixture's volume or heat of vaporization."""
    from fitlab.datasets.series import parse_series
    from fitlab.frozen import columns_of as table
    from fitlab.reports.blocks import Paragraph
    from fitlab.sets.composed import method
    from fitlab.sets.mixtures import MIXED, rule_named

    (_, needs), one = rule_named(rule), method(reference)
    quantity = one.model.predicts
    if quantity == "P" or one.constants or not {"T", "Tc"} <= {*one.inputs} <= {"T", *MIXED}:
        raise DataError(
            f"{one.name} does not suit a mixture. Choose a general set for volume or heat of "
            f"vaporization that takes T and any of {listing(MIXED)}."
        )
    given = {name: parse_series(text, name) for name, text in pairs(inputs, "An input").items()}
    if "T" not in given or ("x" in given) == bool(components):
        raise DataError("Give T=…, and either x=… or --component NAME=FRACTION for each component.")
    if components:
        fractions = pairs(components, "--component")
        given["x"] = [parse_series(text, "x") for text in fractions.values()]
        wanted = [name for name in MIXED if name in (*needs, *one.inputs) and name not in given]
        given |= _looked_up(list(fractions), wanted)
    T = given.pop("T")
    mixed = fitlab.mix(rule, **given)
    result = table({"T": T, **mixed, "value": one(T=T, **mixed)})
    legend = f"value: {quantity} in {unit_of(quantity)}. A mixture's uncertainty is not known."
    return print_json(result.rows()) if json else show(result, Paragraph(legend, "note"))


def _looked_up(names: list[str], wanted: list[str]) -> dict[str, Any]:
    found = [fitlab.lookup(name) for name in names]
    for compound in found:
        if missing := [name for name in wanted if name not in compound.constants]:
            raise DataError(
                f"The look-up has no {listing(missing)} for {compound.name}. Give "
                f"{missing[0]}=… with one value a component."
            )
        for name in wanted:
            note(f"{compound.name}: {with_source(name, compound.constants[name])}")
    return {name: [compound.constants[name]["value"] for compound in found] for name in wanted}
