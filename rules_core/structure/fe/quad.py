"""A flat four-node shell element, for many elements at once. With its last two corners together it is a triangle.

The membrane has Wilson's incompatible modes with Taylor's correction, so that one element bends in its plane without
locking. The plate is Bathe and Dvorkin's MITC4. Both pass the patch test in any shape, and have no hourglass mode.
"""

import numpy as np

from rules_core.structure.fe.model import RX, RY, RZ, UX, UY, UZ, Floats

CORNERS = np.array([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)])
GAUSS_POINTS = CORNERS / 3**0.5
SHEAR_FACTOR = 5 / 6
# Ties the rotation about the normal to that of the membrane, in units of G·t³: about as firmly as the plate bends.
# Much more would stiffen the corners of a box in torsion, and much less would loosen a warped mesh.
DRILLING = 1.0
# Lyly, Stenberg and Vihinen's softening of transverse shear. Without it a thin triangle locks, and plating that bends
# over one or two elements takes load from the webs under it.
SOFTENING = 0.1


def plane_stress(poisson: float) -> Floats:
    """From strain to stress, for a unit modulus."""
    return np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]], np.float64) / (1 - poisson**2)


def centre_strain(corners: Floats) -> Floats:
    """(n, 3, 24): the membrane strain, in which the incompatible modes have no share at the centre."""
    slopes = _shape(0, 0)[1]
    return _membrane_strain(np.linalg.inv(slopes @ corners) @ slopes)


def stiffness(corners: Floats, thickness: Floats, poisson: float) -> Floats:
    """(n, 24, 24) for a unit modulus. `corners` (n, 4, 2) run anticlockwise."""
    count, t = len(corners), thickness[:, None, None]
    elastic = plane_stress(poisson)
    shear_modulus = elastic[2, 2]
    sides = np.square(corners - np.roll(corners, 1, axis=1)).sum(axis=2)[..., None, None]
    softening = SOFTENING * sides.max(axis=1)
    shear_rigidity = SHEAR_FACTOR * shear_modulus * t**3 / (t**2 + softening)
    at_centre = _shape(0, 0)[1] @ corners
    quarter_area = np.linalg.det(at_centre)[:, None, None]
    centre_adjugate = np.linalg.inv(at_centre) * quarter_area
    drilling_rigidity = DRILLING * shear_modulus * t**3 / (4 * quarter_area)
    # Shear along each side, taken at its middle.
    low, high = (_natural_shear(corners, 0, eta)[:, 0] for eta in (-1, 1))
    left, right = (_natural_shear(corners, xi, 0)[:, 1] for xi in (-1, 1))

    matrix = np.zeros((count, 28, 28))
    for xi, eta in GAUSS_POINTS:
        values, natural_slopes = _shape(xi, eta)
        jacobian = natural_slopes @ corners
        inverse, area = np.linalg.inv(jacobian), np.linalg.det(jacobian)[:, None, None]
        slopes = inverse @ natural_slopes

        modes = _membrane_strain(centre_adjugate @ np.diag([-2 * xi, -2 * eta]) / area)[:, :, [0, 1, 6, 7]]
        strain = np.concatenate([_membrane_strain(slopes), modes], axis=2)
        matrix += strain.mT @ (area * t * elastic @ strain)

        curvature, drill = np.zeros((count, 3, 24)), np.zeros((count, 1, 24))
        curvature[:, 0, RY::6], curvature[:, 1, RX::6] = slopes[:, 0], -slopes[:, 1]
        curvature[:, 2, RY::6], curvature[:, 2, RX::6] = slopes[:, 1], -slopes[:, 0]
        shear = inverse @ np.stack([(1 - eta) * low + (1 + eta) * high, (1 - xi) * left + (1 + xi) * right], 1) / 2
        drill[:, 0, UX::6], drill[:, 0, UY::6], drill[:, 0, RZ::6] = slopes[:, 1] / 2, -slopes[:, 0] / 2, values
        rows = np.concatenate([curvature, shear, drill], axis=1)
        forces = [t**3 / 12 * elastic @ curvature, shear_rigidity * shear, drilling_rigidity * drill]
        matrix[:, :24, :24] += rows.mT @ (area * np.concatenate(forces, axis=1))

    coupling = matrix[:, 24:, :24]
    condensed: Floats = matrix[:, :24, :24] - coupling.mT @ np.linalg.solve(matrix[:, 24:, 24:], coupling)
    return condensed


def _shape(xi: float, eta: float) -> tuple[Floats, Floats]:
    """The shape functions (4,), and their slopes (2, 4) along ξ and η."""
    along, across = 1 + CORNERS[:, 0] * xi, 1 + CORNERS[:, 1] * eta
    return along * across / 4, np.array([CORNERS[:, 0] * across, CORNERS[:, 1] * along]) / 4


def _membrane_strain(slopes: Floats) -> Floats:
    strain = np.zeros((len(slopes), 3, 6 * slopes.shape[2]))
    strain[:, 0, UX::6] = strain[:, 2, UY::6] = slopes[:, 0]
    strain[:, 1, UY::6] = strain[:, 2, UX::6] = slopes[:, 1]
    return strain


def _natural_shear(corners: Floats, xi: float, eta: float) -> Floats:
    """(n, 2, 24): transverse shear along ξ and along η."""
    values, slopes = _shape(xi, eta)
    tangents = slopes @ corners
    shear = np.zeros((len(corners), 2, 24))
    shear[..., UZ::6] = slopes
    shear[..., RY::6] = tangents[..., :1] * values
    shear[..., RX::6] = -tangents[..., 1:] * values
    return shear
