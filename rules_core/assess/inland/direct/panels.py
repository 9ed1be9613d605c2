"""The panels of a mesh: plating that neither a stiffener nor other plating divides."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.direct.groups import GROUPS, Make
from rules_core.assess.inland.direct.mesher import CORNERS, SIDES, Meshed
from rules_core.hull.mesh import Flags
from rules_core.structure.fe.model import Floats, Ints

# A longer panel, or one with a free edge, is judged element by element, since its stress varies along it.
LONGEST_AVERAGED = 8


@dataclass(frozen=True, eq=False)
class Panels:
    """`shells` are the elements that lie in panels, and `of` is each one's panel. The other arrays are by panel.

    `sides` holds the lengths along the two axes of the ship's stresses. `arms` is each element's place along those
    axes, from -1 to 1 between the panel's edges. `weakest` is the make of a panel's thinnest element.
    """

    shells: Ints
    of: Ints
    areas: Floats
    arms: Floats
    scale: Floats  # Each element's thickness over its panel's least.
    sides: Floats
    weakest: list[Make]
    steel: Floats
    is_flanged: Flags
    has_free_edge: Flags

    def edge_stresses(self, stress: Floats) -> tuple[Floats, Floats]:
        """From the shells' (cases, shells, 3): each panel's mean, and the rise of the normal stresses to an edge."""
        from scipy.sparse import csr_array

        def summed(weights: Floats, values: Floats) -> Floats:
            return np.asarray(csr_array((weights * self.scale, (self.of, np.arange(len(self.of))))) @ values.T).T

        own, shares = stress[:, self.shells], self.areas / np.bincount(self.of, self.areas)[self.of]
        means, rises = [summed(shares, own[..., part]) for part in range(3)], []
        for part in range(2):
            across = self.arms[:, 1 - part] - np.bincount(self.of, shares * self.arms[:, 1 - part])[self.of]
            spread = np.bincount(self.of, shares * across**2)[self.of]
            rises.append(summed(shares * across / np.maximum(spread, 1e-6), own[..., part]))
        return np.stack(means, axis=-1), np.abs(np.stack(rises, axis=-1))


def panels_of(meshed: Meshed) -> Panels:
    shells = meshed.in_groups(*(key for key, group in GROUPS.items() if group.deduction))
    of, is_plain, is_free = _divided(meshed, shells)
    count, cells, model = of.max() + 1, meshed.cells[shells], meshed.model
    corners = model.nodes[model.shells.nodes[shells]]
    sides, arms = np.zeros((count, 2)), np.zeros((len(shells), 2))
    indices = np.take_along_axis(cells[:, 1:], SIDES[cells[:, 0]], axis=1)
    lines, slack = _lines(meshed)
    for part, (start, end) in enumerate([([0, 3], [1, 2]), ([0, 1], [3, 2])]):
        lengths = np.linalg.norm(corners[:, end] - corners[:, start], axis=2).mean(axis=1)
        rows = np.unique(of * (indices.max() + 1) + indices[:, 1 - part], return_inverse=True)[1]
        axis, index = SIDES[cells[:, 0], part], indices[:, part]
        first, last = -_greatest(of, -index)[of].astype(int), _greatest(of, index + 1)[of].astype(int)
        sides[:, part] = _greatest(of, np.bincount(rows, lengths)[rows] + slack[axis, first] + slack[axis, last])
        low, high = lines[axis, first], lines[axis, last]
        arms[:, part] = (lines[axis, index] + lines[axis, index + 1] - low - high) / (high - low)
    thickness = meshed.each([make.thickness for make in meshed.makes])[shells]
    steel = -_greatest(of, -meshed.each([make.source.yield_mpa for make in meshed.makes])[shells])
    by_thickness = np.argsort(-thickness, kind="stable")
    thinnest = np.zeros(count, int)
    thinnest[of[by_thickness]] = by_thickness
    is_flanged, has_free_edge = np.bincount(of, is_plain) == 0, np.bincount(of, is_free) > 0
    is_split = has_free_edge | (sides.max(axis=1) > LONGEST_AVERAGED * sides.min(axis=1))
    parts = np.where(is_split[of], count + np.arange(len(of)), of)
    _parts, firsts, final = np.unique(parts, return_index=True, return_inverse=True)
    whole, areas = of[firsts], np.linalg.norm(model.shell_areas[shells], axis=1)
    weakest = [meshed.makes[made] for made in meshed.made[shells[thinnest[whole]]]]
    scale = thickness / thickness[thinnest[of]]
    return Panels(
        shells, final, areas, arms, scale, sides[whole], weakest, steel[whole], is_flanged[whole], has_free_edge[whole]
    )


def _divided(meshed: Meshed, shells: Ints) -> tuple[Ints, Flags, Flags]:
    """Each of these shells' panel, whether a flat or bulb stiffener bounds it, and whether it has a free edge."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import connected_components

    shape, axis = (3, *meshed.node_at.shape), meshed.cells[:, 0]
    starts = meshed.cells[:, None, 1:] + CORNERS[axis][:, [0, 3, 0, 1]]
    edges = np.ravel_multi_index((SIDES[axis][:, [0, 0, 1, 1]], *np.moveaxis(starts, -1, 0)), shape)
    size, beams = int(np.prod(shape)), np.ravel_multi_index(tuple(meshed.edges.T), shape)
    meeting = np.array([np.bincount(edges[axis == normal].ravel(), minlength=size) for normal in range(3)])
    is_held, is_plain = (meeting > 0).sum(axis=0) > 1, np.zeros(size, bool)
    is_plain[beams] = meshed.each([not make.is_flanged for make in meshed.makes])[len(axis) : len(axis) + len(beams)]
    is_held[beams] = True
    own = edges[shells]
    shell, side = np.nonzero(~is_held[own])
    sharing = csr_array((np.ones(len(shell)), (shell, own[shell, side])), shape=(len(shells), size))
    is_free = ~is_held[own] & (meeting.sum(axis=0)[own] == 1)
    panels = connected_components(sharing @ sharing.T, directed=False)[1].astype(np.int64)
    return panels, is_plain[own].sum(axis=1) > 0, is_free.sum(axis=1) > 0


def _lines(meshed: Meshed) -> tuple[Floats, Floats]:
    """By axis and index: each line's nominal position, and how far a stiffener was moved on to it."""
    grid = meshed.grid
    lines, slack = np.zeros((2, 3, max(meshed.node_at.shape)))
    axes: list[tuple[Floats, dict[float, float]]]
    axes = [(grid.x, {}), (meshed.ys, grid.y.moved), (np.array(grid.z.places), grid.z.moved)]
    for axis, (places, moved) in enumerate(axes):
        lines[axis, : len(places)] = places
        slack[axis, : len(places)] = [moved.get(abs(place), 0) for place in places]
    return lines, slack


def _greatest(of: Ints, values: Floats | Ints) -> Floats:
    greatest = np.full(of.max() + 1, -np.inf)
    np.maximum.at(greatest, of, values)
    return greatest
