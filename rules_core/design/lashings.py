"""The lashings of one cargo item."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import numpy as np

from rules_core.assess.inland.guideline import guideline_of
from rules_core.assess.inland.rigging import ACROSS, Direction
from rules_core.design.deck import Deck, shipmates
from rules_core.design.gear import Choice, rating, round_up
from rules_core.design.holding import Holding
from rules_core.design.leads import Lead, Reach, leads_of, segments
from rules_core.design.notes import Notes
from rules_core.design.selection import CROWDED_LASHINGS, Selection, Selector
from rules_core.design.shortlist import shortlist
from rules_core.hull.mesh import Floats
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Fitting, Lashing
from rules_core.rules.gd008_2026 import lashing_requirements as requirements
from rules_core.text import _, listed

# The share of a lashing's tension that a well-placed one puts across the ship, for a first guess at their number.
USUAL_PULL = 0.85
GAP_ON_THE_FREE_DECK = 0.02
TO_SPARE = 1.2, 1.5


@dataclass(frozen=True)
class Rigger:
    """Every lashing that the plan holds is locked, or designed already."""

    plan: Plan
    holding: Holding
    deck: Deck
    choices: list[Choice]

    @property
    def item(self) -> Cargo:
        return self.holding.footing.item

    def select(self) -> Selection | None:
        """None if no lashings pass. If none meet the cautious result, the rule's will do."""
        for is_cautious in (True, False) if self.plan.design.cautious else (False,):
            for selector in self._selectors(is_cautious):
                if selection := selector.best(self.choices, self.plan.design.objective == "fewest"):
                    return self._really_shared(selection, selector) if is_cautious else selection
        return None

    def _really_shared(self, first: Selection, selector: Selector) -> Selection:
        """The real sharing is not linear, so it is only tried: with opposed leads, stronger gear, and more to spare."""

        def utilisation(selection: Selection) -> float:
            return self.holding.real_utilisation(lashings_of(self.item, selection))

        def others() -> Iterator[Selection | None]:
            fewest, opposed = self.plan.design.objective == "fewest", replace(selector, is_opposed=True)
            balanced = opposed.best(self.choices, fewest)
            alike = [each for each in (balanced, first) if each]
            for each in sorted(alike, key=lambda each: len(each.leads)):
                weakest = min(lead.strength for lead in each.leads)
                stronger = (choice for choice in self.choices if choice.swl >= each.choice.swl)
                yield from (Selection(each.leads, choice, min(choice.swl, weakest)) for choice in stronger)
            for factor in TO_SPARE:
                yield replace(opposed, holding=self.holding.raised(factor)).best(self.choices, fewest)

        if utilisation(first) <= 1:
            return first
        return next((each for each in others() if each and utilisation(each) <= 1), first)

    def strongest(self) -> Selection | None:
        """The leads that ask the least of the gear by the rule. The level is what they ask."""
        best = None
        for selector in self._selectors(is_cautious=False):
            if (found := replace(selector, is_hasty=True).strongest()) and (not best or found[1] < best.level):
                best = Selection(found[0], self.choices[-1], found[1])
            if best and len(best.leads) > CROWDED_LASHINGS and not self.plan.vessel.deck_points:
                break  # The cargo's sides are full, so a wider search would add little.
        return best

    def explain(self, strongest: Selection | None, notes: Notes) -> None:
        """Why no lashings pass."""
        name = self.item.name
        if strongest:
            weakest = strongest.weakest
            message = _(
                'The {count} lashings that hold "{name}" best, within the angle limits and clear of each other, need a '
                "safe working load of {needed:.0f} kN. The gear and the points have {weakest:.0f} kN."
            ).format(count=len(strongest.leads), name=name, needed=math.ceil(strongest.level), weakest=int(weakest))
            ids = [requirements.STRENGTH.id, requirements.SLIDING_ANGLE.id]
            return notes.conflict(message, *ids, *([requirements.DECK_POINTS.id] * (weakest < strongest.choice.swl)))
        *_narrower, widest = self._selectors(is_cautious=False)
        ways = listed(duty.label for duty in widest.unheld() or widest.holding.duties if not duty.is_cautious)
        message = _(
            'Too few lashings from "{name}" to the deck are within the angle limits and clear of all else to hold it '
            "from {ways}. Free more of the deck, or add lugs or deck points."
        ).format(name=name, ways=ways)
        return notes.conflict(message, requirements.HELD.id, requirements.COUNT.id, requirements.SLIDING_ANGLE.id)

    def _selectors(self, is_cautious: bool) -> Iterator[Selector]:
        """The plainest first. Deck points of unknown strength are used only if the others will not do."""
        item, points = self.item, self.plan.vessel.deck_points
        assert item.cog_m
        duties = [duty for duty in self.holding.duties if is_cautious or not duty.is_cautious]
        tips = any(not isinstance(duty.way, Direction) for duty in duties)
        across = max(duty.load for duty in duties if duty.way in ACROSS)
        stations = max(4, math.ceil(across / USUAL_PULL / self.choices[-1].swl) + 2)
        stations *= 2 if points or self.plan.design.objective == "lightest" else 1
        is_given = bool(item.lugs and points)
        reaches = [Reach(stations, tips or bool(points)), Reach(2 * stations, against_tipping=True, is_wide=True)]
        for reach in reaches[: 1 if is_given else 2]:
            leads = leads_of(self.plan, item, self.deck, self.holding.deck_z, reach, self._taken)
            if is_cautious:
                leads = [lead for lead in leads if not lead.is_tipping or lead.on_cargo[2] >= item.cog_m[2]]
            rated = [lead for lead in leads if not lead.deck_point or lead.deck_point.swl_kn]
            in_pairs = not (points or reach.is_wide or item.lashings)
            gap = 1e-6 if is_given else GAP_ON_THE_FREE_DECK
            for each in [rated, leads] if 0 < len(rated) < len(leads) else [leads]:
                offered = self._kept + shortlist(each, self.choices[-1].swl)
                yield Selector(self.holding, offered, is_cautious, in_pairs, gap, is_hasty=reach.is_wide)

    @property
    def _kept(self) -> list[Lead]:
        leads = []
        for each in self.item.lashings or []:
            swl = rating(each.gear, each.breaking_load_kn, each.fittings, guideline_of(self.plan))
            if each.cargo_point_m and each.deck_point_m:
                strength = min(swl or math.inf, each.deck_point_swl_kn or math.inf)
                leads.append(Lead(each.cargo_point_m, each.deck_point_m, strength=strength, kept=each))
        return leads

    @property
    def _taken(self) -> Floats:
        others = [each for other in shipmates(self.plan, self.item) for each in other.lashings or []]
        ends = [(each.cargo_point_m, each.deck_point_m) for each in others if each.cargo_point_m and each.deck_point_m]
        return np.concatenate([segments(self._kept), np.array(ends).reshape(-1, 2, 3)])


