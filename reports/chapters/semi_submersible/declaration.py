"""The declaration that GD29-2020 appendix 3 provides for."""

from reports.blocks import Chapter, Prose
from reports.chapters.semi_submersible.tables import Manual, chapter_of
from reports.words import _
from rules_core.text import Text, listed, sentences

BLANK = "＿＿＿＿"


def declared(report: Manual, organisation: str | Text, has_exceptions: bool = False) -> str:
    plan = report.plan
    subject = _(
        "{organisation} has reviewed transport manual {number}, prepared for the semi-submersible {vessel} to carry "
        "{cargo} from {departure} to {destination}, and approves it."
    ).format(
        organisation=organisation,
        number=plan.manual_number or BLANK,
        vessel=plan.vessel.name or BLANK,
        cargo=listed(item.name for item in plan.cargo) if plan.cargo else BLANK,
        departure=plan.route.departure or BLANK,
        destination=plan.route.destination or BLANK,
    )
    finding = (
        _(
            "On the applicant's data, the manual meets GD29-2020, the guidelines for the transport manuals of "
            "semi-submersible ships, save for the exceptions in chapter 1: those rest on the reviewer's judgement."
        )
        if has_exceptions
        else _(
            "On the applicant's data, the manual meets GD29-2020, the guidelines for the transport manuals of "
            "semi-submersible ships."
        )
    )
    return report.say(sentences([subject, finding]))


def chapter(report: Manual) -> Chapter:
    note = _(
        "These are the words only. The declaration is a paper of its own, which the reviewing organisation issues "
        "under its seal and its reviewer's name once it has approved the manual."
    )
    words = Prose(declared(report, _("[The reviewing organisation]"), report.result.verdict != "pass"), "given")
    return chapter_of(report, _("Form of the declaration"), (_("Wording"), [Prose(report.say(note), "note"), words]))
