"""The panels into which longitudinals and adjoining plates divide the plating of a section."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from rules_core.structure.section import Point, Strip

TOUCHING_M = 0.02
# Plates that meet at less than this make a seam or a camber line, which does not hold a panel's edge.
LEAST_KNUCKLE = math.radians(15)


@dataclass(frozen=True)
class Piece:
    """The part of one plate between two distances from its start."""

    plate: int
    start: float
    end: float


@dataclass(frozen=True)
class Panel:
    """Plating from one lengthwise support to the next. It may run over seams, and it may end in a free edge."""

    pieces: tuple[Piece, ...]
    heights: tuple[float, float]
    has_free_edge: bool

    @property
    def breadth(self) -> float:
        return sum(piece.end - piece.start for piece in self.pieces)


def panels_of(plates: Sequence[Strip], stiffeners: Sequence[Sequence[float]]) -> list[Panel]:
    """`stiffeners` holds, for each plate, the distances from its start at which longitudinals stand."""
    supports = [list(distances) for distances in stiffeners]
    for one, other in combinations(range(len(plates)), 2):
        if meeting := _knuckle(plates[one], plates[other]):
            supports[one].append(meeting[0])
            supports[other].append(meeting[1])
    pieces = [piece for index, plate in enumerate(plates) for piece in _pieces(index, plate, supports[index])]
    loose = [
        (piece, plates[piece.plate].point_at(edge))
        for piece in pieces
        for edge in (piece.start, piece.end)
        if all(abs(edge - support) > TOUCHING_M for support in supports[piece.plate])
    ]
    held = [plate.point_at(support) for plate, its in zip(plates, supports, strict=True) for support in its]
    loose = [(piece, edge) for piece, edge in loose if all(math.dist(edge, point) > TOUCHING_M for point in held)]

    runs: dict[Piece, tuple[Piece, ...]] = {piece: (piece,) for piece in pieces}
    free = set()
    for piece, edge in loose:
        neighbours = [other for other, its in loose if other != piece and math.dist(edge, its) <= TOUCHING_M]
        if not neighbours:
            free.add(piece)
        for neighbour in neighbours:
            run = tuple(dict.fromkeys(runs[piece] + runs[neighbour]))
            runs.update(dict.fromkeys(run, run))
    return [Panel(run, _heights(run, plates), not free.isdisjoint(run)) for run in dict.fromkeys(runs.values())]


def _knuckle(one: Strip, other: Strip) -> tuple[float, float] | None:
    """Where two plates meet at an angle, as the distance along each."""
    sine = _cross(one.direction, other.direction)
    if abs(sine) < math.sin(LEAST_KNUCKLE):
        return None
    gap = other.start[0] - one.start[0], other.start[1] - one.start[1]
    here, there = _cross(gap, other.direction) / sine, _cross(gap, one.direction) / sine
    meet = -TOUCHING_M <= here <= one.breadth + TOUCHING_M and -TOUCHING_M <= there <= other.breadth + TOUCHING_M
    return (here, there) if meet else None


def _cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def _pieces(index: int, plate: Strip, supports: Sequence[float]) -> Iterator[Piece]:
    edges = [0.0]
    for support in sorted(supports):
        if edges[-1] + TOUCHING_M < support < plate.breadth - TOUCHING_M:
            edges.append(support)
    return (Piece(index, start, end) for start, end in pairwise([*edges, plate.breadth]))


def _heights(run: Sequence[Piece], plates: Sequence[Strip]) -> tuple[float, float]:
    heights = [plates[piece.plate].point_at(edge)[1] for piece in run for edge in (piece.start, piece.end)]
    return min(heights), max(heights)
