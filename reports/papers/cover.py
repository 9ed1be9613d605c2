"""A paper's first page."""

import hashlib
import json
from datetime import date
from typing import Any

from django.utils.text import Truncator

from reports.approval import Approval
from reports.contents import LAYOUTS
from reports.papers import TITLES
from reports.papers.parts import Cover
from reports.papers.verdict import COMPARISON_ONLY, banner, standing
from reports.report import Report
from reports.words import _
from rules_core.text import Text

KINDS = {
    "inland_heavy_cargo": _("Inland heavy-cargo transport"),
    "semi_submersible_transport": _("Semi-submersible transport"),
    "floating_dock": _("Inland floating dock"),
}
INDEPENDENT = _("Keelblock is independent of China Classification Society and does not speak for it.")
NOT_AN_APPROVAL = _("This paper is not an approval. {independent}").format(independent=INDEPENDENT)
ISSUED = _(
    "The approval is that of the organisation named here, and holds for this revision of the plan only. {independent}"
).format(independent=INDEPENDENT)


def cover(report: Report[Any], paper: str, reference: str, approval: Approval | None, statement: str = "") -> Cover:
    return Cover(
        report.say(COMPARISON_ONLY if report.result.is_draft else standing(approval)),
        report.say(KINDS[report.result.kind]),
        report.say(TITLES[paper]),
        Truncator(report.plan.title or report.plan.vessel_name or "").chars(120, truncate="…"),
        banner(report, approval),
        facts(report, reference, approval),
        report.say(ISSUED if approval else NOT_AN_APPROVAL),
        statement,
    )


def facts(report: Report[Any], reference: str, approval: Approval | None) -> list[tuple[str, str]]:
    """`reference` names the stored revision."""
    result = report.result
    stated = [
        *LAYOUTS[result.kind].cover(report),
        (_("Applicant"), approval.applicant if approval else ""),
        (_("Rules"), "; ".join(result.editions)),
        (_("Revision"), reference),
        (_("Calculated with"), f"Keelblock {result.product_version}"),
        *([] if approval else _draft_facts(report)),
    ]
    return [(report.say(label), content) for label, content in stated if content]


def _draft_facts(report: Report[Any]) -> list[tuple[Text, str]]:
    canonical = json.dumps(report.plan.to_data(), sort_keys=True, separators=(",", ":"))
    return [
        (_("Plan fingerprint"), hashlib.sha256(canonical.encode()).hexdigest()[:32]),
        (_("Printed on"), date.today().isoformat()),
    ]
