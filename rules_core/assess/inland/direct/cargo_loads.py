"""The forces that stowed cargo and its lashings put on the hull, in each way in which they are tried. In kN and m."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import LOW_SIDES, PORT
from rules_core.assess.inland.girder.weights import OFF_ITS_SUPPORT
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.support_under_way import resultant_across
from rules_core.assess.inland.under_way import Seaway
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Floats
from rules_core.plan.cargo import Cargo, CustomSupport, Piers, StripBase
from rules_core.rules.gd008_2026.motions import dynamic_factor
from rules_core.structure.bearing import rigid_shares
from rules_core.text import Text, _
from rules_core.working.values import Choice, Known, Unknown, known, numbers, unknown_among

PATCH_M = 0.2  # A strip base is divided into patches no larger than this.
PULLING = {"port": _("port lashings pulling"), "starboard": _("starboard lashings pulling")}


@dataclass(frozen=True, eq=False)
class PointLoads:
    points: Floats
    forces: Floats

    @classmethod
    def down(cls, points: Floats, loads: Floats) -> "PointLoads":
        return cls(points, np.outer(loads, (0, 0, -1)))

    @classmethod
    def together(cls, parts: Iterable["PointLoads"]) -> "PointLoads":
        given = [cls(np.empty((0, 3)), np.empty((0, 3))), *parts]
        return cls(np.concatenate([each.points for each in given]), np.concatenate([each.forces for each in given]))


@dataclass(frozen=True, eq=False)
class Variant:
    """One way of applying all the cargo. `key` and `title` are empty where there is only one."""

    key: str
    title: Text | None
    loads: PointLoads
    is_advisory: bool = False


@dataclass(frozen=True, eq=False)
class Bearing:
    """The static loads at an item's points of support: as a rigid body's shares, and as the rule sets them."""

    footing: Footing
    points: Floats
    rigid: Floats
    by_rule: Floats

    @property
    def is_discrete(self) -> bool:
        return not isinstance(self.footing.item.support, StripBase)


def bearing_of(footing: Footing) -> Bearing | Unknown:
    item, support = footing.item, footing.item.support
    mass = item.value("mass_t", "M")
    base = support.value("mass_t", "M_b") if isinstance(support, StripBase) else None
    given = [point.value("load_kn", "N") for point in support.points] if isinstance(support, CustomSupport) else []
    if unknown := unknown_among(mass, base, footing.deck_z, *footing.xs, *footing.ys, *footing.gravity[:2], *given):
        return unknown
    load, centre = weight.plain(known(mass).number), np.array(numbers(footing.gravity[:2]))
    plan = _patches(footing) if base else footing.points()
    points = np.column_stack([plan, np.full(len(plan), known(footing.deck_z).number)])
    shares = np.array(numbers(given)) if given else rigid_shares(plan, (centre[0], centre[1]))
    if shares is None or not shares.any():
        return Unknown(reasons=(OFF_ITS_SUPPORT.format(name=item.name),))
    rigid = load * shares / shares.sum()
    if base and footing.pressure:
        area = np.ptp(numbers(footing.xs)) * np.ptp(numbers(footing.ys)) / len(plan)
        even = np.full(len(plan), known(footing.pressure).number * area)
        return Bearing(footing, points, rigid + weight.plain(known(base).number) / len(plan), even)
    if isinstance(support, Piers):
        contacts = [contact for row in footing.rows.values() for contact in row]
        if not contacts:
            return Unknown(reasons=(_('The pier loads of "{name}" are not known.').format(name=item.name),))
        by_rule = np.array(numbers(contact.rule_load or contact.load for contact in contacts))
        return Bearing(footing, points, rigid, load * _rebalanced(by_rule, plan - centre))
    return Bearing(footing, points, rigid, shares if given else rigid)


def static_loads(bearings: list[Bearing]) -> PointLoads:
    return PointLoads.together(PointLoads.down(each.points, each.rigid) for each in bearings)


def in_harbour(bearings: list[Bearing]) -> list[Variant]:
    return _distributions(bearings, [np.ones(1)] * len(bearings))


def dynamic_factors(ship: Ship, seaway: Seaway, points: Floats) -> Floats | Unknown:
    if unknown := unknown_among(*seaway.motions.oscillations, ship.pitch_axis):
        return unknown
    arms = np.abs(points[:, 0] - known(ship.pitch_axis).number), np.abs(points[:, 1])
    factors: Floats = dynamic_factor.plain(*numbers(seaway.motions.oscillations), *arms)
    return factors


def under_way(ship: Ship, bearings: list[Bearing], seaway: Seaway) -> list[Variant] | Unknown:
    """Lashings whose tension is not known are left out: the seaway's gaps then withhold a pass."""
    found = [dynamic_factors(ship, seaway, each.points) for each in bearings]
    if unknown := unknown_among(*found):
        return unknown
    variants = _distributions(bearings, [each for each in found if not isinstance(each, Unknown)])
    by_rule = variants[0].loads
    for low_side, high_side in zip(LOW_SIDES, LOW_SIDES[::-1], strict=True):
        pulls = PointLoads.together(_pulls(each.footing.item, seaway, high_side) for each in bearings)
        if len(pulls.points):
            variants.append(
                Variant(f"{high_side.key}_lashings", PULLING[high_side.key], PointLoads.together([by_rule, pulls]))
            )
        heeled = [_overturning(each, seaway, low_side) for each in bearings]
        if all(heeled):
            title = _("overturning moment, {side} (advisory)").format(side=low_side.label)
            loads = PointLoads.together([*filter(None, heeled), pulls])
            variants.append(Variant(f"overturning_{low_side.key}", title, loads, is_advisory=True))
    return variants


