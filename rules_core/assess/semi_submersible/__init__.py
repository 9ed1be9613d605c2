"""The assessment of a transport on a semi-submersible ship."""

from collections.abc import Callable

from rules_core.assess.semi_submersible import manual
from rules_core.assess.semi_submersible.afloat import float_ship
from rules_core.assess.semi_submersible.cribbing import check_cribbing
from rules_core.assess.semi_submersible.damage import check_damage
from rules_core.assess.semi_submersible.deck import check_deck
from rules_core.assess.semi_submersible.girder import Girder
from rules_core.assess.semi_submersible.intact import check_intact
from rules_core.assess.semi_submersible.keeping import Keeper
from rules_core.assess.semi_submersible.loads import design_loads
from rules_core.assess.semi_submersible.motions import find_motions
from rules_core.assess.semi_submersible.route import design_weather
from rules_core.assess.semi_submersible.seafastening import check_seafastening
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.assess.semi_submersible.submerging import check_operation
from rules_core.plan.semi_submersible import SemiSubmersiblePlan
from rules_core.rules import gd29_2020, is_code, load_lines
from rules_core.structure.fe.cache import Cache
from rules_core.working.result import Outlines
from rules_core.working.sheet import Sheet

EDITIONS = [gd29_2020.DOCUMENT, is_code.DOCUMENT, load_lines.DOCUMENT]


def run(
    plan: SemiSubmersiblePlan,
    sheet: Sheet,
    progress: Callable[[float], object],
    cache: Cache | None,
    quick: bool,
) -> tuple[list[str], Outlines | None]:
    """Fill the sheet, and return the rule editions applied and the hull's outlines.

    If `quick`, a slow solution is used only where the cache holds it.
    """
    ship, keeper = Ship(plan), Keeper(cache, quick)
    girder = Girder(ship)
    manual.check_manual(plan, sheet)
    weather = design_weather(plan, sheet)
    sailings = [float_ship(ship, condition, sheet.at(condition=condition.name)) for condition in plan.conditions]
    for sailing in sailings:
        check_intact(ship, sailing)
        girder.check_at_sea(sailing)
    progress(0.02)
    for operation in plan.operations:
        check_operation(ship, girder, operation, sheet.at(condition=operation.name))
    progress(0.05)
    check_damage(ship, sailings, keeper, sheet)
    motions = find_motions(ship, sailings, weather, keeper, sheet, lambda share: progress(0.15 + 0.75 * share))
    pressures = []
    for item in plan.cargo:
        loads = design_loads(ship, item, sailings, weather, motions, sheet)
        pressures.append(check_cribbing(ship, item, loads, sheet.at(subject=item.name)))
        check_seafastening(ship, item, loads, sheet)
    progress(0.92)
    check_deck(ship, pressures, keeper, sheet)
    progress(1.0)
    return EDITIONS, ship.outlines
