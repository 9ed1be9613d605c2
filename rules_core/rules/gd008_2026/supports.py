"""Chapter 2, 2.1.3 and 2.5.4 to 2.5.7: what the cargo stands on. Masses in t, lengths in m, loads in kN."""

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, banded, maximum, minimum, total
from rules_core.working.values import Known, Reading

PIERS = clause("2.5.4")

WIDEST_ROW_SPACING = Known(5.2, "s_max", "m", _("Widest spacing of pier rows"), clause("2.1.3"))
WIDEST_LINE_SPACING = Known(4.0, "s_max", "m", _("Widest spacing of pier lines"), clause("2.1.3"))
FEWEST_PIERS = Known(3, "n_min", "-", _("Fewest rows, and fewest lines"), PIERS)
END_FACTOR_JUMPS = (0.4, 0.8)


def _advice(id: str, number: str, title: Text, breach: Text, reading: Reading, is_capacity: bool = True) -> Requirement:
    return Requirement(id, clause(number), title, breach, (reading,), "advisory", is_capacity)


ROW_COUNT = Requirement(
    "piers.row_count",
    PIERS,
    _("Number of pier rows"),
    _("Set at least three rows of piers along the cargo."),
    is_capacity=False,
)
LINE_COUNT = Requirement(
    "piers.line_count",
    PIERS,
    _("Number of pier lines"),
    _("Set at least three lines of piers across the cargo."),
    is_capacity=False,
)
ROW_SPACING = _advice(
    "piers.row_spacing",
    "2.1.3",
    _("Pier spacing along the ship"),
    _("The rows stand far apart. Add a row."),
    readings.SOFT_WORDS,
)
LINE_SPACING = _advice(
    "piers.line_spacing",
    "2.1.3",
    _("Pier spacing across the ship"),
    _("The lines stand far apart. Add a line."),
    readings.SOFT_WORDS,
)
SYMMETRY = _advice(
    "piers.symmetry",
    "2.1.3",
    _("Symmetry of the piers"),
    _("The piers are not symmetric about the middle of the cargo, as the rule's pier loads assume."),
    readings.SOFT_WORDS,
    is_capacity=False,
)
POSITIVE_LOADS = _advice(
    "piers.positive_loads",
    "2.5.4",
    _("Least pier load by the rule"),
    _("The rule's formula gives negative loads, which piers cannot take. It needs at least 2K rows."),
    readings.DESIGN_LOAD,
)
CLEAR_OF_JUMP = _advice(
    "piers.end_factor_jump",
    "2.5.4",
    _("Cargo length clear of the jump in K"),
    _("A slightly different cargo length would change K, and the end piers' load, by the factor 1.5. Confirm it."),
    readings.DESIGN_LOAD,
    is_capacity=False,
)
CENTRED = _advice(
    "support.centred",
    "2.5.4",
    _("Centre of gravity over the middle of the support"),
    _("The rule's loads ignore this offset. Design the support for the loads that include it."),
    readings.DESIGN_LOAD,
    is_capacity=False,
)
OVERTURNING = _advice(
    "support.overturning",
    "2.5.4",
    _("Support load with the overturning moment"),
    _("With the overturning moment, the low side carries more than the rule's dynamic load. Design for it."),
    readings.OVERTURNING,
)
UNDER_CARGO = Requirement(
    "support.under_cargo",
    clause("2.1.1"),
    _("Support under the cargo"),
    _("Part of the support lies outside the cargo. It bears load only if a stiff frame reaches it."),
    severity="advisory",
)
STANDS = Requirement(
    "support.stands",
    clause("2.1.1"),
    _("Centre of gravity within the support"),
    _("The centre of gravity lies outside the support, so the cargo falls over. Extend the support under it."),
)
GIVEN_TOTAL = Requirement(
    "support.given_total",
    clause("2.5.7"),
    _("Given loads carry the cargo"),
    _("The given loads add up to less than the cargo weighs. Correct them."),
    is_capacity=False,
)
GIVEN_CENTRE = Requirement(
    "support.given_centre",
    clause("2.5.7"),
    _("Given loads act under the centre of gravity"),
    _("The given loads do not balance about the centre of gravity. Confirm that each is an upper bound."),
    severity="advisory",
    is_capacity=False,
)
BASE_LOAD = Requirement("support.base_load", clause("2.5.6"), _("Load under the base"))
PIER_LOADS = Requirement("piers.loads", PIERS, _("Pier loads"))
WHEEL_LOADS = Requirement("support.wheel_loads", clause("2.5.5"), _("Wheel loads"))


@formula(PIERS, "l_w", "m", _("Cargo length"))
def cargo_length(x_1: Num, x_2: Num, L: Num) -> Num:
    return minimum(x_2 - x_1, L)


@formula(PIERS, "alpha", "-", _("Coefficient α"))
def coefficient_alpha(l_w: Num, L: Num) -> Num:
    return banded(l_w / L, *END_FACTOR_JUMPS, 1.5, 1)


@formula(PIERS, "K", "-", _("End pier factor"))
def end_factor(alpha: Num, l_w: Num, L: Num) -> Num:
    return alpha * (0.781 + 17.73 * (l_w / L) - 35.71 * (l_w / L) ** 2 + 18.73 * (l_w / L) ** 3)


@formula(PIERS, "x_i", "m", _("Distance from the cargo's mid-length"))
def row_distance(x: Num, x_1: Num, x_2: Num) -> Num:
    return abs(x - (x_1 + x_2) / 2)


@formula(PIERS, "k_i", "-", _("Distribution factor"))
def distribution_factor(x_i: Num, l_w: Num) -> Num:
    return 1.0 + 0.0473 * (2 * x_i / l_w) - 0.7364 * (2 * x_i / l_w) ** 2


@formula(PIERS, "S_k", "-", _("Sum of the distribution factors"), readings.INTERIOR_ROWS)
def distribution_sum(k_i: Num) -> Num:
    return total(k_i)


@formula(PIERS, "N_i", "kN", _("Rule load on an interior pier"))
def interior_load(k_i: Num, M: Num, K: Num, n_L: Num, n_B: Num, S_k: Num) -> Num:
    return k_i * (9.81 * M * (1 - 2 * K / n_L) / (n_B * S_k))


@formula(PIERS, "N_n", "kN", _("Rule load on an end pier"))
def end_load(K: Num, M: Num, n_L: Num, n_B: Num) -> Num:
    return K * (9.81 * M / (n_L * n_B))


@formula(PIERS, "N_s", "kN", _("Static design load"), readings.DESIGN_LOAD)
def design_load(N: Num, R: Num) -> Num:
    return maximum(N, R)


@formula(clause("2.5.6"), "q", "kN/m2", _("Static pressure under the base"))
def base_pressure(M: Num, M_b: Num, F: Num) -> Num:
    """M_b is the base's own mass, and F the area inside its outline, in m²."""
    return 9.81 * (M + M_b) / F
