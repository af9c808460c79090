"""A table of measurements in SI units, with where each row and constant came from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from fitlab.compounds.identity import Identity
from fitlab.datasets.citation import Citation
from fitlab.datasets.omissions import Omission
from fitlab.display import Displayed
from fitlab.errors import DataError, Finding, listing
from fitlab.files import guard_cell


@dataclass(frozen=True, eq=False, repr=False)
class Dataset(Displayed):
    """What `fitlab.read` makes of a file.

    frame: one row a measurement, in SI under the quantity names; an empty cell is NaN.
    source: the file's name, or the names of pooled files, without folders.
    lines: each row's line in its file; None for a table from memory, whose rows count from 1.
    files: each row's file, where several were pooled.
    columns, units: for each quantity, its heading and its unit in the file. A user's own
    column is left in that unit, whose text is only a label.
    constants: for each constant of the compound, {"value": in SI, "source": text}.
    cas: CAS numbers by compound name, where the file gives them.
    notes: how the file was understood. warnings: rows left out; fits repeat these.
    phase: of the rows: "liquid", "crystal", or a polymorph such as "crystal 2".
    identities: by compound name, what else a ThermoML file says of it: other names, formula, InChI.
    left_out: by warning, what is known of the rows that it is about, such as their compound.
    citations: by the value of the column `source`, the article that a ThermoML file describes.
    omitted: every data row of the input that is not in the frame, under its reason.
    file_columns: for each column of a table, its number from 1, its heading and its name here.
    """

    frame: pd.DataFrame
    source: str = "a table in memory"
    lines: np.ndarray | None = None
    files: np.ndarray | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    constants: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    compound: str | None = None
    cas: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    warnings: tuple[Finding, ...] = ()
    phase: str = "liquid"
    identities: Mapping[str, Identity] = field(default_factory=dict)
    left_out: Mapping[Finding, pd.DataFrame] = field(default_factory=dict)
    citations: Mapping[str, Citation] = field(default_factory=dict)
    omitted: tuple[Omission, ...] = ()
    file_columns: tuple[tuple[int, str, str], ...] = ()

    def __len__(self) -> int:
        return len(self.frame)

    def __repr__(self) -> str:
        return f"<Dataset {self.source}: {len(self)} rows of {listing(self.frame.columns)}>"

    @property
    def line_numbers(self) -> np.ndarray:
        return np.arange(1, len(self) + 1) if self.lines is None else self.lines

    def take(self, rows: Any) -> "Dataset":
        """The rows that a mask or an array of positions picks. They keep their line numbers."""
        rows = np.asarray(rows)
        return replace(
            self,
            frame=self.frame.iloc[rows].reset_index(drop=True),
            lines=self.line_numbers[rows],
            files=None if self.files is None else self.files[rows],
        )

    def finding(self, code: str, rows: Iterable[int], message: str) -> Finding:
        """A finding on the rows at these positions, which `{rows}` in the message names."""
        rows = np.asarray(rows, dtype=int)
        text = message.replace("{rows}", places(self, rows), 1)
        text = text[:1].upper() + text[1:] if message[0] == "{" else text
        return Finding(code, text, tuple(self.line_numbers[rows].tolist()))

    def to_csv(self) -> str:
        """The rows in SI under the quantity names, with every digit."""
        return as_csv(self.frame)


class NothingToFit(DataError):
    """A sound file that holds none of what is wanted. Among other files, it only warns."""

    def __init__(self, file: str, lack: str, advice: str = "") -> None:
        super().__init__(file, lack, advice)
        self.file, self.lack, self.advice = file, lack, advice

    def __str__(self) -> str:
        return f"{self.file} has {self.lack}. {self.advice}".rstrip()


def places(data: Dataset, rows: np.ndarray) -> str:
    """'lines 3 and 7', for the rows at these positions."""
    where = data.line_numbers[rows].tolist()
    noun = "line" if data.columns else "row"
    files = [] if data.files is None else data.files[rows].tolist()
    if len({*files}) > 1:
        return naming(noun, [f"{n} of {file}" for n, file in zip(where, files, strict=True)])
    return naming(noun, where) + (f" of {files[0]}" if files else "")


def naming(noun: str, numbers: Any) -> str:
    return f"{noun}{'' if len(numbers) == 1 else 's'} {listing(numbers)}"


def noted(data: Dataset, *notes: str) -> Dataset:
    return replace(data, notes=(*data.notes, *notes))


def warned(data: Dataset, *findings: Finding) -> Dataset:
    return replace(data, warnings=(*data.warnings, *findings))


def omitting(data: Dataset, rows: np.ndarray, reason: str) -> Dataset:
    """The data less the rows of a mask, which are counted under the reason."""
    if not rows.any():
        return data
    return replace(data.take(~rows), omitted=(*data.omitted, Omission(reason, data.frame[rows])))


def of_other_properties(data: Dataset, quantities: Iterable[str | None]) -> np.ndarray:
    """The rows from articles that hold none of these quantities. They are no gaps in the data."""
    if not data.citations or "source" not in data.frame:
        return np.zeros(len(data), dtype=bool)
    empty = data.frame[[name for name in quantities if name in data.frame]].isna().all(axis=1)
    return (empty & data.frame["source"].isin(list(data.citations))).to_numpy()


def without(data: Dataset, rows: np.ndarray, cause: str, reason: str) -> Dataset:
    """As `omitting`, with a warning that names the rows and gives the cause."""
    if not rows.any():
        return data
    finding = data.finding("rows-left-out", np.flatnonzero(rows), f"Left out {{rows}}: {cause}.")
    left_out = {**data.left_out, finding: data.frame[rows]}
    return replace(warned(omitting(data, rows, reason), finding), left_out=left_out)


def owners_of_warnings(data: Dataset, by: str) -> dict[Finding, set[Any]]:
    """The values of a column that each warning is about. One that is not here may be about any."""
    return {
        finding: set(rows[by])
        for finding, rows in data.left_out.items()
        if by in rows and rows[by].notna().all()
    }


def without_quantity(data: Dataset, name: str, note: str) -> Dataset:
    """The data less a quantity and its uncertainty, whether per mole or per mass."""
    keys = (name, f"u_{name}")
    return replace(
        data,
        frame=data.frame.drop(columns=[*keys, *(f"{key}/M" for key in keys)], errors="ignore"),
        columns={key: text for key, text in data.columns.items() if key not in keys},
        units={key: unit for key, unit in data.units.items() if key not in keys},
        notes=(*data.notes, note),
    )


def as_csv(frame: pd.DataFrame, header: bool = True) -> str:
    """With every digit, and no cell that a spreadsheet would run as a formula."""
    frame = frame.rename(columns=lambda name: guard_cell(str(name)))
    for name in frame.select_dtypes(exclude=["number", "bool"]):
        cells = frame[name].dropna().unique()
        frame[name] = frame[name].map({cell: guard_cell(str(cell)) for cell in cells})
    return frame.to_csv(index=False, header=header, lineterminator="\n")
