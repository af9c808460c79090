"""The refits against independently computed figures and the theses' own worked values."""

import pandas as pd
import pytest

import fitlab
from fitlab.sets.comparison import differences, same_result

MMHG = 101325 / 760

# Value ± standard error, from plain NumPy on the same tables; each holds to its last digit.
REFITS = {
    "kistiakowsky-2-alcohol": "32.8127±15.0 0.22584±0.821 -3.47995±2.03",
    "kistiakowsky-2-nonpolar": "0.5283±1.20 0.6162±0.160 1.3033±0.149",
    "kistiakowsky-2-other-polar": "5.181±4.89 0.0593±0.533 0.935±0.699",
    "kistiakowsky-1-alcohol": "56.63±1.34",
    "kistiakowsky-1-other-polar": "42.55±1.30",
    "hankinson-thomson-argon": "-1.22939±0.0119 0.0891±0.0723 1.2804±0.141 -0.9000±0.0883",
    "tyn-calus-nonpolar": "0.357±0.029 1.0119±0.0147",
    "kemme-energy-alcohols": "7350.7±169 2316.7±66 -221.43±11.3",
    "kemme-energy-alcohols-30mmhg": "7585.0 2381.6 -243.85",
    "kemme-energy-alkyl-chlorides": "3759.2 2012.2 -133.27",
    "kemme-energy-acids": "7037.1 2548.4 -189.48",
    "kemme-energy-acids-30mmhg": "7429.5 2976.5 -294.74",
    "kemme-energy-formates": "4556.1 1986.0 -146.67",
    "kemme-energy-alkylbenzenes": "2005.5 2176.1 -101.01",
    "kemme-energy-alkylbenzenes-high": "755.52 2513.0 -106.68",
    "kemme-density-acids": "4.2987 0.0803 -2.3820 -0.0420",
    "kemme-density-formates": "31.541 -1.5963 -29.301 1.5583",
    "kemme-density-alkylbenzenes": "1.6030 0.0823 -0.1592 -0.0081",
}
NOT_REPRODUCED_OUTRIGHT = {
    "kistiakowsky-2-nonpolar": "consistent",
    "kistiakowsky-2-other-polar": "consistent",
    "kistiakowsky-1-alcohol": "consistent",
    "kistiakowsky-1-other-polar": "consistent",
    "tyn-calus-nonpolar": "consistent",
    "kemme-density-alkylbenzenes": "consistent",
    "hankinson-thomson-recipe": "not reproduced",
}


def to_digits(text):
    return pytest.approx(float(text), abs=0.5001 * 10 ** -len(text.partition(".")[2]))


def test_coefficients_errors_and_verdicts(studies):
    sets = {name: one for study in studies.values() for name, one in study.sets.items()}
    verdicts = {name: t.verdict for study in studies.values() for name, t in study.tests.items()}
    for name, expected in REFITS.items():
        for entry, figures in zip(sets[name].parameters.values(), expected.split(), strict=False):
            for key, figure in zip(("value", "stderr"), figures.split("±"), strict=False):
                assert entry[key] == to_digits(figure), name
    expected = dict.fromkeys(REFITS, "reproduced") | NOT_REPRODUCED_OUTRIGHT
    assert {name: verdicts[name] for name in expected} == expected


def test_the_committed_sets_are_what_the_scripts_produce(studies):
    produced = {name: one for study in studies.values() for name, one in study.sets.items()}
    # Those of training/ take longer, and have tests of their own.
    general = {n for n in fitlab.list_sets() if n.startswith("prior-") or n.endswith("pressure-tb")}
    assert produced.keys() == fitlab.list_sets().keys() - general, "run `make sets`"
    for name, one in produced.items():
        committed = fitlab.load(name)
        assert same_result(committed, one), (name, *differences(committed, one))


