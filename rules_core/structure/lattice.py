"""Meshes a structure whose members all run along the axes, on a lattice of planes. Lengths are in m."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from rules_core.structure.fe.model import Beams, Floats, Group, Ints, Model, Rods, Section, Shells

Point = tuple[float, ...]  # (x, y, z)
Flags = NDArray[np.bool_]

SAME = 1e-6
# An interval is divided once it is this much longer than the size asked for.
STRETCH = 1.2


@dataclass(frozen=True)
class Member:
    low: Point
    high: Point
    group: int


@dataclass(frozen=True)
class Patch(Member):
    """A rectangle of plating. Where two overlap, the first counts. A web names the axis along its depth."""

    thickness: float
    depth_axis: int | None = None


@dataclass(frozen=True)
class Bar(Member):
    """A beam whose web points along `web`, or a rod if `section` is a bare area. A brace may run in any direction."""

    section: Section | float
    web: Point = (0, 0, 0)
    is_brace: bool = False


AnyMember = TypeVar("AnyMember", bound=Member)


@dataclass(frozen=True, eq=False)
class Lattice:
    """The planes across x, y and z. `bounds` (axis, end) are where it cuts through a larger structure."""

    planes: tuple[Floats, ...]
    bounds: tuple[tuple[float, float], ...] = ((-np.inf, np.inf),) * 3

    def snapped(self, member: AnyMember) -> AnyMember:
        low, high = (
            tuple(float(planes[np.abs(planes - at).argmin()]) for planes, at in zip(self.planes, end, strict=True))
            for end in (member.low, member.high)
        )
        return replace(member, low=low, high=high)

    def is_inside(self, points: Floats) -> Flags:
        low, high = np.array(self.bounds).T
        inside: Flags = ((low + SAME < points) & (points < high - SAME)).all(axis=-1)
        return inside

    def points(self, member: Member) -> Floats:
        """(x, y, z, 3): those of the lattice that lie on the member."""
        spans = zip(self.planes, member.low, member.high, strict=True)
        within = [planes[(low - SAME < planes) & (planes < high + SAME)] for planes, low, high in spans]
        return np.stack(np.meshgrid(*within, indexing="ij"), axis=-1)

    def around(self, low: Floats, high: Floats, size: float, cells: int, growth: float) -> "Lattice":
        """A part that reaches `cells` beyond a box. Its planes are `size` apart in the box, and spread outside."""
        planes, bounds = [], []
        for coarse, start, end in zip(self.planes, low, high, strict=True):
            first, last = np.searchsorted(coarse, start) - cells, np.searchsorted(coarse, end) + cells - 1
            kept = coarse[max(first, 0) : last + 1]
            bounds.append((kept[0] if first > 0 else -np.inf, kept[-1] if last < len(coarse) - 1 else np.inf))
            cuts = [kept[:1]]
            for a, b in pairwise(kept):
                xs = np.linspace(a, b, 201)
                middles = (xs[:-1] + xs[1:]) / 2
                sizes = size + growth * np.maximum(np.maximum(start - middles, middles - end), 0)
                counts = np.concatenate([[0], np.cumsum(np.diff(xs) / sizes)])
                cuts.append(np.interp(np.linspace(0, counts[-1], int(np.ceil(counts[-1] - SAME)) + 1)[1:], counts, xs))
            planes.append(np.concatenate(cuts))
        return Lattice(tuple(planes), tuple(bounds))

    def interpolated(self, nodes: Floats, values: Floats, points: Floats) -> Floats:
        """`values` (cases, nodes, n) at points that lie on the elements between this lattice's `nodes`."""
        numbers = np.full([len(planes) for planes in self.planes], -1)
        indices = tuple(np.searchsorted(p, at - SAME) for p, at in zip(self.planes, nodes.T, strict=True))
        numbers[indices] = np.arange(len(nodes))
        places = np.array([np.interp(at, p, np.arange(len(p))) for p, at in zip(self.planes, points.T, strict=True)])
        cells = np.minimum(np.floor(places), np.array(numbers.shape)[:, None] - 2).astype(int)
        found = np.zeros((len(values), len(points), values.shape[-1]))
        for corner in map(np.array, product((0, 1), repeat=3)):
            weights = np.abs(1 - corner[:, None] - (places - cells)).prod(axis=0)
            at_corner = numbers[tuple(cells + corner[:, None])]
            if (weights[at_corner < 0] > 1e-4).any():
                raise ValueError("A point lies on no element.")
            found += (weights * (at_corner >= 0))[:, None] * values[:, at_corner]
        return found


