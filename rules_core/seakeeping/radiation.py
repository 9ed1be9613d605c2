"""Added mass, wave damping and wave forces in deep water at zero speed, by Capytaine's panel method.

Everything is about the origin of the panels' axes and for water of unit density. With the wave at that origin as
cos(ωt), a complex amplitude X stands for |X| cos(ωt + arg X). A heading is the direction in which the waves travel:
0° is a following sea, and at 90° they travel to port.
"""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rules_core.hull.mesh import Floats
from rules_core.seakeeping.panels import Panels

Complexes: TypeAlias = NDArray[np.complex128]

GRAVITY = 9.81
MODES = ("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw")
MIRRORED_MODES = np.array([1, -1, 1, -1, 1, -1])


@dataclass(frozen=True, eq=False)
class Hydrodynamics:
    frequencies: Floats  # In rad/s, ascending.
    headings: Floats  # In degrees.
    added_mass: Floats  # (frequencies, 6, 6)
    damping: Floats  # (frequencies, 6, 6)
    excitation: Complexes  # (headings, frequencies, 6), for each metre of wave amplitude.


def solve(
    panels: Panels, frequencies: Floats, headings: Floats, progress: Callable[[float], object] = lambda share: None
) -> Hydrodynamics:
    """The lid removes the irregular frequencies. A symmetric body is solved as one half, for one side's headings."""
    capytaine = _capytaine()
    half = panels.port_half()
    body = _body(capytaine, half or panels, is_half=half is not None)
    is_mirrored = (headings > 180) & (half is not None)
    solved, place = np.unique(np.where(is_mirrored, 360 - headings, headings), return_inverse=True)
    # This Green function needs no table, and the direct method is the more accurate at sharp corners.
    solver = capytaine.BEMSolver(green_function=capytaine.LiangWuNoblesseGF(), method="direct")

    def forces(problem: Any) -> Complexes:
        found = solver.solve(problem, keep_details=False, _check_wavelength=False).forces
        return np.array([found[mode] for mode in MODES])

    radiated, excited = [], []
    for done, omega in enumerate(frequencies):
        progress(done / len(frequencies))
        sea = {"body": body, "omega": omega, "rho": 1.0, "g": GRAVITY}
        radiated.append([forces(capytaine.RadiationProblem(radiating_dof=mode, **sea)) for mode in MODES])
        excited.append([forces(capytaine.DiffractionProblem(wave_direction=b, **sea)) for b in np.radians(solved)])
    # Capytaine's time runs as exp(-iωt), so its phases are lags.
    radiation, omegas = np.transpose(radiated, (0, 2, 1)), frequencies[:, None, None]
    excitation = np.conj(np.transpose(excited, (1, 0, 2)))[place]
    excitation[is_mirrored] *= MIRRORED_MODES
    excitation += _undisturbed(panels.hull, frequencies, headings)
    return Hydrodynamics(frequencies, headings, radiation.real / omegas**2, radiation.imag / omegas, excitation)


def _undisturbed(corners: Floats, frequencies: Floats, headings: Floats) -> Complexes:
    """The Froude-Krylov forces, at four Gauss points on each panel.

    One point would miss some of the waterplane's inertia. That is little beside BM, but much beside a small GM.
    """
    a, b, c, d = corners.transpose(1, 0, 2)
    places, pushes = [], []
    for u, v in product(0.5 + np.array([-0.5, 0.5]) / np.sqrt(3), repeat=2):
        places.append((1 - v) * (a + u * (b - a)) + v * (d + u * (c - d)))
        inward = -np.cross((1 - v) * (b - a) + v * (c - d), (1 - u) * (d - a) + u * (c - b)) / 4
        pushes.append(np.hstack([inward, np.cross(places[-1], inward)]))
    x, y, z = np.concatenate(places).T
    travel = np.outer(np.cos(np.radians(headings)), x) + np.outer(np.sin(np.radians(headings)), y)
    pressures = (GRAVITY * np.exp(omega**2 / GRAVITY * (z - 1j * travel)) for omega in frequencies)
    return np.stack([pressure @ np.concatenate(pushes) for pressure in pressures], axis=1)


def _capytaine() -> Any:
    """Imported late, for its size. Left alone, it would send every log message to standard output."""
    handlers, level = logging.root.handlers[:], logging.root.level
    import capytaine

    logging.root.handlers[:] = handlers
    logging.root.setLevel(level)
    logging.getLogger("capytaine").setLevel(logging.ERROR)
    return capytaine


def _body(capytaine: Any, panels: Panels, is_half: bool) -> Any:
    def mesh(corners: Floats) -> Any:
        faces = np.arange(4 * len(corners)).reshape(-1, 4).tolist()
        whole = capytaine.Mesh(corners.reshape(-1, 3), faces, auto_check=False)
        return capytaine.ReflectionSymmetricMesh(whole, plane="xOz") if is_half else whole

    lid = mesh(panels.lid) if len(panels.lid) else None
    modes = capytaine.rigid_body_dofs(rotation_center=(0, 0, 0))
    return capytaine.FloatingBody(mesh(panels.hull), dofs=modes, lid_mesh=lid)
