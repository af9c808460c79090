"""`fit("auto")`: the equation, and how many of its terms, that the data support.

The most flexible equation settles the weights and the scatter. With those held, every candidate is
fitted, and charged for each term what Student's t asks of a significant one.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from fitlab.datasets.dataset import Dataset, noted
from fitlab.errors import DataError, Finding, FitError, FitlabError, listing
from fitlab.fitting.posing.gathering import as_dataset, gather
from fitlab.fitting.posing.options import constants_given, options_for
from fitlab.fitting.posing.problem import Problem, prepare, require_one_compound
from fitlab.fitting.result import Fit
from fitlab.fitting.solution import fit_problem, solved
from fitlab.fitting.solving.search import search
from fitlab.fitting.uncertainty.intervals import Errors
from fitlab.models.equation import Model
from fitlab.models.registry import models_named
from fitlab.quantities import R, role_of, values_of

_OF_ONE_MODEL = ("fixed", "start", "bounds", "free")
_SPARE_ROWS = 2  # that an equation must leave over, for the scatter to say anything
_SIGNIFICANT = 0.975
# dCp over the heat, in 1/K: Chickos and Acree's estimates come to about this for common compounds.
_DCP_PER_HEAT = {"liquid": 1.3e-3, "crystal": 3e-4}
_USUAL_HEATS = (1e4, 1.5e5)  # J/mol
_PROPERTIES = {"P": "P", "rho": "rho", "V": "rho", "Hvap": "Hvap"}  # a column, and what is fitted


@dataclass(frozen=True)
class Candidate:
    """credit: in terms, for how likely it is beforehand. Ending at the critical point is worth one.

    A constant heat of vaporization, a guessed Tc, and a fifth term in density each cost one.
    """

    name: str
    fixed: Mapping[str, float] = field(default_factory=dict)
    credit: int = 0

    @property
    def model(self) -> Model:
        return models_named(self.name)[-1]  # ours, even if the user has one of this name

    @property
    def terms(self) -> int:
        return len(self.model.coefficients) - len(self.fixed)

    def __str__(self) -> str:
        held = listing(f"{name} = {value:.6g}" for name, value in self.fixed.items())
        return f"{self.name} with {held}" if held else self.name


@dataclass(frozen=True)
class Score:
    """misfit: the sum of squares, in units of the scatter. charge: what each term must gain."""

    candidate: Candidate
    misfit: float
    charge: float

    @property
    def total(self) -> float:
        return self.misfit + self.charge * (self.candidate.terms - self.candidate.credit)


def is_auto(model: Any) -> bool:
    return isinstance(model, str) and model == "auto" and not models_named(model)


def dataset_for_auto(data: Any, given: Mapping[str, Any], **reading: Any) -> Dataset:
    """The data, read for whichever property they hold. `given` are the options of `fit`."""
    if own := [name for name in _OF_ONE_MODEL if given.get(name)]:
        raise DataError(
            f"auto chooses the equation, so it cannot take {listing(own)}. Drop that, or name a "
            "model from `fitlab models`."
        )
    constants = constants_given(dict(given.get("constants") or {}), None)
    asked = {"also": given.get("also") or None, "phase": given.get("phase")}
    return as_dataset(data, None, given.get("compound"), constants, **asked, **reading)


def fit_auto(data: Dataset, given: Mapping[str, Any]) -> Fit:
    quantity, notes = _quantity(data, given)
    require_one_compound("auto", data)
    candidates = list(_candidates(quantity, data, given))
    # Constants count as exact while equations are compared, so that all have the same rows.
    shared = {n: u for n, u in dict(given.get("shared") or {}).items() if role_of(n) != "constant"}
    posed, passed_over = _posed(candidates, data, {**given, "shared": shared})
    scores, notes = _scores(posed), [*notes, *passed_over]
    failure: FitError | None = None
    for score in scores:
        try:
            chosen = noted(data, *notes, _why(score, scores[scores.index(score) :]))
            return fit_problem(_final(score.candidate, chosen, given))
        except FitError as error:
            failure = failure or error
    assert failure
    raise failure


def _quantity(data: Dataset, given: Mapping[str, Any]) -> tuple[str, list[str]]:
    held = [n for n in _PROPERTIES if n in data.frame and data.frame[n].notna().any()]
    if not held or "T" not in data.frame:
        raise DataError(
            f"auto needs T and one of {listing(_PROPERTIES)}, but {data.source} has "
            f"{listing(data.frame.columns) or 'no columns'}. Name the column with --column "
            "P=HEADING, or choose a model from `fitlab models`."
        )
    quantity = _PROPERTIES[held[0]]
    others = [n for n in held if _PROPERTIES[n] != quantity and n not in (given.get("also") or ())]
    return quantity, [
        f"The data hold {listing(others)} too; name a model to fit that."
    ] if others else []


def _candidates(quantity: str, data: Dataset, given: Mapping[str, Any]) -> Iterator[Candidate]:
    """The first is the simplest. Of two that score alike, the earlier wins."""
    constants = constants_given(dict(given.get("constants") or {}), None)
    known = values_of(gather(data, (), constants).constants)
    liquid = data.phase == "liquid" and given.get("phase") in (None, "liquid")
    if quantity == "P":
        yield Candidate("clausius-clapeyron", credit=-1)
        yield Candidate("clarke-glew", {"dCp": _typical_dCp(data, liquid)})
        yield from map(Candidate, ("clarke-glew", "antoine", "clarke-glew-4"))
        yield Candidate("cox") if given.get("also") else Candidate("dippr-101", {"E": 6.0})
        if liquid and {"Tc", "Pc"} <= {*known}:
            yield Candidate("wagner-25", {"d": 0.0}, credit=1)
            yield Candidate("wagner-25", credit=1)
    elif quantity == "rho":
        yield from map(Candidate, ("density-linear", "density-quadratic", "density-cubic"))
        yield Candidate("density-quartic", credit=-1)
        if liquid and "Tc" in known:
            yield Candidate("dippr-105", {"C": known["Tc"]})
        else:
            yield Candidate("dippr-105", credit=-1)
    else:
        yield Candidate("watson", {"n": 0.38})
        yield from map(Candidate, ("watson", "majer-svoboda"))
        yield Candidate("dippr-106", {"E": 0.0})


def _typical_dCp(data: Dataset, liquid: bool) -> float:
    """In J/(mol K), as is usual for a compound with the heat that the pressures' slope gives."""
    T, P = (pd.to_numeric(data.frame[name], errors="coerce").to_numpy(float) for name in "TP")
    sound = np.isfinite(T + P) & (T > 0) & (P > 0)
    if len(np.unique(T[sound])) < 2:
        return 0.0
    heat = np.clip(-R * np.polyfit(1 / T[sound], np.log(P[sound]), 1)[0], *_USUAL_HEATS)
    return -5.0 * round(_DCP_PER_HEAT["liquid" if liquid else "crystal"] * heat / 5)


