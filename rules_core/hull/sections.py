"""Bonjean curves: the area of each transverse section below each height."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats, Indices, Mesh

STATIONS = 201
LEVELS = 121
# The end stations lie this share of the length inside the hull, so that a transom shows its full area.
INSET = 1e-9
TOLERANCE = 1e-10  # Relative to the volume.
MOST_ITERATIONS = 100


@dataclass(frozen=True, eq=False)
class Bonjean:
    """`areas[station, level]` in m², linear between. Stations (x) and levels (z) ascend, in m."""

    stations: Floats
    levels: Floats
    areas: Floats

    def at(self, xs: Floats) -> "Bonjean":
        """The same hull at other stations. Beyond its end stations it has no area."""
        columns = [np.interp(xs, self.stations, column, left=0, right=0) for column in self.areas.T]
        return Bonjean(xs, self.levels, np.column_stack(columns))

    def immersed(self, heights: Floats) -> tuple[Floats, Floats]:
        """Each station's area under the water's height there, and its breadth at that height.

        Outside the levels the area stays as it is at the nearer one, and there is no breadth.
        """
        within = np.clip(heights, self.levels[0], self.levels[-1])
        above = np.searchsorted(self.levels, within, side="right").clip(1, len(self.levels) - 1)
        station = np.arange(len(self.stations))
        low, high = self.areas[station, above - 1], self.areas[station, above]
        breadth = (high - low) / (self.levels[above] - self.levels[above - 1])
        return low + breadth * (within - self.levels[above - 1]), np.where(within == heights, breadth, 0.0)


def balance(sections: Bonjean, spacing: float, volume: float, centre: float, wave: Floats) -> Floats | None:
    """The water's height at each station when the hull displaces `volume` with its centre at x = `centre`.

    Each station stands for a slice `spacing` long, and `wave` is the surface's rise there. None if no draught and
    trim will do. Newton's method, with each step halved until the imbalance no longer overshoots along it.
    """
    basis = np.column_stack([np.ones_like(wave), (sections.stations - centre) / (spacing * len(wave))])
    depth = sections.levels[-1] - sections.levels[0]

    def imbalance(heights: Floats) -> Floats:
        lacking: Floats = np.array([1.0, 0.0]) - basis.T @ sections.immersed(heights)[0] * spacing / volume
        return lacking

    heights: Floats = wave + np.interp(volume, sections.areas.sum(axis=0) * spacing, sections.levels)
    for _iteration in range(MOST_ITERATIONS):
        lacking = imbalance(heights)
        if np.abs(lacking).max() < TOLERANCE:
            return heights
        stiffness = basis.T * sections.immersed(heights)[1] @ basis * spacing / volume
        step = np.linalg.solve(stiffness + TOLERANCE * np.eye(2), lacking)
        step *= min(1.0, depth / np.abs(step).max())
        while imbalance(heights + basis @ step) @ step < -(lacking @ step) / 2:
            step /= 2
        heights = heights + basis @ step
    return None


def bonjean_of(mesh: Mesh) -> Bonjean:
    """The exact sections of a closed mesh, on an even grid that spans it."""
    (aft, _starboard, keel), (fore, _port, top) = mesh.vertices.min(axis=0), mesh.vertices.max(axis=0)
    inset = INSET * (fore - aft)
    stations, levels = np.linspace(aft + inset, fore - inset, STATIONS), np.linspace(keel, top, LEVELS)
    return Bonjean(stations, levels, section_areas(mesh, stations, levels))


def section_areas(mesh: Mesh, stations: Floats, levels: Floats) -> Floats:
    """By Green's theorem, the area is ∫ y dz along the part of the section's outline that lies below the level."""
    station, start, end = _outlines(mesh, stations)
    rising = end[:, 2] > start[:, 2]
    low, high = np.where(rising[:, None], start, end), np.where(rising[:, None], end, start)
    sense, rise = np.where(rising, 1.0, -1.0), high[:, 2] - low[:, 2]

    def summed(rows: Indices, columns: Indices, areas: Floats) -> Floats:
        width = len(levels) + 1  # The last column takes the edges that end above every level.
        sums = np.bincount(rows * width + columns, areas, len(stations) * width)
        return sums.astype(float).reshape(-1, width)[:, :-1]

    first_above = np.searchsorted(levels, high[:, 2], side="right")
    whole = summed(station, first_above, sense * rise * (low[:, 1] + high[:, 1]) / 2).cumsum(axis=1)
    edge, level = _crossings(levels, low[:, 2], high[:, 2])
    wet = levels[level] - low[edge, 2]
    mean_y = low[edge, 1] + (high[edge, 1] - low[edge, 1]) * wet / rise[edge] / 2
    areas: Floats = np.maximum(whole + summed(station[edge], level, sense[edge] * wet * mean_y), 0.0)
    return areas


def _outlines(mesh: Mesh, stations: Floats) -> tuple[Indices, Floats, Floats]:
    """Every edge of every section: its station, its start and its end, counter-clockwise in (y, z)."""
    xs = mesh.triangles[:, :, 0]
    face, station = _crossings(stations, xs.min(axis=1), xs.max(axis=1))
    abaft = xs[face] < stations[station, None]
    tip_abaft = abaft.sum(axis=1) == 1
    first = (abaft == tip_abaft[:, None]).argmax(axis=1)
    tip, second, third = (mesh.triangles[face, (first + turn) % 3] for turn in range(3))
    one, other = (
        tip + ((stations[station] - tip[:, 0]) / (corner[:, 0] - tip[:, 0]))[:, None] * (corner - tip)
        for corner in (second, third)
    )
    return station, np.where(tip_abaft[:, None], other, one), np.where(tip_abaft[:, None], one, other)


def _crossings(grid: Floats, low: Floats, high: Floats) -> tuple[Indices, Indices]:
    """Each pair of an interval and a grid point with low < point ≤ high."""
    first = np.searchsorted(grid, low, side="right")
    counts = np.searchsorted(grid, high, side="right") - first
    interval = np.repeat(np.arange(len(low)), counts)
    return interval, first[interval] + np.arange(len(interval)) - (counts.cumsum() - counts)[interval]
