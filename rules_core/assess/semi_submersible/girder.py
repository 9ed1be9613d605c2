"""Still-water shear force and bending moment, against the ship's permissible curves."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.semi_submersible.afloat import Sailing
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.assess.semi_submersible.weights import Item, Lading
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.sections import Bonjean, balance, section_areas
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.vessel import Permissible
from rules_core.rules.gd29_2020 import ship as rule
from rules_core.rules.gd29_2020.seafastening import G
from rules_core.structure.beam import POINT_LENGTH, Bending, Loads, bend
from rules_core.structure.bed import Bed
from rules_core.text import Text, _
from rules_core.working.result import Series
from rules_core.working.sheet import Requirement, Sheet, series
from rules_core.working.values import Unknown, derived, known, unknown_among

SLICES = 360
LEVELS = 121
PLOTTED = 121
# The permissible curves must cover this much of the length. Beyond their ends they keep their last values.
COVERED = 0.15, 0.85
UNBALANCED = Unknown(reasons=(_("No draught and trim balance the ship's own buoyancy against her load."),), fatal=True)
MOMENT, SHEAR = _("Still-water bending moment"), _("Still-water shear force")


@dataclass(frozen=True, eq=False)
class Limits:
    """All positive, at the table's own positions."""

    xs: Floats
    hogging: Floats
    sagging: Floats
    shear: Floats

    @classmethod
    def of(cls, table: Permissible, in_harbour: bool) -> "Limits":
        names = "hogging_knm", "sagging_knm", "shear_kn"
        columns = ((in_harbour and getattr(table, f"harbour_{name}")) or getattr(table, name) for name in names)
        return cls(np.array(table.x_m), *map(np.array, columns))

    def at(self, xs: Floats) -> list[Floats]:
        return [np.interp(xs, self.xs, column) for column in (self.hogging, self.sagging, self.shear)]

    def against(self, bending: Bending) -> list[tuple[Floats, Floats]]:
        """The size of the moment with its limit, and that of the shear force with its."""
        hogging, sagging, shear = self.at(bending.xs)
        return [
            (np.abs(bending.moment), np.where(bending.moment > 0, hogging, sagging)),
            (np.abs(bending.shear), shear),
        ]

    def usage(self, bending: Bending) -> list[float]:
        return [float((size / limit).max()) for size, limit in self.against(bending)]


