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
    from rules_core.limits import LARGEST_PLAN_FILE
    from rules_core.plan import PlanError, files_in, read_plan

    try:
        with sys.stdin.buffer if path == "-" else Path(path).open("rb") as file:
            return read_plan(file.read(LARGEST_PLAN_FILE + 1), files_in(Path(path).parent))
    except OSError as error:
        refuse(summary.unreadable(path, error)[language])
    except PlanError as error:
        refuse(summary.refusal(error, language))
    return None


def refuse(message: str) -> int:
    print(message, file=sys.stderr)
    return REFUSED
