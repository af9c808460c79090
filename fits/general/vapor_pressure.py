"""Fits the general vapor-pressure correlations that `auto` takes as the prior of a liquid.

python fits/general/vapor_pressure.py [STORE]

The data are the tabulated curves in `chemicals` of compounds that are not held out. Curve i gives
a few numbers y_i, which follow a mixed model with Student's t errors:

    y_i = Z_i (X_i beta + u_i) + e_i,    u_i ~ scale matrix of its class,    e_i ~ N_i

X_i beta are the typical (S, C, D, E), or Wagner's (b, c, d), and u_i is the compound's departure
from them. beta and the scale matrices are found by expectation-maximisation.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import chemicals
import numpy as np
from chemicals import vapor_pressure as tables
from scipy import linalg, stats

import fitlab
from fitlab.compounds.split import held_out
from fitlab.compounds.structure import as_text, inchi_of, structure_of
from fitlab.fitting.priors.boiling import TypicalCurves
from fitlab.frozen import Frozen, freeze
from fitlab.models.builtin import vapor_pressure_structure as forms
from fitlab.models.equation import Array, Model
from fitlab.quantities import ATM
from fitlab.resources import bundled
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.parameter_set import ParameterSet, assemble

DOF = 4
LOWEST_P = 0.1  # Pa; below it the tables are extrapolations
ERROR_OF_LN_P = 0.01  # of a curve that reaches Tc, at each of 12 points
ERROR_OF_SLOPE = 0.025  # relative, of an Antoine equation in the middle of its range
POOLED = 5  # each class's matrix leans on that of all classes, with the weight of so many compounds


@dataclass(frozen=True)
class Tabulated:
    """A curve at 12 temperatures. Only one that reaches the critical point has Tc and Pc."""

    cas: str
    structure: str
    T: Array
    ln_P: Array  # of P/atm
    Tb: float | None
    critical: tuple[float, float] | None


class Observed(NamedTuple):
    curve: Tabulated
    y: Array
    Z: Array
    X: Array
    N: Array


def equations() -> Iterator[tuple[str, Callable[[float], float], float, float, bool]]:
    """Each table's CAS number, P(T) and range, and whether that ends at the critical point."""
    for table, form, lowest in (
        (tables.Psat_data_WagnerPoling, tables.Wagner, "Tmin"),
        (tables.Psat_data_WagnerMcGarry, tables.Wagner_original, "Tmin"),
        (tables.Psat_data_VDI_PPDS_3, tables.Wagner, "Tm"),
    ):
        for r in table.itertuples():
            P = partial(form, Tc=r.Tc, Pc=r.Pc, a=r.A, b=r.B, c=r.C, d=r.D)
            yield r.Index, P, getattr(r, lowest), r.Tc, True
    for r in tables.Psat_data_Perrys2_8.itertuples():
        P = partial(chemicals.dippr.EQ101, A=r.C1, B=r.C2, C=r.C3, D=r.C4, E=r.C5)
        yield r.Index, P, r.Tmin, r.Tmax, True
    for r in tables.Psat_data_Alcock_elements.itertuples():
        P = partial(chemicals.dippr.EQ101, A=r.A, B=r.B, C=r.C, D=r.D, E=r.E)
        yield r.Index, P, r.Tmin, r.Tmax, False
    for table, base in (
        (tables.Psat_data_AntoinePoling, 10.0),
        (tables.Psat_data_Landolt_Antoine, np.e),
    ):
        for r in table.query("Tmin + C > 20 and B > 0 and A < 60").itertuples():
            P = partial(tables.Antoine, A=r.A, B=r.B, C=r.C, base=base)
            yield r.Index, P, r.Tmin, r.Tmax, False


def training_curves() -> Iterator[Tabulated]:
    for cas, P, low, high, to_critical in equations():
        if held_out(cas) or not low < high or not (structure := structure_of(inchi_of(cas))):
            continue
        T = np.linspace(low, 0.95 * high if to_critical else high, 200)
        pressures = np.array([P(one) for one in T])
        if (usable := pressures > LOWEST_P).sum() < 20 or structure.salt:
            continue
        T, ln_P = T[usable], np.log(pressures[usable] / ATM)
        Tb = float(1 / np.interp(0, ln_P, 1 / T)) if ln_P[0] < 0 < ln_P[-1] else None
        some = np.linspace(0, len(T) - 1, 12).astype(int)
        critical = (high, P(high)) if to_critical else None
        yield Tabulated(cas, as_text(structure), T[some], ln_P[some], Tb, critical)