def _problem(candidate: Candidate, data: Dataset, given: Mapping[str, Any]) -> Problem:
    model = candidate.model
    return prepare(model, data, options_for(model, **{**given, "fixed": candidate.fixed}))


def _final(candidate: Candidate, data: Dataset, given: Mapping[str, Any]) -> Problem:
    model, shared = candidate.model, dict(given.get("shared") or {})
    if model.predicts != "P":  # there, a constant reaches the derived quantities at least
        idle = [n for n in shared if role_of(n) == "constant" and n not in model.inputs]
        data = noted(data, *(f"The error of {name} has no part in that equation." for name in idle))
        shared = {name: size for name, size in shared.items() if name not in idle}
    problem = _problem(candidate, data, {**given, "shared": shared})
    if (count := _temperatures(problem)) > candidate.terms:
        return problem
    untested = Finding(
        "untested-equation",
        f"Rows at {count} temperatures cannot test an equation of {candidate.terms} terms, so the "
        "band may not hold between them; add rows at other temperatures.",
    )
    return replace(problem, findings=(*problem.findings, untested))


def _posed(
    candidates: list[Candidate], data: Dataset, given: Mapping[str, Any]
) -> tuple[list[tuple[Candidate, Problem]], list[str]]:
    """Those that can use every row that the simplest can, and notes on those that cannot."""
    simplest = _problem(candidates[0], data, given)
    posed, notes = [(candidates[0], simplest)], {}
    for candidate in candidates[1:]:
        with suppress(FitlabError):
            problem = _problem(candidate, data, given)
            spare = _SPARE_ROWS if candidate.terms > candidates[0].terms else 1
            enough = _rows(problem) == _rows(simplest) >= candidate.terms + spare
            if enough and candidate.terms <= _temperatures(problem):
                posed.append((candidate, problem))
            if lost := _rows(simplest) - _rows(problem):
                notes[candidate.name] = (
                    f"{candidate.name} was not tried, since {lost} of the rows lie beyond the "
                    "critical point; check Tc, or leave them out with --within (within=)."
                )
    return posed, list(notes.values())


