from assessments.jobs.leases import Lease
from assessments.models.studies import Study
from assessments.studies.asking import ask_proposal

CONSIGNMENT = {"mass_t": 300, "centre_height_m": 3, "length_m": 12, "breadth_m": 4, "height_m": 6}
CONSIGNMENT |= {"zone": "B", "rapids": None}
LISTS = "open_checks", "changes", "materials", "schedules", "provisos", "conflicts", "remedies"


def delivered_proposal(draft, user, plan, **more):
    """A finished proposal of this plan, for tests of what is done with one."""
    study = ask_proposal(draft, {}, user)
    lists = {name: [] for name in LISTS}
    found = {"format": 1, "plan": plan, "verdict": "incomplete", "solved": True, **lists, **more}
    Lease.claim(study.id, Study).deliver(answer={"found": found, "headline": [], "counts": {}, "outlines": None})
    return Study.objects.get(id=study.id)


def retitling_proposal(draft, user):
    return delivered_proposal(draft, user, draft.to_data() | {"title": "Proposed"})
