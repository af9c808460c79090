"""A study: refits beside their printed values, claims with computed verdicts, and sets to save."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fitlab import files
from fitlab.display import Displayed
from fitlab.errors import SetError
from fitlab.reports.blocks import (
    Block,
    Figures,
    Heading,
    Paragraph,
    Picture,
    beside,
    frame_table,
    number,
    percent,
    shows,
    table,
    warning_lines,
)
from fitlab.reports.html import page
from fitlab.reports.terminal import show
from fitlab.sets.parameter_set import ParameterSet

if TYPE_CHECKING:
    import pandas as pd

    from fitlab.fitting.checks.joint_test import JointTest
    from fitlab.fitting.result import Fit


_VERDICTS = (
    "Reproduced: every printed coefficient lies within 0.1 standard error of the refit's. "
    "Consistent: the printed point lies inside the refit's joint confidence region. Not "
    "reproduced: it lies outside. AAD is the average absolute deviation, and p is the joint test's."
)


@dataclass(frozen=True)
class Claim:
    """A statement under test, and what the computation says of it."""

    statement: str
    verdict: str
    evidence: str


class Study(Displayed):
    """What a refit script builds up. `publish` prints it, saves its sets and writes its report."""

    def __init__(self, name: str, title: str) -> None:
        self.name = name
        self.title = title
        self.sets: dict[str, ParameterSet] = {}
        self.tests: dict[str, JointTest] = {}
        self.claims: list[Claim] = []
        self.tables: dict[str, pd.DataFrame] = {}
        self._blocks: list[Block] = []
        self._verdicts: list[dict[str, Any]] = []

    def keep(
        self, result: "Fit | ParameterSet", name: str | None = None, *, note: str | None = None
    ) -> ParameterSet:
        """Have a fit, under `name`, or a published set saved with the study."""
        kept = result if isinstance(result, ParameterSet) else result.to_set(name, note=note)
        if self.sets.setdefault(name or kept.name, kept) is not kept:
            raise SetError(f"{self.name} already keeps a set {name or kept.name}. Rename one.")
        return kept

    def refit(
        self,
        name: str,
        fit: "Fit",
        printed: ParameterSet,
        *,
        clustered: "Fit | None" = None,
        note: str | None = None,
    ) -> "JointTest":
        """Keep a fit and the printed set, and show them side by side with the verdict.

        clustered: the same fit made with `cluster=`, whose errors are shown beside the plain ones.
        """
        self.keep(fit, name, note=note)
        self.keep(printed)
        self.tests[name] = test = fit.test(printed)
        verdict = {
            "set": name,
            "n": fit.statistics["n"],
            "AAD %, printed constants": test.aad_percent,
            "AAD %, refit": fit.statistics["aad_percent"],
            "p": number(test.p_value, 2),
            "verdict": test.verdict,
        }
        self._verdicts.append(verdict)
        few_clusters = [w for w in (clustered or fit).warnings if w.code == "few-clusters"]
        self._blocks += [
            Heading(f"{name}: {test.verdict}", 3),
            table(_side_by_side(fit, printed, clustered)),
            Paragraph(
                f"n = {verdict['n']}. AAD {test.aad_percent:.3f} % with the printed constants and "
                f"{fit.statistics['aad_percent']:.3f} % refitted. Joint test: p = {verdict['p']}."
            ),
            *([Paragraph(note, "note")] if note else []),
            *warning_lines(dict.fromkeys((*fit.warnings, *few_clusters))),
        ]
        return test

    def table(
        self, title: str, frame: "pd.DataFrame", note: str | None = None, *, digits: int = 5
    ) -> None:
        self.tables[title] = frame
        self._blocks += [Heading(title, 3), *frame_table(frame, digits)]
        self._blocks += [Paragraph(note, "note")] if note else []

    def claim(self, statement: str, holds: bool, evidence: str) -> None:
        """Record a statement of the source with whether the computation bears it out."""
        self.claims.append(Claim(statement, "holds" if holds else "does not hold", evidence))

    def figure(self, caption: str, result: Any, kind: str | None = None, **options: Any) -> None:
        """Put `result.plot(kind, **options)` into the report."""
        self._blocks.append(Picture(caption, result, kind, options))

    def publish(self, out: str | os.PathLike[str] = "refit") -> None:
        """Print the study, save its sets in `out`/sets and write `out`/report.html."""
        show(self, Paragraph(write_studies([self], Path(out)), "note"))


def _side_by_side(
    fit: "Fit", printed: ParameterSet, clustered: "Fit | None"
) -> Iterator[dict[str, Any]]:
    kinds = {"": fit.parameters} | ({" by cluster": clustered.parameters} if clustered else {})
    for name, value in fit.coefficients.items():
        row: dict[str, Any] = {
            "coefficient": name,
            "printed": number(printed.coefficients[name], 8),
        }
        row["refit"] = number(value, 7)
        for kind, parameters in kinds.items() if name in fit.free else ():
            _, stderr, low, high = parameters.loc[name]
            row[f"stderr{kind}"] = number(stderr, 3)
            interval = Figures(f"{beside(low, stderr)} to {beside(high, stderr)}")
            row[f"{percent(fit.level)} interval{kind}"] = interval
        yield row if name in fit.free else row | {"stderr": Figures("fixed")}


def verdicts(study: Study) -> Iterator[Block]:
    """A study's conclusions, which close it in the terminal and open the report."""
    if study._verdicts:
        yield table(study._verdicts, 4)
    for claim in study.claims:
        text = f"Claim: {claim.statement} This {claim.verdict}. {claim.evidence}"
        yield Paragraph(text, "plain" if claim.verdict == "holds" else "warning")


def tally(studies: Iterable[Study]) -> Iterator[Block]:
    """How the verdicts of several studies add up."""
    kinds = ("reproduced", "consistent", "not reproduced")
    rows = []
    for study in studies:
        verdicts = [test.verdict for test in study.tests.values()]
        held = sum(claim.verdict == "holds" for claim in study.claims)
        rows.append(
            {"study": study.name, "sets": len(study.sets)}
            | {kind: verdicts.count(kind) for kind in kinds}
            | {"claims that hold": held, "claims that do not": len(study.claims) - held}
        )
    yield from (Heading("All studies", 1), table(rows))


def details(study: Study) -> list[Block]:
    return list(study._blocks)


@shows("Study")
def _study(study: Study) -> Iterator[Block]:
    yield Heading(study.title, 1)
    yield from details(study)
    if conclusions := list(verdicts(study)):
        yield Heading(f"Verdicts of {study.name}", 3)
        yield from conclusions


def write_studies(studies: Sequence[Study], out: Path) -> str:
    """Save every set in `out`/sets and write the report. Returns a line that says so."""
    saved = [one.save(out / "sets", name) for study in studies for name, one in study.sets.items()]
    report = files.write(out / "report.html", page("Printed against refitted", _report(studies)))
    return f"{len(saved)} sets are in {out / 'sets'}, and the report is {report}."


def _report(studies: Sequence[Study]) -> Iterator[Block]:
    yield Heading("Verdicts")
    yield Paragraph(_VERDICTS, "note")
    for study in studies:
        if conclusions := list(verdicts(study)):
            yield from (Heading(study.title, 3), *conclusions)
    for study in studies:
        yield from (Heading(study.title), *details(study))
