"""The hold model: a length of the ship, simply supported, and bent by moments at its ends (1.9.5.8, 1.9.5.11)."""

from dataclasses import replace

import numpy as np

from rules_core.assess.inland.direct.lattice import X, Z
from rules_core.assess.inland.direct.mesher import Fineness, Meshed, mesh
from rules_core.assess.inland.direct.placing import Placer
from rules_core.assess.inland.direct.situations import HARBOUR, HOGGING, SAGGING, Case, Situation, web_spacing
from rules_core.assess.inland.girder import HullGirder, demands
from rules_core.assess.inland.girder.poise import Poise
from rules_core.assess.inland.ship import Ship
from rules_core.hull.body import Waterline
from rules_core.hull.shapes import HullShape
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval
from rules_core.rules.gd008_2026.structure import WEB_SPACES_BEYOND
from rules_core.rules.inland_hull import direct as rule
from rules_core.structure.beam import Bending
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.loads import nodal_loads
from rules_core.structure.fe.model import RX, RY, UX, UY, UZ, Floats, LoadCase, Support, Tie
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, derived, known, unknown_among

DEPTHS_BEYOND = 3  # How far a hold model reaches past the concentrated loads (1.9.5).
NEAR_AN_END = _('The ship has no bulkheads far enough from the cargo to end a hold model. Choose "whole_ship".')
NO_WAVE = Known(0, "M_w", "kN*m", _("Wave moment in harbour"))
OTHER_SENSE = Choice("harbour_reversed", _("in harbour, with the greatest moment of the other sense"))
CROSSED = {1: Choice("hogging_low", _("hogging, water low")), -1: Choice("sagging_high", _("sagging, water high"))}


class Hold:
    key, title = "hold", _("Hold model")

    def __init__(self, ship: Ship, layout: Layout, girder: HullGirder, loaded: Interval, fineness: Fineness) -> None:
        assert isinstance(ship.hull, HullShape)
        self._ship, self._girder = ship, girder
        self._extent, self._region = extent_of(layout, loaded)
        self.meshed = meshed = mesh(layout, ship.hull, self._extent, fineness)
        self._placer = Placer(ship, meshed, is_whole=False)
        count, last = len(meshed.model.nodes), len(meshed.grid.x) - 1
        points = [(meshed.grid.x[i], 0, _neutral_axis(meshed, bay)) for i, bay in ((0, 0), (last, last - 1))]
        self.model = replace(
            meshed.model,
            nodes=np.vstack([meshed.model.nodes, points]),
            supports=(Support(count, (UX, UY, UZ, RX), "N1"), Support(count + 1, (UY, UZ), "N2")),
            ties=tuple(Tie(count + n, np.flatnonzero(meshed.places[:, X] == i)) for n, i in enumerate((0, last))),
        )

    def cases(self, situation: Situation, sheet: Sheet) -> list[Case] | Unknown:
        placer, waterline = self._placer, situation.afloat.waterline
        aboard, still = placer.masses(situation), self._girder.poise(situation.afloat.loading)
        half_wave = rule.half_wave(self._ship.structural_zone) if situation.under_way else NO_WAVE
        if unknown := unknown_among(aboard, still, waterline, half_wave):
            return unknown
        assert isinstance(still, Poise) and isinstance(waterline, Waterline) and not isinstance(aboard, Unknown)
        level, bending, cases = waterline.aft + waterline.slope * placer.wet_corners[..., X], still.bending, []
        difference = float(np.diff(np.interp(self._extent, bending.xs, bending.moment))[0])
        for water, sense, rise in self._waters(bending, bool(situation.under_way)):
            pressures = aboard.pressures + placer.water(level + rise * known(half_wave).number)
            still_moment, wave_moment = self._moments(bending, sense, is_under_way=bool(rise))
            if isinstance(wave_moment, Unknown):
                return wave_moment
            for variant in situation.variants(water):
                forces = np.pad(placer.at_points(variant.loads), ((0, 2), (0, 0)))
                forces[:-2, UZ] -= aboard.weights
                case = situation.case(water, variant, (forces, pressures), self._region)
                correction = self._correction(case.load, situation, difference, sense)
                page = sheet.at(condition=situation.name, case=case.load.name)
                mean = known(page.quantity("direct.end_moment", rule.end_moment(still_moment, wave_moment, correction)))
                forces[-2:, RY] = difference / 2 - mean.number, difference / 2 + mean.number
                cases.append(case)
        return cases

    def check(self, sheet: Sheet) -> None:
        method = _("The frame that ends the hold model.")
        for id, x in zip(("direct.model_aft", "direct.model_fore"), self._extent, strict=True):
            sheet.quantity(id, derived(x, "x", "m", _("End of the hold model"), method))

    def _waters(self, bending: Bending, is_under_way: bool) -> list[tuple[Choice, int, int]]:
        """Each with the sense of its moment, hogging positive, and the sense in which the water leaves its level."""
        within = bending.moment[(self._extent[0] <= bending.xs) & (bending.xs <= self._extent[1])]
        greatest = 1 if within.max() >= -within.min() else -1
        in_middle = 1 if np.interp(sum(self._region) / 2, bending.xs, bending.moment) >= 0 else -1
        waters = [(HARBOUR, in_middle, 0)] + [(OTHER_SENSE, greatest, 0)] * (greatest != in_middle)
        return waters + [(HOGGING, 1, 1), (SAGGING, -1, -1), (CROSSED[greatest], greatest, -greatest)] * is_under_way

    def _moments(self, bending: Bending, sense: int, is_under_way: bool) -> tuple[Known, Value]:
        """The greatest still-water moment and wave moment of one sense within the model, hogging positive."""
        effect = demands.HOGGING if sense > 0 else demands.SAGGING
        within = np.flatnonzero((self._extent[0] <= bending.xs) & (bending.xs <= self._extent[1]))
        method = _("The greatest of this sense within the model. Hogging is positive.")
        title = _("Still-water moment")
        still = derived(sense * effect.along(bending)[within].max(), "M_s", "kN*m", title, method)
        wave = self._girder.rule.wave(effect, bending) if is_under_way else None
        if not isinstance(wave, demands.Addition):
            return still, wave or NO_WAVE
        index = int(within[wave.numbers[within].argmax()])
        greatest = known(wave.at(index, derived(bending.xs[index], "x", "m", _("Position in x"), method)))
        return still, derived(sense * greatest.number, "M_w", "kN*m", greatest.title, method, greatest)

    def _correction(self, case: LoadCase, situation: Situation, difference: float, sense: int) -> Known:
        """Cancels the local loads' moment where that eases the girder most: in the middle, or under a cargo."""
        (aft, fore), xs = self._extent, self.model.nodes[:, X]
        loads = nodal_loads(self.model, case)
        down, couples = -loads[:, UZ], loads[:, UX] * (self.model.nodes[-2, Z] - self.model.nodes[:, Z])
        aboard = self._ship.plan.aboard(situation.condition)
        places = np.array([sum(self._region) / 2, *(item.cog_m[0] for item in aboard if item.cog_m)])
        along = (places - aft) / (fore - aft)
        local = (places[:, None] - xs).clip(min=0) @ down - along * ((fore - xs) @ down) + (along - 0.5) * difference
        # Lengthwise pulls bend the model too. Their moment is cancelled only where it would ease the girder.
        local += sense * np.minimum(sense * ((xs < places[:, None]) @ couples - along * couples.sum()), 0)
        method = _("Cancels the moment that the model's own loads raise in a simply supported beam.")
        return derived(sense * (-sense * local).max(), "M_r", "kN*m", _("Correction moment"), method)


