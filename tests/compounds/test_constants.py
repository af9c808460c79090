import numpy as np
import pytest
from CoolProp.CoolProp import FluidsList, PropsSI, get_fluid_param_string
from hypothesis import given
from hypothesis import strategies as st

from fitlab.compounds.consistency import Tabulated, settled
from fitlab.compounds.constants import constants_of
from fitlab.compounds.ideal_gas import ideal_gas_heat_capacity, notes_on_skipped_tables
from fitlab.compounds.lookup import lookup, lookup_if_known
from fitlab.quantities import ATM

TOLUENE = {"Tb": 383.75, "Tc": 591.75, "Pc": 4.1263e6, "Vc": 3.156e-4, "Zc": 0.265, "omega": 0.266}


@pytest.mark.parametrize(
    ("name", "constant", "right"),
    [
        ("phenanthrene", "Tc", 869),
        ("octadecamethyloctasiloxane", "Tb", 584),
        ("1,6-hexanediol", "Tb", 523),
    ],
)
def test_a_contradicted_constant_gives_way_to_the_next_source(name, constant, right):
    known = constants_of(name)
    assert known.constants[constant]["value"] == pytest.approx(right, abs=1)
    assert f"skipped {constant} =" in " ".join(known.notes)
    own = {constant: {"value": right, "source": "given"}}
    assert "skipped" not in " ".join(constants_of(name, given=own).notes)


@given(st.sampled_from(["Tb", "Tc", "Pc", "Vc", "Zc"]), st.sampled_from([1e-3, 0.1, 10, 1e3]))
def test_a_slipped_decimal_is_laid_to_the_constant_that_has_it(name, factor):
    tables = {
        n: [Tabulated(value, "CRC"), Tabulated(value, "YAWS")] for n, value in TOLUENE.items()
    }
    tables[name][0] = Tabulated(TOLUENE[name] * factor, "CRC")
    chosen, notes = settled(tables, organic=True)
    assert {n: one.value for n, one in chosen.items()} == TOLUENE
    assert list(notes) == [name]


def test_a_boiling_point_at_reduced_pressure_is_dropped_if_there_is_no_other():
    tables = {name: [Tabulated(value, "YAWS")] for name, value in TOLUENE.items()}
    tables["Tb"] = [Tabulated(PropsSI("T", "P", 5e3, "Q", 0, "toluene"), "WEBBOOK")]
    assert list(settled(tables, organic=True)[0]) == list(TOLUENE)[1:]


def test_no_constant_of_a_reference_fluid_is_passed_over():
    found = {f: lookup_if_known(get_fluid_param_string(f, "CAS")) for f in FluidsList()}
    known = {fluid: one for fluid, one in found.items() if one}
    assert len(known) > 110
    assert [fluid for fluid, one in known.items() if one.passed_over] == []


@pytest.mark.parametrize("fluid", ["R1132(E)", "R1336mzz(E)"])
def test_refrigerants_that_chemicals_lacks_agree_with_coolprop(fluid):
    if fluid not in FluidsList():
        pytest.skip(f"this CoolProp has no {fluid}")
    ours = [lookup(fluid).constants[name]["value"] for name in ("Tc", "Pc", "omega", "M", "Tb")]
    theirs = [PropsSI(name, fluid) for name in ("Tcrit", "Pcrit", "acentric", "molar_mass")]
    assert ours == pytest.approx([*theirs, PropsSI("T", "P", ATM, "Q", 0, fluid)], rel=1e-3)


def test_ideal_gas_heat_capacities_lie_within_their_uncertainty_of_coolprop():
    misses = []
    for fluid in FluidsList():
        T = np.linspace(0.5, 0.7, 3) * PropsSI("Tcrit", fluid)
        if found := ideal_gas_heat_capacity(get_fluid_param_string(fluid, "CAS"), T):
            reference = PropsSI("Cp0molar", "T", T, "Dmolar", 1e-6, fluid)
            misses += list(np.abs(found.values / reference - 1) / found.relative_uncertainty)
    assert len(misses) > 240
    assert 0.9 < np.mean(np.array(misses) < 2) < 0.995


@pytest.mark.parametrize(
    ("cas", "carbons"),
    [
        ("2027-19-2", 13),  # 2-propylnaphthalene
        ("2765-18-6", 13),  # 1-propylnaphthalene
        ("1634-09-9", 14),  # the butylnaphthalenes
        ("1134-62-9", 14),
        ("877-44-1", 12),  # two triethylbenzenes
        ("42205-08-3", 12),
        ("100-46-9", 7),  # benzylamine
    ],
)
def test_a_table_that_other_sources_contradict_gives_way_to_the_estimate(cas, carbons):
    found = ideal_gas_heat_capacity(cas, 300.0)
    assert found.source.endswith("from the formula (Lastovka and Shaw)")
    assert 14 < found.values / carbons < 20  # as for the sound tables of other aromatics
    assert "was not used" in notes_on_skipped_tables(cas)[0]


def test_a_wrong_table_without_an_estimate_gives_nothing():
    assert ideal_gas_heat_capacity("79-11-8", [340.0, 360.0]) is None  # chloroacetic acid
    assert "TRC was not used" in notes_on_skipped_tables("79-11-8")[0]


def test_the_tables_of_reference_fluids_small_rings_and_polyynes_are_kept():
    fluids = [get_fluid_param_string(fluid, "CAS") for fluid in FluidsList()]
    unusual = ["765-30-0", "2781-85-3", "460-12-8", "3161-99-7", "493-01-6", "87-85-4"]
    notes = [note for cas in (*fluids, *unusual) for note in notes_on_skipped_tables(cas)]
    assert not [note for note in notes if "TRC was" in note or "JANAF was" in note]


def test_an_estimate_of_the_ideal_gas_says_so_and_is_the_last_resort():
    tabulated = ideal_gas_heat_capacity("108-88-3", 300.0)
    estimate = ideal_gas_heat_capacity("17455-13-9", [300.0, 400.0])  # 18-crown-6
    assert (tabulated.estimated, tabulated.values.shape) == (False, ())
    assert estimate.estimated and "estimate" in estimate.source
    assert estimate.relative_uncertainty > 5 * tabulated.relative_uncertainty
    assert ideal_gas_heat_capacity("17455-13-9", [100.0, 300.0]) is None
    assert ideal_gas_heat_capacity("1-11-1", 300.0) is None


@pytest.mark.parametrize(
    ("name", "value", "far"),
    [("Pc", 27.4e6, True), ("Pc", 2.8e6, False), ("Tc", 640, True), ("Tc", 541, False)],
)
def test_a_given_constant_far_from_the_look_up_is_used_with_a_note(name, value, far):
    known = constants_of("heptane", given={name: {"value": value, "source": "given"}})
    assert known.constants[name]["value"] == value
    assert any("far from" in note for note in known.notes) == far
