"""The classic correlations that the theses compare, each as a published set."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

import fitlab

# Where a thesis gives the constants, they were read from it and not from the paper.
SOURCES = {
    "ajrash2009": "M. J. Ajrash, MSc thesis, Nahrain University, 2009",
    "ali2020": "N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020",
    "ambrose1989": "D. Ambrose and J. Walton, Pure Appl. Chem. 61, 1395 (1989)",
    "bhirud1978": "V. L. Bhirud, AIChE J. 24, 1127 (1978)",
    "bradford1968": "M. L. Bradford and G. Thodos, Can. J. Chem. Eng. 46, 277 (1968)",
    "carruth1972": "G. F. Carruth and R. Kobayashi, Ind. Eng. Chem. Fundam. 11, 509 (1972)",
    "chen1965": "N. H. Chen, J. Chem. Eng. Data 10, 207 (1965)",
    "edalat1993": "Edalat, Bozar-Jomehri and Mansoori (1993), as given by Ali (2020)",
    "guggenheim1945": "E. A. Guggenheim (1945), as given by Al-Rubaiee (2009)",
    "kistiakowsky1923": "W. Kistiakowsky (1923), as given by Ajrash (2009)",
    "lebas1915": "G. Le Bas (1915), as given by Al-Rubaiee (2009)",
    "lee1975": "B. I. Lee and M. G. Kesler, AIChE J. 21, 510 (1975)",
    "lu1973": "Lu and Chiu, J. Chem. Eng. Data 18 (1973), as given by Al-Rubaiee (2009)",
    "peng1976": "D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)",
    "pitzer1955": "K. S. Pitzer and others (1955), as given by Ajrash (2009)",
    "poling2001": "Poling, Prausnitz and O'Connell (2001), as tabulated in the chemicals package",
    "rackett1970": "H. G. Rackett (1970), as given by Al-Rubaiee (2009)",
    "riedel1954": "L. Riedel, Chem. Ing. Tech. 26, 259 and 679 (1954)",
    "schroeder1949": "Schroeder (1949), as given by Al-Rubaiee (2009)",
    "soave1972": "G. Soave, Chem. Eng. Sci. 27, 1197 (1972)",
    "spencer1972": "C. F. Spencer and R. P. Danner, J. Chem. Eng. Data 17 (1972)",
    "vetere1991": "A. Vetere, Ind. Eng. Chem. Res. 30, 2487 (1991)",
    "vetere1995": "A. Vetere, Fluid Phase Equilib. 106, 1 (1995)",
    "yamada1973": "T. Yamada and R. D. Gunn, J. Chem. Eng. Data 18 (1973)",
    "yen1966": "L. C. Yen and S. S. Woods, AIChE J. 12, 95 (1966)",
}
# The theses state few limits. Elsewhere, a range is the span over which the method is scored here.
BOILING = {"Tb": (77.0, 650.0)}
LIQUID = {"Tr": (0.25, 1.0)}
ABOVE_THIRD = {"Tr": (0.3, 1.0)}
BY_ZC = {**LIQUID, "Zc": (0.21, 0.3)}
TOLUENE = {"formula": "C7H8 double:3 ring6"}
AT_TB = [{"Tb": 384.0, "Tc": 592.0, "Pc": 4.1e6}]

RIEDEL_K = {
    "nonpolar": (0.066, 0.0027), "acid": (-0.120, 0.025),
    "alcohol": (0.373, -0.030), "glycol": (0.106, -0.0064),
}  # fmt: skip
VETERE = {
    "nonpolar": (3.298, 1.015, 0.00352), "alcohol": (-13.173, 4.359, 0.00151),
    "ester": (4.814, 0.890, 0.00374), "other-polar": (4.542, 0.840, 0.00352),
}  # fmt: skip
# Tc in K, Pc in bar, omega, then a to d: Table 2.2 of Ali (2020).
WAGNER = {
    "propane": (369.85, 42.47, 0.152, -6.76368, 1.55481, -1.5872, -2.024),
    "octane": (568.95, 24.90, 0.399, -8.04937, 2.03865, -3.3120, -3.648),
    "benzene": (562.16, 48.98, 0.21, -7.01433, 1.55256, -1.8479, -3.713),
}


def printed(
    model: str, source: str, span: Any, *values: float, scope: str = "", **more: Any
) -> fitlab.ParameterSet:
    """The set model-scope-source, with values in the order of the model's coefficients."""
    coefficients = dict(zip(fitlab.get_model(model).coefficients, values, strict=True))
    name = "-".join(filter(None, [model, scope, source]))
    return fitlab.published(
        model, coefficients, name=name, citation=SOURCES[source], range=span, **more
    )


def heats() -> Iterator[fitlab.ParameterSet]:
    yield printed("kistiakowsky-1", "kistiakowsky1923", BOILING, 36.1)
    yield printed("riedel-hvap", "riedel1954", BOILING, 1.093, 1.013, 0.93, checks=AT_TB)
    yield printed("chen", "chen1965", BOILING, 3.978, 3.958, 1.555, 1.07, checks=AT_TB)
    yield printed("fishtine", "ajrash2009", BOILING, 4.7, 0.69, checks=AT_TB)
    note = "Ajrash does not state dZ; this is an ideal vapor."
    yield printed("clapeyron-tb", "ajrash2009", BOILING, 1.0, checks=AT_TB, note=note)
    for scope, F in {"": 1.0, "alcohol": 1.05}.items():
        yield printed(
            "vetere-1", "vetere1995", BOILING, 0.513, 0.5066, F, scope=scope, checks=AT_TB
        )
    for group, values in VETERE.items():
        note = "Vetere's constants for hydrocarbons." if group == "nonpolar" else ""
        checks = [{"Tb": 384.0, **TOLUENE}]
        yield printed(
            "vetere-2", "vetere1995", BOILING, *values, scope=group, checks=checks, note=note
        )
    yield printed("pitzer", "pitzer1955", ABOVE_THIRD, 1.0, 1.0)
    yield printed("carruth-kobayashi", "carruth1972", ABOVE_THIRD, 7.08, 0.354, 10.95, 0.456)


