"""The groups in which a model's elements are checked and drawn, and which limits each must keep."""

from dataclasses import dataclass

from rules_core.plan.structure import Row
from rules_core.structure.fe.model import Group, Section
from rules_core.text import Text, _


@dataclass(frozen=True)
class MemberGroup:
    """`limits` is its row of table 1.9.5.13. `deduction` is that of table 2.2.5.2, if its panels may buckle."""

    title: Text
    limits: str | None
    deduction: str | None = None
    is_double_hull: bool = False


GROUPS = {
    "deck": MemberGroup(_("Deck"), "lengthwise", "deck"),
    "side": MemberGroup(_("Side shell"), "lengthwise", "side"),
    "bottom": MemberGroup(_("Bottom"), "lengthwise", "bottom"),
    "inner_bottom": MemberGroup(_("Inner bottom"), "lengthwise", "inner_bottom", True),
    "inner_side": MemberGroup(_("Inner side"), "lengthwise", "bulkhead", True),
    "bulkhead": MemberGroup(_("Longitudinal bulkheads"), "lengthwise", "bulkhead"),
    "girder": MemberGroup(_("Double-bottom girders"), "lengthwise", "girder", True),
    "platform": MemberGroup(_("Platforms"), "lengthwise", "deck"),
    "coaming": MemberGroup(_("Coamings"), "lengthwise", "coaming"),
    "transverse_bulkhead": MemberGroup(_("Transverse bulkheads"), "transverse", "bulkhead"),
    "plate_floor": MemberGroup(_("Plate floors"), "transverse", "girder", True),
    "diaphragm": MemberGroup(_("Diaphragms"), "transverse", "girder", True),
    "end": MemberGroup(_("Ends of the hull"), "transverse"),
    "deck_girder": MemberGroup(_("Webs of deck girders"), "lengthwise"),
    "keelson": MemberGroup(_("Webs of keelsons"), "lengthwise"),
    "stringer": MemberGroup(_("Webs of stringers"), "lengthwise"),
    "deck_transverse": MemberGroup(_("Webs of deck transverses"), "transverse"),
    "floor": MemberGroup(_("Webs of floors"), "transverse"),
    "web_frame": MemberGroup(_("Webs of web frames"), "transverse"),
    "deck_girder_face": MemberGroup(_("Face plates of deck girders"), "lengthwise_face"),
    "keelson_face": MemberGroup(_("Face plates of keelsons"), "lengthwise_face"),
    "stringer_face": MemberGroup(_("Face plates of stringers"), "lengthwise_face"),
    "deck_transverse_face": MemberGroup(_("Face plates of deck transverses"), "transverse_face"),
    "floor_face": MemberGroup(_("Face plates of floors"), "transverse_face"),
    "web_frame_face": MemberGroup(_("Face plates of web frames"), "transverse_face"),
    "vertical_web": MemberGroup(_("Vertical webs of transverse bulkheads"), "vertical_web"),
    "deck_longitudinal": MemberGroup(_("Deck longitudinals"), "longitudinal"),
    "bottom_longitudinal": MemberGroup(_("Bottom longitudinals"), "longitudinal"),
    "side_longitudinal": MemberGroup(_("Side and bulkhead longitudinals"), "longitudinal"),
    "frame": MemberGroup(_("Frames and beams"), "frame"),
    "stiffener": MemberGroup(_("Stiffeners of bulkheads and floors"), "frame"),
    "pillar": MemberGroup(_("Pillars"), None),
    "diagonal": MemberGroup(_("Diagonals"), None),
}


@dataclass(frozen=True)
class Column:
    """What 2.11.3.3 asks of a member: its kind, its least radius of gyration in cm, and its length in m.

    A strut has no length here: that of its element counts. `plating` is the attached plating's share of the area.
    """

    kind: str
    radius: float
    length: float | None = None
    plating: float = 0.0


@dataclass(frozen=True, eq=False)
class Make:
    """What an element is made of. A shell's `thickness` is in mm, and the model has the share `solid` of it.

    A beam has a `section` whose web stands along `facing`, in (x, y, z) to port. A rod has an `area`, in m².
    """

    source: Row
    group: str
    thickness: float = 0.0
    solid: float = 1.0
    section: Section | None = None
    facing: tuple[int, int, int] = (0, 0, 0)
    is_flanged: bool = True
    area: float = 0.0
    column: Column | None = None


def model_groups(keys: list[str]) -> tuple[Group, ...]:
    return tuple(Group(key, GROUPS[key].title) for key in keys)
