import pytest

from fitlab.datasets.reading import read
from fitlab.errors import DataError

PRESSURE, DENSITY = "Vapor or sublimation pressure, kPa", "Mass density, kg/m3"


def tag(name, *inside):
    return f"<{name}>{''.join(map(str, inside))}</{name}>"


def number(n):
    return tag("RegNum", tag("nOrgNum", n))


def block(name, value, at=300, *, phases=("Liquid", "Gas"), of=(1,), kPa=None, terms="", u=""):
    variable = "Pressure, kPa" if name.startswith("Boiling") else "Temperature, K"
    pressure = tag("ConstraintID", tag("ConstraintType", tag("ePressure", "Pressure, kPa")))
    return tag(
        "PureOrMixtureData",
        *(tag("Component", number(n)) for n in of),
        tag(
            "Property",
            tag("nPropNumber", 1),
            tag("Property-MethodID", tag("ePropName", name)),
            tag("PropPhaseID", tag("ePropPhase", phases[0])),
            tag("ePresentation", "Direct value, X"),
            terms,
        ),
        *(tag("PhaseID", tag("ePhase", phase)) for phase in phases),
        tag("Constraint", pressure, tag("nConstraintValue", kPa)) if kPa else "",
        tag(
            "Variable",
            tag("nVarNumber", 1),
            tag("VariableID", tag("VariableType", tag("e", variable))),
        ),
        tag(
            "NumValues",
            tag("VariableValue", tag("nVarNumber", 1), tag("nVarValue", at)),
            tag("PropertyValue", tag("nPropNumber", 1), tag("nPropValue", value), u),
        ),
    )


@pytest.fixture
def report(tmp_path):
    def write(*blocks, name="data.xml", water="water", encoding="utf-8"):
        lines = [
            f'<?xml version="1.0" encoding="{encoding}"?>',
            '<DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">',
            tag("Citation", tag("sDOI", f"10.1000/{name}")),
            tag("Compound", number(1), tag("sCommonName", water), tag("sFormulaMolec", "H2O")),
            tag("Compound", number(2), tag("sCommonName", "benzene"), tag("sFormulaMolec", "C6H6")),
            *blocks,
            "</DataReport>",
        ]
        (tmp_path / name).write_text("\n".join(lines), encoding=encoding)
        return tmp_path / name

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_pressures_boiling_points_and_constants(report, encoding):
    blocks = [
        block(PRESSURE, 3.5),
        block("Boiling temperature at pressure P, K", 373.1, 101.3),
        block("Critical temperature, K", 647.1),
        block("Critical density, kg/m3", 322),
    ]
    data = read(report(*blocks, encoding=encoding))
    assert data.frame.to_dict("list") == {
        "T": [300, 373.1],
        "P": [3500, 101300],
        "source": ["10.1000/data.xml"] * 2,
    }
    assert list(data.lines) == [6, 7]
    assert (data.compound, data.cas) == ("water", {"water": "7732-18-5"})
    values = {name: constant["value"] for name, constant in data.constants.items()}
    assert values == pytest.approx({"Tc": 647.1, "Vc": 5.5948e-5, "M": 0.018015}, rel=1e-4)


def test_only_saturated_or_ambient_liquid_is_taken(report):
    path = report(
        block(PRESSURE, 0.1, 250, phases=("Crystal", "Gas")),
        block(PRESSURE, 9, of=(1, 2)),
        block(DENSITY, 0.03, phases=("Gas", "Liquid")),
        block(DENSITY, 1020, phases=("Liquid",), kPa=50_000),
        block(DENSITY, 997, phases=("Liquid",), kPa=101),
        block(DENSITY, 712, 573, kPa=8580),
        block(DENSITY, -1),
    )
    data = read(path)
    assert list(data.frame["rho"]) == [997, 712]
    assert "P" not in data.frame
    assert data.warnings[0].lines == (12,)
    for word in ("crystal", "mixtures", "(gas)", "compressed", "ambient"):
        assert word in " ".join(data.notes)
    with pytest.raises(DataError, match=r"no vapor pressure.*crystal"):
        read(path, needs={"T", "P"})


@pytest.mark.parametrize(
    ("terms", "given", "expected"),
    [
        ("", tag("nStdUncertValue", 0.2), 200),
        (tag("nCoverageFactor", 2.5), tag("nExpandUncertValue", 0.2), 80),
        (tag("nUncertLevOfConfid", 99), tag("nExpandUncertValue", 0.2), 200 / 2.575829),
        ("", tag("nExpandUncertValue", 0.2), 100),
    ],
)
def test_uncertainties_become_standard_ones(report, terms, given, expected):
    terms, given = (tag("PropUncertainty", tag("nUncertAssessNum", 1), x) for x in (terms, given))
    data = read(report(block(PRESSURE, 3.5, terms=terms, u=given)))
    assert data.frame["u_P"][0] == pytest.approx(expected)


def test_several_compounds(report):
    critical = block("Critical temperature, K", 562, of=(2,))
    path = report(block(PRESSURE, 3.5), block(PRESSURE, 13.8, of=(2,)), critical)
    whole = read(path)
    assert (whole.compound, list(whole.frame["compound"])) == (None, ["water", "benzene"])
    assert list(whole.frame["Tc"].fillna(0)) == [0, 562]
    one = read(path, compound="71-43-2")
    assert (one.compound, len(one), one.constants["Tc"]["value"]) == ("benzene", 1, 562)


def test_pooled_files_may_name_a_compound_differently(report):
    first = report(block(PRESSURE, 3.5), name="a.xml")
    data = read([first, report(block(PRESSURE, 3.6), name="b.xml", water="oxidane")])
    assert data.compound == "water"
    assert list(data.frame["source"]) == ["10.1000/a.xml", "10.1000/b.xml"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<DataReport", '<!DOCTYPE d [<!ENTITY a "b">]><DataReport', "entities"),
        ("</DataReport>", "", "not well-formed"),
        ("3.5", "many", "line 6"),
    ],
)
def test_a_damaged_file_is_refused(report, old, new, cause):
    path = report(block(PRESSURE, 3.5))
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(DataError, match=cause):
        read(path)
