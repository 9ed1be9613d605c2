"""Puts a proposal into its plan, which may have been edited since the proposal was asked for."""

from dataclasses import dataclass, field
from typing import Any

from django.db import transaction

from accounts.models import User
from assessments.models.studies import Study
from assessments.studies.frozen import inland_plan
from vessels.editing import EditedMeanwhile
from vessels.parts import Data

ABSENT = object()
JOINED_BY_NAME = "cargo", "conditions"
# Half of one arrangement and half of another would be neither.
WHOLE = "support", "tank_fill"

Steps = tuple[str, ...]


@dataclass
class Joining:
    """`data` is the plan with the proposal in it. Where both changed one thing, the proposal's is taken."""

    data: Data = field(default_factory=dict)
    is_edited: bool = False
    is_taken: bool = False  # The plan holds the proposal already.
    overwritten: list[Steps] = field(default_factory=list)

    def join(self, base: Any, edited: Any, proposed: Any, steps: Steps = ()) -> Any:
        if proposed in (base, edited):
            return edited
        sides = base, edited, proposed
        if all(isinstance(side, dict) for side in sides) and not (steps and steps[-1] in WHOLE):
            pairs = ((key, [side.get(key, ABSENT) for side in sides]) for key in edited | proposed)
            joined = {key: self.join(*values, steps=(*steps, key)) for key, values in pairs}  # type: ignore[misc]
            return {key: value for key, value in joined.items() if value is not ABSENT}
        if len(steps) == 1 and steps[0] in JOINED_BY_NAME and all(map(_is_named_list, sides)):
            base, edited, proposed = ({item["name"]: item for item in side} for side in sides)
            return list(self.join(base, edited, proposed, steps).values())
        if edited != base:
            self.overwritten.append(steps)
        return proposed


def _is_named_list(items: object) -> bool:
    if not isinstance(items, list) or not all(isinstance(i, dict) and isinstance(i.get("name"), str) for i in items):
        return False
    return len({item["name"] for item in items}) == len(items)


def proposed_plan(study: Study, remedy: int | None = None) -> Data:
    """The proposal's plan, or that of the remedy with this index. Raises IndexError."""
    found = study.answer["found"]
    return dict((found if remedy is None else found["remedies"][remedy])["plan"])


def joining(study: Study, remedy: int | None = None) -> Joining:
    assert study.draft
    base, present, joined = study.basis["plan"], study.draft.to_data(), Joining()
    joined.data = joined.join(base, present, proposed_plan(study, remedy))
    joined.is_edited, joined.is_taken = present != base, joined.data == present
    return joined


@transaction.atomic
def accept(study: Study, user: User, remedy: int | None = None, *, despite_edits: bool = False) -> None:
    """Raises EditedMeanwhile, unless `despite_edits`; and PlanError if the edits and the proposal contradict."""
    assert study.draft
    study.draft.lock()
    joined = joining(study, remedy)
    if joined.is_taken:
        return
    if joined.is_edited and not despite_edits:
        raise EditedMeanwhile
    inland_plan(joined.data, study.organisation)
    study.draft.store(joined.data, by=user)
