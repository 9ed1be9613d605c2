"""Asks the ordinary assessment whether a plan passes some of its checks."""

from collections.abc import Callable, Iterable

from rules_core.assess import assess
from rules_core.plan import Plan
from rules_core.working.result import Check

# How the ids begin of the checks that stowage, piers, lashings and ballast bear on.
DESIGNED = (
    "stowage.", "support.", "piers.", "lashing.", "flotation.", "stability.", "transfer.", "structure.pier_seating",
    "structure.deck_point_seating", "girder.bending", "girder.shear", "girder.panel_buckling",
    "girder.deflection", "girder.longitudinal_buckling", "girder.combined_stress", "girder.torsion",
    "girder.hatch_twist", "girder.hatch_stretch", "direct.stress", "direct.compression", "direct.buckling",
)  # fmt: skip
AFLOAT, SECURED = ("flotation.", "stability."), ("piers.", "lashing.")


def failing(checks: Iterable[Check], ids: tuple[str, ...] = DESIGNED) -> list[Check]:
    return [check for check in checks if check.status == "fail" and check.id.startswith(ids)]


def unjudged(checks: Iterable[Check], plan: Plan) -> list[Check]:
    """Those that the design should rest on, but that lack data. Lashings that are locked are not its concern."""
    designed = {item.name for item in plan.cargo if not plan.design.is_locked("lashings", cargo=item.name)}
    return [
        check
        for check in checks
        if check.status == "needs_input"
        and (check.id.startswith(AFLOAT) or (check.id.startswith(SECURED) and check.subject in designed))
    ]


def passes(plan: Plan, ids: tuple[str, ...] = DESIGNED) -> bool:
    """Whether some such check is made, and none fails or lacks input. Shell models are left out."""
    checks = assess(plan, quick=True, checks_only=True).checks
    statuses = {check.status for check in checks if check.id.startswith(ids)}
    return "pass" in statuses and not statuses & {"fail", "needs_input"}


def least_passing(most: int, is_enough: Callable[[int], bool]) -> int | None:
    """The least number of steps, from 1 to `most`, that is enough. More is taken to be enough too."""
    too_few, enough = 0, most
    if most < 1 or not is_enough(most):
        return None
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        too_few, enough = (too_few, middle) if is_enough(middle) else (middle, enough)
    return enough
