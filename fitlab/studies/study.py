"""A study: refits beside their printed values, claims with computed verdicts, and sets to save."""

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fitlab import files
from fitlab.display import Displayed
from fitlab.errors import DataError, SetError
from fitlab.reports.blocks import Block, Heading, Paragraph, Picture, frame_table, shows
from fitlab.reports.html import page
from fitlab.reports.terminal import show
from fitlab.sets.parameter_set import ParameterSet, with_population
from fitlab.studies.details import refit_details, verdicts
from fitlab.studies.record import Claim, Record, Refit, Summary
from fitlab.studies.report import report
from fitlab.studies.summary import summary

if TYPE_CHECKING:
    import pandas as pd

    from fitlab.fitting.checks.joint_test import JointTest
    from fitlab.fitting.result import Fit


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
        self._refits: list[Refit] = []
        self._footnotes: list[str] = []
        self._summary: Summary | None = None

    def keep(
        self,
        result: "Fit | ParameterSet",
        name: str | None = None,
        *,
        note: str | None = None,
        population: Mapping[str, Any] | None = None,
    ) -> ParameterSet:
        """Have a fit, under `name`, or a published set saved with the study."""
        kept = result if isinstance(result, ParameterSet) else result.to_set(name, note=note)
        if population is not None:
            own_note = kept.to_dict().get("provenance", {}).get("note", "")
            kept = with_population(kept, population, note or own_note)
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
        own: bool = False,
        label: str | None = None,
    ) -> "JointTest":
        """Keep a fit and the printed set, and show them side by side with the verdict.

        clustered: the same fit made with `cluster=`, whose errors are shown beside the plain ones.
        own: the source never made this fit, so it is shown as ours and passes no verdict.
        label: a word or two, under which the summary shows these coefficients.
        """
        self.keep(fit, name, note=note)
        self.keep(printed)
        self.tests[name] = test = fit.test(printed)
        self._refits.append(refit := Refit(name, fit, printed, test, clustered, own, label))
        self._blocks += refit_details(refit, note)
        return test

    def table(
        self, title: str, frame: "pd.DataFrame", note: str | None = None, *, digits: int = 5
    ) -> None:
        self.tables[title] = frame
        self._blocks += [Heading(title, 3), *frame_table(frame, digits)]
        self._blocks += [Paragraph(note, "note")] if note else []

    def claim(self, statement: str, holds: bool, evidence: str) -> None:
        """Record a conclusion of the source with whether the computation bears it out."""
        self.claims.append(Claim(statement, "holds" if holds else "does not hold", evidence))

    def footnote(self, text: str) -> None:
        """Record a slip or a caveat that changes no conclusion."""
        self._footnotes.append(text)

    def summarize(self, *, reproduced: str, improved: str) -> None:
        """Say what the source's own recipe reproduces, and what your fit improves.

        The summary adds the labelled refits, the evidence of each claim that does not hold, and
        in the report the first figure. `fitlab refit` then prints it in place of the whole study.
        """
        self._summary = Summary(reproduced, improved)

    def figure(self, caption: str, result: Any, kind: str | None = None, **options: Any) -> None:
        """Put `result.plot(kind, **options)`, or a Matplotlib figure, into the report."""
        if hasattr(result, "savefig") and (kind or options):
            raise DataError(f"The figure {caption!r} is already drawn. Drop its kind and options.")
        self._blocks.append(Picture(caption, result, kind, options))

    def chart(
        self,
        caption: str,
        values: "pd.DataFrame",
        axis: str,
        *,
        printed: str,
        refitted: str | None = None,
        intervals: "pd.DataFrame | None" = None,
    ) -> None:
        """Put a dot chart that compares methods into the report."""
        from fitlab.studies.chart import chart

        self.figure(
            caption, chart(values, axis, thesis=printed, ours=refitted, intervals=intervals)
        )

    def publish(self, out: str | os.PathLike[str] = "refit") -> None:
        """Print the study, save its sets in `out`/sets and write `out`/report.html."""
        show(self, Paragraph(write_studies([self], Path(out)), "note"))


def record_of(study: Study) -> Record:
    return Record(
        name=study.name,
        title=study.title,
        summary=study._summary,
        refits=study._refits,
        claims=study.claims,
        footnotes=study._footnotes,
        sets=list(study.sets),
        details=study._blocks,
    )


@shows("Study")
def _in_full(study: Study) -> Iterator[Block]:
    record = record_of(study)
    yield Heading(study.title, 1)
    if record.summary:
        yield from summary(record)
    yield from record.details
    if conclusions := list(verdicts(record)):
        yield Heading(f"Verdicts of {study.name}", 3)
        yield from conclusions


def write_studies(studies: Sequence[Study], out: Path) -> str:
    """Save every set in `out`/sets and write the report. Returns a line that says so."""
    saved = [one.save(out / "sets", name) for study in studies for name, one in study.sets.items()]
    blocks = report([record_of(study) for study in studies])
    path = files.write(out / "report.html", page("Printed against refitted", blocks))
    return f"{len(saved)} sets are in {out / 'sets'}, and the report is {path}."