def design(means: Callable[[dict[str, Array]], list[Array]], model: Model) -> Array:
    """X, by giving each coefficient in turn the value 1."""
    return np.array(means(dict(zip(model.coefficients, np.eye(len(model.linear)), strict=True))))


def least_squares(terms: Sequence[Array], y: Array) -> tuple[Array, Array]:
    """A curve's own coefficients, and their covariance."""
    inverse = np.linalg.pinv(np.transpose(terms))
    return inverse @ y, ERROR_OF_LN_P**2 * inverse @ inverse.T


def as_series(curve: Tabulated, beta: dict[str, float] | None) -> Observed | None:
    """All of S, C, D and E from a wide curve. Of an Antoine equation only the slope is trusted."""
    if curve.critical and (Tb := curve.Tb):
        y, N = least_squares(forms.series_terms(curve.T / Tb), curve.ln_P)
        Z = np.eye(4)
    elif beta:
        ln_T, ln_P = np.log(curve.T[5:7]), curve.ln_P[5:7]
        T, y = np.exp(ln_T.mean()), np.diff(ln_P) / np.diff(ln_T)
        Tb = TypicalCurves(T, curve.structure, beta).boiling_point(ln_P.mean(), y[0])
        Z, N = np.array([forms.slope_terms(T / Tb)]), np.diag((ERROR_OF_SLOPE * y) ** 2)
    else:
        return None
    X = design(partial(forms.series_means, Tb, curve.structure), forms.structural_clarke_glew)
    return Observed(curve, y, Z, X, N)


def as_wagner(curve: Tabulated) -> Observed | None:
    if not curve.critical:
        return None
    Tc, Pc = curve.critical
    own, N = least_squares(forms.wagner_terms(curve.T / Tc), curve.ln_P + np.log(ATM / Pc))
    omega = -1 - own @ forms.wagner_terms(0.7) / np.log(10)
    X = design(partial(forms.wagner_means, Pc, omega, curve.structure), forms.structural_wagner)
    return Observed(curve, own[1:], np.eye(3), X, N[1:, 1:])


def mixed_model(
    found: Iterator[Observed | None], model: Model, ridge: float
) -> tuple[dict[str, float], dict[str, Array]]:
    """beta and the scale matrices. `ridge` is the prior precision of all but the intercepts."""
    rows = [row for row in found if row]
    classes = np.array([row.curve.structure.split()[0] for row in rows])
    # A compound counts once for each kind of curve, however many tables have it.
    keys = [(row.curve.cas, row.curve.structure, len(row.y)) for row in rows]
    repeats = Counter(keys)
    weight = np.array([1 / repeats[key] for key in keys])
    sizes, size = np.array([len(row.y) for row in rows]), rows[0].Z.shape[1]
    # Shorter observations are filled up with zeros that depend on nothing.
    y = np.array([np.pad(row.y, (0, size - len(row.y))) for row in rows])
    Z = np.array([np.pad(row.Z, ((0, size - len(row.y)), (0, 0))) for row in rows])
    N = np.array([linalg.block_diag(row.N, np.eye(size - len(row.y))) for row in rows])
    A = Z @ np.array([row.X for row in rows])
    penalty = np.diag([ridge * ("_" in name) for name in model.coefficients])
    scale = dict.fromkeys(sorted({*classes.tolist()}), np.cov(y[sizes == size].T))
    robust = np.ones(len(rows))
    for _ in range(60):
        own = np.array([scale[name] for name in classes])
        precision = np.linalg.inv(Z @ own @ Z.mT + N)
        weighted = ((weight * robust)[:, None, None] * precision @ A).reshape(-1, len(penalty)).T
        beta = np.linalg.solve(
            weighted @ A.reshape(-1, len(penalty)) + penalty, weighted @ y.ravel()
        )
        r = y - A @ beta
        robust = (DOF + sizes) / (DOF + np.einsum("ni,nij,nj->n", r, precision, r))
        gain = own @ Z.mT @ precision
        u = gain @ r[..., None]
        squares = weight[:, None, None] * (robust[:, None, None] * u @ u.mT + own - gain @ Z @ own)
        pooled = squares.sum(axis=0) / weight.sum()
        scale = {
            name: (squares[classes == name].sum(axis=0) + POOLED * pooled)
            / (weight[classes == name].sum() + POOLED)
            for name in scale
        }
    return dict(zip(model.coefficients, beta.tolist(), strict=True)), scale


