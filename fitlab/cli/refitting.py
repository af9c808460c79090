"""The command that refits the theses."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fitlab.cli import common
from fitlab.cli.common import Texts, note, print_json, show


def refit(
    studies: Annotated[
        Texts, Argument(metavar="[STUDY]...", help="Bundled studies or your scripts; all if none.")
    ] = None,
    out: Annotated[Path, Option(metavar="DIR", help="Where sets/ and the report go.")] = Path(
        "refit"
    ),
    json: common.Json = False,
) -> None:
    """Refit the theses: printed against refitted, with verdicts."""
    from fitlab.studies.refit import run_studies
    from fitlab.studies.study import tally, write_studies

    done = []
    for study in run_studies(studies or ()):
        done.append(study)
        if not json:
            show(study)
            print()
    if len(done) > 1 and not json:
        show(*tally(done))
    note(write_studies(done, out))
    if json:
        print_json(
            [
                {
                    "study": study.name,
                    "verdicts": {name: test.verdict for name, test in study.tests.items()},
                    "claims": [asdict(claim) for claim in study.claims],
                    "sets": list(study.sets),
                }
                for study in done
            ]
        )
