"""The real vapor over a liquid or a crystal, estimated from whichever constants are known.

Every estimate has a standard uncertainty, `u_…`, whose error is shared by all temperatures. Those
uncertainties and the numbers marked "adjusted" were set against CoolProp's fluids;
benchmarks/derived.py measures them there, and against calorimetry on other compounds.
P may be a dual number throughout.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from fitlab.models.equation import Value
from fitlab.quantities import ATM, R
from fitlab.sets.evaluation.association import (
    Association,
    association_of,
    dimer_constant,
    monomer_fraction,
)

# A typical liquid, to stand in for constants that are not known.
_TYPICAL_OMEGA = 0.3
_GULDBERG = 1.5  # Tc/Tb
TROUTON = 10.6  # Hvap/(R Tb)
_EDMISTER = 7 / 3 * np.log(10)  # ln(Pc/P) = this × (1 + omega)(Tc/T - 1)

_CLOSING_EXPONENT = 0.4  # dZ vanishes as this power of the distance from Tc; adjusted
_ROUNDING = 1e-14  # which that power would raise to 1e-6 at the critical point itself
_MOST_POLAR = 0.06  # acetonitrile's; a larger shortfall in Zc is more likely a wrong Vc
_ALKANE_OMEGA = 210.0  # mol/m3: an alkane's omega is about this times R Tc/Pc
_SMALL = 5.2e-4  # m3/mol: R Tc/Pc of methanol; hydrogen bonds weigh less in a larger molecule's B
_POLARITY_PER_BONDING = 0.06  # where Zc is not known; adjusted

# Standard uncertainties, relative to the estimate.
_U_VOLUME = 0.15
_U_NONPOLAR = 0.035
_U_PER_OMEGA = 0.07
_U_BONDING = 0.27  # wide enough for methanol, whose B is twice the nonpolar estimate
_U_TYPICAL = 0.45  # at 1 atm, 1 - dZ runs from 0.016 (water) to 0.11 (a heavy siloxane)
_U_OTHER_ASSOCIATION = 0.4  # hydrogen fluoride's dZ is under 0.3 at its boiling point


class SaturationPoint(NamedTuple):
    """One point of the vapor-pressure curve."""

    T: Value
    P: Value


@dataclass(frozen=True)
class Vapor:
    """Made by `vapor_of`. All in SI.

    basis: "critical" where Tc and Pc are the compound's own; "typical" where they are a typical
        liquid's with the same boiling point; "ideal" where nothing is known of the compound, so
        that B and V are 0, and a typical liquid's give only their uncertainty.
    polarity: how far Zc falls short of a nonpolar fluid's with the same omega.
    """

    Tc: Value
    Pc: Value
    omega: Value
    polarity: Value
    basis: Literal["critical", "typical", "ideal"]
    association: Association | None

    def B(self, T: Value) -> Value:
        """The second virial coefficient. Association is not in it, but is in `u_B`."""
        return self._unless_ideal(self._virial(T))

    def u_B(self, T: Value) -> Value:
        paired = R * T * dimer_constant(T) if self.association else 0.0
        return np.hypot(self._relative_error(T) * self._virial(T), paired)

    def V(self, T: Value) -> Value:
        """The molar volume of the liquid or crystal, up to about 0.85 Tc."""
        return self._unless_ideal(self._volume(T))

    def u_V(self, T: Value) -> Value:
        return np.hypot(_U_VOLUME, self._relative_error(self.Tc)) * self._volume(T)

    def dZ(self, T: Value, P: Value) -> Value:
        """Z of the saturated vapor less Z of the condensed phase; 0 at Tc and Pc, and beyond.

        At low pressure it is 1 + P(B - V)/RT, times the share that association leaves.
        """
        single = 1 - self._unless_ideal(1 - self._unassociated_dZ(T, P))
        return single / (2 - self._monomers(T, P))

    def u_dZ(self, T: Value, P: Value) -> Value:
        fewer, more = (1 / (2 - share) for share in self._monomer_limits(T, P))
        other = _U_OTHER_ASSOCIATION if self.association == "other" else 0.0
        return np.sqrt(self.u_physical(T, P) ** 2 + ((more - fewer) / 2) ** 2 + other**2)

    def u_physical(self, T: Value, P: Value) -> Value:
        """The part of `u_dZ` that is not due to association."""
        return self._relative_error(T) * (1 - self._unassociated_dZ(T, P))

    def ln_phi(self, T: Value, P: Value) -> Value:
        """The logarithm of the fugacity coefficient, referred to single molecules."""
        return P * self.B(T) / (R * T) + np.log(self._monomers(T, P))

    def u_ln_phi(self, T: Value, P: Value) -> Value:
        second = -P * self._virial(T) / (R * T)
        fewer, more = self._monomer_limits(T, P)
        # The third virial coefficient is left out, and its term is about the square of the second.
        return second * self._relative_error(T) + second**2 / 2 + np.log(more / fewer) / 2

    def associated(self, T: Value, P: Value) -> Value:
        """About how much association lowers dZ, as a fraction."""
        return 1.0 if self.association == "other" else 1 - 1 / (2 - self._monomers(T, P))

    def _virial(self, T: Value) -> Value:
        """Tsonopoulos (1974). Zc stands in for the dipole moment in his polar term; adjusted."""
        t = self.Tc / T
        simple = 0.1445 - 0.330 * t - 0.1385 * t**2 - 0.0121 * t**3 - 0.000607 * t**8
        acentric = 0.0637 + 0.331 * t**2 - 0.423 * t**3 - 0.008 * t**8
        # Helium's and hydrogen's omega is negative by a quantum effect, which B feels only half.
        omega = np.maximum(self.omega, self.omega / 2)
        return R * self.Tc / self.Pc * (simple + omega * acentric - self.polarity * t**6)

    def _volume(self, T: Value) -> Value:
        """Yamada and Gunn's Rackett equation at 0.7 Tc, with a constant expansivity from there."""
        Z = 0.29056 - 0.08775 * np.clip(self.omega, 0, 1)
        at_seven_tenths = R * self.Tc / self.Pc * Z ** (1 + 0.3 ** (2 / 7))
        return at_seven_tenths * np.exp(0.9 * (T / self.Tc - 0.7))

    def _unassociated_dZ(self, T: Value, P: Value) -> Value:
        def first_order(T: Value, P: Value) -> Value:
            return P * (self._volume(T) - self._virial(T)) / (R * T)

        if self.basis != "critical":  # a guessed critical point must not end the curve
            return 1 / (1 + first_order(T, P))
        # The term in P² brings dZ to zero at the critical point.
        n = _CLOSING_EXPONENT
        closing = (1 - first_order(self.Tc, self.Pc) / n) * (P / self.Pc) ** 2
        return np.maximum(1 - first_order(T, P) / n - closing - _ROUNDING, 0.0) ** n

    def _relative_error(self, T: Value) -> Value:
        """Of B, and of 1 - dZ. It grows on cooling, where B is steep and seldom measured."""
        if self.basis != "critical":
            return 1.0 if self.basis == "ideal" else np.hypot(_U_TYPICAL, self._cold_error(T))
        bonds = _U_BONDING * _bonding(self.Tc, self.Pc, self.omega)
        polar = (self.Tc / T) ** 3 * np.hypot(bonds, self.polarity)
        quantum = np.minimum(self.omega, 0) / 2
        plain = _U_NONPOLAR**2 + (_U_PER_OMEGA * self.omega) ** 2 + self._cold_error(T) ** 2
        return np.sqrt(plain + polar**2 + quantum**2)

    def _cold_error(self, T: Value) -> Value:
        return 0.02 * (self.Tc / T) ** 4

    def _unless_ideal(self, estimate: Value) -> Value:
        return 0.0 * estimate if self.basis == "ideal" else estimate

    def _monomers(self, T: Value, P: Value, error: float = 0.0) -> Value:
        if self.association != "dimers":
            return 1.0
        return monomer_fraction(dimer_constant(T, error), P)

    def _monomer_limits(self, T: Value, P: Value) -> tuple[Value, Value]:
        """With the dimer constant one standard uncertainty higher, and lower."""
        return self._monomers(T, P, +1), self._monomers(T, P, -1)


