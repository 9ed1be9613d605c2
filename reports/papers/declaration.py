"""The declaration of compliance: what the reviewing organisation declares, and on what that rests."""

from collections import Counter
from typing import Any

from reports.approval import Approval
from reports.blocks import Cell, Prose, Table
from reports.checks import verdict_context
from reports.contents import BOOKS, LAYOUTS, books_for
from reports.figures import percentage
from reports.papers import TITLES, has_operation_plan
from reports.papers.calculation import readings_annex
from reports.papers.listings import attachment_table
from reports.papers.operating_limits import limits_table
from reports.papers.parts import Checks, Part, Printed, filled
from reports.papers.verdict import NOT_CHECKED, advisories, exceptions
from reports.report import NOTHING, Report
from reports.words import STATUSES, _
from rules_core.text import Text
from rules_core.working.result import Check, Status

COUNTED: dict[Status, Text] = {
    "pass": STATUSES["pass"],
    "advisory": STATUSES["advisory"],
    "fail": STATUSES["fail"],
    "needs_input": NOT_CHECKED,
}


def statement(report: Report[Any], approval: Approval) -> str:
    if prescribed := LAYOUTS[report.result.kind].declared:
        return prescribed(report, approval.organisation, approval.has_exceptions)
    declared = (
        _(
            "{organisation} has reviewed the plan named below and approves it. On the applicant's data, the plan meets "
            "the rules listed, save for the exceptions in chapter 1: those rest on the reviewer's judgement."
        )
        if approval.has_exceptions
        else _(
            "{organisation} has reviewed the plan named below and approves it. On the applicant's data, the plan meets "
            "the rules listed."
        )
    )
    return report.say(declared.format(organisation=approval.organisation))


def parts(report: Report[Any], approval: Approval) -> list[Part]:
    terms = _(
        "This declaration holds while the vessel, its loads and its operation are as in the approved revision. It is "
        "no survey of the vessel, the gear or the work on board, and replaces no certificate or permit. It lapses once "
        "it is superseded or revoked: the QR code shows whether it has."
    )
    margins = Checks(report.say(_("Governing margins")), verdict_context(report.result, report.language)["headline"])
    limits = limits_table(report) if has_operation_plan(report.result) else None
    first = _("Exceptions") if approval.has_exceptions else _("The reviewer's remarks")
    attached = attachment_table(report, report.say(_("Attachments")), report.plan.attachments)
    chapters: list[tuple[Text, list[Printed]]] = [
        (first, exceptions(report, approval)),
        (_("Terms"), filled(Prose(report.say(terms)), limits)),
        (_("Checks made"), filled(_summary(report), margins, advisories(report, approval))),
        (_("Papers of this approval"), filled(_papers(report, approval), attached)),
    ]
    shown = [(title, blocks) for title, blocks in chapters if blocks]
    return [
        *(Part(str(number), report.say(title), blocks) for number, (title, blocks) in enumerate(shown, start=1)),
        *readings_annex(report, "A", [block for _title, blocks in shown for block in blocks]),
    ]


def _summary(report: Report[Any]) -> Table:
    books = [BOOKS[name] for name in books_for(report.result)]
    groups: dict[Text, list[Check]] = {book.title: [] for book in books}
    for check in report.result.checks:
        topic = check.id.partition(".")[0]
        title = next((book.title for book in books if topic in book.topics), _("Other requirements"))
        groups.setdefault(title, []).append(check)
    rows = []
    for title, checks in groups.items():
        counts = Counter(check.status for check in checks)
        used = [check.utilisation for check in checks if check.utilisation and check.status in ("pass", "fail")]
        figures = [*(str(counts[status] or NOTHING) for status in COUNTED), percentage(max(used, default=None))]
        if checks:
            rows.append([Cell(report.say(title)), *(Cell(text or NOTHING, is_number=True) for text in figures)])
    headings = [*COUNTED.values(), _("Most used")]
    note = _("These are Keelblock's own findings. A check counts once for each condition and item.")
    return Table(
        "",
        [report.text_column(_("Subject"), 10 - len(headings)), *map(report.column, headings)],
        rows,
        report.say(note),
    )


def _papers(report: Report[Any], approval: Approval) -> Table:
    rows = [[Cell(number), Cell(report.say(TITLES[kind]))] for number, kind in approval.papers]
    note = _("Each is issued in Chinese (ZH) and in English (EN).")
    return Table(
        "", [report.text_column(_("Paper number"), 1), report.text_column(_("Paper"), 3)], rows, report.say(note)
    )
