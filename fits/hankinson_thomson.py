"""Al-Rubaiee (2009): modified Hankinson-Thomson constants, and a modified Tyn-Calus rule."""

from dataclasses import replace

import numpy as np
import pandas as pd

import fitlab

CITATION = "A. H. A. Al-Rubaiee, MSc thesis, Nahrain University, 2009"
MODEL = "hankinson-thomson"

SIMPLE = {"a": -1.22916, "b": 0.087280, "c": 1.283902, "d": -0.902008}
DEVIATION = {"e": -0.707480, "f": 1.771180, "g": -1.70029, "h": 0.636584}
MODIFIED = fitlab.published(
    MODEL,
    SIMPLE | DEVIATION,
    name="hankinson-thomson-alrubaiee2009",
    citation=CITATION,
    range={"Tr": (0.25, 1.0)},
    note="The text prints d without its sign; the thesis's program and results have -0.902008.",
)
ORIGINAL = fitlab.published(
    MODEL,
    {"a": -1.52816, "b": 1.43907, "c": -0.81446, "d": 0.190454}
    | {"e": -0.296123, "f": 0.386914, "g": -0.0427258, "h": -0.0480645},
    name="hankinson-thomson-hankinson1979",
    citation="R. W. Hankinson and G. H. Thomson, AIChE J. 25, 653 (1979)",
    range={"Tr": (0.25, 0.95)},
    note="The authors use a fitted V* and omega(SRK); give those as Vc and omega if you have them.",
)
# Means of per-compound AADs, for the original and the modified constants.
PRINTED_AAD = {"nonpolar": (0.9141, 0.7888), "polar": (2.2967, 1.7138)}


def with_constants(file: str) -> fitlab.Dataset:
    data = fitlab.read(fitlab.bundled(f"data/{file}"))
    constants = fitlab.read(fitlab.bundled("data/al_rubaiee_constants.csv")).frame
    return replace(data, frame=data.frame.merge(constants, how="left"))


def volumes(coefficients: dict[str, float], rows: pd.DataFrame) -> pd.Series:
    return fitlab.get_model(MODEL)(rows["T"], rows["Tc"], rows["Vc"], rows["omega"], **coefficients)


def by_recipe(study: fitlab.Study, data: fitlab.Dataset) -> None:
    argon = data.take(data.frame["compound"] == "argon")
    fit = fitlab.fit(MODEL, argon, fixed=DEVIATION, weights="absolute")
    note = "a to d from all 16 argon points; the thesis used 8 and does not say which."
    study.refit("hankinson-thomson-argon", fit, MODIFIED, note=note)

    # The thesis solves each point for Vd and fits that, which weights V by 1/(Vc·V0·omega).
    three = data.take(data.frame["compound"].isin(["methane", "n-pentane", "ethanol"]))
    rows = three.frame
    rows["u_V"] = rows["omega"] * volumes(SIMPLE | DEVIATION, rows.assign(omega=0.0))
    scatter = fitlab.fit(MODEL, three, fixed=SIMPLE).statistics
    rows["u_V"] *= np.sqrt(scatter["rss"] / scatter["dof"])
    note = (
        "e to h by the thesis's recipe, from all 89 points of its three compounds; it used 25 and "
        "does not say which. The recipe divides by methane's omega of 0.011, and methane's rows "
        "from 145 K up have slipped by two lines. For use, prefer hankinson-thomson-joint."
    )
    fit = fitlab.fit(MODEL, three, fixed=SIMPLE)
    printed = study.refit("hankinson-thomson-recipe", fit, MODIFIED, note=note).aad_percent
    study.claim(
        "Solving each point for Vd and fitting that gives usable constants e to h.",
        fit.statistics["aad_percent"] <= 2 * printed,
        f"Methane's small omega lets its rows rule that fit, which misses its own volumes by "
        f"{fit.statistics['aad_percent']:.0f} %. The printed constants give {printed:.1f} %.",
    )


def jointly(study: fitlab.Study, data: fitlab.Dataset) -> None:
    fit = fitlab.fit(MODEL, data, weights="relative")
    clustered = fitlab.fit(MODEL, data, weights="relative", cluster="compound")
    note = "All eight constants at once, on relative deviations of all 808 rows as printed."
    study.refit("hankinson-thomson-joint", fit, MODIFIED, clustered=clustered, note=note)
    study.figure("hankinson-thomson-joint: calculated against measured", fit)

    rows = data.frame
    calculated = pd.DataFrame(
        {
            "original": volumes(ORIGINAL.coefficients, rows),
            "modified": volumes(MODIFIED.coefficients, rows),
            "joint refit": fit.residuals["calculated"],
            "joint refit, compound left out": fit.cross_validate("compound").points["predicted"],
        }
    )
    deviations = 100 * (calculated.div(rows["V"], axis=0) - 1).abs()
    by_compound = deviations.groupby([rows["group"], rows["compound"]]).mean()
    means = by_compound.groupby("group").mean()
    means.insert(0, "original, printed", [PRINTED_AAD[group][0] for group in means.index])
    means.insert(2, "modified, printed", [PRINTED_AAD[group][1] for group in means.index])
    study.table("Mean per-compound AAD, %", means)
    for group, (original, modified) in PRINTED_AAD.items():
        before, after = means.loc[group, ["original", "modified"]]
        study.claim(
            f"The modified constants lower the {group} AAD from {original} % to {modified} %.",
            abs(before - original) < 0.001 and abs(after - modified) < 0.001,
            f"The printed constants and data give {before:.4f} % and {after:.4f} %.",
        )


def tyn_calus(study: fitlab.Study) -> None:
    data = with_constants("al_rubaiee_boiling_volumes.csv")
    fit = fitlab.fit("tyn-calus", data.take(data.frame["group"] == "nonpolar"), weights="absolute")
    modified = fitlab.published(
        fit.model, {"a": 0.348, "b": 1.016}, name="tyn-calus-alrubaiee2009", citation=CITATION
    )
    original = fitlab.published(
        fit.model,
        {"a": 0.285, "b": 1.048},
        name="tyn-calus-tyn1975",
        citation="M. T. Tyn and W. F. Calus, Processing 21(4), 16 (1975)",
    )
    after = study.refit("tyn-calus-nonpolar", fit, modified).aad_percent
    before = fit.test(study.keep(original)).aad_percent
    study.claim(
        "Modified Tyn-Calus lowers the nonpolar AAD from 3.7718 % to 1.1624 %.",
        abs(before - 3.7718) < 0.001 and abs(after - 1.1624) < 0.001,
        f"The printed constants and data give {before:.4f} % and {after:.4f} %.",
    )


def run() -> fitlab.Study:
    study = fitlab.Study("hankinson-thomson", "Modified Hankinson-Thomson (Al-Rubaiee, 2009)")
    study.keep(ORIGINAL)
    data = with_constants("al_rubaiee_volumes.csv")
    by_recipe(study, data)
    jointly(study, data)
    tyn_calus(study)
    return study


if __name__ == "__main__":
    run().publish()
