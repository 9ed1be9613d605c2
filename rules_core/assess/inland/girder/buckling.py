"""The stress at which each plate and longitudinal of a section buckles. None of it depends on the load."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules_core.assess.inland.girder.cross_section import SIDE_ROLES, CrossSection
from rules_core.assess.inland.girder.demands import HOGGING, SAGGING, Effect
from rules_core.assess.inland.girder.members import Member, standing_on
from rules_core.plan.girder import Longitudinals, Plate
from rules_core.plan.profiles import Profile, profile_of
from rules_core.rules.inland_hull import EDITIONS
from rules_core.rules.inland_hull import buckling as rule
from rules_core.structure.panels import TOUCHING_M, panels_of
from rules_core.structure.section import Strip, figure_of
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, derived, known, smallest, unknown_among

MEASURED = _("Measured on the section.")
FRAME_TYPES = {
    "frame": _("Ordinary frames at the edges"),
    "floor": _("Bracket floors or single-bottom floors at the edges"),
    "double_bottom_floor": _("Double-bottom plate floors at the edges"),
}


@dataclass(frozen=True)
class Strut:
    """A panel or a longitudinal that one sense of bending compresses, `lever` from the neutral axis."""

    effect: Effect
    lever: Value
    limit: Value


@dataclass(frozen=True)
class ShearPanel:
    web: str
    thickness: Value
    limit: Value


@dataclass(frozen=True)
class Buckling:
    """The weakest of each kind, by member. A member that spans the neutral axis has a strut on either side."""

    panels: dict[str, list[Strut]]
    longitudinals: dict[str, list[Strut]]
    shear_panels: dict[str, ShearPanel]
    frames: dict[str, tuple[Value, Value]]  # Their inertia, and the least that is due.


@dataclass(frozen=True)
class _Bay:
    """A panel as one of its plates sees it. `start` and `end` bound that plate's part of it."""

    breadth: float
    heights: tuple[float, float]
    has_free_edge: bool
    is_stepped: bool
    start: float
    end: float


def buckling_of(section: CrossSection, edition: str, sheet: Sheet) -> Buckling:
    members, name = section.members, section.source.name
    if isinstance(members, Unknown):
        struts, shear = {name: [Strut(HOGGING, members, members)]}, {name: ShearPanel("side", members, members)}
        return Buckling(struts, struts, shear, {name: (members, members)} if edition == "2016" else {})
    found = Buckling({}, {}, {}, {})
    bays = _bays([member for member in members if not member.longitudinals])
    for member in members:
        plate, axis = member.plate, known(section.neutral_axis)
        plating = _Plating(f"{name}, {plate.name}", plate, bays[plate.name], axis, EDITIONS[edition])
        page = sheet.at(subject=member.subject)
        if member.longitudinals:
            found.longitudinals[member.subject] = struts_found = _weakest(plating.columns(member.longitudinals))
        else:
            found.panels[member.subject] = struts_found = _weakest(plating.panels())
            if member.plate.role in (*SIDE_ROLES, "bulkhead"):
                found.shear_panels[member.subject] = panel = plating.in_shear(section)
                page.quantity("buckling.shear_limit", panel.limit)
            if edition == "2016" and (frames := plating.frames()):
                found.frames[member.subject] = frames
        for strut in struts_found:
            page.at(case=strut.effect.id).quantity("buckling.lever", strut.lever)
            page.at(case=strut.effect.id).quantity("buckling.limit", strut.limit)
    return found


def _bays(plates: list[Member]) -> dict[str, list[_Bay]]:
    """Both sides are divided together, since a panel may reach across the centreline."""
    owners = [(member, strip) for member in plates for strip in member.strips]
    stiffeners = [[at for group in member.plate.longitudinals for at in group.at_m or []] for member, _strip in owners]
    bays: dict[str, list[_Bay]] = {member.plate.name: [] for member in plates}
    for panel in panels_of([strip for _member, strip in owners], stiffeners):
        is_stepped = len({owners[piece.plate][1].thickness for piece in panel.pieces}) > 1
        for piece in panel.pieces:
            member, strip = owners[piece.plate]
            if strip is member.strips[0]:
                bay = _Bay(panel.breadth, panel.heights, panel.has_free_edge, is_stepped, piece.start, piece.end)
                bays[member.plate.name].append(bay)
    return bays


