"""Reading the plan that a command names."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rules_core.plan import AnyPlan

REFUSED = 2


def load(path: str, language: str) -> "AnyPlan | None":
    """None if it is refused, once the reasons are printed. `-` is standard input."""
    from reports import summary
    from rules_core.plan import PlanError, files_in, read_plan

    try:
        return read_plan(content_of(path), files_in(Path(path).parent))
    except OSError as error:
        refuse(summary.unreadable(path, error)[language])
    except PlanError as error:
        refuse(summary.refusal(error, language))
    return None


def content_of(path: str) -> bytes:
    """Enough of it to tell that it is too large. Raises OSError."""
    from rules_core.limits import LARGEST_PLAN_FILE

    with sys.stdin.buffer if path == "-" else Path(path).open("rb") as file:
        return file.read(LARGEST_PLAN_FILE + 1)


def refuse(message: str) -> int:
    print(message, file=sys.stderr)
    return REFUSED
