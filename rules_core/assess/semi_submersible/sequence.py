"""The states through which the ship passes from one step of an operation to the next."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from rules_core.assess.semi_submersible.ship import Ship, unplaced, volumes_of
from rules_core.assess.semi_submersible.weights import Item, Lading, laden, spread, unweighable
from rules_core.hull.composite import together
from rules_core.hull.flotation import Attitudes, float_freely
from rules_core.hull.immersion import immerse
from rules_core.hull.lifting import Floater, Lifted, alone, lift
from rules_core.hull.mesh import Floats
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.operations import Operation
from rules_core.structure.bed import Bed
from rules_core.text import Text, _
from rules_core.working.values import Unknown, known, unknown_among

FEWEST_BETWEEN_STEPS = 4
COARSE_M = 1.5  # The most that a draught may change between states. Near the deck it is much less.
SMALLEST_SHARE = 1 / 4096
NARROWINGS = 6

SINKS = _("The ship sinks, or no floating position is found, at this point: {place}.")
FLOATS_OFF = _('"{name}" floats off its cribbing at this point: {place}.')


@dataclass(frozen=True, eq=False)
class State:
    """`at` counts the steps from 0. `lading` is all that the ship bears, with the floating cargo's reaction."""

    at: float
    lading: Lading
    lifted: Lifted
    virtual_rise: float
    draughts: Floats  # Aft and forward.

    @property
    def gm(self) -> float:
        return self.lifted.stiffness / self.lifted.body.volume - self.virtual_rise

    @property
    def upright(self) -> Attitudes:
        assert self.lifted.body.upright
        return self.lifted.body.upright

    @cached_property
    def rest(self) -> Attitudes | None:
        body = self.lifted.body
        return float_freely(body.mesh, body.volume, body.gravity, self.virtual_rise)


class _Lost(Exception):
    """The operation cannot go on, for the reason `args[0]`."""


def place_of(operation: Operation, at: float) -> Text:
    before, after = operation.steps[math.floor(at)], operation.steps[math.ceil(at)]
    if before is after:
        return Text(before.name, before.name)
    words = _('{share:.4g}% of the way from "{before}" to "{after}"')
    return words.format(share=100 * (at % 1), before=before.name, after=after.name)


def states_of(ship: Ship, operation: Operation) -> list[State] | Unknown:
    """At every step, and so closely between them that the least GM cannot slip through."""
    item, stowed = ship.plan.floating(operation), ship.plan.stowed(operation)
    if unknown := unknown_among(
        None if len(operation.steps) > 1 else Unknown((operation.path("steps"),)),
        unweighable(ship, operation.steps, stowed),
        *(unplaced(each.buoyancy) for each in stowed),
        _unfloatable(ship, item) if item else None,
    ):
        return unknown
    try:
        return _Sequence(ship, operation).states()
    except _Lost as lost:
        return Unknown(reasons=lost.args, fatal=True)


def free_afloat(ship: Ship, item: SeaCargo) -> Attitudes | None:
    """How the cargo lies in the water by itself, with its own list. None if it is unstable upright."""
    cargo = _floater(ship, item)
    return float_freely(cargo.mesh, cargo.volume, cargo.gravity, 0) if cargo.stiffness > 0 else None


def _floater(ship: Ship, item: SeaCargo) -> Floater:
    assert item.mass_t
    return Floater(together(volumes_of(item)), item.mass_t / ship.density, np.array(item.cog_m))


def _unfloatable(ship: Ship, item: SeaCargo) -> Unknown | None:
    volumes = unplaced(item.buoyancy) if item.buoyancy else Unknown((item.path("buoyancy"),))
    lacking = item.lacks("mass_t", "cog_m"), volumes, ship.beds[item.name], item.cribbing.lacks("height_m")
    if (unknown := unknown_among(*lacking)) or free_afloat(ship, item):
        return unknown
    if _floater(ship, item).upright:
        reason = _('"{name}" is unstable afloat. Lower its centre of gravity, or list all its watertight volumes.')
    else:
        reason = _('"{name}" cannot float on its watertight volumes.')
    return Unknown(reasons=(reason.format(name=item.name),), fatal=True)


