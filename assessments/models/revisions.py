"""A plan as it was when it was sent for assessment."""

import hashlib
import json
import re

from django.db import models, transaction
from django.db.models import Q

from accounts.models import User
from assessments.models.drafts import Draft
from assessments.models.frozen import Frozen
from rules_core.plan import AnyPlan, parse_plan
from vessels.models import HullFile
from vessels.parts import Data

LIST_OF_NUMBERS = re.compile(r"\[\n([-+.,\deE\s]+)\]")


def plan_text(data: Data) -> str:
    """A plan file laid out for people, with each point and extent on one line."""
    text = json.dumps(data, ensure_ascii=False, indent=2)
    return LIST_OF_NUMBERS.sub(lambda numbers: f"[{' '.join(numbers[1].split())}]", text) + "\n"


class Revision(Frozen):
    """The whole plan as one file, so that editing the draft or its vessel cannot alter what was assessed."""

    draft = models.ForeignKey(Draft, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    content = models.TextField()
    sha256 = models.CharField(max_length=64)
    hull_file = models.ForeignKey(HullFile, models.PROTECT, null=True, related_name="+")
    # Copied out of the content, so that lists need not read it.
    title = models.CharField(max_length=200, blank=True)
    vessel_name = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["-number"]
        indexes = [models.Index(fields=["title", "vessel_name"])]  # A search reads this instead of the large rows.
        constraints = [models.UniqueConstraint(fields=["draft", "number"], name="one_revision_per_number")]

    def __str__(self) -> str:
        return f"{self.draft_id} rev. {self.number}"

    @classmethod
    @transaction.atomic
    def freeze(cls, draft: Draft, author: User) -> "Revision":
        """The draft as a new revision, or the latest one if nothing has changed since. Raises PlanError."""
        draft.lock()
        data = draft.to_data()
        plan = parse_plan(data, HullFile.source(draft.organisation))
        content = plan_text(data)
        latest = draft.revisions.first()
        if latest and latest.content == content:
            return latest
        hull = plan.hull
        return draft.revisions.create(
            number=latest.number + 1 if latest else 1,
            author=author,
            content=content,
            sha256=hashlib.sha256(content.encode()).hexdigest(),
            hull_file=HullFile.of(draft.organisation, hull.sha256) if hull and hull.file and hull.sha256 else None,
            title=plan.title or "",
            vessel_name=plan.vessel_name or "",
        )

    @classmethod
    def matching(cls, search: str) -> models.QuerySet["Revision"]:
        """Those of any organisation with these words in their title or their vessel's name: a subquery for lists."""
        return cls.objects.filter(Q(title__icontains=search) | Q(vessel_name__icontains=search))

    def to_file(self) -> bytes:
        file = self.content.encode()
        if hashlib.sha256(file).hexdigest() != self.sha256:
            raise ValueError(f"{self} no longer matches its hash: it was altered in the database.")
        return file

    def to_plan(self) -> AnyPlan:
        """Reading it checks the hull file against the hash in the plan."""
        return parse_plan(json.loads(self.to_file()), HullFile.source(self.draft.organisation))
