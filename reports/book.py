"""A paper as a PDF: a draft, or with an approval on it."""

from typing import Any

from django.template.loader import render_to_string
from django.utils import translation

from reports.approval import Approval
from reports.contents import BOOKS
from reports.papers import DECLARATION, OPERATION, calculation, declaration, operation
from reports.papers.cover import cover
from reports.papers.parts import Paper
from reports.report import Report
from reports.stamp import qr_code, stamp
from reports.typesetter import Typesetter
from reports.words import DJANGO_LANGUAGES
from rules_core.plan import AnyPlan
from rules_core.working.result import Result


def render_pdf(
    plan: AnyPlan,
    result: Result,
    language: str,
    reference: str = "",
    book: str = "lashing",
    approval: Approval | None = None,
) -> bytes:
    """`reference` names the stored revision on the cover. `book` is a key of `papers.TITLES`."""
    with Typesetter() as typesetter:
        return typesetter.set(render_html(Report(plan, result, language), reference, book, approval))


def render_html(
    report: Report[Any], reference: str = "", book: str = "lashing", approval: Approval | None = None
) -> str:
    paper = compose(report, reference, book, approval)
    context = {"language": DJANGO_LANGUAGES[report.language], "cover": paper.cover, "parts": paper.parts}
    seal = {}
    if approval:
        seal = {
            "approval": approval,
            "stamp": stamp(approval.organisation, approval.day, approval.stamp_png),
            "qr_code": qr_code(approval),
        }
    with translation.override(DJANGO_LANGUAGES[report.language]):
        return render_to_string("reports/sheet.html" if paper.is_sheet else "reports/book.html", context | seal)


def compose(report: Report[Any], reference: str, book: str, approval: Approval | None = None) -> Paper:
    if approval:
        approval.require_to_cover(report.result)
    if book == DECLARATION:
        if approval is None:
            raise ValueError("A declaration needs an approval.")
        front = cover(report, book, reference, approval, declaration.statement(report, approval))
        return Paper(front, declaration.parts(report, approval))
    if book in BOOKS and BOOKS[book].is_sheet:
        return Paper(cover(report, book, reference, approval), calculation.sheet(report, book), is_sheet=True)
    parts = operation.parts(report, approval) if book == OPERATION else calculation.parts(report, book, approval)
    return Paper(cover(report, book, reference, approval), parts)
