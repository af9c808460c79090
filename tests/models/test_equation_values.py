"""Each published equation against `chemicals`, a thesis's worked value, or an identity."""

import chemicals
import numpy as np
import pytest
from chemicals import phase_change, vapor_pressure, volume
from pytest import approx
from scipy.constants import R

import fitlab

# Tb, Tc, Pc, Vc, Zc, omega; ethanol lies on the other branch of Yen and Woods's B.
FLUIDS = {
    "toluene": (383.79, 591.75, 41.08e5, 316e-6, 0.264, 0.264),
    "methane": (111.66, 190.56, 45.99e5, 98.6e-6, 0.286, 0.011),
    "ethanol-like": (351.8, 513.92, 61.48e5, 167e-6, 0.240, 0.45),
}
INDEPENDENT = {
    "chen": lambda Tb, Tc, Pc, **_: phase_change.Chen(Tb, Tc, Pc),
    "riedel-hvap": lambda Tb, Tc, Pc, **_: phase_change.Riedel(Tb, Tc, Pc),
    "clapeyron-tb": lambda Tb, Tc, Pc, **_: phase_change.Clapeyron(Tb, Tc, Pc),
    "vetere-1-vetere1995": lambda Tb, Tc, Pc, **_: phase_change.Vetere(Tb, Tc, Pc),
    "vetere-1-alcohol-vetere1995": lambda Tb, Tc, Pc, **_: phase_change.Vetere(Tb, Tc, Pc, 1.05),
    "carruth-kobayashi": lambda T, Tc, omega, **_: phase_change.Pitzer(T, Tc, omega),
    "lee-kesler": lambda T, Tc, Pc, omega, **_: chemicals.Lee_Kesler(T, Tc, Pc, omega),
    "ambrose-walton": lambda T, Tc, Pc, omega, **_: chemicals.Ambrose_Walton(T, Tc, Pc, omega),
    "edalat": lambda T, Tc, Pc, omega, **_: chemicals.Edalat(T, Tc, Pc, omega),
    "spencer-danner": lambda T, Tc, Pc, omega, **_: volume.Yamada_Gunn(T, Tc, Pc, omega),
    "yen-woods": lambda T, Tc, Vc, Zc, **_: volume.Yen_Woods_saturation(T, Tc, Vc, Zc),
    "bhirud": lambda T, Tc, Pc, omega, **_: volume.Bhirud_normal(T, Tc, Pc, omega),
    "rackett-zc": lambda T, Tc, Vc, Zc, **_: volume.Rackett(T, Tc, Zc * R * Tc / Vc, Zc),
    "hankinson-thomson-hankinson1979": lambda T, Tc, Vc, omega, **_: volume.COSTALD(
        T, Tc, Vc, omega
    ),
}


def constants(fluid):
    return dict(zip(("Tb", "Tc", "Pc", "Vc", "Zc", "omega"), FLUIDS[fluid], strict=True))


@pytest.mark.parametrize("name", INDEPENDENT)
def test_against_chemicals(name):
    one = fitlab.load(name)
    for fluid in FLUIDS:
        for Tr in (0.4, 0.7, 0.95):
            given = constants(fluid) | {"T": Tr * FLUIDS[fluid][1]}
            value = one(**{input: given[input] for input in one.inputs})
            assert value == approx(INDEPENDENT[name](**given), rel=1e-8)


def test_ajrashs_worked_toluene():
    toluene = constants("toluene")
    assert fitlab.load("kistiakowsky-1-kistiakowsky1923")(**toluene) == approx(32841, abs=1)
    second = "kistiakowsky-2-nonpolar-ajrash2009"
    assert fitlab.load(second)(**toluene) == approx(33625.19, rel=1e-4)
    # He scales his Table 4.5's 33665, which has R = 8.324, with reduced temperatures rounded.
    scaled = fitlab.compose("watson", second)(T=353.15, **toluene)
    assert scaled * 8.324 / 8.314 == approx(35478.92, rel=3e-4)