def test_hankinson_thomson_deviations(studies):
    study = studies["hankinson-thomson"]
    table = study.tables["Mean per-compound AAD, %"].drop(
        columns=["original, printed", "modified, printed"]
    )
    assert list(table.loc["nonpolar"]) == [*map(to_digits, ["0.9141", "1.2257", "1.162", "1.246"])]
    assert list(table.loc["polar"]) == [*map(to_digits, ["2.2964", "2.2059", "1.702", "2.480"])]


def test_generalized_antoine_tables(studies):
    tables = studies["generalized-antoine"].tables
    means = tables["AAD on the 228 measured points, %"].loc["mean"]
    assert list(means[1:]) == [*map(to_digits, ["5.25", "3.90", "1.56", "0.95"])]
    table = tables["Table 4.1"]
    gaps = pd.concat((table[f"printed {n}"] - table[f"recomputed {n}"]).abs() for n in "ABC")
    assert len(table) == 64 and (gaps.groupby(level=0).max() < 0.00165).sum() == 61

    c = fitlab.read(fitlab.bundled("data/ali_constants.csv")).frame.set_index("compound")
    exact = {name: table[f"exact {name}"] for name in "ABC"}
    at_omega = c["Pc"] * 10 ** (-1 - c["omega"])
    for T, P in [(c["Tc"], c["Pc"]), (c["Tb"], 101325), (0.7 * c["Tc"], at_omega)]:
        ratio = fitlab.get_model("generalized-antoine")(T, c["Tc"], c["Pc"], **exact) / P
        assert (ratio - 1).abs().max() < 1e-9


def test_kemmes_chain_power(studies):
    (table,) = studies["kemme"].tables.values()
    best = {"alcohols": 0.475, "alcohols-30mmhg": 0.421, "alkyl-chlorides": 0.251, "acids": 0.378}
    best |= {"acids-30mmhg": 0.481, "formates": 0.633, "alkylbenzenes-high": 0.630}
    for series, y in best.items():
        row = table.loc[f"kemme-energy-{series}"]
        assert row["low"] < row["best y"] == pytest.approx(y, abs=5e-4) and row["high"] > y
    for name in ("kemme-energy-alkylbenzenes", "kemme-density-formates"):
        assert table.loc[name, "verdict"].startswith("undetermined")


@pytest.mark.filterwarnings("ignore::fitlab.ExtrapolationWarning")
@pytest.mark.parametrize(
    ("inputs", "original", "modified"),
    [
        ((150, 150.86, 74.57e-6, 0), 57.3060, 58.8813),
        ((313.15, 425, 221e-6, 0.195), 91.1512, 90.8590),
        ((403.15, 405.4, 72.47e-6, 0.257), 53.5525, 53.2255),
    ],
)
def test_al_rubaiees_worked_examples(inputs, original, modified):
    for source, cm3 in {"hankinson1979": original, "alrubaiee2009": modified}.items():
        assert 1e6 * fitlab.load(f"hankinson-thomson-{source}")(*inputs) == pytest.approx(
            cm3, abs=1e-4
        )


def test_ajrashs_worked_example_and_calculated_column():
    printed = fitlab.load("kistiakowsky-2-nonpolar-ajrash2009")
    assert printed(Tb=383.79, Pc=41.08e5) == pytest.approx(33625.19, rel=1e-5)
    rows = pd.read_csv(fitlab.bundled("data/ajrash_hvap_at_tb.csv")).query("group == 'nonpolar'")
    calculated = printed(Tb=rows["Tb_K"], Pc=1e5 * rows["Pc_bar"]) * 8.324 / 8.314
    assert calculated == pytest.approx(rows["printed_mod2_J_mol"].to_numpy(), abs=1.5)


def test_vastas_calculated_energies():
    """Appendix D, for methanol and dodecanol."""
    P = [MMHG * mmHg for mmHg in (5, 50, 200, 760)]
    for N, calories in {
        1: [9311.0, 8801.2, 8494.2, 8198.6],
        12: [17608.5, 14940.6, 13334.4, 11787.6],
    }.items():
        assert fitlab.load("kemme-energy-alcohols-vasta1968")(P=P, N=N) / 4.184 == pytest.approx(
            calories, abs=0.5
        )
