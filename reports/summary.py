"""What the command line prints."""

from pathlib import Path

from reports.checks import CheckRow, check_rows
from reports.words import HEADLINE_CHECKS, NOT_IN_FORCE, STATUSES, VERDICT_MEANINGS, VERDICTS, _
from rules_core.plan import PlanError
from rules_core.text import Text, listed
from rules_core.working.result import Result

MET = ("pass", "not_applicable")


def outcome(result: Result, language: str) -> str:
    """The checks that need attention, most urgent first, then the verdict."""
    checks = [c for c in result.governing_first() if c.status not in MET or c.id in HEADLINE_CHECKS]
    lines = [line for row in check_rows(result, language, checks) for line in _described(row, language)]
    counts = [Text(f"{STATUSES[s].en} {n}", f"{STATUSES[s].zh} {n}") for s, n in result.status_counts().items() if n]
    verdict = _("Verdict: {verdict}. {meaning}").format(
        verdict=VERDICTS[result.verdict], meaning=VERDICT_MEANINGS[result.verdict]
    )
    caution = [NOT_IN_FORCE[language]] if result.is_draft else []
    return "\n".join([*lines, "", listed(counts)[language], verdict[language], *caution])


def _described(row: CheckRow, language: str) -> list[str]:
    figures = _("{value}; required {limit}").format(value=row.value, limit=row.limit)[language] if row.value else ""
    details = [
        "; ".join(row.places),
        f"{figures} ({row.utilisation})" if row.utilisation else figures,
        row.message,
        ", ".join(row.check.missing[:3]) + (", …" if len(row.check.missing) > 3 else ""),
    ]
    return [f"[{row.status}] {row.title} ({row.check.clause})", *(f"    {detail}" for detail in details if detail)]


def refusal(error: PlanError, language: str) -> str:
    return "\n".join([_("The plan is refused:")[language], *(f"  {f.describe(language)}" for f in error.faults)])


def unreadable(path: str, error: OSError) -> Text:
    return _("Cannot read {path}: {cause}").format(path=path, cause=error.strerror)


def unwritable(path: Path, error: OSError) -> Text:
    return _("Cannot write {path}: {cause}").format(path=path, cause=error.strerror)


def no_such_book(book: str, books: list[str]) -> Text:
    return _('This plan has no book "{book}". It has: {books}.').format(book=book, books=listed(books))
