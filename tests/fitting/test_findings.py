"""Warnings that fire when they should and only then, and refusals that name their cause."""

import math

import numpy as np
import pandas as pd
import pytest

import fitlab

T = np.linspace(290.0, 370.0, 20)


def noisy(T, noise=0.003, seed=1):
    error = np.random.default_rng(seed).normal(0, noise, len(T))
    return pd.DataFrame({"T": T, "P": 10 ** (10.33 - 1642.9 / (T - 42.85)) * np.exp(error)})


def findings(*arguments, **options):
    return {finding.code: finding for finding in fitlab.fit(*arguments, **options).warnings}


@pytest.mark.parametrize("points", [10, 20, 60])
@pytest.mark.parametrize("stated", [False, True])
def test_ordinary_good_antoine_fits_raise_next_to_nothing(points, stated):
    temperatures = np.linspace(290.0, 370.0, points)
    bank = pd.concat(noisy(temperatures, seed=n).assign(compound=n) for n in range(400))
    bank = bank.assign(u_P=0.003 * bank["P"]) if stated else bank
    assert (fitlab.fit_each("antoine", bank).table["warnings"] != "").mean() <= 0.02


@pytest.mark.parametrize("points", [8, 12])
def test_unevenly_spaced_points_are_seldom_influential(points):
    spacings = np.random.default_rng(0).uniform(290, 370, (400, points))
    bank = pd.concat(noisy(T, seed=n).assign(compound=n) for n, T in enumerate(spacings))
    assert (
        fitlab.fit_each("antoine", bank).table["warnings"].str.contains("influential").mean()
        < 0.025
    )


def test_outliers_are_named_by_their_line_in_the_file(tmp_path):
    data = noisy(np.linspace(290.0, 370.0, 30))
    data.loc[[4, 20], "P"] *= 1.05
    file = tmp_path / "run.csv"
    file.write_text("# a comment\nT (K),P (Pa)\n" + data.to_csv(index=False, header=False))
    found = findings("antoine", file)["outliers"]
    assert found.lines == (7, 23) and "lines 7 and 23" in found.message


def test_a_lone_far_point_is_influential():
    assert findings("antoine", noisy(np.append(T, 480.0)))["influential-points"].lines == (21,)


def test_a_model_that_is_too_stiff_leaves_systematic_residuals():
    assert "systematic-residuals" in findings("clausius-clapeyron", noisy(T, 0.001))


def test_a_narrow_range_is_ill_determined():
    found = findings("antoine", noisy(np.linspace(330, 336, 10), seed=4))
    assert "ill-determined" in found and "C" in found["indistinct-from-zero"].message


@pytest.mark.parametrize("stated", [0.0005, 0.02])
def test_uncertainties_that_disagree_with_the_scatter(stated):
    data = noisy(T)
    assert "uncertainty-mismatch" in findings("antoine", data.assign(u_P=stated * data["P"]))


def test_uncertainties_that_cannot_be_used_are_not_ignored_silently():
    data = noisy(T)
    partial = data.assign(u_P=np.where(T < 360, 10.0, np.nan))
    assert findings("antoine", partial)["uncertainty-unused"].lines == (18, 19, 20)
    heats = {"T": T, "Hvap": 40000 * data["P"] ** -0.05, "u_T": 0.1, "Tc": 514}
    assert "u_T" in findings("watson", heats)["uncertainty-unused"].message
    assert not findings("antoine", partial, weights="relative")


def test_sources_that_err_together_point_to_cluster():
    data = noisy(np.linspace(290.0, 370.0, 40)).assign(source=[*"abcd"] * 10)
    data["P"] *= data["source"].map({"a": 1.0, "b": 1.01, "c": 0.99, "d": 1.005})
    assert "cluster='source'" in findings("antoine", data)["clustered-residuals"].message


def test_pressure_that_falls_with_temperature():
    data = noisy(T).assign(T=T[::-1])
    assert "falls with temperature" in findings("clausius-clapeyron", data)["unphysical"].message


def test_a_pole_between_the_points():
    model = fitlab.model(lambda x, *, a, b: a / (x - b), name="hyperbola")
    x = np.arange(1.0, 11)
    y = 2 / (x - 4.37) + np.random.default_rng(0).normal(0, 0.01, 10)
    assert "pole or a gap near x = 4.3" in findings(model, {"x": x, "y": y})["unphysical"].message


def test_a_constant_in_the_wrong_unit():
    found = fitlab.fit("wagner-25", noisy(T), constants={"Tc": 513.9, "Pc": 61.4}).warnings
    assert any("check that it is in Pa" in finding.message for finding in found)


@pytest.mark.parametrize(
    "slip", [lambda d: d * [1, 1e-3], lambda d: d - [273.15, 0], lambda d: d[16:] - [0, 101325]]
)
def test_data_that_cannot_be_the_named_compounds(slip):
    assert not findings("antoine", noisy(T), compound="ethanol")
    found = findings("clausius-clapeyron", slip(noisy(T)), compound="ethanol")
    assert "boils at 351" in found["unphysical"].message


def test_the_compound_and_molar_mass_that_were_used_are_told():
    data = {"T": T, "rho": 1040 - 0.85 * T + np.sin(T)}
    fit = fitlab.fit("rackett", data, compound="ethyl alcohol", constants={"u_rho": "0.1%"})
    assert "looked up as ethanol" in fit.data.notes[0] and "M = 0.046" in fit.data.notes[1]
    np.testing.assert_allclose(fit.data.frame["u_V"], 0.001 * fit.data.frame["V"])