def test_fishtine_and_pitzer_stand_where_ajrashs_appendix_has_them():
    """For water at Tr = 0.4221 he prints deviations of 5.973 % and 4.6438 % from 45054 J/mol."""
    water = {"T": 273.16, "Tc": 647.14, "omega": 0.344}
    assert fitlab.load("pitzer")(**water) / 45054 == approx(1.05973, abs=2e-3)
    assert fitlab.load("carruth-kobayashi")(**water) / 45054 == approx(1.046438, abs=1e-3)
    heat = fitlab.compose("watson", "fishtine")(**water, Tb=373.15, Pc=220.64e5)
    assert abs(heat / 45054 - 1) == approx(0.0095334, abs=2e-3)


def test_pitzers_table_is_met_at_its_rows_and_follows_its_closed_form():
    pitzer = fitlab.load("pitzer")
    assert pitzer(T=350.0, Tc=500.0, omega=0.2) == approx(4.184 * 350 * (13.19 + 0.2 * 18.1))
    at = {"T": np.linspace(300, 475, 200), "Tc": 500.0, "omega": 0.25}
    assert pitzer(**at) == approx(fitlab.load("carruth-kobayashi")(**at), rel=0.045)


def test_vetere_without_critical_constants():
    def by_hand(A, B, C, Tb, mass):
        return R * Tb * (A + B * np.log(Tb) + C * Tb**1.72 / mass)

    heat = fitlab.load("vetere-2-nonpolar-vetere1995")(Tb=349.8, formula="CCl4")
    assert heat == approx(by_hand(3.298, 1.015, 0.00352, 349.8, 12.011 + 4 * 19.6))
    measured = {
        "nonpolar": (349.8, "CCl4", 29820), "alcohol": (390.88, "C4H10O", 43290),
        "ester": (350.21, "C4H8O2", 31940), "other-polar": (329.22, "C3H6O", 29100),
    }  # fmt: skip
    for group, (Tb, formula, value) in measured.items():
        one = fitlab.load(f"vetere-2-{group}-vetere1995")
        assert one(Tb=Tb, formula=formula) == approx(value, rel=0.04)


@pytest.mark.parametrize("scope", ["riedel1954", "nonpolar-vetere1991", "alcohol-vetere1991"])
def test_riedel_meets_both_points_and_has_its_least_slope_at_tc(scope):
    own = {name: constants("toluene")[name] for name in ("Tb", "Tc", "Pc")}
    one = fitlab.load(f"riedel-pressure-{scope}")
    assert one(T=[own["Tb"], own["Tc"]], **own) == approx([101325, own["Pc"]])
    # Plank and Riedel's condition: d(alpha)/dTr = 0 at Tc.
    T = own["Tc"] * np.exp([-2e-4, -1e-4, 0])
    assert np.diff(np.log(one(T=T, **own)), 2)[0] / 1e-8 == approx(0, abs=0.02)


def test_riedel_and_the_printed_wagner_sets_follow_reference_pressures():
    rows = fitlab.read(fitlab.bundled("data/reference_vapor_pressures.csv")).frame
    for name, fluid in {"propane": "n-Propane", "octane": "n-Octane", "benzene": "Benzene"}.items():
        own, wagner = rows[rows["compound"] == fluid], fitlab.load(f"wagner-25-{name}-ali2020")
        T, P = own["T"].to_numpy(), own["P"].to_numpy()
        assert wagner(T=T) == approx(P, rel=0.01)
        critical = {name: entry.value for name, entry in wagner.constants.items()}
        for scope in ("riedel1954", "nonpolar-vetere1991"):
            riedel = fitlab.load(f"riedel-pressure-{scope}")
            assert riedel(T=T, Tb=T[0], **critical) == approx(P, rel=0.02)


