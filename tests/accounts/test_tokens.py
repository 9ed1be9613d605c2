import re
from datetime import timedelta

import pytest
from django.forms.models import model_to_dict
from django.test import Client

from accounts.models import ApiToken


def status_with(secret):
    return Client().get("/api/v1/plans/", headers={"Authorization": f"Bearer {secret}"}).status_code


def test_a_token_is_shown_once_and_works_until_it_is_revoked(pages):
    secret = re.search(r'class="secret">(\S+)<', pages.post("/tokens/", {"name": "Yard system"}).text)[1]
    assert status_with(secret) == 200
    later = pages.get("/tokens/").text
    assert "Yard system" in later
    assert secret not in later

    pages.post(f"/tokens/{ApiToken.objects.get().id}/revoke/")
    assert status_with(secret) == 401


def test_the_secret_is_not_stored(owner):
    secret = ApiToken.issue(owner, "tests")
    token = ApiToken.objects.get()
    assert secret not in str(model_to_dict(token))
    assert status_with(token.sha256) == 401


def test_a_disabled_users_token_is_refused(owner):
    secret = ApiToken.issue(owner, "tests")
    owner.is_active = False
    owner.save()
    assert status_with(secret) == 401


@pytest.mark.parametrize("secret", ["", "kb_wrong", "two words", "é"])
def test_a_wrong_token_is_refused(db, secret):
    assert status_with(secret) == 401


def test_a_token_needs_a_name(pages):
    assert "required" in pages.post("/tokens/", {"name": " "}).context["form"].errors["name"][0]
    assert not ApiToken.objects.exists()


def test_a_session_does_not_open_rest_nor_a_token_the_pages(pages, api):
    assert pages.get("/api/v1/plans/").status_code == 401
    assert api.get("/").status_code == 302


def test_the_page_gives_a_token_its_scopes_and_its_expiry(pages):
    assert "scopes" in pages.post("/tokens/", {"name": "A", "scopes": ["administer"]}).context["form"].errors
    pages.post("/tokens/", {"name": "A", "scopes": ["design"], "days": 30})
    token = ApiToken.objects.get()
    assert token.scopes == ["read", "design"]
    assert round((token.expires_at - token.created_at) / timedelta(days=1), 2) == 30
