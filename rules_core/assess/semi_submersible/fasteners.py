"""The strength of stoppers and braces, and of their welds."""

from rules_core.assess.semi_submersible.manual import check_given
from rules_core.plan.semi_submersible.cargo import Braces, SeaCargo, Stoppers
from rules_core.rules.gd29_2020 import fasteners as rule
from rules_core.working.result import joined
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Value


def check_fasteners(item: SeaCargo, loads: dict[str, Value], sheet: Sheet) -> None:
    """`loads` are on the hardest-pressed fastener of each row, by the row's name."""
    rows: list[Stoppers | Braces] = [*item.stoppers, *item.braces]
    for row in rows:
        page = sheet.at(subject=joined(item.name, row.name))
        load = page.quantity("fastener.load", loads[row.name])
        if row.swl_kn:
            page.at_most(rule.WORKING_LOAD, load, row.value("swl_kn", "SWL"))
            check_given(page, rule.CERTIFICATE, row.lacks("certificate"))
        else:
            shear, equivalent = _body_stresses(row, load)
            steel = row.value("yield_mpa", "R_eH")
            _compare(rule.SHEAR, shear, rule.permitted_shear(steel), page)
            _compare(rule.EQUIVALENT, equivalent, rule.permitted_equivalent(steel), page)
        if row.welded:
            shear, equivalent = _weld_stresses(row, load)
            metal = row.value("weld_yield_mpa", "R_w")
            _compare(rule.WELD_SHEAR, shear, rule.permitted_weld_shear(metal), page)
            _compare(rule.WELD_EQUIVALENT, equivalent, rule.permitted_weld_equivalent(metal), page)
        elif not row.swl_kn:
            page.holds(rule.CONNECTION, False)


def _compare(requirement: Requirement, stress: Value, limit: Value, sheet: Sheet) -> None:
    sheet.at_most(requirement, sheet.quantity(requirement.id, stress), sheet.quantity(f"{requirement.id}_limit", limit))


def _body_stresses(row: Stoppers | Braces, load: Value) -> tuple[Value, Value]:
    """A stopper's peak shear and peak bending are added, although they lie at different points of its foot."""
    if isinstance(row, Braces):
        axial = rule.axial_stress(load, row.value("area_cm2", "A"))
        return rule.axial_shear(axial), axial
    length, thickness = row.value("length_mm", "l_f"), row.value("thickness_mm", "t")
    shear = rule.plate_shear(load, length, thickness)
    bending = rule.plate_bending(load, row.value("contact_height_mm", "h"), length, thickness)
    return shear, rule.equivalent_stress(bending, shear)


def _weld_stresses(row: Stoppers | Braces, load: Value) -> tuple[Value, Value]:
    throat = row.value("weld_throat_mm", "a")
    if isinstance(row, Braces):
        shear = rule.brace_weld_shear(load, throat, row.value("weld_length_mm", "l_w"))
        return shear, rule.pure_shear_equivalent(shear)
    length = row.value("length_mm", "l_f")
    normal = rule.fillet_normal(load, row.value("contact_height_mm", "h"), throat, length)
    shear = rule.throat_shear(rule.fillet_shear(load, throat, length), normal)
    return shear, rule.equivalent_stress(normal, shear)
