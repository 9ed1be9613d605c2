"""Typesets and signs one paper. The caller stores it, under its lease."""

import hashlib
from dataclasses import asdict
from typing import get_args

from cryptography.hazmat.primitives.hashes import SHA256

from assessments import models
from assessments.models import State
from assessments.models.fields import result_with_fields
from assessments.models.papers import Hitch, Paper, PaperFile, Seal
from assessments.papers.seals import key_of, seal_of
from reports.approval import Acceptance, Approval
from reports.book import render_pdf
from reports.papers.cover import cover
from reports.report import Report
from reports.signing import UnfitKey
from rules_core.text import Language
from rules_core.working.result import Check


class CannotIssue(Exception):
    def __init__(self, hitch: Hitch, cause: object = "") -> None:
        super().__init__(f"{hitch.value} {cause}")
        self.hitch = hitch


def make_file(paper: Paper) -> tuple[PaperFile, dict[str, object]]:
    """The unsaved file, and what the paper's row should say of it."""
    submission, seal = paper.set.submission, seal_of(paper.set.issuer)
    if submission.state == State.REVOKED:
        raise CannotIssue(Hitch.REVOKED)
    try:
        key = key_of(seal)
    except UnfitKey as error:
        raise CannotIssue(Hitch.SEAL, error) from error
    revision, approval = submission.job.revision, approval_on(paper, seal)
    plan, result, reference = revision.to_plan(), result_with_fields(submission.job), str(revision.number)
    covers = {each: cover(Report(plan, result, each), paper.kind, reference, approval) for each in get_args(Language)}
    pdf = render_pdf(plan, result, paper.language, reference, paper.kind, approval)
    signed = key.sign(pdf, f"{covers[paper.language].standing}: {paper.number}, {approval.reviewer}")
    particulars = {
        "sha256": hashlib.sha256(signed).hexdigest(),
        "size": len(signed),
        "certificate_sha256": key.certificate.fingerprint(SHA256()).hex(),
        "covers": {language: asdict(front) for language, front in covers.items()},
    }
    return PaperFile(paper=paper, content=signed), particulars


def approval_on(paper: Paper, seal: Seal) -> Approval:
    papers = paper.set
    submission = papers.submission
    if hashlib.sha256(submission.job.result.content.encode()).hexdigest() != papers.result_sha256:
        raise ValueError(f"The result of approval {papers} no longer matches its hash: it was altered in the database.")
    # As they were when each last acted before the approval: a user can be renamed.
    names = dict(submission.events.filter(created_at__lte=submission.decided_at).values_list("actor", "actor_name"))

    def accepted(checks: list[Check], row: models.Acceptance) -> Acceptance:
        return Acceptance(checks, names.get(row.reviewer_id) or row.reviewer.name, row.grounds, row.attachment)

    return Approval(
        number=papers.number,
        paper_number=paper.number,
        address=paper.verify_url,
        organisation=papers.issuer_name,
        reviewer=papers.reviewer_name,
        applicant=papers.applicant_name,
        day=papers.day,
        revision_sha256=submission.job.revision.sha256,
        result_sha256=papers.result_sha256,
        remarks=submission.reasons,
        stamp_png=bytes(seal.stamp_png) if seal.stamp_png else None,
        papers=[(each.shared_number, each.kind) for each in papers.papers.filter(language=paper.language)],
        on_grounds=[accepted([check], row) for check, row in submission.accepted_checks()],
        outside_calculations=[accepted(checks, row) for checks, row in submission.accepted_attachments()],
        acknowledged=[accepted([check], row) for check, row in submission.acknowledged_advisories()],
    )
