"""Collects what is required and fitted all over the hull, and keeps the place that governs each row of the plan."""

from dataclasses import dataclass, field, replace

from rules_core.plan.structure import Row
from rules_core.rules.inland_hull import clause
from rules_core.rules.inland_hull.scantlings import readings
from rules_core.text import Text, _
from rules_core.working.sheet import Relation, Requirement, Sheet
from rules_core.working.values import Known, Unknown, Value, unknown_among

# A check's id is scantlings.<part>.<kind>.<measure>, and its subject is the name of the row.
PARTS = {
    "bottom": _("Bottom"),
    "inner_bottom": _("Inner bottom"),
    "double_bottom": _("Double bottom"),
    "side": _("Side"),
    "inner_side": _("Inner side"),
    "wing": _("Wings"),
    "platform": _("Platform"),
    "deck": _("Deck"),
    "coaming": _("Coaming"),
    "bulkhead": _("Longitudinal bulkheads"),
    "cross_bulkhead": _("Transverse bulkheads"),
    "truss": _("Pillars and trusses"),
}
KINDS = {
    "layout": _("arrangement"),
    "plating": _("plating"),
    "longitudinal": _("longitudinals"),
    "girder": _("girders"),
    "frame": _("frames and beams"),
    "web_frame": _("transverse webs"),
    "floor": _("plate floors"),
    "stiffener": _("stiffeners"),
    "vertical_web": _("vertical webs"),
    "pillar": _("pillars"),
    "diagonal": _("diagonals"),
}
MEASURES = {
    "thickness": _("thickness"),
    "step": _("thickness beside the next strake"),
    "modulus": _("section modulus"),
    "size": _("modulus beside the members it crosses"),
    "inertia": _("moment of inertia"),
    "softest_chord": _("least inertia as a top chord"),
    "stiffest_chord": _("greatest inertia as a top chord"),
    "area": _("sectional area"),
    "web_area": _("area of the web"),
    "web_depth": _("greatest depth of the web"),
    "depth": _("depth of the web"),
    "face_area": _("area of the face plate"),
    "face_thickness": _("thickness of the face plate"),
    "face_breadth": _("breadth of the face plate"),
    "load": _("axial load"),
    "height": _("height"),
    "greatest_height": _("greatest height"),
    "headroom": _("least distance below the deck"),
    "girders": _("girders beside the hatch"),
    "flanged": _("flanged floors in the machinery space"),
    "open_ends": _("ends of a hold with no bulkhead"),
    "hold_length": _("length of a hold"),
    "breadth": _("breadth beside the opening"),
    "recess": _("depth of the half hold"),
    "spacing": _("stiffener spacing"),
    "web_spacing": _("spacing of transverse webs"),
    "ring_spacing": _("spacing of webs that lie in one plane with the floors"),
    "aligned_spacing": _("spacing of girders that lie over keelsons"),
    "machinery_spacing": _("spacing of floors in the machinery space"),
    "girder_spacing": _("spacing of girders"),
    "bulkhead_spacing": _("spacing of bulkheads and cross trusses"),
    "tight_spacing": _("spacing of watertight divisions"),
    "truss_spacing": _("spacing of lengthwise bulkheads and crossed trusses"),
    "upright_spacing": _("spacing of uprights"),
    "unsupported": _("span without a girder"),
    "unaligned": _("members with no web in their plane"),
}
TOO_LIGHT = _("This is less than the rule requires. Use a heavier size, or shorten its span or spacing.")
TOO_MUCH = _("This is more than the rule allows. Add members, or make them stouter.")
UNCHECKED = _("Not checked: no clause that this version calculates covers it as it is described.")
UNDER_WHEELS = _("Not checked: vehicles stand on it, and their wheel loads (11.4) are not calculated.")
ADVICE = {
    "flanged": _("Floors in the machinery space must be tees."),
    "girders": _("A deck of 2 m or more beside the hatch needs a girder."),
    "greatest_height": _("The rule allows no higher double bottom."),
    "headroom": _("The platform lies too near the deck. Lower it."),
    "open_ends": _("Each end of a hold needs a watertight bulkhead."),
    "ring_spacing": _("Put the floors, web frames and deck transverses on the same frames."),
    "aligned_spacing": _("Put the deck girders over the keelsons."),
}
ADVISED = ("upright_spacing",)  # The rule says "in general".
MEASURED = _("Measured on the vessel's structure.")


