"""The loads in one row of containers, against what the containers and the gear permit."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate

from rules_core.assess.inland.forces import PORT
from rules_core.assess.inland.securing.gear import Strengths, strength_of
from rules_core.assess.inland.securing.seaway import NO_WIND, Instant, Weather
from rules_core.assess.inland.units import WIDTH, Stacks, stacks_of
from rules_core.assess.measures import distance, midpoint, rectangle
from rules_core.plan.securing import ContainerRow, hold_of
from rules_core.rules.inland_securing import containers as rule
from rules_core.rules.inland_securing import readings, requirements
from rules_core.text import _
from rules_core.working.result import joined
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Known, Unknown, Value, largest, smallest, unknown_among

LEVEL = Known(0, "alpha", "rad", _("Angle of the lashing to the horizontal"), readings=(readings.BRIDGE,))
NO_PULL = Known(0, "P_t", "kN", _("Pull on a corner"))
CORNER_M = 0.2  # How far from the joint between two tiers a corner fitting reaches.
LEAST_GOVERNS = ("nz", "least_pressure")
Pairs = dict[Requirement, tuple[Value, Value]]


@dataclass(frozen=True)
class Loads:
    """The worst of each figure over some instants. `boxes` is by figure, then by column and tier from 0."""

    boxes: dict[str, dict[tuple[int, int], Value]]
    tension: Value

    def worst(self, figure: str, lowest_tier: int = 0) -> Value:
        found = (value for (_column, tier), value in self.boxes[figure].items() if tier >= lowest_tier)
        return smallest(found) if figure in LEAST_GOVERNS else largest(found)


def check_make_up(row: ContainerRow, sheet: Sheet) -> None:
    """Figures that are unlikely to be true, and on which the loads depend."""
    heights = [tier.height_m for tier in row.tiers if tier.height_m]
    is_heavy = any(mass > rule.USUAL_RATING_T for tier in row.tiers for mass in tier.masses_t or [])
    if is_heavy or any(height < rule.USUAL_LEAST_HEIGHT_M for height in heights):
        sheet.holds(requirements.STANDARD_BOXES, False)
    if row.method == "cross_lashings" and row.lashing_height_m and heights and len(heights) == len(row.tiers):
        is_at_corner = any(abs(top - row.lashing_height_m) <= CORNER_M for top in accumulate(heights))
        sheet.holds(requirements.AT_A_CORNER, is_at_corner)


def check_row(row: ContainerRow, weather: Weather, strengths: Strengths, sheet: Sheet) -> None:
    stacks = stacks_of(row)
    if isinstance(stacks, Unknown):
        lacking = unknown_among(stacks, row.lacks("size", "method")) or stacks
        return sheet.not_made(rule.WITHIN_PERMITTED["racking"], lacking)
    winds = [_wind(row, foot, top, weather) for foot, top in zip(stacks.feet, stacks.feet[1:], strict=False)]
    height, angle = _lead(row, stacks)
    loads, cautious = (_loads(stacks, winds, height, angle, each) for each in (weather.by_rule, weather.cautious))
    for figure, values in loads.boxes.items():
        for (column, tier), value in values.items():
            sheet.at(subject=joined(row.name, column + 1, tier + 1)).quantity(f"securing.box_{figure}", value)
    sheet.quantity("securing.row_tension", loads.tension)
    gaps = unknown_among(row.lacks("method"), weather.ship.unstated_rapids)
    for requirement, (load, limit) in _demands(row, stacks, loads, angle, strengths).items():
        sheet.at_most(requirement, sheet.quantity(f"{requirement.id}_load", load), limit, gaps)
    pairs = _demands(row, stacks, cautious, angle, strengths)
    pairs.pop(requirements.NO_LIFT, None)
    return check_cautious(list(pairs.values()), gaps, sheet)


def check_cautious(pairs: list[tuple[Value, Value]], gaps: Unknown | None, sheet: Sheet) -> None:
    """The load that comes closest to its limit."""
    if unknown := unknown_among(*(value for pair in pairs for value in pair)):
        return sheet.not_made(requirements.CAUTIOUS, unknown)
    decided = [(load, limit) for load, limit in pairs if isinstance(load, Known) and isinstance(limit, Known)]
    load, limit = max(decided, key=lambda pair: pair[0].number / pair[1].number)
    return sheet.at_most(requirements.CAUTIOUS, load, limit, gaps)


def _wind(row: ContainerRow, foot: Value, top: Value, weather: Weather) -> Value:
    hold = hold_of(row, weather.ship.vessel)
    lowest = largest([foot, hold.value("coaming_top_z_m", "z_c") if hold else weather.ship.depth])
    if isinstance(lowest, Known) and isinstance(top, Known) and top.number <= lowest.number:
        return NO_WIND
    area = rectangle(*row.values("x_m", "x"), lowest, top)
    return weather.wind(area, midpoint(lowest, top).named("z", _("Height of its centre")))


def _lead(row: ContainerRow, stacks: Stacks) -> tuple[Value, Value]:
    """H' and α."""
    if row.method == "cross_lashings":
        height = row.value("lashing_height_m", "H")
        return height, rule.lashing_angle(height, row.value("lashing_run_m", "s"))
    return distance(stacks.feet[0], stacks.feet[-1]).named("H", _("Height of the row")), LEVEL


