"""Checks a saved set by fitting its saved rows again."""

import io
import warnings
from dataclasses import dataclass, replace

import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.display import Displayed
from fitlab.errors import FitlabError, FitlabWarning, listing
from fitlab.files import unguard_cell
from fitlab.fitting.posing.gathering import needs_of
from fitlab.fitting.result import Fit
from fitlab.fitting.single import fit
from fitlab.quantities import role_of
from fitlab.sets.format.integrity import UnknownModel
from fitlab.sets.format.text import damaged
from fitlab.sets.loading import Reference, load, locate
from fitlab.sets.parameter_set import ParameterSet
from fitlab.sets.sameness import differences


@dataclass(frozen=True)
class Verification(Displayed):
    """True if the set passed. checked: what was confirmed. problems: what was not."""

    name: str
    checked: tuple[str, ...]
    problems: tuple[str, ...]

    @property
    def ok(self) -> bool:
        return not self.problems

    def __bool__(self) -> bool:
        return self.ok


def verify(reference: Reference) -> Verification:
    """Recompute the check values and, for a fitted set, the checksum and the whole fit."""
    name = reference.name if isinstance(reference, ParameterSet) else str(locate(reference))
    checked: list[str] = []
    try:
        with warnings.catch_warnings(action="error", category=FitlabWarning):
            saved = load(reference)
        name, mapping = f"{saved.name}@{saved.version}", saved.to_dict()
        if mapping.get("checks"):
            checked.append("check values")
        if saved.origin == "published":
            return Verification(name, (*checked,), () if checked else ("It has no check values.",))
        rows = saved_rows(saved)
        checked.append("checksum of the rows")
        problems = [
            f"The set and its refit differ: {phrase}."
            for phrase in differences(saved, refit(saved, rows).to_set())
        ]
    except UnknownModel:
        raise
    except (FitlabError, FitlabWarning) as error:
        return Verification(name, (*checked,), (str(error),))
    return Verification(name, (*checked, *["refit"] * (not problems)), (*problems,))


def saved_rows(saved: ParameterSet) -> Dataset:
    """The rows that a set was fitted to."""
    needs = needs_of(saved.model)
    numeric = {name for n in needs if role_of(n) != "text" for name in (n, f"u_{n}")} | {"line"}
    try:
        # As text first: Python's own float() keeps the last digit, which pandas may not.
        frame = pd.read_csv(
            io.StringIO(saved.to_csv()), dtype=object, keep_default_na=False, na_values=[""]
        ).rename(columns=unguard_cell)
        frame = frame.astype(dict.fromkeys(numeric & {*frame.columns}, float))
    except ValueError as error:
        raise damaged(saved.path or saved.name, f"its rows cannot be read ({error})") from error
    if missing := {*saved.inputs, saved.model.predicts, "line"} - {*frame.columns}:
        raise damaged(saved.path or saved.name, f"its rows lack {listing(sorted(missing))}")
    for name in {*frame.columns} - numeric:
        frame[name] = frame[name].map(unguard_cell, na_action="ignore")
    about = saved.to_dict()["data"]
    return Dataset(
        frame.drop(columns="line"),
        source=about.get("source", about["file"]),
        lines=frame["line"].to_numpy(dtype=int),
        units=about.get("units", {}),
        notes=tuple(about.get("notes", ())),
    )


def refit(saved: ParameterSet, rows: Dataset) -> Fit:
    """The fit that a set records, made again from its rows and settings, with no look-up."""
    settings = saved.to_dict().get("fit", {})
    fixed = {name: entry.value for name, entry in saved.parameters.items() if entry.get("fixed")}
    # The saved values are one start among the search's own: a better optimum still shows.
    start = {name: value for name, value in saved.coefficients.items() if name not in fixed}
    again = fit(
        saved.model,
        rows,
        constants=saved.constants,
        fixed=fixed,
        start=start,
        **settings,
    )
    return replace(
        again, name=saved.name, compound=saved.compound, compound_constants=saved.compound_constants
    )