def _distributions(bearings: list[Bearing], factors: list[Floats]) -> list[Variant]:
    pairs = list(zip(bearings, factors, strict=True))
    by_rule = PointLoads.together(PointLoads.down(each.points, k * each.by_rule) for each, k in pairs)
    rigid = PointLoads.together(PointLoads.down(each.points, k * each.rigid) for each, k in pairs)
    if np.allclose(by_rule.forces, rigid.forces):
        return [Variant("", None, rigid)]
    return [Variant("rule", _("loads by the rule"), by_rule), Variant("rigid", _("rigid cargo"), rigid)]


def _patches(footing: Footing) -> Floats:
    ends = numbers(footing.xs), numbers(footing.ys)
    edges = [np.linspace(low, high, min(int(np.ceil((high - low) / PATCH_M)), 200) + 1) for low, high in ends]
    return np.stack(np.meshgrid(*((each[:-1] + each[1:]) / 2 for each in edges)), axis=-1).reshape(-1, 2)


def _rebalanced(loads: Floats, arms: Floats) -> Floats:
    """Shares in proportion to the loads that press, tilted until they act under the centre of gravity."""
    basis, pressing = np.column_stack([np.ones(len(arms)), arms]), loads.clip(min=0)
    while True:
        tilt = np.linalg.lstsq(basis.T * pressing @ basis, np.array([1.0, 0, 0]), rcond=None)[0]
        shares: Floats = pressing * (basis @ tilt)
        if shares.min() >= -1e-12:
            return shares / float(shares.sum())
        pressing = np.where(shares > 0, pressing, 0)


def _pulls(item: Cargo, seaway: Seaway, side: Choice) -> PointLoads:
    """A lashing that leads straight fore and aft pulls with both sides."""
    tension, sign = seaway.needs[item.name].tension, 1 if side is PORT else -1
    ends = [(each.deck_point_m, each.cargo_point_m) for each in item.lashings or []]
    leads = np.array([(a, b) for a, b in ends if a and b and sign * (a[1] - b[1]) >= 0]).reshape(-1, 2, 3)
    if not isinstance(tension, Known):
        return PointLoads.together([])
    runs = leads[:, 1] - leads[:, 0]
    return PointLoads(leads[:, 0], tension.number * runs / np.linalg.norm(runs, axis=1, keepdims=True))


def _overturning(bearing: Bearing, seaway: Seaway, low_side: Choice) -> PointLoads | None:
    """The greatest N_z, where it meets the deck or else on the outermost line. None if that is not known."""
    footing, points = bearing.footing, bearing.points
    cases = [case for case in seaway.forces[footing.item.name] if case.low_side is low_side]
    reaches = [resultant_across(footing, case) for case in cases]
    if unknown_among(*reaches):
        return None
    down, reach = max(zip(numbers(case.down for case in cases), numbers(reaches), strict=True))
    across = float(np.clip(reach, points[:, 1].min(), points[:, 1].max()))
    shares = rigid_shares(points[:, :2], (known(footing.gravity[0]).number, across))
    return None if shares is None else PointLoads.down(points, down * shares)
