"""What depends on the edition of GD008 that a plan chooses."""

from dataclasses import dataclass

from rules_core.plan import Plan
from rules_core.rules import gd008_2026, gd008_draft
from rules_core.rules.gd008_2026 import lashing
from rules_core.rules.gd008_draft import lashing as draft_lashing
from rules_core.text import _
from rules_core.working.formula import Formula
from rules_core.working.values import Choice, Known, Unknown

NO_MOTIONS = Unknown(reasons=(_("Not checked: the consultation draft gives no ship motions for zone C."),))


@dataclass(frozen=True)
class Guideline:
    documents: tuple[str, ...]
    zones_without_motions: tuple[str, ...]
    friction: Known | None
    transverse_tension: Formula
    longitudinal_tension: Formula
    tipping_moment: Formula
    safe_working_load: Formula

    def motion_zone(self, zone: Choice | Unknown) -> Choice | Unknown:
        return NO_MOTIONS if isinstance(zone, Choice) and zone.key in self.zones_without_motions else zone


PUBLISHED = Guideline(
    documents=(gd008_2026.DOCUMENT,),
    zones_without_motions=(),
    friction=None,
    transverse_tension=lashing.transverse_tension,
    longitudinal_tension=lashing.longitudinal_tension,
    tipping_moment=lashing.tipping_moment,
    safe_working_load=lashing.safe_working_load,
)
DRAFT = Guideline(
    documents=(gd008_draft.DOCUMENT, gd008_2026.DOCUMENT),  # A few clauses are checked as published.
    zones_without_motions=("C",),
    friction=draft_lashing.FRICTION,
    transverse_tension=draft_lashing.transverse_tension,
    longitudinal_tension=draft_lashing.longitudinal_tension,
    tipping_moment=draft_lashing.tipping_moment,
    safe_working_load=draft_lashing.safe_working_load,
)


def guideline_of(plan: Plan) -> Guideline:
    return DRAFT if plan.guideline_edition == "draft" else PUBLISHED
