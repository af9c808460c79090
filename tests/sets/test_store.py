"""Versions, sameness, atomic writes and names."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fitlab
from fitlab import files
from fitlab.sets import store


def listed(folder):
    return sorted(path.name for path in folder.iterdir())


def test_versions_accumulate_and_never_change(pressures, tmp_path):
    first = fitlab.fit("antoine", pressures).save(tmp_path, name="psat")
    written = first.path.read_bytes()
    second = fitlab.fit("antoine", pressures[1:]).save(tmp_path, name="psat")
    assert (first.version, second.version) == (1, 2) and first.path.read_bytes() == written
    assert listed(tmp_path / "psat") == ["v1.csv", "v1.yaml", "v2.csv", "v2.yaml"]
    assert fitlab.load(tmp_path / "psat").coefficients == second.coefficients
    assert fitlab.load(f"{tmp_path}/psat@1").coefficients == first.coefficients
    with pytest.raises(fitlab.SetError, match=r"no version 3. It has 1 and 2"):
        fitlab.load(f"{tmp_path}/psat@3")
    # Going back to an older result must make it the newest again.
    assert fitlab.fit("antoine", pressures).save(tmp_path, name="psat").version == 3


def test_the_same_result_makes_no_new_version(pressures, tmp_path):
    fitlab.fit("antoine", pressures).save(tmp_path)
    noise = 1 + 1e-15 * np.random.default_rng(0).normal(size=pressures.shape)
    again = fitlab.fit("antoine", pressures * noise, start={"A": 9, "B": 1000, "C": -80})
    assert again.save(tmp_path).version == 1


@pytest.mark.parametrize(
    "change",
    [
        {"level": 0.99},
        {"weights": "absolute"},
        {"intervals": "profile"},
        {"fixed": {"C": -43}},
        {"compound": "ethanol"},
    ],
)
def test_another_setting_is_another_result(pressures, tmp_path, change):
    fitlab.fit("antoine", pressures).save(tmp_path, "psat")
    assert fitlab.fit("antoine", pressures, **change).save(tmp_path, "psat").version == 2


def test_one_compound_cannot_follow_another(pressures, tmp_path):
    fitlab.fit("antoine", pressures.assign(compound="(+)-limonene")).save(tmp_path, "psat")
    other = fitlab.fit("antoine", pressures.assign(compound="(-)-limonene"))
    with pytest.raises(fitlab.SetError, match="cannot be its next version"):
        other.save(tmp_path, "psat")
    assert other.save(tmp_path).name == "minus-limonene-antoine"


@pytest.mark.parametrize("absolute_sigma", [False, True])
def test_an_exact_fit_verifies(pressures, tmp_path, absolute_sigma):
    exact = pressures.assign(P=fitlab.fit("antoine", pressures)(T=pressures["T"]), u_P=10.0)
    assert fitlab.verify(fitlab.fit("antoine", exact, absolute_sigma=absolute_sigma).save(tmp_path))


def test_a_changed_last_digit_in_the_data_is_another_result(pressures, tmp_path):
    fitlab.fit("antoine", pressures).save(tmp_path)
    pressures.loc[10, "P"] *= 1 + 1e-8
    assert fitlab.fit("antoine", pressures).save(tmp_path).version == 2


@pytest.mark.parametrize("links", [True, False])
@pytest.mark.parametrize("alike", [True, False])
def test_several_writers_never_share_a_number(pressures, tmp_path, monkeypatch, alike, links):
    if not links:
        monkeypatch.setattr(os, "link", lambda *_: (_ for _ in ()).throw(PermissionError()))
    sets = [fitlab.fit("antoine", pressures[0 if alike else n :]).to_set("psat") for n in range(8)]
    gate = threading.Barrier(len(sets))

    def save(one):
        gate.wait()
        return one.save(tmp_path)

    with ThreadPoolExecutor(len(sets)) as pool:
        saved = list(pool.map(save, sets))
    assert {one.version for one in saved} == ({1} if alike else {*range(1, 9)})
    for one, wanted in zip(saved, sets, strict=True):
        assert fitlab.load(one.path).to_csv() == wanted.to_csv()
    assert len(listed(tmp_path / "psat")) == (2 if alike else 16)


@pytest.mark.parametrize("at_call", [1, 2])
def test_an_interrupted_save_leaves_nothing(pressures, tmp_path, monkeypatch, at_call):
    calls = iter(range(1, 9))

    def fsync(_):
        if next(calls) == at_call:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(KeyboardInterrupt):
        fitlab.fit("antoine", pressures).save(tmp_path)
    assert listed(tmp_path / "antoine") == []


def test_rows_left_by_a_killed_writer_are_stepped_over(pressures, tmp_path, monkeypatch):
    monkeypatch.setattr(store, "_PATIENCE", 0.05)
    files.write(tmp_path / "antoine/v1.csv", "orphan")
    assert fitlab.fit("antoine", pressures).save(tmp_path).version == 2
    assert (tmp_path / "antoine/v1.csv").read_text() == "orphan"


@pytest.mark.parametrize(
    "name", ["../x", "a/b", "/tmp/x", "..", "a\\b", "C:x", "", "a@1", "nul", "x" * 200, "a\n"]
)
def test_a_name_cannot_lead_outside_the_store(pressures, tmp_path, name):
    with pytest.raises(fitlab.SetError, match="cannot name a set"):
        fitlab.fit("antoine", pressures).save(tmp_path / "store", name=name)
    assert listed(tmp_path) == []


def test_a_link_cannot_lead_outside_the_store(pressures, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "store").mkdir()
    (tmp_path / "store/antoine").symlink_to(tmp_path / "elsewhere")
    with pytest.raises(fitlab.SetError, match="leads out"):
        fitlab.fit("antoine", pressures).save(tmp_path / "store")


def test_nothing_is_written_into_the_package_or_over_a_file(pressures, tmp_path):
    fit = fitlab.fit("antoine", pressures)
    with pytest.raises(fitlab.FitlabError, match="inside the fitlab package"):
        fit.save(os.path.dirname(fitlab.__file__))  # noqa: PTH120
    with pytest.raises(fitlab.FitlabError, match="Cannot write"):
        fit.save(files.write(tmp_path / "taken", "text"))


@given(st.text("'=+-@a\t1", max_size=5))
def test_guarded_cells_start_no_formula_and_read_back(text):
    guarded = files.guard_cell(text)
    assert (
        not guarded.startswith(("=", "+", "-", "@", "\t")) and files.unguard_cell(guarded) == text
    )
