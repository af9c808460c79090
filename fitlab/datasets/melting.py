"""What a read with also=["Hfus"] adds: each row's phase, and the melting as constants."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset, NothingToFit
from fitlab.datasets.request import Request
from fitlab.datasets.table.headings.heat_capacities import meaning_for
from fitlab.errors import DataError

MELTING = ("Ttriple", "Hfus")
TRANSITION = "Ttransition"  # of the hottest transition between polymorphs


def read_both_phases(read: Callable[[Request], list[Dataset]], request: Request) -> list[Dataset]:
    """A table may tell its phases by its headings, so it is then read once for each."""
    other = replace(request, phase="crystal" if request.phase == "liquid" else "liquid")
    parts: list[Dataset] = []
    refusals = []
    for asked in (request, other):
        try:
            found = read(asked)
        except DataError as refusal:
            refusals.append(refusal)
            continue
        if found[0].identities or "phase" in found[0].frame:
            return [with_melting_as_constants(part) for part in found]
        if not parts or parts[0].columns != found[0].columns:
            parts += found
    if not parts:
        raise next((r for r in refusals if not isinstance(r, NothingToFit)), refusals[0])
    return [with_melting_as_constants(_with_phase_of_heading(part, request)) for part in parts]


def _with_phase_of_heading(data: Dataset, request: Request) -> Dataset:
    stated = (meaning_for(request)(data.columns.get(name, "")).phase for name in ("P", "Hvap"))
    phase = next((one for one in stated if one.startswith(("crystal", "liquid"))), None)
    return replace(data, frame=data.frame.assign(phase=phase), phase=request.phase)


def with_melting_as_constants(data: Dataset) -> Dataset:
    """A table of the melting alone keeps no rows. One of several compounds keeps its columns."""
    frame, constants = data.frame, dict(data.constants)
    if "compound" in frame and frame["compound"].nunique() > 1:
        return data
    for name in [name for name in MELTING if name in frame]:
        values, errors = (
            pd.to_numeric(frame.get(key, pd.Series(np.nan, frame.index)), errors="coerce")
            for key in (name, f"u_{name}")
        )
        stated = [
            {"value": value, "source": f"{data.source}, line {line}"}
            | ({"stderr": error} if error > 0 else {})
            for line, value, error in zip(data.line_numbers, values, errors, strict=True)
            if value > 0
        ]
        if stated and constants.get(name, {}).get("source") != "given":
            constants[name] = representative(name, stated)
    own = [u + name for name in MELTING for u in ("", "u_")]
    data = replace(data, frame=frame.drop(columns=own, errors="ignore"), constants=constants)
    return data if "T" in frame else data.take(np.arange(0))


def representative(name: str, stated: Sequence[Mapping[str, Any]]) -> Mapping[str, Any]:
    """The middle one of several measurements, at least as uncertain as they are scattered."""
    ordered = sorted(stated, key=lambda entry: entry["value"])
    if name == TRANSITION:
        return ordered[-1]
    middle, values = ordered[(len(ordered) - 1) // 2], [entry["value"] for entry in ordered]
    scatter = 1.48 * float(np.median(np.abs(np.subtract(values, np.median(values)))))
    return {**middle, "stderr": scatter} if scatter > middle.get("stderr", 0) else middle
