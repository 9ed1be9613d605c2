"""The changes that are the user's to make, each in steps from the least to the greatest."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import Any

from rules_core.design.proposal import Edit, RemedyKind
from rules_core.design.revising import revised, with_item
from rules_core.plan import Plan
from rules_core.plan.fields import Part
from rules_core.text import Text, _, listed

LOWERING_M, SLOWING_KMH = 0.05, 0.5
# Beyond half of the speed or the mass it is another transport.
MOST_GIVEN_UP = 0.5
ZONES, REACHES = ("A", "B", "C"), ("J1", "J2", None)


@dataclass(frozen=True)
class Amended:
    plan: Plan
    description: Text
    edits: list[Edit]


@dataclass(frozen=True)
class Lever:
    """`is_gradual` says that if some steps are enough, more are."""

    kind: RemedyKind
    steps: int
    pull: Callable[[int], Amended]
    is_gradual: bool = True


def edit(part: Part, field: str, proposed: Any) -> Edit:
    present = part.model_dump(mode="json", include={field})[field]
    return Edit(field=part.path(field), present=present, proposed=proposed)


def levers(plan: Plan) -> Iterator[Lever]:
    heights = [item.cog_m[2] - item.z_m[0] for item in plan.cargo if item.cog_m and item.z_m]
    yield Lever("centre_of_gravity", int(max(heights, default=0) / LOWERING_M), partial(_lowered, plan))
    if speed := _speed(plan):
        yield Lever("speed", int(MOST_GIVEN_UP * speed / SLOWING_KMH), partial(_slowed, plan))
    if plan.route.zone:
        zones, reaches = ZONES[ZONES.index(plan.route.zone) :], REACHES[REACHES.index(plan.route.rapids) :]
        routes = sorted(product(zones, reaches), key=lambda pair: zones.index(pair[0]) + reaches.index(pair[1]))
        yield Lever("route", len(routes) - 1, lambda steps: _rerouted(plan, *routes[steps]), is_gradual=False)
    yield Lever("mass", round(100 * MOST_GIVEN_UP), partial(_lightened, plan))


def _lowered(plan: Plan, steps: int) -> Amended:
    edits, words = [], []
    for item in plan.cargo:
        if item.cog_m and item.z_m:
            x, y, z = item.cog_m
            lower = max(round(z - steps * LOWERING_M, 6), item.z_m[0])
            # Only the height: the design may have moved the item, and the edit must suit the plan as it was given.
            edits.append(Edit(field=f"{item.path('cog_m')}[2]", present=z, proposed=lower))
            words.append(_('of "{name}" by {drop:.2f} m, to {z:.2f} m').format(name=item.name, drop=z - lower, z=lower))
            plan = with_item(plan, revised(item, cog_m=(x, y, lower)))
    return Amended(plan, _("Lower the centre of gravity {items}.").format(items=listed(words)), edits)


def _speed(plan: Plan) -> float:
    return max(unit.max_speed_kmh or 0 for unit in (plan.vessel, plan.vessel.convoy) if unit)


def _slowed(plan: Plan, steps: int) -> Amended:
    speed, vessel, edits = round(_speed(plan) - steps * SLOWING_KMH, 6), plan.vessel, []
    if (convoy := vessel.convoy) and (convoy.max_speed_kmh or 0) > speed:
        edits.append(edit(convoy, "max_speed_kmh", speed))
        vessel = revised(vessel, convoy=revised(convoy, max_speed_kmh=speed))
    if (vessel.max_speed_kmh or 0) > speed:
        edits.append(edit(vessel, "max_speed_kmh", speed))
        vessel = revised(vessel, max_speed_kmh=speed)
    words = _("Limit her speed to {speed:g} km/h, so that she turns more slowly.").format(speed=speed)
    return Amended(revised(plan, vessel=vessel), words, edits)


def _rerouted(plan: Plan, zone: str, rapids: str | None) -> Amended:
    fields = {field: to for field, to in (("zone", zone), ("rapids", rapids)) if getattr(plan.route, field) != to}
    words = _("Keep to zone {zone}, and to reaches no worse than {rapids}.")
    words = (words if rapids else _("Keep to zone {zone}, clear of rapids.")).format(zone=zone, rapids=rapids)
    edits = [edit(plan.route, *pair) for pair in fields.items()]
    return Amended(revised(plan, route=revised(plan.route, **fields)), words, edits)


def _lightened(plan: Plan, percent: int) -> Amended:
    edits, words = [], []
    for item in plan.cargo:
        if item.mass_t:
            mass = math.floor(item.mass_t * (100 - percent)) / 100 or item.mass_t
            edits.append(edit(item, "mass_t", mass))
            words.append(_('"{name}" to {mass:g} t').format(name=item.name, mass=mass))
            plan = with_item(plan, revised(item, mass_t=mass))
    words_for_all = _("Lighten the cargo by {percent}%: {items}.").format(percent=percent, items=listed(words))
    return Amended(plan, words_for_all, edits)
