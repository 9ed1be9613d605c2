from assessments.review.submitting import submit
from tests.helpers import approved, assessed, example


def test_the_dock_example_is_approved_with_its_book_and_its_curve(owner, society, surveyor):
    job = assessed(example("floating-dock"), owner)
    approval = approved(submit(job, society, owner), surveyor)
    assert {"dock", "curve"} <= {paper.kind for paper in approval.paper_set.papers.all()}
