"""Runs the refit scripts in fits/."""

import os
import runpy
from collections.abc import Iterator, Sequence
from pathlib import Path

from fitlab.errors import DataError, listing, suggestion
from fitlab.resources import bundled
from fitlab.studies.study import Study

_FIRST = ("kistiakowsky", "hankinson-thomson", "generalized-antoine", "kemme")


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
