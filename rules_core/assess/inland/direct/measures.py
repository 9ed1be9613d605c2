"""The stresses that 1.9.5.13 and 2.11.3.3 limit: for all elements at once, and traced for any one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.inland.direct.groups import GROUPS, Make
from rules_core.assess.inland.direct.mesher import NO_WEB, Meshed
from rules_core.assess.inland.direct.situations import Case
from rules_core.rules.gd008_2026 import structure as requirements
from rules_core.rules.inland_hull import clause, direct_readings, pillars
from rules_core.rules.inland_hull import direct as rule
from rules_core.rules.inland_hull.minimums import MATERIAL_FACTORS
from rules_core.structure.fe.attached import Attached
from rules_core.structure.fe.fields import Singles
from rules_core.structure.fe.model import Floats
from rules_core.structure.fe.solution import Solution
from rules_core.text import Text, _
from rules_core.working.sheet import Relation, Requirement
from rules_core.working.values import Choice, Known, Value, derived

STRESSES = {
    "lengthwise": ("sigma_l", _("Lengthwise stress")),
    "equivalent": ("sigma_e", rule.equivalent_stress.title),
    "shear": ("tau", _("Shear stress")),
    "combined": ("sigma_z", _("Axial and bending stress")),
}
COMPONENTS = (("sigma_x", _("Normal stress")), ("sigma_y", _("Normal stress across it")), STRESSES["shear"])
COLUMN_KINDS = {"crossed": _("Crossed diagonals"), "single": _("Single diagonals")}
ELEMENT = _('Element {number} ("{name}") at x = {x:z.2f} m, y = {y:z.2f} m, z = {z:z.2f} m, in the load case: {case}.')


@dataclass(frozen=True, eq=False)
class Measure:
    """`used` (cases, elements) is NaN where it does not apply. `explain` traces one value and its limit."""

    requirement: Requirement
    used: Singles
    explain: Callable[[int, int], tuple[Value, Value]]
    relation: Relation = "<="


@dataclass(frozen=True, eq=False)
class Solved:
    meshed: Meshed
    cases: list[Case]
    solution: Solution

    def make(self, element: int) -> Make:
        return self.meshed.makes[int(self.meshed.made[element])]

    def where(self, case: int, element: int) -> Text:
        (x, y, z), name = self.meshed.model.centres[element], self.make(element).source.name
        return ELEMENT.format(number=element + 1, name=name, x=x, y=y, z=z, case=self.cases[case].load.title)

    def read(self, number: float, symbol: str, title: Text, case: int, element: int) -> Known:
        return derived(number, symbol, "N/mm2", title, self.where(case, element))

    def material_factor(self, element: int) -> Known:
        source = self.make(element).source
        factor = derived(
            MATERIAL_FACTORS[source.yield_mpa],
            "K",
            "-",
            _("Material factor"),
            _("From the table."),
            source.value("yield_mpa", "R_eH"),
        )
        return replace(factor, clause=clause("1.3.2.3"))

    def over_depth(self, stress: Floats) -> Floats:
        """(cases, shells), with each web's elements averaged over its depth."""
        meshed, webs = self.meshed, np.flatnonzero(self.meshed.depth_axis != NO_WEB)
        cuts = np.column_stack([meshed.cells[webs], meshed.made[webs], meshed.ys[meshed.cells[webs, 2]] < 0])
        cuts[np.arange(len(webs)), 1 + meshed.depth_axis[webs]] = 0
        cut = np.unique(cuts, axis=0, return_inverse=True)[1].ravel()
        areas, averaged = np.linalg.norm(meshed.model.shell_areas[webs], axis=1), stress.copy()
        shares = areas / np.bincount(cut, areas)[cut]
        for row in averaged:
            row[webs] = np.bincount(cut, shares * row[webs])[cut]
        return averaged


def stress_measures(solved: Solved) -> Iterator[Measure]:
    solution = solved.solution
    shells, beams = len(solution.model.shells), len(solution.model.beams)
    yield _limited(solved, "lengthwise", np.abs(solution.ship_stress[..., 0]), 0)
    yield _limited(solved, "equivalent", solution.von_mises, 0)
    shear = np.hstack([solved.over_depth(solution.ship_stress[..., 2]), solution.beam_shear])
    yield _limited(solved, "shear", np.abs(shear, out=shear), 0)
    yield _limited(solved, "combined", np.abs(solution.beam_stress).reshape(len(solved.cases), beams), shells)
    yield _compression(solved)


