"""What the operator of an installation does. Passwords are generated, so that none lands in a shell's history."""

import argparse
import sys
from typing import TYPE_CHECKING

from keelblock.commands import Commands
from keelblock.commands.installation import add_data_option, open_installation

if TYPE_CHECKING:
    from accounts.models import User


def register(commands: Commands) -> None:
    parser = commands.add_parser("admin", help="manage organisations, users and the database")
    parser.set_defaults(run=run)
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    for action in (migrate, add_organisation, add_user, reset_password, disable_user):
        subparser = actions.add_parser(action.__name__.replace("_", "-"), help=action.__doc__)
        subparser.set_defaults(action=action)
        add_data_option(subparser)
    actions.choices["add-organisation"].add_argument("name")
    for name in ("add-user", "reset-password", "disable-user"):
        actions.choices[name].add_argument("username")
    actions.choices["add-user"].add_argument("--organisation", required=True, metavar="NAME")
    actions.choices["add-user"].add_argument("--role", default="designer", help="designer, reviewer or administrator")


def run(options: argparse.Namespace) -> int:
    from django.core.exceptions import ValidationError

    open_installation(options)
    try:
        print(options.action(options))
    except ValidationError as error:
        sys.exit("\n".join(f"{field}: {' '.join(causes)}" for field, causes in error.message_dict.items()))
    return 0


def migrate(options: argparse.Namespace) -> str:
    """bring the database up to date, as every other action also does"""
    return "The database is up to date."


def add_organisation(options: argparse.Namespace) -> str:
    """add an organisation"""
    from accounts.models import Organisation

    organisation = Organisation(name=options.name.strip())
    organisation.full_clean()
    organisation.save()
    return f"Added {organisation}."


def add_user(options: argparse.Namespace) -> str:
    """add a user and print a password"""
    from accounts.models import Organisation, User

    organisation = Organisation.objects.filter(name=options.organisation).first()
    if organisation is None:
        sys.exit(f'There is no organisation "{options.organisation}". Add it with: keelblock admin add-organisation')
    user = User(username=options.username, organisation=organisation, role=options.role)
    user.full_clean(exclude=["password"])
    return f"Password of {user}: {user.generate_password()}"


def reset_password(options: argparse.Namespace) -> str:
    """print a new password for a user, and enable the user if disabled"""
    user = _user(options.username)
    user.is_active = True
    return f"Password of {user}: {user.generate_password()}"


def disable_user(options: argparse.Namespace) -> str:
    """shut a user out, and revoke the user's tokens"""
    user = _user(options.username)
    user.is_active = False
    user.save()
    for token in user.tokens.filter(revoked_at=None):
        token.revoke()
    return f"Disabled {user}."


def _user(username: str) -> "User":
    from accounts.models import User

    return User.objects.filter(username=username).first() or sys.exit(f'There is no user "{username}".')
