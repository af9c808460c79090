"""Finds measurements that entered a pool twice, and would count double."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.errors import listing

CODE = "repeated-rows"
_MEASURED = ("P", "rho", "V", "Hvap", "Cp")
# Two papers that both print 997.05 kg/m3 copy nothing. A copy shows in the digits that independent
# measurements would not share: those after the third of a density, or the first of anything else.
_KNOWN_DIGITS = {"rho": 3, "V": 3}
_MOST_DIGITS = 4  # that one row counts for, so that it takes three rows
_TELLING_DIGITS = 11  # in all the rows that two sources share
_COMMON = 5  # sources; a value that so many print is the handbook's, and counts half
_AGREEING = 0.8  # of the rows at the temperatures that both sources have
_MOST_PAIRS = 5
_BITS = 40  # of a number's 53 that are compared, so that a unit's rounding makes no difference


def checked_for_repeats(data: Dataset) -> Dataset:
    """The data with a warning if one source or file repeats another. It may be called again."""
    kept = tuple(finding for finding in data.warnings if finding.code != CODE)
    repeats = _repeats(data)
    if not repeats:
        return data if len(kept) == len(data.warnings) else replace(data, warnings=kept)
    pairs = [f"{later} repeats {len(rows)} of {first}" for (first, later), rows in repeats.items()]
    finding = data.finding(
        CODE,
        np.unique(np.concatenate(list(repeats.values()))),
        f"Rows stand twice, so they count double and the intervals are too narrow: "
        f"{listing(pairs, _MOST_PAIRS)}. Pool each file once, or leave out the copy with "
        "--exclude SOURCE (exclude= in Python).",
    )
    return replace(data, warnings=(*kept, finding))


def _repeats(data: Dataset) -> dict[tuple[str, str], np.ndarray]:
    """By the names of an origin and its copy, the positions of the copy's rows."""
    frame = data.frame
    if "source" not in frame and data.files is None:
        return {}
    sources, compounds = (_numbered(frame.get(name), len(frame)) for name in ("source", "compound"))
    files = _numbered(data.files, len(frame))
    origins = pd.factorize(sources + len(frame) * files)[0]
    numbers = [name for name in _MEASURED if name in frame and frame[name].dtype.kind in "fi"]
    if "T" not in frame or not numbers:  # a model of the user's own
        numbers = [n for n in frame.select_dtypes("number") if n != "source"]
    if not numbers or not origins.any():
        return {}
    states = _hashed(frame, ["T"] if "T" in frame else []) + compounds.astype(np.uint64)
    rows = pd.DataFrame({"origin": origins, "state": states})
    rows["value"] = states * np.uint64(31) + _hashed(frame, numbers)
    rows = rows[frame[numbers].notna().any(axis=1).to_numpy()]
    twice = rows["value"].duplicated(keep=False)
    if not twice.any():
        return {}
    rows["digits"] = _telling_digits(frame.loc[rows.index[twice], numbers])

    def is_one_file(first: int, later: int) -> bool:
        """Whether two files' rows are of one article, or the files are 'a.csv' and 'a.csv (2)'."""
        if data.files is None or files[first] == files[later]:
            return False
        same_source = "source" in frame and sources[first] == sources[later]
        return bool(same_source or data.files[later].startswith(f"{data.files[first]} ("))

    repeats: dict[tuple[str, str], np.ndarray] = {}
    for _, own in rows.groupby(compounds[rows.index]):
        for first, copied in _copies(own, is_one_file):
            names = _names(data, first, copied[0])
            repeats[names] = np.concatenate([repeats.get(names, copied[:0]), copied])
    return repeats


def _numbered(labels: Any, size: int) -> np.ndarray:
    if labels is None:
        return np.zeros(size, dtype=int)
    return pd.factorize(labels, use_na_sentinel=False)[0]


def _hashed(frame: pd.DataFrame, names: list[str]) -> np.ndarray:
    columns = {"": np.zeros(len(frame))}
    for name in names:
        columns[str(name)] = frame[name].to_numpy()
        if frame[name].dtype.kind in "fi":
            fraction, exponent = np.frexp(frame[name].to_numpy(float, na_value=np.nan))
            columns[str(name)] = np.ldexp(np.round(np.ldexp(fraction, _BITS)), exponent - _BITS)
    return pd.util.hash_pandas_object(pd.DataFrame(columns), index=False).to_numpy()


def _telling_digits(values: pd.DataFrame) -> pd.Series:
    """For each row, by the first quantity that it has."""
    counts = pd.Series(np.nan, values.index)
    for name in values:
        column = values[name].dropna()
        digits = {v: len(f"{abs(v):.9e}"[:11].rstrip("0")) - 1 for v in column.unique()}  # 9.9705
        counts = counts.fillna(column.map(digits) - _KNOWN_DIGITS.get(name, 1))
    return counts.clip(1, _MOST_DIGITS)


def _copies(
    rows: pd.DataFrame, is_one_file: Callable[[int, int], bool]
) -> list[tuple[int, np.ndarray]]:
    """For one compound: a row of each origin that was copied, and the rows that copy it."""
    from scipy.sparse import coo_array, triu

    distinct = rows.drop_duplicates(["origin", "value"])
    twice = distinct[distinct["value"].duplicated(keep=False)]
    if twice.empty:
        return []
    values = pd.factorize(twice["value"])[0]
    digits = twice["digits"].to_numpy() / np.where(np.bincount(values)[values] >= _COMMON, 2, 1)
    holds, tells = (coo_array((w, (twice["origin"], values))) for w in (digits > 0, digits))
    shared = triu(tells @ holds.T, k=1).tocoo()  # for each pair of origins, the digits in common
    by_origin = distinct.groupby("origin")
    firsts = distinct["origin"].drop_duplicates()
    starts = dict(zip(firsts, firsts.index, strict=True))
    copies: dict[int, tuple[int, np.ndarray]] = {}
    for first, later, telling in sorted(zip(shared.row, shared.col, shared.data, strict=True)):
        start = starts[first]
        if later in copies or not (telling >= _TELLING_DIGITS or is_one_file(start, starts[later])):
            continue
        one, other = by_origin.get_group(first), by_origin.get_group(later)
        comparable = min(a["state"].isin(b["state"]).sum() for a, b in ((one, other), (other, one)))
        if other["value"].isin(one["value"]).sum() >= _AGREEING * comparable:
            copied = (rows["origin"] == later) & rows["value"].isin(one["value"])
            copies[later] = start, rows.index[copied].to_numpy()
    return list(copies.values())


def _names(data: Dataset, first: int, later: int) -> tuple[str, str]:
    """Of the origins of two rows: their sources, or their files where the sources are the same."""
    sources = data.frame["source"].iloc[[first, later]] if "source" in data.frame else None
    if data.files is not None and (sources is None or sources.nunique() < 2):
        return str(data.files[first]), str(data.files[later])
    assert sources is not None
    return str(sources.iloc[0]), str(sources.iloc[1])
