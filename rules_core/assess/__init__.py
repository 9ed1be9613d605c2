"""From a plan to a result: one pipeline for each kind of plan."""

from collections.abc import Callable
from importlib import import_module

from rules_core import __version__
from rules_core.assess.attachments import with_attachment
from rules_core.plan import AnyPlan
from rules_core.structure.fe.cache import Cache
from rules_core.working.result import Result, verdict_of
from rules_core.working.sheet import Sheet

__all__ = ["Result", "assess"]

# Each has a function `run`. It is imported when it is needed, so that no kind waits for another's libraries.
PIPELINES = {"inland_heavy_cargo": "inland", "semi_submersible_transport": "semi_submersible", "floating_dock": "dock"}


def assess(
    plan: AnyPlan,
    progress: Callable[[float], object] | None = None,
    *,
    cache: Cache | None = None,
    quick: bool = False,
    checks_only: bool = False,
    mesh_size: float | None = None,
) -> Result:
    """Make every check that is due. `progress` is told the share done, from 0 to 1.

    `quick` leaves out the shell models, whose checks then need input. `checks_only` leaves out the tables and limits
    that only the books show. `cache` keeps solved models. `mesh_size`, in m, makes an inland ship's elements smaller
    than the rule asks.
    """
    sheet = Sheet(is_for_books=not checks_only)
    pipeline = import_module(f"{__name__}.{PIPELINES[plan.kind]}")
    finer = {"mesh_size": mesh_size} if mesh_size else {}
    editions, outlines = pipeline.run(plan, sheet, progress or (lambda share: None), cache, quick, **finer)
    return Result(
        kind=plan.kind,
        verdict=verdict_of(sheet.checks),
        product_version=__version__,
        editions=editions,
        checks=[with_attachment(check, plan.attachments) for check in sheet.checks],
        quantities=sheet.quantities,
        curves=sheet.curves,
        readings=sorted(sheet.ledger.readings.values(), key=lambda reading: reading.clause),
        outlines=outlines,
        steps=sheet.ledger.steps,
        fields=next(iter(sheet.fields), None),
    )
