"""The torsion of a thin-walled beam whose section changes along it, after Vlasov. Lengths in m, forces in kN."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from rules_core.structure.beam import Floats

YOUNG = 2.06e8
SHEAR = YOUNG / 2.6
GAUSS, WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True)
class Warping:
    """A section that is symmetric about y = 0. `sectorial` is the principal sectorial coordinate of each point."""

    centre: float  # The height of the shear centre.
    torsion_constant: float
    warping_constant: float
    sectorial: Floats


def warping_of(points: Floats, walls: Sequence[tuple[int, int, float]], bars: Floats) -> Warping | None:
    """Of the port half, with any number of cells; None if its walls do not hang together.

    A wall is the indices of its two points, as (y, z), and its thickness. `bars` is a further area at each point.
    The sectorial coordinate is the one that leaves least shear in the walls. What shear remains runs round the cells.
    """
    first, second, thickness = map(np.array, zip(*walls, strict=True))
    (y_1, z_1), (y_2, z_2), y = points[first].T, points[second].T, points[:, 0]
    length, swept = np.hypot(y_2 - y_1, z_2 - z_1), y_1 * z_2 - z_1 * y_2
    incidence = np.eye(len(points))[second] - np.eye(len(points))[first]
    conductance, is_free = thickness / length, np.abs(y) > 1e-6  # The centreline does not warp.
    network = (incidence.T * conductance @ incidence)[np.ix_(is_free, is_free)]
    if np.linalg.matrix_rank(network) < len(network):
        return None
    about_base = np.zeros(len(points))
    about_base[is_free] = np.linalg.solve(network, (incidence.T @ (conductance * swept))[is_free])

    def integral(f: Floats, g: Floats) -> float:
        """Of f g over both halves."""
        a, b, c, d = f[first], f[second], g[first], g[second]
        return float(2 * (length * thickness @ (2 * a * c + a * d + b * c + 2 * b * d) / 6 + bars @ (f * g)))

    centre = -integral(about_base, y) / integral(y, y)
    sectorial = about_base + centre * y
    halves = np.where(is_free[first] | is_free[second], 2, 1)
    constant = 2 * conductance @ (incidence @ about_base - swept) ** 2 + halves * length @ thickness**3 / 3
    return Warping(centre, float(constant), integral(sectorial, sectorial), sectorial)


@dataclass(frozen=True)
class Twist:
    """The angle and its rate at each node, and the bimoment at both ends of each element."""

    angle: Floats
    rate: Floats
    bimoment: Floats


def twist(xs: Floats, sections: Sequence[Warping], torque: Floats, held: Collection[int] = ()) -> Twist:
    """`torque` is what each element carries at its `gauss_points`. Warping is prevented at the nodes in `held`."""
    size, length, s = 2 * len(xs), np.diff(xs)[:, None], np.tile((GAUSS + 1) / 2, (len(sections), 1))
    weights = WEIGHTS * length / 2
    slope = np.stack([6 * (s * s - s) / length, 1 - 4 * s + 3 * s * s, 6 * (s - s * s) / length, 3 * s * s - 2 * s], 1)
    curve = np.stack([(12 * s - 6) / length, 6 * s - 4, (6 - 12 * s) / length, 6 * s - 2], 1) / length[:, None]
    torsional = SHEAR * np.array([section.torsion_constant for section in sections])
    warping = YOUNG * np.array([section.warping_constant for section in sections])
    own = np.einsum("e,eg,eig,ejg->eij", torsional, weights, slope, slope)
    own += np.einsum("e,eg,eig,ejg->eij", warping, weights, curve, curve)
    applied = np.einsum("eig,eg->ei", slope, weights * torque)
    at = 2 * np.arange(len(sections))[:, None] + np.arange(4)
    stiffness, load = np.zeros((size, size)), np.zeros(size)
    np.add.at(stiffness, (at[:, :, None], at[:, None, :]), own)
    np.add.at(load, at, applied)
    free = np.setdiff1d(np.arange(1, size), [2 * node + 1 for node in held])
    moved = np.zeros(size)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], load[free])
    # From the elements' end forces, which are far nearer the truth than the curvature of their cubics.
    bimoment = (np.einsum("eij,ej->ei", own, moved[at]) - applied)[:, 1::2] * (1, -1)
    return Twist(moved[::2], moved[1::2], bimoment)


def gauss_points(xs: Floats) -> Floats:
    points: Floats = xs[:-1, None] + np.diff(xs)[:, None] * (GAUSS + 1) / 2
    return points
