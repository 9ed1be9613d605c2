"""The anchors and cables that are fitted, against the row of the equipment table."""

from dataclasses import dataclass

from rules_core.plan.equipment import Anchor, Equipment
from rules_core.rules.inland_hull import equipment as rule
from rules_core.rules.inland_hull import equipment_table as table
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet, concerning
from rules_core.working.values import Choice, Known, Unknown, Value, known, unknown_among

ANCHOR_TYPES = {
    "hall": _("Hall or Spek anchor"),
    "high_holding": _("High-holding anchor"),
    "multi_fluke": _("Multi-fluke anchor"),
}
BEYOND_TABLE = Unknown(reasons=(_("Not checked: the table has no row for this equipment number."),))


@dataclass(frozen=True)
class Due:
    """The table's row for the ship."""

    row: table.Row
    edition: str
    allows_single_anchor: bool

    @classmethod
    def at(cls, number: Value, length: Value, edition: str) -> "Due | Unknown":
        if isinstance(number, Unknown):
            return number
        row, (longest, largest) = table.row_for(number.number), rule.SINGLE_ANCHOR_UP_TO
        is_small = known(length).number <= longest and number.number <= largest
        return cls(row, edition, edition == "2016" and is_small) if row else BEYOND_TABLE

    def cell(self, entry: float, symbol: str, unit: str, title: Text) -> Known:
        titled = _("{title}, for equipment numbers up to {number}").format(title=title, number=self.row.number)
        return Known(entry, symbol, unit, titled, rule.TABLE)


def check_anchors(asked: rule.Anchoring, field: str, fitted: Equipment, due: Due | Unknown, sheet: Sheet) -> None:
    """Against the table's columns for the bow."""
    anchors: list[Anchor] | None = getattr(fitted, field)
    if isinstance(due, Unknown) or anchors is None:
        for requirement in asked.count, asked.mass, asked.length, asked.size:
            sheet.not_made(requirement, unknown_among(due, fitted.lacks(field)) or Unknown())
        return
    count = Known(len(anchors), "n", "-", _("Number of anchors"), field=fitted.path(field))
    sheet.at_least(
        asked.count, count, due.cell(1 if due.allows_single_anchor else due.row.anchors, "n_min", "-", count.title)
    )
    mass = due.cell(due.row.mass_kg[due.edition == "2012"], "m_min", "kg", _("Total mass"))
    masses = {anchor.name: _hall_mass(anchor) for anchor in anchors}
    sheet.at_least(asked.mass, rule.total_mass(list(masses.values())), mass)
    if len(anchors) > 1 and due.row.anchors > 1:
        sheet.each(asked.each, ">=", {name: (each, rule.least_share(mass)) for name, each in masses.items()})
    is_single = len(anchors) == 1 and due.row.anchors > 1 and due.allows_single_anchor
    _check_length(asked, anchors, fitted, due, is_single, sheet)
    if anchors:
        _check_kind(asked, anchors, due, is_single, sheet)
        sheet.each(asked.size, ">=", {anchor.name: _size(anchor, fitted, due, is_single) for anchor in anchors})


def check_stern(fitted: Equipment, due: Due | Unknown, sheet: Sheet) -> None:
    if unknown := fitted.lacks("stern_anchoring"):
        sheet.not_made(rule.STERN_ANCHORING, unknown)
    elif fitted.stern_anchoring == "with_current":
        check_anchors(rule.STERN, "stern_anchors", fitted, due, sheet)
    elif fitted.stern_anchoring == "none" or (isinstance(due, Due) and due.row.stern[0] is None):
        sheet.state(rule.STERN_ANCHORING, "not_applicable", _("No stern anchor is due."))
    elif unknown := unknown_among(due, fitted.lacks("stern_anchors")):
        sheet.not_made(rule.STERN_MASS, unknown)
    else:
        assert isinstance(due, Due)
        _check_heading_anchor(fitted.stern_anchors or [], due, sheet)


def _check_heading_anchor(anchors: list[Anchor], due: Due, sheet: Sheet) -> None:
    mass, diameter = due.row.stern
    assert mass and diameter
    if due.edition == "2012" and due.row.number <= table.STERN_CHAIN_2012[0]:
        diameter = table.STERN_CHAIN_2012[1]
    fitted = rule.total_mass([_hall_mass(anchor) for anchor in anchors])
    sheet.at_least(rule.STERN_MASS, fitted, due.cell(mass, "m_min", "kg", rule.STERN_MASS.title))
    least = due.cell(diameter, "d_min", "mm", rule.STERN_ROPE.title)
    sheet.each(
        rule.STERN_ROPE, ">=", {anchor.name: (anchor.value("cable_diameter_mm", "d"), least) for anchor in anchors}
    )


def _hall_mass(anchor: Anchor) -> Value:
    return rule.hall_mass(Choice(anchor.type, ANCHOR_TYPES[anchor.type]), anchor.value("mass_kg", "m"))


def _check_length(
    asked: rule.Anchoring, anchors: list[Anchor], fitted: Equipment, due: Due, is_single: bool, sheet: Sheet
) -> None:
    def as_chain(anchor: Anchor) -> Value:
        length = anchor.lacks("cable") or anchor.value("cable_length_m", "l")
        return rule.rope_as_chain(length) if anchor.cable == "rope" else length

    def least(in_reservoir: bool) -> Value:
        whole = due.cell(due.row.cable_m[in_reservoir], "l_t", "m", rule.total_length.title)
        return rule.single_cable(whole) if is_single else whole

    length = rule.total_length([as_chain(anchor) for anchor in anchors])
    # Where she sails need not be stated if her cables would do for the reservoir too.
    is_enough = isinstance(length, Known) and length.number >= known(least(True)).number
    gaps = None if is_enough else fitted.lacks("three_gorges")
    sheet.at_least(
        asked.length, length, least(bool(fitted.three_gorges) or (is_enough and fitted.three_gorges is None)), gaps
    )
    if len(anchors) > 1 and due.row.anchors > 1:
        half = rule.shorter_cable(least(bool(fitted.three_gorges)))
        for requirement, limit in (asked.shortest, rule.SHORTEST_CABLE), (asked.shared, half):
            sheet.each(requirement, ">=", {anchor.name: (as_chain(anchor), limit) for anchor in anchors})


def _check_kind(asked: rule.Anchoring, anchors: list[Anchor], due: Due, is_single: bool, sheet: Sheet) -> None:
    largest = {"rope": rule.ROPE_UP_TO[due.edition], "studless": table.STUDLESS_UP_TO[is_single]}
    if barred := [one.name for one in anchors if due.row.number > largest.get(str(one.cable), due.row.number)]:
        sheet.holds(asked.kind, False, concerning(barred))
    elif unknown := unknown_among(*(anchor.lacks("cable") for anchor in anchors)):
        sheet.not_made(asked.kind, unknown)
    else:
        sheet.holds(asked.kind, True)


def _size(anchor: Anchor, fitted: Equipment, due: Due, is_single: bool) -> tuple[Value, Value]:
    """A chain's diameter or a rope's breaking load, and the least that is due."""
    if anchor.cable == "rope":
        return anchor.value("rope_breaking_load_kn", "P"), fitted.value("chain_breaking_load_kn", "P_min")
    diameter = (anchor.cable == "CCSAM2" and due.row.grade_2_mm[is_single]) or due.row.grade_1_mm[is_single]
    assert diameter
    least = anchor.lacks("cable") or due.cell(diameter, "d_min", "mm", anchor.title_of("cable_diameter_mm"))
    return anchor.value("cable_diameter_mm", "d"), least
