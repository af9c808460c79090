"""Writes reference_*.csv and handbook_hvap_at_tb.csv beside this file. Needs CoolProp.

Compounds are taken by the rules stated here, never by how well a correlation meets them.
"""

import re
from pathlib import Path

import chemicals
import numpy as np
import pandas as pd
from chemicals.identifiers import get_pubchem_db
from CoolProp.CoolProp import PropsSI, get_fluid_param_string, get_global_param_string

HERE = Path(__file__).parent
ATM, BAR, CM3 = 101325.0, 1e5, 1e-6


def saturated(fluid: str, T: np.ndarray) -> pd.DataFrame:
    def at(key: str, quality: int = 0) -> np.ndarray:
        return PropsSI(key, "T", T, "Q", quality, fluid)

    return pd.DataFrame(
        {
            "compound": fluid,
            "T_K": T,
            "P_Pa": at("P"),
            "V_cm3_mol": 1 / at("Dmolar") / CM3,
            "Hvap_J_mol": at("Hmolar", 1) - at("Hmolar"),
        }
    )


def fluid_constants(fluid: str) -> dict[str, object]:
    Tc, Pc, Tt, omega = (PropsSI(key, fluid) for key in ("Tcrit", "pcrit", "Ttriple", "acentric"))
    boils = PropsSI("ptriple", fluid) < ATM
    chi, note = np.nan, ""
    if Tt < 0.7 * Tc:
        defined = -1 - np.log10(PropsSI("P", "T", 0.7 * Tc, "Q", 0, fluid) / Pc)
        if abs(defined - omega) > 0.05:
            omega, note = defined, f"omega is from the equation of state; CoolProp states {omega}"
    if Tt < 0.6 * Tc:
        chi = np.log10(PropsSI("P", "T", 0.6 * Tc, "Q", 0, fluid) / Pc) + 1.7 * omega + 1.552
    return {
        "compound": fluid,
        "cas": get_fluid_param_string(fluid, "CAS"),
        "Ttriple_K": Tt,
        "Tb_K": PropsSI("T", "P", ATM, "Q", 0, fluid) if boils else np.nan,
        "Tc_K": Tc,
        "Pc_bar": Pc / BAR,
        "Vc_cm3_mol": 1 / PropsSI("rhomolar_critical", fluid) / CM3,
        "omega": omega,
        "chi": round(chi, 5),
        "note": note,
    }


def grid(lowest: float, Tc: float) -> np.ndarray:
    """Twenty temperatures from the triple point or 0.35 Tc to 0.95 Tc."""
    return np.ceil(100 * np.linspace(max(lowest, 0.35 * Tc), 0.95 * Tc - 0.01, 20)) / 100


def coolprop_tables() -> dict[str, pd.DataFrame]:
    """Every pure fluid with Tc above 50 K, which leaves out the quantum fluids."""
    names = sorted(get_global_param_string("FluidsList").split(","))
    pure = [name for name in names if get_fluid_param_string(name, "pure") == "true"]
    fluids = pd.DataFrame([fluid_constants(name) for name in pure if PropsSI("Tcrit", name) > 50])
    whole = [saturated(f.compound, grid(f.Ttriple_K, f.Tc_K)) for f in fluids.itertuples()]
    upper = [
        saturated(f.compound, np.linspace(f.Tb_K, 0.99 * f.Tc_K, 12).round(2))
        for f in fluids.dropna(subset="Tb_K").itertuples()
    ]
    return {
        "reference_constants": fluids,
        "reference_saturation": pd.concat(whole),
        "reference_vapor_pressures": pd.concat(upper)[["compound", "T_K", "P_Pa"]],
    }


def heats_for_ajrash(fluids: pd.DataFrame) -> pd.DataFrame:
    """The six compounds of Ajrash's 24 that CoolProp lacks, from the fits in Perry's handbook."""
    wanted = pd.read_csv(HERE / "ajrash_constants.csv")
    parts = []
    for one in wanted[~wanted["cas"].isin(fluids["cas"])].itertuples():
        fit = chemicals.phase_change.phase_change_data_Perrys2_150.loc[one.cas]
        T = grid(fit.Tmin, fit.Tc)
        heats = [chemicals.EQ106(t, fit.Tc, fit.C1, fit.C2, fit.C3, fit.C4) for t in T]
        rows = {"compound": one.compound, "cas": one.cas, "T_K": T, "Hvap_J_mol": heats}
        parts.append(pd.DataFrame(rows))
    return pd.concat(parts)


def group_of(name: str, formula: str, cas: str) -> str:
    """Ajrash's three groups. Phenols count as alcohols; nonpolar is what holds no O, N or S."""
    entry = get_pubchem_db().search_CAS(cas)
    # The few that have no SMILES there are told by name.
    pattern, text = (r"^O[^=]|[^=]O$|[^=]O\)", entry.smiles) if entry else (r"(an|di)ol\b", name)
    if re.search(pattern, text) and "acid" not in name:
        return "alcohol"
    return "other-polar" if re.search("O|N|S", formula) else "nonpolar"


def handbook_table() -> pd.DataFrame:
    """Every compound with a CRC value at Tb, and CRC or else IUPAC critical constants."""
    tables = chemicals.critical.critical_data_CRC, chemicals.critical.critical_data_IUPAC
    first, second = (table[["Tc", "Pc"]].dropna() for table in tables)
    heats = chemicals.phase_change.Hvap_data_CRC.dropna(subset=["Tb", "HvapTb"])
    rows = heats.join(first.combine_first(second), how="inner").sort_index()
    return pd.DataFrame(
        {
            "compound": rows["Chemical"].str.strip(),
            "cas": rows.index,
            "formula": rows["Formula"],
            "group": list(map(group_of, rows["Chemical"], rows["Formula"], rows.index)),
            "Tb_K": rows["Tb"],
            "Tc_K": rows["Tc"],
            "Pc_bar": rows["Pc"] / BAR,
            "Hvap_J_mol": rows["HvapTb"],
        }
    )


if __name__ == "__main__":
    made = coolprop_tables()
    made["reference_perry_heats"] = heats_for_ajrash(made["reference_constants"])
    made["handbook_hvap_at_tb"] = handbook_table()
    for stem, table in made.items():
        table.to_csv(HERE / f"{stem}.csv", index=False, float_format="%.7g", lineterminator="\n")
