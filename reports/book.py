"""The lashing and support calculation book."""

import hashlib
import json
from datetime import date
from typing import Any

from django.template.loader import render_to_string
from django.utils import translation

from reports.blocks import Table, Working
from reports.chapters import chapters
from reports.checks import closest_met, verdict_context
from reports.report import Report
from reports.typesetter import Typesetter
from reports.words import DJANGO_LANGUAGES, _
from reports.working import Printer, reading_notes
from rules_core.plan import Plan
from rules_core.working.result import Result


def render_pdf(plan: Plan, result: Result, language: str, reference: str = "") -> bytes:
    """`reference` names the stored revision on the cover."""
    with Typesetter() as typesetter:
        return typesetter.set(render_html(Report(plan, result, language), reference))


def render_html(report: Report, reference: str = "") -> str:
    notes = reading_notes(report.result, report.language)
    context = verdict_context(report.result, report.language) | {
        "language": DJANGO_LANGUAGES[report.language],
        "plan": report.plan,
        "cover": _cover(report, reference),
        "chapters": _printed_chapters(report),
        "readings": notes.values(),
        "met": closest_met(report.result, report.language),
    }
    with translation.override(DJANGO_LANGUAGES[report.language]):
        return render_to_string("reports/book.html", context)


def _cover(report: Report, reference: str) -> list[tuple[str, str]]:
    plan, result = report.plan, report.result
    cargo = (f"{item.name} ({report.fact(item, 'mass_t')[1]})" for item in plan.cargo)
    route = [report.say(_("Zone {zone}").format(zone=plan.route.zone))] if plan.route.zone else []
    route += [report.say(_("Reach {reach}").format(reach=plan.route.rapids))] if plan.route.rapids else []
    canonical = json.dumps(plan.to_data(), sort_keys=True, separators=(",", ":"))
    facts = [
        (_("Vessel"), report.given(plan.vessel, "name")),
        (_("Cargo"), report.names(cargo)),
        (_("Route"), report.names(route)),
        (_("Rules"), "; ".join(result.editions)),
        (_("Revision"), reference),
        (_("Plan fingerprint"), hashlib.sha256(canonical.encode()).hexdigest()[:32]),
        (_("Calculated with"), f"Keelblock {result.product_version}"),
        (_("Printed on"), date.today().isoformat()),
    ]
    return [(report.say(label), content) for label, content in facts if content]


def _printed_chapters(report: Report) -> list[dict[str, Any]]:
    printer = Printer(report.result, report.language)
    return [
        {
            "title": chapter.title,
            "starts_page": chapter.is_drawings,
            "sections": [
                (section.title, [printer.print(b) if isinstance(b, Working) else b for b in section.blocks])
                for section in chapter.sections
            ],
        }
        for chapter in chapters(report, lambda block: not isinstance(block, Table) or block.is_printed)
    ]
