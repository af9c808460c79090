"""Writes small ThermoML articles."""

PRESSURE, DENSITY = "Vapor or sublimation pressure, kPa", "Mass density, kg/m3"
HEAT = "Molar enthalpy of vaporization or sublimation, kJ/mol"
CP = "Molar heat capacity at constant pressure, J/K/mol"


def tag(name, *inside):
    return f"<{name}>{''.join(map(str, inside))}</{name}>"


def number(n):
    return tag("RegNum", tag("nOrgNum", n))


def compound(n, *names, formula=None, more=""):
    formula = tag("sFormulaMolec", formula) if formula else ""
    return tag("Compound", number(n), *(tag("sCommonName", name) for name in names), formula, more)


def constraint(kind, label, value, more=""):
    identity = tag("ConstraintID", tag("ConstraintType", tag(kind, label)))
    return tag("Constraint", identity, tag("nConstraintValue", value), more)


def block(
    name,
    value,
    at=300,
    *,
    phases=("Liquid", "Gas"),
    of=(1,),
    kPa=None,
    method="",
    terms="",
    u="",
    more="",
    lattice="",
):
    """One point. `terms` joins the property's definition, `u` its value, and `more` the block."""
    variable = "Pressure, kPa" if name.startswith("Boiling") else "Temperature, K"
    method = method if method.startswith("<") else tag("sMethodName", method)
    return tag(
        "PureOrMixtureData",
        *(tag("Component", number(n)) for n in of),
        more,
        tag(
            "Property",
            tag("nPropNumber", 1),
            tag("Property-MethodID", tag("ePropName", name), method),
            tag("PropPhaseID", tag("ePropPhase", phases[0]), lattice),
            tag("ePresentation", "Direct value, X"),
            terms,
        ),
        *(tag("PhaseID", tag("ePhase", phase)) for phase in phases),
        constraint("ePressure", "Pressure, kPa", kPa) if kPa else "",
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


def write_article(path, *blocks, compounds=None, encoding="utf-8"):
    """With the default compounds, water and benzene, the blocks begin on line 6."""
    default = [compound(1, "water", formula="H2O"), compound(2, "benzene", formula="C6H6")]
    lines = [
        f'<?xml version="1.0" encoding="{encoding}"?>',
        '<DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">',
        tag("Citation", tag("sDOI", f"10.1000/{path.name}")),
        *(compounds or default),
        *blocks,
        "</DataReport>",
    ]
    path.write_text("\n".join(lines), encoding=encoding)
    return path
