"""An article's citation and each series' method stay with the data."""

import pytest

import fitlab
from fitlab.datasets.citation import Citation


@pytest.mark.parametrize(
    ("citation", "short"),
    [
        (
            Citation(("Verevkin, S. P.[Sergey P.]", "Kozlova, S."), 2008),
            "Verevkin and Kozlova (2008)",
        ),
        (Citation(("Gonçalves, E.", "B, A.", "C, A."), 2014), "Gonçalves et al. (2014)"),
        (Citation(("Neeti",)), "Neeti"),
        (Citation(year=2008, doi="10.1/x", file="a.xml"), "10.1/x"),
        (Citation(file="a.xml"), "a.xml"),
    ],
)
def test_the_short_form(citation, short):
    assert citation.short == short


def test_family_and_given_names():
    citation = Citation(("Ribeiro da Silva, M. A.[Manuel A.]", "Tevault, D. E.", "Neeti"))
    assert citation.names == (
        ("Ribeiro da Silva", "Manuel A."),
        ("Tevault", "D. E."),
        ("Neeti", ""),
    )


def test_citations_and_methods_survive_pooling_and_selection(public, tmp_path):
    ours = tmp_path / "ours.csv"
    ours.write_text("T (K),P (Pa),Method\n400,2000,static\n410,3100,static\n")
    data = fitlab.read([ours, public / "crystals/j.tca.2008.02.016.xml"], compound="catechol")
    last = data.take([len(data) - 1])
    citation = last.citations[last.frame["source"][0]]
    assert (citation.short, citation.journal) == ("Verevkin and Kozlova (2008)", "Thermochim. Acta")
    assert data.frame["method"][0] == "static"
    assert data.frame["method"].str.contains("(?i)transpiration").any()
