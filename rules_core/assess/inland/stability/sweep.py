"""The ship on an even keel over her range of draughts: hydrostatics, cross curves and the greatest KG."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.afloat import float_ship
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import Stability
from rules_core.assess.inland.stability.limits import Sailing, greatest_kg
from rules_core.assess.inland.stability.righting import Righting, righting, sides
from rules_core.assess.inland.stability.windage import Solid, solid_windage, wind_on
from rules_core.assess.inland.weights import Loading
from rules_core.hull.body import Waterline
from rules_core.hull.booklet import NotTabulated
from rules_core.plan.schema import Condition
from rules_core.rules.gd008_2026.stability import LARGEST_HEEL
from rules_core.text import _
from rules_core.working.result import Series
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, known

DRAUGHTS = 6
BONJEAN_STATIONS = 11
LEVEL = Condition(name="level", phase="arrival")


@dataclass(frozen=True)
class Level:
    draught: float
    displacement: float
    waterline: Waterline
    curve: Righting | Unknown
    greatest_kg: Value


def record_sweep(ship: Ship, draughts: list[Value], lightest: Solid, sheet: Sheet) -> None:
    """From the least to the greatest of these draughts and the design draught."""
    found = [draught.number for draught in (*draughts, ship.design_draught) if isinstance(draught, Known)]
    if isinstance(ship.body, Unknown) or not found:
        return
    deepest = min(max(found), 0.98 * known(ship.depth).number)
    levels = list(_levels(ship, np.linspace(min(*found, 0.8 * deepest), deepest, DRAUGHTS), lightest))
    if len(levels) > 1:
        _record_hydrostatics(levels, sheet)
        _record_bonjean(ship, levels, sheet)
        _record_cross_curves(levels, sheet)
        _record_limits(levels, sheet)


def _levels(ship: Ship, draughts: np.ndarray, lightest: Solid) -> Iterator[Level]:
    assert not isinstance(ship.body, Unknown)
    for draught in draughts[draughts > 0]:
        with suppress(NotTabulated):
            waterline = ship.body.level(draught)
            displacement = known(ship.water_density).number * waterline.volume
            # G starts at the centre of buoyancy, where she is surely stable.
            figures = displacement, waterline.lcb, 0.0, waterline.kb, 0.0
            loading = Loading([], *(Known(figure, "", "", _("Displacement")) for figure in figures))
            scratch = Sheet(is_scratch=True)
            afloat = float_ship(ship, loading, scratch)
            wind = wind_on(ship, afloat, solid_windage(ship, afloat, ship.plan.cargo, scratch), lightest, scratch)
            curves = [righting(ship, afloat, side, LARGEST_HEEL, scratch) for side in sides(ship, afloat)]
            limit = greatest_kg(ship, Sailing(LEVEL, afloat, Stability(wind, curves)))
            yield Level(draught, displacement, waterline, curves[0], limit)


def _draughts(levels: list[Level]) -> Series:
    return series("d", "m", _("Draught amidships"), (level.draught for level in levels))


def _displacements(levels: list[Level]) -> Series:
    return series("Delta", "t", _("Displacement"), (level.displacement for level in levels))


def _record_hydrostatics(levels: list[Level], sheet: Sheet) -> None:
    lines = [level.waterline for level in levels]
    sheet.curve(
        "hull.hydrostatics",
        _draughts(levels),
        _displacements(levels),
        series("A_w", "m2", _("Waterplane area"), (w.area for w in lines)),
        series("KB", "m", _("Height of the centre of buoyancy"), (w.kb for w in lines)),
        series("KM", "m", _("Height of the transverse metacentre"), (w.kb + w.inertia / w.volume for w in lines)),
        series(
            "KM_L",
            "m",
            _("Height of the longitudinal metacentre"),
            (w.kb + w.longitudinal_inertia / w.volume for w in lines),
        ),
        series("LCB", "m", _("Longitudinal centre of buoyancy"), (w.lcb for w in lines)),
        series("LCF", "m", _("Longitudinal centre of flotation"), (w.lcf for w in lines)),
    )


def _record_bonjean(ship: Ship, levels: list[Level], sheet: Sheet) -> None:
    if isinstance(ship.bonjean, Unknown):
        return
    whole = ship.bonjean
    sections = whole.at(np.linspace(whole.stations[0], whole.stations[-1], 2 * BONJEAN_STATIONS - 1))
    areas = [
        series(
            f"A_{number}",
            "m2",
            _("At {draught:.2f} m").format(draught=level.draught),
            sections.immersed(np.full(len(sections.stations), level.draught))[0],
        )
        for number, level in enumerate(levels, start=1)
        if level.draught <= whole.levels[-1]
    ]
    sheet.curve("hull.bonjean", series("x", "m", _("Station"), sections.stations), *areas)


def _record_cross_curves(levels: list[Level], sheet: Sheet) -> None:
    curves = [(level, level.curve) for level in levels if isinstance(level.curve, Righting)]
    if len(curves) < 2:
        return
    heels = min((curve.levers.heels for _level, curve in curves), key=len)
    arms = [
        series(
            f"KN_{number}",
            "m",
            _("At {displacement:.0f} t").format(displacement=level.displacement),
            curve.levers.arms[0, : len(heels)] + level.waterline.kb * np.sin(heels),
        )
        for number, (level, curve) in enumerate(curves, start=1)
    ]
    sheet.curve("hull.cross_curves", series("theta", "deg", _("Heel"), np.degrees(heels)), *arms)
    sheet.curve(
        "hull.angles",
        _displacements([level for level, _curve in curves]),
        series("theta_j", "deg", _("Flooding angle"), (curve.flooding.number for _level, curve in curves)),
        series("theta_r", "deg", _("Limiting static heel"), (known(c.limiting_heel).number for _level, c in curves)),
    )


def _record_limits(levels: list[Level], sheet: Sheet) -> None:
    run: list[Level] = []
    for level in levels:
        if isinstance(level.greatest_kg, Known):
            run.append(level)
        elif run:
            break  # A line across a gap would promise what was not found.
    if len(run) > 1:
        title = _("Greatest KG, with the free-surface correction added")
        limits = series("KG_max", "m", title, (known(level.greatest_kg).number for level in run))
        sheet.curve("limits.kg", _displacements(run), _draughts(run), limits)
