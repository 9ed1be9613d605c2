"""Reads the numbers under one heading in the plan's units and axes."""

import re
from functools import cached_property

from rules_core.plan.numbers import Notation, is_number
from rules_core.plan.sheets import Cell
from rules_core.plan.sheets.words import BY_SIGN, GRAVITY, Unit, phrases, unit_named, units_in, units_noted
from rules_core.plan.tables import datums
from rules_core.plan.tables.meanings import DISPLACEMENT, VOLUME, Meaning
from rules_core.plan.tables.options import Datum, Side
from rules_core.plan.tables.scope import Scope
from rules_core.text import _

NUMBER = r"[+-]? ?[\d.,](?:[\d.,' ]*\d)?\.?(?:e[+-]?\d+)?"
WITH_UNIT = re.compile(rf"({NUMBER}) ?(\D.*)?")
FRAME = re.compile(r"(fr(?:ame)?\.?|#|肋位?)? ?#?(-?\d+(?:\.\d+)?) ?(#|号?肋位?)?(?: ?([+-]) ?([\d.,]+) ?(\D*))?")
DIRECTIONS = {
    "x": {1: "f|fwd|forward|[舯中]?前", -1: "a|aft|[舯中]?后"},
    "y": {1: "p|ps|port|左舷?", -1: "s|sb|stbd|starboard|右舷?"},
}
DIRECTED = {
    axis: {sign: re.compile(rf"(?:{names}) ?(\d.*)|(\d.*?) ?\(?(?:{names})\)?") for sign, names in signs.items()}
    for axis, signs in DIRECTIONS.items()
}
ALSO_TAKES = {"mass": "force", "force": "mass", "volume": "mass"}
USUAL = {"density": "t/m3", "volume": "m3", "area": "m2", "inertia": "m4", "angle": "deg"}
FOREIGN_UNIT = phrases("lb|pound|kip|(?:long|short) ton", r"[x×*] ?10|[(\[/,] ?10+|[万千百长短英]吨|磅|(?<!公)斤|千米")
DECK = phrases("deck", "甲板")
FROM_ELSEWHERE = _("Nothing can be measured from there. Give x, y and z in the ship's axes.")
LARGEST = 1e12
BEYOND_MIDSHIPS = 0.6  # Of the length: no position from midships is so large.


