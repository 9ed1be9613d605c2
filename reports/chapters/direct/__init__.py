"""The chapters of the direct calculation book. Those in `FIELDS` serve any kind of plan whose result has fields."""

from reports.chapters.direct import checks, loads, model, stresses
from rules_core.working.result import Result

FIELDS = (model.chapter, loads.chapter, stresses.chapter)
CHAPTERS = (model.chapter, loads.chapter, checks.end_moments, stresses.chapter, checks.chapter)


def is_due(result: Result) -> bool:
    """Whether a model was solved. This holds of a result that was read without its fields too."""
    return any(check.id == "direct.model" for check in result.checks)
