"""A token never gives more power than it has."""

from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from accounts.models import ApiToken, Invitation, Scope
from tests.helpers import JSON

API = "/api/v1/"


def in_days(days):
    return timezone.now() + timedelta(days=days)


def made_by(client, **body):
    return client.post(API + "tokens/", {"name": "Child", "scopes": []} | body, JSON).json()


def using(token):
    return Client(headers={"Authorization": f"Bearer {token['secret']}"})


def test_a_token_makes_none_with_more_scopes_or_a_longer_life(client_of, owner):
    parent = client_of(owner, [Scope.TOKENS, Scope.SUBMIT], expires_at=in_days(2))
    assert made_by(parent, scopes=["design"])["code"] == "beyond_token"
    assert made_by(parent, expires_at=in_days(3))["code"] == "beyond_token"
    for unfit in (None, in_days(-1), "9999-12-31T23:59:59-12:00"):
        assert made_by(parent, expires_at=unfit)["faults"][0]["field"] == "expires_at"
    child = using(made_by(parent, scopes=["submit"]))
    token = child.get(API + "me/").json()["token"]
    assert token["scopes"] == ["read", "submit"]
    assert token["expires_at"] == parent.get(API + "me/").json()["token"]["expires_at"]
    assert made_by(child)["code"] == "missing_scope"


def test_revoking_a_token_ends_all_that_came_from_it(api, owner):
    parent = made_by(api, scopes=["tokens"])
    grandchild = made_by(using(made_by(using(parent), scopes=["tokens"])))
    api.delete(f"{API}tokens/{parent['id']}/")
    assert using(grandchild).get(API + "me/").status_code == 401
    assert [token["name"] for token in api.get(API + "tokens/").json()["results"]] == ["tests"]


@pytest.mark.parametrize("limit", [{"scopes": [Scope.ADMINISTER]}, {"expires_at": in_days(365)}])
def test_a_limited_token_can_shut_a_person_out_but_let_nobody_in(client_of, chief, surveyor, limit):
    limited, url = client_of(chief, **limit), f"{API}members/{surveyor.id}/"
    ApiToken.issue(surveyor, "theirs")
    assert limited.put(url, {"role": "reviewer", "is_active": False}, JSON).status_code == 200
    assert surveyor.tokens.get().revoked_at
    for refused in (
        limited.put(url, {"role": "reviewer", "is_active": True}, JSON),
        limited.put(url, {"role": "administrator", "is_active": False}, JSON),
        limited.post(url + "password-link/"),
        limited.post(API + "invitations/", {"full_name": "A", "role": "designer"}, JSON),
        limited.put(API + "seal/key/", {"pkcs12": None}, JSON),
    ):
        assert refused.json()["code"] == "beyond_token"


def test_a_token_with_all_its_users_power_manages_users(
    client_of, client, administrator, colleague, email, mailoutbox, django_capture_on_commit_callbacks
):
    api, url = client_of(administrator, administrator.scopes), f"{API}members/{colleague.id}/"
    standing, tag = {"role": "reviewer", "is_active": True}, {"If-Match": api.get(url)["ETag"]}
    assert [api.put(url, standing, JSON, headers=tag).status_code for _time in range(2)] == [200, 412]
    assert api.put(f"{API}members/{administrator.id}/", standing, JSON).status_code == 403
    assert (
        "new_password1"
        in client.get(api.post(url + "password-link/").json()["link"].partition(".org")[2], follow=True).text
    )

    with django_capture_on_commit_callbacks(execute=True):
        invited = api.post(API + "invitations/", {"full_name": "A", "email": "a@example.org", "role": "designer"}, JSON)
    assert invited.json()["link"] in mailoutbox[0].body
    assert Invitation.valid_for(invited.json()["link"].split("/")[-2])
    api.delete(f"{API}invitations/{invited.json()['id']}/")
    assert not Invitation.objects.exists()
