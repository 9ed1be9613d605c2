"""What the operator of an installation does. Passwords are generated, so that none lands in a shell's history."""

import argparse
import sys
from typing import TYPE_CHECKING

from keelblock.commands import Commands
from keelblock.commands.installation import add_data_option, open_installation

if TYPE_CHECKING:
    from accounts.models import Organisation, User

STANDINGS = {
    "none": "reviews no plans",
    "others": "reviews other organisations' plans",
    "all": "reviews other organisations' plans and its own",
}


def register(commands: Commands) -> None:
    parser = commands.add_parser("admin", help="manage organisations, users and the database")
    parser.set_defaults(run=run)
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    for action in (migrate, add_organisation, set_reviewing, add_user, reset_password, disable_user):
        subparser = actions.add_parser(action.__name__.replace("_", "-"), help=action.__doc__)
        subparser.set_defaults(action=action)
        add_data_option(subparser)
    actions.choices["add-organisation"].add_argument("name")
    actions.choices["set-reviewing"].add_argument("name")
    actions.choices["set-reviewing"].add_argument("whose", choices=STANDINGS, help="whose plans it may review")
    for name in ("add-user", "reset-password", "disable-user"):
        actions.choices[name].add_argument("username")
    actions.choices["add-user"].add_argument("--organisation", required=True, metavar="NAME")
    actions.choices["add-user"].add_argument("--role", default="designer", help="designer, reviewer or administrator")
    actions.choices["add-user"].add_argument("--full-name", default="", metavar="NAME", help="as papers print it")
    actions.choices["add-user"].add_argument("--email", default="", metavar="ADDRESS")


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


def set_reviewing(options: argparse.Namespace) -> str:
    """say whose plans an organisation may review: none, others, or all with its own"""
    organisation = _organisation(options.name)
    organisation.is_reviewing, organisation.reviews_itself = options.whose != "none", options.whose == "all"
    organisation.save()
    return f"{organisation} {STANDINGS[options.whose]}."


def add_user(options: argparse.Namespace) -> str:
    """add a user and print a password"""
    from accounts.models import User

    user = User(username=options.username, full_name=options.full_name, email=options.email, role=options.role)
    user.organisation = _organisation(options.organisation)
    user.full_clean(exclude=["password"])
    return f"Password of {user}: {user.generate_password()}"


def reset_password(options: argparse.Namespace) -> str:
    """print a new password for a user, and enable the user if disabled or locked out"""
    from axes.utils import reset

    user = _user(options.username)
    reset(username=user.username)
    user.is_active = True
    return f"Password of {user}: {user.generate_password()}"


def disable_user(options: argparse.Namespace) -> str:
    """shut a user out, and revoke the user's tokens"""
    user = _user(options.username)
    user.disable()
    return f"Disabled {user}."


def _organisation(name: str) -> "Organisation":
    from accounts.models import Organisation

    absent = f'There is no organisation "{name}". Add it with: keelblock admin add-organisation'
    return Organisation.objects.filter(name=name).first() or sys.exit(absent)


def _user(username: str) -> "User":
    from accounts.models import User

    return User.objects.filter(username=username).first() or sys.exit(f'There is no user "{username}".')