def planes_through(ranks: Iterable[tuple[Iterable[float], float]], size: float) -> Floats:
    """Each rank gives places and a clearance: a place gets a plane if none is nearer. Wide gaps are then divided."""
    kept: list[float] = []
    for places, clearance in ranks:
        for place in sorted(set(places)):
            if all(abs(place - other) > clearance for other in kept):
                kept.append(place)
    kept.sort()
    gaps = [np.linspace(a, b, int(np.ceil((b - a) / size / STRETCH - SAME)) + 1)[1:] for a, b in pairwise(kept)]
    return np.concatenate([kept[:1], *gaps])


@dataclass(frozen=True, eq=False)
class Mesh:
    """The shells that together span the depth of a web share a number in `web_cuts`. Every other has its own."""

    model: Model
    web_cuts: Ints


def mesh(lattice: Lattice, patches: Sequence[Patch], bars: Sequence[Bar], groups: tuple[Group, ...]) -> Mesh:
    """The members must already lie on the lattice's planes. The model has no supports yet."""
    plated = [(patch, *found) for patch in patches if (found := _cells(lattice, patch))]
    corners = np.concatenate([cells for _patch, cells, _cuts in plated])
    owners = np.repeat(np.arange(len(plated)), [len(cells) for _patch, cells, _cuts in plated])
    cuts = np.concatenate([cuts for _patch, _cells, cuts in plated]) + owners * len(corners)
    lined = [(bar, ends) for bar in bars for ends in _segments(lattice, bar)]
    ends = np.array([ends for _bar, ends in lined]).reshape(-1, 3)
    nodes, numbers = np.unique(np.concatenate([corners.reshape(-1, 3), ends]).round(7), axis=0, return_inverse=True)
    quads, pairs = (
        numbers.ravel()[: 4 * len(corners)].reshape(-1, 4),
        numbers.ravel()[4 * len(corners) :].reshape(-1, 2),
    )

    kept = np.sort(np.unique(quads[:, 0] * len(nodes) + quads[:, 2], return_index=True)[1])
    thickness, group = (np.array([getattr(one[0], name) for one in plated]) for name in ("thickness", "group"))
    shells = Shells(quads[kept], thickness[owners[kept]], group[owners[kept]])
    is_beam = np.array([isinstance(bar.section, Section) for bar, _ends in lined], bool)
    beams, rods = (
        [bar for (bar, _ends), is_one in zip(lined, mask, strict=True) if is_one] for mask in (is_beam, ~is_beam)
    )
    sections = tuple(dict.fromkeys(bar.section for bar in bars if isinstance(bar.section, Section)))
    index: dict[object, int] = {section: number for number, section in enumerate(sections)}
    model = Model(
        nodes,
        groups,
        shells,
        Beams(
            pairs[is_beam],
            np.array([bar.web for bar in beams], float).reshape(-1, 3),
            np.array([index[bar.section] for bar in beams], np.int64),
            np.array([bar.group for bar in beams], np.int64),
            sections,
        ),
        Rods(pairs[~is_beam], np.array([bar.section for bar in rods]), np.array([bar.group for bar in rods], np.int64)),
    )
    return Mesh(model, np.unique(cuts[kept], return_inverse=True)[1])


def _is_cut_off(lattice: Lattice, member: Member) -> bool:
    """Outside the bounds, or in the very plane of one."""
    spans = zip(lattice.bounds, member.low, member.high, strict=True)
    return any(high < start + SAME or low > end - SAME for (start, end), low, high in spans)


def _cells(lattice: Lattice, patch: Patch) -> tuple[Floats, Ints] | None:
    """The corners (n, 4, 3) of a patch's elements, and the cut through the web that each belongs to."""
    if _is_cut_off(lattice, patch):
        return None
    points = lattice.points(patch)
    axes = [axis for axis in range(3) if points.shape[axis] > 1]
    if len(axes) != 2:
        return None
    grid = points.reshape(*(points.shape[axis] for axis in axes), 3)
    corners = np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=2)
    cells = np.arange(corners.shape[0] * corners.shape[1])
    rows, columns = np.divmod(cells, corners.shape[1])
    cuts: dict[int | None, Ints] = {axes[0]: columns, axes[1]: rows, None: cells}
    return corners.reshape(-1, 4, 3), cuts[patch.depth_axis]


def _segments(lattice: Lattice, bar: Bar) -> Floats:
    """(n, 2, 3). A brace is one element, and stays whole if either end is inside."""
    ends = np.array([[bar.low, bar.high]])
    if bar.is_brace:
        return ends if bar.low != bar.high and lattice.is_inside(ends).any() else ends[:0]
    if _is_cut_off(lattice, bar):
        return ends[:0]
    points = lattice.points(bar).reshape(-1, 3)
    return np.stack([points[:-1], points[1:]], axis=1)
