"""The heat capacity of the ideal gas, from the tables that `chemicals` ships or by an estimate."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from fitlab.compounds.formulas import atoms_in
from fitlab.compounds.names import identify
from fitlab.errors import listing
from fitlab.quantities import ROOM, R

# Relative standard uncertainties. Twice each holds about 95 % of the deviations from reference
# equations of state; benchmarks/ideal_gas.py measures that.
_JANAF, _TRC, _POLING = 0.008, 0.015, 0.025
_CONTINUED = 0.04  # a table carried past its range by the shape of the estimate
_ESTIMATE = 0.10
_ESTIMATED_FROM, _ESTIMATED_TO = 200.0, 1000.0  # K; below 200 K the estimate is tens of % off
_ESTIMATED_ELEMENTS = {"C", "H", "N", "O", "S"}
_FEWEST_CARBONS = 4
# By temperature in K, the ratio to an estimate beyond which a table is taken to be wrong. Small
# rings and triple bonds make the estimates worse at room temperature.
_AGREEING = {500.0: 1.2, ROOM: 1.35}
_LEAST = 0.99 * 2.5 * R  # a monatomic gas's, less rounding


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
    tables = [table for table, why in _judged(cas) if not why]
    yield from (table for table in tables if table.low < table.high)
    if estimate := _estimate(cas):
        yield from (continued(table, estimate) for table in tables)
        yield estimate


def notes_on_skipped_tables(cas: str) -> list[str]:
    """A note on each table that is not used, since other sources contradict it."""
    return [
        f"The ideal gas's heat capacity from {table.name} was not used: {why}."
        for table, why in _judged(cas)
        if why
    ]


def _judged(cas: str) -> Iterator[tuple[Correlation, str]]:
    """Each table with what contradicts it, or ''. A table that is kept judges the later ones."""
    others = [one for one in (_by_groups(cas), _estimate(cas)) if one]
    for table in (*_tables(cas), *_at_room_temperature(cas)):
        yield table, (why := _contradiction(table, others))
        others += [] if why else [table]


def _contradiction(table: Correlation, others: list[Correlation]) -> str:
    """A value must be possible, and must not lie far to one side of all the other sources."""
    for T, ratio in _AGREEING.items():
        if not table.low <= T <= table.high:
            continue
        own = table.at(T)
        said = f"it is {own:.0f} J/(mol K) at {T:g} K"
        if own < _LEAST:
            return f"{said}, which is less than that of any gas"
        values = {one.name: one.at(T) for one in others if one.low <= T <= one.high}
        if values and not min(values.values()) / ratio < own < max(values.values()) * ratio:
            return f"{said}, against {listing(f'{x:.0f} from {n}' for n, x in values.items())}"
    return ""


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


def _by_groups(cas: str) -> Correlation | None:
    """Joback's estimate, which serves only to test the tables. It is poor for a single carbon."""
    from chemicals.identifiers import CAS_to_int
    from chemicals.miscdata import joback_predictions as table

    entry = identify(cas)
    if not entry or atoms_in(entry.formula).get("C", 0) < 2 or CAS_to_int(cas) not in table.index:
        return None
    cubic = np.polynomial.Polynomial(table.loc[CAS_to_int(cas), "Cpg0":"Cpg3"].to_numpy(float))
    if not cubic(ROOM) > _LEAST:  # a group has no value
        return None
    name = "an estimate from the groups (Joback)"
    return Correlation(name, _ESTIMATE, ROOM, _ESTIMATED_TO, lambda T: float(cubic(T)), True)


def _estimate(cas: str) -> Correlation | None:
    """Lastovka and Shaw's correlation in the number of atoms per mass, for organic compounds."""
    from chemicals.elements import similarity_variable
    from chemicals.heat_capacity import Lastovka_Shaw

    entry = identify(cas)
    atoms = atoms_in(entry.formula) if entry and "[" not in entry.formula else {}  # no isotopes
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
