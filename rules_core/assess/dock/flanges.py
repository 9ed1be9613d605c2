"""The stress at which the pontoon's deck and bottom buckle, when they are compressed across the dock."""

from rules_core.assess.dock.section import HULL_EDITION, titled
from rules_core.assess.inland.girder.buckling import FRAME_TYPES, MEASURED
from rules_core.plan.dock.structure import DockPlate
from rules_core.rules.inland_hull import EDITIONS
from rules_core.rules.inland_hull import buckling as rule
from rules_core.structure.panels import panels_of
from rules_core.structure.section import Strip
from rules_core.text import Text, _
from rules_core.working.values import Choice, Known, Value, derived

UNIFORM = Known(1, "psi", "-", rule.stress_ratio.title)


def critical_stresses(plates: list[DockPlate]) -> dict[str, Value]:
    """By the plate's name, for its broadest panel. Every plate must have its place."""
    strips = [Strip(plate.from_m, plate.to_m, 0) for plate in plates if plate.from_m and plate.to_m]
    panels = panels_of(strips, [[at for group in plate.longitudinals for at in group.at_m or []] for plate in plates])
    return {
        plate.name: _critical(plate, max(one.breadth for one in panels if index in (p.plate for p in one.pieces)))
        for index, plate in enumerate(plates)
        if plate.role in ("pontoon_deck", "bottom")
    }


def _critical(plate: DockPlate, breadth: float) -> Value:
    edition, name = EDITIONS[HULL_EDITION], Text(plate.name, plate.name)
    net = rule.net_thickness(Choice("bottom", name), plate.value("thickness_mm", "t"))
    across, along = derived(breadth, "b", "m", _("Breadth of the panel"), MEASURED), plate.value("frame_spacing_m", "a")
    # The load runs across the dock, so frames do for it what longitudinals do for the hull girder.
    if breadth >= (plate.frame_spacing_m or 0):
        elastic = rule.lengthwise_panel(edition, rule.stockiness(net, along), UNIFORM)
    else:
        edges = Choice("frame", FRAME_TYPES["frame"])
        elastic = rule.transverse_panel(edition, edges, rule.stockiness(net, across), across, along, UNIFORM)
    return titled(name, rule.critical_stress(elastic, plate.value("yield_mpa", "R_eH")))
