"""Keeps solids, vapor and compressed liquid out of data that will be fitted as saturated liquid."""

from dataclasses import replace

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.datasets.request import Request
from fitlab.errors import DataError
from fitlab.quantities import role_of

AMBIENT = 120e3  # Pa; up to here a liquid's density is within about 0.02 % of the saturated one
AMBIENT_NOTE = "Liquid densities at ambient pressure stand in for saturated ones."

_SOLID = r"s|cr|cr ?[iv\d]+|solid.*|crystal.*|ice.*|supercritical.*"
_NOT_LIQUID = r"v|g|vap|vapou?r|gas|superheated.*|two.phase|liquid and vapou?r"


def saturated(data: Dataset, request: Request) -> Dataset:
    """The rows of a table that describe saturated liquid, or ambient liquid for a density."""
    frame = data.frame
    has_density = "rho" in frame or "V" in frame
    off_curve = has_density and "P" not in request.columns and _off_the_curve(frame)
    if "phase" in frame:
        pattern = f"{_SOLID}|{_NOT_LIQUID}" if has_density else _SOLID
        other = (
            frame["phase"].fillna("").astype(str).str.fullmatch(pattern, case=False).to_numpy(bool)
        )
        data = _without(data, other, "not liquid, by the phase column")
    if not off_curve:
        return _some(data)
    heading = data.columns["P"]
    cause = f"{heading!r} does not go with temperature and density as on a saturation curve"
    if request.asks_for("P"):
        raise DataError(
            f"{data.source}: {cause}, so this is an isotherm, isobar, isochore or grid. "
            f'Use a saturation table, or insist with --column P="{heading}".'
        )
    data = _without(data, (data.frame["P"] > AMBIENT).to_numpy(), "compressed, not saturated")
    return replace(
        _some(data),
        frame=data.frame.drop(columns=["P", "u_P"], errors="ignore"),
        columns={name: text for name, text in data.columns.items() if name not in ("P", "u_P")},
        units={name: unit for name, unit in data.units.items() if name != "P"},
        notes=(*data.notes, f"P was not read: {cause}.", AMBIENT_NOTE),
    )


def _off_the_curve(frame: pd.DataFrame) -> bool:
    if "T" not in frame or "P" not in frame:
        return False
    telling = [name for name in frame if name == "compound" or role_of(name) == "constant"]
    states = frame.dropna(subset=["T", "P"])
    groups = [rows for _, rows in states.groupby(telling, dropna=False)] if telling else [states]
    verdicts = [_unrelated(rows) for rows in groups if len(rows) > 2]
    return 2 * sum(verdicts) > len(verdicts)


def _unrelated(states: pd.DataFrame) -> bool:
    T, P, density = states["T"], states["P"], states["rho" if "rho" in states else "V"].dropna()
    T_ratio, P_ratio = T.max() / T.min(), P.max() / P.min()
    if T_ratio < 1.01:  # an isotherm, unless these are repeats of one point
        return bool(P_ratio > 2)
    isochore = len(density) > 2 and density.min() == density.max() and T_ratio > 1.05
    # Along the curve, ln P rises at least three times as fast as ln T, even for helium.
    return bool(isochore or P_ratio < T_ratio**2 or T.rank().corr(P.rank()) < 0.8)


def _without(data: Dataset, rows: np.ndarray, cause: str) -> Dataset:
    if not rows.any():
        return data
    finding = data.finding("rows-left-out", np.flatnonzero(rows), f"Left out {{rows}}: {cause}.")
    return replace(data.take(~rows), warnings=(*data.warnings, finding))


def _some(data: Dataset) -> Dataset:
    if len(data):
        return data
    raise DataError(
        f"{data.source} has no saturated or ambient-pressure liquid. "
        f"{' '.join(finding.message for finding in data.warnings)} Use a saturation table."
    )
