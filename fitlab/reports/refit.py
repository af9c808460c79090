"""Runs the refit scripts in fits/, and writes what they produce."""

import os
import runpy
from collections.abc import Iterator, Sequence
from pathlib import Path

from fitlab import files
from fitlab.errors import DataError, listing, suggestion
from fitlab.reports.blocks import Block, Heading, Paragraph
from fitlab.reports.html import page
from fitlab.reports.study import Study, details, verdicts
from fitlab.resources import bundled

_FIRST = ("kistiakowsky", "hankinson-thomson", "generalized-antoine", "kemme")
_VERDICTS = (
    "Reproduced: every printed coefficient lies within 0.1 standard error of the refit's. "
    "Consistent: the printed point lies inside the refit's joint confidence region. Not "
    "reproduced: it lies outside. AAD is the average absolute deviation, and p is the joint test's."
)


def scripts() -> dict[str, Path]:
    """The bundled studies by name, the four theses first."""
    found = {p.stem.replace("_", "-"): p for p in sorted(bundled("fits").glob("[a-z]*.py"))}
    return {name: found[name] for name in (*_FIRST, *found)}


def run_studies(names: Sequence[str | os.PathLike[str]] = ()) -> Iterator[Study]:
    """Each study in turn, by a bundled name or a script's path; all bundled ones unless named."""
    known, paths = scripts(), []
    for name in map(str, names or known):
        path = Path(name) if name.endswith(".py") else known.get(name.replace("_", "-"))
        if not (path and path.is_file()):
            raise DataError(
                f"There is no study {name!r}.{suggestion(name, known)} Choose from "
                f"{listing(known)}, or give the path of a script of your own."
            )
        paths.append(path)
    for path in dict.fromkeys(paths):
        run = runpy.run_path(str(path)).get("run")
        study = run() if callable(run) else None
        if not isinstance(study, Study):
            raise DataError(f"{path} is no study. It must define run(), returning a fitlab.Study.")
        yield study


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