def lashings_of(item: Cargo, selection: Selection) -> list[Lashing]:
    """The item's locked lashings, and the new ones from aft: P1, P2, … to port and S1, S2, … to starboard."""
    assert item.y_m
    lashings = list(item.lashings or [])
    new = sorted((lead for lead in selection.leads if not lead.kept), key=lambda lead: (lead.on_cargo, lead.on_deck))
    for side in "PS":
        names = (name for n in count(1) if (name := f"{side}{n}") not in {each.name for each in item.lashings or []})
        leads = (lead for lead in new if (2 * lead.on_deck[1] >= sum(item.y_m)) == (side == "P"))
        lashings += [_lashing(next(names), lead, selection) for lead in leads]
    return lashings


def _lashing(name: str, lead: Lead, selection: Selection) -> Lashing:
    gear = selection.choice.gear
    fittings = [each.model_copy() for each in gear.fittings]
    if lead.lug and lead.lug.breaking_load_kn:
        is_taken = any(each.name == lead.lug.name for each in fittings)
        fittings.append(Fitting(name=lead.lug.name + "′" * is_taken, breaking_load_kn=lead.lug.breaking_load_kn))
    # A new pad eye's strength is specified here. That of a point that the ship has is only ever copied.
    swl = lead.deck_point.swl_kn if lead.deck_point else round_up(selection.level)
    given: dict[str, Any] = {"fittings": fittings, "deck_point_swl_kn": swl}
    return Lashing(
        name=name,
        purpose="tipping" if lead.is_tipping else "sliding",
        cargo_point_m=lead.on_cargo,
        deck_point_m=lead.on_deck,
        gear=gear.gear,
        breaking_load_kn=gear.breaking_load_kn,
        **{field: content for field, content in given.items() if content},
    )