def error_of_tabulated_Tb(curves: list[Tabulated]) -> float:
    """The scale, in K, of the look-up's Tb about that of the curves."""
    found = ((fitlab.lookup(c.cas).constants.get("Tb"), c.Tb) for c in curves if c.Tb)
    gaps = [entry["value"] - Tb for entry, Tb in found if entry]
    # From a high quantile, since the slips among them are what the band must allow for.
    return float(np.quantile(np.abs(gaps), 0.9) / stats.t.ppf(0.95, DOF))


def rounded(values: Any) -> Any:
    """To five digits, so that every machine writes the same set."""
    return np.vectorize(lambda value: float(f"{value:.5g}"))(values).tolist()


def as_set(
    name: str,
    model: Model,
    beta: dict[str, float],
    population: dict[str, Any],
    span: dict[str, list[float]],
    curves: list[Tabulated],
) -> ParameterSet:
    values = {name: rounded(value) for name, value in beta.items()}
    curve = Curve(
        name=name,
        model=model,
        coefficients=Frozen(values),
        constants=Frozen(),
        compound=None,
        compound_constants=Frozen(),
        range=freeze(span),
    )
    scale = {name: rounded((m + m.T) / 2) for name, m in population["scale"].items()}
    blocks = {
        "origin": "fitted",
        "parameters": {name: {"value": value} for name, value in values.items()},
        "population": {**population, "dof": DOF, "by": "structure", "scale": scale},
    }
    point = {"T": 350.0, "Tb": 452.0, "Tc": 630.0, "Pc": 2.75e6, "omega": 0.53}
    texts = ("associating heavy:9 O:1 OH:1 flexibility:5", "inorganic", "unknown")
    checks = [{n: point.get(n, text) for n in model.inputs} for text in texts]
    note = (
        f"Fitted by fits/general/vapor_pressure.py to {len(curves)} tabulated curves of "
        f"{len({c.cas for c in curves})} compounds in chemicals {chemicals.__version__}."
    )
    return assemble(curve, blocks, checks, note)


def fitted_sets() -> Iterator[ParameterSet]:
    curves = list(training_curves())
    # Each organic compound enters a second time without its structure, for unnamed compounds.
    both = curves + [replace(c, structure="unknown") for c in curves if c.structure != "inorganic"]

    model, beta = forms.structural_clarke_glew, None
    for _ in range(3):  # the Tb of a curve that stops short of 1 atm depends on beta
        beta, scale = mixed_model((as_series(c, beta) for c in both), model, ridge=0.01)
    assert beta
    of_Tb = error_of_tabulated_Tb(curves) ** 2
    population = {
        "order": ["S0", "C0", "D0", "E0", "Tb"],
        "scale": {name: linalg.block_diag(matrix, of_Tb) for name, matrix in scale.items()},
    }
    boiling = [c.Tb for c in curves if c.Tb]
    span = {"Tb": rounded([min(boiling), max(boiling)]), "T/Tb": [0.45, 1.35]}
    yield as_set("recommended-vapor-pressure-tb", model, beta, population, span, curves)

    model = forms.structural_wagner
    beta, scale = mixed_model(map(as_wagner, both), model, ridge=0.1)
    population = {"order": ["b0", "c0", "d0"], "scale": scale}
    wide = [c for c in curves if c.critical]
    yield as_set("structural-wagner-fitlab", model, beta, population, {"Tr": [0.35, 1.0]}, wide)


if __name__ == "__main__":
    for one in fitted_sets():
        print(one.save(sys.argv[1] if sys.argv[1:] else bundled("fits/sets")).path)
