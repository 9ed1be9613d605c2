"""The load that the cribbing puts on the deck, and what follows if it is more than the deck is approved for."""

from dataclasses import replace

import numpy as np

from rules_core.assess.semi_submersible.cribbing import Bearing
from rules_core.assess.semi_submersible.direct import check_structure
from rules_core.assess.semi_submersible.keeping import Keeper
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.rules.gd29_2020 import readings
from rules_core.rules.gd29_2020 import ship as rule
from rules_core.structure.bed import heaviest_window
from rules_core.text import _
from rules_core.working.sheet import ROUNDING, Sheet
from rules_core.working.values import Known, Unknown, Value, derived, unknown_among

LEFT_TO_DIRECT = replace(
    rule.DECK_LOAD, breach=_("The permitted load is exceeded, so the direct calculation decides."), severity="advisory"
)


def check_deck(ship: Ship, bearings: list[Bearing | Unknown], keeper: Keeper, sheet: Sheet) -> None:
    borne = [bearing for bearing in bearings if isinstance(bearing, Bearing)]
    deck = ship.vessel.deck
    lacking = unknown_among(*(bearings or [Unknown(("cargo",))]), deck.lacks("panel_length_m", "panel_breadth_m"))
    load = lacking or sheet.quantity("deck.load", _load(ship, borne))
    permitted = deck.value("permitted_load_t_m2", "q_a")
    if not (
        isinstance(load, Known) and isinstance(permitted, Known) and load.number > permitted.number * (1 + ROUNDING)
    ):
        return sheet.at_most(rule.DECK_LOAD, load, permitted)
    is_attached = any("direct_calculation" in each.contents and each.file for each in ship.plan.attachments)
    sheet.at_most(LEFT_TO_DIRECT if deck.structure or is_attached else rule.DECK_LOAD, load, permitted)
    return check_structure(ship, borne, keeper, sheet)


def _load(ship: Ship, bearings: list[Bearing]) -> Value:
    deck = ship.vessel.deck
    assert deck.panel_length_m and deck.panel_breadth_m
    points, loads = [], []
    for bearing in bearings:
        centres, areas = bearing.bed.cells
        pressures = bearing.at_rest(centres) if deck.permitted_load_is_static else bearing.at_sea(centres)
        points.append(centres)
        loads.append(areas * pressures.clip(0))
    heaviest = heaviest_window(
        np.concatenate(points), np.concatenate(loads), (deck.panel_length_m, deck.panel_breadth_m)
    )
    if deck.permitted_load_is_static:
        method = _("From the static pressure on the blocks, over the most heavily loaded panel.")
    else:
        method = _("From the static and dynamic pressure on the blocks, over the most heavily loaded panel.")
    panel = deck.value("panel_length_m", "l_p"), deck.value("panel_breadth_m", "b_p")
    number = heaviest / (deck.panel_length_m * deck.panel_breadth_m)
    return derived(number, "q", "t/m2", rule.DECK_LOAD.title, method, *panel).read_as(readings.DECK_LOAD)
