"""Reads the pure-component saturation data in a ThermoML file (IUPAC; the NIST TRC archive)."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import isfinite, nan
from xml.etree.ElementTree import Element

import pandas as pd

from fitlab.compounds.lookup import identify, molar_mass
from fitlab.datasets.dataset import Dataset
from fitlab.datasets.density import TWINS
from fitlab.datasets.formats.xml_tree import parse_xml, text_at
from fitlab.datasets.request import Request, impossible
from fitlab.datasets.saturation import AMBIENT, AMBIENT_NOTE
from fitlab.datasets.table.headings import coverage_at
from fitlab.errors import DataError, Finding, listing
from fitlab.quantities import QUANTITIES, role_of

# ThermoML fixes each unit. By name: the quantity, and value in SI = factor × value ** power.
_MEANINGS = {
    "Temperature, K": ("T", 1, 1),
    "Pressure, kPa": ("P", 1e3, 1),
    "Vapor or sublimation pressure, kPa": ("P", 1e3, 1),
    "Boiling temperature at pressure P, K": ("T", 1, 1),
    "Mass density, kg/m3": ("rho", 1, 1),
    "Specific volume, m3/kg": ("rho", 1, -1),
    "Molar volume, m3/mol": ("V", 1, 1),
    "Amount density, mol/m3": ("V", 1, -1),
    "Molar enthalpy of vaporization or sublimation, kJ/mol": ("Hvap", 1e3, 1),
    "Normal boiling temperature, K": ("Tb", 1, 1),
    "Critical temperature, K": ("Tc", 1, 1),
    "Critical pressure, kPa": ("Pc", 1e3, 1),
    "Critical molar volume, m3/mol": ("Vc", 1, 1),
    "Critical density, kg/m3": ("Vc/M", 1, -1),
    "Critical specific volume, m3/kg": ("Vc/M", 1, 1),
    "Critical compressibility factor": ("Zc", 1, 1),
}
_UNITS = {"T": "K", "P": "kPa", "rho": "kg/m3", "V": "cm3/mol", "Hvap": "kJ/mol"}
_LIQUID = {"Liquid", "Metastable liquid"}
_GAS = {"Gas", "Ideal gas", "Air at 1 atmosphere"}


@dataclass
class _Substance:
    element: Element
    rows: list[dict[str, float]] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    constants: dict[str, float] = field(default_factory=dict)
    notes: dict[str, None] = field(default_factory=dict)
    passed_over: Counter[str] = field(default_factory=Counter)
    impossible: list[int] = field(default_factory=list)


def thermoml_datasets(text: str, name: str, request: Request) -> list[Dataset]:
    """One Dataset for each compound that has data to fit."""
    root = parse_xml(text, name) if "DataReport" in text or "<!ENTITY" in text else None
    if root is None or root.tag != "DataReport":
        raise DataError(
            f"{name} is a web page or other XML, not ThermoML. Save its table as CSV or xlsx."
        )
    substances = {_key(element): _Substance(element) for element in root.findall("Compound")}
    mixtures = 0
    for block in root.findall("PureOrMixtureData"):
        components = block.findall("Component")
        if len(components) != 1:
            mixtures += len(block.findall("NumValues"))
            continue
        try:
            _read_block(block, substances[_key(components[0])], request)
        except (KeyError, ValueError) as error:
            raise DataError(
                f"{name}, line {block.get('line')}: this block is not valid ThermoML ({error}). "
                "Download the file again."
            ) from None
    unused = sum((s.passed_over for s in substances.values() if not s.rows), Counter[str]())
    if mixtures:
        unused["mixtures"] = mixtures
    elsewhere = _counted(unused)
    doi = text_at(root, "Citation/sDOI")
    notes = [f"DOI {doi}." if doi else "The file states no DOI."]
    notes += [f"Passed over elsewhere in the file: {elsewhere}."] * bool(elsewhere)
    if not any(substance.rows for substance in substances.values()):
        wanted = [QUANTITIES[n].label for n in ("P", "rho", "Hvap") if _is_wanted(n, request)]
        raise DataError(
            f"{name} has no {' or '.join(wanted)} of a pure, saturated liquid. "
            f"It holds {elsewhere or 'no usable measurements of these kinds'}."
        )
    return [_dataset(s, name, doi or name, notes) for s in substances.values() if s.rows]


def _key(element: Element) -> str:
    paths = ("nCompIndex", "RegNum/nOrgNum", "RegNum/nCASRNum")
    return next((f"{path} {text}" for path in paths if (text := text_at(element, path))), "")


def _counted(kinds: Counter[str]) -> str:
    return "; ".join(f"{n} point{'s' * (n > 1)} of {kind}" for kind, n in kinds.items())


def _is_wanted(quantity: str, request: Request) -> bool:
    asked = [name for name in _UNITS if name != "T" and request.asks_for(name)]
    return not asked or quantity in asked


def _read_block(block: Element, substance: _Substance, request: Request) -> None:
    properties = {text_at(p, "nPropNumber"): p for p in block.findall("Property")}
    variables = {text_at(v, "nVarNumber"): v for v in block.findall("Variable")}
    phases = {text_at(phase, "ePhase") for phase in block.findall("PhaseID")}
    held: dict[str, float] = {}
    for constraint in block.findall("Constraint"):
        label = text_at(constraint, "ConstraintID/ConstraintType/*")
        held |= _measurement(label, constraint, "nConstraintValue", constraint, substance)
    for point in block.findall("NumValues"):
        state = dict(held)
        for value in point.findall("VariableValue"):
            variable = variables[text_at(value, "nVarNumber")]
            label = text_at(variable, "VariableID/VariableType/*")
            state |= _measurement(label, value, "nVarValue", variable, substance)
        for value in point.findall("PropertyValue"):
            definition = properties[text_at(value, "nPropNumber")]
            label = text_at(definition, ".//ePropName")
            quantity = _MEANINGS.get(label, ("",))[0]
            quantity = "P" if quantity == "T" else quantity
            own_phase = text_at(definition, "PropPhaseID/ePropPhase")
            reason = _obstacle(quantity, own_phase, phases, definition, value, state)
            if reason is None and quantity in _UNITS and not _is_wanted(quantity, request):
                reason = ""
            if reason is not None:
                substance.passed_over[
                    label[:1].lower() + label.rsplit(", ", 1)[0][1:] + reason
                ] += 1
                continue
            row = state | _measurement(label, value, "nPropValue", definition, substance)
            line = int(point.attrib["line"])
            if any(not isfinite(v) or impossible(n, v) for n, v in row.items()):
                substance.impossible.append(line)
            elif quantity not in _UNITS:
                substance.constants.setdefault(quantity, row[quantity])
            elif "T" not in row or quantity not in row:
                substance.passed_over[f"{QUANTITIES[quantity].label} at no stated condition"] += 1
            else:
                if quantity in TWINS and not phases & (_GAS - {"Air at 1 atmosphere"}):
                    substance.notes[AMBIENT_NOTE] = None
                kept = {n: v for n, v in row.items() if n.removeprefix("u_") in ("T", quantity)}
                substance.rows.append({**kept, "line": line})
                substance.columns |= {"T": "Temperature, K", quantity: label}


def _obstacle(
    quantity: str,
    own_phase: str,
    phases: set[str],
    definition: Element,
    value: Element,
    state: dict[str, float],
) -> str | None:
    """Why a point is not taken, as words to follow the property's name; None if it is taken."""
    if not quantity:
        return ""
    if not text_at(definition, "ePresentation").startswith("Direct value"):
        return " given as a difference or ratio"
    if value.find("nPropValue") is None:
        return " given as a limit"
    if role_of(quantity.removesuffix("/M")) == "constant" and quantity != "Tb":
        return None
    present = (phases | {own_phase}) - {""}
    if others := present - _LIQUID - _GAS:
        return f" ({min(others).lower()})"
    if not present & _LIQUID or (quantity in TWINS and own_phase not in _LIQUID):
        return " (gas)"
    if quantity in TWINS and "Gas" not in present and state.get("P", 0) > AMBIENT:
        return " (compressed liquid)"
    return None