def _weakest(struts: Iterator[Strut]) -> list[Strut]:
    """For each sense of bending, the strut that buckles under the least moment."""

    def frailty(strut: Strut) -> float:
        return float("inf") if unknown_among(strut.limit) else known(strut.lever).number / known(strut.limit).number

    return list({strut.effect: strut for strut in sorted(struts, key=frailty)}.values())


@dataclass(frozen=True)
class _Plating:
    """One plate with its panels and its longitudinals."""

    name: str
    plate: Plate
    bays: list[_Bay]
    axis: Known
    edition: Choice

    def panels(self) -> Iterator[Strut]:
        # Most bays of a flat plate are alike, and one of each is enough.
        alike = {(round(bay.breadth, 6), bay.heights, bay.has_free_edge, bay.is_stepped): bay for bay in self.bays}
        for bay in alike.values():
            for effect, far, near in self._compressed(bay.heights):
                nearer = self._measured(near, "c_1", _("Distance of the nearer edge from the neutral axis"))
                elastic = self._elastic(bay, rule.stress_ratio(nearer, far))
                yield Strut(effect, far, self._titled(rule.critical_stress(elastic, self._steel)))

    def columns(self, group: Longitudinals) -> Iterator[Strut]:
        profile, strip = profile_of(group.profile or ""), self._strip
        assert profile and group.at_m
        steel = smallest([self._steel, group.value("yield_mpa", "R_eH")])
        alike = {(round(self._spacing(at), 6), strip.point_at(at)[1]) for at in group.at_m}
        for spacing, z in sorted(alike):
            area, inertia = self._with_plating(profile, spacing * rule.ATTACHED_SHARE[self.edition.key])
            apart = self._measured(spacing, "s", _("Spacing of the longitudinals"))
            elastic = rule.column(inertia, group.value("span_m", "l_s"), area, apart, self._thickness)
            limit = self._titled(rule.allowable_compression(rule.critical_stress(elastic, steel)))
            # Those of an inner bottom hang below it, farther from the axis than their plate.
            lowest = z - profile.web[0] / 1000 if self.plate.role == "inner_bottom" else z
            yield from (Strut(effect, far, limit) for effect, far, _near in self._compressed((lowest, z)))

    def in_shear(self, section: CrossSection) -> ShearPanel:
        bay = max(self.bays, key=lambda bay: bay.breadth)
        short, long = self._sides(bay)
        elastic = rule.sheared_panel(self.edition, rule.stockiness(self._net_thickness, short), short, long)
        limit = self._titled(rule.critical_shear(elastic, rule.shear_yield(self._steel)))
        web = "bulkhead" if self.plate.role == "bulkhead" and "bulkhead" in section.webs else "side"
        return ShearPanel(web, self._thickness, limit)

    def frames(self) -> tuple[Value, Value] | None:
        """None unless the plate is framed transversely."""
        plate, bay = self.plate, max(self.bays, key=lambda bay: bay.breadth)
        if plate.frame_spacing_m is None or not self._is_transverse(bay) or plate.frame_type == "double_bottom_floor":
            return None
        spacing, span = self._sides(bay)
        profile = profile_of(plate.frame_profile or "")
        fitted = (
            self._with_plating(profile, plate.frame_spacing_m)[1]
            if profile
            else Unknown((plate.path("frame_profile"),))
        )
        count = plate.frames_between_webs or "∞"
        factor = rule.frame_factor(Choice(str(count), _("Frames between web frames: {count}").format(count=count)))
        reference = rule.reference_stress(self._thickness, spacing)
        critical = rule.critical_stress(reference, self._steel)
        return fitted, rule.least_frame_inertia(span, spacing, self._thickness, factor, critical, reference)

    @property
    def _strip(self) -> Strip:
        assert self.plate.from_m and self.plate.to_m and self.plate.thickness_mm
        return Strip(self.plate.from_m, self.plate.to_m, self.plate.thickness_mm / 1000)

    @property
    def _thickness(self) -> Value:
        return self.plate.value("thickness_mm", "t")

    @property
    def _steel(self) -> Value:
        return self.plate.value("yield_mpa", "R_eH")

    @property
    def _net_thickness(self) -> Value:
        plate = self.plate
        row = Choice(
            f"bulkhead_{plate.tank_sides}" if plate.role == "bulkhead" else str(plate.role),
            Text(plate.name, plate.name),
        )
        return (rule.net_thickness if self.edition.key == "2016" else rule.net_thickness_2012)(row, self._thickness)

    def _titled(self, value: Value) -> Value:
        if isinstance(value, Unknown):
            return value
        return value.named(value.symbol, _("{name}: {title}").format(name=self.name, title=value.title))

    def _measured(self, length: float, symbol: str, title: Text) -> Value:
        return self._titled(derived(length, symbol, "m", title, MEASURED, self.axis))

    def _compressed(self, heights: tuple[float, float]) -> Iterator[tuple[Effect, Value, float]]:
        """Each sense that compresses steel between these heights, with its farther and its nearer distance."""
        low, high = (z - self.axis.number for z in heights)
        for effect, far, near in (HOGGING, -low, -high), (SAGGING, high, low):
            if far > 1e-6:
                yield effect, self._measured(far, "c", _("Distance from the neutral axis")), near

    def _is_transverse(self, bay: _Bay) -> bool:
        return bay.breadth > (self.plate.frame_spacing_m or 0) + 1e-9

    def _sides(self, bay: _Bay) -> tuple[Value, Value]:
        """The short side, then the long one."""
        across = self._measured(bay.breadth, "b", _("Breadth of the panel"))
        along = self.plate.value("frame_spacing_m", "a")
        return (along, across) if self._is_transverse(bay) else (across, along)

    def _elastic(self, bay: _Bay, ratio: Value) -> Value:
        if bay.has_free_edge:
            breadth = self._measured(bay.breadth, "b", _("Breadth of the panel"))
            return rule.outstand(rule.stockiness(self._net_thickness, breadth))
        short, long = self._sides(bay)
        stockiness = rule.stockiness(self._net_thickness, short)
        if not self._is_transverse(bay):
            return rule.lengthwise_panel(self.edition, stockiness, ratio)
        if self.edition.key == "2012" and bay.is_stepped and self.plate.role in (*SIDE_ROLES, "bulkhead"):
            return rule.stepped_panel_2012(stockiness)
        frames = Choice(self.plate.frame_type, FRAME_TYPES[self.plate.frame_type])
        return rule.transverse_panel(self.edition, frames, stockiness, short, long, ratio)

    def _spacing(self, at: float) -> float:
        """The mean breadth of the panels beside a longitudinal."""
        beside = [bay.breadth for bay in self.bays if bay.start - TOUCHING_M <= at <= bay.end + TOUCHING_M]
        return sum(beside) / len(beside)

    def _with_plating(self, profile: Profile, breadth: float) -> tuple[Value, Value]:
        """The bare profile's area, and its inertia with attached plating of this breadth."""
        plating = Strip((0, 0), (breadth, 0), self._strip.thickness)
        bar = standing_on(plating, breadth / 2, (0, 1), profile)
        attached = self._measured(breadth, "b_p", _("Breadth of the attached plating"))
        method = _("From the profile's dimensions.")
        area = derived(1e4 * figure_of(bar).area, "A", "cm2", _("Area of the profile"), method, self._thickness)
        title = _("Inertia with the attached plating")
        inertia = derived(
            1e8 * figure_of([plating, *bar]).inertia, "I_l", "cm4", title, method, attached, self._thickness
        )
        return self._titled(area), self._titled(inertia)
