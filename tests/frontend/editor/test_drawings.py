"""Dragging, and its keyboard equivalent, in a real browser. Frames lie at x = 0.2 + 0.5 n."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow


def handle(designer, name, view="Plan view"):
    return designer.page.get_by_role("group", name=view).get_by_role("button", name=name, exact=True)


def drag(designer, target, along, across=0, grip=(0.5, 0.5), release=True):
    """By so many metres forward and to port. The hull in the plan view is 62 m long."""
    scale = designer.page.locator("#plan .hull").evaluate("hull => hull.getBBox().width") / 62
    box, mouse = target.bounding_box(), designer.page.mouse
    x, y = box["x"] + grip[0] * box["width"], box["y"] + grip[1] * box["height"]
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + along * scale, y - across * scale, steps=5)
    if release:
        mouse.up()


def test_cargo_takes_all_that_belongs_to_it_and_its_first_row_lands_on_a_frame(designer, plan):
    designer.open(plan)
    fore = designer.page.locator("#afloat dd").nth(2)
    before = float(fore.inner_text().split()[0])
    drag(designer, handle(designer, "Transformer", "Profile, from starboard"), 4.1, grip=(0.5, 0.1))

    item = designer.stored()["cargo"][0]  # The first row was at 26, and the frame nearest to 30.1 is at 30.2.
    assert item["support"]["x_m"] == [30.2, 32.2, 34.2, 36.2, 38.2, 40.2, 42.2]
    assert (item["x_m"], item["y_m"], item["cog_m"]) == ([29.7, 42.7], [-2, 2], [36.2, 0, 6.456])
    assert (item["lashings"][0]["cargo_point_m"], item["lashings"][0]["deck_point_m"]) == (
        [31, 2, 5.2],
        [34.15, 6.2, 3.6],
    )
    expect(designer.told()).to_contain_text("x = 30.2 m (#60)")
    designer.settled()
    assert float(fore.inner_text().split()[0]) > before
    designer.press("Undo")
    assert designer.stored() == plan


def test_a_pier_moves_its_row_and_a_deck_point_moves_alone(designer, plan):
    designer.open(plan)
    drag(designer, handle(designer, "Transformer: support in row 2, line 2"), 0.8)
    designer.saved()
    designer.settled()
    drag(designer, handle(designer, "Transformer: deck point of P2"), -3, -1.2)
    expect(designer.field("cargo[0].lashings[1].deck_point_m[0]")).to_have_value("22.7")
    plan["cargo"][0]["support"]["x_m"][1] = 28.7
    plan["cargo"][0]["lashings"][1]["deck_point_m"] = [22.7, 5, 3.6]
    assert designer.stored() == plan


def test_escape_ends_a_drag_where_it_began(designer, plan):
    designer.open(plan)
    drag(designer, handle(designer, "Transformer: deck point of P2"), -5, release=False)
    designer.page.keyboard.press("Escape")
    designer.page.mouse.up()
    assert designer.stored() == plan


def test_the_keys_do_what_the_pointer_does(designer, plan):
    designer.open(plan)
    designer.press("Zoom to the cargo")
    for key in ("Tab", "Tab"):
        designer.page.keyboard.press(key)
    expect(handle(designer, "Transformer")).to_be_focused()
    for key in ("ArrowRight", "ArrowRight"):
        designer.page.keyboard.press(key)
    designer.settled()  # New figures must not send the focus to the same cargo in another view.
    for key in (*["ArrowUp"] * 6, "PageDown", "ArrowLeft", "Control+ArrowLeft"):
        designer.page.keyboard.press(key)
    item = designer.stored()["cargo"][0]
    assert (item["x_m"], item["y_m"], item["support"]["x_m"][:2]) == ([26.2, 39.2], [-1.4, 2.6], [26.19, 28.7])
    assert item["lashings"][0]["deck_point_m"] == [30.65, 6.6, 3.6]  # It stops at the ship's side.


def test_strong_members_are_drawn_and_come_before_frames(designer, plan):
    def with_members(route):
        answer = route.fetch().json()
        answer["drawing"]["strong_members"] = {"x_m": [20, 22.4], "y_m": [-4.4, 4.4]}
        route.fulfill(json=answer)

    designer.page.route("**/preview/", with_members)
    designer.open(plan)
    expect(designer.page.locator("#plan .strong")).to_have_count(4)
    drag(designer, handle(designer, "Transformer: deck point of P2"), -3, -1.5)
    assert designer.stored()["cargo"][0]["lashings"][1]["deck_point_m"] == [22.4, 4.4, 3.6]
    designer.page.keyboard.press("Shift+ArrowLeft")
    assert designer.stored()["cargo"][0]["lashings"][1]["deck_point_m"] == [20, 4.4, 3.6]
    designer.page.unroute_all(behavior="wait")
