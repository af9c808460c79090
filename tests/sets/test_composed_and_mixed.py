import json

import chemicals
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.constants import R

import fitlab
from fitlab.cli.main import main
from fitlab.mixtures import RULES

TOLUENE = {"Tb": 383.79, "Tc": 591.75, "Pc": 41.08e5, "omega": 0.264}
# Propane, octane and benzene, from Al-Rubaiee's Table A-1.
THREE = {
    "Tc": np.array([369.83, 568.7, 562.05]),
    "Pc": np.array([42.48e5, 24.9e5, 48.95e5]),
    "Vc": np.array([200e-6, 492e-6, 256e-6]),
    "omega": np.array([0.152, 0.399, 0.21]),
}
TWO = {name: values[:2] for name, values in THREE.items()}
fractions = st.lists(st.floats(0.01, 1), min_size=3, max_size=3).map(lambda x: np.divide(x, sum(x)))


def test_watson_and_grain_scale_from_the_boiling_point():
    at_tb = chemicals.Chen(383.79, 591.75, 41.08e5)
    watson, grain = fitlab.compose("watson", "chen"), fitlab.compose("grain", "chen")
    expected = [chemicals.Watson(T, at_tb, 383.79, 591.75) for T in (300.0, 383.79, 591.75)]
    assert watson(T=[300.0, 383.79, 591.75], **TOLUENE) == approx(expected)
    assert grain(T=383.79, **TOLUENE) == approx(at_tb)
    assert grain(T=298.15, **TOLUENE) == approx(38010, rel=0.06)  # CRC
    with pytest.raises(fitlab.DomainError, match="below Tc"):
        watson(T=600.0, **TOLUENE)


def test_a_composed_method_keeps_the_default_and_range_but_claims_no_band():
    scaled = fitlab.compose("watson", "recommended-hvap-tb")
    assert scaled.predict(T=350.0, **TOLUENE).low is None
    assert "Hvap(Tb)" in str(scaled)
    with pytest.warns(fitlab.ExtrapolationWarning):
        scaled(T=25.0, Tb=27.1, Tc=44.4, Pc=27.6e5)


def test_clapeyron_gives_lee_and_keslers_closed_form():
    """Ajrash's equation 2-26, whose constants are rounded."""
    Tr, omega = np.array([0.5, 0.7, 0.9]), TOLUENE["omega"]
    Pr = np.array([chemicals.Lee_Kesler(t, 1.0, 1.0, omega) for t in Tr])
    slope = 6.09648 - 1.28862 * Tr + 1.016 * Tr**7
    slope += omega * (15.6875 - 13.4721 * Tr + 2.615 * Tr**7)
    expected = R * 591.75 * np.sqrt(1 - Pr / Tr**3) * slope
    heat = fitlab.compose("clapeyron", "lee-kesler")
    assert heat(T=591.75 * Tr, **TOLUENE) == approx(expected, rel=1e-4)
    stepped = fitlab.compose("clapeyron-fishtine", "lee-kesler")(T=383.79, **TOLUENE)
    assert stepped == approx(heat(T=383.79, **TOLUENE), rel=0.01)


def test_clapeyron_on_a_fit_takes_its_compounds_constants(pressures):
    fit = fitlab.fit("antoine", pressures, constants={"Tc": 514.7, "Pc": 62.7e5})
    heat = fitlab.compose("clapeyron", fit)
    assert heat.inputs == ("T",)
    assert heat(351.4) == approx(fit.heat_of_vaporization(351.4, dZ="haggenmacher").value)
    assert heat(351.4) == approx(38560, rel=0.03)


def test_teja_is_exact_for_what_is_linear_in_omega():
    general = fitlab.load("carruth-kobayashi")
    references = [
        fitlab.published(
            general.model, general.coefficients, name=name, citation="test", constants=own
        )
        for name, own in {"a": {"Tc": 470, "omega": 0.25}, "b": {"Tc": 562, "omega": 0.21}}.items()
    ]
    at = {"T": [300.0, 450.0], "Tc": 520.0, "omega": 0.4}
    assert fitlab.compose("teja", *references)(**at) == approx(general(**at))
    with pytest.raises(fitlab.DataError, match="same omega"):
        fitlab.compose("teja", references[0], references[0])


def test_teja_puts_hexane_between_propane_and_octane():
    ends = (fitlab.compose("clapeyron", f"wagner-25-{n}-ali2020") for n in ("propane", "octane"))
    assert fitlab.compose("teja", *ends)(T=341.87, Tc=507.8, omega=0.3) == approx(28850, rel=0.01)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("wattson", "chen"), "Did you mean watson"),
        (("watson", "lee-kesler"), "at the boiling point"),
        (("watson", "pitzer"), "at the boiling point"),
        (("clapeyron", "chen"), "needs a vapor pressure"),
        (("teja", "pitzer"), "takes 2"),
        (("teja", "pitzer", "pitzer"), "one compound's"),
    ],
)
def test_what_does_not_compose(arguments, message):
    with pytest.raises(fitlab.DataError, match=message):
        fitlab.compose(*arguments)


