"""The recomputed tables against the theses' printed figures, and the docs against the registry."""

import runpy
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import fitlab

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture
def tables(studies):
    titled = {title: frame for one in studies.values() for title, frame in one.tables.items()}
    return lambda words: next(frame for title, frame in titled.items() if words in title)


def test_al_rubaiees_volumes_come_back_compound_by_compound(tables):
    agreeing = tables("4-1")["compounds agreeing to 0.02"]
    for name in ("rackett", "yamada", "spencer", "riedel", "bradford", "hankinson1979"):
        assert agreeing.filter(like=name).item() >= 25
    assert (tables("4-3")["compounds agreeing to 0.02"] >= 16).all()


def test_ajrashs_nonpolar_figures_come_back_roughly(tables):
    assert tables("3.4").loc["kistiakowsky-1-kistiakowsky1923", "nonpolar"] == approx(2.2095, 1e-3)
    scaled = tables("3.7")
    assert scaled["nonpolar"].to_numpy() == approx(scaled["nonpolar, printed"].to_numpy(), abs=0.9)


def test_appendix_c_gives_its_own_reduced_temperatures():
    """A wrong component, fraction or temperature would show in the printed Tr."""
    rows = fitlab.read(fitlab.bundled("data/al_rubaiee_mixtures.csv")).frame
    constants = fitlab.read(fitlab.bundled("data/al_rubaiee_mixture_constants.csv")).frame
    first, second = (constants.set_index("compound").loc[rows[n]] for n in ("first", "second"))
    own = {name: np.transpose([first[name], second[name]]) for name in ("Tc", "Vc")}
    x = np.transpose([rows["x_first"], 1 - rows["x_first"]])
    apart = (
        abs(rows["T"] / fitlab.mix("hankinson-thomson", x, **own).Tc - rows["printed_Tr"]) > 1e-3
    )
    assert rows.loc[apart, "note"].tolist() == [
        "the printed Tr and deviations repeat the table's first row"
    ]


def test_the_two_columns_of_table_c9_are_exchanged(tables):
    row = tables("4-5").loc["benzene + methanol"]
    assert row[["original", "modified"]].tolist() == approx([3.7714, 6.5555], abs=0.002)


def test_alis_overall_deviation_is_a_mean_of_series(tables):
    table = tables("Table 4.2")
    assert table.loc["mean of series"].tolist() == approx([5.11, 5.11], abs=0.005)
    assert table.loc["mean of compounds", "printed"] == approx(6.18, abs=0.005)


def test_the_page_of_models_is_current():
    page = runpy.run_path(str(DOCS / "generate_models.py"))["page"]()
    saved = (DOCS / "reference" / "models.md").read_text(encoding="utf-8")
    assert page == saved, "run docs/generate_models.py"


def test_every_data_file_is_described():
    folder = fitlab.bundled("data")
    readme = (folder / "README.md").read_text(encoding="utf-8")
    assert [file.name for file in folder.glob("*.csv") if file.name not in readme] == []
