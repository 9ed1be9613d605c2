"""Turns what a drawing's model space shows into runs of points and labels."""

import math
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise

import numpy as np
from ezdxf.document import Drawing as Document
from ezdxf.entities.arc import Arc
from ezdxf.entities.circle import Circle
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.ellipse import Ellipse
from ezdxf.entities.insert import Insert
from ezdxf.entities.line import Line
from ezdxf.entities.lwpolyline import LWPolyline
from ezdxf.entities.mtext import MText
from ezdxf.entities.polyline import Polyline
from ezdxf.entities.spline import Spline
from ezdxf.entities.text import Text
from ezdxf.lldxf.encoding import decode_dxf_unicode, decode_mif_to_unicode
from ezdxf.math import Vec3

from rules_core.hull.geometry import HullError
from rules_core.limits import MOST_OFFSETS
from rules_core.plan.faults import printable
from rules_core.plan.hull_files.dxf.curves import Curve, Drawing, Entity, Label, some_of
from rules_core.plan.hull_files.dxf.document import opened
from rules_core.plan.hull_files.limits import FARTHEST_M, METRES_IN
from rules_core.plan.hull_files.meshes import damaged
from rules_core.text import _

UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
STEP = math.radians(3)  # Chords this far apart lose 0.05% of a circle's area.
SAG = 1e-4  # Of a spline's size.
SPLINE_FRAME = 16  # The flag of a polyline's vertex that steers its curve and does not lie on it.
MOST_POINTS = 4 * MOST_OFFSETS  # Waterlines and buttocks count too.


def read_drawing(content: bytes, unit: str | None) -> Drawing:
    """`unit` overrides the drawing's own, which is often just its template's."""
    try:
        with np.errstate(all="ignore"):
            return _read(opened(content), unit)
    except HullError:
        raise
    except Exception:  # A damaged drawing raises whatever ezdxf's parser and its geometry happen to meet.
        raise damaged("DXF") from None


def _read(document: Document, unit: str | None) -> Drawing:
    drawing = _in_unit(document, unit)
    hidden = {_plain(layer.dxf.name).lower() for layer in document.layers if layer.is_off() or layer.is_frozen()}
    skipped, room = set(), MOST_POINTS
    for entity, source in _placed(document.modelspace(), None):
        if source.layer.lower() in hidden or entity.dxf.get("invisible"):
            skipped.add(source.layer)
        elif isinstance(entity, Text | MText):
            drawing.labels.append(_label(entity, source, drawing.metres_per_unit))
        elif len(points := np.array([point.xyz for point in islice(_points(entity), room + 1)])) > 1:
            if (room := room - len(points)) < 0:
                message = _("The drawing's curves have more than {most:,} points. Freeze all layers but the sections.")
                raise HullError(message.format(most=MOST_POINTS))
            if not (np.abs(points) < FARTHEST_M).all():
                raise source.refused(
                    _("A coordinate is not a finite number, or is absurdly large. Export the file again.")
                )
            drawing.curves.append(Curve(source.layer, source.name, points * drawing.metres_per_unit))
    if skipped:
        drawing.notes.append(
            _("What is hidden on these layers was left out: {layers}.").format(layers=some_of(skipped))
        )
    return drawing


def _in_unit(document: Document, given: str | None) -> Drawing:
    # A header that ezdxf makes up for a file without one says metres.
    stated = UNITS.get(document.header.get("$INSUNITS", 0)) if document.dxfversion > "AC1009" else None
    if (unit := given or stated) is None:
        raise HullError(_('The drawing does not state its unit ($INSUNITS). Give it in "unit", such as "mm".'), "unit")
    note = _("The drawing states {stated} as its unit, and was read in {unit}.").format(stated=stated, unit=unit)
    return Drawing(METRES_IN[unit], notes=[note] if stated and stated != unit else [])


