"""What the ship's motions do to the cargo in one departure or arrival condition."""

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import Exposure, cargo_forces
from rules_core.assess.inland.motions import rule_and_cautious_motions
from rules_core.assess.inland.rigging import Rigging
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.strength import check_deck_points, check_gear, gear_strengths
from rules_core.assess.inland.support_under_way import load_support
from rules_core.assess.inland.tensions import check_end_tipping, lashing_demand
from rules_core.working.sheet import Sheet


def check_cargo_under_way(ship: Ship, afloat: Afloat, stowed: list[tuple[Footing, Rigging]], sheet: Sheet) -> None:
    motions, cautious_motions = rule_and_cautious_motions(ship, afloat, sheet)
    demands = []
    for footing, rigging in stowed:
        item = footing.item
        page = sheet.at(subject=item.name)
        exposure = Exposure.of(item, ship, afloat, page)
        forces = cargo_forces(exposure, motions, cautious=False)
        cautious_forces = cargo_forces(exposure, cautious_motions, cautious=True)
        load_support(footing, ship, motions, forces, page)
        demand = lashing_demand(rigging, forces, cautious_forces, ship.unstated_rapids, page)
        check_gear(demand, gear_strengths(item), page)
        check_end_tipping(footing, forces, page)
        demands.append((item, demand))
    check_deck_points(demands, sheet)
