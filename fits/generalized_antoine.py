"""Ali (2020): Antoine's equation in reduced form, with A', B', C' from Tb, Tc, Pc and omega."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

import fitlab

CITATION = "N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020"
MODEL = fitlab.get_model("generalized-antoine")
BAR, ATM, LN10 = 1e5, 101325.0, np.log(10)
SHOWN = "Toluene"


def from_conditions(constants: pd.DataFrame, Tbr: pd.Series, exact: bool) -> pd.DataFrame:
    """A, B, C through the critical point, the boiling point and omega's point at Tr = 0.7.

    The thesis's equations 3.3 to 3.5 round ln 10 and 0.7 ln 10, and take 1 bar at Tb.
    """
    ln10, coarse_ln10, seven_tenths = (LN10, LN10, 0.7 * LN10) if exact else (2.303, 2.3, 1.6)
    ln_Pc, factor = np.log(constants["Pc"] / (ATM if exact else BAR)), constants["omega"] + 1
    beta1 = ln_Pc * (seven_tenths - coarse_ln10 * Tbr) * factor
    beta2 = 0.3 * ln_Pc + ln10 * (Tbr - 1) * factor
    beta3 = -0.3 * Tbr * ln_Pc - seven_tenths * (Tbr - 1) * factor
    A, C = beta1 / beta2, beta3 / beta2
    return pd.DataFrame({"A": A, "B": A * (1 + C), "C": C})


def set_name(compound: str) -> str:
    words = re.sub(r"\(.*\)", "", compound).lower()
    return f"{MODEL.name}-{re.sub('[^a-z0-9]+', '-', words).strip('-')}"


def printed_set(compound: str, row: pd.Series, coefficients: pd.Series) -> fitlab.ParameterSet:
    pole = -coefficients["C"] * row["Tc"]
    in_range = row["Tb"] < pole < row["Tc"]
    return fitlab.published(
        MODEL,
        coefficients.to_dict(),
        name=f"{set_name(compound)}-ali2020",
        citation=CITATION,
        compound=compound,
        constants={"Tc": row["Tc"], "Pc": row["Pc"]},
        range={"T": (row["Tc"] if in_range else row["Tb"], row["Tc"])},
        note=f"Not for use: the curve has a pole at {pole:.0f} K." if in_range else None,
    )


def table_4_1(
    study: fitlab.Study, printed: pd.DataFrame, again: pd.DataFrame, exact: pd.DataFrame
) -> None:
    gap = (again - printed).abs().max(axis=1)
    parts = {"printed": printed, "recomputed": again, "exact": exact}
    study.table(
        "Table 4.1",
        pd.concat([part.add_prefix(f"{label} ") for label, part in parts.items()], axis=1),
        "Recomputed: the thesis's equations, with Pc in bar and Tb/Tc rounded to two decimals. "
        "Exact: the three conditions with nothing rounded.",
    )
    study.claim(
        "Every row of Table 4.1 follows from equations 3.3 to 3.5.",
        bool((gap < 0.002).all()),
        f"With Tb/Tc rounded to two decimals, {(gap < 0.002).sum()} of {len(gap)} rows agree to "
        f"0.002. The others are {'; '.join(gap.index[gap >= 0.002])}.",
    )
    unsound = printed.index[(printed["A"] < 0) | (printed["B"] < 0)]
    study.claim(
        "The three conditions give a usable curve for every compound.",
        unsound.empty,
        f"Two of them coincide as Tb/Tc nears 0.7, and A' or B' is negative for "
        f"{'; '.join(unsound)}.",
    )


def run() -> fitlab.Study:
    study = fitlab.Study("generalized-antoine", "Generalized Antoine equation (Ali, 2020)")
    constants = fitlab.read(fitlab.bundled("data/ali_constants.csv")).frame.set_index("compound")
    Tbr = constants["Tb"] / constants["Tc"]
    printed = pd.DataFrame({name: constants[f"printed_{name}_prime"] for name in "ABC"})
    exact = from_conditions(constants, Tbr, exact=True)
    table_4_1(
        study, printed, from_conditions(constants, constants["printed_Tbr"], exact=False), exact
    )
    sets = {
        compound: study.keep(printed_set(compound, row, printed.loc[compound]))
        for compound, row in constants.iterrows()
    }

    data = fitlab.read(fitlab.bundled("data/ali_vapor_pressures.csv"))
    data = replace(data, frame=data.frame.join(constants[["Tc", "Pc"]], on="compound"))
    rows, fitted = data.frame, {}
    for compound in rows["compound"].unique():
        fit = fitlab.fit(MODEL, data.take(rows["compound"] == compound))
        study.refit(set_name(compound), fit, sets[compound])
        fitted[compound] = fit.coefficients
        if compound == SHOWN:
            caption = f"{compound}: the refit, and the curve of the printed constants."
            study.figure(caption, fit, published=sets[compound])

    calculated = {"printed pressures": rows["printed_model_P_mmHg"] * ATM / 760}
    for label, coefficients in {
        "printed constants, Tr unrounded": printed,
        "its equations, nothing rounded": from_conditions(constants, Tbr, exact=False),
        "conditions solved exactly": exact,
        "least squares": pd.DataFrame(fitted).T,
    }.items():
        by_row = {name: rows["compound"].map(coefficients[name]) for name in "ABC"}
        calculated[label] = MODEL(rows["T"], rows["Tc"], rows["Pc"], **by_row)
    deviations = 100 * (pd.DataFrame(calculated).div(rows["P"], axis=0) - 1).abs()
    aad = deviations.groupby(rows["compound"], sort=False).mean()
    aad.loc["mean"] = mean = aad.mean()
    study.table("AAD on the 228 measured points, %", aad, digits=3)
    study.claim(
        "The model deviates from the measurements by 5.11 % overall.",
        abs(mean["printed pressures"] - 5.11) < 0.005,
        "That is a mean of family means. Over compounds, its printed pressures give "
        f"{mean['printed pressures']:.2f} %. Most of that is rounding: the conditions solved "
        f"exactly give {mean['conditions solved exactly']:.2f} %, and least squares "
        f"{mean['least squares']:.2f} %.",
    )
    return study


if __name__ == "__main__":
    run().publish()
