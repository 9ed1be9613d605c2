"""What a worker calculates for each topic of study."""

from collections.abc import Callable

from assessments.models.studies import Study
from vessels.parts import Data

Progress = Callable[[float], object]

ANSWERS: dict[str, Callable[[Study, Progress], Data]] = {}


def answer(study: Study, progress: Progress) -> Data:
    return ANSWERS[study.topic](study, progress)
