"""NIST's Statistical Reference Datasets, through the public `fitlab.fit`."""

import re

import numpy as np
import pytest

import fitlab

RISE = "b1*(1-exp(-b2*x))"
CHWIRUT = "exp(-b1*x)/(b2+b3*x)"
LANCZOS = "b1*exp(-b2*x) + b3*exp(-b4*x) + b5*exp(-b6*x)"
GAUSS = "b1*exp(-b2*x) + b3*exp(-(x-b4)**2/b5**2) + b6*exp(-(x-b7)**2/b8**2)"
CUBICS = "(b1+b2*x+b3*x**2+b4*x**3)/(1+b5*x+b6*x**2+b7*x**3)"
NONLINEAR = {
    "Bennett5": "b1*(b2+x)**(-1/b3)",
    "BoxBOD": RISE,
    "Chwirut1": CHWIRUT,
    "Chwirut2": CHWIRUT,
    "DanWood": "b1*x**b2",
    "ENSO": "b1 + b2*cos(2*pi*x/12) + b3*sin(2*pi*x/12) + b5*cos(2*pi*x/b4) + b6*sin(2*pi*x/b4)"
    " + b8*cos(2*pi*x/b7) + b9*sin(2*pi*x/b7)",
    "Eckerle4": "b1/b2*exp(-0.5*((x-b3)/b2)**2)",
    "Gauss1": GAUSS,
    "Gauss2": GAUSS,
    "Gauss3": GAUSS,
    "Hahn1": CUBICS,
    "Kirby2": "(b1+b2*x+b3*x**2)/(1+b4*x+b5*x**2)",
    "Lanczos1": LANCZOS,
    "Lanczos2": LANCZOS,
    "Lanczos3": LANCZOS,
    "MGH09": "b1*(x**2+x*b2)/(x**2+x*b3+b4)",
    "MGH10": "b1*exp(b2/(x+b3))",
    "MGH17": "b1 + b2*exp(-x*b4) + b3*exp(-x*b5)",
    "Misra1a": RISE,
    "Misra1b": "b1*(1-(1+b2*x/2)**-2)",
    "Misra1c": "b1*(1-(1+2*b2*x)**-0.5)",
    "Misra1d": "b1*b2*x/(1+b2*x)",
    "Nelson": "b1 - b2*x*exp(-b3*x2)",
    "Rat42": "b1/(1+exp(b2-b3*x))",
    "Rat43": "b1/(1+exp(b2-b3*x))**(1/b4)",
    "Roszman1": "b1 - b2*x - arctan(b3/(x-b4))/pi",
    "Thurber": CUBICS,
}


def polynomial(degree):
    return " + ".join(f"B{power}*x**{power}" for power in range(degree + 1))


LINEAR = {
    "Norris": polynomial(1),
    "Pontius": polynomial(2),
    "NoInt1": "B1*x",
    "NoInt2": "B1*x",
    "Filip": polynomial(10),
    "Longley": "B0 + B1*x + " + " + ".join(f"B{k}*x{k}" for k in range(2, 7)),
    **{f"Wampler{k}": polynomial(5) for k in range(1, 6)},
}


def problem(public, kind, name, formula):
    """The model, the data, and for each coefficient the numbers on its certified line."""
    lines = (public / "nist-strd" / kind / f"{name}.dat").read_text().splitlines()
    rows = (re.fullmatch(r"\s*([bB]\d+)\s+=?([-+.\dE\s]+)", line) for line in lines[:60])
    certified = {row[1]: [float(cell) for cell in row[2].split()] for row in rows if row}
    y, *xs = np.loadtxt(lines[60:], unpack=True)
    inputs = dict(zip(["x", "x2", "x3", "x4", "x5", "x6"], xs, strict=False))
    function = eval(
        f"lambda {', '.join(inputs)}, *, {', '.join(certified)}: {formula}", {**vars(np)}
    )
    data = {"y": np.log(y) if name == "Nelson" else y, **inputs}
    return fitlab.model(function, name=f"nist-{name}"), data, certified


def digits(values, certified):
    return -np.log10(np.max(np.abs(np.asarray(values) / certified - 1)) + 1e-16)


@pytest.mark.parametrize("start", [0, 1])
@pytest.mark.parametrize("name", NONLINEAR)
def test_nonlinear_problem_from_each_start(public, name, start):
    model, data, certified = problem(public, "nonlinear", name, NONLINEAR[name])
    fit = fitlab.fit(model, data, start={n: row[start] for n, row in certified.items()})
    _, _, values, stderrs = np.transpose(list(certified.values()))
    assert digits(fit.parameters["value"], values) >= 6
    if name != "Lanczos1":  # its residuals are at the limit of double precision
        assert digits(fit.parameters["stderr"], stderrs) >= 4


@pytest.mark.parametrize("name", sorted(NONLINEAR.keys() - {"Gauss2", "Gauss3"}))
def test_nonlinear_problem_with_no_start(public, name):
    model, data, certified = problem(public, "nonlinear", name, NONLINEAR[name])
    inputs = {key: column for key, column in data.items() if key != "y"}
    best = model(**inputs, **{n: row[2] for n, row in certified.items()})
    rss = np.sum((data["y"] - best) ** 2)
    assert fitlab.fit(model, data).statistics["rss"] == pytest.approx(rss, rel=1e-6, abs=1e-20)


@pytest.mark.parametrize("name", ["Gauss2", "Gauss3"])
def test_blended_peaks_with_no_start_are_solved_or_flagged(public, name):
    model, data, _ = problem(public, "nonlinear", name, GAUSS)
    try:
        fit = fitlab.fit(model, data)
    except fitlab.FitError as error:
        assert error.code in ("undetermined", "not-converged")
    else:
        assert fit.statistics["rss"] < 1250 or "systematic-residuals" in [
            w.code for w in fit.warnings
        ]


@pytest.mark.parametrize("name", LINEAR)
def test_linear_problem(public, name):
    model, data, certified = problem(public, "linear", name, LINEAR[name])
    fit = fitlab.fit(model, data)
    values, stderrs = np.transpose(list(certified.values()))
    assert digits(fit.parameters["value"], values) >= (5 if name == "Wampler5" else 6)
    if stderrs.all():
        assert digits(fit.parameters["stderr"], stderrs) >= 6
    else:
        assert "exact-fit" in [warning.code for warning in fit.warnings]
