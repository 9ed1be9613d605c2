import pytest
from django.contrib.auth import authenticate
from django.core.management import call_command
from django.test import RequestFactory

from accounts.models import ApiToken, User
from keelblock.cli import main
from keelblock.commands import admin


def signs_in(**credentials):
    return authenticate(RequestFactory().post("/"), **credentials)


@pytest.fixture
def run(db, monkeypatch, capsys):
    """Runs an action on the test database, and gives the last word that it printed."""
    monkeypatch.setattr(admin, "open_installation", lambda options: None)

    def run(*arguments):
        assert main(["admin", *arguments]) == 0
        return capsys.readouterr().out.split()[-1]

    return run


def test_an_operator_adds_an_organisation_and_a_user(run):
    run("add-organisation", "设计院")
    password = run("add-user", "checker", "--organisation", "设计院", "--role", "reviewer")
    user = signs_in(username="checker", password=password)
    assert (user.organisation.name, user.can_design) == ("设计院", False)


def test_a_user_can_be_given_a_name_and_an_address(run, yard):
    run("add-user", "checker", "--organisation", "Yard", "--full-name", "审图员甲", "--email", "checker@example.org")
    assert User.objects.values_list("full_name", "email").get() == ("审图员甲", "checker@example.org")


def test_only_the_operator_gives_the_standing_to_review(run, yard):
    assert (yard.is_reviewing, yard.reviews_itself) == (False, False)
    for whose, standing in {"others": (True, False), "all": (True, True), "none": (False, False)}.items():
        run("set-reviewing", "Yard", whose)
        yard.refresh_from_db()
        assert (yard.is_reviewing, yard.reviews_itself) == standing


def test_a_reset_ends_a_lockout(run, owner):
    old = run("reset-password", "owner")
    for _attempt in range(5):
        signs_in(username="owner", password="wrong")
    assert signs_in(username="owner", password=old) is None
    assert signs_in(username="owner", password=run("reset-password", "owner")) == owner


def test_a_reset_ends_the_old_password_and_its_sessions(run, owner, pages):
    old, new = run("reset-password", "owner"), run("reset-password", "owner")
    assert (signs_in(username="owner", password=old), signs_in(username="owner", password=new)) == (None, owner)
    assert pages.get("/").status_code == 302


def test_a_disabled_user_comes_back_by_a_reset_but_the_tokens_do_not(run, owner, pages):
    secret = ApiToken.issue(owner, "tests")
    run("disable-user", "owner")
    assert pages.get("/").status_code == 302
    assert signs_in(username="owner", password=run("reset-password", "owner")) == owner
    assert ApiToken.valid_for(secret) is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["add-organisation", "Yard"], "already exists"),
        (["add-organisation", " "], "blank"),
        (["add-user", "owner", "--organisation", "Yard"], "already exists"),
        (["add-user", "new", "--organisation", "Yrad"], "no organisation"),
        (["add-user", "new", "--organisation", "Yard", "--role", "captain"], "not a valid choice"),
        (["add-user", "new", "--organisation", "Yard", "--email", "nowhere"], "valid email"),
        (["set-reviewing", "Yrad", "all"], "no organisation"),
        (["reset-password", "nobody"], "no user"),
    ],
)
def test_a_mistake_is_named(run, owner, arguments, cause):
    with pytest.raises(SystemExit, match=cause):
        run(*arguments)
    assert User.objects.count() == 1


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", "--dry-run")
    assert capsys.readouterr().out == "No changes detected\n"
