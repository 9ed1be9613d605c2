"""What a view is drawn on, in metres: the book's SVG or a DXF file."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence

Point = tuple[float, float]
Span = tuple[float, float]


class Surface(ABC):
    """`mirrored` draws the horizontal axis right to left, as a section seen from aft needs."""

    def __init__(self, across: Span, up: Span, scale: float, mirrored: bool = False) -> None:
        self.across, self.up, self.scale, self.mirrored = across, up, scale, mirrored

    @abstractmethod
    def lines(self, runs: Iterable[Sequence[Point]], pen: str, closed: bool = False) -> None: ...

    @abstractmethod
    def marks(self, points: Iterable[Point], pen: str, size_mm: float = 1.2) -> None: ...

    @abstractmethod
    def centre_of_gravity(self, point: Point) -> None: ...

    @abstractmethod
    def label(self, point: Point, text: str, shift_mm: float) -> None: ...

    def outline(self, polygon: Sequence[Point], pen: str) -> None:
        """A polygon, cut off where it leaves the view."""
        self.lines([_within(polygon, self.across)], pen, closed=True)

    def box(self, across: Span, up: Span, pen: str) -> None:
        self.outline([(across[0], up[0]), (across[1], up[0]), (across[1], up[1]), (across[0], up[1])], pen)


def _within(polygon: Sequence[Point], span: Span) -> list[Point]:
    points = list(polygon)
    for edge, inward in (span[0], 1), (span[1], -1):
        kept = []
        for (a0, b0), (a1, b1) in zip(points, [*points[1:], *points[:1]], strict=True):
            if inward * (a0 - edge) >= 0:
                kept.append((a0, b0))
            if (a0 - edge) * (a1 - edge) < 0:
                kept.append((edge, b0 + (b1 - b0) * (edge - a0) / (a1 - a0)))
        points = kept
    return points
