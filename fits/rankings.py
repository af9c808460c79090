"""The theses' tables that rank methods, printed beside recomputed."""

import warnings
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

import fitlab

load = cache(fitlab.load)

# Ajrash's AADs for all, nonpolar and polar compounds: at Tb, then scaled by Watson's rule.
AT_TB = {
    "riedel-hvap-riedel1954": (2.77, 1.271, 4.439, 1.989, 1.381, 3.812),
    "chen-chen1965": (2.818, 1.255, 4.471, 2.138, 1.422, 4.287),
    "vetere-1-*-vetere1995": (3.255, 1.496, 5.059, 1.844, 1.344, 3.3426),
    "fishtine-ajrash2009": (3.273, 2.647, 3.905, 2.8134, 2.584, 3.4634),
    "clapeyron-tb-ajrash2009": (3.799, 2.327, 5.316, 3.082, 2.448, 5.365),
    "vetere-2-*-vetere1995": (4.752, 4.271, 5.456, 3.193, 2.5817, 5.0252),
    "kistiakowsky-1-kistiakowsky1923": (8.375, 3.379, 13.66, 6.528, 2.796, 17.72),
}
AT_ANY_T = {
    "pitzer-pitzer1955": (1.956, 1.552, 3.1674),
    "carruth-kobayashi-carruth1972": (2.112, 1.52, 3.52),
    "lee-kesler-lee1975+clapeyron": (1.261, 1.032, 2.635),
    "ambrose-walton-ambrose1989+clapeyron": (1.363, 0.5807, 6.054),
    "riedel-pressure-riedel1954+clapeyron": (1.881, 0.889, 7.831),
}
MODIFIED = {"mod1": "kistiakowsky-1-*-ajrash2009", "mod2": "kistiakowsky-2-*-ajrash2009"}
# Al-Rubaiee's methods, by the ending of their printed columns.
VOLUMES = {
    "rackett": "rackett-zc-rackett1970",
    "yen_woods": "yen-woods-yen1966",
    "yamada_gunn": "yamada-gunn-yamada1973",
    "spencer_danner": "spencer-danner-spencer1972",
    "riedel": "riedel-volume-riedel1954",
    "bradford_thodos": "bradford-thodos-bradford1968",
    "ht": "hankinson-thomson-hankinson1979",
    "modified_ht": "hankinson-thomson-alrubaiee2009",
}
BOILING_VOLUMES = {
    "tyn_calus": "tyn-calus-tyn1975",
    "schroeder": "schroeder-schroeder1949",
    "le_bas": "le-bas-lebas1915",
    "modified_tyn_calus": "tyn-calus-alrubaiee2009",
}


@cache
def table(name: str) -> pd.DataFrame:
    frame = fitlab.read(fitlab.bundled(f"data/{name}.csv")).frame
    return frame.drop(columns="note", errors="ignore")  # notes would get into the joins


def scope(name: str, row: Any) -> str:
    """The set that `*` stands for on this row. Vetere has his own groups."""
    if name.startswith("vetere-1") and row.group != "alcohol":
        return name.replace("*-", "")
    is_ester = name.startswith("vetere-2") and row.compound.endswith("ate")
    return name.replace("*", "ester" if is_ester else row.group)


def deviations(name: str, rows: pd.DataFrame, quantity: str) -> pd.Series:
    """Absolute deviations in per cent, of a set or of "set+rule"."""
    names = [scope(name, row) for row in rows.itertuples()] if "*" in name else [name] * len(rows)
    values = pd.Series(np.nan, rows.index)
    for own, part in rows.groupby(np.array(names)):
        base, _, rule = own.partition("+")
        method = fitlab.compose(rule, load(base)) if rule else load(base)
        values[part.index] = method(**{column: part[column] for column in method.inputs})
    return 100 * (values / rows[quantity] - 1).abs()


