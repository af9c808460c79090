"""How compounds scatter about a general method, and the prediction band that follows."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from fitlab.errors import DataError, listing
from fitlab.models.derivatives import differentiate
from fitlab.models.equation import Array, Model, Value
from fitlab.sets.evaluation.student import multiplier


@dataclass(frozen=True)
class Population:
    """From compound to compound, what `order` names varies as a multivariate Student's t.

    order: coefficients, and any inputs whose tabulated values err, such as Tb.
    scale: the scale matrix of each class. by: the text input whose first word is the class;
    without one there is a single matrix.
    """

    order: tuple[str, ...]
    dof: float
    scale: Mapping[str, Array]
    by: str | None = None

    def half_width(self, model: Model, arguments: Mapping[str, Value], level: float) -> Array:
        """Of the interval that holds one compound's value, to first order."""
        with np.errstate(all="ignore"):
            value, partials = differentiate(model, arguments, self.order)
            gradient = np.stack(np.broadcast_arrays(value, *partials)[1:], axis=-1)
            square = np.einsum("...i,...ij,...j", gradient, self._matrices(arguments), gradient)
        half = multiplier(level, self.dof) * np.sqrt(np.maximum(square, 0))
        return np.where(np.isnan(half), np.inf, half)

    def _matrices(self, arguments: Mapping[str, Value]) -> Array:
        if self.by is None:
            return next(iter(self.scale.values()))
        texts, position = np.unique(arguments[self.by], return_inverse=True)
        classes = [str(text).strip().partition(" ")[0] for text in texts]
        if unknown := sorted({*classes} - {*self.scale}):
            raise DataError(
                f"This set has no prediction band for {self.by} = {unknown[0]!r}. Choose from "
                f"{listing(self.scale)}."
            )
        size = (len(self.order),) * 2
        matrices = np.reshape([self.scale[name] for name in classes], (-1, *size))
        return matrices[position].reshape(*np.shape(arguments[self.by]), *size)
