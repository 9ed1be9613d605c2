"""An approval's papers: `ordering` numbers them, a worker runs `issuing` for each, and `files` hands them out."""

from assessments.models import Submission


def order_papers(submission: Submission) -> None:
    """Record what is due, inside the approval's transaction. Workers issue it once that has committed."""
    from assessments.papers import ordering  # It needs the jobs, which need `issuing` from this package.

    ordering.order(submission)
