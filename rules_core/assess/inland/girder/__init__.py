"""Longitudinal strength: the hull as one girder under its weights, its buoyancy and the waves."""

from functools import cached_property

import numpy as np

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.girder.buckling import Buckling, buckling_of
from rules_core.assess.inland.girder.cross_section import CrossSection, cross_section
from rules_core.assess.inland.girder.curves import record_curves
from rules_core.assess.inland.girder.demands import EFFECTS, HOGGING, SAGGING, RuleLoads, Wave, design_wave
from rules_core.assess.inland.girder.derived import Slice, slices_of
from rules_core.assess.inland.girder.minimums import check_minimums
from rules_core.assess.inland.girder.poise import Poise, Slices
from rules_core.assess.inland.girder.scope import beyond_hatches, check_scope, uncovered
from rules_core.assess.inland.girder.standard_wave import StandardWave
from rules_core.assess.inland.girder.stresses import HARBOUR, UNDER_WAY, Pair, Pairs, Stresses, worst
from rules_core.assess.inland.girder.torsion import Torsion, Twisted
from rules_core.assess.inland.girder.weights import weight_loads
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.weights import Loading
from rules_core.plan.girder import Girder, Section
from rules_core.plan.schema import Condition
from rules_core.plan.structure_pieces import SAME_PLACE_M, common, holds
from rules_core.plan.vessel import Vessel
from rules_core.rules.inland_hull import EDITION_NAMES, buckling, loads, minimums, scope, stresses
from rules_core.rules.inland_hull import torsion as torsion_rule
from rules_core.rules.inland_hull.standard_wave import ON_STANDARD_WAVE
from rules_core.structure.beam import Bending
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, known, largest, smallest, unknown_among

STILL_WATER_IDS = "girder.hogging_moment", "girder.sagging_moment", "girder.still_water_shear"
# A load under this share of the displacement's weight, or of that times L, is rounding and has no peak.
NEGLIGIBLE = 1e-6


