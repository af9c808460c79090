"""The rows that the user leaves out with `within` and `exclude`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import PurePath

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.errors import DataError, listing, suggestion
from fitlab.fitting.posing.laboratories import rows_named
from fitlab.fitting.posing.options import OTHERS, Options
from fitlab.models.equation import Array
from fitlab.quantities import role_of, unit_of

_SLACK = 1e-9  # an end typed in °C must hold the row that was read in °C
# "12", "line 12", "ours.csv:12" or "line 12 of ours.csv"
_LINE = re.compile(r"(?:(?P<before>.+):|line )?(?P<line>\d{1,18})(?: of (?P<after>.+))?")


def reasons_to_leave_out(data: Dataset, options: Options) -> Array:
    """For each row, the option that leaves it out, or ''."""
    reasons = np.full(len(data), "", dtype=object)
    for name, (low, high) in options.within.items():
        values = _numbers(data, name)
        if low is not None:
            reasons[values < low - _SLACK * abs(low)] = "within"
        if high is not None:
            reasons[values > high + _SLACK * abs(high)] = "within"
    for item in options.exclude:
        reasons[_excluded(data, item, options)] = "exclude"
    return reasons


def for_part(part: Dataset, options: Options) -> Options:
    """The options for one group of a batch, which holds only some of the names in them."""
    named = (n for n in options.spreads if n == OTHERS or rows_named(part, options, n).any())
    if isinstance(options.lab_spread, Mapping):
        options = replace(options, lab_spread={n: options.spreads[n] for n in named} or None)
    own = (item for item in options.exclude if any(map(np.any, _meanings(part, item, options))))
    return replace(options, exclude=tuple(own))


def said(data: Dataset, options: Options, reasons: Array) -> Iterator[str]:
    """Notes on what was left out."""
    if (outside := reasons == "within").any():
        spans = listing(in_words(name, *span) for name, span in options.within.items())
        yield f"Only {spans} was fitted, which leaves out {outside.sum()} of {len(data)} rows."
    if (named := reasons == "exclude").any():
        items = (f"line {item}" if str(item).isdigit() else item for item in options.exclude)
        yield f"Left out as asked: {listing(items)} ({named.sum()} of {len(data)} rows)."


def in_words(name: str, low: float | None, high: float | None) -> str:
    """'T from 300 to 400 K'."""
    ends = [
        f"{word} {end:.6g}" for word, end in (("from", low), ("up to", high)) if end is not None
    ]
    return f"{name} {' '.join(ends)} {unit_of(name)}".strip()


def _numbers(data: Dataset, name: str) -> Array:
    numeric = [str(n) for n in data.frame.select_dtypes("number") if role_of(str(n)) != "text"]
    if name not in data.frame or role_of(name) == "text":
        raise DataError(
            f"within names {name}, but the numbers in {data.source} are {listing(numeric)}."
            f"{suggestion(name, numeric) or ' Choose from those.'}"
        )
    return pd.to_numeric(data.frame[name], errors="coerce").to_numpy(dtype=float)


def _excluded(data: Dataset, item: int | str, options: Options) -> Array:
    by_line, by_source = _meanings(data, item, options)
    if by_line.any() and by_source.any():
        raise DataError(
            f"{item} is both a line and a source of {data.source}. Exclude 'line {item}' or "
            f"'source {item}'."
        )
    if data.files is not None and len(files := pd.unique(data.files[by_line])) > 1:
        line = data.line_numbers[by_line][0]
        raise DataError(
            f"{len(files)} of the files have a line {line}. Say whose to exclude, as in "
            f"'{files[0]}:{line}'."
        )
    if not (by_line.any() or by_source.any()):
        sources = list(dict.fromkeys(n for names in _labels(data, options) for n in names.unique()))
        hint = suggestion(str(item), sources) or f" Its sources are {listing(sources)}."
        raise DataError(
            f"exclude names {item!r}, which is no line with data and no source of {data.source}."
            + (hint if sources else " See `fitlab data` for its lines.")
        )
    return by_line | by_source


def _meanings(data: Dataset, item: int | str, options: Options) -> tuple[Array, Array]:
    """The rows that an item names as a line, and as a source or a file."""
    text = str(item).strip()
    by_line, by_source = np.zeros((2, len(data)), dtype=bool)
    if match := _LINE.fullmatch(text):
        by_line = data.line_numbers == int(match["line"])
        if file := match["before"] or match["after"]:
            by_line &= (data.source if data.files is None else data.files) == _as_read(file, data)
    for names in _labels(data, options):
        by_source |= names.isin([text, text.removeprefix("source ")]).to_numpy()
    return by_line, by_source


def _as_read(file: str, data: Dataset) -> str:
    """Files are known by their names alone; of two with one name, the second is 'name (2)'."""
    name = PurePath(file).name
    return file if data.files is not None and f"{name} (2)" in data.files else name


def _labels(data: Dataset, options: Options) -> Iterator[pd.Series]:
    for column in dict.fromkeys(["source", *options.lab_columns, options.cluster]):
        if column in data.frame:
            yield data.frame[column].astype(object).fillna("").astype(str)
    if data.files is not None:
        yield pd.Series(data.files)
