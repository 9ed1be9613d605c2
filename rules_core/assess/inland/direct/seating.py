"""Whether every support and every deck point of an item stands on a strong member (2.1.2, 3.2.1(3))."""

from dataclasses import replace
from itertools import product

from rules_core.assess.inland.footing import Footing
from rules_core.plan.cargo import Cargo, CustomSupport, StripBase, Wheels
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.structure_lines import StrongLine
from rules_core.rules.gd008_2026 import structure as rule
from rules_core.text import Text, _, sentences
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown, derived, known, numbers, unknown_among

Point = tuple[float, float, float]

MOST_NAMED = 6
NEAREST = _('{point} is {distance:.2f} m from the nearest, "{name}", at x = {x:z.2f} m, y = {y:z.2f} m.')
NONE_THERE = _("{point} has no strong member at its height.")


def check_seating(footing: Footing, lines: list[StrongLine] | Unknown, sheet: Sheet) -> None:
    item = footing.item
    if isinstance(item.support, Wheels):
        sheet.state(
            rule.PIER_SEATING, "not_applicable", _("A vehicle has no piers. The deck is checked for its wheels.")
        )
    else:
        _check(rule.PIER_SEATING, *_supports(footing), lines, sheet)
    _check(rule.DECK_POINT_SEATING, *_deck_points(item), lines, sheet)


def _supports(footing: Footing) -> tuple[dict[Text, Point], Unknown | None]:
    if unknown := unknown_among(footing.deck_z, *footing.xs, *footing.ys):
        return {}, unknown
    support, z = footing.item.support, known(footing.deck_z).number
    if isinstance(support, StripBase) and support.area_m2:
        reason = _("The outline of a base that is no rectangle is not known. Attach a check of its seating.")
        return {}, Unknown(("attachments",), (reason,))
    xs, ys = numbers(footing.xs), numbers(footing.ys)
    points = zip(xs, ys, strict=True) if isinstance(support, CustomSupport) else product(xs, ys)
    return {_("The support at x = {x:g} m, y = {y:g} m").format(x=x, y=y): (x, y, z) for x, y in points}, None


def _deck_points(item: Cargo) -> tuple[dict[Text, Point], Unknown | None]:
    lashings, label = item.lashings or [], _('The deck point of "{name}"')
    gaps = unknown_among(item.lacks("lashings"), *(each.lacks("deck_point_m") for each in lashings))
    return {label.format(name=each.name): each.deck_point_m for each in lashings if each.deck_point_m}, gaps


def _check(
    requirement: Requirement,
    points: dict[Text, Point],
    gaps: Unknown | None,
    lines: list[StrongLine] | Unknown,
    sheet: Sheet,
) -> None:
    gaps = unknown_among(gaps, lines)
    if isinstance(lines, Unknown) or not points:
        return sheet.not_made(requirement, gaps) if gaps else sheet.state(requirement, "not_applicable")
    found = sorted((_nearest(label, point, lines) for label, point in points.items()), key=lambda pair: -pair[0])
    distance, where = found[0]
    off = [text for distance, text in found if distance > rule.SEATED_WITHIN.number + 1e-9]
    more = [_("{count} more are off as well.").format(count=len(off) - MOST_NAMED)] if len(off) > MOST_NAMED else []
    named = replace(requirement, breach=sentences(filter(None, [requirement.breach, *off[:MOST_NAMED], *more])))
    if distance == float("inf"):
        return sheet.holds(named, False)
    offset = derived(distance, "e", "m", _("Greatest offset from a strong member"), where)
    return sheet.at_most(named, offset, rule.SEATED_WITHIN, gaps)


def _nearest(label: Text, point: Point, lines: list[StrongLine]) -> tuple[float, Text]:
    """Among the members under the plating that is nearest to the point's height."""
    x, y, z = point
    height = min({line.z for line in lines}, key=lambda height: abs(height - z), default=float("inf"))
    if abs(height - z) > DECK_ALLOWANCE_M:
        return float("inf"), NONE_THERE.format(point=label)
    line = min((line for line in lines if line.z == height), key=lambda line: line.distance(x, y))
    distance, (at_x, at_y) = line.distance(x, y), line.nearest(x, y)
    return distance, NEAREST.format(point=label, distance=distance, name=line.name, x=at_x, y=at_y)
