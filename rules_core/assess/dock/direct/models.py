"""The model of the whole dock, and the fine ones that its displacements drive."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.conditions import STAGES
from rules_core.assess.dock.direct import loads
from rules_core.assess.dock.direct.framework import Framework
from rules_core.assess.dock.direct.members import GROUPS
from rules_core.assess.dock.hull import Hull
from rules_core.rules.circular_2010_58.direct import FINE_MESH_M
from rules_core.structure.fe.cache import Cache
from rules_core.structure.fe.model import ALL_FREEDOMS, UX, UY, UZ, Floats, LoadCase, Model, Support
from rules_core.structure.fe.solution import Solution
from rules_core.structure.fe.solver import solve
from rules_core.structure.fe.soundness import refuse_size
from rules_core.structure.lattice import SAME, Flags, Mesh, mesh
from rules_core.structure.panels import TOUCHING_M

# The 50 mm mesh reaches this far past the element that it refines, in m.
FINE_MARGIN_M = 0.25
# A fine model reaches this many coarse elements farther, and its elements grow by this share of the distance.
SURROUNDING_CELLS, GROWTH = 8, 0.4


@dataclass(frozen=True, eq=False)
class FineModel:
    """`is_fine` marks the elements of the 50 mm zone, which alone are checked."""

    solution: Solution
    is_fine: Flags

    @cached_property
    def at_weld(self) -> Flags:
        """The shells that touch another plate or a stiffener."""
        model = self.solution.model
        facing = np.zeros((len(model.nodes), 3), bool)
        facing[model.shells.nodes, np.abs(model.shell_areas).argmax(axis=1)[:, None]] = True
        welded = facing.sum(axis=1) > 1
        welded[model.beams.nodes] = welded[model.rods.nodes] = True
        touching: Flags = welded[model.shells.nodes].any(axis=1)
        return touching


class WholeModel:
    """Making one meshes the dock and solves it. `floating` holds each load case's condition, by its stage."""

    def __init__(
        self,
        hull: Hull,
        framework: Framework,
        floating: dict[str, Afloat],
        progress: Callable[[float], object],
        cache: Cache | None = None,
    ) -> None:
        self._hull, self._framework, self._floating, self._cache = hull, framework, floating, cache
        refuse_size(_rough_count(framework))
        self._mesh: Mesh = mesh(framework.lattice, framework.patches, framework.bars, GROUPS)
        self.model = replace(self._mesh.model, supports=_supports(self._mesh.model, hull))
        self._unit_weight = loads.weight_per_volume(self.model, hull)
        self.solution = solve(self.model, self._cases(self.model), progress, cache)

    @cached_property
    def web_shear(self) -> Floats:
        """(cases, shells): the shear stress, as its mean over the depth in a web."""
        cuts = self._mesh.web_cuts
        areas = np.linalg.norm(self.model.shell_areas, axis=1) * self.model.shells.thickness
        means = [
            np.bincount(cuts, areas * case) / np.bincount(cuts, areas) for case in self.solution.ship_stress[..., 2]
        ]
        return np.abs(means)[:, cuts]

    @cached_property
    def at_joint(self) -> Flags:
        """The shells that touch a line where a wall's bottom leaves a pontoon."""
        hull, (x, y, z) = self._hull, self.model.nodes.T
        ends = np.ravel(hull.pontoons)[1:-1]
        on_line = (np.abs(x[:, None] - ends) < TOUCHING_M).any(axis=1) & (np.abs(z - hull.pontoon_depth) < TOUCHING_M)
        touching: Flags = (on_line & (np.abs(y) > hull.inner_wall - TOUCHING_M))[self.model.shells.nodes].any(axis=1)
        return touching

    def refined(self, element: int) -> FineModel:
        framework, corners = self._framework, self.model.nodes[self.model.shells.nodes[element]]
        low, high = corners.min(axis=0) - FINE_MARGIN_M, corners.max(axis=0) + FINE_MARGIN_M
        lattice = framework.lattice.around(low, high, FINE_MESH_M, SURROUNDING_CELLS, GROWTH)
        part = mesh(lattice, framework.patches, framework.bars, GROUPS).model
        driven = np.flatnonzero(~lattice.is_inside(part.nodes))
        motion = np.zeros((len(self._floating), len(part.nodes), 6))
        motion[:, driven] = framework.lattice.interpolated(
            self.model.nodes, self.solution.displacements, part.nodes[driven]
        )
        part = replace(part, supports=tuple(Support(int(node), ALL_FREEDOMS) for node in driven))
        cases = [replace(case, displacements=its) for case, its in zip(self._cases(part), motion, strict=True)]
        ends = part.nodes[part.element_nodes]
        return FineModel(
            solve(part, cases, cache=self._cache), ((low - SAME <= ends) & (ends <= high + SAME)).all(axis=(1, 2))
        )

    def _cases(self, model: Model) -> list[LoadCase]:
        return [
            LoadCase(
                stage, STAGES[stage], loads.forces(model, afloat, self._unit_weight), loads.pressures(model, afloat)
            )
            for stage, afloat in self._floating.items()
        ]


def _rough_count(framework: Framework) -> int:
    """Of the nodes, and rather too few, so that a model far too large is refused before it is meshed."""
    planes = framework.lattice.planes
    spans = [
        [np.searchsorted(planes[axis], [p.low[axis], p.high[axis]]) for axis in range(3)] for p in framework.patches
    ]
    return int(np.maximum(np.diff(spans)[..., 0], 1).prod(axis=1).sum()) // 2


def _supports(model: Model, hull: Hull) -> tuple[Support, ...]:
    """Just enough to stop the dock moving as a rigid body (2.5.5.1), on stiff corners of the bottom."""
    held = {
        "N1": ((hull.length, 0, 0), (UX, UY, UZ)),
        "N2": ((0, hull.breadth / 2, 0), (UZ,)),
        "N3": ((0, -hull.breadth / 2, 0), (UY, UZ)),
    }
    return tuple(
        Support(int(np.linalg.norm(model.nodes - place, axis=1).argmin()), freedoms, name)
        for name, (place, freedoms) in held.items()
    )
