"""The sets of spaces that a damage to one side can open, and how a ship floats with them open to the sea."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rules_core.hull.composite import metacentric_heights
from rules_core.hull.flotation import Attitudes, float_at_heels
from rules_core.hull.heeling import Arms
from rules_core.hull.mesh import Floats, Mesh

GAP_M = 0.01
HEELS = np.radians(np.concatenate([[0, 0.02], np.arange(1, 46.0)]))


@dataclass(frozen=True)
class Reached:
    """A space within the damage's reach. `inset` is its least distance inboard of the side."""

    name: str
    x: tuple[float, float]
    z: tuple[float, float]
    inset: float
    is_machinery: bool


@dataclass(frozen=True)
class Survivor:
    """At rest after flooding. Angles are in rad; heel is positive to starboard and the rest is counted from it."""

    draught: float
    trim: float
    heel: float
    gm: float
    deck_height: float
    opening_height: float
    range: float
    arm: float
    area: float


def damages(spaces: Sequence[Reached], shortest: float, compartments: int) -> list[tuple[str, ...]]:
    """Each set once. Bulkheads that stand less than `shortest` apart do not both hold."""
    ends = sorted(end for space in spaces for end in space.x)
    bulkheads = [end for before, end in pairwise([-math.inf, *ends]) if end - before > GAP_M]

    def between(aft: float, fore: float) -> list[Reached]:
        return [space for space in spaces if min(space.x[1], fore) - max(space.x[0], aft) > GAP_M]

    lengths = sorted(set(_compartments(bulkheads, shortest)))
    opened = [between(*length) for length in lengths]
    if compartments == 2:
        pairs = [between(aft, fore) for aft, middle in lengths for start, fore in lengths if start == middle]
        opened += [pair for pair in pairs if not any(space.is_machinery for space in pair)]
    cases = (tuple(space.name for space in lesser) for whole in opened for lesser in _lesser(whole))
    return [case for case in dict.fromkeys(cases) if case]


def _compartments(bulkheads: list[float], shortest: float) -> Iterator[tuple[float, float]]:
    """From each bulkhead, forward and aft, to the nearest one that is far enough away."""
    for here in bulkheads:
        ahead = next((x for x in bulkheads if x - here > shortest - GAP_M), bulkheads[-1])
        astern = next((x for x in reversed(bulkheads) if here - x > shortest - GAP_M), bulkheads[0])
        yield from ((aft, fore) for aft, fore in ((here, ahead), (astern, here)) if aft < fore)


def _lesser(whole: list[Reached]) -> Iterator[list[Reached]]:
    """The whole damage first, then those that are shallower, or that spare what lies above or below a deck."""
    for depth in sorted({space.inset for space in whole}, reverse=True):
        reached = [space for space in whole if space.inset < depth + GAP_M]
        yield reached
        for deck in sorted({space.z[0] for space in reached}):
            yield [space for space in reached if space.z[1] > deck + GAP_M]
            yield [space for space in reached if space.z[0] < deck - GAP_M]


@dataclass(frozen=True, eq=False)
class Marks:
    """What must stay dry. `unprotected` are those of the `openings` that cannot be closed weathertight."""

    length: float
    deck_edge: Floats
    openings: Floats
    unprotected: Floats


def survivor(
    damaged: Mesh, volume: float, gravity: Floats, virtual_rise: float, marks: Marks, side: int, span: float
) -> Survivor | None:
    """By lost buoyancy; None if she sinks, or lies over beyond 45°. Area and arm are within `span` of her rest.

    A ship that stays upright is heeled toward `side`, which is +1 for starboard.
    """
    if volume >= damaged.volume:
        return None

    def float_at(heels: Floats) -> tuple[Attitudes, Floats]:
        found = float_at_heels(damaged, volume, gravity, heels)
        return found, found.righting_arm - virtual_rise * np.sin(heels)

    found, arms = float_at(side * HEELS)
    if side * arms[0] > 1e-9:
        side = -side
        found, arms = float_at(side * HEELS)
    count = len(HEELS) if found.afloat.all() else int(found.afloat.argmin())
    if count < 2:
        return None
    curve = Arms(HEELS[:count], side * arms[:count])
    heel = curve.rises_through(0.0, HEELS[1]) if curve.arms[1] < 0 else 0.0
    if heel is None:
        return None
    rest, _arms = float_at(np.array([side * heel]))
    if not rest.afloat[0]:
        return None
    dry = Arms(curve.heels, found.heights(marks.unprotected).min(axis=0, initial=1e9)[:count])
    start = max(heel, HEELS[1]) + 1e-9
    end = min(curve.falls_through(0.0, start), dry.falls_through(0.0, heel))
    last = min(end, heel + span)
    aft, fore = (float(rest.draught(x)[0]) for x in (0, marks.length))
    return Survivor(
        draught=(aft + fore) / 2,
        trim=fore - aft,
        heel=side * heel,
        gm=float(metacentric_heights(rest, gravity)[0][0]) - virtual_rise * math.cos(heel),
        deck_height=float(rest.heights(marks.deck_edge).min()),
        opening_height=float(rest.heights(marks.openings).min(initial=1e9)),
        range=end - heel,
        arm=curve.peak(heel, last)[1],
        area=curve.area(heel, last),
    )
