"""From a structure and a hull's form to the nodes and elements of a length of the ship."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.inland.direct.grid import Grid, grid_of, well_shaped
from rules_core.assess.inland.direct.groups import GROUPS, Make, model_groups
from rules_core.assess.inland.direct.lattice import Key, Lattice, Slab, X, Y, Z
from rules_core.assess.inland.form import stations_of
from rules_core.hull.shapes import HullShape
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import Interval
from rules_core.structure.fe.model import Beams, Floats, Ints, Model, Rods, Shells
from rules_core.structure.fe.soundness import refuse_size

STEP = np.eye(3, dtype=np.int64)
# By the axis of a cell's normal: the two axes along its sides, and its corners from the lowest.
SIDES = np.array([(Y, Z), (X, Z), (X, Y)])
CORNERS = np.array([[0 * STEP[a], STEP[a], STEP[a] + STEP[b], STEP[b]] for a, b in SIDES])
NO_WEB = -1
STRAIGHT = 0.17  # The sine of a corner of 170°.
# A mesh is not refined merely to shorten its elements if its estimated freedoms would pass this. The estimate runs
# a sixth high, so such a model takes about 2 GB.
MOST_FOR_SHAPE = 350_000


@dataclass(frozen=True)
class Fineness:
    """`size` is the longest side of an element, if it is to be shorter than the rule asks."""

    size: float | None = None
    most_freedoms: int = MOST_FOR_SHAPE


@dataclass(frozen=True, eq=False)
class Meshed:
    """A model without supports, and what the loads and the checks must know of its elements.

    `node_at[i, j, k]` is a node or -1, with j counted from the starboard side. `cells` and `edges` hold the axis and
    the (i, j, k) of each shell and each beam. `made` indexes `makes` for every element. `depth_axis` is that of each
    shell that is part of a web.
    """

    layout: Layout
    grid: Grid
    model: Model
    node_at: Ints
    cells: Ints
    edges: Ints
    depth_axis: Ints
    makes: list[Make]
    made: Ints

    @cached_property
    def places(self) -> Ints:
        """Each node's (i, j, k)."""
        return np.argwhere(self.node_at >= 0)

    @cached_property
    def ys(self) -> Floats:
        return _both_sides(self.grid)

    def each(self, values: list[float]) -> Floats:
        """From a value for each make to one for each element."""
        found: Floats = np.array(values, float)[self.made]
        return found

    def in_groups(self, *keys: str) -> Ints:
        return np.flatnonzero(self.each([make.group in keys for make in self.makes]))


def mesh(layout: Layout, hull: HullShape, extent: Interval | None = None, fineness: Fineness | None = None) -> Meshed:
    """Without an extent it is the whole ship, closed at both ends. Raises ModelError if it would be too large."""
    lattice, slabs = _laid_out(layout, extent or _body(layout, hull), fineness or Fineness())
    grid, last = lattice.grid, len(lattice.grid.x) - 1
    if extent is None:
        slabs += [(lattice.closure(grid.x[i]), [i]) for i in (0, last)]
    makes: dict[Make, int] = {}

    def table(rows: list[tuple[Key, Make, int | None]], stations: list[int]) -> Ints:
        """Rows of axis, i, j, k, make and depth axis."""
        listed = [
            (*key, makes.setdefault(make, len(makes)), NO_WEB if axis is None else axis) for key, make, axis in rows
        ]
        block = np.tile(np.array(listed, np.int64).reshape(-1, 6), (len(stations), 1))
        block[:, 1] = np.repeat(stations, len(rows))
        block[:, 2] += len(grid.y.places) - 1
        return block

    cells = np.concatenate([table([(key, *made) for key, made in slab.cells.items()], at) for slab, at in slabs])
    cells = cells[np.sort(np.unique(cells[:, :4], axis=0, return_index=True)[1])]
    edges = np.concatenate([table([(key, make, None) for key, make in slab.edges.items()], at) for slab, at in slabs])
    struts = list(lattice.rods())
    rod_makes = np.array([makes.setdefault(make, len(makes)) for make, *_ends in struts], np.int64)
    corners = (
        cells[:, None, 1:4] + CORNERS[cells[:, 0]],
        edges[:, None, 1:4] + np.stack([0 * STEP[edges[:, 0]], STEP[edges[:, 0]]], axis=1),
        np.array([ends for _make, *ends in struts], np.int64).reshape(-1, 2, 3) + STEP[Y] * (len(grid.y.places) - 1),
    )
    node_at, nodes = _nodes(layout, hull, grid, np.concatenate([each.reshape(-1, 3) for each in corners]))
    shell_nodes, beam_nodes, rod_nodes = (node_at[tuple(np.moveaxis(each, -1, 0))] for each in corners)
    shell_nodes, parents = _unfolded(nodes, shell_nodes)
    cells = cells[parents]
    listed, keys = list(makes), [key for key in GROUPS if any(make.group == key for make in makes)]
    group = np.array([keys.index(make.group) for make in listed])
    thickness = np.array([make.thickness * make.solid / 1000 for make in listed])
    sections = list(dict.fromkeys(make.section for make in listed if make.section))
    section = np.array([sections.index(make.section) if make.section else 0 for make in listed])
    web = np.array([make.facing for make in listed], float)[edges[:, 4]]
    web[edges[:, 2] < len(grid.y.places) - 1, Y] *= -1
    model = Model(
        nodes,
        model_groups(keys),
        Shells(shell_nodes, thickness[cells[:, 4]], group[cells[:, 4]]),
        Beams(beam_nodes, web, section[edges[:, 4]], group[edges[:, 4]], tuple(sections)),
        Rods(rod_nodes, np.array([make.area for make in listed])[rod_makes], group[rod_makes]),
    )
    made = np.concatenate([cells[:, 4], edges[:, 4], rod_makes])
    return Meshed(layout, grid, model, node_at, cells[:, :4], edges[:, :4], cells[:, 5], listed, made)


