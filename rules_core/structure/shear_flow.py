"""The shear stress that a vertical shear force raises in a thin-walled section of any number of cells."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rules_core.structure.panels import TOUCHING_M
from rules_core.structure.section import Point, Strip


def shear_stresses(plates: Sequence[Strip], bars: Sequence[tuple[Point, Point, float]]) -> list[float] | None:
    """The greatest stress in each plate under a unit force, in 1/m²; None if the plates do not hang together.

    A bar is a stiffener: its foot on a plate, its own centre and its area. The section must not twist.
    The flow is that of a network in which each piece of plate conducts t/l, fed by the change in bending stress.
    """
    points: list[Point] = []

    def node(point: Point) -> int:
        found = next((i for i, other in enumerate(points) if math.dist(point, other) <= TOUCHING_M), len(points))
        points.extend([point] * (found == len(points)))
        return found

    joints = [end for plate in plates for end in (plate.start, plate.end)] + [foot for foot, _centre, _area in bars]
    pieces = [
        (index, node(plate.point_at(a)), node(plate.point_at(b)), b - a, plate.thickness)
        for index, plate in enumerate(plates)
        for a, b in pairwise(_cuts(plate, [*joints, *_crossings(plate, plates)]))
    ]
    feet = [node(foot) for foot, _centre, _area in bars]
    owner, first, second, length, thickness = map(np.array, zip(*pieces, strict=True))
    area, bar_area = length * thickness, np.array([area for _foot, _centre, area in bars])
    heights, bar_heights = np.array(points)[:, 1], np.array([centre[1] for _foot, centre, _area in bars])
    axis = (area @ (heights[first] + heights[second]) / 2 + bar_area @ bar_heights) / (area.sum() + bar_area.sum())
    a, b, c = heights[first] - axis, heights[second] - axis, bar_heights - axis
    inertia = area @ (a * a + a * b + b * b) / 3 + bar_area @ c**2

    fed_first, fed_second = area * (2 * a + b) / 6 / inertia, area * (a + 2 * b) / 6 / inertia
    fed = np.bincount([*first, *second, *feet], [*fed_first, *fed_second, *(bar_area * c / inertia)], len(points))
    incidence = np.eye(len(points))[first] - np.eye(len(points))[second]
    network = incidence.T @ (incidence * (thickness / length)[:, None])
    warping = np.linalg.lstsq(network, fed, rcond=1e-12)[0]
    if np.abs(network @ warping - fed).sum() > 1e-6 * np.abs(fed).sum():
        return None
    mean = thickness / length * (incidence @ warping)
    start, end = mean - fed_first, mean + fed_second
    # Within a piece the flow peaks where it crosses the neutral axis.
    crossing = start + np.where(a * b < 0, area * a * a / np.where(a == b, 1, a - b) / 2 / inertia, 0)
    stress = np.abs([start, end, crossing]).max(axis=0) / thickness
    return [float(stress[owner == index].max()) for index in range(len(plates))]


def _crossings(plate: Strip, others: Sequence[Strip]) -> list[Point]:
    """Where other plates pass through this one's line."""
    sides = [(other, _local(plate, other.start).imag, _local(plate, other.end).imag) for other in others]
    return [other.point_at(other.breadth * a / (a - b)) for other, a, b in sides if a * b < 0]


def _cuts(plate: Strip, joints: Sequence[Point]) -> list[float]:
    """The distances along a plate at which anything joins it, with both its ends."""
    cuts = [0.0]
    for at in sorted(place.real for joint in joints if abs((place := _local(plate, joint)).imag) <= TOUCHING_M):
        if cuts[-1] + TOUCHING_M < at < plate.breadth - TOUCHING_M:
            cuts.append(at)
    return [*cuts, plate.breadth]


def _local(plate: Strip, point: Point) -> complex:
    """The point along the plate and off it."""
    return (complex(*point) - complex(*plate.start)) / complex(*plate.direction)
