"""A finite-element model and its loads, as plain arrays. Lengths are in m, forces in kN, and stresses in N/mm².

Arrays index nodes and elements from 0. Elements are counted through the shells, then the beams, then the rods.
A user sees the index plus one, which is also the number in an exported file.
"""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rules_core.text import Text

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

# The six freedoms of a node: along the ship's axes, then about them.
UX, UY, UZ, RX, RY, RZ = ALL_FREEDOMS = (0, 1, 2, 3, 4, 5)
FREEDOM_NAMES = ("ux", "uy", "uz", "θx", "θy", "θz")
KN_PER_M2 = 1000.0  # in one N/mm²


@dataclass(frozen=True)
class Group:
    """Members that are checked and drawn together."""

    key: str
    title: Text


@dataclass(frozen=True, eq=False)
class Shells:
    """`nodes` (n, 4) run round each element, and its normal follows the right hand. A triangle repeats its third."""

    nodes: Ints = field(default_factory=lambda: np.zeros((0, 4), np.int64))
    thickness: Floats = field(default_factory=lambda: np.zeros(0))
    group: Ints = field(default_factory=lambda: np.zeros(0, np.int64))

    def __len__(self) -> int:
        return len(self.nodes)

    @property
    def triangular(self) -> NDArray[np.bool_]:
        return np.equal(self.nodes[:, 2], self.nodes[:, 3])


@dataclass(frozen=True)
class Section:
    """A beam's own section, without attached plating unless the model has no shells.

    z runs along the web, and y across it. The centroid lies `offset` along z from the line of the nodes.
    `inertia` resists bending in the plane of the web, and `lateral_inertia` bending across it.
    `points` are the (y, z) at which stress is wanted, from the centroid: one to four.
    """

    area: float
    inertia: float
    lateral_inertia: float
    torsion: float
    web_area: float
    lateral_shear_area: float
    offset: float = 0.0
    points: tuple[tuple[float, float], ...] = ((0.0, 0.0),)

    @classmethod
    def tee(cls, height: float, web: float, width: float = 0.0, flange: float = 0.0, foot: float = 0.0) -> "Section":
        """A web `height` by `web`, topped by a flange `width` by `flange`, whose foot is `foot` from the nodes."""
        web_area, flange_area = height * web, width * flange
        area = web_area + flange_area
        centroid = (web_area * height / 2 + flange_area * (height + flange / 2)) / area
        inertia = web_area * (height**2 / 12 + (height / 2 - centroid) ** 2)
        inertia += flange_area * (flange**2 / 12 + (height + flange / 2 - centroid) ** 2)
        return cls(
            area=area,
            inertia=inertia,
            lateral_inertia=(web_area * web**2 + flange_area * width**2) / 12,
            torsion=(web_area * web**2 + flange_area * flange**2) / 3,
            web_area=web_area,
            lateral_shear_area=5 / 6 * (flange_area or web_area),
            offset=foot + centroid,
            points=((0.0, -centroid), (0.0, height + flange - centroid)),
        )


@dataclass(frozen=True, eq=False)
class Beams:
    """`nodes` (n, 2). `web` (n, 3) points from the nodes along the web; any part of it along the beam is ignored."""

    nodes: Ints = field(default_factory=lambda: np.zeros((0, 2), np.int64))
    web: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    section: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    group: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    sections: tuple[Section, ...] = ()

    def __len__(self) -> int:
        return len(self.nodes)

    def each(self, name: str) -> Floats:
        """One property of the section, for every beam."""
        return np.array([getattr(section, name) for section in self.sections], float)[self.section]


@dataclass(frozen=True, eq=False)
class Rods:
    """Members that carry axial force alone. `nodes` (n, 2)."""

    nodes: Ints = field(default_factory=lambda: np.zeros((0, 2), np.int64))
    area: Floats = field(default_factory=lambda: np.zeros(0))
    group: Ints = field(default_factory=lambda: np.zeros(0, np.int64))

    def __len__(self) -> int:
        return len(self.nodes)


@dataclass(frozen=True)
class Support:
    """A node held in some of its freedoms. A node has one support at most."""

    node: int
    freedoms: tuple[int, ...]
    name: str = ""


@dataclass(frozen=True, eq=False)
class Tie:
    """In `freedoms`, the `nodes` follow `master` as a rigid body. The master needs no element of its own."""

    master: int
    nodes: Ints
    freedoms: tuple[int, ...] = ALL_FREEDOMS


@dataclass(frozen=True, eq=False)
class Model:
    """`nodes` (n, 3). Each element's `group` indexes `groups`. A node that nothing uses is ignored."""

    nodes: Floats
    groups: tuple[Group, ...]
    shells: Shells = field(default_factory=Shells)
    beams: Beams = field(default_factory=Beams)
    rods: Rods = field(default_factory=Rods)
    supports: tuple[Support, ...] = ()
    ties: tuple[Tie, ...] = ()
    modulus: float = 2.06e5
    poisson: float = 0.3

    @property
    def freedoms(self) -> int:
        return 6 * len(self.nodes)

    @cached_property
    def held(self) -> NDArray[np.bool_]:
        """(nodes, 6): the freedoms that the supports hold."""
        held = np.zeros((len(self.nodes), 6), bool)
        for support in self.supports:
            held[support.node, list(support.freedoms)] = True
        return held

    @cached_property
    def element_nodes(self) -> Ints:
        """(elements, 4). A beam or a rod repeats its second node."""
        lines = np.concatenate([self.beams.nodes, self.rods.nodes])
        return np.concatenate([self.shells.nodes, lines[:, [0, 1, 1, 1]]])

    @cached_property
    def element_groups(self) -> Ints:
        return np.concatenate([self.shells.group, self.beams.group, self.rods.group])

    @cached_property
    def centres(self) -> Floats:
        """(elements, 3): the mean of each element's distinct nodes."""
        distinct = np.diff(self.element_nodes, prepend=-1) != 0
        centres: Floats = (self.nodes[self.element_nodes] * distinct[..., None]).sum(1) / distinct.sum(1)[:, None]
        return centres

    @cached_property
    def shell_areas(self) -> Floats:
        """(shells, 3): each shell's area times its unit normal."""
        a, b, c, d = self.nodes[self.shells.nodes].transpose(1, 0, 2)
        return np.cross(c - a, d - b) / 2

    @cached_property
    def corner_areas(self) -> Floats:
        """(shells, 4, 3): the area that each corner carries, times the normal.

        These are the integrals of the bilinear shape functions, so they keep the force and its line of action on any
        quadrilateral, and give a third to each corner of a triangle.
        """
        corners = self.nodes[self.shells.nodes]
        at_corner = np.cross(np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners)
        shares: Floats = self.shell_areas[:, None] / 6 + at_corner / 12
        return shares


@dataclass(frozen=True, eq=False)
class LoadCase:
    """`forces` (nodes, 6) in kN and kN·m. `pressures` (shells,) in kN/m², pushing along each shell's normal.

    A floating body is held only against drifting away, so its supports should carry next to nothing:
    a support force above `largest_reaction`, in kN, is then an unbalanced load.
    `displacements` (nodes, 6), in m and rad, move the supports; they are read only in the freedoms that are held.
    A case that `is_advisory` is solved and shown, but left out of the worst of all cases.
    """

    name: str
    title: Text
    forces: Floats
    pressures: Floats
    largest_reaction: float | None = None
    displacements: Floats | None = None
    is_advisory: bool = False
