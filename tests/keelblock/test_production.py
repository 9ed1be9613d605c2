"""The settings that a server on a network gets."""

import secrets
import sys

import pytest

from tests.processes import Installation

PRODUCTION = {
    "DJANGO_SETTINGS_MODULE": "keelblock.settings",
    "KEELBLOCK_HTTPS": "1",
    "KEELBLOCK_PUBLIC_URL": "https://keelblock.example.org:8443/",
    "KEELBLOCK_SECRET_KEY": secrets.token_hex(48),
}
SHOW = "import keelblock.settings as s, sys; print(*(getattr(s, name) for name in sys.argv[1:]))"


def shown(folder, names, **environment):
    return Installation(folder, **PRODUCTION | environment).run(sys.executable, "-c", SHOW, *names.split())


def test_djangos_deployment_check_is_clean(tmp_path):
    check = Installation(tmp_path, **PRODUCTION).run(sys.executable, "-m", "django", "check", "--deploy")
    assert (check.stdout.strip(), check.stderr) == ("System check identified no issues (0 silenced).", "")


def test_the_public_address_is_an_allowed_host(tmp_path):
    assert shown(tmp_path, "ALLOWED_HOSTS").stdout.endswith("'keelblock.example.org']\n")


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("smtp://localhost", "localhost 25 False False  "),
        ("smtp+starttls://a%40b:p%3Aw@localhost", "localhost 587 True False a@b p:w"),
        ("smtps://a:b@localhost:994", "localhost 994 False True a b"),
    ],
)
def test_the_mail_server_is_read_from_one_address(tmp_path, url, expected):
    names = "EMAIL_HOST EMAIL_PORT EMAIL_USE_TLS EMAIL_USE_SSL EMAIL_HOST_USER EMAIL_HOST_PASSWORD"
    assert shown(tmp_path, names, KEELBLOCK_EMAIL_URL=url).stdout == f"{expected}\n"


@pytest.mark.parametrize(
    "mistake",
    [
        {"KEELBLOCK_PUBLIC_URL": "keelblock.example.org"},
        {"KEELBLOCK_PUBLIC_URL": "https://example.org/keelblock"},
        {"KEELBLOCK_EMAIL_URL": "localhost:25"},
        {"KEELBLOCK_WEBHOOK_HOSTS": "*.example.org"},
        {"KEELBLOCK_EMAIL_URL": "smtp://a:secret/word@localhost"},
        {"KEELBLOCK_EMAIL_URL": "smtp://localhost", "KEELBLOCK_PUBLIC_URL": ""},
    ],
)
def test_a_mistaken_address_stops_the_start_and_is_named(tmp_path, mistake):
    start = Installation(tmp_path, **PRODUCTION | mistake).run("keelblock", "admin", "migrate")
    assert start.returncode == 1
    assert start.stderr.startswith(next(iter(mistake)))
    assert "secret" not in start.stderr


@pytest.mark.parametrize("path", ["/sign-in/", "/nowhere", "/api/v1/docs/", "/static/frontend/mark.svg"])
def test_every_answer_forbids_inline_code_and_other_hosts(db, client, path):
    policy = dict(rule.split(" ", 1) for rule in client.get(path)["Content-Security-Policy"].split("; "))
    assert (policy["default-src"], policy["frame-ancestors"], policy["base-uri"]) == ("'self'", "'none'", "'none'")
    assert {source for sources in policy.values() for source in sources.split()} == {"'self'", "'none'", "data:"}
    assert [name for name, sources in policy.items() if "data:" in sources] == ["img-src"]
