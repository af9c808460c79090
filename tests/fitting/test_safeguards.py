"""No option switches a safeguard off, on any way in."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import pytest

import fitlab

ROWS, NOISE = 36, 0.002
FIRST_LINE = 2  # of the file, below its headings


def ethanol(T):
    return 10 ** (10.33 - 1642.9 / (T - 42.85))


def measured(T=None, curve=ethanol):
    """Six sources that agree, each across the whole range."""
    T = np.linspace(285.0, 385.0, ROWS) if T is None else T
    noise = np.random.default_rng(5).normal(0, NOISE, ROWS)
    return pd.DataFrame({"source": [*"abcdef"] * 6, "T": T, "P": curve(T) * np.exp(noise)})


def scaled(rows, factor):
    data = measured()
    data.loc[rows, "P"] *= factor
    return data


def ice(T):
    return 611.657 * np.exp(6141 * (1 / 273.16 - 1 / T))


def noise_in_pascals():
    T = np.linspace(250.0, 370.0, ROWS)
    return measured(T).assign(P=ethanol(T) + np.random.default_rng(2).normal(0, 10, ROWS))


@dataclass(frozen=True)
class Fault:
    """codes: any one will do. rows: that it must name. mended_by: options that answer it."""

    data: Callable[[], pd.DataFrame]
    codes: str
    rows: tuple[int, ...] = ()
    model: str = "antoine"
    compound: str = "ethanol"
    mended_by: tuple[str, ...] = ()
    stated: float = NOISE


BAD_ROW = "outliers influential-points downweighted"
FAULTS = {
    "none": Fault(measured, ""),
    "misfit": Fault(
        measured, "systematic-residuals", model="clausius-clapeyron", mended_by=("auto",)
    ),
    "misreading": Fault(lambda: scaled([17], 1.05), BAD_ROW, (17,)),
    "bad end": Fault(lambda: scaled([0, 1], 1.05), BAD_ROW, (0, 1)),
    "lone point": Fault(
        lambda: measured(np.append(np.linspace(300.0, 330.0, ROWS - 1), 420)),
        "influential-points",
        (ROWS - 1,),
    ),
    "mmHg as Pa": Fault(lambda: scaled(slice(None), 760 / 101325), "unphysical"),
    "other compound": Fault(measured, "unphysical", compound="toluene"),
    "ice": Fault(
        lambda: measured(np.linspace(240.0, 270.0, ROWS), ice),
        "beyond-triple-point",
        tuple(range(ROWS)),
        compound="water",
        mended_by=("phase",),
    ),
    "source apart": Fault(
        lambda: scaled(slice(2, None, 6), 1.05),
        "clustered-residuals discordant-laboratory",
        mended_by=("cluster",),
    ),
    "noise in Pa": Fault(
        noise_in_pascals, "uneven-scatter uncertainty-mismatch", mended_by=("labs",)
    ),
    "stated too large": Fault(measured, "uncertainty-mismatch", stated=0.02),
}


@dataclass(frozen=True)
class Option:
    flags: str
    python: dict = field(default_factory=dict)
    with_uncertainties: bool = False


OPTIONS = {
    "plain": Option(""),
    **{loss: Option(f"--loss {loss}", {"loss": loss}) for loss in ("huber", "soft_l1", "cauchy")},
    "cluster": Option("--cluster source", {"cluster": "source"}),
    "profile": Option("--intervals profile", {"intervals": "profile"}),
    "bootstrap": Option(
        "--intervals bootstrap --samples 80", {"intervals": "bootstrap", "samples": 80}
    ),
    "stated": Option("", with_uncertainties=True),
    "absolute_sigma": Option("--absolute-sigma", {"absolute_sigma": True}, True),
    "bounds": Option("--bound B=0:", {"bounds": {"B": (0, None)}}),
    "labs": Option("--labs source", {"labs": "source"}),
    "labs, robust": Option("--labs source --loss huber", {"labs": "source", "loss": "huber"}),
    "shared": Option("--shared T=0.05K", {"shared": {"T": 0.05}}),
    "within": Option("--within T=200:450K", {"within": {"T": (200, 450)}}),
    "auto": Option(""),
}


def doubts(findings):
    return [finding for finding in findings if finding.casts_doubt]


def assert_told(findings, fault):
    if not fault.codes:
        assert not doubts(findings)
        return
    named = [{*one.lines} for one in findings if one.code in fault.codes.split()]
    assert named, [str(one) for one in findings]
    assert {row + FIRST_LINE for row in fault.rows} <= set().union(*named)


@pytest.mark.parametrize("option_name", OPTIONS)
@pytest.mark.parametrize("fault_name", FAULTS)
def test_a_fault_is_told_under_every_option_and_on_every_way_in(
    fault_name, option_name, command, tmp_path
):
    fault, option = FAULTS[fault_name], OPTIONS[option_name]
    data, file = fault.data(), tmp_path / "data.csv"
    if option.with_uncertainties or fault.stated != NOISE:
        data["u_P"] = fault.stated * data["P"]
    headings = {"T": "T (K)", "P": "P (Pa)", "u_P": "u_P (Pa)"}
    data.assign(compound=fault.compound).rename(columns=headings).to_csv(file, index=False)
    model = "auto" if option_name == "auto" else fault.model

    found = fitlab.fit(model, file, compound=fault.compound, **option.python).warnings
    if option_name.split(",")[0] not in fault.mended_by:
        assert_told(found, fault)

    batch = fitlab.fit_each(model, file, **option.python)
    assert batch.table["warnings"].item() == ", ".join(sorted({one.code for one in found}))

    flags = ["--compound", fault.compound, *option.flags.split()]
    code, out, err = command("fit", model, file, *flags, "--json", "--save", "sets", "--name", "it")
    assert code == 0 and all(one.message in err for one in found)
    assert [entry["code"] for entry in json.loads(out)["warnings"]] == [one.code for one in found]
    assert fitlab.load(tmp_path / "sets" / "it").warnings == found
