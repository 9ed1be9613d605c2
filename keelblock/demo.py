"""A design office with the example plans, and an organisation that reviews them."""

from django.db import transaction

from accounts.models import Organisation, Role, User
from assessments.jobs.dispatch import store_and_assess
from assessments.models import Draft
from rules_core.examples import example_file, example_names
from rules_core.plan import decode_json

OFFICE = "Demo design office"
SOCIETY = "Demo reviewing organisation"


@transaction.atomic
def load_demo() -> dict[str, str]:
    """Create whatever is missing. Returns each user's password, which is new because only hashes are kept."""
    office, is_new = Organisation.objects.get_or_create(name=OFFICE)
    society = Organisation.objects.get_or_create(name=SOCIETY, defaults={"is_reviewing": True})[0]
    users = [
        User.objects.get_or_create(username=f"demo-{role}", organisation=organisation, defaults={"role": role})[0]
        for role, organisation in {Role.DESIGNER: office, Role.REVIEWER: society, Role.ADMINISTRATOR: society}.items()
    ]
    if is_new:
        designer = users[0]
        for name in example_names():
            store_and_assess(Draft.by(designer), decode_json(example_file(name)), designer)
    return {user.username: user.generate_password() for user in users}
