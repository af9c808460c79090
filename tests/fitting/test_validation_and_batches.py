"""Cross-validation, the joint test and batches, each against single fits."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from hypothesis import given, settings
from hypothesis import strategies as st

import fitlab
from fitlab.fitting import batch as batch_module


def test_leaving_one_out_equals_fitting_without_it(pressures):
    result = fitlab.fit("antoine", pressures).cross_validate()
    for row in (1, 9, 18):
        without = fitlab.fit("antoine", pressures.drop(row))
        assert result.points["predicted"][row] == pytest.approx(without(T=pressures["T"][row]))
    assert result.statistics["aad_percent"] == pytest.approx(
        result.points["deviation_percent"].abs().mean()
    )


def test_leaving_a_group_out_equals_fitting_without_it(pressures):
    data = pressures.assign(source=[*"abcd"] * 5)
    result = fitlab.fit("antoine", data).cross_validate("source")
    left = data[data["source"] == "b"]
    predicted = fitlab.fit("antoine", data.drop(left.index))(T=left["T"])
    assert result.groups.loc["b", "aad_percent"] == pytest.approx(
        100 * np.abs(predicted / left["P"] - 1).mean()
    )


def test_a_fold_that_cannot_be_fitted_is_named(pressures):
    data = pressures.assign(source=["most"] * 18 + ["rest"] * 2)
    with pytest.raises(fitlab.FitError, match="Without most"):
        fitlab.fit("antoine", data).cross_validate("source")


@pytest.mark.parametrize(
    ("shift", "verdict"), [(0.05, "reproduced"), (1.5, "consistent"), (4, "not reproduced")]
)
def test_joint_test_against_statsmodels(pressures, shift, verdict):
    fit = fitlab.fit("clausius-clapeyron", pressures)
    values = fit.parameters["value"] + shift * fit.parameters["stderr"]
    test = fit.test(
        fitlab.published(fit.model, dict(values), name="printed", citation="A handbook")
    )
    ols = sm.OLS(np.log(pressures["P"]), sm.add_constant(-1 / pressures["T"])).fit()
    peer = ols.f_test((np.eye(2), values.to_numpy()))
    assert (test.statistic, test.p_value) == pytest.approx((peer.fvalue, peer.pvalue), rel=1e-6)
    assert test.verdict == verdict


def test_a_set_with_another_held_value_is_not_tested(pressures):
    with pytest.raises(fitlab.SetError, match="holds another value"):
        fitlab.fit("antoine", pressures, fixed={"C": 0}).test(
            fitlab.fit("antoine", pressures).to_set()
        )


def bank(model, sizes, seed=0):
    rng, parts = np.random.default_rng(seed), []
    for number, size in enumerate(sizes):
        Tc = rng.uniform(300, 700)
        Tr = rng.uniform(0.5, 0.95, size)
        true = {
            "P": 4e6 * np.exp((-7.3 * (1 - Tr) + 1.5 * (1 - Tr) ** 1.5 - 2.8 * (1 - Tr) ** 3) / Tr),
            "rho": 290 / 0.27 ** (1 - Tr) ** 0.28,
            "Hvap": 5e4 * (1 - Tr) ** 0.38,
        }[(quantity := fitlab.get_model(model).predicts)]
        columns = {"compound": f"c{number}", "T": Tc * Tr, "Tc": Tc, "Pc": 4e6}
        parts.append(pd.DataFrame(columns | {quantity: true * np.exp(rng.normal(0, 0.003, size))}))
    return pd.concat(parts).sample(frac=1, random_state=0)


def assert_rows_equal_single_fits(model, data, **options):
    table = fitlab.fit_each(model, data, **options).table
    for name, rows in data.groupby("compound"):
        fit, row = fitlab.fit(model, rows, **options), table.loc[name]
        for coefficient in fit.free:
            found = row[[coefficient + end for end in ("", "_stderr", "_low", "_high")]]
            expected = fit.parameters.loc[coefficient]
            np.testing.assert_allclose(
                found.astype(float), expected, atol=1e-3 * expected["stderr"]
            )
        assert row["rss"] == pytest.approx(fit.statistics["rss"])
        assert row["aad_percent"] == pytest.approx(fit.statistics["aad_percent"], rel=1e-4)
        assert row["r_squared"] == pytest.approx(fit.statistics["r_squared"])
        assert row["warnings"] == ", ".join(sorted({finding.code for finding in fit.warnings}))
        assert row["weights"] == fit.weights


@settings(max_examples=15)
@given(
    model=st.sampled_from(["antoine", "wagner-36", "dippr-105", "watson", "cox"]),
    sizes=st.lists(st.integers(8, 50), min_size=1, max_size=6),
    seed=st.integers(0, 99),
)
def test_a_batch_gives_the_answers_of_single_fits(model, sizes, seed):
    assert_rows_equal_single_fits(model, bank(model, sizes, seed))


@pytest.mark.parametrize(
    "options",
    [
        {"weights": "absolute"},
        {"fixed": {"C": -30}, "level": 0.8},
        {"bounds": {"C": (-20, 0)}},
        {"start": {"C": -30}},
        {"constants": {"u_P": 100, "u_T": 0.05}, "absolute_sigma": True},
        {"loss": "huber"},
        {"intervals": "profile"},
    ],
)
def test_every_option_means_the_same_in_a_batch(options):
    assert_rows_equal_single_fits("antoine", bank("antoine", [11, 12, 15, 30]), **options)


def test_each_compound_gets_its_own_weights_and_warnings():
    data = bank("antoine", [20, 21, 22, 19]).reset_index(drop=True)
    data["u_P"] = (0.003 * data["P"]).where(data["compound"].isin(["c0", "c1"]))
    first = data.groupby("compound").head(1).sort_values("compound").index
    data.loc[first[1], "u_P"] = np.nan
    data.loc[first[2], "P"] *= 1.3
    assert_rows_equal_single_fits("antoine", data)


def test_ordinary_groups_of_unequal_size_are_all_stacked(monkeypatch):
    monkeypatch.setattr(batch_module, "_fit_group", None)
    table = fitlab.fit_each("antoine", bank("antoine", range(8, 70))).table
    assert sorted(table["n"]) == list(range(8, 70))


def test_a_bad_compound_gets_a_row_and_stops_nothing(tmp_path):
    data = bank("antoine", [12, 2, 12, 12, 12]).reset_index(drop=True)
    data.loc[data["compound"] == "c2", "T"] = 300.0
    data.loc[data["compound"] == "c3", "P"] *= -1
    data.loc[data.index[data["compound"] == "c4"][0], "compound"] = None
    batch = fitlab.fit_each("antoine", data)
    codes = batch.table["warnings"][list(batch.errors)].to_dict()
    assert codes == {
        "c1": "too-few-points",
        "c2": "undetermined",
        "c3": "bad-data",
        "(no compound)": "bad-data",
    }
    assert batch.table.loc["c1", "error"] == batch.errors["c1"] and np.isnan(
        batch.table.loc["c1", "A"]
    )
    with pytest.raises(fitlab.FitError, match="Too few"):
        batch["c1"]
    assert {key: one.name for key, one in batch.save(tmp_path).items()} == {
        "c0": "c0-antoine",
        "c4": "c4-antoine",
    }
    assert fitlab.load(tmp_path / "c4-antoine").coefficients == batch["c4"].coefficients


def test_names_that_look_alike_get_sets_of_their_own(tmp_path):
    data = bank("antoine", [9, 9, 9])
    data["compound"] = data["compound"].map({"c0": "1,2-a", "c1": "1-2-A", "c2": "../水"})
    fitlab.fit_each("antoine", data).save(tmp_path)
    assert {fitlab.load(path).compound["name"] for path in fitlab.list_sets(tmp_path).values()} == {
        *data["compound"]
    }


def test_constants_are_looked_up_for_each_compound(pressures):
    data = pd.concat([pressures.assign(compound=name) for name in ("ethanol", "water", "sample 1")])
    data["Tc"] = data["compound"].map({"water": 647.1})
    batch = fitlab.fit_each("wagner-25", data)
    assert list(batch.errors) == ["sample 1"]
    for name, Tc in {"ethanol": 514.7, "water": 647.1}.items():
        assert batch[name].constants["Tc"]["value"] == pytest.approx(Tc, abs=0.1)
        assert batch.table.loc[name, "a"] == pytest.approx(batch[name].coefficients["a"])


def test_a_users_model_reaches_worker_processes():
    model = fitlab.model(
        lambda T, *, A, B: np.exp(A - B / T), name="far", predicts="P", scale="log"
    )
    data = bank("antoine", [9, 10, 11])
    here, there = (fitlab.fit_each(model, data, loss="cauchy", jobs=jobs).table for jobs in (1, 2))
    pd.testing.assert_frame_equal(here, there)
