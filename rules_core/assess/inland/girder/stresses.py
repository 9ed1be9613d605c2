"""Each stress that a case's loads raise in a section, paired with its limit."""

from collections.abc import Iterable
from dataclasses import dataclass

from rules_core.assess.inland.girder.buckling import Buckling, Strut
from rules_core.assess.inland.girder.cross_section import CrossSection, at_place
from rules_core.assess.inland.girder.demands import HOGGING, SAGGING, SHEAR, Effect
from rules_core.rules.inland_hull import buckling as buckling_rule
from rules_core.rules.inland_hull import stresses as rule
from rules_core.text import _
from rules_core.working.formula import Formula, formula
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.terms import Num, maximum
from rules_core.working.values import Choice, Unknown, Value, known, largest, unknown_among

Pair = tuple[Value, Value]
Pairs = dict[str, Pair]

HARBOUR, UNDER_WAY = Choice("harbour", _("In harbour")), Choice("under_way", _("Under way"))


@formula(None, "tau", "N/mm2", _("Shear stress in the strake"))
def strake_shear(tau_n: Num, t_n: Num, t: Num) -> Num:
    """The shear flow is greatest at the neutral axis. A thinner strake is given all of it."""
    return tau_n * maximum(t_n / t, 1)


def worst(pairs: Iterable[Pair]) -> Pair:
    """The (demand, capacity) that is most used. A known breach outranks what is unknown, which outranks the rest."""
    given = list(pairs)
    unknown = unknown_among(*(value for pair in given for value in pair))
    decided = [(known(a), known(b)) for a, b in given if not unknown_among(a, b)]
    governing = max(decided, key=lambda pair: pair[0].number / pair[1].number, default=None)
    if governing and (not unknown or governing[0].number > governing[1].number):
        return governing
    return unknown or Unknown(), unknown or Unknown()


@dataclass(frozen=True)
class Stresses:
    """Bending and shear stresses are keyed by their place in the section."""

    section: CrossSection
    demands: dict[Effect, Value]
    bending: dict[str, Value]
    shear: dict[str, Value]

    @classmethod
    def of(cls, section: CrossSection, demands: dict[Effect, Value]) -> "Stresses":
        moment = largest([demands[HOGGING], demands[SAGGING]])
        bending = {
            place: rule.bending_stress(moment, fibre.modulus).named("sigma", at_place(place, rule.bending_stress.title))
            for place, fibre in section.fibres.items()
        }
        shear = {
            place: rule.shear_stress(
                web.shear_factor, demands[SHEAR], section.first_moment, section.inertia, section.web_thickness
            ).named("tau", at_place(place, rule.shear_stress.title))
            for place, web in section.webs.items()
        }
        return cls(section, demands, bending, shear)

    def record(self, sheet: Sheet) -> None:
        page = sheet.at(subject=self.section.source.name)
        for effect, demand in self.demands.items():
            page.quantity(f"girder.design_{effect.id}", demand)
        for place, stress in (self.bending | self.shear).items():
            page.quantity(f"girder.{place}_stress", stress)

    def against_limits(self, buckling: Buckling, case: Choice, edition: str) -> dict[Requirement, Pairs]:
        section, name = self.section, self.section.source.name

        def limit(allowable: Formula, place: str, material_factor: Value) -> Value:
            title = _("{name}, {title}").format(name=name, title=at_place(place, allowable.title))
            return allowable(case, material_factor).named(allowable.symbol, title)

        def bending_limit(place: str) -> Value:
            allowable = rule.allowable_coaming if place == "coaming" and edition == "2016" else rule.allowable_bending
            return limit(allowable, place, section.fibres[place].material_factor)

        shear_limits = {
            place: limit(rule.allowable_shear, place, web.material_factor) for place, web in section.webs.items()
        }
        return {
            rule.BENDING: {name: worst((stress, bending_limit(place)) for place, stress in self.bending.items())},
            rule.SHEAR: {name: worst((stress, shear_limits[place]) for place, stress in self.shear.items())},
            buckling_rule.PANELS: self._compression(buckling.panels),
            buckling_rule.LONGITUDINALS: self._compression(buckling.longitudinals),
            buckling_rule.SHEAR_PANELS: {
                plate: (
                    strake_shear(self.shear[panel.web], section.webs[panel.web].thickness, panel.thickness),
                    panel.limit,
                )
                for plate, panel in buckling.shear_panels.items()
            },
        }

    def with_grillage(self, grillage_stress: Value) -> Pair:
        stress = largest([self.bending[place] for place in self._hull_fibres])
        return rule.with_grillage(stress, grillage_stress), rule.allowable_with_grillage(self.section.girder_factor)

    def with_warping(self, warping_stresses: dict[str, Value]) -> Pair:
        return worst(
            (
                rule.with_warping(self.bending[place], warping_stresses[place]),
                rule.allowable_with_warping(self.section.fibres[place].material_factor),
            )
            for place in self._hull_fibres
        )

    @property
    def _hull_fibres(self) -> list[str]:
        return [place for place in self.bending if place != "coaming"]

    def _compression(self, members: dict[str, list[Strut]]) -> Pairs:
        return {
            name: worst(
                (rule.compressive_stress(self.demands[strut.effect], strut.lever, self.section.inertia), strut.limit)
                for strut in struts
            )
            for name, struts in members.items()
            if struts
        }
