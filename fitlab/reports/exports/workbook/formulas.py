"""Turns a NumPy function into a spreadsheet formula, by running it on stand-ins."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

# How tightly a piece of a formula binds. One that binds less than its place asks gets parentheses.
_LOOSE, _SUM, _PRODUCT, _POWER, _ATOM = range(5)


class _Syntax(NamedTuple):
    """needs: how tightly each operand must bind."""

    template: str
    binds: int = _ATOM
    needs: tuple[int, ...] = (_LOOSE, _LOOSE, _LOOSE)


_FUNCTIONS = {
    "exp": "EXP", "log": "LN", "log10": "LOG10", "sqrt": "SQRT", "absolute": "ABS", "fabs": "ABS",
    "sign": "SIGN", "floor": "INT", "sin": "SIN", "cos": "COS", "tan": "TAN", "arcsin": "ASIN",
    "arccos": "ACOS", "arctan": "ATAN", "sinh": "SINH", "cosh": "COSH", "tanh": "TANH",
    "arcsinh": "ASINH", "arccosh": "ACOSH", "arctanh": "ATANH", "erf": "ERF", "erfc": "ERFC",
    "logical_not": "NOT", "invert": "NOT",
}  # fmt: skip
_OF_TWO = {
    "maximum": "MAX", "fmax": "MAX", "minimum": "MIN", "fmin": "MIN", "logical_and": "AND",
    "bitwise_and": "AND", "logical_or": "OR", "bitwise_or": "OR",
}  # fmt: skip
_COMPARISONS = {
    "less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">=", "equal": "=",
    "not_equal": "<>",
}  # fmt: skip
# By NumPy's name. To a spreadsheet -x^2 is (-x)^2 and a^b^c is (a^b)^c, so neither is left bare.
_SYNTAX = {
    "add": _Syntax("{}+{}", _SUM, (_SUM, _PRODUCT)),
    "subtract": _Syntax("{}-{}", _SUM, (_SUM, _PRODUCT)),
    "multiply": _Syntax("{}*{}", _PRODUCT, (_PRODUCT, _POWER)),
    "divide": _Syntax("{}/{}", _PRODUCT, (_PRODUCT, _POWER)),
    "power": _Syntax("{}^{}", _POWER, (_ATOM, _ATOM)),
    "negative": _Syntax("-{}", _SUM, (_ATOM,)),
    "where": _Syntax("IF({},{},{})"),
    **{name: _Syntax(f"{spelt}({{}})") for name, spelt in _FUNCTIONS.items()},
    **{name: _Syntax(f"{spelt}({{}},{{}})") for name, spelt in _OF_TWO.items()},
    **{
        name: _Syntax(f"{{}}{sign}{{}}", _LOOSE, (_SUM, _SUM))
        for name, sign in _COMPARISONS.items()
    },
}
# What a spreadsheet lacks, in terms of what it has.
_REWRITTEN: dict[str, Callable[..., Any]] = {
    "positive": lambda x: x,
    "square": lambda x: x**2,
    "reciprocal": lambda x: 1 / x,
    "float_power": lambda x, y: x**y,
    "cbrt": lambda x: np.sign(x) * abs(x) ** (1 / 3),
    "log2": lambda x: np.log(x) / math.log(2),
    "exp2": lambda x: 2**x,
    "log1p": lambda x: np.log(1 + x),
    "expm1": lambda x: np.exp(x) - 1,
    "hypot": lambda x, y: np.sqrt(x**2 + y**2),
    "clip": lambda x, low, high: _bounded(np.minimum, _bounded(np.maximum, x, low), high),
    "polyval": lambda terms, x: reduce(lambda total, term: total * x + term, terms),
    "interp": lambda x, knots, values: _ramps(x, knots, values),
    "isin": lambda x, choices: reduce(np.logical_or, [x == choice for choice in choices]),
    "zeros_like": lambda *_: 0.0,
    "ones_like": lambda *_: 1.0,
    "full_like": lambda _, value: value,
}
_SPELT_OUT = {math.log(10): "LN(10)", 1 / 3: "(1/3)", 2 / 3: "(2/3)", 2 / 7: "(2/7)"}
# Characters. A longer piece gets a cell of its own, which keeps far below Excel's limit of 8192.
_LONGEST = 700
_WORTH_A_CELL = 25  # characters of a piece that recurs, in a formula that is too long


class Untraceable(Exception):
    """The message names what the function does that a formula cannot."""


class Term(NDArrayOperatorsMixin):
    """A cell that the function is given, or a NumPy operation on terms and plain values."""

    def __init__(self, name: str, operation: Any = None, operands: Iterable[Any] = ()) -> None:
        self.name, self.operation = name, operation
        self.operands = [_plain(operand) for operand in operands]

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Any:
        # `x += 1` comes with out=x, and takes what is returned.
        in_place = isinstance(options.pop("out", [self])[0], Term)
        if method != "__call__" or options or not in_place:
            raise Untraceable(f"uses {ufunc.__name__} on whole arrays or in place")
        return _applied(ufunc, operands)

    def __array_function__(self, function: Any, types: Any, operands: Any, options: Any) -> Any:
        if options.keys() - {"dtype"}:
            raise Untraceable(f"gives np.{function.__name__} arguments by name")
        return _applied(function, operands)

    def __getattr__(self, name: str) -> Any:
        # After np.asarray(x), np.exp(x) calls x.exp().
        if isinstance(ufunc := vars(np).get(name), np.ufunc):
            return lambda: ufunc(self)
        raise AttributeError(name)

    def __bool__(self) -> bool:
        raise Untraceable("branches or loops on a value; use np.where")

    def __float__(self) -> float:
        raise Untraceable("needs plain numbers, as math.exp and np.asarray(x, float) do")


def _applied(operation: Any, operands: Any) -> Any:
    name = operation.__name__
    if name in _REWRITTEN:
        return _REWRITTEN[name](*operands)
    if name not in _SYNTAX:
        raise Untraceable(f"uses {name}, which fitlab cannot write as a formula")
    return Term(name, operation, operands)


def _bounded(operation: Any, x: Any, limit: Any) -> Any:
    return x if limit is None else operation(x, limit)


def _ramps(x: Any, knots: Any, values: Any) -> Any:
    """Linear interpolation: the first value, and of each later rise the part that x has covered."""
    total = values[0]
    for (start, low), (end, high) in pairwise(zip(knots, values, strict=True)):
        total = total + (high - low) * np.clip((x - start) / (end - start), 0, 1)
    return total


def _plain(operand: Any) -> Any:
    if isinstance(operand, np.ndarray | np.generic) and operand.size == 1:
        operand = operand.item()
    if not isinstance(operand, Term | float | int | str):
        raise Untraceable(f"works with a whole {type(operand).__name__} at once")
    return operand


def traced(function: Callable[[], Any]) -> Any:
    """What a function makes of terms: a term, or a plain value if it uses none."""
    try:
        return _plain(function())
    except Untraceable:
        raise
    except Exception as error:
        if isinstance(cause := error.__cause__ or error.__context__, Untraceable):
            raise cause from None
        raise Untraceable("does more than arithmetic with its inputs") from error


class Formula:
    """One traced result. A long one is cut into `steps`, each of which needs a cell of its own.

    Cells are given by the terms' names, and those of the steps as "step 1" and so on.
    """

    def __init__(self, result: Any) -> None:
        self._result, self._terms = result, _in_order(result)
        self._step_of: dict[int, str] = {}
        lengths = self._lengths(cut=False)
        if lengths.get(id(result), 0) > _LONGEST:
            self._lengths(cut=True)
        self.steps = list(self._step_of.values())

    def texts(self, cells: Mapping[str, str]) -> list[str]:
        """Each step's formula, and last the result's."""
        pieces: dict[int, _Piece] = {}
        steps = []
        for term in self._terms:
            piece = _written(term, pieces) if term.operation else _Piece(cells[term.name], _ATOM)
            if id(term) in self._step_of:
                steps.append(f"={piece.text}")
                piece = _Piece(cells[self._step_of[id(term)]], _ATOM)
            pieces[id(term)] = piece
        return [*steps, f"={_piece(self._result, pieces).text}"]

    @np.errstate(all="ignore")
    def values(self, given: Mapping[str, Any]) -> list[Any]:
        """Each step's value, and last the result, as NumPy has them."""
        found: dict[int, Any] = {}
        for term in self._terms:
            operands = (found.get(id(operand), operand) for operand in term.operands)
            found[id(term)] = term.operation(*operands) if term.operation else given[term.name]
        return [*(found[step] for step in self._step_of), found.get(id(self._result), self._result)]

    def _lengths(self, cut: bool) -> dict[int, int]:
        """Roughly, in characters, without writing out what may double at every operation."""
        uses = Counter(id(operand) for term in self._terms for operand in term.operands)
        lengths: dict[int, int] = {}
        for term in self._terms:
            parts = (lengths.get(id(x)) or len(repr(x)) for x in term.operands)
            length = sum(parts) + (3 if term.operation else len(term.name))
            limit = _WORTH_A_CELL if uses[id(term)] > 1 else _LONGEST
            if cut and term.operation and length > limit and term is not self._result:
                self._step_of[id(term)], length = f"step {len(self._step_of) + 1}", 3
            lengths[id(term)] = length
        return lengths


