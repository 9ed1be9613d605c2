import json
import os
import shutil
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.frontend.editor.driving import Designer
from tests.processes import Installation

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
PASSWORD = "keel and chine"
MAKE_USERS = f"""
import django
django.setup()
from accounts.models import Organisation, User
yard = Organisation.objects.create(name="Yard")
for name in ("first", "second"):
    user = User(username=name, organisation=yard)
    user.set_password("{PASSWORD}")
    user.save()
"""


@pytest.fixture(scope="module")
def chromium():
    if not CHROMIUM and not os.environ.get("CI"):
        pytest.skip("Chromium is not on the PATH.")
    assert CHROMIUM, "CI must install Chromium."
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield browser


@pytest.fixture(scope="module")
def address(chromium, tmp_path_factory):
    """That of a server with two designers and nothing else."""
    with Installation(tmp_path_factory.mktemp("editor")) as installation:
        served = installation.start("keelblock", "serve", "--port", "0").printed(r"Keelblock is at (\S+)")
        made = installation.run(sys.executable, "-c", MAKE_USERS, DJANGO_SETTINGS_MODULE="keelblock.settings")
        assert made.returncode == 0, made.stderr
        yield served.rstrip("/")


@pytest.fixture
def sign_in(chromium, address):
    designers = []

    def signed_in(username, locale="en-GB"):
        options = {"viewport": {"width": 1366, "height": 768}, "permissions": ["clipboard-read", "clipboard-write"]}
        designers.append(Designer(chromium.new_context(locale=locale, **options).new_page(), address))
        designers[-1].sign_in(username, PASSWORD)
        return designers[-1]

    yield signed_in
    for each in designers:
        each.page.context.close()
    assert [problem for each in designers for problem in each.problems] == []


@pytest.fixture
def designer(sign_in):
    return sign_in("first")


@pytest.fixture
def plan():
    """The transformer case, with frames 0.5 m apart from x = 0.2."""
    data = json.loads((Path(__file__).parents[2] / "cases" / "transformer.plan.json").read_text("utf-8"))
    data["vessel"] |= {"frame_spacing_m": 0.5, "frame_zero_m": 0.2}
    return data
