"""What the pages show of an envelope, a search of the fleet and a sensitivity."""

from django.utils.translation import gettext as _

from accounts.language import current_language
from assessments.models.studies import Study
from reports import margins
from reports.drawings.envelope import envelope_charts
from reports.field_names import field_name
from reports.figures import exact, percentage
from reports.words import VERDICTS
from rules_core.design.margins.answers import Envelope, FleetMember, FleetSearch, Limit, Sensitivity
from rules_core.plan import Plan
from rules_core.plan.girder import Girder
from rules_core.plan.vessel import Vessel
from vessels.parts import Data

TONES = {"yes": "pass", "no": "fail", "unknown": "incomplete"}


def envelope_context(study: Study) -> Data:
    found, language = Envelope.model_validate(study.answer["found"]), current_language()
    numbers, has_edge = margins.limit_numbers(found), any(route.edge for route in found.routes)
    masses, heights = margins.height_table(found) if has_edge else ([], [[] for _route in found.routes])
    routes = [
        {
            "name": margins.route_name(route)[language],
            "heights": row,
            "governing": [(at, limit and numbers[limit.id], _named(limit)) for at, limit in margins.governing(route)],
            "is_barred": not route.edge,
        }
        for route, row in zip(found.routes, heights, strict=True)
    ]
    barred: dict[tuple[str, ...], list[str]] = {}
    for route in (route for route in found.routes if not route.edge):
        barred.setdefault(tuple(map(_explained, route.obstacles)), []).append(margins.route_name(route)[language])
    return _terms(found) | {
        "charts": envelope_charts(found, language),
        "key": [(numbers[limit.id], _named(limit)) for limit in margins.edge_limits(found)],
        "masses": masses,
        "routes": routes,
        "barred": [(names if has_edge else [], reasons) for reasons, names in barred.items()],
        "missing": _fields(found.missing),
        "is_stability_only": not study.question["hull_girder"],
    }


def _terms(found: Envelope | FleetSearch) -> Data:
    language = current_language()
    return {
        "assumptions": [each[language] for each in found.assumptions],
        "covered": found.covered[language],
        "not_covered": found.not_covered[language],
    }


def _named(limit: Limit | None) -> str:
    return (margins.limit_name(limit) if limit else margins.TOP_OF_RANGE)[current_language()]


def _explained(limit: Limit) -> str:
    return (
        f"{_named(limit)} – {limit.message[current_language()]}"
        if limit.message and not limit.missing
        else _named(limit)
    )


def _fields(paths: list[str]) -> list[tuple[str, str]]:
    blank = Plan(format=1, kind="inland_heavy_cargo", vessel=Vessel(girder=Girder()))
    return [(path, field_name(blank, path, current_language())) for path in paths]


def fleet_context(study: Study) -> Data:
    found = FleetSearch.model_validate(study.answer["found"])
    members = [_member(each) for each in found.vessels]
    return _terms(found) | {"members": members, "is_stability_only": not found.cargo.hull_girder}


def _member(member: FleetMember) -> Data:
    reasons = [member.reason[current_language()]] if member.reason else [_named(limit) for limit in member.limits]
    height = member.greatest_centre_height_m
    return {
        "id": member.vessel,
        "name": member.name,
        "version": member.version,
        "tone": TONES[member.answer],
        "answer": {"yes": _("Can take it"), "no": _("Cannot"), "unknown": _("Lacks data")}[member.answer],
        "reasons": [_named(member.governing)] if member.governing else reasons[:2],
        "used": percentage(member.utilisation),
        "height": f"{int(100 * height + 1e-9) / 100:.2f}" if height else "",
        "x": exact(member.placing.x_m) if member.placing else "",
    }


def sensitivity_context(study: Study) -> Data:
    found, language = Sensitivity.model_validate(study.answer["found"]), current_language()
    rows = margins.swing_rows(found, language)
    return {
        "found": found,
        "turning": [row for row in rows if row.turns],
        "moving": [row for row in rows if not row.turns],
        "planned_verdict": VERDICTS[found.planned_verdict][language],
        "worst_verdict": VERDICTS[found.worst_verdict][language],
        "not_judged": [limit.title[language] for limit in found.not_judged],
    }
