"""Vasta (1968): Kemme's correlations of vaporization energy and density in homologous series."""

from typing import Any

import numpy as np
import pandas as pd

import fitlab

CITATION = "V. J. Vasta, MS thesis, Newark College of Engineering, 1968"
MMHG, CALORIE = 101325 / 760, 4.184
R, ICE_POINT = 1.987, 273.16  # as the thesis has them

# The thesis does not list its pressures. These, in mmHg, reproduce its results.
LOW = (5, 10, 20, 30, 50, 100, 200, 400, 760)
HIGH = (200, 400, 760, 1000, 2000, 3000, 4000, 5000, 10000)
# Series, range of its Antoine constants, pressures, printed A, C and D, and printed best y.
ENERGY = {
    "alcohols": ("alcohols", "full", LOW, (7350.7, 2316.6, -221.42), 0.49),
    "alcohols-30mmhg": ("alcohols", "30-10000", LOW, (7585.0, 2381.6, -243.84), 0.43),
    "alkyl-chlorides": ("alkyl-chlorides", "full", LOW, (3759.1, 2012.2, -133.27), 0.25),
    "acids": ("acids", "full", LOW, (7036.9, 2548.5, -189.49), 0.47),
    "acids-30mmhg": ("acids", "30-10000", LOW, (7429.5, 2976.4, -294.73), 0.38),
    "formates": ("formates", "full", LOW, (4556.0, 1986.0, -146.67), 0.63),
    "alkylbenzenes": ("alkylbenzenes", "full", LOW, (2005.5, 2176.1, -101.01), 0.10),
    "alkylbenzenes-high": ("alkylbenzenes", "full", HIGH, (755.49, 2513.0, -106.68), 0.65),
}
WITHOUT_DATA = {"paraffins": (30.684, 2701.3, -121.04), "olefins": (-278.17, 2728.9, -122.40)}
# Printed C, D, E, F and y.
DENSITY = {
    "acids": (4.3000, 0.0801, -2.3833, -0.0419, 0.19),
    "formates": (31.5087, -1.5883, -29.2698, 1.5506, 0.03),
    "alkylbenzenes": (1.6075, 0.0820, -0.1599, -0.0081, 0.78),
}


def energies(antoine: pd.DataFrame, pressures: tuple[int, ...]) -> fitlab.Dataset:
    """The thesis's "data": Clapeyron on each compound's Antoine equation, with Fishtine's dZ."""
    rows = antoine.merge(pd.DataFrame({"mmHg": pressures}), how="cross")
    t = rows["B"] / (rows["A"] - np.log10(rows["mmHg"])) - rows["C"]
    T = t + ICE_POINT
    steps = np.digitize(T / T.groupby(rows["N"]).transform("max"), (0.79, 0.87, 0.92, 0.96, 0.99))
    calories = (1 - 0.01 * steps) * R * T * (2.303 * T * rows["B"] / (t + rows["C"]) ** 2 - 1)
    frame = rows[["compound", "N"]].assign(P=rows["mmHg"] * MMHG, Uvap=calories * CALORIE)
    return fitlab.Dataset(frame, source="values calculated from vasta_antoine.csv")


def densities(antoine: pd.DataFrame, series: str) -> fitlab.Dataset:
    data = fitlab.read(fitlab.bundled("data/vasta_densities.csv"))
    data = data.take((data.frame["series"] == series) & (data.frame["in_thesis_fit"] == 1))
    # "30-10000" sorts before "full", and the thesis prefers it.
    own = antoine[antoine["series"] == series].sort_values("pressure_range_mmHg")
    constants = own.drop_duplicates("N").set_index("N").loc[data.frame["N"]].reset_index()
    t = data.frame["T"] - 273.15
    data.frame["P"] = MMHG * 10 ** (constants["A"] - constants["B"] / (t + constants["C"]))
    data.frame["T"] = t + ICE_POINT
    data.frame["compound"] = constants["compound"]
    return data


def printed_set(
    model: str, series: str, values: tuple[float, ...], **more: Any
) -> fitlab.ParameterSet:
    coefficients = dict(zip(fitlab.get_model(model).coefficients, values, strict=True))
    name = f"{model}-{series}-vasta1968"
    return fitlab.published(model, coefficients, name=name, citation=CITATION, **more)


