from accounts.models import ApiToken
from tests.access.cases import ANYONE, NOBODY, USERS, Route

OWNER = frozenset({"owner"})
PASSWORD = "a long password"
NEW_PASSWORD = {"new_password1": "another long one", "new_password2": "another long one"}


def token(world):
    ApiToken.issue(world.owner, "Private token")
    return world.owner.tokens.get(name="Private token")


THINGS = {"token": token}
ROUTES = {
    "sign-in": Route([], {"POST": {"username": "owner", "password": PASSWORD}}, readers=ANYONE, writers=ANYONE),
    "sign-out": Route([], {"POST": {}}, readers=NOBODY, writers=USERS),
    "language": Route([], {"POST": {"language": "en"}}, readers=ANYONE, writers=ANYONE),
    "password": Route([], {"POST": {"old_password": PASSWORD} | NEW_PASSWORD}, writers=USERS),
    "tokens": Route([], {"POST": {"name": "Yard system"}}, writers=USERS),
    "revoke-token": Route(["token"], {"POST": {}}, readers=NOBODY, writers=OWNER),
    "health": Route(readers=ANYONE),
    "api:openapi": Route(readers=ANYONE),
    "api:docs": Route(readers=ANYONE),
}
