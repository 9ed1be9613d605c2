from accounts.members import reset_path
from accounts.models import ApiToken, Invitation
from tests.access.cases import ADMINISTRATORS, ANY_ADMINISTRATOR, ANYONE, NOBODY, USERS, Route

OWNER = frozenset({"owner"})
PASSWORD = "a long password"
NEW_PASSWORD = {"new_password1": "another long one", "new_password2": "another long one"}


def token(world):
    ApiToken.issue(world.owner, "Private token")
    return world.owner.tokens.get(name="Private token")


THINGS = {
    "monitor": lambda world: None,  # It is no user, and has a token of its own.
    "api_token": token,
    "invitation_secret": lambda world: Invitation(full_name="Newcomer").issue(world.administrator),
    "invitation": lambda world: Invitation.valid_for(world.invitation_secret),
    "reset_user": lambda world: reset_path(world.owner).split("/")[-3],
    "reset_secret": lambda world: reset_path(world.owner).split("/")[-2],
}
JOINING = {"username": "newcomer", "password1": PASSWORD, "password2": PASSWORD}
ROUTES = {
    "sign-in": Route([], {"POST": {"username": "owner", "password": PASSWORD}}, readers=ANYONE, writers=ANYONE),
    "sign-out": Route([], {"POST": {}}, readers=NOBODY, writers=USERS),
    "language": Route([], {"POST": {"language": "en"}}, readers=ANYONE, writers=ANYONE),
    "password": Route([], {"POST": {"old_password": PASSWORD} | NEW_PASSWORD}, writers=USERS),
    "profile": Route([], {"POST": {"full_name": "A name", "current_password": PASSWORD}}, writers=USERS),
    "forgotten-password": Route([], {"POST": {"account": "owner"}}, readers=ANYONE, writers=ANYONE),
    "reset-password": Route(["reset_user", "reset_secret"], {"POST": NEW_PASSWORD}, readers=ANYONE, writers=ANYONE),
    "members": Route([], {"POST": {"full_name": "A", "role": "designer"}}, ANY_ADMINISTRATOR, ANY_ADMINISTRATOR),
    "change-member": Route(["colleague"], {"POST": {"action": "reset"}}, readers=NOBODY, writers=ADMINISTRATORS),
    "cancel-invitation": Route(["invitation"], {"POST": {}}, readers=NOBODY, writers=ADMINISTRATORS),
    "join": Route(["invitation_secret"], {"POST": JOINING}, readers=ANYONE, writers=ANYONE),
    "tokens": Route([], {"POST": {"name": "Yard system"}}, writers=USERS),
    "revoke-token": Route(["api_token"], {"POST": {}}, readers=NOBODY, writers=OWNER),
    "health": Route(readers=ANYONE),
    "ready": Route(readers=ANYONE),
    "metrics": Route(readers=frozenset({"monitor"})),
    "api:openapi": Route(readers=ANYONE),
    "api:docs": Route(readers=ANYONE),
    "api:me": Route(),
    "api:tokens": Route([], {"POST": {"name": "Yard system", "scopes": []}}, writers=USERS),
    "api:token": Route(["api_token"], {"DELETE": {}}, OWNER, OWNER),
    "api:members": Route(readers=ANY_ADMINISTRATOR),
    "api:member": Route(
        ["colleague"], {"PUT": {"role": "reviewer", "is_active": True}}, ADMINISTRATORS, ADMINISTRATORS
    ),
    "api:password-link": Route(["colleague"], {"POST": {}}, readers=NOBODY, writers=ADMINISTRATORS),
    "api:invitations": Route(
        [], {"POST": {"full_name": "A", "role": "designer"}}, ANY_ADMINISTRATOR, ANY_ADMINISTRATOR, lists=["invitation"]
    ),
    "api:invitation": Route(["invitation"], {"DELETE": {}}, ADMINISTRATORS, ADMINISTRATORS),
}
