"""Which sets are published, and where they may be written."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from fitlab.errors import DataError
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.loading import Reference, load, version_numbers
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
                f"{source!r:.60} is no set. Give a fit, a set, or a set's path or name."
            )
        else:
            newest = [versions[-1] for versions in in_store(source)]
            chosen += map(load, newest) if newest else [load(source)]
    if not chosen:
        raise DataError("No set was given. Give at least one.")
    return chosen


def in_store(place: Reference) -> list[list[Path]]:
    """The versions of each set in a store, oldest first; nothing if `place` is no store."""
    if isinstance(place, ParameterSet) or not os.path.isdir(place):  # noqa: PTH112 (long names)
        return []
    if version_numbers(folder := Path(place)):
        return []
    found = [
        [entry / f"v{number}.yaml" for number in numbers]
        for entry in sorted(folder.glob("*"))
        if (numbers := version_numbers(entry))
    ]
    return found or in_store(folder / "sets")


def refuse_overwriting(out: str | os.PathLike[str], sets: Iterable[ParameterSet]) -> None:
    """Neither a saved version nor the measurements may be lost to a slip of --out."""
    path = Path(out)
    if re.fullmatch(r"v\d+\.(yaml|csv)", path.name) and version_numbers(path.parent):
        raise DataError(f"{path} belongs to a saved set. Choose another name.")
    for one in sets:
        source = mapping_of(one).get("data", {}).get("source", "")
        if path.name in (source, *re.split(", | and ", source)) and path.exists():
            raise DataError(f"{path} has the name of the data of {one.name}. Choose another.")