def _in_order(result: Any) -> list[Term]:
    """Every term once, after those that it is made of."""
    done: dict[int, Term] = {}
    waiting = [result] if isinstance(result, Term) else []
    while waiting:
        term = waiting[-1]
        if missing := [x for x in term.operands if isinstance(x, Term) and id(x) not in done]:
            waiting += reversed(missing)
        else:
            done.setdefault(id(term), waiting.pop())
    return list(done.values())


class _Piece(NamedTuple):
    text: str
    binds: int


def _written(term: Term, pieces: Mapping[int, _Piece]) -> _Piece:
    syntax, operands = _SYNTAX[term.name], [_piece(x, pieces) for x in term.operands]
    if term.name == "equal" and any(isinstance(x, str) for x in term.operands):
        syntax = _Syntax("EXACT({},{})")  # = would ignore case
    texts = (
        piece.text if piece.binds >= least else f"({piece.text})"
        for piece, least in zip(operands, syntax.needs, strict=False)
    )
    return _Piece(syntax.template.format(*texts), syntax.binds)


def _piece(operand: Any, pieces: Mapping[int, _Piece]) -> _Piece:
    if isinstance(operand, Term):
        return pieces[id(operand)]
    if isinstance(operand, str):
        return _Piece('"' + operand.replace('"', '""') + '"', _ATOM)
    if isinstance(operand, bool):
        return _Piece(f"{operand}()".upper(), _ATOM)
    if not math.isfinite(operand):
        return _Piece("NA()", _ATOM)
    digits = _SPELT_OUT.get(operand) or repr(float(operand)).removesuffix(".0").upper()
    return _Piece(digits, _SUM if digits.startswith("-") else _ATOM)
