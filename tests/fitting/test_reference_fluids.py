"""With no starting values, the optimum for every pure fluid in CoolProp."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI, get_fluid_param_string, get_global_param_string
from scipy.optimize import least_squares

import fitlab


@pytest.fixture(scope="module")
def fluids():
    rng, tables = np.random.default_rng(0), {}
    for name in get_global_param_string("FluidsList").split(","):
        if get_fluid_param_string(name, "pure") == "true":
            Tc, Pc = PropsSI("Tcrit", name), PropsSI("pcrit", name)
            T = np.linspace(PropsSI("Tmin", name), 0.99 * Tc, 30)
            P, rho, liquid = PropsSI(["P", "D", "Hmolar"], "T", T, "Q", 0, name).T
            Hvap = PropsSI("Hmolar", "T", T, "Q", 1, name) - liquid
            true = {"P": P, "rho": rho, "Hvap": Hvap}
            usable = np.all([np.isfinite(y) & (y > 0) for y in true.values()], axis=0)
            noisy = {q: (y * np.exp(rng.normal(0, 0.005, 30)))[usable] for q, y in true.items()}
            tables[name] = {"T": T[usable], "Tc": Tc, "Pc": Pc, **noisy}
    assert {"Helium", "Hydrogen", "Water"} <= tables.keys() and len(tables) > 110
    return tables


def designs(model, T, Tc, Pc, **_):
    """The columns of ln(property), on a fine grid of whatever is not linear; and an offset."""
    one, Tr = np.ones_like(T), T / Tc
    tau = 1 - Tr
    match model:
        case "antoine":
            return [[one, 1 / (T + C)] for C in T[0] * np.linspace(-0.95, 1, 120)], 0
        case "wagner-25":
            return [[tau**power / Tr for power in (1, 1.5, 2.5, 5)]], np.log(Pc)
        case "wagner-36":
            return [[tau**power / Tr for power in (1, 1.5, 3, 6)]], np.log(Pc)
        case "dippr-101":
            return [[one, 1 / Tr, np.log(Tr), Tr**E] for E in np.geomspace(0.1, 40, 60)], 0
        case "dippr-105":
            ends = T[-1] * (1 + np.geomspace(1e-6, 2, 20))
            return [[one, (1 - T / C) ** D] for C in ends for D in np.linspace(0.05, 1, 20)], 0
        case "dippr-106":
            return [[one, *(Tr**power * np.log(tau) for power in range(4))]], 0


@pytest.mark.parametrize(
    "model", ["antoine", "wagner-25", "wagner-36", "dippr-101", "dippr-105", "dippr-106"]
)
def test_no_grid_point_beats_the_fit(fluids, model):
    for name, table in fluids.items():
        columns, offset = designs(model, **table)
        y = np.log(table[fitlab.get_model(model).predicts]) - offset
        basis = np.linalg.qr(np.transpose(columns, (0, 2, 1))).Q
        residuals = y - np.einsum("gnk,gk->gn", basis, y @ basis)
        fit = fitlab.fit(model, table)
        assert fit.statistics["rss"] <= np.min(np.sum(residuals**2, axis=1)) * (1 + 1e-7), name
        assert (fit.parameters["stderr"] > 0).all(), name


def test_pooled_ethane_pressures_give_a_sound_wagner_fit(public):
    fit = fitlab.fit("wagner-25", public / "tables/ethane_Pv.txt", compound="ethane")
    T = np.linspace(130, 305, 30)
    np.testing.assert_allclose(fit(T=T), PropsSI("P", "T", T, "Q", 0, "ethane"), rtol=0.01)
    findings = {finding.code: finding for finding in fit.warnings}
    assert fit.statistics["n"] + len(findings["rows-left-out"].lines) == 639
    assert fit.weights == "relative" and "uncertainty-unused" in findings
    assert fit.compound["cas"] == "74-84-0" and "chemicals" in fit.constants["Tc"]["source"]


def test_five_coefficients_on_six_close_points_are_refused_by_name(public):
    with pytest.raises(fitlab.FitError, match="cannot determine A, B") as caught:
        fitlab.fit("dippr-106", public / "tables/ethane_DeltaHv.txt", constants={"Tc": 305.322})
    assert caught.value.code == "undetermined"


@pytest.mark.parametrize("model", ["cox", "rackett", "costald", "watson", "majer-svoboda"])
def test_the_other_models_reach_scipys_optimum(fluids, model):
    table = fluids["Toluene"] | {"V": 0.092138 / fluids["Toluene"]["rho"]}
    fit, equation = (
        fitlab.fit(model, fluids["Toluene"], constants={"M": "92.138g/mol"}),
        fitlab.get_model(model),
    )

    def deviations(multiples):
        values = dict(zip(fit.free, fit.parameters["value"] * multiples, strict=True))
        ratio = (
            equation(*(table[name] for name in equation.inputs), **values)
            / table[equation.predicts]
        )
        return np.log(ratio) if equation.scale == "log" else ratio - 1

    peer = least_squares(deviations, np.full(len(fit.free), 1.02))
    assert fit.statistics["rss"] == pytest.approx(2 * peer.cost, rel=1e-6)
    assert fit.statistics["aad_percent"] < 2
