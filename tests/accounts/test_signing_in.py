from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db.models import F
from django.test import Client
from django.urls import reverse

from accounts.models import User

PASSWORD, NEW = "a long password", "another long one"


@pytest.fixture(autouse=True)
def _passwords(owner, colleague, surveyor):
    for user in (owner, colleague, surveyor):
        user.email = f"{user.username}@example.org"
        user.set_password(PASSWORD)
        user.save()


def sign_in(username="owner", password=PASSWORD, **options):
    return Client(**options).post(reverse("sign-in"), {"username": username, "password": password})


def lock_out():
    assert [sign_in(password="wrong").status_code for _attempt in range(5)] == [200, 200, 200, 200, 429]


def ask_for_link(account):
    return Client().post(reverse("forgotten-password"), {"account": account}, follow=True)


def test_a_reviewer_lands_on_the_queue():
    assert (sign_in().url, sign_in("surveyor").url) == (reverse("assessments"), reverse("submissions"))
    form = {"username": "surveyor", "password": PASSWORD}
    for asked, given in {"/": "/submissions/", "/notices/": "/notices/"}.items():
        assert Client().post(reverse("sign-in"), form | {"next": asked}).url == given


def test_five_wrong_passwords_lock_one_name_for_a_quarter_of_an_hour():
    lock_out()
    assert "Wait 15 minutes" in sign_in().text
    assert "请等待 15 分钟" in sign_in(headers={"Accept-Language": "zh-CN"}).text
    assert sign_in("ｏwner").status_code == 429  # A full-width letter, which the form reads as the same name.
    assert sign_in("colleague").status_code == 302
    assert "wrong" not in str(list(AccessAttempt.objects.values()))

    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=14))
    assert sign_in().status_code == 429
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=2))
    assert sign_in().status_code == 302


def test_signing_in_forgives_earlier_slips():
    for _round in range(2):
        assert [sign_in(password="wrong").status_code for _attempt in range(4)] == [200] * 4
        assert sign_in().status_code == 302


def test_a_forgotten_password_is_reset_once_by_email(email, mailoutbox, client):
    lock_out()
    ask_for_link("OWNER@example.org")
    [letter] = mailoutbox
    link = letter.body.split()[-1].removeprefix("https://keelblock.example.org")
    done = client.post(client.get(link).url, {"new_password1": NEW, "new_password2": NEW}, follow=True)
    assert "Your password is changed" in done.text
    assert "has been used" in Client().get(link, follow=True).text
    assert (sign_in().status_code, sign_in(password=NEW).status_code) == (200, 302)


def test_asking_for_a_link_tells_nothing_and_floods_nobody(email, mailoutbox, colleague):
    colleague.disable()
    answers = {ask_for_link(account).redirect_chain[0] for account in ("owner", "owner", "colleague", "nobody")}
    assert len(answers) == 1
    assert [letter.to for letter in mailoutbox] == [["owner@example.org"]]


def test_without_email_the_page_says_whom_to_ask(mailoutbox):
    assert "This server sends no email" in ask_for_link("owner").text
    assert mailoutbox == []


def test_a_name_and_an_address_change_only_with_the_password(owner, client):
    client.force_login(owner)
    form = {"full_name": "设计员甲", "email": "new@example.org", "role": "administrator"}
    assert "not your password" in client.post(reverse("profile"), form | {"current_password": "wrong"}).text
    assert User.objects.get(id=owner.id).full_name == ""
    client.post(reverse("profile"), form | {"current_password": PASSWORD})
    changed = User.objects.get(id=owner.id)
    assert (changed.name, changed.email, changed.role) == ("设计员甲", "new@example.org", "designer")
