"""What the schema cannot say about a form. Each table is keyed by model and field, and none need list a new field."""

import re
from typing import Any

from django.utils.translation import gettext as _

from frontend.editor.terms import option
from rules_core.plan.hull_consistency import FORMS_THAT_TAKE

# Fields that hold the names of another list's items. They offer those names, and follow when one is changed.
NAMES_FROM = {
    "Condition.tank_fill": "vessel.tanks",
    "Condition.cargo": "cargo",
    "Condition.container_rows": "container_rows",
    "Condition.vehicles": "vehicles",
    **dict.fromkeys(("ContainerRow.corner_gear", "ContainerRow.bridge_gear"), "securing.gear"),
    **dict.fromkeys(("ContainerRow.lashing_gear", "Vehicle.lashing_gear"), "securing.gear"),
    "Lock.cargo": "cargo",
    "Lock.condition": "conditions",
    "Lock.tank": "vessel.tanks",
    "Transfer.cargo": "cargo",
    "Transfer.tank_fill_ashore": "vessel.tanks",
    "Transfer.tank_fill_boarded": "vessel.tanks",
    "Lengthwise.on": "vessel.structure.plates",
    "Transverse.on": "vessel.structure.plates",
    "Loaded.tank_fill": "vessel.tanks",
    "SeaCondition.tank_fill": "vessel.tanks",
    "Operation.floating_cargo": "cargo",
    "Operation.cargo": "cargo",
    "DockCondition.ship": "docked_ships",
}
# Fields that show only while a neighbour has one of these values, or while they hold something.
SHOWN_WHEN = {
    **{f"Hull.{field}": ("form", forms) for field, forms in FORMS_THAT_TAKE.items()},
    "Hull.aft_rake": ("form", ("barge",)),
    "Hull.fore_rake": ("form", ("barge",)),
    "Hull.tables": ("form", ("tables",)),
    "Condition.transfer": ("phase", ("loading", "discharge")),
    **{f"ContainerRow.lashing_{key}": ("method", ("cross_lashings",)) for key in ("gear", "height_m", "run_m")},
    **{f"Transfer.{key}": ("method", ("ship_crane",)) for key in ("hook_m", "crane_x_m", "crane_y_m")},
    "Lock.cargo": ("part", ("stowage", "piers", "lashings")),
    "Lock.lashing": ("part", ("lashings",)),
    **dict.fromkeys(("Lock.condition", "Lock.tank"), ("part", ("ballast",))),
}
# Where leaving a field out means "not known yet", and null or an empty list means "there is none".
NONE_IS_AN_ANSWER = {"Route.rapids"}
EMPTY_IS_AN_ANSWER = {"Vessel.windage", "Vessel.openings", "SemiSubmersible.windage", "SemiSubmersible.openings"}
# Lists whose items are too large for a row of a table.
IN_TABS = {
    *("Plan.cargo", "Plan.conditions", "Girder.sections", "LibraryContent.cargo"),
    *("Plan.container_rows", "Plan.vehicles"),
    *("SemiSubmersiblePlan.cargo", "SemiSubmersiblePlan.conditions", "SemiSubmersiblePlan.operations"),
}
UPLOADS = {"Hull.file": "hull", "Attachment.file": "attachment"}
SUGGESTED = {"Tank.use": ("ballast", "fuel", "fresh_water")}
# Positions from the aft perpendicular, which may be typed by frame or from midships.
ALONG_THE_SHIP = re.compile(r"(?<!\.step)[._]x_m$|[._](lcg|lcb|lcf|cog|point|hook|deck_edge)_m$")
FIRST = ("Cargo.name", "Cargo.mass_t", "Tank.name", "Tank.use")
LAST = (".yield_mpa", ".from_frame", ".to_frame")
# Pairs that are no extent, in whichever model.
PAIRS = {
    "from_m": ("y", "z"),
    "to_m": ("y", "z"),
    "wave_moment_factors": ("x/L", "KM"),
    "wave_shear_factors": ("x/L", "KF"),
}


def of(id: str) -> dict[str, Any]:
    return {
        "names_from": NAMES_FROM.get(id),
        "starts_empty": id.endswith(".lashing_gear"),  # Other lists of names mean all of them until given.
        "shown_when": SHOWN_WHEN.get(id),
        "in_tabs": id in IN_TABS,
        "upload": UPLOADS.get(id),
        "suggested": [option(id, value) for value in SUGGESTED.get(id, ())],
        "is_along": bool(ALONG_THE_SHIP.search(id)),
        "is_hidden": id.endswith(".sha256"),
    }


def rank(id: str) -> int:
    """The schema puts inherited fields first. A form begins with what matters, and a table ends with its defaults."""
    return FIRST.index(id) if id in FIRST else len(FIRST) + id.endswith(LAST)


def parts_of(id: str, count: int) -> tuple[str, ...]:
    if count == 2:
        return PAIRS.get(id.partition(".")[2]) or (_("from"), _("to"))
    return ("x", "y", "z") if count == 3 else tuple(str(number + 1) for number in range(count))
