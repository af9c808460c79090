"""One fit's warnings in words, with the lines of the data that they concern."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from fitlab.errors import Finding
from fitlab.fitting.checks.physics import far_from_boiling_point
from fitlab.fitting.checks.verdicts import group_offsets, verdicts
from fitlab.fitting.posing.problem import Problem
from fitlab.fitting.uncertainty.intervals import Errors, Interval, open_sides


def findings(problem: Problem, errors: Errors, intervals: dict[str, Interval]) -> Iterator[Finding]:
    yield from problem.findings
    columns, Tb = problem.columns, problem.gathered.constants.get("Tb")
    if Tb and problem.data.compound and problem.model.predicts == "P" and "T" in columns:
        doubt = far_from_boiling_point(columns["T"], columns["P"], Tb)
        yield from [Finding("unphysical", doubt)] if doubt else []
    low, high = np.array([[side.value for side in pair] for pair in intervals.values()]).T[:, None]
    stated, cluster = problem.weights == "uncertainty", problem.options.cluster
    tests = list(verdicts(errors.estimate, low, high, stated, clustered=bool(cluster)))
    for column in ("compound", "source"):
        if not cluster and column in problem.data.frame.columns:
            labels, names = pd.factorize(problem.data.frame[column], use_na_sentinel=False)
            tests += [group_offsets(errors.estimate, labels, column)] if len(names) > 1 else []
    for verdict in tests:
        if verdict.raised[0]:
            rows = () if verdict.rows is None else np.sort(verdict.rows)
            yield problem.data.finding(verdict.code, rows, verdict.explain())
    if errors.clusters and errors.clusters.dof.min() < 2.5:
        yield Finding(
            "few-clusters",
            f"With {errors.clusters.count} groups by {cluster}, some errors rest on only "
            f"{errors.clusters.dof.min():.1f} degrees of freedom and are rough; add groups.",
        )
    for name, interval in intervals.items():
        for end, why in open_sides(interval).items():
            if problem.options.intervals != "covariance":
                yield Finding(
                    "open-interval",
                    f"The interval of {name} is open on the {end} side, because {why}; add data "
                    "over a wider range, or hold the coefficient with fixed=.",
                )