def test_al_rubaiees_example_4():
    mixed = fitlab.mix("hankinson-thomson", [0.2143, 0.7857], **TWO)
    assert (mixed.Tc, mixed.Vc) == approx((531.9576, 422.1568e-6), rel=1e-6)
    for source, volume in {"hankinson1979": 190.0422e-6, "alrubaiee2009": 186.4383e-6}.items():
        assert fitlab.load(f"hankinson-thomson-{source}")(T=447.15, **mixed) == approx(volume, 1e-5)


@given(fractions)
def test_three_components_against_chemicals_and_plain_sums(x):
    Tc, Pc, Vc, omega = THREE.values()
    mixed = fitlab.mix("hankinson-thomson", x, **THREE)
    expected = chemicals.COSTALD_mixture(list(x), 300.0, list(Tc), list(Vc), list(omega))
    assert chemicals.COSTALD(300.0, mixed.Tc, mixed.Vc, mixed.omega) == approx(expected)

    Z, Tr = x @ (0.29056 - 0.08775 * omega), 300 * (x @ Vc) / (x @ (Vc * Tc))
    expected = R * (x @ (Tc / Pc)) * Z ** (1 + (1 - Tr) ** (2 / 7))
    mixed = fitlab.mix("spencer-danner", x, **THREE)
    assert fitlab.load("spencer-danner")(T=300.0, **mixed) == approx(expected)

    kij = 0.05 * (1 - np.eye(3))
    sizes = {(i, j): x[i] * x[j] * np.cbrt(Vc[[i, j]]).sum() ** 3 / 8 for i, j in np.ndindex(3, 3)}
    total = sum(V * np.sqrt(Tc[i] * Tc[j]) * (1 - kij[i, j]) for (i, j), V in sizes.items())
    mixed = fitlab.mix("lee-kesler", x, kij=kij, **THREE)
    assert (mixed.Vc, mixed.Tc * mixed.Vc) == approx((sum(sizes.values()), total))
    assert fitlab.mix("kay", x, **THREE) == approx({n: x @ own for n, own in THREE.items()})


@given(fractions, st.sampled_from(list(RULES)))
def test_every_rule_returns_pure_components_and_ignores_order(x, rule):
    for name, values in fitlab.mix(rule, np.eye(3), **THREE).items():
        assert values == approx(THREE[name])
    backwards = {name: values[::-1] for name, values in THREE.items()}
    assert fitlab.mix(rule, x[::-1], **backwards) == approx(dict(fitlab.mix(rule, x, **THREE)))


@pytest.mark.parametrize(
    ("rule", "x", "more", "message"),
    [
        ("kay", [20, 80], TWO, "add up to 100"),
        ("kay", [1.2, -0.2], TWO, "none negative"),
        ("kay", [0.5, 0.5], THREE, "2 components"),
        ("kay", [0.5, 0.5], TWO | {"Tb": [231, 399]}, "No rule mixes Tb"),
        ("kay", [0.5, 0.5], TWO | {"kij": [[0, 0.1], [0.1, 0]]}, "no kij"),
        ("lee-kesler", [0.5, 0.5], TWO | {"kij": [[0, 0.1], [0, 0]]}, "symmetric"),
        ("lee-kesler", [0.5, 0.5], {"Tc": TWO["Tc"]}, "component's Vc"),
        ("costald", [0.5, 0.5], TWO, "Choose from"),
    ],
)
def test_what_does_not_mix(rule, x, more, message):
    with pytest.raises(fitlab.DataError, match=message):
        fitlab.mix(rule, x, **more)


def value_of(capsys, line):
    assert main([*line.split(), "--json"]) == 0
    return json.loads(capsys.readouterr().out)[0]["value"]


def test_on_the_command_line(capsys):
    assert value_of(capsys, "eval chen --compound toluene") == approx(33180, rel=0.01)
    assert value_of(capsys, "eval chen+watson T=25degC --compound toluene") == approx(38010, 0.01)
    line = "eval vetere-2-nonpolar-vetere1995 --compound toluene"
    assert value_of(capsys, line) == approx(33180, rel=0.03)
    line = "mix hankinson-thomson hankinson-thomson-hankinson1979 T=447.15K"
    given = "x=0.2143,0.7857 Tc=369.83,568.7K Vc=200,492cm3/mol omega=0.152,0.399"
    assert value_of(capsys, f"{line} {given}") == approx(190.0422e-6, rel=1e-5)
    named = "--component propane=0.2143 --component octane=0.7857"
    assert value_of(capsys, f"{line} {named}") == approx(190.0422e-6, rel=0.002)
    assert main(f"mix kay lee-kesler T=300K {named}".split()) == 2
    assert "does not suit a mixture" in capsys.readouterr().err
