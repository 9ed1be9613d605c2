"""The main path, in a real browser against `keelblock serve`."""

import json
import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.frontend.editor.driving import CHROMIUM
from tests.helpers import example
from tests.processes import Installation

needs_chromium = pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not on the PATH.")
pytestmark = [needs_chromium, pytest.mark.slow]


@pytest.fixture
def server(tmp_path):
    with Installation(tmp_path) as installation:
        yield installation.start("keelblock", "serve", "--demo", "--port", "0")


@pytest.fixture
def page():
    assert CHROMIUM, "CI must install Chromium."
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield browser.new_page(locale="en-GB")


def test_from_signing_in_to_the_calculation_book(server, page, plan_data):
    address, requests, errors = server.printed(r"Keelblock is at (\S+)"), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error.message))
    page.on("response", lambda response: response.status < 400 or errors.append(response.url))

    page.goto(address)
    page.get_by_label("User name").fill("demo-designer")
    page.get_by_label("Password").fill(server.printed(r"demo-designer +(\S+)"))
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("link", name="New plan").first.click()
    page.get_by_role("button", name=example("reactor")["title"]).click()
    page.get_by_role("button", name="Assess", exact=True).click()
    expect(page.get_by_role("link", name="Stability calculation book, PDF, English")).to_be_visible()

    page.get_by_role("link", name="Edit the plan").click()
    page.get_by_text("More", exact=True).click()
    page.get_by_role("link", name="Replace with a file").click()
    page.wait_for_url("**/revise/")
    revise = page.url
    plan_data["cargo"][0] |= {"mass_t": -380, "lashings": []}
    file = {"name": "plan.json", "mimeType": "application/json", "buffer": json.dumps(plan_data).encode()}
    page.get_by_label("Plan file", exact=True).set_input_files(file)
    page.get_by_role("button", name="Upload and assess").click()
    expect(page.get_by_role("alert")).to_contain_text("cargo[0].mass_t")
    text = page.get_by_label("Edit the plan's text")
    text.fill(text.input_value().replace("-380", "380"))
    page.get_by_role("button", name="Assess this text").click()
    expect(page.get_by_role("link", name="Revision 2 Failed")).to_be_visible()
    with page.expect_response("**/working/*") as working:
        page.locator("a[href*='/working/']:visible").first.click()
    assert working.value.ok

    page.get_by_role("button", name="中文").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF, 中文").first.click()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    page.get_by_role("link", name="demo-designer").click()
    page.get_by_role("link", name="API 令牌").click()
    page.get_by_role("link", name="REST 接口文档").click()
    expect(page.get_by_text("/api/v1/assessments/").first).to_be_visible()

    assert errors == [revise]  # The one refusal.
    assert [url for url in requests if not url.startswith((address, "data:"))] == []
