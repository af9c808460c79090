"""Holds each source of the ideal gas's heat capacity against references.

Tables are compared with CoolProp from the triple point to 0.7 Tc, where liquids' heat capacities
are measured. Estimates are compared with the TRC tables, which have far more compounds.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
from chemicals.heat_capacity import TRC_gas_data
from CoolProp.CoolProp import FluidsList, PropsSI, get_fluid_param_string

from fitlab.compounds.ideal_gas import Correlation, continued, correlations
from fitlab.quantities import ROOM

# By source and stated uncertainty, a list for each compound
deviations: dict[tuple[str, float], list[list[float]]] = defaultdict(list)


def compare(
    name: str,
    source: Correlation,
    temperatures: Iterable[float],
    reference: Callable[[float], float],
) -> None:
    inside = [T for T in temperatures if source.low <= T <= source.high]
    if inside:
        relative = [source.at(T) / reference(T) - 1 for T in inside]
        deviations[name, source.relative_uncertainty].append(relative)


def against_coolprop(fluid: str) -> None:
    temperatures = np.linspace(PropsSI("Tmin", fluid), 0.7 * PropsSI("Tcrit", fluid), 8)
    for source in correlations(get_fluid_param_string(fluid, "CAS")):
        if not source.estimated:
            compare(
                source.name,
                source,
                temperatures,
                lambda T: PropsSI("Cp0molar", "T", T, "Dmolar", 1e-6, fluid),
            )


def against_trc(cas: str) -> None:
    sources = list(correlations(cas))
    table = next((source for source in sources if source.name == "TRC"), None)
    if table and sources[-1].estimated:
        temperatures = [
            T for T in (225, 250, 275, 325, 350, 400, 450) if table.low <= T <= table.high
        ]
        one_point = continued(replace(table, low=ROOM, high=ROOM), sources[-1])
        compare("continued from 298 K", one_point, temperatures, table.at)
        compare("estimate", sources[-1], temperatures, table.at)


for fluid in FluidsList():
    against_coolprop(fluid)
for cas in TRC_gas_data.index:
    against_trc(cas)
print(f"{'Source':22}{'compounds':>10}{'stated u':>10}{'median':>10}{'within 2u':>11}")
for (name, u), compounds in deviations.items():
    sizes = np.abs(np.concatenate(compounds))
    median, within = np.median(sizes), np.mean(sizes < 2 * u)
    print(f"{name:22}{len(compounds):10}{u:10.1%}{median:10.2%}{within:11.0%}")