def _loads(stacks: Stacks, winds: list[Value], height: Value, angle: Value, instants: list[Instant]) -> Loads:
    title = _("Height of a container's centre above a corner")
    arms = [[distance(foot, z).named("h_s", title) for z in stacks.zs[i:]] for i, foot in enumerate(stacks.feet[:-1])]
    found: dict[str, dict[tuple[int, int], list[Value]]] = defaultdict(lambda: defaultdict(list))
    tensions, last = [], len(stacks.ys) - 1
    for instant in instants:
        windward = {0, last} if instant.is_cautious else {0 if instant.low_side is PORT else last}
        moments = []
        for column, (y, masses) in enumerate(zip(stacks.ys, stacks.masses, strict=True)):
            forces = [
                instant.forces(mass, stacks.x, y, z, wind if column in windward else NO_WIND, turns=True)
                for mass, z, wind in zip(masses, stacks.zs, winds, strict=True)
            ]
            across, down = zip(*forces, strict=True)
            for i, above in enumerate(arms):
                moments.append(rule.tipping_moment(across[i], arms[0][i], down[i], WIDTH))
                for figure, value in (
                    ("ny", across[i]),
                    ("nz", down[i]),
                    ("racking", rule.racking_force(across[i], across[i + 1 :])),
                    ("least_pressure", rule.least_corner_pressure(WIDTH, down[i:], across[i:], above)),
                    ("greatest_pressure", rule.greatest_corner_pressure(WIDTH, down[i:], across[i:], above)),
                    ("shear", rule.corner_shear(across[i:])),
                ):
                    found[figure][column, i].append(value)
        tensions.append(rule.lashing_tension(moments, height, angle))
    boxes = {
        figure: {box: (smallest if figure in LEAST_GOVERNS else largest)(values) for box, values in by_box.items()}
        for figure, by_box in found.items()
    }
    return Loads(boxes, largest(tensions))


def _demands(row: ContainerRow, stacks: Stacks, loads: Loads, angle: Value, strengths: Strengths) -> Pairs:
    """Each load that this row has, with its limit."""
    tension, shear, lift = loads.tension, loads.worst("shear"), rule.corner_lift(loads.worst("least_pressure"))
    on_boxes = {"racking": loads.worst("racking"), "post": loads.worst("greatest_pressure")}
    on_boxes |= {"bottom_lift": lift, "bottom_shear": shear}
    on_gear = {requirements.CORNER_GEAR: (largest([shear, lift]), strength_of(row, "corner_gear", strengths))}
    on_top = []
    if len(row.tiers) > 1:
        on_boxes["top_lift"] = rule.corner_lift(loads.worst("least_pressure", lowest_tier=1))
        on_top.append(loads.worst("shear", lowest_tier=1))
    if row.columns > 1:
        on_top.append(rule.bridge_load(tension, stacks.columns))
        on_gear[requirements.BRIDGE_GEAR] = on_top[-1], strength_of(row, "bridge_gear", strengths)
    if on_top:
        on_boxes["top_shear"] = largest(on_top)
    if row.method == "cross_lashings":
        down = rule.vertical_part(tension, angle)
        on_boxes |= {"lashing": tension, "lashing_across": rule.horizontal_part(tension, angle), "lashing_down": down}
        on_boxes["post"] = rule.post_load(on_boxes["post"], down)
        on_gear[requirements.LASHING_GEAR] = tension, strength_of(row, "lashing_gear", strengths)
        # Cones may be all that joins the tiers above the lashing point.
        feet = accumulate((tier.height_m or 0 for tier in row.tiers[:-1]), initial=0.0)
        if free := [i for i, foot in enumerate(feet) if foot > (row.lashing_height_m or 0) - CORNER_M]:
            on_gear[requirements.NO_LIFT] = rule.corner_lift(loads.worst("least_pressure", free[0])), NO_PULL
    if row.method == "cones":
        on_gear[requirements.NO_LIFT] = lift, NO_PULL
    pairs: Pairs = {
        rule.WITHIN_PERMITTED[key]: (load, row.lacks("size") or rule.permitted_load(key, str(row.size)))
        for key, load in on_boxes.items()
    }
    return pairs | on_gear
