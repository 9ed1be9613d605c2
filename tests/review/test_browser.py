"""The reviewer's pages in a real browser against `keelblock serve --demo`, by keyboard and at a phone's width."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.frontend import test_browser

pytestmark = test_browser.pytestmark
server, page = test_browser.server, test_browser.page


def assert_accessible(page):
    # Preloading would have axe fetch style sheets in ways that the content security policy refuses.
    violations = Axe().run(page, options={"preload": False}).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in violations] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize("width", [390, 1366])
def test_a_reviewer_discusses_settles_and_approves(server, page, plan_data, width):
    address, requests, errors = server.printed(r"Keelblock is at (\S+)"), [], []
    page.set_viewport_size({"width": width, "height": 800})
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error.message))
    page.on("console", lambda message: message.type != "error" or errors.append(message.text))

    page.goto(address)
    assert_accessible(page)
    page.get_by_label("User name").fill("demo-reviewer")
    page.get_by_label("Password").fill(server.printed(r"demo-reviewer +(\S+)"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Review queue")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name=plan_data["title"]).press("Enter")
    page.get_by_role("link", name="Skip to the content").press("Enter")
    page.get_by_role("button", name="Start the review").press("Enter")
    expect(page.get_by_role("heading", level=1)).to_contain_text("In review")

    page.locator(".line-figures a").first.press("Enter")
    expect(page.locator("#working .equation")).to_be_visible()
    discuss = page.get_by_role("link", name="Comment: Metacentric height")
    discuss.press("Enter")
    expect(page.get_by_label("New comment")).to_be_focused()
    page.keyboard.type("<b>Ample</b>")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".comment")).to_contain_text("<b>Ample</b>")
    expect(discuss).to_have_text("Comment 1")
    expect(page.get_by_label("New comment")).to_be_empty()
    assert_accessible(page)
    page.keyboard.press("Escape")
    expect(discuss).to_be_focused()

    approve = page.get_by_role("button", name="Approve and issue the papers")
    page.get_by_role("textbox", name="Reasons").fill("For one voyage.")
    page.get_by_role("button", name="Accept this calculation").click()
    expect(page.get_by_role("button", name="Take back")).to_have_count(1)
    expect(approve).to_be_disabled()
    page.get_by_role("button", name="Acknowledge", exact=True).first.click()
    expect(page.get_by_role("button", name="Take back")).to_have_count(2)
    page.get_by_role("button", name="Acknowledge all advisories").click()
    expect(approve).to_be_enabled()
    expect(page.get_by_role("textbox", name="Reasons")).to_have_value("For one voyage.")
    approve.dblclick()
    expect(page.locator(".decided")).to_contain_text("For one voyage.")

    page.get_by_role("link", name="Inputs").click()
    page.get_by_label("Filter").fill("lashings s3")
    expect(page.locator(".input-group:visible")).to_have_count(1)
    assert_accessible(page)
    page.get_by_role("link", name="History").click()
    expect(page.locator(".events").get_by_text("Approved")).to_have_count(1)
    assert_accessible(page)

    assert errors == []
    assert [url for url in requests if not url.startswith((address, "data:"))] == []
