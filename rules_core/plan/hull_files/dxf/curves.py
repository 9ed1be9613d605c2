"""What a drawing holds, in metres, each piece knowing where it came from."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from rules_core.hull.geometry import HullError
from rules_core.hull.mesh import Floats
from rules_core.plan.faults import quoted
from rules_core.text import Text, _, listed, sentences

TOUCHING_M = 0.002
MOST_LAYERS_NAMED = 12


@dataclass(frozen=True, eq=False)
class Entity:
    layer: str
    name: str  # Its type and handle, as AutoCAD's LIST shows them.

    def refused(self, cause: Text, field: str | None = None) -> HullError:
        place = _("Layer {layer}, {entity}.").format(layer=quoted(self.layer), entity=self.name)
        return HullError(sentences([place, cause]), field)


@dataclass(frozen=True, eq=False)
class Curve(Entity):
    points: Floats

    def through(self, points: Floats) -> "Curve":
        return replace(self, points=points)


@dataclass(frozen=True, eq=False)
class Label(Entity):
    text: str
    point: Floats
    height: float


@dataclass
class Drawing:
    metres_per_unit: float
    curves: list[Curve] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)  # All that was assumed or left out.

    def note_unused(self, used: Iterable[Curve]) -> None:
        taken = {(curve.layer, curve.name) for curve in used}
        if unused := [curve.layer for curve in self.curves if (curve.layer, curve.name) not in taken]:
            note = _("Curves on these layers were not read as sections: {layers}.")
            self.notes.append(note.format(layers=some_of(unused)))


def some_of(layers: Iterable[str]) -> Text:
    names = sorted(set(layers))
    return listed([*map(quoted, names[:MOST_LAYERS_NAMED]), *["…"] * (len(names) > MOST_LAYERS_NAMED)])
