"""Reads the plan or the vessel that a study is about. Each function raises PlanError."""

from django.utils.translation import gettext_noop

from accounts.language import in_both_languages
from accounts.models import Organisation
from rules_core.plan import Plan, PlanError, parse_plan
from rules_core.plan.faults import fault
from rules_core.plan.vessel import Vessel
from vessels.models import HullFile
from vessels.parts import Data

KIND = "inland_heavy_cargo"


def inland_plan(data: Data, organisation: Organisation) -> Plan:
    if data.get("kind") != KIND:
        message = gettext_noop("This is calculated only for a plan of heavy cargo on an inland ship.")
        raise PlanError([fault("kind", data.get("kind"), in_both_languages(message))])
    plan = parse_plan(data, HullFile.source(organisation))
    assert isinstance(plan, Plan)
    return plan


def vessel_in(data: Data, organisation: Organisation) -> Vessel:
    return inland_plan({"format": 1, "kind": KIND, "vessel": data}, organisation).vessel
