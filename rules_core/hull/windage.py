"""The part of a side silhouette that stands above the water."""

from rules_core.hull.body import Waterline
from rules_core.hull.shapes import Polygon


def above_water(silhouette: Polygon, waterline: Waterline) -> tuple[float, float]:
    """Its area, and the height of that area's centre above the baseline."""
    dry = []
    for (x0, z0), (x1, z1) in _edges(silhouette):
        h0, h1 = z0 - waterline.draught(x0), z1 - waterline.draught(x1)
        if h0 >= 0:
            dry.append((x0, z0))
        if h0 * h1 < 0:
            dry.append((x0 + (x1 - x0) * h0 / (h0 - h1), z0 + (z1 - z0) * h0 / (h0 - h1)))
    area = sum((x0 * z1 - x1 * z0) / 2 for (x0, z0), (x1, z1) in _edges(dry))
    moment = sum((x0 * z1 - x1 * z0) * (z0 + z1) / 6 for (x0, z0), (x1, z1) in _edges(dry))
    return abs(area), moment / area if area else 0.0


def _edges(polygon: Polygon) -> list[tuple[tuple[float, float], tuple[float, float]]]:
    return list(zip(polygon, [*polygon[1:], *polygon[:1]], strict=True))