class Girder:
    def __init__(self, ship: Ship) -> None:
        self.ship = ship

    @cached_property
    def _edges(self) -> Floats:
        assert isinstance(self.ship.body, Mesh)
        return np.linspace(self.ship.body.bounds[0, 0], self.ship.body.bounds[1, 0], SLICES + 1)

    @cached_property
    def _sections(self) -> Bonjean:
        body, middles = self.ship.body, (self._edges[1:] + self._edges[:-1]) / 2
        assert isinstance(body, Mesh)
        keel, top = body.bounds[:, 2]
        levels = np.union1d(np.linspace(keel, top, LEVELS).round(6), [known(self.ship.depth).number])
        return Bonjean(middles, levels, section_areas(body, middles, levels))

    def unsupported(self, cargo: Iterable[SeaCargo]) -> Unknown | None:
        return unknown_among(*(self.ship.beds[item.name] for item in cargo))

    def bending(self, lading: Lading) -> Bending | Unknown:
        """Buoyancy and weight are balanced along the baseline, so that the curves close."""
        weights = Loads.together(map(self._loads, lading.items))
        spacing, density = float(self._edges[1] - self._edges[0]), self.ship.density
        heights = balance(self._sections, spacing, weights.total / density, weights.centre, np.zeros(SLICES))
        if heights is None:
            return UNBALANCED
        buoyancy = Loads.between(self._edges, -density * spacing * self._sections.immersed(heights)[0])
        return bend(Loads.together([weights, buoyancy]).times(G), self._edges)

    def _loads(self, item: Item) -> Loads:
        """A cargo bears on its cribbing as a rigid body."""
        bed = self.ship.beds[item.source.name] if isinstance(item.source, SeaCargo) else None
        if isinstance(bed, Bed) and (pressures := bed.settled(item.centre[:2], bed.cells[0])) is not None:
            shares = np.histogram(bed.cells[0][:, 0], self._edges, weights=pressures * bed.cells[1])[0]
            return Loads.between(self._edges, item.mass * shares / shares.sum())
        half = max(item.length, POINT_LENGTH) / 2
        return Loads(item.centre[:1] - half, item.centre[:1] + half, np.array([item.mass]))

    def limits(self, in_harbour: bool) -> Limits | Unknown:
        table, length = self.ship.vessel.permissible, known(self.ship.length).number
        if table is None:
            return Unknown((self.ship.vessel.path("permissible"),))
        low, high = (share * length for share in COVERED)
        if table.x_m[0] > low or table.x_m[-1] < high:
            reason = _("The permissible curves must reach at least from x = {low:.4g} to {high:.4g} m.")
            return Unknown((table.path("x_m"),), (reason.format(low=low, high=high),))
        return Limits.of(table, in_harbour)

    def check_at_sea(self, sailing: Sailing) -> None:
        afloat = sailing.afloat
        if isinstance(afloat, Unknown):
            return self.not_checked(afloat, sailing.sheet)
        bending = self.unsupported(self.ship.plan.cargo) or self.bending(afloat.lading)
        return self.check({Text(sailing.condition.name, sailing.condition.name): bending}, False, sailing.sheet)

    def not_checked(self, unknown: Unknown, sheet: Sheet) -> None:
        for requirement in rule.MOMENT, rule.SHEAR:
            sheet.not_made(requirement, unknown)

    def check(self, states: Mapping[Text, Bending | Unknown], in_harbour: bool, sheet: Sheet) -> None:
        """One check over all the states, which are named, and a plot of their envelope."""
        if unknown := unknown_among(*states.values()):
            return self.not_checked(unknown, sheet)
        bendings = {name: bending for name, bending in states.items() if isinstance(bending, Bending)}
        limits = self.limits(in_harbour)
        self._record(list(bendings.values()), limits, sheet)
        if isinstance(limits, Unknown):
            return self.not_checked(limits, sheet)
        worst = np.argmax([limits.usage(bending) for bending in bendings.values()], axis=0)
        for index, about in enumerate([(rule.MOMENT, "M", "MN*m", MOMENT), (rule.SHEAR, "F", "MN", SHEAR)]):
            name = list(bendings)[worst[index]]
            _compare(*about, name, bendings[name].xs, *limits.against(bendings[name])[index], sheet)
        return None

    def _record(self, bendings: list[Bending], limits: Limits | Unknown, sheet: Sheet) -> None:
        method = _("Weight less buoyancy, integrated along the length.")
        greatest = {
            "hogging_moment": ("M_h", "kN*m", _("Greatest hogging moment"), lambda b: b.moment.max()),
            "sagging_moment": ("M_s", "kN*m", _("Greatest sagging moment"), lambda b: -b.moment.min()),
            "still_water_shear": ("F_s", "kN", _("Greatest shear force"), lambda b: np.abs(b.shear).max()),
        }
        for id, (symbol, unit, title, size) in greatest.items():
            value = derived(max(map(size, bendings)), symbol, unit, title, method, self.ship.length)
            sheet.quantity(f"girder.{id}", value)
        xs = np.linspace(self._edges[0], self._edges[-1], PLOTTED)
        moments = _envelope("M", "MN*m", MOMENT, [np.interp(xs, b.xs, b.moment) for b in bendings])
        shears = _envelope("F", "MN", SHEAR, [np.interp(xs, b.xs, b.shear) for b in bendings])
        if isinstance(limits, Limits):
            hogging, sagging, shear = (column / 1000 for column in limits.at(xs))
            above, below = _("Permissible, positive"), _("Permissible, negative")
            moments += [series("M_p", "MN*m", above, hogging), series("M_n", "MN*m", below, -sagging)]
            shears += [series("F_p", "MN", above, shear), series("F_n", "MN", below, -shear)]
        sheet.curve("girder.moment", series("x", "m", _("Position in x"), xs), *moments)
        sheet.curve("girder.shear_force", series("x", "m", _("Position in x"), xs), *shears)


def _envelope(symbol: str, unit: str, title: Text, curves: list[Floats]) -> list[Series]:
    if len(curves) == 1:
        return [series(symbol, unit, title, curves[0] / 1000)]
    return [
        series(f"{symbol}_max", unit, _("Greatest at any step"), np.max(curves, axis=0) / 1000),
        series(f"{symbol}_min", unit, _("Least at any step"), np.min(curves, axis=0) / 1000),
    ]


def _compare(
    requirement: Requirement,
    symbol: str,
    unit: str,
    title: Text,
    state: Text,
    xs: Floats,
    sizes: Floats,
    limits: Floats,
    sheet: Sheet,
) -> None:
    at = int((sizes / limits).argmax())
    x = derived(
        xs[at], "x", "m", _("Position in x"), _("Where it comes closest to its limit: {state}.").format(state=state)
    )
    size = derived(sizes[at] / 1000, symbol, unit, title, _("Weight less buoyancy, integrated along the length."), x)
    method = _("From the plan's table, linear between its rows.")
    sheet.at_most(requirement, size, derived(limits[at] / 1000, f"{symbol}_a", unit, _("Permissible value"), method, x))
