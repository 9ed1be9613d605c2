"""The bounds within which the assessment holds, on one page for the master."""

import math

from reports.blocks import Cell, Table
from reports.figures import DECIMALS, exact, rounded, with_unit
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo
from rules_core.text import Text

Limit = tuple[Text, str, Text]  # What is limited, to what, and why.

NOT_GIVEN, NOT_CALCULATED = _("Not given"), _("Not calculated")
NO_BASIS = Text("", "")


def limits_table(report: Report) -> Table:
    plan, zone, reach = report.plan, report.plan.route.zone, report.plan.route.rapids
    route = [_("Zone {zone}").format(zone=zone) if zone else NOT_GIVEN]
    route += [_("Reach {reach}").format(reach=reach)] if reach else []
    limits = [
        (_("Route"), report.names(map(report.say, route)), _("As assessed")),
        (_("Conditions under way with cargo"), report.names(sailing(report)), _("As assessed, with their ballast")),
        *(limit for item in plan.cargo for limit in _cargo_limits(report, item)),
        speed_limit(report),
    ]
    return tabulated(report, limits)


def sailing(report: Report) -> list[str]:
    """The conditions under way with cargo aboard."""
    plan = report.plan
    return [condition.name for condition in plan.conditions if condition.is_under_way and plan.aboard(condition)]


def tabulated(report: Report, limits: list[Limit]) -> Table:
    columns = [report.text_column(_("Item"), 3.2), report.text_column(_("Limit"), 2.2)]
    rows = [[Cell(report.say(item)), Cell(limit), Cell(report.say(basis))] for item, limit, basis in limits]
    note = _("Heights are above the baseline. Anything outside these bounds needs a new assessment.")
    return Table("", [*columns, report.text_column(_("Basis"), 3.2)], rows, report.say(note))


def _cargo_limits(report: Report, item: Cargo) -> list[Limit]:
    mass = with_unit(exact(item.mass_t), "t") if item.mass_t else report.say(NOT_GIVEN)
    limits = [(_("{name}: mass").format(name=item.name), mass, _("As assessed")), height_limit(report, item)]
    if item.lashings:
        loads = [q.value for q in report.result.quantities if (q.id, q.subject) == ("lashing.required_swl", item.name)]
        least = _bound(max(loads), "kN", "≥") if loads else report.say(NOT_CALCULATED)
        basis = _("Lashings, all to be set: {count}").format(count=len(item.lashings))
        limits.append((_("{name}: safe working load of each lashing").format(name=item.name), least, basis))
    return limits


def height_limit(report: Report, item: Cargo) -> Limit:
    """The lashings were checked at the assessed height, so stability may lower the limit but never raise it."""
    title = _("{name}: height of the centre of gravity").format(name=item.name)
    if item.cog_m is None:
        return title, report.say(NOT_GIVEN), NO_BASIS
    assessed, permitted = item.cog_m[2], report.number("limits.cargo_centre", subject=item.name)
    if permitted is not None and permitted < assessed:
        return title, _bound(permitted, "m"), _("Stability. The cargo as given is too high")
    reserve = NOT_CALCULATED if permitted is None else _bound(permitted, "m")
    return title, _bound(assessed, "m"), _("As assessed. Stability alone permits: {height}").format(height=reserve)


def speed_limit(report: Report) -> Limit:
    title, vessel = _("Speed in a turn"), report.plan.vessel
    if (speed := report.number("limits.turning_speed")) is not None:
        return title, _bound(speed, "km/h"), _("Limiting heel, and the ship's maximum speed")
    if not vessel.is_self_propelled and vessel.convoy and vessel.convoy.max_speed_kmh:
        return title, _bound(vessel.convoy.max_speed_kmh, "km/h"), _("The convoy's, as given")
    return title, report.say(NOT_CALCULATED), NO_BASIS


def _bound(number: float, unit: str, relation: str = "≤") -> str:
    """Rounded to the safe side."""
    scale, to_safety = 10 ** DECIMALS[unit], math.floor if relation == "≤" else math.ceil
    return f"{relation} {with_unit(rounded(to_safety(round(number * scale, 6)) / scale, unit), unit)}"
