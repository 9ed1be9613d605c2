"""The whole-ship model: afloat on its own wetted surface, and held only against drifting (1.9.5.7, 1.9.5.10)."""

from dataclasses import replace

import numpy as np

from rules_core.assess.inland.direct.lattice import X, Y, Z
from rules_core.assess.inland.direct.mesher import Fineness, mesh
from rules_core.assess.inland.direct.placing import Placer
from rules_core.assess.inland.direct.situations import HARBOUR, HOGGING, SAGGING, Case, Situation
from rules_core.assess.inland.girder import HullGirder
from rules_core.assess.inland.girder.poise import NO_BALANCE
from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import weight
from rules_core.hull.shapes import HullShape
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import Interval
from rules_core.rules.gd008_2026 import structure as requirements
from rules_core.rules.inland_hull import direct as rule
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.loads import resultant
from rules_core.structure.fe.model import UX, UY, UZ, Floats, Support
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, derived, known, largest

LARGEST_MISFIT = 0.02  # Of the displaced volume at the design draught.
MOST_ITERATIONS = 60
FLOATED = _("From the model's nodal weights and the water's pressure on its shell, in {case}.")


class WholeShip:
    key, title = "whole_ship", _("Whole-ship model")

    def __init__(self, ship: Ship, layout: Layout, girder: HullGirder, region: Interval, fineness: Fineness) -> None:
        assert isinstance(ship.hull, HullShape)
        self._ship, self._girder, self._region = ship, girder, region
        self.meshed = meshed = mesh(layout, ship.hull, None, fineness)
        self._placer = placer = Placer(ship, meshed, is_whole=True)
        deck, centre = meshed.grid.z.index(layout.depth), len(meshed.ys) // 2
        bow, port, starboard = meshed.node_at[-1, centre, 0], meshed.node_at[0, -1, deck], meshed.node_at[0, 0, deck]
        supports = (
            Support(int(bow), (UX, UY, UZ), "1"),
            Support(int(port), (UZ,), "2"),
            Support(int(starboard), (UY, UZ), "3"),
        )
        self.model = model = replace(meshed.model, supports=supports)
        areas, corners = model.corner_areas, model.nodes[model.shells.nodes]
        # Of a unit pressure on each shell: its resultant, and for the wet ones its lift with that lift's moments.
        self._unit = np.hstack([areas.sum(axis=1), np.cross(corners, areas).sum(axis=1)])
        lifts = areas[placer.wet, :, Z]
        self._lift = np.column_stack([lifts.sum(axis=1), np.einsum("ec,eca->ea", lifts, placer.wet_corners[..., :Z])])
        self._balances: list[tuple[Known, Known]] = []
        self._refuse_misfit()

    def cases(self, situation: Situation, sheet: Sheet) -> list[Case] | Unknown:
        aboard, height = self._placer.masses(situation), self._girder.rule.wave_height
        if isinstance(aboard, Unknown):
            return aboard
        waters = {HARBOUR: 0.0}
        if situation.under_way:
            if isinstance(height, Unknown):
                return height
            waters |= {HOGGING: height.number, SAGGING: -height.number}
        nodes, cases = self.model.nodes, []
        weights = aboard.weights - self._placer.at_points(situation.static)[:, UZ]
        static = np.array([weights.sum(), *(weights @ nodes[:, :2])])
        on_walls = aboard.pressures @ self._unit
        for water, wave_height in waters.items():
            pressures = self._afloat(static, wave_height)
            if pressures is None:
                return NO_BALANCE
            pushed = on_walls + pressures @ self._unit
            for variant in situation.variants(water):
                forces = self._placer.at_points(variant.loads)
                forces[:, UZ] -= aboard.weights
                forces[:, :3] += _inertia(nodes, aboard.weights, pushed + resultant(nodes, forces))
                reaction = rule.LARGEST_IMBALANCE.number * static[0]
                cases.append(
                    situation.case(water, variant, (forces, pressures + aboard.pressures), self._region, reaction)
                )
            self._note_balance(static, pressures[self._placer.wet] @ self._lift, cases[-1])
        return cases

    def check(self, sheet: Sheet) -> None:
        forces, centres = zip(*self._balances, strict=True)
        sheet.at_most(requirements.BALANCE, largest(forces), rule.LARGEST_IMBALANCE)
        sheet.at_most(requirements.CENTRES, largest(centres), rule.LARGEST_OFFSET)

    def _afloat(self, static: Floats, wave_height: float) -> Floats | None:
        """The pressures whose lift has the weight's sum and centre, by Newton's method in draught, trim and heel."""
        placer, layout = self._placer, self.meshed.layout
        length, x, y = known(self._ship.length).number, placer.wet_corners[..., X], placer.wet_corners[..., Y]
        wave = -wave_height / 2 * np.cos(2 * np.pi * x / length)
        modes = np.stack([np.ones_like(x), 2 * x / length - 1, y / layout.half_breadth], axis=-1)
        scale = static[0] * np.array([1, length, layout.half_breadth])

        def excess(plane: Floats) -> Floats:
            found: Floats = (placer.water(wave + modes @ plane)[placer.wet] @ self._lift - static) / scale
            return found

        plane = np.array([layout.depth / 2, 0, 0])
        for _iteration in range(MOST_ITERATIONS):
            left = excess(plane)
            if np.abs(left).max() < 1e-8:
                return placer.water(wave + modes @ plane)
            slopes = np.column_stack([(excess(plane + 1e-4 * mode) - left) / 1e-4 for mode in np.eye(3)])
            step = np.linalg.lstsq(slopes, -left, rcond=None)[0]
            plane = plane + step / max(1, 4 * np.abs(step).max() / layout.depth)
        return None

    def _note_balance(self, weights: Floats, lift: Floats, case: Case) -> None:
        method, length = FLOATED.format(case=case.load.title), self._ship.length
        offset = abs(lift[1] / lift[0] - weights[1] / weights[0]) / known(length).number
        imbalance = derived(round(abs(lift[0] / weights[0] - 1), 9), "e", "-", requirements.BALANCE.title, method)
        self._balances.append(
            (imbalance, derived(round(offset, 9), "e", "-", requirements.CENTRES.title, method, length))
        )

    def _refuse_misfit(self) -> None:
        ship, placer = self._ship, self._placer
        volume = ship.design_waterline.volume
        if isinstance(volume, Known):
            level = np.full(placer.wet_corners.shape[:2], known(ship.design_draught).number)
            lift = placer.water(level)[placer.wet] @ self._lift[:, 0]
            misfit = lift / weight.plain(known(ship.water_density).number) / volume.number - 1
            if abs(misfit) > LARGEST_MISFIT:
                message = _("The mesh cannot follow this hull's form: it displaces {share:+.1%} at the design draught.")
                raise ModelError(message.format(share=misfit))


def _inertia(nodes: Floats, masses: Floats, unbalanced: Floats) -> Floats:
    """The forces with which a rigid body of these masses resists a force and a moment about the origin."""
    centre = masses @ nodes / masses.sum()
    arms = nodes - centre
    spread = arms.T * masses @ arms
    turning = np.linalg.solve(np.trace(spread) * np.eye(3) - spread, unbalanced[3:] - np.cross(centre, unbalanced[:3]))
    forces: Floats = -masses[:, None] * (unbalanced[:3] / masses.sum() + np.cross(turning, arms))
    return forces
