"""Ajrash (2009): two modifications of Kistiakowsky's rule for Hvap at the normal boiling point."""

import numpy as np
import pandas as pd

import fitlab

CITATION = "M. J. Ajrash, MSc thesis, Nahrain University, 2009"
R = 8.314

PRINTED_A = {"nonpolar": 36.1, "alcohol": 56.44, "other-polar": 41.36}
PRINTED_ABC = {
    "nonpolar": {"a": 1.18306, "b": 0.49459, "c": 1.2634},
    "alcohol": {"a": 32.8115, "b": 0.22592, "c": -3.48002},
    "other-polar": {"a": 6.6869, "b": -0.72627, "c": 1.157612},
}
PRINTED_AAD = {"nonpolar": 1.462, "alcohol": 2.278, "other-polar": 2.933}
AS_PRINTED = "Fitted to the thesis's rows as they stand, misprints included; see their notes."


def aad(calculated: np.ndarray, measured: pd.Series) -> float:
    return float(100 * np.mean(np.abs(calculated / measured - 1)))


def first_modification(study: fitlab.Study, data: fitlab.Dataset, group: str) -> None:
    # The thesis keeps 36.1 for nonpolar compounds; they are refitted here for comparison.
    used = data.frame["in_mod2_fit" if group == "nonpolar" else "in_mod1_fit"] == 1
    rows = data.take(used & (data.frame["group"] == group))
    Tb, Hvap = rows.frame["Tb"], rows.frame["Hvap"]
    # A is the mean of Hvap/Tb - R ln Tb: least squares with each row's sigma proportional to Tb.
    rows.frame["u_Hvap"] = Tb * np.std(Hvap / Tb - R * np.log(Tb), ddof=1)
    fit = fitlab.fit("kistiakowsky-1", rows)
    name = f"kistiakowsky-1-{group}"
    printed = fitlab.published(
        fit.model, {"A": PRINTED_A[group]}, name=f"{name}-ajrash2009", citation=CITATION,
        range=fit.range,
    )  # fmt: skip
    study.refit(name, fit, printed, note=AS_PRINTED)
    if group == "alcohol":
        plain = aad(fit.model(Tb, A=36.1), Hvap)
        study.claim(
            "Plain Kistiakowsky deviates by 24.97 % on the 17 alcohols.",
            abs(plain - 24.97) < 0.005,
            f"The same rows give {plain:.2f} %.",
        )


def second_modification(study: fitlab.Study, data: fitlab.Dataset, group: str) -> fitlab.Fit:
    rows = data.take((data.frame["in_mod2_fit"] == 1) & (data.frame["group"] == group))
    fit = fitlab.fit("kistiakowsky-2", rows, weights="absolute")
    name = f"kistiakowsky-2-{group}"
    printed = fitlab.published(
        fit.model, PRINTED_ABC[group], name=f"{name}-ajrash2009", citation=CITATION, range=fit.range
    )
    test = study.refit(name, fit, printed, note=AS_PRINTED)

    _, _, low, high = fit.parameters.loc["b"]
    study.claim(
        f"The critical pressure improves the rule for the {group} group.",
        not low < 0 < high,
        f"The 95 % interval of its coefficient b is {low:.2f} to {high:.2f}.",
    )
    calculated = printed(Tb=rows.frame["Tb"], Pc=rows.frame["Pc"])
    study.claim(
        f"The printed constants deviate by {PRINTED_AAD[group]} % on the {group} group.",
        abs(test.aad_percent - PRINTED_AAD[group]) < 0.001,
        f"They give {test.aad_percent:.3f} % with R = 8.314, and "
        f"{aad(calculated * 8.324 / R, rows.frame['Hvap']):.3f} % with R = 8.324.",
    )
    return fit


def run() -> fitlab.Study:
    study = fitlab.Study("kistiakowsky", "Modified Kistiakowsky equations (Ajrash, 2009)")
    data = fitlab.read(fitlab.bundled("data/ajrash_hvap_at_tb.csv"))
    for group in PRINTED_A:
        first_modification(study, data, group)
    fits = {group: second_modification(study, data, group) for group in PRINTED_ABC}
    study.figure(
        "Second modification: each group's joint region in b and c, with the printed point.",
        fits,
        "region",
        coefficients=("b", "c"),
        published={group: study.sets[f"kistiakowsky-2-{group}-ajrash2009"] for group in fits},
    )
    return study


if __name__ == "__main__":
    run().publish()
