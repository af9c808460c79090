"""Reads the pure-component saturation data in a ThermoML file (IUPAC; the NIST TRC archive)."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import isfinite, nan
from typing import Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

import pandas as pd
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from fitlab.datasets.compounds import identify, molar_mass
from fitlab.datasets.dataset import Dataset
from fitlab.datasets.headings import coverage_at
from fitlab.datasets.request import TWIN, Request, impossible
from fitlab.datasets.saturation import AMBIENT, AMBIENT_NOTE
from fitlab.errors import DataError, Finding, listing
from fitlab.quantities import QUANTITIES, role_of

MOST_CHARACTERS = 50_000_000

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


class _Builder(TreeBuilder):
    """Drops namespaces, and notes the line of each element."""

    expat: Any

    def start(self, tag: Any, attrs: Any, /) -> Element:
        return super().start(tag.rpartition("}")[2], {"line": str(self.expat.CurrentLineNumber)})

    def end(self, tag: Any, /) -> Element:
        return super().end(tag.rpartition("}")[2])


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
    root = _parsed(text, name)
    substances = {_key(element): _Substance(element) for element in root.findall("Compound")}
    mixtures = 0
    for block in root.findall("PureOrMixtureData"):
        components = block.findall("Component")
        if len(components) != 1:
            mixtures += 1
            continue
        try:
            _read_block(block, substances[_key(components[0])], request)
        except (KeyError, ValueError) as error:
            raise DataError(
                f"{name}, line {block.get('line')}: this block is not valid ThermoML ({error}). "
                "Download the file again."
            ) from None
    unused = sum((s.passed_over for s in substances.values() if not s.rows), Counter[str]())
    elsewhere = [_counted(unused)] * bool(unused) + [f"{mixtures} blocks on mixtures"] * (
        mixtures > 0
    )
    doi = _text(root, "Citation/sDOI")
    notes = [f"DOI {doi}." if doi else "The file states no DOI."]
    notes += [f"Passed over elsewhere in the file: {'; '.join(elsewhere)}."] * bool(elsewhere)
    if not any(substance.rows for substance in substances.values()):
        wanted = [QUANTITIES[n].label for n in _UNITS if n != "T" and _is_wanted(n, request)]
        raise DataError(
            f"{name} has no {listing(wanted).replace(' and ', ' or ')} of a pure, saturated liquid. "
            f"It holds {'; '.join(elsewhere) or 'no measurements of these kinds'}."
        )
    return [_dataset(s, name, doi or name, notes) for s in substances.values() if s.rows]


def _parsed(text: str, name: str) -> Element:
    if len(text) > MOST_CHARACTERS:
        raise DataError(f"{name} is past the limit of {MOST_CHARACTERS // 10**6} MB for XML.")
    other = f"{name} is a web page or other XML, not ThermoML. Save its table as CSV or xlsx."
    if "DataReport" not in text and "<!ENTITY" not in text:
        raise DataError(other)
    builder = _Builder()
    parser = DefusedXMLParser(target=builder)
    builder.expat = parser.parser
    try:
        parser.feed(text)
        root = parser.close()
    except DefusedXmlException:
        raise DataError(
            f"{name} declares XML entities, which ThermoML never needs. Remove its DOCTYPE."
        ) from None
    except ParseError as error:
        raise DataError(f"{name} is not well-formed XML: {error}. Download it again.") from None
    if root.tag != "DataReport":
        raise DataError(other)
    return root


def _text(element: Element, path: str) -> str:
    return " ".join((element.findtext(path) or "").split())


def _key(element: Element) -> str:
    paths = ("nCompIndex", "RegNum/nOrgNum", "RegNum/nCASRNum")
    return next((f"{path} {text}" for path in paths if (text := _text(element, path))), "")


def _counted(kinds: Counter[str]) -> str:
    return "; ".join(f"{n} point{'s' * (n > 1)} of {kind}" for kind, n in kinds.items())


def _is_wanted(quantity: str, request: Request) -> bool:
    asked = [name for name in _UNITS if name != "T" and request.asks_for(name)]
    return not asked or quantity in asked


def _read_block(block: Element, substance: _Substance, request: Request) -> None:
    properties = {_text(p, "nPropNumber"): p for p in block.findall("Property")}
    variables = {_text(v, "nVarNumber"): v for v in block.findall("Variable")}
    phases = {_text(phase, "ePhase") for phase in block.findall("PhaseID")}
    held: dict[str, float] = {}
    for constraint in block.findall("Constraint"):
        label = _text(constraint, "ConstraintID/ConstraintType/*")
        held |= _measurement(label, constraint, "nConstraintValue", constraint, substance)
    for point in block.findall("NumValues"):
        state = dict(held)
        for value in point.findall("VariableValue"):
            variable = variables[_text(value, "nVarNumber")]
            label = _text(variable, "VariableID/VariableType/*")
            state |= _measurement(label, value, "nVarValue", variable, substance)
        for value in point.findall("PropertyValue"):
            definition = properties[_text(value, "nPropNumber")]
            label = _text(definition, ".//ePropName")
            quantity = _MEANINGS.get(label, ("",))[0]
            quantity = "P" if quantity == "T" else quantity
            own_phase = _text(definition, "PropPhaseID/ePropPhase")
            reason = _obstacle(quantity, own_phase, phases, definition, value, state)
            if reason is None and quantity in _UNITS and not _is_wanted(quantity, request):
                reason = ""
            if reason is not None:
                substance.passed_over[label.rsplit(", ", 1)[0].lower() + reason] += 1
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
                if quantity in TWIN and not phases & (_GAS - {"Air at 1 atmosphere"}):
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
    if not _text(definition, "ePresentation").startswith("Direct value"):
        return " given as a difference or ratio"
    if value.find("nPropValue") is None:
        return " given as a limit"
    if role_of(quantity.removesuffix("/M")) == "constant" and quantity != "Tb":
        return None
    present = (phases | {own_phase}) - {""}
    if others := present - _LIQUID - _GAS:
        return f" ({min(others).lower()})"
    if not present & _LIQUID or (quantity in TWIN and own_phase not in _LIQUID):
        return " (gas)"
    if quantity in TWIN and "Gas" not in present and state.get("P", 0) > AMBIENT:
        return " (compressed liquid)"
    return None


def _measurement(
    label: str, value: Element, tag: str, definition: Element, substance: _Substance
) -> dict[str, float]:
    """A value and its standard uncertainty in SI, by name; nothing for a label we do not read."""
    if label not in _MEANINGS:
        return {}
    name, factor, power = _MEANINGS[label]
    number = float(_text(value, tag))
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
            if standard := _text(given, f"{n}StdUncertValue"):
                yield float(standard), ""
            if not (expanded := _text(given, f"{n}ExpandUncertValue")):
                continue
            number = _text(given, f"{n}UncertAssessNum")
            same = (
                d
                for d in definition.findall(given.tag)
                if _text(d, f"{n}UncertAssessNum") == number
            )
            terms = next(same, given)
            if factor := float(_text(terms, f"{n}CoverageFactor") or 0):
                yield float(expanded) / factor, f"their coverage factor, {factor:g}"
            elif 0 < (level := float(_text(terms, f"{n}UncertLevOfConfid") or 0)) < 100:
                factor = coverage_at(level)
                yield float(expanded) / factor, f"{factor:.3g}, for {level:g} % confidence"
            else:
                yield float(expanded) / 2, "an assumed coverage factor of 2"


def _cas(compound: Element, M: float | None) -> str | None:
    if len(digits := _text(compound, "RegNum/nCASRNum")) > 4:
        return f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}"
    structures = [_text(compound, tag) for tag in ("sStandardInChIKey", "sStandardInChI")]
    names = [(name.text or "").strip() for name in compound.findall("sCommonName")]
    for identifier in filter(None, structures + names):
        entry = identify(identifier)
        if entry and (M is None or abs(entry.MW / 1000 - M) < 1e-3 * M):
            return entry.CASs
    return None


def _dataset(substance: _Substance, file: str, source: str, notes: list[str]) -> Dataset:
    element = substance.element
    formula = _text(element, "sFormulaMolec")
    tags = ("sCommonName", "sIUPACName", "sCASName", "sFormulaMolec")
    name = next((text for tag in tags if (text := _text(element, tag))), _key(element))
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