def _temperatures(problem: Problem) -> int:
    """How many different things the rows can say of the curve."""
    return sum(len(np.unique(T)) for T in [problem.columns["T"], *(b.T for b in problem.joint)])


def _rows(problem: Problem) -> int:
    return len(problem.data) + sum(len(block.T) for block in problem.joint)


@np.errstate(all="ignore")
def _scores(posed: list[tuple[Candidate, Problem]]) -> list[Score]:
    """Best first."""
    flexible = sorted(posed, key=lambda pair: _as_reference(pair[0]))
    while True:
        reference, problem = flexible.pop()
        try:
            scores = _against(solved(problem), posed)
            break
        except FitError:
            if not flexible:
                raise
    # A reference that misfits makes the scatter seem large, and every further term needless.
    closest = min(scores, key=lambda score: score.misfit)
    own = next((score for score in scores if score.candidate == reference), None)
    if own is None or closest.misfit < own.misfit - own.charge:
        with suppress(FitError):
            problem = next(problem for one, problem in posed if one == closest.candidate)
            scores = _against(solved(problem), posed)
    return sorted(scores, key=lambda score: round(score.total, 6))


def _as_reference(candidate: Candidate) -> tuple[int, int, bool]:
    """Highest for the most flexible of the likely ones; best a linear one, which cannot fail."""
    linear = candidate.terms <= len(candidate.model.linear)
    return candidate.terms + min(candidate.credit, 0), candidate.credit, linear


def _against(errors: Errors, posed: list[tuple[Candidate, Problem]]) -> list[Score]:
    found, weighing = errors.estimate, errors.weighing
    reference = replace(found.objective, sigma=found.sigma, input_sigma={})
    variance, dof = found.curvature[0] * found.scale[0] ** 2, float(found.dof[0])
    if weighing and weighing.problem.options.labs:
        variance, dof = weighing.unit**2, np.inf  # its sizes rest on the field's too
    elif errors.clusters:  # as much larger as the last term's variance is by cluster
        variance *= max(1.0, (errors.stderr[-1] / found.stderr[0, -1]) ** 2)
        dof = float(errors.clusters.dof[-1])
    charge = stdtrit(np.inf if found.absolute_sigma else dof, _SIGNIFICANT) ** 2
    scores = []
    for candidate, problem in posed:
        own = problem.objective()
        sigma = reference.sigma * own.observed ** (int(reference.log) - int(own.log))
        blocks = zip(own.blocks, reference.blocks, strict=True)
        weighted = replace(
            reference,
            **{
                name: getattr(own, name)
                for name in ("model", "free", "known", "log", "lower", "upper")
            },
            sigma=sigma,
            blocks=tuple(block.weighted(other.sigma) for block, other in blocks),
        )
        solution = search(weighted, tolerance=1e-4)
        at_bound = (solution.theta <= own.lower) | (solution.theta >= own.upper)
        if solution.converged[0] and not at_bound.any():
            scores.append(Score(candidate, float(solution.cost[0] / variance), float(charge)))
    if not scores:
        raise FitError("No equation could be fitted to these data. Check the columns and units.")
    return scores


def _why(chosen: Score, scores: list[Score]) -> str:
    """The choice, against the best with fewer terms and the best with more."""
    terms, others = chosen.candidate.terms, sorted(scores, key=lambda score: score.misfit)
    fewer = next((score for score in others if score.candidate.terms < terms), None)
    more = next((score for score in others if score.candidate.terms > terms), None)
    parts = [f"auto chose {chosen.candidate}, of {terms} term{'s' if terms > 1 else ''}"]
    if not (fewer or more):
        return f"{parts[0]}: the rows are too few to try more."
    if fewer:
        parts.append(
            f"{fewer.candidate} would raise chi-square by {fewer.misfit - chosen.misfit:.3g}"
        )
    if more:
        gain = max(chosen.misfit - more.misfit, 0)
        parts.append(
            f"{more.candidate} would lower {'it' if fewer else 'chi-square'} by {gain:.2g}"
        )
    parts.append(f"a term must gain {chosen.charge:.2g}")
    if any(score.candidate.credit > 0 for score in scores):
        parts[-1] += ", and ending at the critical point is worth one"
    return f"{parts[0]}: {'; '.join(parts[1:])}."
