from assessments.models import Submission


def order_papers(submission: Submission) -> None:
    """Called in the approval's transaction."""
