"""Commands that evaluate a set."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

import fitlab
from fitlab.cli import common
from fitlab.cli.common import Texts, note, print_json, show
from fitlab.errors import DataError
from fitlab.quantities import ATM, role_of, unit_of, with_source
from fitlab.sets.evaluation.arguments import known_values
from fitlab.sets.evaluation.spread import spread_of

if TYPE_CHECKING:
    from fitlab.sets.evaluation.curve import Curve

Inputs = Annotated[
    Texts,
    Argument(
        metavar="[NAME=VALUE]...",
        help="T=350K, a list T=20,40,60degC, or a range T=300:400:25K. A bare number is SI.",
    ),
]


def evaluate(
    reference: common.Set,
    inputs: Inputs = None,
    file: Annotated[Path | None, Option("--file", help="Take inputs from this table.")] = None,
    compound: common.Compound = None,
    constants: common.Constants = None,
    columns: common.Headings = None,
    units: common.Units = None,
    sheet: common.Sheet = None,
    level: common.Level = None,
    shown_in: Annotated[
        str | None, Option("--in", metavar="UNIT", help="Print the result in this unit, not SI.")
    ] = None,
    models: common.Models = None,
    json: common.Json = False,
) -> None:
    """Evaluate a set, with confidence and prediction bands.

    SET may also be a composed method, such as chen+watson.
    """
    from fitlab.datasets.basis import on_basis
    from fitlab.frozen import Columns
    from fitlab.reports.blocks import Paragraph, percent
    from fitlab.sets.composed import method

    if json and shown_in:
        raise DataError("--json is always in SI. Drop --in or --json.")
    if not file and (columns or units or sheet):
        raise DataError("--column, --unit and --sheet describe a --file. For the result, use --in.")
    one = method(reference)
    given = _values([*(inputs or ()), *(constants or ())])
    if file:
        from fitlab.fitting.posing.gathering import inputs_in

        needs = [name for name in one.inputs if name not in given]
        if not needs:
            raise DataError(
                f"Every input is given, so {file} would be ignored. Drop one or the other."
            )
        given |= inputs_in(
            common.read_files([file], needs, compound, None, columns, units, sheet), needs
        )
    given |= _looked_up(one, compound, [name for name in one.inputs if name not in given])
    result = one.predict(level=level, **given)
    if json:
        return print_json(result.rows())
    quantity = one.model.predicts
    if shown_in:
        known = known_values(one) | given
        if compound and "M" not in known:
            known["M"] = fitlab.lookup(compound).constants["M"]["value"]
        names = [n for n in result if n not in one.model.inputs] if spread_of(one) else ["value"]
        values = [result[name] for name in names]
        quantity, values = on_basis(values, shown_in, quantity, known.get("M"))
        if quantity != one.model.predicts:  # the smaller volume is the larger density
            values[1::2], values[2::2] = values[2::2], values[1::2]
        result = Columns(result | dict(zip(names, values, strict=True)))
    unit = shown_in or unit_of(quantity)
    legend = f"value: {quantity}" + (f" in {unit}." if unit else ".")
    if spread := spread_of(one):
        legend += (
            f" low, high: {percent(level or spread.level)} confidence band of the curve."
            " prediction_low, prediction_high: band for one new measurement."
        )
    else:
        legend += " This set states no uncertainty."
    for name in one.model.defaults.keys() - given.keys():
        legend += f" No {name} was given; `fitlab models {one.model.name}` says what is assumed."
    return show(result, Paragraph(legend, "note"))


def derive(
    reference: common.Set,
    inputs: Annotated[
        Texts,
        Argument(
            metavar="[NAME=VALUE]...",
            help="P= for boiling temperatures, T= for heats of vaporization, and Tc=, Pc=.",
        ),
    ] = None,
    dz: Annotated[
        str | None, Option(metavar="NUMBER|haggenmacher|fishtine", help="Clapeyron's dZ.")
    ] = None,
    compound: common.Compound = None,
    level: common.Level = None,
    models: common.Models = None,
    json: common.Json = False,
) -> None:
    """Derive Tb, omega and Hvap from a vapor-pressure set."""
    from fitlab.reports.blocks import Heading

    one, given = fitlab.load(reference), _values(inputs)
    P, T = given.pop("P", None), given.pop("T", None)
    known = {*given, *known_values(one)}
    wanted = [n for n in dict.fromkeys([*one.inputs, "Tc", "Pc"]) if n not in known and n != "T"]
    given |= _looked_up(one, compound, wanted)
    results = {}
    if P is not None or T is None:
        boiling = one.boiling_temperature(ATM if P is None else P, level=level, **given)
        results["boiling_temperature", "K"] = boiling
    if P is None and T is None:
        if {"Tc", "Pc"} <= known | {*given}:
            results["acentric_factor", ""] = one.acentric_factor(level=level, **given)
        else:
            note("The acentric factor needs Tc=… and Pc=…, or --compound.")
        T = boiling["value"]
    if T is not None:
        rule = dz if dz is None or dz.isalpha() else _values([f"dZ={dz}"])["dZ"]
        results["heat_of_vaporization", "J/mol"] = one.heat_of_vaporization(
            T, dZ=rule, level=level, **given
        )
    if json:
        return print_json({name: result.rows() for (name, _), result in results.items()})
    titles = [Heading(", ".join(filter(None, key)).replace("_", " ")) for key in results]
    show(*(block for pair in zip(titles, results.values(), strict=True) for block in pair))
    if T is not None:
        note("The interval on the heat of vaporization takes dZ as exact; an estimated dZ is not.")
    return None


def _values(texts: Texts) -> dict[str, Any]:
    from fitlab.datasets.series import parse_series

    return {
        name: text if role_of(name) == "text" else parse_series(text, name)
        for name, text in common.pairs(texts, "An input").items()
    }


def _looked_up(one: "Curve", compound: str | None, names: list[str]) -> dict[str, Any]:
    if not compound:
        return {}
    from fitlab.compounds.lookup import cas_of, identify

    found = fitlab.lookup(compound)
    own = one.compound and (one.compound.get("cas") or cas_of(one.compound["name"]))
    if one.compound and own and own != found.cas:
        raise DataError(
            f"{one.name} describes {one.compound['name']}, not {found.name}. Drop --compound, or "
            "choose a general set from `fitlab list`."
        )
    entries = {name: found.constants[name] for name in names if name in found.constants}
    if "formula" in names:
        entries["formula"] = {"value": identify(compound).formula, "source": "the look-up"}
    for name, entry in entries.items():
        note(f"{found.name}: {with_source(name, entry)}")
    return {name: entry["value"] for name, entry in entries.items()}