def by_polarity(printed: dict[str, Any], rows: pd.DataFrame) -> pd.DataFrame:
    """Mean per-compound AADs of all, nonpolar and polar compounds, beside the printed ones."""
    found, polar = {}, rows.groupby("compound")["group"].first() != "nonpolar"
    for name, figures in printed.items():
        aad = deviations(name, rows, "Hvap").groupby(rows["compound"]).mean()
        parts = {"all": aad, "nonpolar": aad[~polar], "polar": aad[polar]}
        found[name] = {
            label: value
            for (kind, part), figure in zip(parts.items(), figures, strict=True)
            for label, value in ((f"{kind}, printed", figure), (kind, part.mean()))
        }
    return pd.DataFrame(found).T.rename_axis("method")


def claim_best(study: fitlab.Study, name: str, where: str, aad: pd.Series) -> None:
    first, second = aad.sort_values().index[:2]
    other = second if first == name else first
    study.claim(
        f"{name} is the best method {where}.",
        first == name,
        f"It gives {aad[name]:.2f} %, and {other} {aad[other]:.2f} %.",
    )


def ajrash_at_tb(study: fitlab.Study) -> None:
    found = by_polarity({n: f[:3] for n, f in AT_TB.items()}, table("ajrash_hvap_at_tb"))
    note = (
        "Recomputed on the 24 nonpolar and 35 polar compounds whose values the thesis prints, "
        "misprints included. Its own tables rest on 32 and 29."
    )
    study.table("Ajrash, Tables 3.4 to 3.6: Hvap at Tb, AAD %", found, note, digits=3)
    claim_best(study, "riedel-hvap-riedel1954", "at Tb, on the printed rows", found["all"])
    claim_best(study, "chen-chen1965", "at Tb, on the nonpolar rows", found["nonpolar"])
    claim_best(study, "fishtine-ajrash2009", "of the seven, on the polar rows", found["polar"])

    rows = table("handbook_hvap_at_tb").query("group != 'nonpolar'")
    aad = pd.Series({n: deviations(n, rows, "Hvap").mean() for n in (*AT_TB, MODIFIED["mod2"])})
    claim_best(study, MODIFIED["mod2"], f"at Tb for polar compounds ({len(rows)} in CRC)", aad)


def ajrash_at_any_temperature(study: fitlab.Study) -> None:
    constants = table("ajrash_constants")
    fluids = table("reference_saturation").merge(table("reference_constants")[["compound", "cas"]])
    heats = pd.concat([fluids, table("reference_perry_heats")])[["cas", "T", "Hvap"]]
    rows = constants.merge(heats)
    note = (
        "The thesis does not print its 626 values. Recomputed on 20 calculated reference values "
        "for each of its 24 compounds, up to 0.95 Tc."
    )
    found = by_polarity({f"{n}+watson": f[3:] for n, f in AT_TB.items()}, rows)
    swapped = f"{note} The printed Tables 3.7 and 3.8 bear each other's title."
    study.table("Ajrash, Tables 3.7 to 3.9: scaled from Tb, AAD %", found, swapped, digits=3)
    claim_best(study, "vetere-1-*-vetere1995+watson", "scaled from Tb", found["all"])
    study.table(
        "Ajrash, Tables 3.1 to 3.3: the general methods at any temperature, AAD %",
        by_polarity(AT_ANY_T, rows),
        f"{note} The thesis scores the last three on 14 of them. Here they use Haggenmacher's dZ, "
        "which runs low towards Tc.",
        digits=3,
    )

    rows = rows.dropna(subset="printed_aad_mod1")
    found = rows.groupby("compound", sort=False).first()[[]]
    for key, name in MODIFIED.items():
        found[f"{key}, printed"] = constants.set_index("compound")[f"printed_aad_{key}"]
        found[key] = deviations(f"{name}+watson", rows, "Hvap").groupby(rows["compound"]).mean()
    found.loc["mean"] = mean = found.mean()
    title = "Ajrash, Tables 4.8 and 4.9: the two modifications scaled from Tb, AAD %"
    study.table(title, found, "On the same reference values.", digits=3)
    classic = pd.Series({n: deviations(f"{n}+watson", rows, "Hvap").mean() for n in AT_TB})
    ahead = classic[classic < min(mean["mod1"], mean["mod2"])]
    study.claim(
        "Scaled from Tb, the modifications are among the best methods (taken as the first three).",
        len(ahead) < 3,
        f"They give {mean['mod1']:.2f} % and {mean['mod2']:.2f} %. Of the seven classic methods, "
        f"{len(ahead)} do better on the same compounds, down to {classic.min():.2f} %.",
    )


