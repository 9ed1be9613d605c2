import pytest
from playwright.sync_api import expect

from tests.designs import unmet
from tests.plans import pontoon

pytestmark = pytest.mark.slow


def test_a_proposal_is_declined_and_then_accepted_with_the_piers_locked(designer):
    plan, page = pontoon(), designer.page
    plan["cargo"][0]["lashings"] = []
    designer.open(plan)

    def propose():
        page.get_by_role("link", name="Propose a design").click()
        page.get_by_label("Piers", exact=True).check()
        designer.press("Propose a plan")
        expect(page.locator(".views svg")).to_have_count(3)

    propose()
    designer.press("Discard it")
    page.wait_for_url("**/edit/")
    assert designer.stored() == plan

    propose()
    designer.press("中文")
    expect(page.locator(".verdict h2")).to_have_text("未完成")
    designer.press("采纳建议")
    page.wait_for_url("**/edit/")
    stored = designer.stored()
    assert (stored["cargo"][0]["support"], unmet(stored)) == (plan["cargo"][0]["support"], set())
