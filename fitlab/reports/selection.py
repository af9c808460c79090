"""Which sets are published, and where they may be written."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from fitlab.errors import DataError
from fitlab.files.overwriting import folded, namesakes
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.loading import Reference, in_store, load
from fitlab.sets.parameter_set import ParameterSet, mapping_of

Source = Reference | Curve


def as_sets(sources: Any) -> list[ParameterSet]:
    """Sets from a set, a fit, a reference or a store's folder, or a list or dict of those."""
    if isinstance(sources, Mapping):
        sources = sources.values()
    elif isinstance(sources, str | os.PathLike) or not isinstance(sources, Iterable):
        sources = [sources]
    chosen = []
    for source in sources:
        if hasattr(source, "to_set"):
            chosen.append(source.to_set())
        elif not isinstance(source, str | os.PathLike):
            raise DataError(
                f"{source!r:.60} is not a parameter set. Give a fit, a set, or a set's "
                "path or name."
            )
        else:
            newest = [versions[-1] for versions in in_store(source)]
            chosen += map(load, newest) if newest else [load(source)]
    if not chosen:
        raise DataError("No set was given. Give at least one.")
    return chosen


def refuse_own_sources(out: str | os.PathLike[str], sets: Iterable[ParameterSet]) -> None:
    """What a set was made from may not be lost to a slip of --out, whatever its file looks like."""
    for existing in namesakes(Path(out)):
        for one in sets:
            # A source is one name, or a list such as "a.csv, b and c.csv and d.csv".
            source = mapping_of(one).get("data", {}).get("source", "")
            if _between_commas(existing.name) in _between_commas(source):
                raise DataError(f"{out} has the name of the data of {one.name}. Choose another.")
            model_file = Path(one.model.function.__code__.co_filename)
            if existing.resolve() == model_file.resolve():
                raise DataError(f"{out} holds the model of {one.name}. Choose another name.")


def _between_commas(names: str) -> str:
    return f", {folded(names).replace(' and ', ', ')}, "
