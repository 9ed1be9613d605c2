"""The conditions in which a dock is checked: the stages of each lift, its submergence, and the plan's own."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.dock.afloat import Afloat, float_dock
from rules_core.assess.dock.ballast import Capacity, even_levels, shifted_levels, sounded
from rules_core.assess.dock.hull import Hull
from rules_core.assess.dock.ships import Ship, design_ship, listed_ship
from rules_core.plan.dock import DockPlan
from rules_core.plan.dock.schema import Dock, DockCondition, DockedShip, Sounding
from rules_core.text import _
from rules_core.working.values import Unknown, unknown_among

LIFTED, BLOCKS_EMERGING, DECK_AWASH = "lifted", "blocks_emerging", "deck_awash"
SUBMERGED, TOWED = "submerged", "towed"
STAGES = {
    LIFTED: _("Normal lift"),
    BLOCKS_EMERGING: _("Keel blocks emerging"),
    DECK_AWASH: _("Pontoon deck awash"),
    SUBMERGED: _("Greatest submergence"),
    TOWED: _("Under tow"),
}
# So much water covers a deck that is awash. Only the walls then pierce the surface, and stability may be least.
AWASH_M = 0.01

PARTLY_AFLOAT = _("The water stands above the keel blocks, so the ship is partly afloat. That is not calculated.")


@dataclass(frozen=True)
class Condition:
    """A stage, or else one of the plan's own by `name`. With neither a name nor `docked`, it is the dock's design."""

    afloat: Afloat | Unknown
    stage: str | None = None
    docked: DockedShip | None = None
    name: str | None = None
    has_shifted_ballast: bool = False

    @property
    def place(self) -> dict[str, str]:
        names = {"condition": self.name, "subject": self.docked and self.docked.name, "case": self.stage}
        return {part: name for part, name in names.items() if name}

    @property
    def is_design(self) -> bool:
        return self.docked is None and self.stage in (LIFTED, BLOCKS_EMERGING, DECK_AWASH, SUBMERGED)


def conditions_of(plan: DockPlan, hull: Hull | Unknown, capacity: Capacity | Unknown) -> Iterator[Condition]:
    dock = plan.dock
    ship = design_ship(dock)
    for stage in LIFTED, BLOCKS_EMERGING, DECK_AWASH:
        yield _at_stage(dock, hull, ship, stage, capacity if dock.differential_ballast else None)
    yield _at_stage(dock, hull, None, SUBMERGED, None)
    if dock.towed is not False:
        yield Condition(dock.lacks("towed") or _as_sounded(hull, None, plan.towing.ballast), TOWED)
    for docked in plan.docked_ships:
        ship = listed_ship(docked, dock)
        for stage in LIFTED, BLOCKS_EMERGING, DECK_AWASH:
            yield replace(_at_stage(dock, hull, ship, stage, capacity), docked=docked)
    for own in plan.conditions:
        yield _own(own, plan, hull)


def stage_draught(dock: Dock, stage: str) -> float | Unknown:
    deck = dock.pontoon_depth_m or 0
    if stage == SUBMERGED:
        return dock.lacks("submerged_draught_m") or dock.submerged_draught_m or 0
    if stage == LIFTED:
        return dock.lacks("working_freeboard_m") or deck - (dock.working_freeboard_m or 0)
    if stage == BLOCKS_EMERGING:
        return dock.lacks("block_height_m") or deck + (dock.block_height_m or 0)
    return deck + AWASH_M


def _at_stage(
    dock: Dock, hull: Hull | Unknown, ship: Ship | None, stage: str, capacity: Capacity | Unknown | None
) -> Condition:
    """Ballast is shifted only if a capacity is given."""
    draught = stage_draught(dock, stage)
    if unknown := unknown_among(hull, draught, ship and ship.loads):
        return Condition(unknown, stage)
    assert isinstance(hull, Hull) and not isinstance(draught, Unknown)
    even = even_levels(hull, ship, draught)
    shifted = shifted_levels(hull, ship, draught, even, capacity) if isinstance(capacity, Capacity) else None
    afloat = float_dock(hull, ship, even if shifted is None else shifted)
    return Condition(afloat, stage, has_shifted_ballast=shifted is not None)


def _as_sounded(hull: Hull | Unknown, ship: Ship | None, soundings: list[Sounding]) -> Afloat | Unknown:
    levels = sounded(hull, soundings) if isinstance(hull, Hull) else hull
    if unknown := unknown_among(levels, ship and ship.loads):
        return unknown
    assert isinstance(hull, Hull) and isinstance(levels, np.ndarray)
    return float_dock(hull, ship, levels)


def _own(own: DockCondition, plan: DockPlan, hull: Hull | Unknown) -> Condition:
    docked = next((ship for ship in plan.docked_ships if ship.name == own.ship), None)
    afloat = _as_sounded(hull, listed_ship(docked, plan.dock) if docked else None, own.ballast)
    if docked and isinstance(afloat, Afloat):
        blocks = stage_draught(plan.dock, BLOCKS_EMERGING)
        if isinstance(blocks, Unknown):
            afloat = blocks
        elif afloat.draught > blocks + AWASH_M:
            afloat = Unknown((own.path("ballast"),), (PARTLY_AFLOAT,))
    return Condition(afloat, None, docked, own.name)
