import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import fitlab
from benchmarks.pooled import CRITICAL


def toluene(name, low, high, noise, points=25, seed=0):
    T = np.linspace(low, high, points)
    liquid = {"P": "P", "rho": "D", "Hvap": "Hmolar"}[name]
    values = PropsSI(liquid, "T", T, "Q", 0, "Toluene")
    if name == "Hvap":
        values = PropsSI("Hmolar", "T", T, "Q", 1, "Toluene") - values
    return {"T": T, name: values * np.random.default_rng(seed).normal(1, noise, points)}


@pytest.mark.parametrize(
    ("data", "terms"),
    [
        (toluene("P", 330, 345, 0.01, seed=1), 2),
        (toluene("P", 300, 380, 0.002), 3),
        (toluene("P", 250, 480, 0.0005), 4),
        (toluene("rho", 290, 310, 2e-4, seed=1), 2),
        (toluene("rho", 280, 340, 3e-5), 3),
        (toluene("rho", 260, 390, 3e-5), 4),
    ],
)
def test_it_takes_the_terms_that_the_data_support(data, terms):
    result = fitlab.fit("auto", data)
    assert len(result.free) == terms
    assert f"auto chose {result.model.name}" in str(result)


def test_noise_is_seldom_taken_for_a_term():
    T, rng = np.linspace(280, 320, 10), np.random.default_rng(0)
    lines = ({"T": T, "rho": 860 - 0.9 * (T - 298) + rng.normal(0, 0.1, 10)} for _ in range(60))
    assert sum(len(fitlab.fit("auto", data).free) > 2 for data in lines) <= 8


@pytest.mark.parametrize(
    ("name", "model"), [("P", "wagner-25"), ("rho", "dippr-105"), ("Hvap", "dippr-106")]
)
def test_up_to_the_critical_point_it_uses_the_constants(name, model):
    result = fitlab.fit("auto", toluene(name, 280, 580, 0.002), constants=CRITICAL)
    assert result.model.name == model and result.statistics["aad_percent"] < 0.3


def test_the_set_is_the_chosen_models_own(tmp_path, example):
    chosen = fitlab.fit("auto", example, compound="ethanol")
    fixed = {name: value for name, value in chosen.coefficients.items() if name not in chosen.free}
    saved = chosen.save(tmp_path, "ethanol")
    named = fitlab.fit(chosen.model.name, example, compound="ethanol", fixed=fixed)
    assert fitlab.verify(saved.path) and named.save(tmp_path, "ethanol").version == 1


def test_rows_above_a_wrong_critical_point_are_not_dropped_for_an_equations_sake():
    result = fitlab.fit("auto", toluene("P", 400, 560, 0.002), constants={"Tc": 550, "Pc": 2.5e6})
    assert result.statistics["n"] == 25 and result.model.name != "wagner-25"
    assert "wagner-25 was not tried, since 2 of the rows" in str(result)


def test_three_points_get_the_simplest_equation():
    assert len(fitlab.fit("auto", toluene("P", 300, 380, 0.002, 3)).free) == 2


def test_a_narrow_range_gets_a_typical_curvature_rather_than_none():
    truth = toluene("Hvap", 298.15, 298.15, 0, 1)["Hvap"][0]
    data = toluene("P", 298, 330, 0.003, 10, seed=1)
    fits = chosen, straight = [fitlab.fit(model, data) for model in ("auto", "clausius-clapeyron")]
    misses = [abs(fit.heat_of_vaporization(298.15, dZ=0.996)["value"] - truth) for fit in fits]
    assert chosen.free == ("dG", "dH") and len(straight.free) == 2 and misses[0] < misses[1] / 2


def test_two_temperatures_cannot_test_an_equation():
    data = {name: np.tile(column, 6) for name, column in toluene("P", 300, 400, 0, 2).items()}
    data["P"] *= np.random.default_rng(0).normal(1, 1e-3, 12)
    assert "untested-equation" in [finding.code for finding in fitlab.fit("auto", data).warnings]


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        (toluene("P", 300, 380, 0.002), {"fixed": {"C": 0}}, "cannot take fixed"),
        ({"T": [1, 2, 3], "y": [1, 2, 3]}, {}, "needs T and one of"),
        (toluene("Hvap", 300, 380, 0.002), {}, "needs Tc"),
        (toluene("P", 300, 380, 0.002, 2), {}, "Too few points"),
    ],
)
def test_what_cannot_work_is_refused_by_name(data, options, words):
    with pytest.raises(fitlab.FitlabError, match=words):
        fitlab.fit("auto", data, **options)
