"""Shows results in a unit of another basis: a volume as a density, or a heat per mass."""

from typing import Any

from fitlab.datasets.units import find_unit, from_si
from fitlab.errors import DataError

# By quantity and the SI form of the wanted unit: what is then shown, and its value from M.
_THROUGH_M: dict[tuple[str, str], Any] = {
    ("V", "kg/m3"): ("rho", lambda V, M: M / V),
    ("rho", "m3/mol"): ("V", lambda rho, M: M / rho),
    ("Hvap", "J/kg"): ("Hvap", lambda heat, M: heat / M),
    ("Uvap", "J/kg"): ("Uvap", lambda heat, M: heat / M),
}


def on_basis(columns: list[Any], unit: str, quantity: str, M: Any) -> tuple[str, list[Any]]:
    """The quantity that `unit` measures, and the columns in that unit."""
    found = find_unit(unit)
    if found is None or (quantity, found.si) not in _THROUGH_M:
        return quantity, [from_si(column, unit, quantity) for column in columns]
    if M is None:
        raise DataError(f"{quantity} in {unit} needs the molar mass. Give M=… or --compound.")
    shown, convert = _THROUGH_M[quantity, found.si]
    return shown, [convert(column, M) / found.factor for column in columns]