def beside_printed(
    rows: pd.DataFrame, methods: dict[str, str], prefix: str
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A method a row: means by group, and how many compounds' printed figures come back."""
    compounds, found = rows.groupby("compound").first(), {}
    for key, name in methods.items():
        aad = deviations(name, rows, "V").groupby(rows["compound"]).mean()
        both = pd.DataFrame({", printed": compounds[f"{prefix}_{key}"], "": aad})
        means = both.groupby(compounds["group"]).mean().stack()
        found[name] = {group + kind: value for (group, kind), value in means.items()}
        found[name]["compounds agreeing to 0.02"] = (abs(both[", printed"] - aad) < 0.02).sum()
    return pd.DataFrame(found).T.rename_axis("method"), compounds


def al_rubaiee_pure(study: fitlab.Study) -> None:
    constants = table("al_rubaiee_constants").merge(table("al_rubaiee_printed_deviations"))
    found, compounds = beside_printed(
        table("al_rubaiee_volumes").merge(constants), VOLUMES, "printed_aad"
    )
    note = (
        f"Means over {len(compounds)} compounds. The thesis takes Yen and Woods's first B for "
        "every Zc, although it is meant for Zc up to 0.26."
    )
    study.table("Al-Rubaiee, Tables 4-1 and 4-2: volume, AAD %", found, note, digits=4)
    classic = found["nonpolar"].drop(VOLUMES["modified_ht"])
    claim_best(study, VOLUMES["ht"], "of the seven for nonpolar volumes", classic)
    for group in ("nonpolar", "polar"):
        claim_best(study, VOLUMES["modified_ht"], f"for {group} volumes", found[group])

    rows = table("al_rubaiee_boiling_volumes").merge(constants[["compound", "Vc"]])
    found, compounds = beside_printed(rows, BOILING_VOLUMES, "printed_ad")
    note = (
        f"Means over {len(compounds)} compounds. The thesis's totals for Schroeder and Le Bas "
        "(4.8210 and 9.5667; polar, 6.2015 and 7.2987) are not the means of its rows, shown here."
    )
    study.table("Al-Rubaiee, Tables 4-3 and 4-4: volume at Tb, AAD %", found, note, digits=4)
    best = BOILING_VOLUMES["modified_tyn_calus"]
    claim_best(study, best, "for nonpolar volumes at Tb", found["nonpolar"])


def al_rubaiee_mixtures(study: fitlab.Study) -> None:
    everything = table("al_rubaiee_mixtures")
    constants = table("al_rubaiee_mixture_constants").set_index("compound")
    own = {
        name: np.transpose([everything[side].map(constants[name]) for side in ("first", "second")])
        for name in ("Tc", "Vc", "omega")
    }
    x = np.transpose([everything["x_first"], 1 - everything["x_first"]])
    rows = everything.assign(**fitlab.mix("hankinson-thomson", x, **own))
    rows = rows[(rows["T"] <= rows["Tc"]) & (rows["table"] != "C-66")]
    errors = pd.DataFrame(
        {
            "original, printed": rows["printed_ad_ht"],
            "original": deviations(VOLUMES["ht"], rows, "V"),
            "modified, printed": rows["printed_ad_modified_ht"],
            "modified": deviations(VOLUMES["modified_ht"], rows, "V"),
        }
    )
    found = errors.groupby((rows["first"] + " + " + rows["second"]).rename("mixture")).mean()
    better = (found["modified"] < found["original"]).sum(), len(found)
    found.loc["mean"] = mean = found.mean()
    note = (
        f"Both printed and recomputed means are of {len(rows)} of Appendix C's {len(everything)} "
        "rows: the others lie above the pseudocritical temperature, or repeat a table. With them, "
        "Table 4-5 prints 5.2811 and 2.8953."
    )
    study.table("Al-Rubaiee, Table 4-5: mixtures, AAD %", found, note, digits=3)
    study.claim(
        "The modified constants are the more accurate for mixtures.",
        mean["modified"] < mean["original"],
        f"They give {mean['modified']:.2f} %, the original ones {mean['original']:.2f} %, and are "
        f"ahead for {better[0]} of {better[1]} mixtures.",
    )
    straight, crossed = (
        (errors["original"] - errors[f"{label}, printed"]).abs().groupby(rows["table"]).median()
        for label in ("original", "modified")
    )
    study.claim(
        "Appendix C gives each equation's deviations under its own heading.",
        bool((straight <= crossed).all()),
        f"In {(crossed < straight).sum()} of {len(straight)} tables the two columns are exchanged.",
    )


def ali(study: fitlab.Study) -> None:
    constants = table("ali_constants").merge(table("ali_printed_deviations")).set_index("compound")
    model = fitlab.get_model("generalized-antoine")

    def aad(rows: pd.DataFrame, values: Any) -> pd.Series:
        return (100 * (values / rows["P"] - 1).abs()).groupby(rows["compound"], sort=False).mean()

    def by_constants(rows: pd.DataFrame) -> pd.Series:
        printed = {name: rows[f"printed_{name}_prime"] for name in "ABC"}
        return aad(rows, model(rows["T"], rows["Tc"], rows["Pc"], **printed))

    rows = table("ali_vapor_pressures").join(constants, on="compound")
    found = pd.DataFrame(
        {
            "from its printed pressures": aad(rows, rows["printed_model_P_mmHg"] * 101325 / 760),
            "from its constants": by_constants(rows),
        }
    )
    found.insert(0, "printed", constants["printed_aad_4_2"])
    agree = (found["printed"] - found["from its printed pressures"]).abs() < 0.02
    series = found.groupby(constants["series"]).mean().mean()
    found.loc["mean"], found.loc["mean of series means"] = found.mean(), series
    study.table("Ali, Table 4.2: against measurements, AAD %", found, digits=3)
    study.claim(
        "The pressures in Ali's appendix give Table 4.2's 5.11 %, as a mean of series means.",
        abs(series["from its printed pressures"] - 5.11) < 0.01,
        f"{agree.sum()} of {len(agree)} compounds agree to 0.02.",
    )

    pole = (-constants["printed_C_prime"] * constants["Tc"]).between(
        constants["Tb"], constants["Tc"]
    )
    unsound, constants = constants.index[pole], constants[~pole]
    rows = constants.loc[constants.index.repeat(constants["printed_points_4_3"])].reset_index()
    share = rows.groupby("compound").cumcount() / (rows["printed_points_4_3"] - 1)
    rows["T"] = rows["Tb"] + share * (rows["Tc"] - rows["Tb"])
    exponent = rows["antoine_A"] - rows["antoine_B"] / (rows["T"] - 273.15 + rows["antoine_C"])
    rows["P"] = 10**exponent * 101325 / 760
    found = pd.DataFrame(
        {"printed": constants["printed_aad_4_3"], "recomputed": by_constants(rows)}
    )
    summary = found.groupby(constants["series"], sort=False).mean()
    summary.loc["mean of compounds"] = found.mean()
    note = (
        "Recomputed from the printed constants at as many points as the thesis has, evenly spaced "
        f"from Tb to Tc. Both columns leave out {' and '.join(unsound)}, whose curves have a pole "
        "in that range; with them the thesis prints 10.33."
    )
    study.table("Ali, Table 4.3: against Antoine's equation, AAD %", summary, note, digits=3)


def run() -> fitlab.Study:
    study = fitlab.Study("rankings", "The theses' rankings of methods, recomputed")
    parts = ajrash_at_tb, ajrash_at_any_temperature, al_rubaiee_pure, al_rubaiee_mixtures, ali
    # The theses use each method on all their rows, inside its range or not.
    with warnings.catch_warnings(action="ignore", category=fitlab.ExtrapolationWarning):
        for part in parts:
            part(study)
    return study


if __name__ == "__main__":
    run().publish()
