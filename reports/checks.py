"""Checks as rows for people. Those that say the same thing in several places become one row."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from reports.field_names import field_name
from reports.figures import compared, percentage
from reports.words import CASES, HEADLINE_CHECKS, STATUSES, VERDICT_MEANINGS, VERDICTS
from reports.working import ReadingNote, reading_notes
from rules_core.plan.fields import Part
from rules_core.working.result import Check, Result, Step


@dataclass(frozen=True)
class CheckRow:
    check: Check
    status: str
    title: str
    message: str
    value: str
    limit: str
    utilisation: str
    bar: int  # The utilisation in per cent, up to 100.
    readings: list[ReadingNote]
    lacking: list[tuple[str, str]]  # Each missing field's path, and its name for people.
    places: list[str] = field(default_factory=list)


def check_rows(result: Result, language: str, checks: Iterable[Check], plan: Part | None = None) -> list[CheckRow]:
    rows: dict[object, CheckRow] = {}
    notes = reading_notes(result, language)
    for check in checks:
        value, limit = compared(check, result.steps)
        same = (check.id, check.status, check.message, value, limit, *check.missing)
        if same not in rows:
            rows[same] = CheckRow(
                check,
                STATUSES[check.status][language],
                check.title[language],
                check.message[language] if check.message else "",
                value,
                limit,
                percentage(check.utilisation),
                min(round(100 * (check.utilisation or 0)), 100),
                [notes[reading] for reading in check.readings],
                [(path, field_name(plan, path, language) if plan else path) for path in check.missing],
            )
        case = CASES[check.case][language] if check.case in CASES else check.case
        if place := " · ".join(name for name in (check.condition, check.subject, case) if name):
            rows[same].places.append(place)
    return list(rows.values())


def rows_without_working(checks: Iterable[Check], language: str, plan: Part | None = None) -> list[CheckRow]:
    """For checks that are kept apart from their result, and so from its steps and readings."""
    steps: list[Step] = []
    bare = []
    for check in checks:
        links: dict[str, Any] = {"readings": [], "value_step": None, "limit_step": None}
        if check.value is not None and check.limit is not None:
            links |= {"value_step": len(steps), "limit_step": len(steps) + 1}
            named: dict[str, Any] = {"symbol": "", "title": check.title, "note": check.title, "unit": check.unit or "-"}
            steps += [Step(value=check.value, **named), Step(value=check.limit, **named)]
        bare.append(check.model_copy(update=links))
    return check_rows(Result.model_construct(steps=steps, readings=[]), language, bare, plan)


def verdict_context(
    result: Result, language: str, shows: Callable[[Check], bool] = lambda check: True, plan: Part | None = None
) -> dict[str, Any]:
    shown = result.model_copy(update={"checks": [check for check in result.checks if shows(check)]})
    return {
        "verdict": result.verdict,
        "verdict_name": VERDICTS[result.verdict][language],
        "verdict_meaning": VERDICT_MEANINGS[result.verdict][language],
        "counts": [(status, STATUSES[status][language], n) for status, n in result.status_counts().items() if n],
        "headline": _headline(shown, language),
        "checks": _by_status(shown, language, plan),
        "met": _closest_met(shown, language),
        "has_more": len(shown.checks) < len(result.checks),
    }


def _by_status(result: Result, language: str, plan: Part | None) -> dict[str, list[CheckRow]]:
    """Each status's rows, with the highest utilisation first."""
    checks = result.governing_first()
    return {
        status: check_rows(result, language, (c for c in checks if c.status == status), plan) for status in STATUSES
    }


def _headline(result: Result, language: str) -> list[CheckRow]:
    """The worst instance of each headline check, unless it is listed among the failures already."""
    worst: dict[str, Check] = {}
    for check in result.governing_first():
        if check.id in HEADLINE_CHECKS and check.value is not None:
            worst.setdefault(check.id, check)
    return check_rows(result, language, (check for check in worst.values() if check.status == "pass"))


def _closest_met(result: Result, language: str) -> list[CheckRow]:
    """The checks that are met or do not apply, each for the condition in which it has least to spare."""
    groups: dict[tuple[str, str | None, str], list[Check]] = {}
    for check in result.checks:
        if check.status in ("pass", "not_applicable"):
            groups.setdefault((check.id, check.subject, check.status), []).append(check)
    return check_rows(result, language, (max(group, key=lambda check: check.closeness) for group in groups.values()))
