"""The prior of a liquid's vapor pressure: what the bundled general correlations expect of it."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from fitlab.compounds.structure import as_text, structure_of
from fitlab.fitting.priors.boiling import TypicalCurves
from fitlab.fitting.priors.prior import Evidence, LinearPrior, Prior
from fitlab.models.builtin.vapor_pressure import clarke_glew_5, wagner_25
from fitlab.models.builtin.vapor_pressure_structure import (
    series_terms,
    wagner_means,
    wagner_terms,
)
from fitlab.models.equation import Array
from fitlab.quantities import ATM, BAR, ROOM, R
from fitlab.resources import bundled
from fitlab.sets.evaluation.spread import population_of
from fitlab.sets.loading import load

_SERIES, _WAGNER = "recommended-vapor-pressure-tb@1", "structural-wagner-fitlab@1"
_DOF = 4.0
_WIDER, _WIDER_W, _UNUSUAL = 1.0, 1.0, 2.0
_TB_GIVEN, _TB_LOOKED_UP, _TB_DOF = 0.01, 0.03, 2.0
_PC = 0.05
_UNRELIABLE = ("estimate", "COMMON_CHEMISTRY", "WIKIDATA")


class _Row(NamedTuple):
    """(row @ theta - target) is Student's t of unit scale."""

    row: Array
    target: float
    dof: float
    about: str


def liquid_prior(evidence: Evidence) -> Prior:
    """Wagner's equation where the critical point is well known, and otherwise Clarke and Glew's."""
    Tc, Pc = _reliable(evidence, "Tc"), _reliable(evidence, "Pc")
    if not (Tc and Pc):
        return _series_prior(evidence, "no measured critical point is known")
    if evidence.T.max() > Tc:
        return _series_prior(evidence, f"some points lie above the critical temperature, {Tc:g} K")
    return _wagner_prior(evidence, Tc, Pc)


def _series_prior(evidence: Evidence, because: str) -> Prior:
    """Rows for S, C, D and E about the curve's own Tb, and for its level."""
    structure = structure_of(evidence.inchi)
    text = as_text(structure)
    coefficients, factors = _correlation(_SERIES)
    T, ln_P = _middle(evidence)
    typical = TypicalCurves(T, text, coefficients)
    guess = typical.boiling_point(ln_P)
    whiten = np.linalg.inv(factors[text.split()[0]][:4, :4] * _WIDER * _strangeness(evidence))
    level, slope = _level(T), _taylor(T)[0]
    fixed = [_Row(level / 30, (ln_P - _LN_BAR) / 30, _DOF, "the level of the pressure")]
    if known := _boiling_point(evidence):
        Tb, scale = known
        fixed.append(
            _Row(_level(Tb) / scale, -_LN_BAR / scale, _TB_DOF, "the normal boiling point")
        )

    def at(theta: Mapping[str, float]) -> LinearPrior:
        values = np.array([theta[name] for name in clarke_glew_5.coefficients])
        values = np.nan_to_num(values, posinf=0.0, neginf=0.0)
        Tb = typical.boiling_point(level @ values + _LN_BAR, slope @ values)
        mean, taylor = typical.mean(Tb), _taylor(Tb)
        # The curve's own boiling point lies higher in ln T by -ln(P/atm)/S, with P taken at Tb.
        # Over that step the curve's S, C, D and E change, and so do their means.
        S, (_, C, D, E) = np.clip(taylor[0] @ values, 0.3 * mean[0], 3 * mean[0]), mean
        trend = (typical.mean(1.01 * Tb) - typical.mean(Tb / 1.01)) / (2 * np.log(1.01))
        shift = (np.array([C - S, D, D + E, 2 * E]) - trend) / S
        rows = whiten @ (taylor - np.outer(shift, _level(Tb)))
        targets = whiten @ (mean + shift * _LN_BAR)
        return _stacked([*map(_Row, rows, targets, [_DOF] * 4, _ABOUT_SERIES), *fixed])

    conditions = np.vstack([_taylor(guess), level])
    start = np.linalg.solve(conditions, [*typical.mean(guess), ln_P - _LN_BAR])
    return Prior(
        model=clarke_glew_5,
        at=at,
        start=dict(zip(clarke_glew_5.coefficients, start.tolist(), strict=True)),
        source=_source(text, "boiling point", evidence),
        reason=f"Clarke and Glew's equation was used, because {because}.",
        sets=(_SERIES,),
    )


_LN_BAR = float(np.log(BAR / ATM))
_ABOUT_SERIES = (
    "the entropy of vaporization",
    "the change in heat capacity on vaporization",
    "the slope of the change in heat capacity",
    "the curvature of the change in heat capacity",
)


def _level(T: float) -> Array:
    """The row that gives ln(P/bar) at T from the coefficients of clarke-glew-5."""
    first, C, D, E = series_terms(T / ROOM)
    return np.array([-1 / ROOM, first / ROOM, C, ROOM * D, ROOM**2 * E]) / R


def _taylor(T: float) -> Array:
    """The rows that give S, C, D and E of the same series about T."""
    u = T - ROOM
    enthalpy = [
        [0, 1, u, u**2 / 2, u**3 / 6],
        [0, 0, 1, u, u**2 / 2],
        [0, 0, 0, 1, u],
        [0] * 4 + [1],
    ]
    return np.array(enthalpy) * T ** np.arange(-1.0, 3.0)[:, None] / R


