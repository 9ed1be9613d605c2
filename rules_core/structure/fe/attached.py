"""What a beam and the plating under it carry together.

A shell turns with the beam along its side, and so takes most of the shear that in a ship is the web's. A beam's axial
force is the same at both its ends, although the moment of the combined section is not. So a beam's own end forces are
true only in their mean, and the rest is restored here.
"""

from dataclasses import dataclass

import numpy as np

from rules_core.structure.fe.beams import beam_axes, spans_of
from rules_core.structure.fe.family import Family, unit
from rules_core.structure.fe.model import RX, RY, UX, UZ, Floats, Ints, Model

# A web stands on plating if it is within 45° of its normal.
STANDING = 0.5**0.5


@dataclass(frozen=True, eq=False)
class Attached:
    """A row for each side of a shell on which a beam stands. `corners` (n, 2) are that side's ends in the shell."""

    model: Model
    beams: Ints
    shells: Ints
    corners: Ints

    @classmethod
    def of(cls, model: Model) -> "Attached":
        def keys(ends: Ints) -> Ints:
            found: Ints = ends.min(axis=-1) * len(model.nodes) + ends.max(axis=-1)
            return found

        sides = np.array([(0, 1), (1, 2), (2, 3), (3, 0)])
        of_shells, of_beams = keys(model.shells.nodes[:, sides]).ravel(), keys(model.beams.nodes)
        order = np.argsort(of_shells)
        first, last = (np.searchsorted(of_shells[order], of_beams, side) for side in ("left", "right"))
        beams = np.repeat(np.arange(len(of_beams)), last - first)
        shells, side = np.divmod(order[first[beams] + np.arange(len(beams)) - np.searchsorted(beams, beams)], 4)
        webs = beam_axes(spans_of(model, model.beams.nodes), model.beams.web)[beams, 2]
        stands = np.abs((webs * unit(model.shell_areas[shells])).sum(axis=1)) > STANDING
        return cls(model, beams[stands], shells[stands], sides[side[stands]])

    def mean(self, stress: Floats) -> Floats:
        """(cases, beams): from the shells' stress, its mean in each beam's plating. Zero where there is none."""
        shares = self._areas / self._summed(self._areas)[self.beams]
        return np.array([self._summed(shares * case[self.shells]) for case in stress])

    def restored(self, own: Floats, shells: Family, displacements: Floats) -> Floats:
        """The beams' end forces, with the whole shear in the web and the moment varying as in the combined section."""
        beams, forces = self.model.beams, own.copy()
        plating, area, offset = self._summed(self._areas), beams.each("area"), beams.each("offset")
        coupled = area * plating / (area + plating) * offset
        inertia = beams.each("inertia") + coupled * offset
        forces[..., UZ] += self._shear(shells, displacements)[..., None]
        from_middle = forces[..., UZ] * np.outer(self._lengths / inertia, (-0.5, 0.5))
        forces[..., UX] += from_middle * coupled[:, None]
        forces[..., RY] = own[..., RY].mean(axis=2, keepdims=True) + from_middle * beams.each("inertia")[:, None]
        return forces

    def _shear(self, shells: Family, displacements: Floats) -> Floats:
        """(cases, beams). As in a beam, the moments at a side's two ends add up to its shear times its length."""
        model, nodes = self.model, shells.nodes[self.shells]
        across = beam_axes(spans_of(model, model.beams.nodes), model.beams.web)[self.beams, 1]
        stiffness = shells.stiffness.reshape(-1, 4, 6, 24)
        rows = np.zeros((len(nodes), 24))
        for corner in range(4):
            # By node, since a triangle has two corners at one.
            ends = (nodes[:, corner, None] == np.take_along_axis(nodes, self.corners, axis=1)).any(axis=1)
            rows[ends] += np.einsum("na,naf->nf", across[ends], stiffness[shells.kind[self.shells[ends]], corner, RX:])
        sides = Family(self.shells, nodes, np.arange(len(nodes)), shells.stiffness, rows[:, None])
        return np.array([self._summed(case[:, 0]) for case in sides.recovered(displacements)]) / self._lengths

    @property
    def _lengths(self) -> Floats:
        lengths: Floats = np.linalg.norm(spans_of(self.model, self.model.beams.nodes), axis=1)
        return lengths

    @property
    def _areas(self) -> Floats:
        """The section of the half of each shell that lies next to its beam."""
        volumes = np.linalg.norm(self.model.shell_areas, axis=1) * self.model.shells.thickness
        areas: Floats = volumes[self.shells] / 2 / self._lengths[self.beams]
        return areas

    def _summed(self, values: Floats) -> Floats:
        return np.bincount(self.beams, values, len(self.model.beams)).astype(float)
