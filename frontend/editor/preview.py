"""What the editor shows of data that is still being typed. Nothing here is stored, and nothing gives a verdict."""

from collections.abc import Iterable, Iterator

from django.utils.translation import gettext as _

from accounts.language import current_language
from accounts.models import Organisation
from assessments.models.attachments import AttachedFile
from frontend.editor.kinds import Kind
from reports.checks import check_rows
from reports.words import HEADLINE_CHECKS, STATUSES
from rules_core.assess import assess
from rules_core.plan import AnyPlan, Fault, Plan, PlanError, parse_plan
from rules_core.plan.papers import BLANK
from rules_core.plan.schema_errors import NOT_A_NUMBER
from rules_core.plan.structure_lines import strong_members
from rules_core.working.result import Check, Result
from vessels.models import HullFile
from vessels.parts import Data


def preview(kind: Kind, data: Data, organisation: Organisation, *, is_first: bool) -> Data:
    """The first preview of a change leaves out what is slow. If it did, it says so, and the editor asks again."""
    notes, files = list(_notes(data, organisation)), HullFile.source(organisation)
    try:
        plan = parse_plan(data, files)
    except PlanError as error:
        return {"faults": worded(error.faults), "notes": notes}
    lighter = kind.lighter(data) if is_first else data
    is_partial = lighter is not data
    result = assess(parse_plan(lighter, files) if is_partial else plan, quick=True)
    language = current_language()
    counts = result.status_counts()
    return {
        "faults": [],
        "notes": notes,
        "is_partial": is_partial,
        "counts": [(status, STATUSES[status][language], count) for status, count in counts.items() if count],
        "checks": _governing(result),
        "missing": _missing(result),
        "drawing": drawing_data(plan, result),
        **kind.readouts(plan, result),
    }


def drawing_data(plan: AnyPlan, result: Result) -> Data:
    """What the browser cannot draw from the plan alone. Strong members are snapped to before frames."""
    lines = strong_members(plan.vessel) if isinstance(plan, Plan) else []
    members = {f"{axis}_m": sorted({line.at for line in lines if line.axis == axis}) for axis in "xy"}
    return {"outlines": result.outlines and result.outlines.model_dump(), "strong_members": members if lines else None}


def worded(faults: Iterable[Fault]) -> list[Data]:
    return [{"field": fault.field, "message": _cause(fault)} for fault in faults]


def _cause(fault: Fault) -> str:
    """The reader's advice on numbers is about JSON, which a form's user never sees."""
    if fault.message != NOT_A_NUMBER:
        return fault.message[current_language()]
    if fault.value == "null":
        return _("A number is missing here.")
    if any(mark in (fault.value or "") for mark in ",，."):
        return _("%(value)s is not clear as a number. Write it like 1100 or 1.1.") % {"value": fault.value}
    return _("%(value)s is not a number. Write only digits, in the unit shown.") % {"value": fault.value}


def _governing(result: Result) -> list[Data]:
    """The worst instance of each check that failed, advises, or has a utilisation."""
    worst: dict[str, Check] = {}
    for check in result.governing_first():
        if check.status in ("fail", "advisory") or (check.status == "pass" and check.utilisation):
            worst.setdefault(check.id, check)
    shown = ("title", "message", "value", "limit", "utilisation", "bar", "places")
    return [
        {"id": row.check.id, "status": row.check.status, "status_name": row.status, "clause": row.check.clause}
        | {"is_headline": row.check.id in HEADLINE_CHECKS}
        | {name: getattr(row, name) for name in shown}
        for row in check_rows(result, current_language(), worst.values())
    ]


def _missing(result: Result) -> list[Data]:
    """Each field that a check lacks, with the first such check."""
    needs: dict[str, str] = {}
    for check in result.checks:
        for field in check.missing:
            needs.setdefault(field, f"{check.title[current_language()]} ({check.clause})")
    return [{"field": field, "message": _("Needed for: %(check)s") % {"check": need}} for field, need in needs.items()]


def _notes(data: Data, organisation: Organisation) -> Iterator[Data]:
    """What the reader lets through, but a reviewer would not."""
    for item, text in (data.get("operation_plan") or {}).items():
        if BLANK in (text or ""):
            yield {"field": f"operation_plan.{item}", "message": _("The outline still has blanks to fill.")}
    for index, attachment in enumerate(data.get("attachments") or []):
        if not AttachedFile.of(organisation, attachment.get("sha256") or ""):
            yield {"field": f"attachments[{index}].file", "message": _("This file has not been uploaded here.")}
