"""What the ship's motions do to the cargo in one departure or arrival condition."""

from dataclasses import dataclass

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import Exposure, Forces, cargo_forces
from rules_core.assess.inland.guideline import guideline_of
from rules_core.assess.inland.motions import Motions, rule_and_cautious_motions
from rules_core.assess.inland.rigging import Rigging
from rules_core.assess.inland.sharing import check_sharing
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.strength import check_deck_points, check_gear, gear_strengths
from rules_core.assess.inland.support_under_way import load_support
from rules_core.assess.inland.tensions import Need, check_end_tipping, lashing_demand
from rules_core.working.sheet import Sheet


@dataclass(frozen=True)
class Seaway:
    """The rule's motions, with each item's forces and its lashings' tension by its name."""

    motions: Motions
    forces: dict[str, list[Forces]]
    needs: dict[str, Need]


def check_cargo_under_way(ship: Ship, afloat: Afloat, stowed: list[tuple[Footing, Rigging]], sheet: Sheet) -> Seaway:
    motions, cautious_motions = rule_and_cautious_motions(ship, afloat, sheet)
    guideline = guideline_of(ship.plan)
    demands, by_item = [], {}
    for footing, rigging in stowed:
        item = footing.item
        page = sheet.at(subject=item.name)
        exposure = Exposure.of(item, ship, afloat, page)
        forces = by_item[item.name] = cargo_forces(exposure, motions, cautious=False)
        cautious_forces = cargo_forces(exposure, cautious_motions, cautious=True)
        load_support(footing, ship, motions, forces, page)
        demand = lashing_demand(guideline, rigging, forces, cautious_forces, ship.unstated_rapids, page)
        strengths = gear_strengths(item, guideline)
        check_gear(demand, strengths, page)
        if not ship.unstated_rapids:
            check_sharing(footing, rigging, forces, strengths, page)
        check_end_tipping(footing, forces, page)
        demands.append((item, demand))
    check_deck_points(demands, sheet)
    return Seaway(motions, by_item, {item.name: demand.by_rule for item, demand in demands})