def test_an_exact_fit_says_so_and_has_errors_above_zero():
    fit = fitlab.fit("antoine", noisy(T, 0), intervals="profile")
    assert [finding.code for finding in fit.warnings] == ["exact-fit"]
    assert (fit.parameters["stderr"] > 0).all()
    assert fit.coefficients["C"] == pytest.approx(-42.85, rel=1e-9)


def test_rows_that_cannot_be_used_are_named():
    data = noisy(T)
    data.loc[2, "P"] = np.nan
    fit = fitlab.fit("wagner-36", data, constants={"Tc": 365.0, "Pc": "1.8bar"})
    assert [w.lines for w in fit.warnings if w.code == "rows-left-out"] == [(3,), (19, 20)]
    assert len(fit.data) == fit.statistics["n"] == 17


@pytest.mark.parametrize(
    ("model", "data", "code", "words"),
    [
        ("antoine", noisy(T[:3]), "too-few-points", "has 3"),
        ("antoine", noisy(T[:0]), "too-few-points", "has 0"),
        ("antoine", noisy(np.repeat([300.0, 340.0], 5)), "undetermined", "A, B and C"),
        ("clausius-clapeyron", noisy(np.full(6, 300.0)), "undetermined", "A and B"),
        (lambda T, *, a, b, c: a * b * np.exp(-c / T), noisy(T), "undetermined", "a and b"),
        (lambda T, *, a, b, unused: a * np.exp(-b / T), noisy(T), "undetermined", "unused"),
        (lambda T, *, a: np.log(-T * a * a), noisy(T), "not-converged", "finite"),
    ],
)
def test_fits_that_cannot_be_trusted_raise_by_name(model, data, code, words):
    model = fitlab.model(model, name="own", predicts="P") if callable(model) else model
    with pytest.raises(fitlab.FitError, match=words) as caught:
        fitlab.fit(model, data)
    assert caught.value.code == code


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"model": "antione"}, "Did you mean antoine"),
        ({"model": lambda T, *, A: A}, "@fitlab.model"),
        ({"model": "wagner-25"}, "needs Tc .* --compound"),
        ({"model": "wagner-25", "constants": {"Tc": 240.9, "Pc": 6e6}}, "Tc = 240.9 K"),
        ({"model": "rackett", "constants": {"Tc": 514, "Pc": 6e6}}, "needs V"),
        ({"data": noisy(T).assign(T=T - 300)}, "Rows 1, 2 and 3: T is impossible"),
        ({"data": noisy(T).assign(compound=["a", "b"] * 10)}, "2 compounds"),
        ({"data": {"T": [1, 2], "P": [1]}}, "not a table"),
        ({"data": noisy(T).assign(P="high")}, "no number for P"),
        ({"fixed": {"D": 1}}, "A, B and C"),
        ({"fixed": dict.fromkeys("ABC", 1)}, "no free coefficient"),
        ({"fixed": {"C": math.nan}}, "finite"),
        ({"constants": {"C": 1}}, "fixed="),
        ({"bounds": {"C": (0, -1)}}, "low below high"),
        ({"bounds": {"C": (-50, 0)}, "start": {"C": 5}}, "outside"),
        ({"weights": "uncertainty"}, "no u_P"),
        ({"weights": "equal"}, "Choose from"),
        ({"absolute_sigma": True}, "needs u_P"),
        ({"level": 95}, "0.95"),
        ({"cluster": "lab"}, "no column 'lab'"),
        ({"intervals": "bootstrap", "samples": 10}, "80 or more"),
        ({"weights": T}, "u_P"),
        ({"start": [10, 1600, -40]}, "by name"),
        ({"cluster": ["source"]}, "cluster cannot be"),
        ({"level": "0.9"}, "level cannot be"),
    ],
)
def test_bad_input_gets_its_own_message(change, words):
    with pytest.raises(fitlab.FitlabError, match=words):
        fitlab.fit(**{"model": "antoine", "data": noisy(T), **change})


@pytest.mark.parametrize(
    ("function", "options", "words"),
    [
        (lambda T, *, A=1: A, {}, "default"),
        (lambda T, **more: T, {}, "Name every argument"),
        (lambda T, *, A: A, {"linear": ["B"]}, "no coefficient B"),
        (lambda T, *, A: A, {"scale": "ln"}, "'linear' or 'log'"),
        (lambda T, *, A, B: np.exp(A - B / T), {"linear": ["A", "B"]}, "do not enter linearly"),
        (lambda T, A, B: A + B * T, {}, "after a"),
        (lambda T, *, A, B: A + B * (T - T.mean()), {}, "alone than among"),
        (lambda T, *, A, B: A + B * (T - T[0]), {}, "alone than among"),
        (lambda level, *, A: A * level, {}, "called level"),
        (lambda T, *, A: math.exp(A / T), {}, "np.exp rather than math.exp"),
    ],
)
def test_a_wrongly_declared_model_is_told_so(function, options, words):
    with pytest.raises(fitlab.ModelError, match=words):
        fitlab.fit(fitlab.model(function, name="own", predicts="P", **options), noisy(T))


def test_the_file_and_given_constants_win_over_the_look_up():
    fit = fitlab.fit("wagner-25", noisy(T).assign(Tc=514.0), compound="64-17-5")
    assert fit.constants["Tc"]["value"] == 514.0 and "chemicals" in fit.constants["Pc"]["source"]
    fit = fitlab.fit(
        "wagner-25", noisy(T).assign(Tc=514.0), compound="ethanol", constants={"Tc": 515}
    )
    assert fit.constants["Tc"] == {"value": 515.0, "source": "given"}