class Measure:
    def __init__(self, meaning: Meaning, heading: Cell, cells: list[Cell], scope: Scope) -> None:
        self.meaning, self.heading, self.cells, self.scope = meaning, heading, cells, scope
        self.fellows = [self]  # The table's columns on the same axis.
        self.units_met: dict[str, None] = {}
        self.datums_met: dict[str, None] = {}
        self._dimensions = meaning.dimension, ALSO_TAKES.get(meaning.dimension)

    def read(self, cell: Cell) -> float:
        """Raises TableError."""
        axis = self.meaning.axis
        if any(pattern.search(self.heading.text) for pattern in datums.ELSEWHERE.get(axis, ())):
            raise self.heading.refused(FROM_ELSEWHERE)
        if axis == "z":
            self._check_height()
        value = self._x(cell) if axis == "x" else self._y(cell) if axis == "y" else self._amount(cell, cell.text)
        if abs(value) > LARGEST:
            raise cell.refused(_("This value is not valid here."))
        return round(value, 9) + 0.0

    def _check_height(self) -> None:
        if not self.datums_met and not datums.ABOVE_BASELINE.search(self.heading.text):
            if self.meaning.key == "vcg_m" and DECK.search(self.heading.text):
                raise self.heading.refused(FROM_ELSEWHERE)
            for remark in self.scope.remarks:
                if datums.ABOVE_ELSEWHERE.search(remark.text):
                    raise remark.refused(FROM_ELSEWHERE)
        self.datums_met["baseline"] = None

    def _x(self, cell: Cell) -> float:
        frame = FRAME.fullmatch(cell.text)
        sign, text = _directed("x", cell.text)
        datum = "frames" if frame and (frame[1] or frame[3]) else None
        datum = datum or ("midships" if sign and re.search("[舯中]", cell.text) else self.datum)
        self.datums_met[datum] = None
        if datum == "stations":
            return self.scope.station(cell, cell.number(self._notation))
        if datum == "frames" and frame:
            return self.scope.frame(cell, float(frame[2])) + self._beyond_frame(cell, frame)
        if datum == "frames":
            return self.scope.frame(cell, cell.number(self._notation))
        distance = self._amount(cell, text) * (sign or (-1 if datum == "midships_aft" else 1))
        return distance if datum == "aft_perpendicular" else self.scope.midships(cell) + distance

    def _beyond_frame(self, cell: Cell, frame: re.Match[str]) -> float:
        """Yards write millimetres, as in Fr12+300. Only less than a frame's spacing makes sense in metres."""
        if not frame[4]:
            return 0
        number, unit = cell.number(Notation(), frame[5]), unit_named(frame[6])
        spacing = self.scope.dimension("frame_spacing_m") or 0
        is_a_frame = number > float(frame[2]) and number * spacing < 1.1 * (self.scope.dimension("length_m") or 1000)
        if frame[4] == "-" and not frame[6] and number.is_integer() and is_a_frame:
            raise cell.refused(_("This may be a range of frames. Give one position, as in Fr12 or Fr12-300 mm."))
        if not frame[6] and (number < spacing or 10 <= number < 1000 * spacing):
            unit = BY_SIGN["m" if number < spacing else "mm"]
        if not unit or unit.dimension != "length":
            raise cell.refused(_("Give the distance from the frame with its unit, as in Fr12+300 mm."))
        return number * unit.size * (-1 if frame[4] == "-" else 1)

    def _y(self, cell: Cell) -> float:
        if cell.text in ("cl", "c.l.", "中", "中线"):
            return 0
        sign, text = _directed("y", cell.text)
        if not (amount := self._amount(cell, text)) or sign:
            return sign * amount
        self.datums_met[self.side] = None
        return amount if self.side == "port" else -amount

    def _amount(self, cell: Cell, text: str) -> float:
        match = None if cell.stored is not None else WITH_UNIT.fullmatch(text)
        own = unit_named(match[2]) if match and match[2] else None
        if cell.defect or (cell.stored is None and not (match and (own or not match[2]))):
            return cell.number(self._notation)  # Which refuses it.
        unit = own or self.unit
        self.units_met[unit.sign] = None
        digits = re.sub("^([+-]) ", r"\1", match[1]) if match else None
        is_small = unit.sign == "mm" or (unit.size <= 0.001 and "." in cell.text)
        number = cell.number(self._notation, digits, is_small_unit=is_small)
        return number * unit.size * self._conversion(unit, cell if own else self.heading)

    def _conversion(self, unit: Unit, cell: Cell) -> float:
        options = self.scope.options
        if unit.dimension == self.meaning.dimension:
            return 1
        if unit.dimension not in self._dimensions or (self.meaning.dimension == "volume" and not self._is_afloat):
            raise cell.refused(_('This unit does not suit "{title}".').format(title=self.meaning.title), "columns")
        if self.meaning.dimension == "volume":
            if options.water_density_t_m3 is None:
                message = _("This is a mass, and the plan takes a volume. Give the density of the table's water.")
                raise cell.refused(message, "water_density_t_m3")
            return 1 / options.water_density_t_m3
        if options.gravity is None:
            message = _(
                'One is a mass and the other a force: this unit, and that of "{title}". Say if it is to be converted.'
            )
            raise cell.refused(message.format(title=self.meaning.title), "gravity")
        return GRAVITY if unit.dimension == "mass" else 1 / GRAVITY

    @property
    def _is_afloat(self) -> bool:
        return self.meaning.fallback is DISPLACEMENT

    @cached_property
    def _notation(self) -> Notation:
        typed = numbers_in(self.cells)
        for notation in Notation(typed, self.scope.options.decimal), self.scope.notation:
            if notation.has_points or notation.has_commas:
                return notation
        # Under 720, 1.440 is as likely to be whole too.
        has_whole = any(text.lstrip("-0").isdigit() for text in typed)
        return Notation(are_points_doubtful=has_whole)

    @cached_property
    def _headed(self) -> list[Unit]:
        """The heading's units, those in brackets if there are any: in "KN (m)" and "KG, m" the symbol is none."""
        text = self.heading.text
        units = units_in(" ".join(re.findall(r"[(\[][^()\[\]]*[)\]]", text)).replace("[", "(").replace("]", ")"))
        return units or [unit for unit in units_in(text) if unit.dimension in self._dimensions or "(" in text]

    @cached_property
    def unit(self) -> Unit:
        dimension = self.meaning.dimension
        if self._is_afloat and not VOLUME.needs[0].search(self.heading.text):
            dimension = "mass"
        suited = [unit for unit in self._headed if unit.dimension in self._dimensions]
        noted = [unit for unit in units_noted(self.scope.remarked) if unit.dimension == dimension]
        if len(units := suited or self._headed or noted) == 1 and not self._has_unknown_unit:
            return units[0]
        if sign := getattr(self.scope.options, f"{dimension}_unit", None):
            return BY_SIGN[sign]
        if dimension in USUAL and not units and not self._has_unknown_unit:
            message = _('"{title}" has no unit, and was taken in {unit}.')
            self.scope.preview.note(message.format(title=self.meaning.title, unit=USUAL[dimension]))
            return BY_SIGN[USUAL[dimension]]
        option = "" if dimension in USUAL else f"{dimension}_unit"
        raise self.heading.refused(_("The unit of this column is not clear. State it in the heading."), option)

    @property
    def _has_unknown_unit(self) -> bool:
        """Such as "(lb)", or a multiple such as "(×1000 kg)"."""
        is_foreign = FOREIGN_UNIT.search(self.heading.text)
        return bool(is_foreign or (not self._headed and re.search(r"[(\[][a-z/^\d]{2,6}[)\]]$", self.heading.text)))

    @cached_property
    def datum(self) -> Datum:
        stated = self.scope.options.x_from
        if found := datums.datum_in(self.heading.text, self.scope.remarked, has_unit=bool(self._headed)):
            return found
        if stated and not (self._headed and stated in ("frames", "stations")):
            return stated
        if self._reaches_beyond_midships():
            self.scope.preview.note(_("x is too large to be from midships, and was taken from the aft perpendicular."))
            return "aft_perpendicular"
        raise self.heading.refused(_("The table does not say where x is measured from."), "x_from")

    def _reaches_beyond_midships(self) -> bool:
        length, remarks = self.scope.dimension("length_m"), self.scope.remarked
        said = (
            each.search(f"{remarks} | {self.heading.text}") for each in (datums.FROM_ELSEWHERE, datums.FROM_MIDSHIPS)
        )
        if not (length and self._headed) or any(said) or "aft" in datums.ways_in(self.heading.text, remarks):
            return False
        xs = [each._amount(cell, cell.text) for each in self.fellows if each._headed for cell in each._plain_cells]
        return bool(xs) and max(xs) > BEYOND_MIDSHIPS * length and min(xs) > (0.5 - BEYOND_MIDSHIPS) * length

    @cached_property
    def side(self) -> Side:
        if len(sides := datums.sides_in(self.heading.text, self.scope.remarked)) == 1:
            return sides[0]
        if self.scope.options.y_to:
            return self.scope.options.y_to
        raise self.heading.refused(_("The table does not say on which side y is positive."), "y_to")

    @property
    def _plain_cells(self) -> list[Cell]:
        return [cell for cell in self.cells if is_number(cell.text)]


def numbers_in(cells: list[Cell]) -> list[str]:
    """The typed numbers, without their units."""
    return [match[1] for cell in cells if cell.stored is None and (match := WITH_UNIT.fullmatch(cell.text))]


def _directed(axis: str, text: str) -> tuple[int, str]:
    """The sign that a word beside the number gives it, or 0, and the rest."""
    for sign, pattern in DIRECTED[axis].items():
        if match := pattern.fullmatch(text):
            return sign, match[1] or match[2]
    return 0, text
