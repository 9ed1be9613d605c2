"""From a plan to a result: one pipeline for each kind of plan."""

from collections.abc import Callable

from rules_core import __version__
from rules_core.assess import inland
from rules_core.plan import Plan
from rules_core.working.result import Result, verdict_of
from rules_core.working.sheet import Sheet

__all__ = ["Result", "assess"]


def assess(plan: Plan, progress: Callable[[float], object] | None = None) -> Result:
    """Make every check that is due. `progress` is told the share done, from 0 to 1."""
    sheet = Sheet()
    editions, outlines = inland.run(plan, sheet, progress or (lambda share: None))
    return Result(
        verdict=verdict_of(sheet.checks),
        product_version=__version__,
        editions=editions,
        checks=sheet.checks,
        quantities=sheet.quantities,
        curves=sheet.curves,
        readings=sorted(sheet.ledger.readings.values(), key=lambda reading: reading.clause),
        outlines=outlines,
        steps=sheet.ledger.steps,
    )
