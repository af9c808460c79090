"""General constants refitted on wide data, and scored on compounds that a fit did not see.

The three forms and their losses were chosen on every second compound in the order of CAS numbers.
The other compounds are scored apart; docs/performance.md says how far they were kept out of it.
"""

import warnings
from dataclasses import replace
from typing import Any

import pandas as pd

import fitlab


def values_of(method: fitlab.Fit | fitlab.ParameterSet, rows: pd.DataFrame) -> pd.Series:
    """A method's value at every data point, inside its range or outside it."""
    with warnings.catch_warnings(action="ignore", category=fitlab.ExtrapolationWarning):
        return pd.Series(method(**rows[list(method.inputs)]), rows.index)


def reference_fluids(name: str) -> fitlab.Dataset:
    data = fitlab.read(fitlab.bundled(f"data/{name}.csv"))
    constants = fitlab.read(fitlab.bundled("data/reference_constants.csv")).frame
    frame = data.frame.merge(constants.drop(columns="note", errors="ignore"), how="left")
    return replace(data, frame=frame, source=f"{data.source}, calculated with CoolProp")


def scores(rows: pd.DataFrame, quantity: str, values: dict[str, Any]) -> pd.DataFrame:
    """Per-compound AADs of each method, summed up."""
    deviations = 100 * (pd.DataFrame(values).div(rows[quantity], axis=0) - 1).abs()
    aad = deviations.groupby(rows["cas"]).mean()
    summary = {"mean": aad.mean(), "median": aad.median(), "worst": aad.max()}
    summary["mean, compounds unseen in choosing the form"] = aad.iloc[1::2].mean()
    return pd.DataFrame(summary).rename_axis("method")


def recommend(study: fitlab.Study, name: str, fit: fitlab.Fit, rivals: dict[str, Any]) -> None:
    rows, quantity = fit.data.frame, fit.model.predicts
    left_out = f"{name}, compound left out"
    values = {left_out: fit.cross_validate("compound").points["predicted"]}
    values[f"{name}, as fitted"] = fit.residuals["calculated"]
    summary = scores(rows, quantity, values | rivals)
    band = fit.predict(**{input: rows[input] for input in fit.inputs})
    inside = 100 * rows[quantity].between(band["prediction_low"], band["prediction_high"]).mean()
    score = summary.loc[left_out]
    note = (
        f"Per-compound AAD with each of {rows['compound'].nunique()} compounds left out in turn: "
        f"mean {score['mean']:.2f} %, worst {score['worst']:.1f} %. The 95 % prediction band holds "
        f"{inside:.0f} % of the rows."
    )
    # The wider band for other compounds is learnt apart, by training/prediction_bands.py.
    if population := fitlab.load(name).to_dict().get("population"):
        note += " The set's own band is wider, for compounds with looked-up constants."
    study.keep(fit, name, note=note, population=population)
    study.table(f"{name}: coefficients, with 95 % intervals", fit.parameters)
    study.table(f"{name}: per-compound AAD, %", summary, note, digits=3)


def published(rows: pd.DataFrame, *names: str) -> dict[str, Any]:
    return {one.name: values_of(one, rows) for one in map(fitlab.load, names)}


def volume(study: fitlab.Study, data: fitlab.Dataset) -> None:
    fit = fitlab.fit("generalized-volume", data, loss="soft_l1", cluster="compound")
    names = ("hankinson-thomson-hankinson1979", "hankinson-thomson-alrubaiee2009", "yamada-gunn")
    recommend(study, "recommended-volume", fit, published(data.frame, *names))


def heat_at_boiling_point(study: fitlab.Study) -> None:
    data = fitlab.read(fitlab.bundled("data/handbook_hvap_at_tb.csv"))
    rows = data.frame
    fit = fitlab.fit("grouped-chen", data, loss="soft_l1")  # one row a compound: no clusters
    rivals = {"recommended-hvap-tb, given no group": values_of(fit, rows.assign(group="unknown"))}
    rivals |= published(rows, "chen", "riedel-hvap", "vetere-1-vetere1995")
    rivals["kistiakowsky-2-*-ajrash2009"] = pd.concat(
        values_of(fitlab.load(f"kistiakowsky-2-{group}-ajrash2009"), part)
        for group, part in rows.groupby("group")
    ).reindex(rows.index)
    recommend(study, "recommended-hvap-tb", fit, rivals)


def vapor_pressure(study: fitlab.Study, saturation: pd.DataFrame) -> None:
    data = reference_fluids("reference_vapor_pressures")
    # Points above Tb hardly determine d, and a free d spoils the curve below Tb. -3 is typical.
    fit = fitlab.fit("generalized-wagner", data, fixed={"d": -3.0}, cluster="compound")
    names = ("ambrose-walton", "lee-kesler", "riedel-pressure-riedel1954")
    recommend(study, "recommended-vapor-pressure", fit, published(data.frame, *names))
    below = saturation.query("0.45 * Tc < T < Tb").reset_index()
    values = {"recommended-vapor-pressure": values_of(fit, below)} | published(below, *names)
    study.table(
        "Vapor pressure from 0.45 Tc to Tb, where nothing was fitted: per-compound AAD, %",
        scores(below, "P", values).iloc[:, :3],
        digits=3,
    )


def polar_function(study: fitlab.Study, data: fitlab.Dataset) -> None:
    data = data.take(data.frame["chi"].notna())  # chi needs a liquid at 0.6 Tc
    fit = fitlab.fit("halm-stiel", data, cluster="compound")
    note = "The polar function is fitlab's own fit to reference fluids, not Halm and Stiel's table."
    study.keep(fit, "halm-stiel-fitlab", note=note)
    values = {"halm-stiel-fitlab, left out": fit.cross_validate("compound").points["predicted"]}
    values |= published(data.frame, "pitzer", "carruth-kobayashi")
    summary = scores(data.frame, "Hvap", values).iloc[:, :3]
    study.table("A polar function for Halm and Stiel: per-compound AAD, %", summary, note, digits=3)


def run() -> fitlab.Study:
    study = fitlab.Study("recommended", "Recommended constants, scored on compounds left out")
    saturation = reference_fluids("reference_saturation")
    volume(study, saturation)
    heat_at_boiling_point(study)
    vapor_pressure(study, saturation.frame)
    polar_function(study, saturation)
    return study


if __name__ == "__main__":
    run().publish()
