"""Two designers, the fleet and the libraries, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.frontend.editor.driving import rows

pytestmark = pytest.mark.slow


@pytest.fixture
def other(designer, sign_in, plan):
    """A second designer, with the same plan open."""
    designer.open(plan, "cargo[0].mass_t")
    second = sign_in("second")
    second.page.goto(designer.page.url)
    return second


def test_edits_of_different_things_are_joined_even_if_rows_have_shifted(designer, other, plan):
    other.field("cargo[0].lashings[0].name").focus()
    other.press("Remove: Lashings")
    other.saved()
    designer.enter("cargo[0].lashings[2]", breaking_load_kn=900)
    expect(designer.page.get_by_text("second was editing too")).to_be_visible()
    expect(designer.field("cargo[0].lashings[1].breaking_load_kn")).to_be_focused()  # It is still P3's.

    del plan["cargo"][0]["lashings"][0]
    assert designer.stored()["cargo"][0]["lashings"][:2] == [
        plan["cargo"][0]["lashings"][0],
        plan["cargo"][0]["lashings"][1] | {"name": "P3", "breaking_load_kn": 900},
    ]
    designer.press("Undo")  # It takes back this designer's step, and not the other's.
    assert designer.stored() == plan


def test_a_join_does_not_disturb_a_number_that_is_being_typed(designer, other):
    other.enter("cargo[0]", side_area_m2=70)
    other.saved()
    designer.page.keyboard.type("390.")
    expect(designer.field("cargo[0].side_area_m2")).to_have_value("70")
    designer.page.keyboard.type("5")
    assert designer.stored()["cargo"][0]["mass_t"] == 390.5


def test_where_both_changed_a_field_the_later_chooses_and_loses_nothing(designer, other):
    other.enter("cargo[0]", mass_t=390, side_area_m2=70, end_area_m2=21)
    other.saved()
    designer.page.context.set_offline(True)
    designer.enter("cargo[0]", mass_t=400, side_area_m2=65, wind_centre_z_m=7)
    expect(designer.page.locator("#saved")).to_contain_text("Not saved. The server cannot be reached")
    designer.page.context.set_offline(False)

    dialog = designer.page.get_by_role("dialog", name="second has changed the same fields")
    expect(dialog.get_by_role("group")).to_have_count(2)
    designer.page.keyboard.press("Escape")
    assert designer.violations() == []
    assert other.stored()["cargo"][0]["mass_t"] == 390
    dialog.get_by_role("group", name="Cargo › Transformer › Mass").get_by_label("Mine").check()
    dialog.get_by_role("group", name="Side windage area").get_by_label("second").check()
    designer.press("Keep what is chosen")
    item = designer.stored()["cargo"][0]
    assert [item[key] for key in ("mass_t", "side_area_m2", "end_area_m2", "wind_centre_z_m")] == [400, 70, 21, 7]


def test_nobody_assesses_changes_that_they_have_not_seen(designer, other):
    other.enter("cargo[0]", mass_t=390)
    other.saved()
    designer.press("Assess")
    expect(designer.told()).to_contain_text("There were other changes")
    expect(designer.field("cargo[0].mass_t")).to_have_value("390")
    designer.press("Assess")
    designer.page.wait_for_url("**/assessments/*/")


def test_leaving_waits_for_the_save(designer, plan):
    designer.open(plan)
    designer.enter("", title="Typed in haste")
    designer.press("中文")
    expect(designer.page.get_by_role("button", name="校核", exact=True)).to_be_visible()
    assert designer.stored()["title"] == "Typed in haste"


def test_a_plan_is_offered_the_fleets_newer_version(designer, sign_in, plan):
    designer.open(plan, "vessel")
    designer.press("Add to the fleet as a new vessel")
    expect(designer.page.locator("#tie")).to_contain_text("From the fleet: Example deck ship 62, version 1.")
    other = sign_in("second")

    def publish(speed):
        other.visit("/fleet/")
        other.page.get_by_role("link", name="Edit: Example deck ship 62").click()
        other.enter("vessel", max_speed_kmh=speed)
        other.press("Publish to the fleet")
        expect(other.page.get_by_role("cell", name="Maximum speed").first).to_be_visible()
        designer.go_to("vessel")

    publish(19)
    designer.press("Keep version 1")
    expect(designer.page.locator("#newer")).to_be_empty()
    designer.go_to("vessel")
    expect(designer.page.locator("#newer")).to_be_empty()
    assert designer.stored() == plan

    publish(20)
    designer.press("Use version 3")
    expect(designer.field("vessel.max_speed_kmh")).to_have_value("20")
    assert designer.stored()["vessel"] == plan["vessel"] | {"max_speed_kmh": 20}


def test_cargo_and_gear_go_through_the_libraries(designer, plan):
    designer.visit("/libraries/?field=gear")
    designer.paste("gear:paste", rows(["Chain 26", "High-tensile chain", 850]))
    designer.saved()
    designer.open(plan, "cargo[0].lashings[1]")
    designer.choose("Gear library", "Chain 26, for this row")
    designer.press("Save to the library")
    expect(designer.told()).to_have_text("Saved to the library as Transformer.")

    designer.open({"format": 1, "kind": plan["kind"], "vessel": plan["vessel"] | {"depth_m": 4}}, "cargo")
    designer.choose("Add from the library", "Transformer")
    expect(designer.told()).to_contain_text("changed by 0.4 m")
    (item,) = designer.stored()["cargo"]
    assert (item["z_m"], item["support"]["deck_z_m"], item["cog_m"]) == ([4.6, 9.4], 4, [32, 0, 6.856])
    assert [(each["gear"], each["breaking_load_kn"]) for each in item["lashings"][:2]] == [
        ("wire_rope", 1400),
        ("high_tensile_chain", 850),
    ]
