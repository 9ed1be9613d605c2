"""Panel buckling from a model's stresses (1.9.6): for all panels at once, and traced for any one."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cache

import numpy as np

from rules_core.assess.inland.direct.groups import GROUPS, Make
from rules_core.assess.inland.direct.measures import Measure, Solved
from rules_core.assess.inland.direct.panels import panels_of
from rules_core.rules.gd008_2026.structure import BUCKLING
from rules_core.rules.inland_hull import buckling as common
from rules_core.rules.inland_hull import direct as rule
from rules_core.text import Text, _
from rules_core.working.formula import Formula
from rules_core.working.terms import Num
from rules_core.working.values import Choice, Known, Value, derived

OUTSTAND = Known(0.425, "k", "-", _("Buckling coefficient, with a free edge"))
FIGURES = {
    "along": ("sigma_x0", "N/mm2", _("Greatest compression of the short edges")),
    "across": ("sigma_y0", "N/mm2", _("Greatest compression of the long edges")),
    "shear": ("tau_0", "N/mm2", _("Shear stress")),
    "along_ratio": ("phi", "-", _("Ratio of the stresses along a short edge")),
    "across_ratio": ("phi", "-", _("Ratio of the stresses along a long edge")),
    "short": ("s", "mm", _("Short side of the panel")),
    "long": ("l_p", "mm", _("Long side of the panel")),
    "steel": ("R_eH", "N/mm2", _("Yield stress")),
    "edge_factor": ("C_1", "-", _("Factor for the edges' restraint")),
    "long_edge_factor": ("C_2", "-", _("Factor for the edges' restraint")),
}


@dataclass(frozen=True)
class Loaded:
    """Panels under their stresses, as arrays; or one, as traced values."""

    along: Num
    across: Num
    shear: Num
    along_ratio: Num
    across_ratio: Num
    short: Num
    long: Num
    steel: Num
    edge_factor: Num
    long_edge_factor: Num
    thickness: Num
    net_thickness: Num

    def safety(self, use: Callable[[Formula], Callable[..., Num]], unless_free: Callable[[Num], Num]) -> Num:
        """`use` gives a formula as it is to be called, and `unless_free` replaces the coefficients of an outstand."""
        sides, steel = (self.short, self.long), self.steel
        reference = use(rule.reference_stress)(self.net_thickness, self.short)

        def elastic(coefficient: Num, factor: Num) -> Num:
            return use(rule.elastic_stress)(unless_free(coefficient), factor, reference)

        along = elastic(use(rule.short_edge_coefficient)(self.along_ratio), self.edge_factor)
        across = use(rule.long_edge_coefficient)(self.across_ratio, *sides, use(rule.bending_coefficient)(*sides))
        shear = elastic(use(rule.shear_coefficient)(*sides), self.edge_factor)
        critical = (
            use(common.critical_stress)(along, steel),
            use(common.critical_stress)(elastic(across, self.long_edge_factor), steel),
            use(common.critical_shear)(shear, use(common.shear_yield)(steel)),
        )
        acting = (
            use(rule.on_net_plate)(each, self.thickness, self.net_thickness)
            for each in (self.along, self.across, self.shear)
        )
        shares = (use(rule.stress_share)(stress, limit) for stress, limit in zip(acting, critical, strict=True))
        return use(rule.safety_factor)(*shares, *sides)


def buckling_measure(solved: Solved) -> Measure:
    panels = panels_of(solved.meshed)
    means, rises = panels.edge_stresses(solved.solution.ship_stress)
    greatest, least = rises - means[..., :2], -rises - means[..., :2]
    ratios = (least / np.maximum(greatest, 1e-9)).clip(-1, 1)
    is_turned = (panels.sides[:, 1] > panels.sides[:, 0])[:, None]
    along, across, along_ratio, across_ratio = (
        part
        for each in (greatest.clip(min=0), ratios)
        for part in np.moveaxis(np.where(is_turned, each[..., ::-1], each), -1, 0)
    )
    net_of = cache(lambda make: float(common.net_thickness.plain(_deduction(make).key, make.thickness)))
    is_held = ~panels.has_free_edge
    is_double_hull = np.array([GROUPS[make.group].is_double_hull for make in panels.weakest])
    loaded = Loaded(
        along,
        across,
        np.abs(means[..., 2]),
        along_ratio,
        across_ratio,
        1000 * panels.sides.min(axis=1),
        1000 * panels.sides.max(axis=1),
        panels.steel,
        *(np.where(is_held, factor, 1.0) for factor in rule.edge_factors(panels.is_flanged, is_double_hull)),
        np.array([make.thickness for make in panels.weakest]),
        np.array([net_of(make) for make in panels.weakest]),
    )  # type: ignore[call-arg]
    safety = loaded.safety(lambda formula: formula.plain, lambda k: np.where(is_held, k, OUTSTAND.number))

    def explain(case: int, element: int) -> tuple[Value, Value]:
        panel = panels.of[np.searchsorted(panels.shells, element)]
        where, make = solved.where(case, element), panels.weakest[panel]
        numbers = {
            each.name: np.broadcast_to(getattr(loaded, each.name), safety.shape)[case, panel] for each in fields(loaded)
        }
        traced = {
            name: derived(numbers[name], *figure, _("Of the panel round that element."))
            for name, figure in FIGURES.items()
        }
        thickness = make.source.value("thickness_mm", "t_0")
        one = Loaded(**traced, thickness=thickness, net_thickness=common.net_thickness(_deduction(make), thickness))
        return one.safety(lambda formula: formula, lambda k: k if is_held[panel] else OUTSTAND).noted(
            where
        ), rule.LEAST_SAFETY

    used = np.full((len(safety), len(solved.meshed.made)), np.nan, np.float32)
    used[:, panels.shells] = (rule.LEAST_SAFETY.number / safety)[:, panels.of]
    return Measure(BUCKLING, used, explain, ">=")


def _deduction(make: Make) -> Choice:
    row, name = GROUPS[make.group].deduction, make.source.name
    return Choice(
        f"bulkhead_{getattr(make.source, 'tank_sides', 2)}" if row == "bulkhead" else str(row), Text(name, name)
    )
