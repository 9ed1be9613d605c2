"""The models' stresses against the limits of table 2.5.6.1."""

from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.dock.direct.models import FineModel, WholeModel
from rules_core.rules.circular_2010_58 import direct as rule
from rules_core.structure.fe.model import Floats
from rules_core.structure.fe.solution import Solution
from rules_core.structure.lattice import Flags
from rules_core.text import Text, _, sentences
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Known, Value, derived, known

EQUIVALENT, SHEAR, AXIAL = _("Equivalent stress"), _("Shear stress"), _("Axial stress")
SYMBOLS = {EQUIVALENT: "sigma_e", SHEAR: "tau", AXIAL: "sigma_rod"}


@dataclass(frozen=True, eq=False)
class Criterion:
    """`stresses` (cases, elements) are NaN in the elements to which it does not apply."""

    requirement: Requirement
    kind: Text
    stresses: Floats
    limit: Value

    @property
    def utilisation(self) -> Floats:
        return self.stresses / known(self.limit).number


def whole_criteria(whole: WholeModel, factor: Value) -> list[Criterion]:
    solution, joints = whole.solution, whole.at_joint
    plates = _of_shells(solution, solution.von_mises, ~joints)
    return [
        Criterion(rule.PLATES, EQUIVALENT, plates, rule.allowable_equivalent(factor)),
        Criterion(
            rule.JOINTS,
            EQUIVALENT,
            _of_shells(solution, solution.von_mises, joints),
            rule.allowable_concentrated(factor),
        ),
        Criterion(rule.WEBS, SHEAR, _of_shells(solution, whole.web_shear, ~joints), rule.allowable_shear(factor)),
        Criterion(rule.BEAMS, AXIAL, _of_lines(solution), rule.allowable_axial(factor)),
    ]


def fine_criteria(fine: FineModel, factor: Value) -> list[Criterion]:
    solution, plate = fine.solution, rule.allowable_equivalent(factor)
    in_zone, lines = fine.is_fine[: len(fine.at_weld)], np.where(fine.is_fine, _of_lines(solution), np.nan)
    clear, welded = (_of_shells(solution, solution.von_mises, in_zone & one) for one in (~fine.at_weld, fine.at_weld))
    return [
        Criterion(rule.FINE_PLATES, EQUIVALENT, clear, rule.allowable_fine(plate)),
        Criterion(rule.FINE_WELDS, EQUIVALENT, welded, rule.allowable_at_weld(plate)),
        Criterion(rule.FINE_BEAMS, AXIAL, lines, rule.allowable_at_weld(plate)),
        Criterion(rule.FINE_BEAMS_CAUTIOUS, AXIAL, lines, rule.allowable_at_weld(rule.allowable_axial(factor))),
    ]


def check(solution: Solution, criteria: list[Criterion], sheet: Sheet) -> None:
    for criterion in criteria:
        for case, stresses in zip(solution.cases, criterion.stresses, strict=True):
            if not np.isnan(stresses).all():
                stress = _greatest(solution, criterion, stresses)
                breach = sentences(part for part in (criterion.requirement.breach, stress.note) if part)
                sheet.at(case=case.name).at_most(replace(criterion.requirement, breach=breach), stress, criterion.limit)


def record_members(solution: Solution, criteria: list[Criterion], sheet: Sheet) -> None:
    """The greatest stress in each kind of member, under the id of the check that limits it."""
    model = solution.model
    for criterion in criteria:
        for case, stresses in zip(solution.cases, criterion.stresses, strict=True):
            for group in np.unique(model.element_groups[~np.isnan(stresses)]):
                stress = _greatest(solution, criterion, np.where(model.element_groups == group, stresses, np.nan))
                sheet.at(subject=model.groups[group].key, case=case.name).quantity(criterion.requirement.id, stress)


def utilisation(criteria: list[Criterion]) -> Floats:
    """(cases, elements): the greatest under any criterion that can fail a plan."""
    binding = [criterion.utilisation for criterion in criteria if criterion.requirement.severity == "fail"]
    greatest: Floats = np.fmax.reduce(binding)
    return greatest


def place_of(solution: Solution, element: int) -> Text:
    model = solution.model
    x, y, z = (f"{at:z.2f}" for at in model.centres[element])
    place = _("{member}, element {number} at x = {x}, y = {y}, z = {z} m.")
    return place.format(member=model.groups[model.element_groups[element]].title, number=element + 1, x=x, y=y, z=z)


def _greatest(solution: Solution, criterion: Criterion, stresses: Floats) -> Known:
    element, kind = int(np.nanargmax(stresses)), criterion.kind
    return derived(stresses[element], SYMBOLS[kind], "N/mm2", kind, place_of(solution, element))


def _of_shells(solution: Solution, stresses: Floats, applies: Flags) -> Floats:
    lines = len(solution.model.beams) + len(solution.model.rods)
    return np.pad(np.where(applies, stresses, np.nan), ((0, 0), (0, lines)), constant_values=np.nan)


def _of_lines(solution: Solution) -> Floats:
    stresses = np.abs(np.hstack([solution.beam_axial, solution.rod_stress]))
    return np.pad(stresses, ((0, 0), (len(solution.model.shells), 0)), constant_values=np.nan)