def limits_of_y(fit: fitlab.Fit) -> pd.Series:
    return fit.intervals("profile", coefficients=["y"]).loc["y", ["low", "high"]]


def refit(
    study: fitlab.Study, model: str, series: str, data: fitlab.Dataset,
    values: tuple[float, ...], best_y: float,
) -> dict[str, Any]:  # fmt: skip
    """Refit at the printed y, then with y free. Returns a row for the table of y."""
    name, held = f"{model}-{series}", {"y": values[-1]}
    # Unweighted in the energy, and in the logarithm of the density.
    weights = "absolute" if model == "kemme-energy" else "relative"
    fit = fitlab.fit(model, data, fixed=held, weights=weights)
    clustered = fitlab.fit(model, data, fixed=held, weights=weights, cluster="compound")
    study.refit(name, fit, printed_set(model, series, values, range=fit.range), clustered=clustered)

    free = fitlab.fit(model, data, weights=weights)
    row = {"set": name, "fit": free, "printed y": best_y, "best y": free.coefficients["y"]}
    row["low"], row["high"] = limits_of_y(free)
    try:
        free = fitlab.fit(model, data, weights=weights, cluster="compound")
        row["low by cluster"], row["high by cluster"] = limits_of_y(free)
    except fitlab.FitError:  # three compounds fix three coefficients, and leave no scatter
        row["low by cluster"], row["high by cluster"] = -np.inf, np.inf
    return row


def chain_power(study: fitlab.Study, rows: list[dict[str, Any]]) -> None:
    table = pd.DataFrame(rows).set_index("set")
    fits = table.pop("fit").rename(lambda name: name.removeprefix("kemme-"))
    study.figure(
        "Variance against the chain-length power y; the dotted line is the printed best y. The "
        "limits take the points as independent, and so are too low.",
        fits.to_dict(),
        "profile",
        coefficient="y",
        values=np.linspace(0.02, 1.0, 21),
        published=dict(zip(fits.index, table["printed y"], strict=True)),
    )
    positive = table["best y"] > 0
    table["verdict"] = np.select(
        [~positive, table["low"] <= 0, table["low by cluster"] <= 0],
        ["undetermined: no minimum above zero", "undetermined", "undetermined by cluster"],
        "determined",
    )
    study.table(
        "The chain-length power y, with 95 % profile intervals",
        table,
        "A chain length N^y needs y above zero. The points of one compound are not independent, "
        "so the intervals by cluster are the ones to trust.",
        digits=3,
    )
    apart = table[positive & ((table["best y"] - table["printed y"]).abs() > 0.025)]
    study.claim(
        "The printed best values of y minimise the variance.",
        apart.empty and bool(positive.all()),
        f"There is no minimum above zero for {', '.join(table.index[~positive])}. "
        + "; ".join(f"{n} has {r['best y']:.2f} for {r['printed y']}" for n, r in apart.iterrows())
        + ". The rest agree to 0.025.",
    )


def run() -> fitlab.Study:
    study = fitlab.Study("kemme", "Kemme's correlations (Vasta, 1968)")
    antoine = pd.read_csv(fitlab.bundled("data/vasta_antoine.csv"))
    antoine["compound"] = antoine["series"] + " C" + antoine["N"].astype(str)
    powers = []
    for name, (series, span, pressures, printed, best_y) in ENERGY.items():
        own = antoine[(antoine["series"] == series) & (antoine["pressure_range_mmHg"] == span)]
        data = energies(own, pressures)
        powers.append(refit(study, "kemme-energy", name, data, (*printed, 0.666), best_y))
    for series, printed in WITHOUT_DATA.items():
        note = "The thesis does not print the Antoine constants behind these."
        study.keep(printed_set("kemme-energy", series, (*printed, 0.666), note=note))
    for series, values in DENSITY.items():
        data = densities(antoine, series)
        powers.append(refit(study, "kemme-density", series, data, values, values[-1]))
    chain_power(study, powers)
    return study


if __name__ == "__main__":
    run().publish()
