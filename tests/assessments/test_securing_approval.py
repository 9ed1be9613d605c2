from assessments.models.attachments import AttachedFile
from assessments.review.submitting import submit
from tests.helpers import approved, assessed, example


def test_the_securing_example_is_approved_with_its_book_and_its_manual(owner, society, surveyor):
    plan = example("containers-and-lorries")
    (attachment,) = plan["attachments"]
    attachment["sha256"] = AttachedFile.keep(owner.organisation, attachment["file"], b"%PDF").sha256
    approval = approved(submit(assessed(plan, owner), society, owner), surveyor)
    assert {"securing", "securing_manual"} <= {paper.kind for paper in approval.paper_set.papers.all()}
