"""A grid of separate piers: its layout, the rule's loads and the design loads."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from rules_core.assess.inland.footing import Contact, Footing
from rules_core.assess.measures import count, distance, weight
from rules_core.plan.vessel import Vessel
from rules_core.rules.gd008_2026 import readings
from rules_core.rules.gd008_2026 import supports as rule
from rules_core.structure.bearing import rigid_shares
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.result import joined
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.terms import Num, maximum, minimum, total
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, smallest, unknown_among

LARGEST_ASYMMETRY = Known(0.05, "e_max", "m", _("Offset that counts as symmetric"))
JUMP_MARGIN = Known(0.02, "e_min", "-", _("Margin to the jump"))
NO_LOAD = Known(0, "N_min", "kN", _("Least load that a pier can take"))


@formula(None, "e", "m", _("Offset of a pair of piers from the middle of the cargo"))
def asymmetry(p_1: Num, p_2: Num, a: Num, b: Num) -> Num:
    return abs((p_1 + p_2) / 2 - (a + b) / 2)


@formula(None, "e", "-", _("Relative distance from the nearer jump"))
def distance_to_jump(l_w: Num, L: Num) -> Num:
    return minimum(*(abs(l_w / L - jump) / jump for jump in rule.END_FACTOR_JUMPS))


@formula(None, "p_0", "m", _("Middle of the piers"))
def mean(p_i: Num) -> Num:
    return total(p_i) / len(p_i)


@formula(None, "J", "m2", _("Second moment of the piers"))
def second_moment(n: Num, p_i: Num, p_0: Num) -> Num:
    return n * total((p - p_0) ** 2 for p in p_i)


@formula(None, "R", "kN", _("Share of a rigid cargo"), readings.DESIGN_LOAD)
def rigid_share(
    W: Num, n_L: Num, n_B: Num, x: Num, x_G: Num, x_0: Num, J_x: Num, y: Num, y_G: Num, y_0: Num, J_y: Num
) -> Num:
    """While every pier bears."""
    return maximum(W * (1 / (n_L * n_B) + (x_G - x_0) * (x - x_0) / J_x + (y_G - y_0) * (y - y_0) / J_y), 0)


def load_piers(footing: Footing, vessel: Vessel, sheet: Sheet) -> dict[str, list[Contact]]:
    """Check the layout, and return each row's piers with their design loads; nothing if those are unknown."""
    rows = _counted(footing.xs, "n_L", _("Number of pier rows"))
    lines = _counted(footing.ys, "n_B", _("Number of pier lines"))
    sheet.at_least(rule.ROW_COUNT, rows, rule.FEWEST_PIERS)
    sheet.at_least(rule.LINE_COUNT, lines, rule.FEWEST_PIERS)
    _check_spacing(rule.ROW_SPACING, footing.xs, rule.WIDEST_ROW_SPACING, sheet)
    _check_spacing(rule.LINE_SPACING, footing.ys, rule.WIDEST_LINE_SPACING, sheet)
    _check_symmetry(footing, sheet)

    rule_loads = _rule_loads(footing, vessel, rows, lines, sheet)
    share_at = _rigid_shares(footing, rows, lines)
    if unknown := unknown_among(*rule_loads, share_at):
        if unknown.fields or unknown.fatal:
            sheet.not_made(rule.PIER_LOADS, unknown)
        return {}
    assert callable(share_at)
    piers = {}
    for row, (x, rule_load) in enumerate(zip(footing.xs, rule_loads, strict=True)):
        subject = joined(footing.item.name, row + 1)
        shares = [share_at(row, line) for line in range(len(footing.ys))]
        loads = [known(rule.design_load(rule_load, share)) for share in shares]
        piers[subject] = [
            Contact(known(x), known(y), load, known(rule_load)) for y, load in zip(footing.ys, loads, strict=True)
        ]
        sheet.at(subject=subject).quantity("piers.rigid_share", largest(shares))
        sheet.at(subject=subject).quantity("piers.design_load", largest(loads))
    return piers


