"""Joins the data of several files or compounds, and picks one compound out of them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.compounds.lookup import cas_of
from fitlab.datasets.dataset import Dataset, noted
from fitlab.datasets.units import conversion
from fitlab.errors import DataError, listing, suggestion
from fitlab.quantities import role_of


def compounds_in(data: Dataset) -> list[str]:
    named = data.frame["compound"].dropna().unique().tolist() if "compound" in data.frame else []
    return named or [data.compound] * (data.compound is not None)


def selected(parts: list[Dataset], wanted: str) -> list[Dataset]:
    """The rows of one compound. Data that name no compound are taken to be of that one."""
    names = list(dict.fromkeys(name for part in parts for name in compounds_in(part)))
    numbers = {name: cas for part in parts for name, cas in part.cas.items()}
    matches = {name for name in names if wanted.casefold() in (name.casefold(), numbers.get(name))}
    if names and (not matches or len(parts) > 1):
        number = next((numbers[name] for name in matches if name in numbers), None) or cas_of(
            wanted
        )
        known = {name: numbers.get(name) or cas_of(name) for name in names} if number else {}
        matches |= {name for name, cas in known.items() if cas == number}
        if not matches and len(names) == 1 and not known.get(names[0]):
            # The file's own label means nothing to the look-up, so the caller's word stands.
            return [_named(part, wanted) for part in parts]
    sources = listing(dict.fromkeys(part.source for part in parts))
    if names and not matches:
        raise DataError(
            f"{sources} has no data to fit on {wanted!r}, only on {listing(map(repr, names), 40)}. "
            f"Give --compound one of these.{suggestion(wanted, names)}"
        )
    name = next((name for name in names if name in matches), wanted)
    kept = []
    for part in parts:
        own = compounds_in(part)
        if len(own) > 1:
            part = part.take(part.frame["compound"].isin(matches).to_numpy())
        if not own or matches & set(own):
            kept.append(_named(part, name))
    if others := [repr(other) for other in names if other not in matches]:
        kept[0] = noted(kept[0], f"Passed over {listing(others)}.")
    return kept


def _named(data: Dataset, name: str) -> Dataset:
    frame = data.frame.assign(compound=name) if "compound" in data.frame else data.frame
    numbers = [data.cas[own] for own in compounds_in(data) if own in data.cas]
    return replace(data, frame=frame, compound=name, cas={name: numbers[0]} if numbers else {})


def pooled(parts: list[Dataset]) -> Dataset:
    """One Dataset in which each row keeps its source, its file and its line."""
    if len(parts) == 1:
        return parts[0]
    parts = [_in_first_units(part, parts) for part in parts]
    files = list(dict.fromkeys(part.source for part in parts))
    spelling = _one_name_each(parts)
    names = list(dict.fromkeys(spelling.values()))
    several_files, several_compounds = len(files) > 1, len(names) > 1
    frames, notes, constants = [], [], dict[str, Mapping[str, Any]]()
    for part in parts:
        frame = part.frame.copy()
        frame["source"] = frame["source"].fillna(part.source) if "source" in frame else part.source
        if "compound" in frame:
            frame["compound"] = frame["compound"].map(spelling)
        elif several_compounds:
            frame["compound"] = spelling.get(part.compound or "", part.source)
        notes += [f"{part.source}: " * several_files + note for note in part.notes]
        for name, constant in part.constants.items():
            if several_compounds:
                frame[name] = frame.get(name, constant["value"])
                notes.append(
                    f"{name} of {part.compound} is from {constant['source']}." * (name != "M")
                )
            elif not np.isclose(
                constants.setdefault(name, constant)["value"], constant["value"], atol=0
            ):
                notes.append(
                    f"The files differ on {name}; that of {constants[name]['source']} is used."
                )
        frames.append(frame)
    frame = pd.concat(frames, ignore_index=True)
    if len(names) == 1 and "compound" in frame:
        frame["compound"] = names[0]
    sizes = [len(part) for part in parts]
    origins = np.repeat(np.array([part.source for part in parts], dtype=object), sizes)
    return Dataset(
        frame,
        ", ".join(files),
        np.concatenate([part.line_numbers for part in parts]),
        origins if several_files else None,
        columns={name: text for part in parts[::-1] for name, text in part.columns.items()},
        units={name: unit for part in parts[::-1] for name, unit in part.units.items()},
        constants=constants,
        compound=names[0] if len(names) == 1 else None,
        cas={spelling[n]: cas for part in parts for n, cas in part.cas.items() if n in spelling},
        notes=tuple(dict.fromkeys(filter(None, notes))),
        warnings=tuple(
            replace(finding, message=f"{part.source}: " * several_files + finding.message)
            for part in parts
            for finding in part.warnings
        ),
    )


def _in_first_units(part: Dataset, parts: list[Dataset]) -> Dataset:
    """A user's own columns are not in SI, so they take the unit of the first file that has them."""
    for name in [name for name in part.columns if role_of(name) is None]:
        first = next(other for other in parts if name in other.columns)
        own, wanted = part.units.get(name, ""), first.units.get(name, "")
        if own == wanted:
            continue
        if (change := conversion(own, wanted)) is None:
            raise DataError(
                f"{part.source}: {part.columns[name]!r} cannot be converted to the unit of "
                f"{first.columns[name]!r} in {first.source}. State the unit of {name} in both "
                "headings, and convert one column if they differ."
            )
        converted = {name: part.frame[name] * change[0] + change[1]}
        if f"u_{name}" in part.frame:
            converted[f"u_{name}"] = part.frame[f"u_{name}"] * change[0]
        note = f"{name} was converted from {own} to {wanted}, as in {first.source}."
        part = replace(part, frame=part.frame.assign(**converted), notes=(*part.notes, note))
    return part


def _one_name_each(parts: list[Dataset]) -> dict[str, str]:
    """Files may call one compound by different names; the first is kept."""
    first: dict[str, str] = {}
    spelling = {}
    for part in parts:
        for name in compounds_in(part):
            by_case = first.setdefault(name.casefold(), name)
            spelling[name] = first.setdefault(part.cas.get(name, name.casefold()), by_case)
    return spelling
