"""The arithmetic of formulas. On floats and arrays it is plain; on terms it also records the expression."""

import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from rules_core.working.values import Expression

# A float, an array or a Term. They share operators, but no static type says so.
Num: TypeAlias = Any


def _operators(sign: str, operate: Callable[[float, float], float]) -> tuple[Any, Any]:
    def forward(left: "Term", right: Num) -> "Term":
        right = as_term(right)
        return Term(operate(left.number, right.number), (sign, left.expression, right.expression))

    def reflected(right: "Term", left: Num) -> "Term":
        return forward(as_term(left), right)

    return forward, reflected


@dataclass(slots=True, eq=False)
class Term:
    """A number together with the expression that gave it."""

    number: float
    expression: Expression

    __add__, __radd__ = _operators("+", operator.add)
    __sub__, __rsub__ = _operators("-", operator.sub)
    __mul__, __rmul__ = _operators("*", operator.mul)
    __truediv__, __rtruediv__ = _operators("/", operator.truediv)
    __pow__, __rpow__ = _operators("^", math.pow)

    def __neg__(self) -> "Term":
        return _traced("negative", operator.neg, self)

    def __abs__(self) -> "Term":
        return _traced("abs", abs, self)

    def __bool__(self) -> bool:
        raise TypeError("A branch in a formula would not show in its working: use minimum, maximum or banded.")


def as_term(x: Num) -> Term:
    return x if isinstance(x, Term) else Term(float(x), float(x))


def _traced(name: str, operate: Callable[..., float], *operands: Num) -> Term:
    terms = [as_term(operand) for operand in operands]
    return Term(operate(*(term.number for term in terms)), (name, *(term.expression for term in terms)))


def _function(name: str, on_floats: Callable[..., float], on_arrays: Callable[..., Num]) -> Callable[..., Num]:
    def apply(*operands: Num) -> Num:
        if any(isinstance(operand, Term) for operand in operands):
            return _traced(name, on_floats, *operands)
        return on_arrays(*operands)

    return apply


sin = _function("sin", math.sin, np.sin)
cos = _function("cos", math.cos, np.cos)
arctan2 = _function("arctan2", math.atan2, np.arctan2)
sqrt = _function("sqrt", math.sqrt, np.sqrt)
degrees = _function("degrees", math.degrees, np.degrees)
radians = _function("radians", math.radians, np.radians)
minimum = _function("min", lambda *xs: min(xs), lambda *xs: reduce(np.minimum, xs))
maximum = _function("max", lambda *xs: max(xs), lambda *xs: reduce(np.maximum, xs))


def _banded(x: Num, low: float, high: float, inside: float, outside: float) -> Num:
    # Rounded, so that a ratio that is on a boundary on paper is not pushed off it by binary fractions.
    rounded = np.round(x, 9)
    return np.where((low <= rounded) & (rounded <= high), inside, outside)


# banded(x, low, high, inside, outside) is `inside` where low ≤ x ≤ high, else `outside`.
banded = _function("banded", lambda *operands: float(_banded(*operands)), _banded)


def clamp(x: Num, low: float, high: float) -> Num:
    return minimum(maximum(x, low), high)


def total(addends: Iterable[Num]) -> Num:
    """A sum over like items. It is written as Σ of the first, and in numbers as all of them."""
    items = list(addends)
    if any(isinstance(item, Term) for item in items):
        return _traced("sum", lambda *xs: math.fsum(xs), *items)
    return sum(items)


def interpolate(x: Num, columns: Sequence[float], row: Sequence[float]) -> Num:
    """A table look-up, linear between columns and clamped at the ends. The working shows the columns used."""
    if not isinstance(x, Term):
        return np.interp(x, columns, row)
    right = min(max(bisect_right(columns, x.number), 1), len(columns) - 1)
    x0, x1, y0, y1 = map(as_term, (columns[right - 1], columns[right], row[right - 1], row[right]))
    if x.number < columns[0]:
        x = maximum(x, columns[0])
    elif x.number > columns[-1]:
        x = minimum(x, columns[-1])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