def _measurement(
    label: str, value: Element, tag: str, definition: Element, substance: _Substance
) -> dict[str, float]:
    """A value and its standard uncertainty in SI, by name; nothing for a label we do not read."""
    if label not in _MEANINGS:
        return {}
    name, factor, power = _MEANINGS[label]
    number = float(text_at(value, tag))
    result = {name: factor * number**power if number or power > 0 else nan}
    for spread, note in _uncertainties(value, definition):
        if spread > 0 and number:
            result[f"u_{name}"] = (
                abs(result[name] * spread / number) if power < 0 else factor * spread
            )
            if note and name in _UNITS:
                substance.notes[f"Expanded uncertainties of {name} were divided by {note}."] = None
            break
    else:
        if value.find("PropRepeatability") is not None and name in _UNITS:
            substance.notes[f"A repeatability of {name} is no uncertainty and was not used."] = None
    return result


def _uncertainties(value: Element, definition: Element) -> Iterator[tuple[float, str]]:
    """Standard uncertainties, each with what it was divided by. A combined one covers most."""
    for n, tags in (
        ("nComb", ["CombinedUncertainty"]),
        ("n", ["PropUncertainty", "VarUncertainty", "ConstrUncertainty"]),
    ):
        for given in (element for tag in tags for element in value.findall(tag)):
            if standard := text_at(given, f"{n}StdUncertValue"):
                yield float(standard), ""
            if not (expanded := text_at(given, f"{n}ExpandUncertValue")):
                continue
            number = text_at(given, f"{n}UncertAssessNum")
            same = (
                d
                for d in definition.findall(given.tag)
                if text_at(d, f"{n}UncertAssessNum") == number
            )
            terms = next(same, given)
            if factor := float(text_at(terms, f"{n}CoverageFactor") or 0):
                yield float(expanded) / factor, f"their coverage factor, {factor:g}"
            elif 0 < (level := float(text_at(terms, f"{n}UncertLevOfConfid") or 0)) < 100:
                factor = coverage_at(level)
                yield float(expanded) / factor, f"{factor:.3g}, for {level:g} % confidence"
            else:
                yield float(expanded) / 2, "an assumed coverage factor of 2"


