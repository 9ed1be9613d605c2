"""The contour page, in a real browser."""

import math
import re

import numpy as np
import pytest
from django.conf import settings
from django.urls import reverse
from playwright.sync_api import expect

from assessments.models.fields import StoredFields
from reports.drawings.contours_layers import OVER_LIMIT
from rules_core.structure.fe.solver import solve
from tests.frontend import test_browser
from tests.helpers import assessed
from tests.meshes import small_fields, small_hold
from tests.plans import pontoon
from tests.review.test_browser import assert_accessible

page = test_browser.page

HAS_COLOUR = """colour => {
  const canvas = document.querySelector("canvas");
  const pixels = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  return pixels.includes(parseInt("ff" + colour.match(/\\w\\w/g).reverse().join(""), 16));
}"""


@pytest.fixture
def job(owner):
    job = assessed(pontoon(), owner)
    StoredFields.objects.create(job=job, content=small_fields())
    return job


@pytest.fixture
def visit(live_server, job, pages):
    """Made before the browser starts, whose event loop would keep Django from the database."""
    cookie = {"name": settings.SESSION_COOKIE_NAME, "value": pages.session.session_key, "url": live_server.url}
    return cookie, live_server.url + reverse("contours", args=[job.id])


def test_values_are_refused_for_what_the_model_lacks(pages, job, owner):
    values = reverse("contour-values", args=[job.id])
    assert pages.get(values, {"model": "corner", "group": "deck", "case": "2"}).status_code == 200
    for query in {"model": "x"}, {"group": "x"}, {"case": "0"}, {"case": "3"}, {"case": "\0"}:
        assert pages.get(values, query).status_code == 404
    assert pages.get(reverse("contours", args=[assessed(pontoon(), owner).id])).status_code == 404


@test_browser.needs_chromium
@pytest.mark.slow
def test_elements_are_read_by_pointer_and_by_keyboard(visit, page):
    (cookie, address), errors, solution = visit, [], solve(*small_hold())
    page.on("pageerror", lambda error: errors.append(error.message))
    page.on("console", lambda message: message.type != "error" or errors.append(message.text))
    page.context.add_cookies([cookie])
    page.goto(address)
    heading, shown, canvas = page.locator(".reading h2"), page.locator(".shown dd"), page.locator("canvas")

    def assert_reads(x, y):
        """The deck's element there, in the hogging case."""
        (element,) = np.flatnonzero(np.isclose(solution.model.centres, (x, y, 2)).all(axis=1))
        expect(heading).to_contain_text(f"Element {element + 1} ·")
        expect(shown).to_have_text(f"{solution.von_mises[1, element]:.1f} N/mm²")

    # It opens on the element that governs, whose breach has its colour.
    used = math.ceil(solution.von_mises.max())  # Of 100 N/mm².
    assert used > 100
    expect(page.get_by_role("radio", name=f"Floor {used}%")).to_be_checked()
    expect(shown).to_have_text(re.compile(rf"{used} % \(LC\d\)"))
    page.wait_for_function(f"() => ({HAS_COLOUR})('{OVER_LIMIT}')")
    assert_accessible(page)

    page.get_by_role("radio", name="Deck").check()
    page.get_by_label("Load case").select_option("LC2 Hogging")
    page.get_by_label("Quantity shown").select_option("Equivalent stress σe")
    expect(page).to_have_url(re.compile("group=deck&case=2&layer=von_mises"))
    page.reload()
    expect(shown).to_have_text(re.compile("N/mm²$"))
    box = canvas.bounding_box()
    # The deck is 12 by 4 m, and with its margins and label 12.6 by 4.63 m.
    metre = min((box["width"] - 26) / 12.6, (box["height"] - 26) / 4.63)
    x, y = box["x"] + box["width"] / 2 - 3.75 * metre, box["y"] + box["height"] / 2 - 1.25 * metre
    page.mouse.move(x, y)
    assert_reads(2.25, 1.25)

    # Zooming keeps the element under the pointer, and dragging carries it along.
    for _notch in range(4):
        page.mouse.wheel(0, -100)
    page.mouse.down()
    page.mouse.move(x + 200, y + 40)
    page.mouse.up()
    page.mouse.move(x + 200 + 0.5 * metre * 1.25**4, y + 40)
    assert_reads(2.75, 1.25)

    for key in ("ArrowRight", "ArrowRight", "ArrowDown", "+", "ArrowLeft"):
        canvas.press(key)
    assert_reads(3.25, 0.75)
    canvas.press("m")
    deck = solution.von_mises[1, solution.model.shells.group == 1]
    expect(shown).to_have_text(f"{deck.max():.1f} N/mm²")
    page.set_viewport_size({"width": 390, "height": 800})
    assert_accessible(page)
    assert errors == []

    # A picture never stands under the name of another load case.
    page.route("**/contours.json*", lambda route: route.abort())
    page.get_by_label("Load case").select_option("LC1 Harbour")
    expect(page.get_by_role("alert")).to_contain_text("could not be loaded")
    expect(canvas).to_be_hidden()
