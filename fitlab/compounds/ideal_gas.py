"""The heat capacity of the ideal gas, from the tables that `chemicals` ships or by an estimate."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from fitlab.compounds.formulas import atoms_in
from fitlab.compounds.names import identify
from fitlab.quantities import ROOM

# Relative standard uncertainties. Twice each holds about 95 % of the deviations from reference
# equations of state; benchmarks/ideal_gas.py measures that.
_JANAF, _TRC, _POLING = 0.008, 0.015, 0.025
_CONTINUED = 0.04  # a table carried past its range by the shape of the estimate
_ESTIMATE = 0.10
_ESTIMATED_FROM, _ESTIMATED_TO = 200.0, 1000.0  # K; below 200 K the estimate is tens of % off
_ESTIMATED_ELEMENTS = {"C", "H", "N", "O", "S"}
_FEWEST_CARBONS = 4


@dataclass(frozen=True, eq=False)
class IdealGasHeatCapacity:
    """values: in J/(mol K), shaped like T. Their error is common to all of them."""

    values: np.ndarray
    relative_uncertainty: float
    source: str
    estimated: bool = False


@dataclass(frozen=True)
class Correlation:
    """One source's Cp(T) in J/(mol K), which holds from `low` to `high` in K."""

    name: str
    relative_uncertainty: float
    low: float
    high: float
    at: Callable[[float], float]
    estimated: bool = False


def ideal_gas_heat_capacity(cas: str, T: Any) -> IdealGasHeatCapacity | None:
    """From the best source whose range holds every T (in K); None if there is none."""
    import chemicals

    T = np.asarray(T, dtype=float)
    for one in correlations(cas):
        if np.all((one.low <= T) & (one.high >= T)):
            distinct, where = np.unique(T, return_inverse=True)
            values = np.array([one.at(t) for t in distinct.tolist()])[where].reshape(T.shape)
            source = f"chemicals {chemicals.__version__}, {one.name}"
            return IdealGasHeatCapacity(values, one.relative_uncertainty, source, one.estimated)
    return None


def correlations(cas: str) -> Iterator[Correlation]:
    """Every source for a compound, the best first."""
    tables = list(_tables(cas))
    yield from tables
    if estimate := _estimate(cas):
        yield from (continued(table, estimate) for table in (*tables, *_at_room_temperature(cas)))
        yield estimate


def continued(table: Correlation, estimate: Correlation) -> Correlation:
    """The table within its range, and outside it the estimate, scaled to meet the table."""

    def at(T: float) -> float:
        nearest = min(max(T, table.low), table.high)
        return table.at(nearest) * estimate.at(T) / estimate.at(nearest)

    name = f"{table.name}, continued past its range by an estimate (Lastovka and Shaw)"
    return Correlation(name, _CONTINUED, estimate.low, estimate.high, at, estimated=True)


def _tables(cas: str) -> Iterator[Correlation]:
    from chemicals import heat_capacity as data
    from scipy.interpolate import PchipInterpolator

    if cas in data.Cp_dict_JANAF_gas:
        T, Cp = np.array(
            [row for row in zip(*data.Cp_dict_JANAF_gas[cas], strict=True) if row[0]]
        ).T
        curve = PchipInterpolator(T, Cp)
        yield Correlation("JANAF", _JANAF, T[0], T[-1], lambda t: float(curve(t)))
    for name, uncertainty, table, equation, last in (
        ("TRC", _TRC, data.TRC_gas_data, data.TRCCp, "a7"),
        ("Poling", _POLING, data.Cp_data_Poling, data.Poling, "a4"),
    ):
        if cas in table.index:
            row = table.loc[cas]
            at = _with_coefficients(equation, row["a0":last].tolist())
            if np.isfinite(at(ROOM)):
                # Only the noble gases, whose Cp is constant, have no range.
                low, high = np.nan_to_num([row["Tmin"], row["Tmax"]], nan=0.0).tolist()
                yield Correlation(name, uncertainty, low, high or np.inf, at)


def _with_coefficients(equation: Any, coefficients: list[float]) -> Callable[[float], float]:
    return lambda T: float(equation(T, *coefficients))


def _at_room_temperature(cas: str) -> Iterator[Correlation]:
    from chemicals.heat_capacity import CRC_standard_data

    if np.isfinite(Cp := CRC_standard_data["Cpg"].get(cas, np.nan)):
        yield Correlation("CRC at 298.15 K", _POLING, ROOM, ROOM, lambda T: float(Cp))


def _estimate(cas: str) -> Correlation | None:
    """Lastovka and Shaw's correlation in the number of atoms per mass, for organic compounds."""
    from chemicals.elements import similarity_variable
    from chemicals.heat_capacity import Lastovka_Shaw

    entry = identify(cas)
    atoms = atoms_in(entry.formula) if entry else {}
    organic = atoms.get("C", 0) >= _FEWEST_CARBONS and "H" in atoms
    if not organic or atoms.keys() - _ESTIMATED_ELEMENTS:
        return None
    atoms_per_gram = similarity_variable(atoms)
    return Correlation(
        "an estimate from the formula (Lastovka and Shaw)",
        _ESTIMATE,
        _ESTIMATED_FROM,
        _ESTIMATED_TO,
        lambda T: Lastovka_Shaw(T, atoms_per_gram) * entry.MW / 1000,
        estimated=True,
    )
