"""A finite-element model of the cargo deck: plating and stiffeners on rigid sides and bulkheads."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rules_core.plan.semi_submersible.vessel import DeckStructure, Tee
from rules_core.structure.fe.model import UX, UY, UZ, Beams, Floats, Group, Ints, Model, Section, Shells, Support
from rules_core.structure.fe.soundness import refuse_size
from rules_core.text import _

PLATING, LONGITUDINALS, TRANSVERSES = GROUPS = (
    Group("plating", _("Deck plating")),
    Group("longitudinals", _("Deck longitudinals")),
    Group("transverses", _("Deck transverses")),
)
ELEMENTS_PER_SPAN = 4
SAME_LINE_M = 0.1


@dataclass(frozen=True, eq=False)
class DeckModel:
    """The nodes form a grid of `xs` by `ys`. `bearing_lengths` is the length of wall under each support."""

    model: Model
    xs: Floats
    ys: Floats
    bearing_lengths: Floats

    def lumped(self, points: Floats, forces: Floats) -> Floats:
        """Downward forces, each shared among the four nodes round its point."""
        grid = np.zeros((len(self.xs), len(self.ys)))
        places = [
            np.interp(at, lines, np.arange(len(lines))) for at, lines in zip(points.T, (self.xs, self.ys), strict=True)
        ]
        i, j = (place.astype(int).clip(max=count - 2) for place, count in zip(places, grid.shape, strict=True))
        for di, along in enumerate([i + 1 - places[0], places[0] - i]):
            for dj, across in enumerate([j + 1 - places[1], places[1] - j]):
                np.add.at(grid, (i + di, j + dj), forces * along * across)
        loads = np.zeros((grid.size, 6))
        loads[:, UZ] = -grid.ravel()
        return loads


def deck_model(structure: DeckStructure, size: tuple[float, float, float], loaded: tuple[float, float]) -> DeckModel:
    """Between the transverse bulkheads that enclose the loaded length. The ship's ends count as bulkheads.

    Transverses stand at whole spacings from x = 0, and longitudinals at whole spacings from the centreline.
    """
    length, breadth, depth = size
    along, across = structure.longitudinals, structure.web_frames
    assert along and along.spacing_m and across and across.spacing_m and structure.plate_thickness_mm
    walls_x = [min(0, loaded[0]), *(structure.transverse_bulkheads_x_m or []), max(length, loaded[1])]
    aft, fore = max(x for x in walls_x if x <= loaded[0]), min(x for x in walls_x if x >= loaded[1])
    walls_x = [x for x in walls_x if aft <= x <= fore]
    inner = [side * y for y in structure.longitudinal_bulkheads_y_m or [] for side in (-1, 1) if abs(y) < breadth / 2]
    walls_y = [-breadth / 2, *inner, breadth / 2]
    frames, ys = _lines(walls_x, across.spacing_m), _lines(walls_y, along.spacing_m)
    xs = np.concatenate([*(np.linspace(a, b, ELEMENTS_PER_SPAN + 1)[:-1] for a, b in pairwise(frames)), frames[-1:]])
    refuse_size(len(xs) * len(ys))

    grid = np.arange(len(xs) * len(ys)).reshape(len(xs), len(ys))
    on_wall_x, on_wall_y = _among(xs, walls_x), _among(ys, walls_y)
    quads = np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=2).reshape(-1, 4)
    thickness = structure.plate_thickness_mm / 1000
    runs = [_segments(grid.T[~on_wall_y]), _segments(grid[_among(xs, list(frames)) & ~on_wall_x])]
    kinds = np.repeat([0, 1], [len(run) for run in runs])
    downward = np.tile([0.0, 0, -1], (len(kinds), 1))
    beams = Beams(
        np.concatenate(runs), downward, kinds, kinds + 1, (_section(along, thickness), _section(across, thickness))
    )
    lengths = on_wall_x[:, None] * _tributary(ys) + on_wall_y * _tributary(xs)[:, None]
    in_plane = {int(grid[0, 0]): (UX, UY), int(grid[-1, 0]): (UY,)}
    supports = tuple(Support(node, (*in_plane.get(node, ()), UZ)) for node in grid[lengths > 0].tolist())
    nodes = np.array([(x, y, depth) for x in xs for y in ys])
    shells = Shells(quads, np.full(len(quads), thickness), np.zeros(len(quads), np.int64))
    return DeckModel(Model(nodes, GROUPS, shells, beams, supports=supports), xs, ys, lengths[lengths > 0])


def _lines(walls: list[float], spacing: float) -> Floats:
    """The walls, and the stiffeners that do not coincide with one."""
    even = spacing * np.arange(math.ceil(min(walls) / spacing), math.floor(max(walls) / spacing) + 1)
    return np.union1d(np.round(walls, 2), even[np.abs(even[:, None] - walls).min(axis=1) > SAME_LINE_M])


def _among(lines: Floats, chosen: list[float]) -> np.ndarray:
    among: np.ndarray = np.abs(lines[:, None] - chosen).min(axis=1) < 0.006
    return among


def _tributary(lines: Floats) -> Floats:
    return np.convolve(np.diff(lines), [0.5, 0.5])


def _segments(rows: Ints) -> Ints:
    return np.stack([rows[:, :-1], rows[:, 1:]], axis=2).reshape(-1, 2)


def _section(tee: Tee, plating: float) -> Section:
    sizes = tee.web_height_mm, tee.web_thickness_mm, tee.flange_width_mm, tee.flange_thickness_mm
    height, web, width, flange = ((size or 0) / 1000 for size in sizes)
    return Section.tee(height, web, width, flange, foot=plating / 2)
