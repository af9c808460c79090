import numpy as np
import pandas as pd
import pytest

import fitlab


@pytest.fixture(scope="session")
def hostile():
    return "<b>50% & $x_1$"


@pytest.fixture(scope="session")
def ethanol(example):
    """Antoine's equation on the example file, which is in °C and kPa."""
    return fitlab.fit("antoine", example)


@pytest.fixture(scope="session")
def named(ethanol, hostile):
    """The same fit with markup, formulas and quotes wherever a user's text can stand."""
    frame = ethanol.data.frame.assign(
        compound=hostile, source=["=1+1", "_$\\frac$"] * 9, note="<script>x</script>"
    )
    fit = fitlab.fit("antoine", fitlab.Dataset(frame, source="a&b_#1.csv"))
    return fit.to_set(note='"""; raise SystemExit # \\input{x} | [a](b) `c` é ω 乙\n# h\\')


@pytest.fixture(scope="session")
def general(hostile):
    """A general correlation fitted to 25 made-up compounds, two points each."""
    rng = np.random.default_rng(2)
    Tb, Pc = rng.uniform(200, 500, 50), rng.uniform(20e5, 60e5, 50)
    Hvap = 8.314 * Tb * (1.2 + 0.5 * np.log(Pc / 1e5) + 1.26 * np.log(Tb))
    names = np.repeat([hostile, *(f"compound {n}" for n in range(24))], 2)
    frame = pd.DataFrame({"compound": names, "Tb": Tb, "Pc": Pc})
    return fitlab.fit("kistiakowsky-2", frame.assign(Hvap=Hvap * rng.normal(1, 0.02, 50)))


@pytest.fixture(scope="session")
def one_of_each_model():
    """A bundled set of every model that has one, fitted and published."""
    from fitlab.sets.loading import summary

    lines = [summary(path) for path in fitlab.list_sets().values()]
    return [fitlab.load(n) for n in {(s["model"], s["origin"]): s["name"] for s in lines}.values()]
