"""What the page of a proposal shows."""

from accounts.language import current_language
from assessments.models.studies import Study
from assessments.studies.accepting import Joining, Steps, joining
from assessments.studies.frozen import inland_plan
from reports.checks import rows_without_working
from reports.drawings.proposal import proposal_figure
from reports.figures import exact
from reports.materials import Listing, bill_of_materials, pumping_schedule
from reports.report import NOTHING, Report
from reports.words import STATUSES, VERDICT_MEANINGS, VERDICTS
from rules_core.design.proposal import Change, Proposal
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition, Transfer
from rules_core.plan.vessel import Vessel
from rules_core.working.result import URGENCY, Check, Outlines, Result
from vessels.parts import Data


def proposal_context(study: Study) -> Data:
    proposal, language = Proposal.model_validate(study.answer["found"]), current_language()
    present, proposed = (inland_plan(data, study.organisation) for data in (study.basis["plan"], proposal.plan))
    outlines = Outlines.model_validate(study.answer["outlines"]) if study.answer["outlines"] else None
    drawn = Report(proposed, Result.model_construct(outlines=outlines), language)
    checks = {
        status: rows_without_working([c for c in proposal.open_checks if c.status == status], language, proposed)
        for status in URGENCY
    }
    remedies = [
        {
            "description": remedy.description[language],
            "changes": _changes(remedy.changes),
            "provisos": [proviso[language] for proviso in remedy.provisos],
            "verdict": remedy.verdict,
            "verdict_name": VERDICTS[remedy.verdict][language],
            **_taking(joining(study, index)),
        }
        for index, remedy in enumerate(proposal.remedies)
    ]
    return {
        "solved": proposal.solved,
        "verdict": proposal.verdict,
        "verdict_name": VERDICTS[proposal.verdict][language],
        "verdict_meaning": VERDICT_MEANINGS[proposal.verdict][language],
        "counts": [(status, STATUSES[status][language], n) for status, n in study.answer["counts"].items() if n],
        "headline": rows_without_working(map(Check.model_validate, study.answer["headline"]), language),
        "checks": checks,
        "figure": proposal_figure(drawn, present.cargo),
        "changes": _changes(proposal.changes),
        "provisos": [proviso[language] for proviso in proposal.provisos],
        "conflicts": [conflict.message[language] for conflict in proposal.conflicts],
        "remedies": remedies,
        "is_remedied": any(remedy["is_taken"] for remedy in remedies),
        "materials": _table(bill_of_materials(proposal, language)) if proposal.materials else None,
        "schedules": [_table(pumping_schedule(schedule, language)) for schedule in proposal.schedules],
        "taking": _taking(joining(study)),
    }


def _changes(changes: list[Change]) -> list[tuple[str, list[str]]]:
    """By cargo item or condition."""
    grouped: dict[tuple[bool, str], list[str]] = {}
    for each in changes:
        grouped.setdefault((each.part == "ballast", each.subject), []).append(each.description[current_language()])
    return [(subject, lines) for (_is_condition, subject), lines in grouped.items()]


def _taking(joined: Joining) -> Data:
    overwritten = [_place(steps) for steps in joined.overwritten]
    return {"is_taken": joined.is_taken, "is_edited": joined.is_edited, "overwritten": overwritten}


def _place(steps: Steps) -> str:
    """The second step under `cargo` or `conditions` is an item's name."""

    def title(step: str) -> str:
        owner = next((part for part in (Plan, Cargo, Condition, Transfer, Vessel) if step in part.model_fields), None)
        return owner.title_of(step)[current_language()] if owner else step

    return " › ".join(step if index == 1 and steps[0] != "vessel" else title(step) for index, step in enumerate(steps))


def _table(listing: Listing) -> Data:
    is_number = [not isinstance(cell, str) for cell in listing.rows[0]] if listing.rows else []

    # Each column has as many decimals as any of its figures needs, so that they line up.
    decimals = [
        max((len(exact(cell).partition(".")[2]) for cell in column if isinstance(cell, float)), default=0)
        for column in zip(*listing.rows, strict=True)
    ]

    def shown(cell: str | float | None, places: int) -> str:
        if cell is None or isinstance(cell, str):
            return NOTHING if cell is None else cell
        return f"{cell:.{places}f}".replace("-", "−")

    return {
        "title": listing.title,
        "note": listing.note,
        "headings": list(zip(listing.headings, is_number, strict=False)),
        "rows": [list(zip(map(shown, row, decimals), is_number, strict=True)) for row in listing.rows],
    }