def _laid_out(layout: Layout, extent: Interval, fineness: Fineness) -> tuple[Lattice, list[tuple[Slab, list[int]]]]:
    coarse = Lattice(layout, grid_of(layout, extent, fineness.size))
    slabs = list(coarse.slabs())
    cells = sum(len(slab.cells) * len(stations) for slab, stations in slabs)  # Each has two thirds of a node or more.
    refuse_size(cells * 2 // 3)
    finer = Lattice(layout, well_shaped(layout, extent, coarse.grid, fineness.most_freedoms / (6 * cells)))
    return (coarse, slabs) if finer.grid is coarse.grid else (finer, list(finer.slabs()))


def _unfolded(nodes: Floats, quads: Ints) -> tuple[Ints, Ints]:
    """Cuts in two each shell that the hull's form has given a straight or hollow corner. Returns their parents too."""
    corners = nodes[quads]
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners
    turns = np.cross(ahead, behind) / (np.linalg.norm(ahead, axis=2) * np.linalg.norm(behind, axis=2))[..., None]
    normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
    sines = np.einsum("eca,ea->ec", turns, normals / np.linalg.norm(normals, axis=1, keepdims=True))
    widest = np.einsum("eca,eca->ec", ahead, behind) < 0
    folded = np.flatnonzero((sines.min(axis=1) < 0) | (widest & (sines < STRAIGHT)).any(axis=1))
    first = np.where(widest | (sines < 0), sines, np.inf)[folded].argmin(axis=1)[:, None]
    halves = [np.take_along_axis(quads[folded], (first + order) % 4, axis=1) for order in ([0, 1, 2, 2], [2, 3, 0, 0])]
    cut = quads.copy()
    cut[folded] = halves[0]
    return np.concatenate([cut, halves[1]]), np.concatenate([np.arange(len(quads)), folded])


def _body(layout: Layout, hull: HullShape) -> Interval:
    """The hull without the tips at which its section dwindles to nothing."""
    xs = np.unique([*layout.ends, *(frame.x for frame in layout.frames)])
    full = xs[[not station.is_slight for station in stations_of(layout, hull, xs)]]
    return (float(full[0]), float(full[-1])) if len(full) > 1 else layout.ends


def _both_sides(grid: Grid) -> Floats:
    port = np.array(grid.y.places)
    return np.concatenate([-port[:0:-1], port])


def _nodes(layout: Layout, hull: HullShape, grid: Grid, used: Ints) -> tuple[Ints, Floats]:
    ys, zs = _both_sides(grid), np.array(grid.z.places)
    is_used = np.zeros((len(grid.x), len(ys), len(zs)), bool)
    is_used[tuple(used.T)] = True
    nodes = []
    for x, station, at_station in zip(grid.x, stations_of(layout, hull, grid.x), is_used, strict=True):
        j, k = np.nonzero(at_station)
        nodes.append(np.column_stack([np.full(len(j), x), station.place(np.column_stack([ys[j], zs[k]]))]))
    return np.where(is_used, is_used.cumsum().reshape(is_used.shape) - 1, -1), np.concatenate(nodes)
