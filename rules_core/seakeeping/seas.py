"""The most probable extremes of a body's motions in irregular seas."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.seakeeping.operators import PITCH, ROLL, Operators
from rules_core.seakeeping.radiation import GRAVITY, Complexes

# Wide enough for all the energy of any sea, and fine enough for a lightly damped resonance.
FREQUENCIES = np.geomspace(0.1, 6, 820)
STEPS = np.gradient(FREQUENCIES)


@dataclass(frozen=True, eq=False)
class Seas:
    """For each heading of the operators one significant height, and a row of peak periods.

    `peakedness` is JONSWAP's γ, which is 1 for a Pierson-Moskowitz sea. `spreading` is n in cosⁿ, or None if the
    crests are long.
    """

    heights: Floats
    periods: Floats
    peakedness: float
    spreading: float | None
    duration: float


@dataclass(frozen=True, eq=False)
class Extremes:
    """Single amplitudes (headings, periods), in rad, m and s. Accelerations are in the body's own axes.

    Those along and across the deck include the part of gravity that its tilt gives. The vertical one has no weight.
    """

    roll: Floats
    pitch: Floats
    along: Floats
    across: Floats
    vertical: Floats
    roll_acceleration: Floats
    pitch_acceleration: Floats


def spectrum(heights: Floats, periods: Floats, peakedness: float) -> Floats:
    """The wave spectrum at FREQUENCIES, in m²·s, scaled so that its significant height is exact."""
    ratio = FREQUENCIES * periods[..., None] / (2 * np.pi)
    width = np.where(ratio <= 1, 0.07, 0.09)
    shape = ratio**-5 * np.exp(-1.25 * ratio**-4) * peakedness ** np.exp(-((ratio - 1) ** 2) / (2 * width**2))
    density: Floats = shape * (heights**2 / 16 / (shape @ STEPS))[..., None]
    return density


def extremes(operators: Operators, seas: Seas) -> Extremes:
    """At the operators' own origin. Beyond their frequencies, each response keeps its last value."""
    energy = spectrum(seas.heights[:, None], seas.periods, seas.peakedness) * STEPS
    shares = _spread(operators.headings, seas.spreading)
    motions = operators.motions
    accelerations = -(operators.frequencies**2)[:, None] * motions

    def moments(one: Complexes, other: Complexes) -> Floats:
        """The zeroth and second moments of the two responses' co-spectrum."""
        product = [np.interp(FREQUENCIES, operators.frequencies, row) for row in (one * other.conj()).real]
        weighted = (shares @ product)[:, None] * energy
        return np.array([weighted.sum(axis=2), weighted @ FREQUENCIES**2])

    def most_probable(m0_m2: Floats) -> Floats:
        m0, m2 = m0_m2.clip(1e-30)
        cycles = seas.duration / (2 * np.pi) * np.sqrt(m2 / m0)
        amplitude: Floats = np.sqrt(2 * m0 * np.log(cycles))
        return amplitude

    def alone(response: Complexes) -> Floats:
        return most_probable(moments(response, response))

    def with_gravity(inertia: Complexes, tilt: Complexes) -> Floats:
        gravity = GRAVITY * np.sinc(alone(tilt) / np.pi)  # So that the extreme tilt gives g·sin θ, and not g·θ.
        parts = moments(inertia, inertia), 2 * gravity * moments(inertia, tilt), gravity**2 * moments(tilt, tilt)
        return most_probable(np.sum(parts, axis=0))

    return Extremes(
        roll=alone(motions[..., ROLL]),
        pitch=alone(motions[..., PITCH]),
        along=with_gravity(accelerations[..., 0], -motions[..., PITCH]),
        across=with_gravity(accelerations[..., 1], motions[..., ROLL]),
        vertical=alone(accelerations[..., 2]),
        roll_acceleration=alone(accelerations[..., ROLL]),
        pitch_acceleration=alone(accelerations[..., PITCH]),
    )


def _spread(headings: Floats, exponent: float | None) -> Floats:
    """For each main heading, the share of the energy at every heading. The headings ascend round the whole circle."""
    if exponent is None:
        return np.eye(len(headings))
    sectors = (np.roll(headings, -1) - np.roll(headings, 1)) % 360
    shares: Floats = sectors * np.cos(np.radians(headings - headings[:, None])).clip(0) ** exponent
    normalised: Floats = shares / shares.sum(axis=1, keepdims=True)
    return normalised
