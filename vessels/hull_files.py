"""How a plan comes by its hull file. A stored plan names it by its SHA-256, since a name may mean another tomorrow."""

from typing import Any

from django.utils.translation import gettext_noop

from accounts.language import in_both_languages
from rules_core.plan import PlanError
from rules_core.plan.faults import fault
from vessels.models import HullFile


def with_hull_file(plan: Any, file: HullFile) -> Any:
    """The plan's data, naming a file that was uploaded beside it. Raises PlanError if it wants no file, or another."""
    vessel = plan.get("vessel") if isinstance(plan, dict) else None
    hull = vessel.get("hull") if isinstance(vessel, dict) else None
    if not isinstance(hull, dict) or hull.get("form") not in ("offsets", "mesh") or hull.get("stations"):
        message = gettext_noop(
            'A hull file came with the plan, which has no use for one. Set the form to "offsets" or "mesh", '
            "without stations, or leave the file out."
        )
        raise PlanError([fault("vessel.hull", hull, in_both_languages(message))])
    if str(hull.get("sha256") or file.sha256).lower() != file.sha256:
        message = gettext_noop("This names another hull file than the one uploaded. Remove it to use the uploaded one.")
        raise PlanError([fault("vessel.hull.sha256", hull["sha256"], in_both_languages(message))])
    return plan | {"vessel": plan["vessel"] | {"hull": hull | {"file": file.name, "sha256": file.sha256}}}
