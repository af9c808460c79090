"""The rows behind a fit or a set, and the units in which their owner wrote them."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from fitlab.datasets.dataset import Dataset
from fitlab.datasets.units import from_si, unit_for
from fitlab.errors import DataError
from fitlab.fitting.result import Fit, problem_of
from fitlab.fitting.verification import saved_rows
from fitlab.models.equation import Array
from fitlab.quantities import QUANTITIES, role_of, unit_of
from fitlab.sets.evaluation.arguments import arguments_for
from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.parameter_set import ParameterSet, mapping_of

_READABLE = {"V": "cm3/mol", "Vc": "cm3/mol"}


@dataclass(frozen=True)
class Points:
    """inputs: those that the result does not hold. uncertainty: of `measured`, where stated."""

    result: Curve
    data: Dataset
    inputs: dict[str, Array]
    measured: Array
    calculated: Array
    uncertainty: Array | None

    @property
    def varying(self) -> list[str]:
        return [name for name, values in self.inputs.items() if (values != values[0]).any()]

    @property
    def along_one_input(self) -> bool:
        """Whether the points lie along one curve, as those of one compound do."""
        general = self.result.model.many_compounds and len(self.groups("compound")) > 1
        return len(self.varying) == 1 and role_of(self.varying[0]) != "text" and not general

    @property
    def in_percent(self) -> bool:
        """Per cent means nothing for a quantity that passes through zero."""
        return bool((self.measured > 0).all() or (self.measured < 0).all())

    def groups(self, column: str) -> dict[str, Array]:
        """The positions of the rows with each label, in the order of first appearance."""
        if column not in self.data.frame:
            return {}
        labels = self.data.frame[column].fillna(f"(no {column})").astype(str)
        return {
            str(name): rows for name, rows in labels.groupby(labels, sort=False).indices.items()
        }


def points_of(result: Curve) -> Points | None:
    """None for a set that carries no rows."""
    columns: Mapping[str, Any]
    if isinstance(result, Fit):
        data, columns = problem_of(result).data, problem_of(result).columns
    elif isinstance(result, ParameterSet) and "data" in mapping_of(result):
        data = saved_rows(result)
        columns = {str(name): column.to_numpy() for name, column in data.frame.items()}
    else:
        return None
    quantity = result.model.predicts
    inputs = {name: np.broadcast_to(columns[name], len(data)) for name in result.inputs}
    calculated = result.model.evaluate(arguments_for(result, inputs, warn=False))
    measured, stated = columns[quantity], columns.get(f"u_{quantity}")
    uncertainty = None if stated is None else np.broadcast_to(stated, len(data))
    return Points(
        result, data, inputs, measured, np.broadcast_to(calculated, len(data)), uncertainty
    )


class Units:
    """For each quantity the unit asked for, else that of the data's file, else SI."""

    def __init__(self, points: Points | None, asked: Mapping[str, str] | None = None) -> None:
        self._units = {name: unit_for(unit, name).text for name, unit in (asked or {}).items()}
        self._labels = dict(points.data.units) if points else {}
        for name, unit in [*(points.data.units.items() if points else ()), *_READABLE.items()]:
            # A file may have given a quantity on another basis, such as J/g.
            with suppress(DataError):
                self._units.setdefault(name, unit_for(unit, name).text)

    def of(self, name: str) -> str:
        """'cm³/mol'."""
        return re.sub(r"(?<=m|t)3", "³", self._units.get(name, unit_of(name) or self._own(name)))

    def _own(self, name: str) -> str:
        return "" if role_of(name) else self._labels.get(name, "")

    def convert(self, name: str, values: Any) -> Array:
        """From SI. The name `u_P` converts a difference in P."""
        return from_si(values, self._units.get(name.removeprefix("u_"), ""), name)

    def symbol(self, name: str) -> str:
        """'V / (cm³/mol)': the pure number that an axis shows."""
        unit = self.of(name)
        return (
            f"{name} / ({unit})"
            if re.search("[/ ]", unit)
            else f"{name} / {unit}"
            if unit
            else name
        )

    def title(self, name: str) -> str:
        """'Temperature, T / °C'."""
        known = QUANTITIES.get(name)
        return f"{known.label.capitalize()}, {self.symbol(name)}" if known else self.symbol(name)
