"""Exact derivatives of a plain NumPy function, by dual numbers.

Difference steps lose digits on coefficients near 1e-7, and a complex step is silently wrong
through abs(). A dual number is exact, and fails aloud on an operation it has no rule for; only
then do differences take over.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from fitlab.models.equation import Array, Model, Value

_ONE = 1.0  # recognised by identity, which spares a pass over the array


def _by_exponent(out: Value, base: Value, _: Value) -> Value:
    return out * np.log(np.where(base == 0, 1.0, base))


# For each operand, the derivative of the result `out`.
_RULES: dict[Any, tuple[Callable[..., Value], ...]] = {
    np.add: (lambda out, a, b: _ONE, lambda out, a, b: _ONE),
    np.subtract: (lambda out, a, b: _ONE, lambda out, a, b: -1.0),
    np.multiply: (lambda out, a, b: b, lambda out, a, b: a),
    np.divide: (lambda out, a, b: 1 / b, lambda out, a, b: -out / b),
    np.power: (lambda out, a, b: b * a ** (b - 1.0), _by_exponent),
    np.maximum: (lambda out, a, b: 1.0 * (a >= b), lambda out, a, b: 1.0 * (a < b)),
    np.minimum: (lambda out, a, b: 1.0 * (a <= b), lambda out, a, b: 1.0 * (a > b)),
    np.arctan2: (lambda out, a, b: b / (a * a + b * b), lambda out, a, b: -a / (a * a + b * b)),
    np.negative: (lambda out, a: -1.0,),
    np.positive: (lambda out, a: 1.0,),
    np.absolute: (lambda out, a: np.sign(a),),
    np.square: (lambda out, a: 2 * a,),
    np.sqrt: (lambda out, a: 0.5 / out,),
    np.cbrt: (lambda out, a: 1 / (3 * out * out),),
    np.exp: (lambda out, a: out,),
    np.expm1: (lambda out, a: out + 1,),
    np.log: (lambda out, a: 1 / a,),
    np.log10: (lambda out, a: 1 / (a * np.log(10)),),
    np.log1p: (lambda out, a: 1 / (1 + a),),
    np.sin: (lambda out, a: np.cos(a),),
    np.cos: (lambda out, a: -np.sin(a),),
    np.tan: (lambda out, a: 1 + out * out,),
    np.arctan: (lambda out, a: 1 / (1 + a * a),),
    np.sinh: (lambda out, a: np.cosh(a),),
    np.cosh: (lambda out, a: np.sinh(a),),
    np.tanh: (lambda out, a: 1 - out * out,),
}
_STEEP = {np.power, np.sqrt, np.cbrt}
_COMPARISONS = {np.less, np.less_equal, np.greater, np.greater_equal, np.equal, np.not_equal}


def _operators(ufunc: Any) -> tuple[Any, Any]:
    return lambda a, b: _apply(ufunc, a, b), lambda b, a: _apply(ufunc, a, b)


class Dual(NDArrayOperatorsMixin):
    """A value with its derivatives by name."""

    __slots__ = ("partials", "value")

    def __init__(self, value: Value, partials: dict[str, Value]) -> None:
        self.value = value
        self.partials = partials

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Any:
        if ufunc in _COMPARISONS:
            return ufunc(*(x.value if type(x) is Dual else x for x in operands))
        if ufunc not in _RULES or method != "__call__" or options:
            return NotImplemented
        return _apply(ufunc, *operands)

    # The commonest operators skip NumPy's dispatch, which costs more than a small array does.
    __add__, __radd__ = _operators(np.add)
    __sub__, __rsub__ = _operators(np.subtract)
    __mul__, __rmul__ = _operators(np.multiply)
    __truediv__, __rtruediv__ = _operators(np.divide)

    def __array_function__(self, function: Any, types: Any, args: Any, options: Any) -> Any:
        if function is not np.where or len(args) != 3:
            return NotImplemented
        chosen, (a, b) = args[0], (x if type(x) is Dual else Dual(x, {}) for x in args[1:])
        partials = {
            name: np.where(chosen, a.partials.get(name, 0.0), b.partials.get(name, 0.0))
            for name in a.partials | b.partials
        }
        return Dual(np.where(chosen, a.value, b.value), partials)

    def __bool__(self) -> bool:
        return bool(self.value)


def _apply(ufunc: Any, *operands: Any) -> Dual:
    values = [x.value if type(x) is Dual else x for x in operands]
    out, rules, steep = ufunc(*values), _RULES[ufunc], ufunc in _STEEP
    partials: dict[str, Value] = {}
    for position, operand in enumerate(operands):
        if type(operand) is Dual:
            slope = rules[position](out, *values)
            for name, partial in operand.partials.items():
                term = partial if slope is _ONE else slope if partial is _ONE else slope * partial
                if steep and not np.isfinite(term).all():
                    term = np.where(partial == 0, 0.0, term)  # as for sqrt(D*x) at x = 0
                partials[name] = partials[name] + term if name in partials else term
    return Dual(out, partials)


def differentiate(
    model: Model, arguments: Mapping[str, Value], names: Sequence[str]
) -> tuple[Array, list[Value]]:
    """The model's value, and its derivative by each named input or coefficient."""
    try:
        result = model.compute({**arguments, **{n: Dual(arguments[n], {n: _ONE}) for n in names}})
        if result.value.dtype == float and model.has_shape(result.value, arguments):
            return result.value, [result.partials.get(name, 0.0) for name in names]
    except Exception:  # an operation without a rule; a real fault shows again below
        pass
    value = model.values(arguments)
    return value, [_difference(model, arguments, name, value) for name in names]


def _difference(model: Model, arguments: Mapping[str, Value], name: str, value: Array) -> Array:
    """A fourth-order central difference, whose step grows until the value feels it."""
    at = arguments[name]

    def rise(step: Value) -> Array:
        up, down = (model.values({**arguments, name: at + side * step}) for side in (1, -1))
        return up - down

    step = 1e-4 * np.where(at == 0, 1e-4, np.abs(at))
    size = np.max(np.abs(np.atleast_1d(value)), axis=-1, keepdims=True)
    for _ in range(8):
        near = rise(step)
        unfelt = np.max(np.abs(np.atleast_1d(near)), axis=-1, keepdims=True) < 1e-7 * size
        unfelt = unfelt & (step < 1e-2)
        if not unfelt.any():
            break
        step = np.where(unfelt, 100 * step, step)
    else:
        near = rise(step)
    return ((8 * near - rise(2 * step)) / (12 * step)).reshape(near.shape)
