"""The rules of approval. They read a result and what the reviewers have accepted, and nothing else."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from rules_core.working.result import Check, Result

# What a reviewer accepts: a check by its index in the result, or an attachment by its name.
Subject = int | str
Kind = Literal["incomplete", "check", "attachment", "advisory"]

KINDS: tuple[Kind, ...] = ("incomplete", "check", "attachment", "advisory")


class Bar(StrEnum):
    """Why a result cannot be approved as things stand."""

    CONSULTATION_DRAFT = "consultation_draft"
    OTHER_VERSION = "other_version"
    NOTHING_CHECKED = "nothing_checked"
    INCOMPLETE = "incomplete"
    UNACCEPTED_CHECK = "unaccepted_check"
    UNACCEPTED_ATTACHMENT = "unaccepted_attachment"
    UNACKNOWLEDGED_ADVISORY = "unacknowledged_advisory"


BAR_OF: dict[Kind, Bar] = {
    "incomplete": Bar.INCOMPLETE,
    "check": Bar.UNACCEPTED_CHECK,
    "attachment": Bar.UNACCEPTED_ATTACHMENT,
    "advisory": Bar.UNACKNOWLEDGED_ADVISORY,
}


@dataclass(frozen=True)
class Point:
    """Something that must be settled before approval, with the indices of the checks that it concerns."""

    kind: Kind
    subject: Subject
    checks: tuple[int, ...]

    def is_settled(self, accepted: Collection[Subject]) -> bool:
        return self.kind != "incomplete" and self.subject in accepted


def kind_of(check: Check) -> Kind | None:
    """How a check can be settled, or None if it need not be."""
    if check.status in ("pass", "not_applicable"):
        return None
    if check.status == "advisory":
        return "advisory"
    if check.missing:  # Even a failure: with the data it may be worse than the figure that would be accepted.
        return "incomplete"
    return "attachment" if check.status == "needs_input" and check.attachment else "check"


def points_of(result: Result) -> list[Point]:
    """The gravest kind first, and the highest utilisation first within each."""
    checks: dict[tuple[Kind, Subject], list[int]] = {}
    for index, check in sorted(enumerate(result.checks), key=lambda pair: -(pair[1].utilisation or 0)):
        if kind := kind_of(check):
            subject = check.attachment if kind == "attachment" and check.attachment else index
            checks.setdefault((kind, subject), []).append(index)
    points = [Point(kind, subject, tuple(indices)) for (kind, subject), indices in checks.items()]
    return sorted(points, key=lambda point: KINDS.index(point.kind))


def bars_to_approval(result: Result, accepted: Collection[Subject], product_version: str) -> list[Bar]:
    """Empty if the result may be approved. `product_version` is the one that is running."""
    bars = {BAR_OF[point.kind] for point in points_of(result) if not point.is_settled(accepted)}
    if result.is_draft:
        bars.add(Bar.CONSULTATION_DRAFT)
    if result.product_version != product_version:  # The other version may have passed what this one fails.
        bars.add(Bar.OTHER_VERSION)
    if not any(check.status == "pass" for check in result.checks):
        bars.add(Bar.NOTHING_CHECKED)
    return [bar for bar in Bar if bar in bars]
