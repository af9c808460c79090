"""The page that `fitlab refit` writes: the summaries with a figure each, then every study."""

from collections.abc import Iterator, Sequence

from fitlab.reports.blocks import Block, Heading, Paragraph, Picture
from fitlab.studies.details import VERDICTS, verdicts
from fitlab.studies.record import Record
from fitlab.studies.summary import legend, summary


def report(studies: Sequence[Record]) -> Iterator[Block]:
    yield Heading("Summary")
    yield from legend(studies)
    for study in studies:
        yield from _opening(study)
    yield Paragraph(VERDICTS, "note")
    for study in studies:
        yield Heading(study.title)
        if study.summary:
            yield from verdicts(study)
        opening_figure = _opening_figure(study)
        yield from (block for block in study.details if block is not opening_figure)


def _opening(study: Record) -> Iterator[Block]:
    """A study's summary; its verdicts, if it has none."""
    if blocks := list(summary(study) if study.summary else verdicts(study)):
        yield from (Heading(study.title, 3), *blocks)
    if figure := _opening_figure(study):
        yield figure


def _opening_figure(study: Record) -> Picture | None:
    figures = (block for block in study.details if isinstance(block, Picture))
    return next(figures, None) if study.summary else None
