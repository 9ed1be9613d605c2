"""A calculation book."""

import hashlib
import json
from datetime import date
from typing import Any

from django.template.loader import render_to_string
from django.utils import translation

from reports.blocks import Chapter, Working
from reports.checks import verdict_context
from reports.contents import BOOKS, LAYOUTS, belongs, chapters
from reports.report import Report
from reports.typesetter import Typesetter
from reports.words import DJANGO_LANGUAGES, _
from reports.working import Printer, reading_notes
from rules_core.plan import AnyPlan
from rules_core.working.result import Result


def render_pdf(plan: AnyPlan, result: Result, language: str, reference: str = "", book: str = "lashing") -> bytes:
    """`reference` names the stored revision on the cover."""
    with Typesetter() as typesetter:
        return typesetter.set(render_html(Report(plan, result, language), reference, book))


def render_html(report: Report[Any], reference: str = "", book: str = "lashing") -> str:
    contents, printer = BOOKS[book], Printer(report.result, report.language)
    printed = [_printed(chapter, printer) for chapter in chapters(report, contents.makers, with_workings=True)]
    context = verdict_context(report.result, report.language, lambda check: belongs(check, book, report.result))
    cited = printer.readings | {note for rows in context["checks"].values() for row in rows for note in row.readings}
    context |= {
        "language": DJANGO_LANGUAGES[report.language],
        "title": report.say(contents.title),
        "plan": report.plan,
        "cover": _cover(report, reference),
        "chapters": printed,
        "readings": [note for note in reading_notes(report.result, report.language).values() if note in cited],
    }
    with translation.override(DJANGO_LANGUAGES[report.language]):
        return render_to_string("reports/book.html", context)


def _cover(report: Report[Any], reference: str) -> list[tuple[str, str]]:
    plan, result = report.plan, report.result
    canonical = json.dumps(plan.to_data(), sort_keys=True, separators=(",", ":"))
    facts = [
        *LAYOUTS[result.kind].cover(report),
        (_("Rules"), "; ".join(result.editions)),
        (_("Revision"), reference),
        (_("Plan fingerprint"), hashlib.sha256(canonical.encode()).hexdigest()[:32]),
        (_("Calculated with"), f"Keelblock {result.product_version}"),
        (_("Printed on"), date.today().isoformat()),
    ]
    return [(report.say(label), content) for label, content in facts if content]


def _printed(chapter: Chapter, printer: Printer) -> dict[str, Any]:
    sections = [
        (section.title, [printer.print(block) if isinstance(block, Working) else block for block in section.blocks])
        for section in chapter.sections
    ]
    return {"title": chapter.title, "starts_page": chapter.is_drawings, "sections": sections}
