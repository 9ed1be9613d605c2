"""The scantlings of deck ships and large-hatch ships: chapters 1, 2, 7 and 8.

s is a spacing, b a supported breadth, l_s a span, h a head of water, d the draught and r half the wave height, in m.
"""

from collections.abc import Callable

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.formula import Formula, formula
from rules_core.working.terms import Num
from rules_core.working.values import Reading

Declaration = Callable[[Callable[..., Num]], Formula]


def thickness(number: str, *readings: Reading, edition: str = "2016") -> Declaration:
    return formula(clause(number, edition), "t", "mm", _("Thickness by the rule"), *readings)


def modulus(number: str, *readings: Reading, edition: str = "2016") -> Declaration:
    return formula(clause(number, edition), "W", "cm3", _("Section modulus by the rule"), *readings)


def inertia(number: str) -> Declaration:
    return formula(clause(number), "I_r", "cm4", _("Moment of inertia by the rule"))


def coefficient(number: str, symbol: str, edition: str = "2016") -> Declaration:
    return formula(clause(number, edition), symbol, "-", _("Coefficient"))


def limit(number: str, symbol: str, unit: str, edition: str = "2016") -> Declaration:
    return formula(clause(number, edition), symbol, unit, _("Limit by the rule"))
