"""Pillars, diagonals and bulkhead stiffeners in compression: 2.11.3.3 and 2.11.5.12. Lengths in cm."""

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, banded, sqrt

PILLARS = clause("2.11.3.3")

LENGTH_FACTORS = {"crossed": 0.6}  # Every other member counts with its whole length.


@formula(clause("2.11.5.12"), "l_0", "cm", _("Effective length"))
def effective_length(kind: str, l_m: Num) -> Num:
    """l_m is the member's length, in m."""
    return 100 * LENGTH_FACTORS.get(kind, 1.0) * l_m


@formula(PILLARS, "sigma_a", "N/mm2", _("Allowable axial compression"))
def allowable_compression(l_0: Num, r: Num, K: Num) -> Num:
    stocky, slender = 119.56 / K - 4.9e-3 * (l_0 / r) ** 2 / K**2, 705_600 / (l_0 / r) ** 2
    return banded(l_0 / (r * sqrt(K)), 0, 120, stocky, slender)


@formula(PILLARS, "P_a", "kN", _("Allowable load"))
def allowable_load(a: Num, sigma_a: Num) -> Num:
    """a is the area, in cm²."""
    return a * sigma_a / 10
