"""Drives the editor in a real browser, as a designer would."""

import json
import os
import re
import shutil
import sys
from contextlib import contextmanager

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.processes import Installation

# The headless shell has no windows of its own to draw, and so takes far less time.
BROWSERS = "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"
CHROMIUM = next(filter(None, map(shutil.which, BROWSERS)), None)
PASSWORD = "keel and chine"
MAKE_USERS = f"""
import django
django.setup()
from django.contrib.auth.hashers import make_password
from accounts.models import Organisation, User
yard, password = Organisation.objects.create(name="Yard"), make_password("{PASSWORD}")
society = Organisation.objects.create(name="Society", is_reviewing=True)
for name in ("first", "second"):
    User.objects.create(username=name, password=password, organisation=yard)
User.objects.create(username="surveyor", password=password, organisation=society, role="reviewer")
"""


@pytest.fixture(scope="module")
def chromium():
    if not CHROMIUM and not os.environ.get("CI"):
        pytest.skip("Chromium is not on the PATH.")
    assert CHROMIUM, "CI must install Chromium."
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield browser


class Office:
    """A server with two designers, a surveyor and nothing else, and the tabs that are open on it."""

    def __init__(self, browser, address):
        self.browser, self.address, self.tabs, self.sessions = browser, address, [], {}

    @classmethod
    @contextmanager
    def serving(cls, browser, folder):
        with Installation(folder, KEELBLOCK_PUBLIC_URL="http://localhost", KEELBLOCK_LEASE_SECONDS="") as installation:
            address = installation.start("keelblock", "serve", "--port", "0").printed(r"Keelblock is at (\S+)")
            made = installation.run(sys.executable, "-c", MAKE_USERS, DJANGO_SETTINGS_MODULE="keelblock.settings")
            assert made.returncode == 0, made.stderr
            yield cls(browser, address.rstrip("/"))

    def tab_of(self, username, locale="en-GB"):
        context = self.browser.new_context(
            locale=locale,
            viewport={"width": 1366, "height": 768},
            permissions=["clipboard-read", "clipboard-write"],
            storage_state=self.sessions.get(username),
        )
        self.tabs.append(tab := Tab(context.new_page(), self.address))
        if username and username not in self.sessions:
            tab.sign_in(username, PASSWORD)
            self.sessions[username] = context.storage_state()
        return tab

    def close_tabs(self):
        tabs, self.tabs = self.tabs, []
        for tab in tabs:
            tab.page.context.close()
        assert [problem for tab in tabs for problem in tab.problems] == []


class Tab:
    """`problems` collects console errors and requests to other hosts."""

    def __init__(self, page, address):
        self.page, self.address, self.problems = page, address, []
        page.on("pageerror", lambda error: self.problems.append(error.stack or error.message))
        page.on("console", self._note_error)
        page.on("request", self._note_other_host)

    def _note_error(self, message):
        if message.type == "error" and "Failed to load resource" not in message.text:  # A refusal is an answer.
            self.problems.append(message.text)

    def _note_other_host(self, request):
        if not request.url.startswith((self.address, "data:", "blob:")):
            self.problems.append(request.url)

    def visit(self, path):
        self.page.goto(self.address + path)

    def sign_in(self, username, password):
        self.visit("/sign-in/")
        self.page.locator("[name=username]").fill(username)
        self.page.locator("[name=password]").fill(password)
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def open(self, plan, field="title"):
        """Import a plan, and go to one of its fields."""
        self.visit("/plans/new/")
        self.page.locator("#file").set_input_files(file("plan.json", json.dumps(plan).encode()))
        self.page.locator("[name=open]").click()
        self.page.wait_for_url("**/edit/")
        self.go_to(field)

    def go_to(self, field):
        self.saved()
        self.page.goto(f"{self.page.url.partition('?')[0]}?field={field}")
        self.settled()

    def field(self, path):
        return self.page.locator(f"#form [name={json.dumps(path, ensure_ascii=False)}]")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def tab(self, name):
        self.page.locator("#sections").get_by_role("button", name=re.compile(f"^{name}( ?\\d+)?$")).click()

    def choose(self, menu, entry):
        self.page.locator("summary", has_text=menu).click()
        self.press(entry)

    def enter(self, holder, **values):
        """Fill the fields of one part. A tuple goes into a point's or an extent's boxes."""
        for key, value in values.items():
            path = f"{holder}.{key}".removeprefix(".")
            parts = (
                {f"{path}[{i}]": each for i, each in enumerate(value)} if isinstance(value, tuple) else {path: value}
            )
            for name, text in parts.items():
                control = self.field(name)
                is_select = control.evaluate("control => control.tagName") == "SELECT"
                control.select_option(str(text)) if is_select else control.fill(str(text))

    def paste(self, path, text):
        """Through the real clipboard."""
        self.field(path).focus()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.page.keyboard.press("ControlOrMeta+v")

    def violations(self):
        # Preloading would have axe fetch style sheets in ways that the content security policy refuses.
        found = Axe().run(self.page, options={"preload": False}).response["violations"]
        return [(self.page.url, each["id"], each["nodes"][0]["html"]) for each in found]

    def told(self):
        return self.page.locator("#told")

    def settled(self):
        expect(self.page.locator("#side")).not_to_have_attribute("data-state", "waiting")

    def saved(self):
        expect(self.page.locator("#saved")).to_have_attribute("data-state", "saved")

    def stored(self):
        """The plan as the server has it."""
        self.saved()
        return self.page.request.get(re.sub(r"edit/.*", "plan.json", self.page.url)).json()


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def rows(*lines):
    """As Excel copies them."""
    return "".join("\t".join(map(str, line)) + "\r\n" for line in lines)
