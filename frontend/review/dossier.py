"""A submission as one user's pages read it. Each part is fetched when a page first asks for it."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from django.utils.translation import gettext as _

from accounts.language import current_language
from accounts.models import User
from assessments.models import Acceptance, Act, Comment, Event, Submission
from assessments.review.approval import Point, points_of
from assessments.review.refusals import BARS, Refusal
from assessments.review.reviewing import acts_for_reviewers, bars_of, check_reviewer
from assessments.review.submitting import acts_for_office
from assessments.review.visibility import previous_submission
from frontend.review.checks import Line, lines
from frontend.review.inputs import groups_of
from rules_core.plan import AnyPlan
from rules_core.rules.gd008_2026.papers import CONTENTS


@dataclass(frozen=True)
class Document:
    index: int
    name: str
    file: str | None
    contents: list[str]


@dataclass(frozen=True)
class Item:
    """A point to settle, as its page shows it."""

    point: Point
    lines: list[Line]
    acceptance: Acceptance | None
    document: Document | None

    @property
    def anchor(self) -> str:
        return f"attachment-{self.document.index}" if self.document else f"check-{self.point.subject}"


@dataclass(frozen=True)
class Dossier:
    submission: Submission
    user: User

    @cached_property
    def plan(self) -> AnyPlan:
        return self.submission.job.revision.to_plan()

    @cached_property
    def previous(self) -> Submission | None:
        return previous_submission(self.submission)

    @cached_property
    def successor(self) -> Submission | None:
        """The plan's next submission, unless it went to an organisation of which this user may not know."""
        later = Submission.objects.visible_to(self.user).filter(created_at__gt=self.submission.created_at)
        if self.submission.superseded_by_id:
            return later.filter(id=self.submission.superseded_by_id).first()
        return later.filter(draft=self.submission.draft_id).last()

    @cached_property
    def withdrawal(self) -> Event | None:
        return self.submission.events.filter(act=Act.WITHDRAWN).first()

    @property
    def is_office(self) -> bool:
        return acts_for_office(self.user, self.submission)

    @property
    def is_reviewer(self) -> bool:
        return acts_for_reviewers(self.user, self.submission)

    @cached_property
    def recusal(self) -> str:
        """Why this reviewer must leave it alone, if so."""
        try:
            check_reviewer(self.submission, self.user)
        except Refusal as refusal:
            return refusal.message[current_language()]
        return ""

    @property
    def may_decide(self) -> bool:
        return self.submission.is_open and self.is_reviewer and not self.recusal

    @cached_property
    def bars(self) -> list[str]:
        return [_(BARS[bar]) for bar in bars_of(self.submission)]

    @cached_property
    def documents(self) -> list[Document]:
        return [
            Document(index, each.name, each.file, [CONTENTS[content][current_language()] for content in each.contents])
            for index, each in enumerate(self.plan.attachments)
        ]

    @cached_property
    def to_settle(self) -> dict[str, list[Item]]:
        """By their kind."""
        result = self.submission.result
        acceptances = {each.subject: each for each in self.submission.acceptances.select_related("reviewer")}
        documents: dict[int | str, Document] = {document.name: document for document in self.documents}
        items: dict[str, list[Item]] = {}
        for point in points_of(result):
            item = Item(
                point, lines(result, point.checks), acceptances.get(point.subject), documents.get(point.subject)
            )
            items.setdefault(point.kind, []).append(item)
        return items

    @property
    def unacknowledged(self) -> list[Item]:
        return [item for item in self.to_settle.get("advisory", []) if not item.acceptance]

    @cached_property
    def comments(self) -> list[Comment]:
        return list(self.submission.comments.select_related("author__organisation"))

    @cached_property
    def comment_counts(self) -> Counter[int | str]:
        return Counter(comment.subject for comment in self.comments)

    @cached_property
    def inputs(self) -> dict[str, tuple[str, str]]:
        """Each input's name and value in words, by its path."""
        return {
            each.path: (" › ".join((*group.place, each.title)), each.shown)
            for group in groups_of(self.plan)
            for each in group.inputs.values()
        }

    def name_of(self, about: Comment | Event) -> str:
        """The check or the input that a comment or an event is about."""
        if about.check_index is not None:
            return lines(self.submission.result, [about.check_index])[0].name
        return self.inputs[about.field][0] if about.field and about.field in self.inputs else about.field

    def threads(self, subject: int | str | None = None) -> list[tuple[Comment, list[Comment]]]:
        """Each comment with its replies: those on one subject, or else all."""
        comments = [comment for comment in self.comments if subject in (None, comment.subject)]
        openers = [comment for comment in comments if comment.reply_to_id is None]
        return [(opener, [reply for reply in comments if reply.reply_to_id == opener.id]) for opener in openers]