def _placed(entities: Iterable[DXFGraphic], block: Entity | None) -> Iterator[tuple[DXFGraphic, Entity]]:
    """What lies on layer 0 of a block takes the layer on which the block is placed."""
    for entity in entities:
        layer = _plain(entity.dxf.get("layer", "0")) if entity.dxf.is_supported("layer") else "0"
        handle = (entity.source_of_copy or entity).dxf.handle
        name = printable(f"{entity.dxftype()} {handle or ''}".strip()[:40])
        source = Entity(block.layer if block and layer == "0" else layer, f"{block.name} › {name}" if block else name)
        if not isinstance(entity, Insert):
            yield entity, source
            continue

        def refuse(_entity: DXFGraphic, _reason: str, source: Entity = source) -> None:
            raise source.refused(_("This block cannot be placed as it is scaled. Explode it."))

        for placing in entity.multi_insert() if entity.mcount > 1 else [entity]:
            yield from _placed([*placing.attribs, *placing.virtual_entities(skipped_entity_callback=refuse)], source)


def _label(entity: Text | MText, source: Entity, metres: float) -> Label:
    if isinstance(entity, MText):
        point, height = entity.dxf.insert, entity.dxf.char_height
    else:
        point, height = entity.ocs().to_wcs(entity.get_placement()[1]), entity.dxf.height
    text = _plain(str(entity.plain_text()))
    return Label(source.layer, source.name, text, np.array(point.xyz[:2]) * metres, height * metres)


def _plain(text: str) -> str:
    return decode_mif_to_unicode(decode_dxf_unicode(text))


def _points(entity: DXFGraphic) -> Iterable[Vec3]:
    match entity:
        case Line():
            return entity.dxf.start, entity.dxf.end
        case Circle():
            start, end = (entity.dxf.start_angle, entity.dxf.end_angle) if isinstance(entity, Arc) else (0, 0)
            return entity.vertices(np.degrees(_steps(math.radians(start), math.radians(end))))
        case Ellipse():
            return entity.vertices(_steps(entity.dxf.start_param, entity.dxf.end_param))
        case Spline():
            curve = entity.construction_tool()
            size = float(np.ptp([point.xyz for point in curve.control_points], axis=0).max())
            return curve.flattening(SAG * size, segments=2) if 0 < size < FARTHEST_M else curve.control_points
        case LWPolyline():
            corners = [(Vec3(x, y, entity.dxf.elevation), bulge) for x, y, bulge in entity.get_points("xyb")]
            return entity.ocs().points_to_wcs(_bulged(corners, entity.closed))
        case Polyline() if entity.is_2d_polyline or entity.is_3d_polyline:
            kept = [vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & SPLINE_FRAME]
            if entity.is_3d_polyline:
                return _bulged([(vertex.location, 0) for vertex in kept], entity.is_closed)
            z = Vec3(entity.dxf.elevation).z
            corners = [(vertex.location.replace(z=z or vertex.location.z), vertex.bulge) for vertex in kept]
            return entity.ocs().points_to_wcs(_bulged(corners, entity.is_closed))
    return ()


def _steps(start: float, end: float) -> list[float]:
    """Angles anticlockwise from one to the other; all the way round if they are the same."""
    sweep = (end - start) % math.tau or math.tau
    return [float(angle) for angle in np.linspace(start, start + sweep, math.ceil(sweep / STEP - 1e-6) + 1)]


def _bulged(corners: list[tuple[Vec3, float]], is_closed: bool) -> Iterator[Vec3]:
    """A bulge is the tangent of a quarter of the angle that the arc to the next corner spans."""
    yield from (point for point, _bulge in corners[:1])
    for (start, bulge), (end, _next) in pairwise(corners + corners[:1] if is_closed else corners):
        if abs(bulge) > 1e-6:
            sweep = 4 * math.atan(bulge)
            centre = start.lerp(end) + (end - start).orthogonal().replace(z=0) / (2 * math.tan(sweep / 2))
            for angle in _steps(0, abs(sweep))[1:-1]:
                yield centre + (start - centre).rotate(math.copysign(angle, sweep))
        yield end