def _limited(solved: Solved, kind: str, stress: Floats, first: int) -> Measure:
    """`stress` is that of the elements from `first` on."""
    meshed, (symbol, title) = solved.meshed, STRESSES[kind]

    def tabled(make: Make, is_under_way: bool) -> float:
        return rule.LIMITS.get(GROUPS[make.group].limits or "", {}).get(kind, (np.nan, np.nan))[is_under_way]

    def explain(case: int, element: int) -> tuple[Value, Value]:
        value: Value = solved.read(stress[case, element - first], symbol, title, case, element)
        if kind == "equivalent":
            parts = zip(solved.solution.ship_stress[case, element], COMPONENTS, strict=True)
            value = rule.equivalent_stress(*(solved.read(number, *name, case, element) for number, name in parts))
            value = value.noted(solved.where(case, element))
        make, is_under_way = solved.make(element), solved.cases[case].is_under_way
        source = direct_readings.STIFFENERS.clause if GROUPS[make.group].limits in rule.FROM_2012 else rule.STRESSES
        note = _("Under way") if is_under_way else _("In harbour")
        basic = Known(
            tabled(make, is_under_way), "sigma_0", "N/mm2", _("Allowable stress of mild steel"), source, note=note
        )
        return value, rule.allowable(basic, solved.material_factor(element))

    elements = slice(first, first + stress.shape[1])
    factors = [MATERIAL_FACTORS[make.source.yield_mpa] for make in meshed.makes]
    limits = np.array([meshed.each([tabled(make, at_sea) for make in meshed.makes]) for at_sea in (False, True)])
    limits = rule.allowable.plain(limits, meshed.each(factors))[:, elements]
    used = np.full((len(stress), len(meshed.made)), np.nan, np.float32)
    used[:, elements] = stress / limits[[int(case.is_under_way) for case in solved.cases]]
    return Measure(replace(requirements.STRESS, id=f"direct.{kind}_stress", title=title), used, explain)


def _in_columns(solved: Solved) -> Floats:
    """(cases, beams): an upright's axial stress, or its mean with the attached plating if that is more compressive.

    A load comes down in the plane of the plating, which eases the profile alone to a fraction of the column's stress.
    """
    meshed, solution = solved.meshed, solved.solution
    shells, own = len(meshed.model.shells), solution.beam_axial
    share = meshed.each([make.column.plating if make.column else 0 for make in meshed.makes])
    plating = Attached.of(meshed.model).mean(solution.ship_stress[..., 1])
    return np.minimum(own, own + share[shells : shells + own.shape[1]] * (plating - own))


def _compression(solved: Solved) -> Measure:
    """A web that is meshed as plates takes its upright stress, averaged over its depth."""
    meshed, solution, model = solved.meshed, solved.solution, solved.meshed.model
    columns = [make.column for make in meshed.makes]
    elements = np.flatnonzero(meshed.each([column is not None for column in columns]))
    axial = np.hstack([solved.over_depth(solution.ship_stress[..., 1]), _in_columns(solved), solution.rod_stress])
    own = np.linalg.norm(np.subtract(*model.nodes[model.element_nodes[:, :2]].transpose(1, 0, 2)), axis=1)
    given = meshed.each([(column and column.length) or np.nan for column in columns])
    lengths = np.where(np.isnan(given), own, given)

    def explain(case: int, element: int) -> tuple[Value, Value]:
        column, method = solved.make(element).column, _("From the plan's scantlings.")
        assert column
        kind = Choice(column.kind, COLUMN_KINDS.get(column.kind, GROUPS[solved.make(element).group].title))
        length = pillars.effective_length(kind, derived(lengths[element], "l_m", "m", _("Length"), method))
        radius = derived(column.radius, "r", "cm", _("Least radius of gyration"), method)
        stress = solved.read(max(-axial[case, element], 0), "sigma", requirements.COMPRESSION.title, case, element)
        return stress, pillars.allowable_compression(length, radius, solved.material_factor(element))

    effective = lengths * meshed.each([pillars.effective_length.plain(each.kind, 1) if each else 0 for each in columns])
    radii = meshed.each([column.radius if column else 0 for column in columns])
    factors = meshed.each([MATERIAL_FACTORS[make.source.yield_mpa] for make in meshed.makes])
    limits = pillars.allowable_compression.plain(effective[elements], radii[elements], factors[elements])
    used = np.full(axial.shape, np.nan, np.float32)
    used[:, elements] = (-axial[:, elements]).clip(min=0) / limits
    return Measure(requirements.COMPRESSION, used, explain)
