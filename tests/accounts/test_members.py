import re
from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from accounts.models import ApiToken, Invitation, User

PASSWORD = "a long password"


@pytest.fixture
def office(administrator):
    client = Client()
    client.force_login(administrator)
    return client


def link_in(response):
    return re.search(r'class="secret">https?://[^/]+(\S+)</code>', response.text)[1]


def invite(office, **form):
    return office.post(reverse("members"), {"full_name": "New colleague", "role": "reviewer"} | form)


def join(link, username="new", **form):
    return Client().post(link, {"username": username, "password1": PASSWORD, "password2": PASSWORD} | form, follow=True)


def change(office, member, action, **form):
    return office.post(reverse("change-member", args=[member.id]), {"action": action} | form)


def test_an_invitation_admits_one_person_in_the_role_given(office, yard, outsider):
    page = invite(office)
    assert "No email was sent" in page.text
    link = link_in(page)
    assert link.split("/")[-2] not in str(list(Invitation.objects.values()))

    welcome = join(link, full_name="新同事", role="administrator", organisation=outsider.organisation_id)
    assert "新同事" in welcome.text
    new = User.objects.get(username="new")
    assert (new.organisation, new.role, new.check_password(PASSWORD)) == (yard, "reviewer", True)
    assert join(link, "second").status_code == 404


def test_a_refused_form_does_not_use_the_invitation_up(office):
    link = link_in(invite(office))
    assert "already exists" in join(link, "ADMINISTRATOR").text
    assert "too short" in join(link, password1="x1", password2="x1").text
    assert join(link).redirect_chain == [("/", 302)]


def test_two_who_open_one_invitation_get_one_account(administrator):
    secret = Invitation(full_name="New").issue(administrator)
    first, second = Invitation.valid_for(secret), Invitation.valid_for(secret)
    assert (first.admit(User(username="first")), second.admit(User(username="second"))) == (True, False)
    assert not User.objects.filter(username="second").exists()


@pytest.mark.parametrize(
    "end",
    [
        lambda office: Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1)),
        lambda office: office.post(reverse("cancel-invitation", args=[Invitation.objects.get().id])),
        lambda office: User.objects.update(is_active=False),
        lambda office: User.objects.update(role="designer"),
    ],
    ids=["expired", "cancelled", "its giver disabled", "its giver demoted"],
)
def test_an_invitation_lapses(office, end):
    link = link_in(invite(office))
    end(office)
    assert join(link).status_code == 404


def test_an_invitation_is_emailed_where_that_is_set_up(office, email, mailoutbox):
    page = invite(office, email="new@example.org", full_name="<x-name>")
    assert "emailed to new@example.org" in page.text
    assert "<x-name>" not in page.text
    assert mailoutbox[0].body.endswith(f"https://keelblock.example.org{link_in(page)}\n")


def test_an_administrator_changes_a_role_and_disables(office, owner, pages):
    secret = ApiToken.issue(owner, "tests")
    change(office, owner, "role", role="reviewer")
    assert change(office, owner, "role", role="captain").status_code == 400
    assert User.objects.get(id=owner.id).role == "reviewer"
    change(office, owner, "disable")
    assert pages.get(reverse("profile")).status_code == 302
    change(office, owner, "enable")
    assert (User.objects.get(id=owner.id).is_active, ApiToken.valid_for(secret)) == (True, None)


@pytest.mark.parametrize("action", ["role", "disable", "reset"])
def test_an_organisation_keeps_its_administrator(office, administrator, action):
    assert change(office, administrator, action, role="designer").status_code == 403


def test_an_administrator_gives_a_link_to_reset_a_password(office, owner, client):
    form = client.get(link_in(change(office, owner, "reset"))).url
    client.post(form, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    assert User.objects.get(id=owner.id).check_password(PASSWORD)