def _cas(compound: Element, M: float | None) -> str | None:
    if len(digits := text_at(compound, "RegNum/nCASRNum")) > 4:
        return f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}"
    structures = [text_at(compound, tag) for tag in ("sStandardInChIKey", "sStandardInChI")]
    names = [(name.text or "").strip() for name in compound.findall("sCommonName")]
    for identifier in filter(None, structures + names):
        entry = identify(identifier)
        if entry and (M is None or abs(entry.MW / 1000 - M) < 1e-3 * M):
            return entry.CASs
    return None


def _dataset(substance: _Substance, file: str, source: str, notes: list[str]) -> Dataset:
    element = substance.element
    formula = text_at(element, "sFormulaMolec")
    tags = ("sCommonName", "sIUPACName", "sCASName", "sFormulaMolec")
    name = next((text for tag in tags if (text := text_at(element, tag))), _key(element))
    values = dict(substance.constants)
    specific_volume, M = values.pop("Vc/M", None), molar_mass(formula) if formula else None
    if M and specific_volume:
        values.setdefault("Vc", specific_volume * M)
    constants = {n: {"value": value, "source": f"{file}, measured"} for n, value in values.items()}
    if M:
        constants["M"] = {"value": M, "source": f"{file}, formula {formula}"}
    rows = pd.DataFrame(substance.rows)
    order = [u + quantity for quantity in _UNITS for u in ("", "u_") if u + quantity in rows]
    passed_over = [f"Passed over for {name}: {_counted(substance.passed_over)}."]
    lost = substance.impossible
    cas = _cas(element, M)
    return Dataset(
        rows[order].assign(source=source),
        file,
        rows["line"].to_numpy(),
        columns=substance.columns,
        units={quantity: _UNITS[quantity] for quantity in substance.columns},
        constants=constants,
        compound=name,
        cas={name: cas} if cas else {},
        notes=(*notes, *substance.notes, *passed_over * bool(substance.passed_over)),
        warnings=(
            Finding(
                "rows-left-out", f"Left out impossible values on line {listing(lost)}.", (*lost,)
            ),
        )
        * bool(lost),
    )