def _wagner_prior(evidence: Evidence, Tc: float, Pc: float) -> Prior:
    """Rows for the acentric factor, for b, c and d given that, and for a looked-up Pc."""
    text = as_text(structure_of(evidence.inchi))
    coefficients, factors = _correlation(_WAGNER)
    whiten = np.linalg.inv(factors[text.split()[0]] * _WIDER_W * _strangeness(evidence))
    base, at_one = (np.array(wagner_means(Pc, omega, text, coefficients)) for omega in (0.0, 1.0))
    trend = at_one - base
    acentric = -np.array(wagner_terms(0.7)) / np.log(10)  # gives 1 + omega
    shape = np.eye(4)[1:] - np.outer(trend, acentric)
    rows = [
        _Row(acentric / 0.3, 1.35 / 0.3, _DOF, "the acentric factor"),
        *map(_Row, whiten @ shape, whiten @ (base - trend), [_DOF] * 3, _ABOUT_WAGNER),
    ]
    by_ln_Pc = [0.0] * 4
    if (known := _boiling_point(evidence)) and known[0] < Tc:
        Tb, scale = known
        terms = np.array(wagner_terms(Tb / Tc)) / scale
        rows.append(_Row(terms, np.log(ATM / Pc) / scale, _TB_DOF, "the normal boiling point"))
        by_ln_Pc.append(1 / scale)
    free = ("Pc",) if "Pc" in evidence.looked_up else ()
    if free:
        rows.append(_Row(np.zeros(4), 0.0, _TB_DOF, "the critical pressure"))
        by_ln_Pc.append(1 / _PC)
    held = _stacked(rows)

    def at(theta: Mapping[str, float]) -> LinearPrior:
        if not free:
            return held
        # ln(Pc/looked-up) is ln(here/looked-up) + Pc/here - 1.
        here = np.clip(np.nan_to_num(theta["Pc"]), Pc / 1e6, Pc * 1e6)
        return LinearPrior(
            np.column_stack([held.rows, np.divide(by_ln_Pc, here)]),
            held.targets + np.multiply(by_ln_Pc, 1 - np.log(here / Pc)),
            held.dof,
            held.about,
        )

    # The start is the prior's mean, moved to pass near the middle point.
    T, ln_P = _middle(evidence)
    point = np.array(wagner_terms(T / Tc)) / 0.05
    targets = [*held.targets[:4], (ln_P + np.log(ATM / Pc)) / 0.05]
    start = np.linalg.lstsq(np.vstack([held.rows[:4], point]), targets)[0]
    return Prior(
        model=wagner_25,
        at=at,
        start=dict(zip("abcd", start.tolist(), strict=True)) | dict.fromkeys(free, Pc),
        source=_source(text, "acentric factor", evidence),
        reason="Wagner's equation was used, because the critical point is known.",
        free=free,
        sets=(_WAGNER,),
    )


_ABOUT_WAGNER = (
    "the curvature near the critical point",
    "the curvature near the boiling point",
    "the curvature at low pressure",
)


@cache
def _correlation(reference: str) -> tuple[dict[str, float], dict[str, Array]]:
    """A bundled set's coefficients, and the Cholesky factor of each class's scale matrix."""
    one = load(bundled("fits/sets") / reference)  # by its path, so that no local folder stands in
    population = population_of(one)
    assert population
    return dict(one.coefficients), {n: np.linalg.cholesky(m) for n, m in population.scale.items()}


def _reliable(evidence: Evidence, name: str) -> float | None:
    """A constant, unless it was looked up in a source that holds estimates or many slips."""
    if not (entry := evidence.constants.get(name)):
        return None
    source = entry["source"].partition(";")[0]  # the rest names a value that was not used
    doubtful = name in evidence.looked_up and any(word in source for word in _UNRELIABLE)
    return None if doubtful else float(entry["value"])


def _boiling_point(evidence: Evidence) -> tuple[float, float] | None:
    """A known Tb, and the scale of the error in ln P there."""
    Tb = _reliable(evidence, "Tb")
    return (Tb, _TB_LOOKED_UP if "Tb" in evidence.looked_up else _TB_GIVEN) if Tb else None


def _middle(evidence: Evidence) -> tuple[float, float]:
    """T and ln(P/atm) amid the data. P rises with T, so the two medians lie on the curve."""
    return float(1 / np.median(1 / evidence.T)), float(np.median(np.log(evidence.values / ATM)))


def _strangeness(evidence: Evidence) -> float:
    structure = structure_of(evidence.inchi)
    return _UNUSUAL if structure and structure.family in ("salt", "inorganic") else 1.0


def _source(structure: str, constant: str, evidence: Evidence) -> str:
    liquids = {"unknown": "organic liquids", "inorganic": "inorganic liquids"}
    alike = liquids.get(structure, "liquids of similar structure")
    Tb = _reliable(evidence, "Tb")
    known = f", with a normal boiling point near {Tb:.1f} K" if Tb else ""
    return f"a general correlation of the vapor pressures of {alike}{known}"


def _stacked(rows: list[_Row]) -> LinearPrior:
    matrix, targets, dof, about = zip(*rows, strict=True)
    return LinearPrior(np.array(matrix), np.array(targets), np.array(dof), about)