@dataclass(frozen=True)
class Entry:
    fitted: Known
    relation: Relation
    required: Known
    x: tuple[float, float]

    @property
    def usage(self) -> float:
        demand, capacity = (self.required, self.fitted) if self.relation == ">=" else (self.fitted, self.required)
        return demand.number / max(capacity.number, 1e-9)


Key = tuple[str, str, str, str | None]  # Part, kind, measure and the row's name.


@dataclass
class Tally:
    entries: dict[Key, Entry] = field(default_factory=dict)
    gaps: dict[Key, Unknown] = field(default_factory=dict)

    def of(self, part: str, kind: str, row: Row | None, x: tuple[float, float]) -> "Item":
        return Item(self, part, kind, row.name if row else None, x)

    def enter(self, key: Key, fitted: Value, relation: Relation, required: Value, x: tuple[float, float]) -> None:
        if unknown := unknown_among(fitted, required):
            self.gaps[key] = unknown_among(self.gaps.get(key), unknown) or unknown
            return
        assert isinstance(fitted, Known) and isinstance(required, Known)
        entry = Entry(fitted, relation, required, x)
        if key not in self.entries or entry.usage > self.entries[key].usage + 1e-9:
            self.entries[key] = entry

    def record(self, edition: str, sheet: Sheet) -> None:
        parts, kinds = list(PARTS), list(KINDS)
        for key in sorted(self.entries | self.gaps, key=lambda k: (parts.index(k[0]), kinds.index(k[1]), k[3] or "")):
            page, entry = sheet.at(subject=key[3]) if key[3] else sheet, self.entries.get(key)
            requirement = _requirement(key, entry, edition)
            if entry is None:
                page.not_made(requirement, self.gaps[key])
                continue
            fitted = entry.fitted if entry.fitted.field else entry.fitted.noted(_governing(entry.x))
            compare = page.at_least if entry.relation == ">=" else page.at_most
            compare(requirement, fitted, entry.required, self.gaps.get(key))


@dataclass(frozen=True)
class Item:
    """One member or strake at one place. Without a name it is the arrangement of a part."""

    tally: Tally
    part: str
    kind: str
    name: str | None
    x: tuple[float, float]

    def at_least(self, measure: str, fitted: Value, required: Value) -> None:
        self.tally.enter((self.part, self.kind, measure, self.name), fitted, ">=", required, self.x)

    def at_most(self, measure: str, fitted: Value, allowed: Value) -> None:
        self.tally.enter((self.part, self.kind, measure, self.name), fitted, "<=", allowed, self.x)

    def unchecked(self, measure: str, reason: Text = UNCHECKED) -> None:
        self.at_least(measure, Unknown(reasons=(reason,)), Unknown())


def measured(number: float, symbol: str, unit: str, title: Text) -> Known:
    return Known(round(number, 6), symbol, unit, title, note=MEASURED)


def counted(number: int) -> Known:
    return measured(number, "n", "-", _("Number of members"))


def stated(number: float, symbol: str, unit: str, number_of_clause: str, edition: str = "2016") -> Known:
    """A limit that a clause gives as a plain number."""
    return Known(number, symbol, unit, _("Limit by the rule"), clause(number_of_clause, edition))


def _requirement(key: Key, entry: Entry | None, edition: str) -> Requirement:
    part, kind, measure, _name = key
    title = _("{part}, {kind}: {measure}").format(part=PARTS[part], kind=KINDS[kind], measure=MEASURES[measure])
    cited = entry and entry.required.clause
    requirement = Requirement(
        f"scantlings.{part}.{kind}.{measure}",
        cited or clause("2, 7, 8", edition),
        title,
        ADVICE.get(measure) or (TOO_MUCH if entry and entry.relation == "<=" else TOO_LIGHT),
        (readings.OLDER_EDITION,) if edition == "2012" else (),
        # A member is meant to be as far from the next as the rule allows, so only strength counts as used.
        is_capacity=measure in ("thickness", "modulus", "inertia", "area", "web_area", "load"),
    )
    return replace(requirement, severity="advisory") if measure in ADVISED else requirement


def _governing(x: tuple[float, float]) -> Text:
    if x[0] == x[1]:
        return _("Measured on the vessel's structure, at x = {x:g} m.").format(x=x[0])
    return _("Measured on the vessel's structure, from x = {aft:g} to {fore:g} m.").format(aft=x[0], fore=x[1])