class HullGirder:
    """Making one records what holds for the whole plan: the scope, the sections and their minimums."""

    def __init__(self, ship: Ship, footings: dict[str, Footing], displacements: list[Value], sheet: Sheet) -> None:
        self._ship, self._footings = ship, footings
        self._sheet, self._derived = sheet, derived_slices(ship)
        self._beyond: dict[Slice, tuple[CrossSection, Buckling]] = {}
        self.described = girder = self._with_sections(ship.vessel.girder or _undescribed(ship.vessel))
        self.edition: str = EDITION_NAMES[girder.edition]
        extents = [*(section.x_m for section in girder.sections), *(each.steel.x for each in self._derived)]
        self._slices = Slices.of(ship, [x for extent in extents for x in extent or ()])
        self.wave_gaps = check_scope(ship, girder, sheet)
        self.rule = RuleLoads(ship, girder, displacements, sheet)
        sections = [cross_section(section, ship.vessel, sheet) for section in girder.sections]
        check_minimums(ship, girder, sections, self.rule.block, sheet)
        no_section = CrossSection.unknown(Section(name="?"), self._no_sections)
        self._always = self._sections = [
            (each, buckling_of(each, girder.edition, sheet)) for each in sections or [no_section]
        ]
        if frames := {name: pair for _each, found in self._sections for name, pair in found.frames.items()}:
            sheet.each(buckling.FRAMES, ">=", frames)

    def still_water(self, loading: Loading) -> tuple[Value, Value, Value]:
        """The greatest hogging moment, sagging moment and shear force."""
        return _peaks(self.poise(loading), loading)

    def check(
        self,
        condition: Condition,
        loading: Loading,
        sheet: Sheet,
        grillage: Value | None = None,
        unloaded: Unknown | None = None,
    ) -> None:
        """`grillage` is σ2, where it is calculated from the structure, and `unloaded` what its loads leave out."""
        still = self.poise(loading)
        self._sections = [*self._always, *self._at_peaks(still)]
        for id, peak in zip(STILL_WATER_IDS, _peaks(still, loading), strict=True):
            sheet.quantity(id, peak)
        bending = still if isinstance(still, Unknown) else still.bending
        gaps = unknown_among(self.rule.least_peak, self._unchecked_peak(still))
        self._check_case(HARBOUR, self._stresses(bending, None), gaps, sheet)
        on_waves = self._on_design_wave(still) if condition.is_under_way else []
        if condition.is_under_way:
            gaps = unknown_among(gaps, self.wave_gaps)
            under_way = self._stresses(bending, self.rule.wave)
            self._check_case(UNDER_WAY, under_way, gaps, sheet)
            combined_gaps = unknown_among(gaps, unloaded if isinstance(grillage, Known) else None)
            twisted = self._check_combined(under_way, condition, grillage, combined_gaps, sheet.at(case=UNDER_WAY.key))
            direct = self._stresses(bending, design_wave(self.rule.wave_height, on_waves))
            requirement = stresses.ON_DESIGN_WAVE if self.described.edition == "2016" else stresses.ON_DESIGN_WAVE_2012
            self._check_on_wave(requirement, direct, {}, gaps, sheet.at(case="design_wave"))
            if self.described.edition == "2012" and isinstance(still, Poise):
                self._check_standard_wave(still, twisted, sheet)
        if isinstance(still, Poise):
            self._check_peak(still, sheet)
            record_curves(
                still, on_waves if isinstance(on_waves, list) else [], self.rule, condition.is_under_way, sheet
            )

    def poise(self, loading: Loading) -> Poise | Unknown:
        weights = weight_loads(loading, self._ship, self._footings)
        if isinstance(weights, Unknown) or isinstance(self._slices, Unknown):
            return unknown_among(weights, self._slices) or Unknown()
        return self._slices.poise(weights)

    def _on_design_wave(self, still: Poise | Unknown) -> list[Bending] | Unknown:
        if unknown := unknown_among(still, self.rule.wave_height):
            return unknown
        assert isinstance(still, Poise) and isinstance(self._slices, Slices)
        poised = [self._slices.poise(still.weights, sign * known(self.rule.wave_height).number) for sign in (1, -1)]
        return unknown_among(*poised) or [poise.bending for poise in poised if isinstance(poise, Poise)]

    def _unchecked_peak(self, still: Poise | Unknown) -> Unknown | None:
        """A pass needs a section wherever the moment or the shear force peaks."""
        if isinstance(still, Unknown) or not self.described.sections:
            return None
        checked = self.described.model_copy(update={"sections": [each.source for each, _buckling in self._sections]})
        return uncovered(checked, [(x, x) for x in self._peak_places(still)])

    def _peak_places(self, still: Poise) -> list[float]:
        bending, least = still.bending, NEGLIGIBLE * still.weights.total
        curves = (np.abs(bending.moment), least * np.ptp(bending.xs)), (np.abs(bending.shear), least)
        peaks = [bending.xs[curve.argmax()] for curve, floor in curves if curve.max() > floor]
        return [float(x) for x in np.clip(peaks, 0, known(self._ship.length).number)]

    @property
    def _no_sections(self) -> Unknown:
        """A structure that is begun must be finished; else either it or the sections will do."""
        vessel, sections = self._ship.vessel, Unknown((self.described.path("sections"),))
        is_begun = vessel.structure and vessel.structure.plates
        return (is_begun and unknown_among(self._ship.layout, self._ship.hull)) or sections

    def _with_sections(self, girder: Girder) -> Girder:
        """With the structure's sections of the cargo region and the middle half, and the others that the rule names."""
        if not self._derived:
            return girder
        middle = [known(self._ship.length).number * share for share in scope.QUARTER_LENGTHS]
        ends = [*middle, *(girder.cargo_region_x_m or ())]
        machinery = girder.machinery_space_x_m
        named = [*beyond_hatches(self._ship, girder), *(machinery[1:] if machinery else ())]  # 8.2.4.2 and 2.2.4.1.
        nearest = [next((each for each in self._derived if holds(each.steel.x, x)), None) for x in named]
        due = [each for each in self._derived if common(each.steel.x, (min(ends), max(ends))) or each in nearest]
        return girder.model_copy(update={"sections": [each.section() for each in due]})

    def _at_peaks(self, still: Poise | Unknown) -> list[tuple[CrossSection, Buckling]]:
        """The structure's sections at those peaks of a condition that lie beyond the usual ones."""
        found = []
        for x in self._peak_places(still) if isinstance(still, Poise) and self._derived else []:
            nearest = next((each for each in self._derived if holds(each.steel.x, x)), None)
            if nearest and uncovered(self.described, [(x, x)]):
                if nearest not in self._beyond:
                    section = cross_section(nearest.section(), self._ship.vessel, self._sheet)
                    self._beyond[nearest] = section, buckling_of(section, self.described.edition, self._sheet)
                found.append(nearest)
        return [self._beyond[each] for each in dict.fromkeys(found)]

    def _stresses(self, bending: Bending | Unknown, wave: Wave | None) -> list[Stresses]:
        found = []
        for section, _buckling in self._sections:
            stretch = section.source.x_m
            if isinstance(bending, Bending) and stretch:
                demands = {effect: self.rule.demand(effect, bending, stretch, wave) for effect in EFFECTS}
            else:
                unplaced = section.source.lacks("x_m") if self.described.sections else None
                demands = dict.fromkeys(EFFECTS, unknown_among(bending, unplaced) or Unknown())
            found.append(Stresses.of(section, demands))
        return found

    def _against_limits(self, case: Choice, found: list[Stresses], sheet: Sheet) -> dict[Requirement, Pairs]:
        compared: dict[Requirement, Pairs] = {}
        for each, (_section, its_buckling) in zip(found, self._sections, strict=True):
            each.record(sheet)
            for requirement, pairs in each.against_limits(its_buckling, case, self.described.edition).items():
                compared.setdefault(requirement, {}).update(pairs)
        return compared

    def _check_case(self, case: Choice, found: list[Stresses], gaps: Unknown | None, sheet: Sheet) -> None:
        page = sheet.at(case=case.key)
        for requirement, pairs in self._against_limits(case, found, page).items():
            page.each(requirement, "<=", pairs, gaps if pairs else None)
        self._check_deflection(found, gaps, page)

    def _check_on_wave(
        self, requirement: Requirement, found: list[Stresses], further: Pairs, gaps: Unknown | None, sheet: Sheet
    ) -> None:
        by_name: dict[str, list[Pair]] = {name: [pair] for name, pair in further.items()}
        for pairs in self._against_limits(UNDER_WAY, found, sheet).values():
            for name, pair in pairs.items():
                by_name.setdefault(name, []).append(pair)
        sheet.each(requirement, "<=", {name: worst(pairs) for name, pairs in by_name.items()}, gaps)

    def _check_standard_wave(self, still: Poise, twisted: Twisted | None, sheet: Sheet) -> None:
        poised, page = self._standard_wave.poised(still, sheet), sheet.at(case="standard_wave")
        if isinstance(poised, Unknown):
            return page.not_made(ON_STANDARD_WAVE, poised)
        found, warped = self._stresses(still.bending, poised.wave), {}
        if twisted and (torsion := self._torsion):
            oblique = torsion.on_wave(twisted, self._standard_wave.torque(poised, torsion.shear_centre, sheet))
            for each in self._loaded(found):
                if x := each.section.source.x_m:
                    warping = {at: torsion.stress(oblique, x, at) for at in ("deck", "keel")}
                    warped[each.section.source.name] = each.with_warping(warping)
        return self._check_on_wave(ON_STANDARD_WAVE, found, warped, self._unchecked_peak(still), page)

    @cached_property
    def _standard_wave(self) -> StandardWave:
        assert isinstance(self._slices, Slices)
        return StandardWave(self._ship, self._slices, self._sheet)

    def _loaded(self, found: list[Stresses]) -> list[Stresses]:
        """Of the cargo region, and just beyond each hatch."""
        region, beyond = self.described.cargo_region_x_m, beyond_hatches(self._ship, self.described)
        extents = [region, *((x - SAME_PLACE_M, x + SAME_PLACE_M) for x in beyond)] if region else []
        return [each for each in found if any(each.section.reaches(*x) for x in extents)] or found

    def _check_combined(
        self, found: list[Stresses], condition: Condition, calculated: Value | None, gaps: Unknown | None, sheet: Sheet
    ) -> Twisted | None:
        """Hull girder stress with that of a deck ship's grillage, or with a large-hatch ship's warping."""
        girder, vessel, loaded = self.described, self._ship.vessel, self._loaded(found)
        if vessel.type == "deck_ship" and (
            self._ship.plan.aboard(condition) or self._ship.plan.units_aboard(condition)
        ):
            sources = [girder.value("grillage_stress_mpa", "sigma_2"), *filter(None, [calculated])]
            grillage = largest([each for each in sources if isinstance(each, Known)] or sources[-1:])
            pairs = {each.section.source.name: each.with_grillage(grillage) for each in loaded}
            sheet.each(stresses.WITH_GRILLAGE, "<=", pairs, gaps)
        if vessel.type == "large_hatch" and (vessel.length_m or np.inf) >= minimums.DUE_FROM["large_hatch"]:
            return self._check_torsion(loaded, condition, gaps, sheet)
        return None

    def _check_torsion(
        self, found: list[Stresses], condition: Condition, gaps: Unknown | None, sheet: Sheet
    ) -> Twisted | None:
        """A warping stress that the plan gives replaces a lesser one that is calculated."""
        given, torsion = self.described.value("warping_stress_mpa", "sigma_w"), self._torsion
        twisted = torsion.twisted(condition, sheet) if torsion else Unknown()

        def warping(section: Section, place: str) -> Value:
            if not torsion or not section.x_m:
                return given
            own = twisted if isinstance(twisted, Unknown) else torsion.stress(twisted, section.x_m, place)
            sheet.at(subject=section.name).quantity(f"girder.{place}_warping_stress", own)
            return largest([each for each in (given, own) if isinstance(each, Known)] or [own])

        pairs = {
            each.section.source.name: each.with_warping(
                {at: warping(each.section.source, at) for at in ("deck", "keel")}
            )
            for each in found
        }
        unsolved = twisted if torsion and isinstance(twisted, Unknown) else None
        beyond = [(x, x) for x in beyond_hatches(self._ship, self.described)]
        unplaced = uncovered(self.described, beyond) if self.described.sections else None
        sheet.each(stresses.WITH_WARPING, "<=", pairs, unknown_among(gaps, unsolved, unplaced))
        if torsion:
            torsion.check_hatches(twisted, sheet)
        return None if isinstance(twisted, Unknown) else twisted

    @cached_property
    def _torsion(self) -> Torsion | None:
        return Torsion(self._ship, self.described, self.rule, self._derived, self._sheet) if self._derived else None

    def _check_deflection(self, found: list[Stresses], gaps: Unknown | None, sheet: Sheet) -> None:
        """Of a slender ship under the 2012 amendment, with the greatest moment and the least inertia amidships."""
        length, depth = self._ship.length, self._ship.depth
        if self.described.edition != "2012" or isinstance(length, Unknown) or isinstance(depth, Unknown):
            return
        if length.number / depth.number > torsion_rule.SLENDER:
            middle = [length.number * end for end in scope.MIDSHIP_REGION]
            amidships = [each for each in found if each.section.reaches(*middle)] or found
            moment = largest(each.demands[effect] for each in amidships for effect in (HOGGING, SAGGING))
            sag = torsion_rule.deflection(moment, length, smallest(each.section.inertia for each in amidships))
            sheet.at_most(torsion_rule.DEFLECTION, sag, torsion_rule.most_deflection(length), gaps)

    def _check_peak(self, still: Poise, sheet: Sheet) -> None:
        bending, length = still.bending, known(self._ship.length).number
        moments = np.maximum(*(self.rule.in_harbour(effect, bending) for effect in (HOGGING, SAGGING)))
        is_amidships = scope.MIDSHIP_REGION[0] <= bending.xs[moments.argmax()] / length <= scope.MIDSHIP_REGION[1]
        if not is_amidships and moments.max() > NEGLIGIBLE * still.weights.total * length:
            # Without the minimum design moment it cannot be told whether this peak governs.
            if isinstance(self.rule.least_peak, Unknown):
                sheet.not_made(loads.PEAK_AMIDSHIPS, self.rule.least_peak)
            else:
                sheet.holds(loads.PEAK_AMIDSHIPS, False)


def derived_slices(ship: Ship) -> list[Slice]:
    """The lengths into which her structure divides her; none unless it is described in full."""
    layout, hull, girder = ship.layout, ship.hull, ship.vessel.girder
    if isinstance(layout, Unknown) or isinstance(hull, Unknown):
        return []
    return slices_of(layout, hull, known(ship.length).number, girder.cargo_region_x_m if girder else None)


def _undescribed(vessel: Vessel) -> Girder:
    """A girder of which nothing is given, so that each check can name the fields that it lacks."""
    girder = Girder()
    girder.locate(vessel.path("girder"))
    return girder


def _peaks(still: Poise | Unknown, loading: Loading) -> tuple[Value, Value, Value]:
    if unknown := unknown_among(still, loading.displacement, loading.lcg):
        return unknown, unknown, unknown
    assert isinstance(still, Poise)
    hogging, sagging, shear = (
        effect.value(effect.along(still.bending).max(), loading.displacement, loading.lcg) for effect in EFFECTS
    )
    return hogging, sagging, shear