def vapor_of(
    constants: Mapping[str, Value],
    through: SaturationPoint,
    compound: Mapping[str, str] | None = None,
) -> Vapor:
    """The best vapor that these constants allow: any of Tc, Pc, omega, Vc or Zc, and Tb.

    through: a point of the curve well below Tc, which stands in for constants that are missing.
    compound: its name and CAS number, which tell whether the vapor associates.
    """
    association = association_of(compound)
    T, P = SaturationPoint(constants["Tb"], ATM) if "Tb" in constants else through
    if "Tc" in constants and "Pc" in constants:
        Tc, Pc = constants["Tc"], constants["Pc"]
        omega = constants["omega"] if "omega" in constants else _omega_through(T, P, Tc, Pc)
        Zc = Pc * constants["Vc"] / (R * Tc) if "Vc" in constants else constants.get("Zc")
        nonpolar_Zc = 0.2905 - 0.085 * np.maximum(omega, 0)  # Lee and Kesler (1975)
        guess = _POLARITY_PER_BONDING * _bonding(Tc, Pc, omega)
        polarity = np.clip(guess if Zc is None else nonpolar_Zc - Zc, 0, _MOST_POLAR)
        return Vapor(Tc, Pc, omega, polarity, "critical", association)
    Tb = T * (1 - np.log(P / ATM) / TROUTON)
    Tc, omega = constants.get("Tc", _GULDBERG * Tb), constants.get("omega", _TYPICAL_OMEGA)
    Pc = constants.get("Pc", P * np.exp(_EDMISTER * (1 + omega) * (Tc / T - 1)))
    known = any(name in constants for name in ("Tb", "Tc", "Pc"))
    return Vapor(Tc, Pc, omega, 0.0, "typical" if known else "ideal", association)


def _omega_through(T: Value, P: Value, Tc: Value, Pc: Value) -> Value:
    """Edmister's, which is exact at 0.7 Tc. Held between helium's and a heavy ester's."""
    distance = np.maximum(Tc / T - 1, 1e-3)
    return np.clip(np.log(Pc / P) / (_EDMISTER * distance) - 1, -0.4, 1.5)


def _bonding(Tc: Value, Pc: Value, omega: Value) -> Value:
    """Omega's excess over an alkane's of the same size, which dipoles and hydrogen bonds cause."""
    size = R * Tc / Pc
    return np.maximum(omega - _ALKANE_OMEGA * size, 0) * np.minimum(1, _SMALL / size)
