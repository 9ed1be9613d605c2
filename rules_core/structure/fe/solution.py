"""What follows from the displacements. The first axis of every array is the load case."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.structure.fe.attached import Attached
from rules_core.structure.fe.beams import extreme_stress
from rules_core.structure.fe.family import Family
from rules_core.structure.fe.loads import resultant
from rules_core.structure.fe.model import KN_PER_M2, UX, UZ, Floats, LoadCase, Model
from rules_core.structure.fe.shells import in_ship_axes, von_mises

# A node this close to a cut, in m, lies on it.
ON_THE_CUT = 1e-6


@dataclass(frozen=True, eq=False)
class Solution:
    """`displacements` (cases, nodes, 6) in m and rad, and `reactions` (cases, supports, 6).

    `applied` (cases, 6) is the resultant of the loads about the origin. `residual` is the force that is left over
    at the free nodes, as a share of the load.
    """

    model: Model
    cases: tuple[LoadCase, ...]
    families: tuple[Family, ...]
    displacements: Floats
    reactions: Floats
    applied: Floats
    residual: Floats

    @property
    def reacted(self) -> Floats:
        """The resultant of the reactions about the origin."""
        return resultant(self.model.nodes[[support.node for support in self.model.supports]], self.reactions)

    @cached_property
    def shell_stress(self) -> Floats:
        """(cases, shells, 3): σx, σy and τ in the mid-plane at each centre, in the element's axes."""
        return self._recovered(0, len(self.model.shells), 3)

    @cached_property
    def ship_stress(self) -> Floats:
        """The same in axes tied to the ship: lengthwise first, or in a transverse plate along y and then z."""
        return in_ship_axes(self.model, self.shell_stress)

    @cached_property
    def von_mises(self) -> Floats:
        return von_mises(self.shell_stress)

    @cached_property
    def beam_forces(self) -> Floats:
        """(cases, beams, 2, 6): N, Vy, Vz, T, My and Mz at each end, about the centroid. Tension is positive."""
        shells, count = len(self.model.shells), len(self.model.beams)
        own = self._recovered(shells, count, 12).reshape(len(self.cases), count, 2, 6)
        if not (shells and count):
            return own
        return Attached.of(self.model).restored(own, self.families[0], self.displacements)

    @property
    def beam_axial(self) -> Floats:
        """At the middle of its length."""
        stress: Floats = self.beam_forces[..., UX].mean(axis=2) / self.model.beams.each("area") / KN_PER_M2
        return stress

    @cached_property
    def beam_stress(self) -> Floats:
        """Axial and bending stress together, where it is furthest from zero."""
        return extreme_stress(self.model.beams, self.beam_forces)

    @property
    def beam_shear(self) -> Floats:
        """The mean shear stress of the web."""
        return self.beam_forces[:, :, 0, UZ] / self.model.beams.each("web_area") / KN_PER_M2

    @cached_property
    def rod_forces(self) -> Floats:
        return self._recovered(len(self.model.shells) + len(self.model.beams), len(self.model.rods), 1)[..., 0]

    @property
    def rod_stress(self) -> Floats:
        return self.rod_forces / self.model.rods.area / KN_PER_M2

    def section_forces(self, x: float, about: tuple[float, float] = (0.0, 0.0)) -> Floats:
        """(cases, 6): what the elements that a cut at x passes through exert on the part abaft it.

        Nodes on the cut count as abaft. Moments are about the point (y, z) of the cut. Weight abaft gives a
        positive shear force, and hogging a positive moment.
        """
        abaft = self.model.nodes[:, 0] <= x + ON_THE_CUT
        total = np.zeros((len(self.cases), 6))
        for family in self.families:
            behind = abaft[family.nodes]
            cut = np.flatnonzero(behind.any(axis=1) & ~behind.all(axis=1))
            forces = family.nodal_forces(self.displacements, cut)[:, behind[cut]]
            total -= resultant(self.model.nodes[family.nodes[cut][behind[cut]]], forces, (x, *about))
        return total

    def _recovered(self, start: int, count: int, rows: int) -> Floats:
        values = np.empty((len(self.cases), count, rows))
        for family in self.families:
            if start <= family.elements[0] < start + count:
                values[:, family.elements - start] = family.recovered(self.displacements)
        return values