def test_extended_antoine_against_chemicals_and_refitted():
    own = vapor_pressure.Psat_data_AntoineExtended.loc["74-85-1"]
    T = np.linspace(150, 280, 40)
    arguments = (own.Tc, own.to, own.A, own.B, own.C, own.n, own.E, own.F)
    P = np.array([vapor_pressure.TRC_Antoine_extended(t, *arguments) for t in T])
    coefficients = {name: own[name] for name in "ABCnEF"} | {"T0": own.to + 273.15}
    assert fitlab.get_model("extended-antoine")(T, own.Tc, **coefficients) == approx(P, rel=1e-10)
    assert fitlab.load("extended-antoine-ethene-poling2001")(T=T[15:36]) == approx(
        P[15:36], rel=1e-10
    )
    with pytest.raises(fitlab.SetError, match="only a model"):
        fitlab.load("extended-antoine")
    held = {"T0": coefficients["T0"]}
    fit = fitlab.fit("extended-antoine", {"T": T, "P": P}, constants={"Tc": own.Tc}, fixed=held)
    assert dict(fit.coefficients) == approx(coefficients, rel=1e-4)


def test_velasco_runs_through_its_ends_and_describes_argon():
    argon = {"Tb": 87.302, "Tc": 150.687, "Pc": 4.863e6, "Ttriple": 83.806, "Ptriple": 68891.0}
    rows = fitlab.read(fitlab.bundled("data/reference_saturation.csv"), compound="Argon").frame
    fit = fitlab.fit("velasco", rows[["T", "P"]], constants=argon)
    assert fit.statistics["max_percent"] < 0.3
    ends = fit.model(np.array([83.806, 150.687]), **argon, **fit.coefficients)
    assert ends == approx([68891.0, 4.863e6])


def test_francis_describes_benzene_as_closely_as_he_says():
    data = fitlab.read(fitlab.bundled("data/reference_saturation.csv"), compound="Benzene")
    fit = fitlab.fit("francis", data)
    assert (fit.residuals["calculated"] - fit.residuals["measured"]).abs().mean() < 0.8


def test_guggenheim_describes_argon_and_lu_and_chiu_ethane():
    rows = fitlab.read(fitlab.bundled("data/reference_saturation.csv")).frame
    for name, fluid, own in [
        ("guggenheim1945", "Argon", {"Tc": 150.687, "Vc": 74.59e-6, "omega": 0.0}),
        ("lu1973", "Ethane", {"Tc": 305.322, "Vc": 145.84e-6, "omega": 0.099}),
    ]:
        T, V = rows.loc[rows["compound"] == fluid, ["T", "V"]].to_numpy().T
        assert fitlab.load(f"guggenheim-{name}")(T=T, **own) == approx(V, rel=0.015)


@pytest.mark.parametrize(
    ("formula", "schroeder", "le_bas"),
    [
        ("C6H6 double:3 ring6", 98.0, 96.0),  # Al-Rubaiee works Schroeder's
        ("C4H10O O-ethyl", 105.0, 106.1),
        ("C6H7N double:3 ring6 N-primary", 112.0, 110.2),
        ("C10H8 double:5 naphthalene", 154.0, 147.6),
        ("C2H2 triple", 42.0, 37.0),
        ("CH3CH2Br", 80.5, 75.1),
    ],
)
def test_additive_volumes(formula, schroeder, le_bas):
    assert fitlab.load("schroeder")(formula=formula) == approx(schroeder * 1e-6)
    assert fitlab.load("le-bas")(formula=formula) == approx(le_bas * 1e-6)


@pytest.mark.parametrize(
    ("name", "formula", "message"),
    [
        ("schroeder", "C6H6", "bonds and rings marked"),
        ("le-bas", "C4H10O", "each O and N"),
        ("le-bas", "SiH4", "holds Si"),
        ("schroeder", "benzene", "cannot be read"),
        ("schroeder", "C6H12 hexagon", "cannot be read"),
    ],
)
def test_a_formula_that_says_too_little_is_refused(name, formula, message):
    with pytest.raises(fitlab.DomainError, match=message):
        fitlab.load(name)(formula=formula)