def extent_of(layout: Layout, loaded: Interval) -> tuple[Interval, Interval]:
    """The model's ends, and the length that is checked: the holds that bear the loads.

    It ends at bulkheads, since a rigid section anywhere else would give the girders a support that they lack. So it
    always has the whole of each neighbouring hold, where 2.2.4 asks for half.
    """
    spacing = web_spacing(layout)
    beyond = max(WEB_SPACES_BEYOND * spacing, DEPTHS_BEYOND * layout.depth)
    bulkheads = [frame.x for frame in layout.frames if frame.has_bulkhead]
    ends, checked = [], []
    for sense, edge in zip((-1, 1), loaded, strict=True):
        outward = [past for x in bulkheads[::sense] if (past := sense * (x - edge)) > -SAME_PLACE_M]
        far_enough = [past for past in outward[1:] if past > beyond - SAME_PLACE_M]
        if not far_enough:
            raise ModelError(NEAR_AN_END)
        ends.append(round(edge + sense * far_enough[0], 6))
        checked.append(round(edge + sense * max(outward[0], spacing), 6))
    return (ends[0], ends[1]), (checked[0], checked[1])


def _neutral_axis(meshed: Meshed, bay: int) -> float:
    model = meshed.model
    plates = np.linalg.norm(model.shell_areas, axis=1) * model.shells.thickness / np.diff(meshed.grid.x)[bay]
    axes, stations = np.concatenate([meshed.cells, meshed.edges])[:, :2].T
    is_lengthwise = (axes == X) == (np.arange(len(axes)) >= len(plates))
    areas: Floats = np.concatenate([plates, model.beams.each("area")]) * (is_lengthwise & (stations == bay))
    heights = model.centres[: len(axes), Z] + np.pad(
        model.beams.each("offset") * model.beams.web[:, Z], (len(plates), 0)
    )
    return float(areas @ heights / areas.sum())
