"""Prediction bands from the scatter of compounds about a general method."""

import subprocess
import sys

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import fitlab
from fitlab.sets.parameter_set import from_mapping

NAME = "recommended-vapor-pressure-tb"
OCTANOL = {"Tb": 452.0, "structure": "associating heavy:9 O:1 OH:1 flexibility:5"}


@pytest.mark.parametrize("level", [0.68, 0.95])
def test_the_band_holds_its_share_of_simulated_compounds(level):
    one = fitlab.load(NAME)
    block, T = one.to_dict()["population"], np.array([300.0, 400.0, 452.0, 550.0])
    scatter = stats.multivariate_t(shape=block["scale"]["associating"], df=block["dof"], seed=1)
    arguments = {"T": T, **OCTANOL, **one.coefficients}
    for name, draws in zip(block["order"], scatter.rvs(20000).T, strict=True):
        arguments[name] = arguments[name] + draws[:, None]
    P, band = one.model.compute(arguments), one.predict(T=T, level=level, **OCTANOL)
    inside = (band.prediction_low < P) & (band.prediction_high > P)
    assert inside.mean(axis=0) == approx(level, abs=0.01)
    assert {*band.low} == {None}


def test_each_row_takes_the_scale_of_its_own_class():
    one, structures = fitlab.load(NAME), ["nonpolar heavy:8 flexibility:5", "unknown"]
    together = one.predict(T=330.0, Tb=399.0, structure=structures)
    apart = [one.predict(T=330.0, Tb=399.0, structure=s).prediction_high for s in structures]
    assert together.prediction_high == approx(apart)
    named, unnamed = together.prediction_high / together.value
    assert 1 < named < unnamed


@pytest.mark.parametrize("name", ["recommended-volume", "recommended-vapor-pressure"])
def test_version_2_only_widens_the_prediction_band(name):
    toluene = {"T": 450.0, "Tb": 383.79, "Tc": 591.75, "Pc": 41.08e5, "Vc": 316e-6, "omega": 0.264}
    old, new = (fitlab.load(f"{name}@{version}").predict(**toluene) for version in (1, 2))
    assert (new.value, new.low, new.high) == (old.value, old.low, old.high)
    assert old.prediction_high < new.prediction_high < 1.3 * new.value
    assert fitlab.verify(f"{name}@1") and fitlab.verify(f"{name}@2")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"order": ["S0", "C0", "D0", "E0", "Tc"]}, "population.order"),
        ({"order": ["S0", "S0", "D0", "E0", "Tb"]}, "population.order"),
        ({"by": "Tb"}, "text input"),
        ({"scale": {"unknown": [[1.0]]}}, "wrong number"),
        ({"order": ["S0", "C0"], "scale": {"unknown": [[1.0, 2.0], [2.0, 1.0]]}}, "semidefinite"),
    ],
)
def test_a_damaged_population_is_refused(change, message):
    mapping = fitlab.load(NAME).to_dict()
    mapping["population"] |= change
    with pytest.raises(fitlab.SetError, match=message):
        from_mapping(mapping)


@pytest.mark.parametrize("text", ["", "polar", "polar heavy:4 Q:1", "unknown heavy:3", "CCO"])
def test_a_structure_is_never_guessed(text):
    with pytest.raises(fitlab.DomainError, match="cannot be read"):
        fitlab.load(NAME)(T=350.0, Tb=400.0, structure=text)


def test_the_look_up_supplies_the_structure():
    assert fitlab.lookup("2-octanol").structure == OCTANOL["structure"]
    T = np.linspace(300, 380, 5)
    rows = {"T": T, "P": 1e5 * 10 ** (4.05043 - 1327.62 / (T - 55.525))}  # Poling's toluene
    ranked = fitlab.compare(rows, compound="toluene", methods=[NAME]).table
    assert 0.1 < ranked["aad_percent"].iloc[0] < 5


@pytest.mark.parametrize("script", ["vapor_pressure", "prediction_bands"])
def test_the_bundled_sets_are_what_their_script_fits(script, tmp_path, pytestconfig):
    command = [sys.executable, pytestconfig.rootpath / f"training/{script}.py", tmp_path]
    subprocess.run(command, check=True, capture_output=True)
    paths = fitlab.list_sets(tmp_path)
    assert len(paths) == 2
    for name, path in paths.items():
        new, bundled = fitlab.load(path), fitlab.load(name)
        # Another release of `chemicals` may correct a few entries.
        assert dict(new.coefficients) == approx(dict(bundled.coefficients), rel=0.02, abs=0.02)
        for family, matrix in new.to_dict()["population"]["scale"].items():
            theirs = bundled.to_dict()["population"]["scale"][family]
            assert np.diag(matrix) == approx(np.diag(theirs), rel=0.05)