class _Sequence:
    def __init__(self, ship: Ship, operation: Operation) -> None:
        self.ship, self.operation = ship, operation
        self.item = item = ship.plan.floating(operation)
        self.deck, self.gap = known(ship.depth).number, (item.cribbing.height_m if item else None) or 0.3
        self.body = ship.with_volumes(ship.plan.stowed(operation))
        self.cargo = None
        if item:
            bed = ship.beds[item.name]
            assert item.cog_m and isinstance(bed, Bed)
            self.cargo = _floater(ship, item)
            xs = bed.corners[..., 0]
            self.ends = np.array([(x, item.cog_m[1], self.deck + self.gap) for x in (xs.min(), xs.max())])

    def states(self) -> list[State]:
        last = len(self.operation.steps) - 1
        even = [self._state(float(at)) for at in np.linspace(0, last, last * FEWEST_BETWEEN_STEPS + 1)]
        states = [even[0], *(state for pair in pairwise(even) for state in (*self._between(*pair), pair[1]))]
        for _narrowing in range(NARROWINGS):
            least = min(range(len(states)), key=lambda index: states[index].gm)
            around = states[max(least - 1, 0) : least + 2]
            states += [self._state((before.at + after.at) / 2) for before, after in pairwise(around)]
            states.sort(key=lambda state: state.at)
        return states

    def _between(self, before: State, after: State) -> list[State]:
        """With little trim the waterplane is lost all at once, in the narrow gap between the deck and the cargo."""
        draughts = np.concatenate([before.draughts, after.draughts])
        is_awash = draughts.min() < self.deck + self.gap and draughts.max() > self.deck
        trim = min(float(np.ptp(state.draughts)) for state in (before, after))
        allowed = max(self.gap / 3, trim / 6) if is_awash else COARSE_M
        if np.abs(after.draughts - before.draughts).max() <= allowed or after.at - before.at <= SMALLEST_SHARE:
            return []
        middle = self._state((before.at + after.at) / 2)
        return [*self._between(before, middle), middle, *self._between(middle, after)]

    def _state(self, at: float) -> State:
        ship, lading = self.ship, self._lading(at)
        floater = Floater(self.body, lading.mass / ship.density, lading.gravity)
        lifted = lift(floater, self.cargo, self.ends) if self.cargo else alone(floater)
        if lifted is None or lifted.body.upright is None:
            raise _Lost(SINKS.format(place=place_of(self.operation, at)))
        lading = Lading([self._borne(item, lifted.body.upright, at) for item in lading.items])
        if self.item and lifted.reaction:
            point = np.array([lifted.reaction_x, *self.ends[0, 1:]])
            lading = Lading([*lading.items, Item(self.item, "cargo", ship.density * lifted.reaction, point)])
        draughts = np.concatenate([lifted.body.upright.draught(x) for x in (0, known(ship.length).number)])
        return State(at, lading, lifted, lading.surface_moment / (ship.density * lifted.body.volume), draughts)

    def _borne(self, item: Item, water: Attitudes, at: float) -> Item:
        """Cargo that is stowed already presses on the deck with its weight less its buoyancy."""
        if not (isinstance(item.source, SeaCargo) and item.source.buoyancy):
            return item
        under = immerse(together(volumes_of(item.source)), water.normal, water.offset)
        buoyancy, bed = self.ship.density * float(under.volume[0]), self.ship.beds[item.source.name]
        if buoyancy < 1e-9 * item.mass:
            return item
        if (mass := item.mass - buoyancy) > 0:
            centre = (item.mass * item.centre - buoyancy * under.centre[0]) / mass
            if not isinstance(bed, Bed) or bed.settled(centre[:2], bed.outline) is not None:
                return replace(item, mass=mass, centre=centre)
        raise _Lost(FLOATS_OFF.format(name=item.source.name, place=place_of(self.operation, at)))

    def _lading(self, at: float) -> Lading:
        before, after, share = self.operation.steps[math.floor(at)], self.operation.steps[math.ceil(at)], at % 1
        ends = {
            name: (before.tank_fill.get(name, 0), after.tank_fill.get(name, 0))
            for name in {*before.tank_fill, *after.tank_fill}
        }
        fills = {name: first + share * (second - first) for name, (first, second) in ends.items()}
        pumped = {name for name, (first, second) in ends.items() if first != second}
        weights = [spread(weight, "other", 1 - share) for weight in before.weights]
        weights += [spread(weight, "other", share) for weight in after.weights if share]
        return laden(self.ship, fills, weights, self.ship.plan.stowed(self.operation), pumped)
