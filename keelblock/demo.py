"""A demonstration organisation, with a designer, a reviewer and the example plans."""

from django.db import transaction

from accounts.models import Organisation, Role, User
from assessments.jobs.dispatch import store_and_assess
from assessments.models import Draft
from rules_core.examples import example_file, example_names
from rules_core.plan import decode_json

ORGANISATION = "Keelblock demo"


@transaction.atomic
def load_demo() -> dict[str, str]:
    """Create whatever is missing. Returns each user's password, which is new because only hashes are kept."""
    organisation, is_new = Organisation.objects.get_or_create(name=ORGANISATION)
    users = [
        User.objects.get_or_create(username=f"demo-{role}", organisation=organisation, defaults={"role": role})[0]
        for role in (Role.DESIGNER, Role.REVIEWER)
    ]
    if is_new:
        designer = users[0]
        for name in example_names():
            store_and_assess(Draft.by(designer), decode_json(example_file(name)), designer)
    return {user.username: user.generate_password() for user in users}
