"""`read`: from a researcher's file, as it was saved, to a Dataset in SI units."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from fitlab.compounds.constants import constants_of
from fitlab.compounds.lookup import cas_of
from fitlab.datasets.dataset import Dataset, noted
from fitlab.datasets.density import with_density
from fitlab.datasets.formats.detection import read_file
from fitlab.datasets.pooling import compounds_in, pooled, selected
from fitlab.datasets.request import Request, checked
from fitlab.errors import DataError
from fitlab.quantities import role_of

_Path = str | os.PathLike[str]


def read(
    source: _Path | Iterable[_Path],
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | str | None = None,
    sheet: str | int | None = None,
    compound: str | None = None,
    constants: Mapping[str, Any] | None = None,
    needs: Collection[str] | None = None,
) -> Dataset:
    """Read a text table, an xlsx sheet or a ThermoML file, or pool a list of them.

    columns: the heading, or number from 1, of a quantity's column: {"T": "t, C"}.
    units: units that the file does not state, {"P": "mmHg"}, or "SI" for all of them.
    sheet: a workbook's sheet, by name or number from 1.
    compound: a name or CAS number; picks its rows where there are several compounds.
    constants: the compound's constants in SI, {"M": 0.04607}; they win over the file's.
    needs: the quantities that will be used; doubt about any other column is only noted.
    """
    request = checked(columns, units, sheet, compound, constants, needs)
    paths = [source] if isinstance(source, str | os.PathLike) else list(source)
    if not paths or not all(isinstance(path, str | os.PathLike) for path in paths):
        raise DataError("read takes the path of a file, or a list of paths.")
    parts, names = [], []
    for path in (Path(path).expanduser() for path in paths):
        names.append(path.name)
        name = path.name + f" ({names.count(path.name)})" * (names.count(path.name) > 1)
        parts += read_file(path, name, request)
    if request.compound:
        parts = selected(parts, request.compound)
    data = pooled([_per_mole(_settled(part, request), request) for part in parts])
    data = replace(data, constants={**data.constants, **request.constants})
    return _one_density(data)


def _settled(data: Dataset, request: Request) -> Dataset:
    """What can be told about a table once it is known whether it is of one compound."""
    names = compounds_in(data)
    if len(names) > 1:
        return replace(data, compound=None, constants={})
    data = replace(data, compound=names[0] if names else None)
    if request.si:
        return data
    frame, constants = data.frame, dict(data.constants)
    boiling = "T" not in frame and "P" in frame and "Tb" in frame and frame["Tb"].nunique() > 1
    if boiling and not request.asks_for("Tb"):
        renamed = {"Tb": "T", "u_Tb": "u_T"}
        data = replace(
            data,
            frame=frame.rename(columns=renamed),
            columns={renamed.get(name, name): text for name, text in data.columns.items()},
            units={renamed.get(name, name): unit for name, unit in data.units.items()},
            notes=(*data.notes, f"{data.columns['Tb']!r} varies with pressure, so it is T."),
        )
    # A constant typed once beside the data holds for every row.
    for name in [name for name in data.frame if role_of(name) == "constant"]:
        stated = data.frame[name].dropna()
        if len(stated) == 1 and stated.index[0] == 0 and len(data) > 2 and "T" in data.frame:
            source = f"{data.source}, line {data.line_numbers[0]}"
            constants[name] = {"value": float(stated.iloc[0]), "source": source}
            data = replace(data, frame=data.frame.drop(columns=name))
    return replace(data, constants=constants)


def _with_molar_mass(data: Dataset, given: Mapping[str, Any]) -> tuple[Dataset, Any]:
    """M for each row, NaN where unknown. One from the look-up is recorded with its source."""
    if "M" in data.frame and "M" not in given:
        return data, data.frame["M"].to_numpy()
    if M := constants_of(None, given=given, stated=data.constants).constants.get("M"):
        return data, M["value"]
    known = {n: constants_of(n, data.cas.get(n) or cas_of(n)) for n in compounds_in(data)}
    found = {name: one.constants["M"] for name, one in known.items() if one.listed_as}
    if data.compound in found:
        M = found[data.compound]
        return replace(data, constants={**data.constants, "M": M}), M["value"]
    if not found:
        return data, np.nan
    masses = data.frame["compound"].map({name: M["value"] for name, M in found.items()})
    return noted(data, "Molar masses are from the look-up."), masses


def _per_mole(data: Dataset, request: Request) -> Dataset:
    for name in ("Hvap", "Uvap"):
        if f"{name}/M" not in data.frame:
            continue
        data, M = _with_molar_mass(data, request.constants)
        keys = {key: key.removesuffix("/M") for key in (f"{name}/M", f"u_{name}/M")}
        keys = {key: molar for key, molar in keys.items() if key in data.frame}
        if not np.all(pd.isna(M)):
            frame = data.frame.assign(**{key: data.frame[key] * M for key in keys})
            note = (
                f"{data.columns[name]!r} is per mass, in {data.units[name]}; it was made molar "
                f"with {_molar_mass_text(data, M, request)}."
            )
            data = replace(
                data,
                frame=frame.rename(columns=keys),
                units={**data.units, name: "kJ/mol"},
                notes=(*data.notes, note),
            )
            continue
        cause = (
            f"{data.columns[name]!r} is per mass and the molar mass is unknown. Give --compound "
            'NAME or --set M=46.07g/mol (compound= or constants={"M": 0.04607} in Python).'
        )
        if request.asks_for(name):
            raise DataError(f"{data.source}: {cause}")
        data = replace(
            data,
            frame=data.frame.drop(columns=list(keys)),
            columns={key: text for key, text in data.columns.items() if key not in keys.values()},
            units={key: unit for key, unit in data.units.items() if key != name},
            notes=(*data.notes, f"{name} was not read: {cause}"),
        )
    return data


def _molar_mass_text(data: Dataset, M: Any, request: Request) -> str:
    masses = pd.Series(np.atleast_1d(M)).dropna().unique()
    if len(masses) > 1:
        return "each row's M"
    entry = request.constants.get("M") or ("M" not in data.frame and data.constants.get("M"))
    return f"M = {1000 * masses[0]:.6g} g/mol" + (f" ({entry['source']})" if entry else "")


def _one_density(data: Dataset) -> Dataset:
    """Where some rows give a mass density and others a molar volume, give each row both."""
    frame = data.frame
    if "rho" not in frame or "V" not in frame or (frame["rho"].isna() == frame["V"].isna()).all():
        return data
    data, M = _with_molar_mass(data, {})
    if np.all(pd.isna(M)):
        note = "Some rows give rho and others V; --compound or --set M=… lets a fit use both."
        return noted(data, note)
    return with_density(with_density(data, "rho", M), "V", M)
