"""Finds why the residuals are not plain scatter, and says each cause once.

A misreading also looks like a misfit, and a misfit like outliers. So the cause with the strongest
evidence is taken out first, and the others are tested again on what is left.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.special import chdtrc

from fitlab.errors import listing
from fitlab.fitting.checks.case import ALARM, Case, Verdict
from fitlab.fitting.checks.residuals.consequence import (
    effect_of_misfit,
    effect_of_rows,
    graded,
    is_slight,
    too_small_to_matter,
)
from fitlab.fitting.checks.residuals.deviations import (
    Deviations,
    Suspicion,
    evidence,
)
from fitlab.fitting.checks.residuals.patterns import (
    ABSOLUTE,
    SHOWN,
    group_offsets,
    misfit_of_means,
    other_weights,
    smooth_misfit,
    uneven_scatter,
)
from fitlab.fitting.checks.residuals.points import SOUND, lone_rows, marked_rows, outlying_rows
from fitlab.fitting.checks.statistics import percent_deviation
from fitlab.models.equation import Array
from fitlab.quantities import QUANTITIES

Test = Callable[[Deviations], Suspicion]
_ROWS, _MISFIT, _SCATTER = "outlying rows", "smooth misfit", "uneven scatter"
_STILL_LIKELIER = 1.5  # in the logarithm of the likelihood
_LINEAR = 0.05  # of the sum of squares that a refit moved: less may be the model's curvature
_ROUNDING = 1e-12
_WORTH_SAYING = 0.2  # in the logarithm of the scatter over the stated uncertainties


@dataclass(frozen=True, eq=False)
class Causes:
    """marks: of each row, as `outlying_rows` gives them. uneven: as `uneven_scatter` does.

    misfit, and offsets by column: for each problem, whether it was found.
    slight: by cause, the problems where it is too small to matter.
    sizes: by cause, the most that it explains of any row, as a share of the value.
    """

    marks: Array
    uneven: Array
    misfit: Array
    offsets: dict[str, Array]
    slight: dict[str, Array]
    sizes: dict[str, Array]


def causes_of(case: Case, deviations: Deviations) -> Causes:
    labs, count = case.options.labs, len(deviations.dof)
    columns = [name for name, x in case.labels.items() if np.ptp(x, axis=1).any()]
    tests: dict[str, Test] = {
        _ROWS: outlying_rows,
        _MISFIT: smooth_misfit,
        _SCATTER: uneven_scatter,
    }
    tests |= {column: partial(group_offsets, column=column) for column in columns}
    if labs:  # each has its own scatter and bias, so its rows are tested among themselves
        tests = {_MISFIT: smooth_misfit}
    found = Causes(
        np.full(deviations.residuals.shape, SOUND, dtype=np.int8),
        np.zeros(count),
        np.zeros(count, dtype=bool),
        {column: np.zeros(count, dtype=bool) for column in columns},
        {name: np.zeros(count, dtype=bool) for name in (_ROWS, _MISFIT)},
        {name: np.zeros(count) for name in (_ROWS, _MISFIT)},
    )

    def search(part: Deviations, problems: Array, tests: dict[str, Test]) -> None:
        suspicions = {name: test(part) for name, test in tests.items()}
        if not any(np.count_nonzero(one.strength) for one in suspicions.values()):
            return
        strengths = _weighed(suspicions, case)
        strongest = np.max([*strengths.values()], axis=0)
        for name, suspicion in suspicions.items():
            if not (won := (strongest > 0) & (strengths[name] == strongest)).any():
                continue
            strongest[won] = 0
            if name in columns:
                found.offsets[name][problems[won]] = True
                if _MISFIT in tests:
                    found.misfit[problems[won]] |= misfit_of_means(part.problems(won), name)
            elif name == _MISFIT:
                found.misfit[problems[won]] = True
            else:
                assert suspicion.detail is not None
                detail = found.marks if name == _ROWS else found.uneven
                detail[problems[won]] = suspicion.detail[won]
            rest, others = suspicion.removed(won), _after(name, tests)
            if name in found.slight:
                _measure(name, case, found, problems[won], part.problems(won), rest)
            floor = _ROUNDING * part.rss[won] + (_LINEAR * rest.moved if name == _ROWS else 0)
            if others and (real := (rest.rss > floor) & (rest.dof >= 3)).any():
                search(rest.problems(real), problems[won][real], others)

    if (inexact := ~case.estimate.exact).any():
        search(deviations.problems(inexact), np.flatnonzero(inexact), tests)
    return found


def _measure(
    cause: str, case: Case, found: Causes, problems: Array, before: Deviations, after: Deviations
) -> None:
    """Records how much the cause does in these problems."""
    effect = (
        effect_of_rows(case, before, found.marks[problems] > SOUND)
        if cause == _ROWS
        else effect_of_misfit(case, before, after)
    )
    if effect:
        found.slight[cause][problems] = is_slight(case, problems, effect)
        found.sizes[cause][problems] = effect.size


def _after(cause: str, tests: dict[str, Test]) -> dict[str, Test]:
    """The tests that still make sense once this cause is taken out."""
    changed: dict[str, Test] = {}
    dropped = {cause}
    if cause == _MISFIT:  # some of it is always left, and most of that at the ends
        changed, dropped = {_ROWS: partial(outlying_rows, glaring=True)}, {_MISFIT, _SCATTER}
    elif cause == _SCATTER:  # the weights that suit are known only roughly
        changed = {_ROWS: partial(outlying_rows, glaring=True)}
    elif cause != _ROWS:
        changed = {_MISFIT: partial(smooth_misfit, among=cause)}
    return {name: changed.get(name, test) for name, test in tests.items() if name not in dropped}


def _weighed(suspicions: dict[str, Suspicion], case: Case) -> dict[str, Array]:
    """The strength of each cause, or zero where another has the better claim."""
    strengths = {name: one.strength.copy() for name, one in suspicions.items()}

    def both(first: str, second: str) -> Array:
        return np.asarray((strengths.get(first, 0) > np.zeros(1)) & (strengths.get(second, 0) > 0))

    if (some := both(_ROWS, _SCATTER)).any():  # a bad end point is not a trend in the scatter
        gain, _ = other_weights(suspicions[_ROWS].removed(some))
        strengths[_SCATTER][some] *= gain > _STILL_LIKELIER
    if (some := both(_MISFIT, _SCATTER)).any():  # nor is a misfit that other weights leave
        strengths[_SCATTER][some] *= smooth_misfit(suspicions[_SCATTER].removed(some)).strength == 0
    columns = [name for name in strengths if name in case.labels]
    # Sources with a range and an offset each look like a misfit, so real offsets go first,
    # and those that the user declares always do.
    for column in columns:
        if column == case.options.cluster:
            strengths[column] = np.maximum(strengths[column], strengths.get(_MISFIT, 0))
            for other in {_MISFIT, *columns} & {*strengths} - {column}:
                strengths[other] *= strengths[column] == 0
        elif (some := both(_MISFIT, column)).any():
            left = group_offsets(suspicions[_MISFIT].removed(some), column)
            strengths[_MISFIT][some] *= left.strength == 0
    return strengths


def patterns(case: Case, deviations: Deviations, causes: Causes) -> Iterator[Verdict]:
    """The verdicts on all causes but single rows."""
    held_back = _held_back(case, deviations)
    misfit = Verdict(
        "systematic-residuals", causes.misfit | held_back, partial(_misfit, case, held_back)
    )
    slight = causes.slight[_MISFIT] & ~held_back
    yield from graded(misfit, slight, partial(_slight, case, causes, _MISFIT))
    explained = misfit.raised & ~slight
    for column, raised in causes.offsets.items():
        if column != case.options.cluster:
            explained = explained | raised
            yield Verdict("clustered-residuals", raised, partial(_offsets, column))
    yield Verdict("uneven-scatter", causes.uneven != 0, partial(_uneven, case, causes.uneven))
    if case.weights == "uncertainty" and not case.options.labs:
        yield _mismatch(case, deviations, causes.marks > SOUND, explained | (causes.uneven != 0))


def stray_rows(case: Case, deviations: Deviations, causes: Causes) -> Iterator[Verdict]:
    """The verdicts on single rows."""
    for verdict in marked_rows(case.estimate, deviations, causes.marks):
        slight = causes.slight[_ROWS] & (verdict.code != "downweighted")
        yield from graded(verdict, slight, partial(_slight, case, causes, _ROWS))
    yield from lone_rows(case.estimate, causes.marks)


def _slight(case: Case, causes: Causes, cause: str) -> str:
    said = {
        _ROWS: "The scatter of the other points does not explain {rows}, but the miss is only",
        _MISFIT: "The deviations follow a pattern, but it reaches only",
    }[cause]
    return f"{said} {100 * causes.sizes[cause][0]:.2g} %, {too_small_to_matter(case)}."


def at_bounds(case: Case) -> Array:
    objective, theta = case.estimate.objective, case.estimate.theta
    return (theta <= objective.lower) | (theta >= objective.upper)


def _held_back(case: Case, deviations: Deviations) -> Array:
    """Whether a bound that the user set keeps the curve from the points."""
    if not case.options.bounds:
        return np.zeros(len(deviations.dof), dtype=bool)
    limited = [name in case.options.bounds for name in case.estimate.objective.free]
    stopped = (at_bounds(case) & limited).sum(axis=1)
    if not stopped.any():
        return stopped > 0
    gain = np.vecdot(deviations.actual, deviations.actual) - deviations.rss
    shown = evidence(gain, np.maximum(stopped, 1), deviations.rss, deviations.dof) > SHOWN
    return shown & (stopped > 0) & ~case.estimate.exact


def _misfit(case: Case, held_back: Array) -> str:
    estimate, options = case.estimate, case.options
    percent = percent_deviation(estimate.calculated[0], estimate.objective.observed[0])
    size = f", of up to {np.nanmax(np.abs(percent)):.2g} %," if case.weights != "absolute" else ""
    way = "choose a more flexible model (see `fitlab compare`), or a narrower range with --within"
    if {"Tc", "Pc"} <= {*estimate.objective.model.inputs} - {*estimate.objective.free}:
        way = f"check Tc and Pc, {way}"
    if held_back[0]:
        way = (
            f"widen the bounds of {listing(np.array(estimate.objective.free)[at_bounds(case)[0]])}"
        )
    model = f"model, with {listing(options.fixed)} held," if options.fixed else "model"
    return (
        f"The deviations{size} follow a pattern rather than scatter: the {model} does not fit as "
        f"closely as the data agree, and its intervals leave that error out; {way}."
    )


def _offsets(column: str) -> str:
    way = "cluster='compound' (--cluster compound)"
    if column != "compound":
        way = (
            f"labs='{column}' (--labs {column}), which gives each a bias of its own "
            f"(cluster='{column}' only widens the errors)"
        )
    return (
        f"The points of each {column} deviate together, so these intervals are too narrow; fit "
        f"with {way}."
    )


def _uneven(case: Case, step: Array) -> str:
    quantity = case.estimate.objective.model.predicts
    label = QUANTITIES[quantity].label if quantity in QUANTITIES else quantity
    other = "absolute" if step[0] * ABSOLUTE > 0 else "relative"
    said = {
        "relative": f"The relative scatter grows as the {label} falls",
        "absolute": f"The scatter grows with the {label}",
        "uncertainty": f"The scatter changes with the {label} unlike the stated uncertainties",
    }[case.weights]
    way = f"fit with weights='{other}' (--weights {other})"
    if abs(step[0]) < 1:
        way = f"weights halfway to {other} ones would suit, so give each row such a u_{quantity}"
        if case.weights != "uncertainty":
            way = f"give each row a u_{quantity} in proportion to the square root of {quantity}"
    return f"{said}, so the worst points count too much and the bands are wrong; {way}."


def _mismatch(case: Case, deviations: Deviations, off: Array, explained: Array) -> Verdict:
    """A χ² test of the stated uncertainties, unless another cause explains a wide scatter."""
    estimate = case.estimate
    chi_square, dof = np.vecdot(estimate.scores, estimate.scores), estimate.dof + 0 * deviations.dof
    if (some := np.asarray(off.any(axis=1))).any():
        clean = deviations.problems(some).without(off[some])
        chi_square[some], dof[some] = clean.rss, clean.dof
    verdict = against_stated(chi_square, dof, estimate.absolute_sigma)
    excused = estimate.exact | (explained & (chi_square > dof))
    return replace(verdict, raised=verdict.raised & ~excused)


def against_stated(chi_square: Array, dof: Array, absolute_sigma: bool) -> Verdict:
    ratio, above = np.sqrt(chi_square / dof), chdtrc(dof, chi_square)
    raised = (np.minimum(above, 1 - above) < ALARM) & (np.abs(np.log(ratio)) > _WORTH_SAYING)

    def explain() -> str:
        times = f"{float(f'{ratio[0]:.2g}'):g}"
        said = f"The scatter is {times} times the stated uncertainties"
        if absolute_sigma:
            return (
                f"{said}, and the intervals, which take them as they stand, are off by that "
                "factor; drop absolute_sigma."
            )
        way = "check their unit and coverage factor, and give an error common to all with shared="
        if ratio[0] > 1:
            way = "either they are too small, or the model does not fit; see the residuals"
        return f"{said}, and the intervals follow the scatter instead; {way}."

    return Verdict("uncertainty-mismatch", raised, explain)
