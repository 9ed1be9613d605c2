"""Which conditions the book works in full. Tables give every condition; the result page opens every working."""

from reports.report import Report

DEMANDS = (
    "lashing.required_swl",
    "cautious.required_swl",
    "piers.max_dynamic_load",
    "support.max_dynamic_load",
    "support.max_dynamic_pressure",
)


def governing(report: Report, ids: tuple[str, ...], cargo: str) -> str | None:
    """The condition in which the first of these quantities that is known for the cargo is largest."""
    for id in ids:
        if rows := [row for row in report.result.quantities if row.id == id and row.subject == cargo]:
            return max(rows, key=lambda row: row.value).condition
    return None


def worked_conditions(report: Report) -> set[str | None]:
    """Those that govern a cargo's lashings or support, and the one of least GM."""
    heights = [row for row in report.result.quantities if row.id == "gm"]
    tenderest = {min(heights, key=lambda row: row.value).condition} if heights else set()
    return tenderest | {governing(report, (id,), item.name) for id in DEMANDS for item in report.plan.cargo}