def pressures() -> Iterator[fitlab.ParameterSet]:
    yield printed(
        "lee-kesler", "lee1975", ABOVE_THIRD,
        5.92714, -6.09648, -1.28862, 0.169347,
        15.2518, -15.6875, -13.4721, 0.43577,
    )  # fmt: skip
    yield printed(
        "ambrose-walton", "ambrose1989", ABOVE_THIRD,
        -5.97616, 1.29874, -0.60394, -1.06841,
        -5.03365, 1.11505, -5.41217, -7.46628,
        -0.64771, 2.41539, -4.26979, 3.25259,
    )  # fmt: skip
    yield printed(
        "edalat", "edalat1993", {**ABOVE_THIRD, "omega": (-0.01, 0.5)},
        -6.1559, -4.0855, 1.5737, -1.0540, -4.4365e-3, -0.8747, -7.8874, -0.4893, -0.9912, 3.1551,
    )  # fmt: skip
    yield printed("soave-redlich-kwong", "soave1972", ABOVE_THIRD, 0.480, 1.574, -0.176)
    yield printed("peng-robinson", "peng1976", ABOVE_THIRD, 0.37464, 1.54226, -0.26992)
    yield printed("riedel-pressure", "riedel1954", ABOVE_THIRD, 0.0838, 0.0)
    for group, K in RIEDEL_K.items():
        yield printed("riedel-pressure", "vetere1991", ABOVE_THIRD, *K, scope=group)
    for name, (Tc, bars, omega, *values) in WAGNER.items():
        constants = {"Tc": Tc, "Pc": round(1e5 * bars), "omega": omega}
        span = {"Tr": (0.5, 1.0)}
        yield printed(
            "wagner-25", "ali2020", span, *values, scope=name, compound=name, constants=constants
        )
    # The theses print no constants for this equation. These are in Pa and K.
    yield printed(
        "extended-antoine", "poling2001", {"T": (188.15, 273.15)},
        8.91382, 596.53, -16.78, 2.79132, 9.717, 52.77, 174.15,
        scope="ethene", compound="ethene", constants={"Tc": 282.34},
    )  # fmt: skip


def volumes() -> Iterator[fitlab.ParameterSet]:
    yield printed("rackett-zc", "rackett1970", LIQUID, 2 / 7)
    yield printed("spencer-danner", "spencer1972", LIQUID, 0.29056, 0.08775)
    yield printed("yamada-gunn", "yamada1973", LIQUID, 0.29056, 0.08775)
    yield printed(
        "yen-woods", "yen1966", BY_ZC,
        17.4425, -214.578, 989.625, -1522.06,
        -3.28257, 13.6377, 107.4844, -384.211,
        60.2091, -402.063, 501.0, 641.0, 0.93,
    )  # fmt: skip
    yield printed(
        "bradford-thodos", "bradford1968", BY_ZC,
        2.924, -7.34, -1.139, 3.796, 2.785, -3.544, 0.16, 0.586,
    )  # fmt: skip
    yield printed("riedel-volume", "riedel1954", LIQUID, 0.85, 1.69, 0.984)
    simple = {**LIQUID, "omega": (-0.02, 0.05)}
    note = "For argon and other simple fluids."
    yield printed("guggenheim", "guggenheim1945", simple, 0.75, 0.0, 1.75, 0.0, note=note)
    note = "The authors scale by V(0.6 Tc)/(0.3862 - 0.0866*omega); give that as Vc if you have it."
    yield printed("guggenheim", "lu1973", LIQUID, 0.73098, 0.28908, 1.75238, 0.74293, note=note)
    yield printed(
        "bhirud", "bhirud1978", {"Tr": (0.3, 0.98)},
        1.39644, -24.076, 102.615, -255.719, 355.805, -256.671, 75.1088,
        13.4412, -135.7437, 533.380, -1091.453, 1231.43, -728.227, 176.737,
    )  # fmt: skip
    yield printed(
        "schroeder", "schroeder1949", None, 7, 21, 10.5, 24.5, 31.5, 38.5, 7, -7, checks=[TOLUENE]
    )
    yield printed(
        "le-bas", "lebas1915", None,
        14.8, 3.7, 25.6, 8.7, 24.6, 27.0, 37.0,
        7.4, 9.1, 9.9, 11.0, 12.0, 8.3,
        15.6, 10.5, 12.0,
        -6.0, -8.5, -11.5, -15.0, -30.0, -47.5,
        checks=[TOLUENE],
    )  # fmt: skip


def run() -> fitlab.Study:
    study = fitlab.Study("literature", "The classic correlations, as published")
    kept = [study.keep(one) for one in (*heats(), *pressures(), *volumes())]
    rows = [
        {"set": one.name, "predicts": one.model.predicts, "from": ", ".join(one.inputs)}
        for one in kept
    ]
    study.table("Published sets", pd.DataFrame(rows))
    return study


if __name__ == "__main__":
    run().publish()
