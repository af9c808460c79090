"""The commands that find published data."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import fitlab
from fitlab.cli import common


def sources(
    paths: Annotated[
        list[Path],
        Argument(
            metavar="PATH...",
            help="ThermoML files, folders, zip or tgz files; thermoml is NIST's archive.",
        ),
    ],
    compound: Annotated[
        str | None,
        Option(metavar="NAME", help="A name or CAS number. Without it, the compounds are listed."),
    ] = None,
    json: common.Json = False,
) -> None:
    """List the published series on a compound, or the compounds."""
    from fitlab.datasets.archives.sources import by_compound
    from fitlab.reports.sources_found import compounds_view, series_view

    series = fitlab.sources(paths, compound=compound)
    if json:
        tables = {"sources": series} | ({} if compound else {"compounds": by_compound(series)})
        return common.print_json({key: table.to_dict("records") for key, table in tables.items()})
    return common.show(*(series_view(series) if compound else compounds_view(by_compound(series))))


def archive() -> None:
    """Download NIST's ThermoML Archive.

    This is needed once. The word thermoml then stands for the archive in place of a file.
    """
    from fitlab.datasets.archives.nist import WORD, download

    print(download())
    common.note(f"The archive is ready. Try `fitlab sources {WORD} --compound toluene`.")
