"""How far one state of the ship is within each limit, as a share of the limit, and how that changes with her load."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.stages import Stage
from rules_core.assess.inland.transfer import ramp_step
from rules_core.assess.inland.weights import Loading
from rules_core.design.bench import FIGURES, Bench, figures_of
from rules_core.design.judging import DESIGNED
from rules_core.hull.mesh import Floats
from rules_core.plan.design import DesignOptions
from rules_core.plan.schema import Condition, Transfer
from rules_core.rules.gd008_2026 import stability
from rules_core.rules.inland_statutory.requirements import BOW_TRIM, LARGEST_LIST, WIND_WITH_LIST
from rules_core.text import Text
from rules_core.working.result import Check
from rules_core.working.values import Known, known, numbers, unknown_among

# From the cheapest to evaluate to the dearest.
Family = Literal["floating", "stability", "strength"]
FAMILIES: tuple[Family, ...] = ("floating", "stability", "strength")

# The assistant's own aim: it does not save water by giving her a list.
UPRIGHT = "design.upright"
ADVISORIES = BOW_TRIM.id, WIND_WITH_LIST.id, "girder.design_wave"


class Limit(NamedTuple):
    id: str
    case: str | None
    title: Text
    is_advisory: bool


Headroom = dict[Limit, float]


@dataclass(frozen=True, eq=False)
class Situation:
    """A condition, or a stage of its transfer. Its ballast is a blend of settings, apart from the tanks it keeps."""

    condition: Condition
    blend: dict[int, float]
    kept: frozenset[str] = field(default_factory=frozenset)
    heel_aim: float | None = None
    stage: Stage | None = None
    parent: Condition | None = None  # That of which it is a stage.

    @property
    def transfer(self) -> Transfer | None:
        return self.parent.transfer if self.parent else None


def heel_aim(bench: Bench, condition: Condition, free: Collection[str]) -> float | None:
    """The list that she may sail with, or that which she has with the free tanks empty."""
    fills = {name: fill for name, fill in condition.tank_fill.items() if name not in free}
    heel = bench.settle(bench.weigh(condition.model_copy(update={"tank_fill": fills})))[0].heel
    return max(abs(heel.number), LARGEST_LIST.number) if isinstance(heel, Known) else None


def headroom(bench: Bench, situation: Situation, condition: Condition, loading: Loading, family: Family) -> Headroom:
    """`condition` is the situation's, with the ballast in it."""
    if family == "strength":
        return _of_checks(bench.strength(condition, loading), condition, loading)
    afloat, checks = bench.settle(loading)
    if family == "floating":
        return _of_checks(checks, condition, loading) | _of_own_limits(bench, situation, afloat)
    exposed = bench.plan.aboard(situation.parent or condition)
    return _of_checks(bench.stability(condition, afloat, exposed), condition, loading)


def slopes(
    bench: Bench, situation: Situation, condition: Condition, loading: Loading, family: Family, base: Headroom
) -> dict[Limit, Floats]:
    """How each headroom changes with each of the `FIGURES`. For most, that is with the size of the TCG."""
    weight, _x, y, *_heights = numbers(getattr(loading, figure) for figure in FIGURES)
    found = {limit: np.zeros(len(FIGURES)) for limit in base}
    for index, step in enumerate((0.01 * weight, 0.05, 0.01 if y >= 0 else -0.01, -0.02, 0.02)):
        figure = known(getattr(loading, FIGURES[index]))
        nudged = replace(loading, **{FIGURES[index]: replace(figure, number=figure.number + step)})  # type: ignore[arg-type]
        for limit, room in headroom(bench, situation, condition, nudged, family).items():
            if limit in found:
                found[limit][index] = (room - base[limit]) / (
                    step if depends_on_side(limit) or index != 2 else abs(step)
                )
    return found


def _of_checks(checks: list[Check], condition: Condition, loading: Loading) -> Headroom:
    found: Headroom = {}
    for check in checks:
        if not check.id.startswith(DESIGNED + ADVISORIES):
            continue
        # Only at the quay may she float deeper than her design draught.
        is_excused = check.id in ADVISORIES or (check.id == stability.DESIGN_DRAUGHT.id and not condition.is_under_way)
        limit = Limit(check.id, check.case, check.title, is_excused and check.status != "fail")
        if check.value is not None and check.limit is not None:
            room = (check.limit - check.value) * (1 if check.relation == "<=" else -1) / (abs(check.limit) or 1)
            found[limit] = max(room, 0) if check.status == "pass" else room
        elif check.status == "fail" and figures_of(loading):
            found[limit._replace(case="beyond")] = _beyond_measure(loading)
    return found


def _beyond_measure(loading: Loading) -> float:
    """A ship that capsizes has no figure to compare. It is worse than any that has, and less so lower and upright."""
    y, z, correction = numbers([loading.tcg, loading.kg, loading.free_surface_correction])
    return -2 - z - correction - 5 * abs(y)


def _of_own_limits(bench: Bench, situation: Situation, afloat: Afloat) -> Headroom:
    """Each of these has two bounds, or two ends."""
    options = bench.plan.design
    figures: list[tuple[str, Text, float | None, list[float]]] = []

    def option(name: str, both: list[float]) -> None:
        figures.append((f"design.{name}", DesignOptions.title_of(name), getattr(options, name), both))

    if isinstance(afloat.heel, Known):
        heels = [afloat.heel.number, -afloat.heel.number]
        option("largest_heel_deg", heels)
        figures.append((UPRIGHT, DesignOptions.title_of("largest_heel_deg"), situation.heel_aim, heels))
    if situation.condition.is_under_way and not unknown_among(afloat.draught, afloat.trim):
        draught, trim = numbers([afloat.draught, afloat.trim])
        option("largest_trim_m", [trim, -trim])
        option("deepest_draught_m", [draught + trim / 2, draught - trim / 2])
    if (transfer := situation.transfer) and situation.stage and situation.stage.edge:
        step, ramp = ramp_step(bench.ship, transfer, situation.stage, afloat), stability.RAMP_STEP
        if isinstance(step, Known):
            figures.append((ramp.id, ramp.title, transfer.largest_step_m, [step.number, -step.number]))
    return {
        Limit(id, str(bound), title, id == UPRIGHT): (limit - value) / max(limit, 0.1)
        for id, title, limit, both in figures
        if limit is not None
        for bound, value in enumerate(both)
    }


def depends_on_side(limit: Limit) -> bool:
    """The others suffer from a list to either side."""
    return limit.id in (stability.RAMP_STEP.id, "design.largest_heel_deg", UPRIGHT)
