"""Finds measurements that entered a pool twice, and would count double."""

from dataclasses import replace

import numpy as np
import pandas as pd

from fitlab.datasets.dataset import Dataset
from fitlab.errors import listing

CODE = "repeated-rows"
_MEASURED = ("P", "rho", "V", "Hvap", "Cp")
_FEWEST = 4  # shared rows; up to three, papers on a common liquid agree by chance
_AGREEING = 0.8  # of the rows at the temperatures that both sources have
_MOST_PAIRS = 5
_BITS = 40  # of a number's 53 that are compared, so that a unit's rounding makes no difference


def checked_for_repeats(data: Dataset) -> Dataset:
    """The data with a warning if one source or file repeats another. It may be called again."""
    kept = tuple(finding for finding in data.warnings if finding.code != CODE)
    repeats = _repeats(data)
    if not repeats:
        return data if len(kept) == len(data.warnings) else replace(data, warnings=kept)
    pairs = [f"{len(rows)} of {later} repeat {first}" for (first, later), rows in repeats.items()]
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
    sources = pd.factorize(frame["source"], use_na_sentinel=False)[0] if "source" in frame else 0
    files = 0 if data.files is None else pd.factorize(data.files)[0]
    origins = pd.factorize(np.asarray(sources + len(frame) * files))[0]
    numbers = [name for name in _MEASURED if name in frame and frame[name].dtype.kind in "fi"]
    if "T" not in frame or not numbers:  # a model of the user's own
        numbers = [n for n in frame.select_dtypes("number") if n != "source"]
    if not numbers or not origins.any():
        return {}
    labels = [name for name in ("compound",) if name in frame]
    states = _hashed(frame, [*labels, *({"T"} & {*frame})])
    rows = pd.DataFrame({"origin": origins, "state": states})
    rows["value"] = states * np.uint64(31) + _hashed(frame, numbers)
    rows = rows[frame[numbers].notna().any(axis=1).to_numpy()]
    if not rows["value"].duplicated().any():
        return {}
    compounds = pd.factorize(frame["compound"], use_na_sentinel=False)[0] if labels else origins * 0
    repeats: dict[tuple[str, str], np.ndarray] = {}
    for _, own in rows.groupby(compounds[rows.index]):
        for first, copied in _copies(own, data):
            names = _names(data, first, copied[0])
            repeats[names] = np.concatenate([repeats.get(names, copied[:0]), copied])
    return repeats


def _hashed(frame: pd.DataFrame, names: list[str]) -> np.ndarray:
    columns = {"": np.zeros(len(frame))}
    for name in names:
        columns[str(name)] = frame[name].to_numpy()
        if frame[name].dtype.kind in "fi":
            fraction, exponent = np.frexp(frame[name].to_numpy(float, na_value=np.nan))
            columns[str(name)] = np.ldexp(np.round(np.ldexp(fraction, _BITS)), exponent - _BITS)
    return pd.util.hash_pandas_object(pd.DataFrame(columns), index=False).to_numpy()


def _copies(rows: pd.DataFrame, data: Dataset) -> list[tuple[int, np.ndarray]]:
    """For one compound: a row of each origin that was copied, and the rows that copy it."""
    from scipy.sparse import coo_array, triu

    distinct = rows.drop_duplicates(["origin", "value"])
    twice = distinct[distinct["value"].duplicated(keep=False)]
    if twice.empty:
        return []
    holds = coo_array((np.ones(len(twice)), (twice["origin"], pd.factorize(twice["value"])[0])))
    shared = triu(holds @ holds.T, k=1).tocoo()
    by_origin = dict(iter(distinct.groupby("origin")))
    sizes = distinct["origin"].value_counts().to_dict()
    starts = {origin: int(own.index[0]) for origin, own in by_origin.items()}
    copies: dict[int, tuple[int, np.ndarray]] = {}
    for first, later, count in sorted(zip(shared.row, shared.col, shared.data, strict=True)):
        whole = count == sizes[first] == sizes[later]
        same_file = whole and _is_one_file(data, starts[first], starts[later])
        if later in copies or (count < _FEWEST and not same_file):
            continue
        one, other = by_origin[first], by_origin[later]
        comparable = min(a["state"].isin(b["state"]).sum() for a, b in ((one, other), (other, one)))
        if count >= _AGREEING * comparable:
            copied = (rows["origin"] == later) & rows["value"].isin(one["value"])
            copies[later] = starts[first], rows.index[copied].to_numpy()
    return list(copies.values())


def _is_one_file(data: Dataset, first: int, later: int) -> bool:
    """Whether two rows are from one article, or from files of one name: 'a.csv', 'a.csv (2)'."""
    if data.files is None:
        return False
    sources = data.frame.get("source")
    same_source = sources is not None and sources.iloc[first] == sources.iloc[later]
    return bool(same_source or data.files[later].startswith(f"{data.files[first]} ("))


def _names(data: Dataset, first: int, later: int) -> tuple[str, str]:
    """Of the origins of two rows: their sources, or their files where the sources are the same."""
    sources = data.frame["source"].iloc[[first, later]] if "source" in data.frame else None
    if data.files is not None and (sources is None or sources.nunique() < 2):
        return str(data.files[first]), str(data.files[later])
    assert sources is not None
    return str(sources.iloc[0]), str(sources.iloc[1])