def _counted(positions: list[Value], symbol: str, title: Text) -> Value:
    return unknown_among(*positions) or count(
        positions, symbol, title, str(known(positions[0]).field).rpartition("[")[0]
    )


def _check_spacing(requirement: Requirement, positions: list[Value], limit: Known, sheet: Sheet) -> None:
    if unknown := unknown_among(*positions):
        sheet.not_made(requirement, unknown)
    elif len(positions) > 1:
        widest = largest(distance(a, b) for a, b in pairwise(positions))
        sheet.at_most(requirement, widest.named("s", _("Widest spacing")), limit)


def _check_symmetry(footing: Footing, sheet: Sheet) -> None:
    offsets = [
        asymmetry(one, other, footing.item.value(f"{axis}_m", "a", 0), footing.item.value(f"{axis}_m", "b", 1))
        for axis, positions in (("x", footing.xs), ("y", footing.ys))
        for one, other in zip(positions, reversed(positions), strict=True)
    ]
    sheet.at_most(rule.SYMMETRY, largest(offsets), LARGEST_ASYMMETRY)


def _rule_loads(footing: Footing, vessel: Vessel, rows: Value, lines: Value, sheet: Sheet) -> list[Value]:
    """The load on one pier of each row, from aft."""
    item, ship_length = footing.item, vessel.value("length_m", "L")
    mass, ends = item.value("mass_t", "M"), (item.value("x_m", "x_1", 0), item.value("x_m", "x_2", 1))
    length = rule.cargo_length(*ends, ship_length)
    factor = rule.end_factor(rule.coefficient_alpha(length, ship_length), length, ship_length)
    sheet.quantity("piers.end_factor", factor)
    sheet.at_least(rule.CLEAR_OF_JUMP, distance_to_jump(length, ship_length), JUMP_MARGIN)
    if isinstance(rows, Known) and rows.number < rule.FEWEST_PIERS.number:
        return [Unknown()]  # The formulas need an interior row, and the count has failed already.
    end = rule.end_load(factor, mass, rows, lines)
    factors = [rule.distribution_factor(rule.row_distance(x, *ends), length) for x in footing.xs[1:-1]]
    factor_sum = rule.distribution_sum(factors)
    loads = [end, *(rule.interior_load(k, mass, factor, rows, lines, factor_sum) for k in factors), end]
    for row, k in enumerate(factors, start=2):
        sheet.at(subject=joined(item.name, row)).quantity("piers.distribution_factor", k)
    for row, load in enumerate(loads, start=1):
        sheet.at(subject=joined(item.name, row)).quantity("piers.rule_load", load)
    sheet.at_least(rule.POSITIVE_LOADS, smallest(loads), NO_LOAD)
    return loads


def _rigid_shares(footing: Footing, rows: Value, lines: Value) -> Callable[[int, int], Value] | Unknown:
    load, (x_g, y_g, _z) = weight(footing.item.value("mass_t", "M")), footing.gravity
    if unknown := unknown_among(load, x_g, rows, lines):
        return unknown
    x, y = numbers([x_g, y_g])
    shares = rigid_shares(footing.points(), (x, y))
    if shares is None:
        return Unknown()  # The cargo falls over, which has failed already.
    grid = shares.reshape(len(footing.xs), len(footing.ys))
    if np.any(grid == 0) or 1 in grid.shape:
        method = _("A rigid cargo on equal springs; the piers that would have to pull are left out.")
        return lambda row, line: derived(
            grid[row, line] * known(load).number,
            "R",
            "kN",
            rigid_share.title,
            method,
            *(load, x_g, y_g, footing.xs[row], footing.ys[line]),
        ).read_as(readings.DESIGN_LOAD)
    x_0, y_0 = mean(footing.xs).named("x_0", mean.title), mean(footing.ys).named("y_0", mean.title)
    j_x = second_moment(lines, footing.xs, x_0).named("J_x", second_moment.title)
    j_y = second_moment(rows, footing.ys, y_0).named("J_y", second_moment.title)
    return lambda row, line: rigid_share(
        load, rows, lines, footing.xs[row], x_g, x_0, j_x, footing.ys[line], y_g, y_0, j_y
    )
