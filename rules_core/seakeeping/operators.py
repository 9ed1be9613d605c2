"""Response operators: the six motions of a floating body in regular waves of unit amplitude. Masses are in t."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.immersion import immerse_level
from rules_core.hull.mesh import Floats, Mesh
from rules_core.seakeeping.radiation import GRAVITY, Complexes, Hydrodynamics

SURGE, SWAY, HEAVE, ROLL, PITCH, YAW = range(6)


@dataclass(frozen=True, eq=False)
class Operators:
    """`motions` (headings, frequencies, 6) of the point `origin`, in m/m and rad/m. Pitch is positive bow down."""

    frequencies: Floats
    headings: Floats
    origin: Floats
    motions: Complexes

    def at(self, point: Floats) -> "Operators":
        """The motions of another point of the body. Phases stay relative to the same wave."""
        return Operators(self.frequencies, self.headings, point, self.motions @ carried(point - self.origin).T)


@dataclass(frozen=True, eq=False)
class RigidBody:
    """In the axes of the panels. `inertia` (3, 3) is about `gravity`, and `buoyant` is all that displaces water."""

    buoyant: Mesh
    density: float
    mass: float
    gravity: Floats
    inertia: Floats

    @property
    def mass_matrix(self) -> Floats:
        return np.block([[self.mass * np.eye(3), np.zeros((3, 3))], [np.zeros((3, 3)), self.inertia]])

    @property
    def stiffness(self) -> Floats:
        """About the centre of gravity, with every liquid frozen."""
        under = immerse_level(self.buoyant, np.zeros(1))
        x, y, _z = under.area_centre[0] - self.gravity
        rise = np.array([0, 0, 1, y, -x, 0])
        tilts = np.zeros((6, 3))
        tilts[ROLL, 1], tilts[PITCH, 0] = 1, -1
        form = under.area[0] * np.outer(rise, rise) + tilts @ under.spread[0] @ tilts.T
        pendulum = under.volume[0] * (under.centre[0, 2] - self.gravity[2]) * tilts @ tilts.T
        stiffness: Floats = self.density * GRAVITY * (form + pendulum)
        return stiffness


def carried(arm: Floats) -> Floats:
    """The matrix that turns the six motions of a point into those of another, `arm` away from it."""
    matrix = np.eye(6)
    matrix[:3, 3:] = np.cross(arm, np.eye(3))
    return matrix


def respond(
    hydrodynamics: Hydrodynamics, body: RigidBody, viscous_roll: float, frequencies: Floats
) -> tuple[Operators, float]:
    """The operators of the centre of gravity, and the natural period of roll.

    `viscous_roll` is a share of the critical damping. The forces vary slowly with frequency and the response does
    not, so it is the forces that are interpolated.
    """
    to_origin = carried(-body.gravity)
    solved = hydrodynamics.frequencies
    added, damping = (
        body.density * to_origin.T @ matrices @ to_origin
        for matrices in (hydrodynamics.added_mass, hydrodynamics.damping)
    )
    stiffness = body.stiffness
    natural = _roll_frequency(solved, body.mass_matrix + added, max(stiffness[ROLL, ROLL], 1e-12))
    damping[:, ROLL, ROLL] += 2 * viscous_roll * stiffness[ROLL, ROLL] / natural

    weights = _cubic_weights(solved, frequencies)
    mass, damping = body.mass_matrix + np.tensordot(weights, added, 1), np.tensordot(weights, damping, 1)
    omega = frequencies[:, None, None]
    impedance = stiffness - omega**2 * mass + 1j * omega * damping
    forces = body.density * weights @ hydrodynamics.excitation @ to_origin
    motions = np.einsum("fij,hfj->hfi", np.linalg.inv(impedance), forces)
    return Operators(frequencies, hydrodynamics.headings, body.gravity, motions), 2 * np.pi / natural


def _roll_frequency(frequencies: Floats, masses: Floats, stiffness: float) -> float:
    """With the body free in its other motions, and the added mass of that very frequency."""
    inertias = 1 / np.linalg.inv(masses)[:, ROLL, ROLL]
    omega = float(frequencies[0])
    for _iteration in range(30):
        omega = (omega + float(np.sqrt(stiffness / np.interp(omega, frequencies, inertias)))) / 2
    return omega


def _cubic_weights(known: Floats, wanted: Floats) -> Floats:
    """For each wanted abscissa, the weights of Lagrange's polynomial through the four nearest known ones."""
    order = min(4, len(known))
    nearest = (np.searchsorted(known, wanted) - 2).clip(0, len(known) - order)[:, None] + np.arange(order)
    weights = np.zeros((len(wanted), len(known)))
    for own in range(order):
        others = known[np.delete(nearest, own, axis=1)]
        terms = (wanted[:, None] - others) / (known[nearest[:, [own]]] - others)
        weights[np.arange(len(wanted)), nearest[:, own]] = terms.prod(axis=1)
    return weights
