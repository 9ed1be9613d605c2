"""What a whole design takes for granted, and must say."""

from collections.abc import Iterator

from rules_core.assess.inland.guideline import guideline_of
from rules_core.design.arranging import Design
from rules_core.design.gear import rating
from rules_core.design.proposal import Change
from rules_core.plan import Plan
from rules_core.plan.design import DesignPart
from rules_core.plan.papers import OperationPlan
from rules_core.rules.gd008_2026 import structure
from rules_core.text import Text, _, listed
from rules_core.working.values import Unknown

# For each part, the contents of attachments and the items of the operation plan that describe it.
DESCRIBED_BY: dict[DesignPart, set[str]] = {
    "stowage": {"securing_arrangement", "direct_calculation", "seating", "scantlings", "handling"},
    "piers": {"securing_arrangement", "direct_calculation", "seating", "scantlings", "pier_structure", "securing"},
    "lashings": {"securing_arrangement", "direct_calculation", "seating", "securing"},
    "ballast": {"direct_calculation", "ballasting", "handling"},
}


def provisos_of(design: Design, changes: list[Change]) -> list[Text]:
    return list(dict.fromkeys([*design.notes.provisos, *_assumed(design), *_outdated(design.plan, changes)]))


def _assumed(design: Design) -> Iterator[Text]:
    plan, materials, guideline = design.plan, design.notes.materials, guideline_of(design.plan)
    is_moved = any((a.x_m, a.y_m) != (b.x_m, b.y_m) for a, b in zip(plan.cargo, design.given.cargo, strict=True))
    if not design.deck.stated and (is_moved or any(each.kind == "pad_eye" for each in materials)):
        yield _("All the deck but the deckhouses is taken to be free. Confirm that, or enter the free deck.")
    if materials and isinstance(design.bench.ship.layout, Unknown):
        message = _(
            "The structure is not described. Confirm that each pier and pad eye is on a strong member ({clause})."
        )
        yield message.format(clause=structure.PIER_SEATING.clause)
    if any(each.kind == "lashing" for each in materials) and not plan.design.gear:
        yield _("The gear is from the built-in range. Its certificates must show the breaking loads listed.")
    if unrated := [e.name for e in plan.design.gear if not rating(e.gear, e.breaking_load_kn, e.fittings, guideline)]:
        yield _("Not used, for lack of a kind or a breaking load: {names}.").format(names=listed(unrated))


def _outdated(plan: Plan, changes: list[Change]) -> Iterator[Text]:
    """The assessment sees only that a paper is there, and not that it shows the arrangement that was replaced."""
    touched = {paper for change in changes for paper in DESCRIBED_BY[change.part]}
    if files := [each.name for each in plan.attachments if touched.intersection(each.contents)]:
        message = _("These attachments were made before this design. Check them against it, or replace them: {names}.")
        yield message.format(names=listed(files))
    written = [item for item in OperationPlan.model_fields if item in touched and getattr(plan.operation_plan, item)]
    if written:
        message = _("The operation plan was written before this design. Check these items against it: {names}.")
        yield message.format(names=listed(map(OperationPlan.title_of, written)))
