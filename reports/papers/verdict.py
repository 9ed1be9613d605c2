"""Keelblock's verdict and the reviewer's word, each under its own name."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from reports.approval import Acceptance, Approval
from reports.blocks import Prose
from reports.checks import CheckRow, check_rows, verdict_context
from reports.papers.parts import Accepted, Banner, Checks, Printed, filled
from reports.report import Report
from reports.words import NOT_IN_FORCE, STATUSES, VERDICT_MEANINGS, VERDICTS, _
from rules_core.text import Text
from rules_core.working.result import Check

APPROVED, WITH_EXCEPTIONS = _("Approved"), _("Approved with exceptions")
NOT_CHECKED = _("Not checked")
COMPARISON_ONLY = _("For comparison only: consultation draft")


def standing(approval: Approval | None) -> Text:
    if approval is None:
        return _("Draft: not approved")
    return WITH_EXCEPTIONS if approval.has_exceptions else APPROVED


def banner(report: Report[Any], approval: Approval | None) -> Banner:
    verdict = report.result.verdict
    if report.result.is_draft:  # Never in the colour of a pass.
        colour = "incomplete" if verdict == "pass" else verdict
        return Banner(colour, report.say(VERDICTS[verdict]), [report.say(NOT_IN_FORCE)])
    if approval is None:
        return Banner(verdict, report.say(VERDICTS[verdict]), [report.say(VERDICT_MEANINGS[verdict])])
    on_grounds = [check for each in approval.on_grounds for check in each.checks]
    named = (
        (_("Failed, and accepted by the reviewer on stated grounds: {names}."), _titles(report, on_grounds, "fail")),
        (
            _("Not checked, and accepted by the reviewer on stated grounds: {names}."),
            _titles(report, on_grounds, "needs_input"),
        ),
        (
            _("Some checks were not made by Keelblock. The reviewer accepted outside calculations: {names}."),
            [each.attachment for each in approval.outside_calculations],
        ),
    )
    lines = [line.format(names=_some(report, names)) for line, names in named if names] or [VERDICT_MEANINGS[verdict]]
    note = _("Keelblock's own verdict: {verdict}. Advisories acknowledged: {count}.").format(
        verdict=VERDICTS[verdict], count=sum(len(each.checks) for each in approval.acknowledged)
    )
    if approval.remarks:
        lines.append(_("Read the reviewer's remarks inside."))
    tone = "exceptions" if approval.has_exceptions else "pass"
    return Banner(tone, report.say(standing(approval)), [report.say(line) for line in lines], report.say(note))


def _titles(report: Report[Any], checks: list[Check], status: str) -> list[str]:
    return list(dict.fromkeys(report.say(check.title) for check in checks if check.status == status))


def _some(report: Report[Any], names: list[str], most: int = 4) -> str:
    """As many as a cover has room for."""
    more = [report.say(_("and {count} more").format(count=len(names) - most))] if len(names) > most else []
    return report.names([*names[:most], *more])


def findings(report: Report[Any], approval: Approval | None, shows: Callable[[Check], bool]) -> list[Printed]:
    """The verdict, and the checks that a reader must see. `shows` never hides what a reviewer accepted."""
    context = verdict_context(report.result, report.language, shows, report.plan)
    renamed = {"needs_input": report.say(NOT_CHECKED)} if approval else {}
    counts = " · ".join(f"{renamed.get(status, name)} {count}" for status, name, count in context["counts"])
    heading, rows = banner(report, approval), context["checks"]
    heading = replace(heading, note=f"{heading.note}\N{EM SPACE}{counts}".strip())
    margins = Checks(report.say(_("Governing margins")), context["headline"])
    if approval:
        return filled(heading, *exceptions(report, approval), margins, advisories(report, approval))
    elsewhere = _(
        "The verdict and the counts are for the whole plan, and every failure is listed. The other books list their "
        "own remaining checks."
    )
    return filled(
        heading,
        Prose(report.say(elsewhere), "note") if context["has_more"] else None,
        Checks(report.say(_("Failed checks")), rows["fail"]),
        margins,
        Checks(report.say(_("Advisories")), rows["advisory"]),
        Checks(report.say(_("Checks that were not made")), rows["needs_input"]),
    )


def exceptions(report: Report[Any], approval: Approval) -> list[Printed]:
    """All that the approval rests on besides Keelblock's own checks."""
    return filled(
        *(_on_grounds(report, each) for each in _merged(approval.on_grounds)),
        *(_outside_calculation(report, each) for each in approval.outside_calculations),
        Prose(approval.remarks, "given", report.say(_("The reviewer's remarks"))),
    )


def advisories(report: Report[Any], approval: Approval) -> Checks:
    rows = []
    for each in _merged(approval.acknowledged):
        remark = report.say(_("The reviewer: {remark}").format(remark=each.grounds)) if each.grounds else ""
        rows += [replace(row, message=f"{row.message} {remark}".strip()) for row in _rows(report, each)]
    return Checks(report.say(_("Advisories, acknowledged by the reviewer")), rows)


def _merged(acceptances: list[Acceptance]) -> list[Acceptance]:
    """Grounds that one reviewer gave for several checks are printed once."""
    checks: dict[tuple[str, str], list[Check]] = {}
    for each in acceptances:
        checks.setdefault((each.reviewer, each.grounds), []).extend(each.checks)
    return [Acceptance(theirs, reviewer, grounds) for (reviewer, grounds), theirs in checks.items()]


def _rows(report: Report[Any], acceptance: Acceptance) -> list[CheckRow]:
    """With Keelblock's own status. An issued paper asks for no input, so that status reads "not checked"."""
    unmade = report.say(STATUSES["needs_input"])
    rows = check_rows(report.result, report.language, acceptance.checks)
    return [replace(row, status=report.say(NOT_CHECKED), message="") if row.status == unmade else row for row in rows]


def _on_grounds(report: Report[Any], acceptance: Acceptance) -> Accepted:
    heading = _("Exception: not passed by Keelblock, and accepted on stated grounds")
    return _accepted(report, heading, acceptance, [])


def _outside_calculation(report: Report[Any], acceptance: Acceptance) -> Accepted:
    attachment = next(each for each in report.plan.attachments if each.name == acceptance.attachment)
    heading = _("Exception: not checked by Keelblock, and met by an outside calculation")
    facts = [
        (_("Outside calculation"), f"{attachment.name} ({attachment.file})"),
        (attachment.title_of("sha256"), attachment.sha256 or ""),
    ]
    return _accepted(report, heading, acceptance, facts)


def _accepted(report: Report[Any], heading: Text, acceptance: Acceptance, facts: list[tuple[Text, str]]) -> Accepted:
    facts = [*facts, (_("Grounds"), acceptance.grounds), (_("Accepted by"), acceptance.reviewer)]
    stated = [(report.say(label), content) for label, content in facts if content]
    return Accepted(report.say(heading), Checks("", _rows(report, acceptance)), stated)
