"""Typing, pasting and uploading, in a real browser."""

import hashlib

import pytest
from playwright.sync_api import expect

from tests.frontend.editor.driving import file, rows
from tests.helpers import example, sample_plan

pytestmark = pytest.mark.slow

LASHING = "cargo[0].lashings[2]"


def test_a_wrong_value_is_kept_shown_beside_its_field_and_stops_an_assessment(designer, plan):
    designer.open(plan, f"{LASHING}.breaking_load_kn")
    box = designer.field(f"{LASHING}.breaking_load_kn")
    expect(box).to_be_focused()
    expect(designer.page.locator("#help")).to_contain_text("GD008-2026 3.2.6")
    designer.page.keyboard.type("1,100")
    designer.go_to("title")
    expect(designer.page.locator("#side")).to_have_attribute("data-state", "stale")
    designer.press("Assess")
    expect(box).to_be_focused()
    expect(box).to_have_value("1,100")
    expect(box).to_have_attribute("aria-invalid", "true")
    expect(designer.page.locator(f"tbody[data-path='{LASHING}']")).to_contain_text("Write it like 1100 or 1.1")

    box.fill("１１００，５")
    box.blur()
    expect(box).to_have_value("1100.5")
    expect(box).not_to_have_attribute("aria-invalid", "true")


def test_an_address_opens_its_field_or_the_nearest_parent(designer):
    designer.open(example("reactor"))
    for asked, focused in {
        "vessel.convoy.length_m": "vessel.convoy.length_m",
        "vessel.girder.sections[1].plates[3].longitudinals[1].span_m": None,
        "cargo[0].cog_m[2]": None,
        "cargo[0].lashings[5].deck_point_m": "cargo[0].lashings[5].deck_point_m[0]",
        "cargo[0].lashings[99].gear": "cargo[0].lashings[0].name",
        "conditions[1].tank_fill.Fresh water": None,
        "vessel.hull.nonsense": "vessel.hull.form",
        "nonsense[": "title",
    }.items():
        designer.page.goto(f"{designer.page.url.partition('?')[0]}?field={asked}")
        expect(designer.field(focused or asked)).to_be_focused()


def test_undo_and_redo_go_by_field_and_by_row(designer, plan):
    designer.open(plan, "cargo[0].mass_t")
    designer.page.keyboard.type("395.5")
    designer.field(f"{LASHING}.name").focus()
    designer.press("Remove: Lashings")
    edited = designer.stored()
    assert (edited["cargo"][0]["mass_t"], edited["cargo"][0]["lashings"][2]["name"]) == (395.5, "P4")
    designer.page.keyboard.press("Control+z")
    designer.press("Undo")
    assert designer.stored() == plan
    designer.press("Redo")
    designer.page.keyboard.press("Control+y")
    assert designer.stored() == edited


def test_conditions_follow_a_tanks_new_name(designer, plan):
    designer.open(plan, "vessel.tanks[0].name")
    designer.page.keyboard.type("燃油舱 No.1")
    designer.page.keyboard.press("Tab")
    fills = designer.stored()["conditions"][0]["tank_fill"]
    assert ("Fuel" in fills, fills["燃油舱 No.1"]) == (False, plan["conditions"][0]["tank_fill"]["Fuel"])


def test_a_paste_says_all_that_it_converted_skipped_or_could_not_read(designer, plan):
    designer.open(plan, "vessel.lightship[2].name")
    sheet = rows(
        ["空船重量表"],
        ["项目", "重量", "起", "止", "垂向", "横向"],
        ['"Crane ""A"""', "１２，５", "−1", "4", "6,25", "0", "a remark"],
        ["", "", "", "", "", ""],
        ["Winch", "1,100", "2.500", "3 m", "4 yd", ""],
        ["合 计", "1112,5", "", "", "", ""],
    )
    designer.paste("vessel.lightship[2].name", sheet)
    for remark in ("pasted: 2", "skipped: 1", "points: 2", "headings: 项目", "as typed: 3", "not pasted: 1"):
        expect(designer.told()).to_contain_text(remark)
    assert designer.stored()["vessel"]["lightship"][2:] == [
        {"name": 'Crane "A"', "mass_t": 12.5, "x_m": [-1, 4], "vcg_m": 6.25, "tcg_m": 0},
        {"name": "Winch", "mass_t": "1,100", "x_m": ["2.500", 3], "vcg_m": "4 yd"},
    ]
    expect(designer.told()).to_contain_text("totals left out: 1")
    designer.press("Undo")
    designer.paste("vessel.lightship[0].name", "Crane;12.5;1;4\nWinch;3;2;3")
    expect(designer.told()).to_contain_text("Nothing was pasted")
    assert designer.stored() == plan


def test_a_copied_table_pastes_back_and_headings_place_the_columns(designer, plan):
    designer.open(plan, "cargo[0].lashings")
    designer.press("Copy for Excel: Lashings")
    copied = designer.page.evaluate("navigator.clipboard.readText()")
    designer.paste("cargo[0].lashings[0].name", rows(["Gear", "Breaking load (kN)"], ["链（高强度钢）", 700]))
    first = designer.stored()["cargo"][0]["lashings"][0]
    assert (first["name"], first["gear"], first["breaking_load_kn"]) == ("P1", "high_tensile_chain", 700)
    designer.paste("cargo[0].lashings[0].name", copied)
    expect(designer.told()).to_contain_text("Rows pasted: 18")
    assert designer.stored() == plan


def test_booklet_tables_and_lists_of_numbers_take_a_paste(designer, plan):
    plan["vessel"]["hull"] = {"form": "tables"}
    curves = "vessel.hull.tables.cross_curves"
    designer.open(plan, f"{curves}.heel_deg")
    designer.paste(f"{curves}.heel_deg", rows([0, 10, 20]))
    designer.paste(f"{curves}:paste", rows([500, 0, 2.1, 3.9], [900, 0, 1.4, 2.8]))
    expected = {"heel_deg": [0, 10, 20], "volume_m3": [500, 900], "kn_m": [[0, 2.1, 3.9], [0, 1.4, 2.8]]}
    assert designer.stored()["vessel"]["hull"]["tables"] == {"cross_curves": expected}

    designer.enter(curves, heel_deg="0 10", **{"kn_m[0][2]": "", "kn_m[1][2]": ""})
    assert designer.stored()["vessel"]["hull"]["tables"]["cross_curves"]["kn_m"] == [[0, 2.1], [0, 1.4]]


def test_outlines_and_attachments(designer, plan):
    page = designer.page
    designer.open(plan, "operation_plan")
    designer.press("Chinese outline: Additional signals")
    page.keyboard.type("号型")
    expect(page.locator("[data-path='operation_plan.signals'] .note")).to_have_text(
        "The outline still has blanks to fill."
    )

    designer.tab("Attachments")
    for content in ("Lines plan", "Direct strength calculation"):
        page.get_by_label(f"Upload: {content}").set_input_files(file("图纸.pdf", b"%PDF drawing"))
        expect(page.get_by_role("row", name=f"{content} Attached")).to_be_visible()
    page.get_by_label("Upload: General arrangement").set_input_files(file("empty.pdf", b""))
    expect(designer.told()).to_contain_text("The file is empty")
    stored = designer.stored()
    assert stored["operation_plan"]["signals"].startswith("1. 白天加挂号型。\n2. 夜间加显____")
    (attachment,) = stored["attachments"]
    assert attachment["contents"] == ["lines_plan", "direct_calculation"]
    assert (attachment["file"], attachment["sha256"]) == ("图纸.pdf", hashlib.sha256(b"%PDF drawing").hexdigest())
    with page.expect_download() as download:
        page.get_by_role("link", name="图纸.pdf").first.click()
    assert download.value.path().read_bytes() == b"%PDF drawing"


def test_a_hull_file_sets_the_form_and_floats_the_ship(designer, plan):
    plan["vessel"]["hull"] = {"form": "mesh"}
    plan["conditions"] = [{"name": "Light", "cargo": []}]
    designer.open(plan, "vessel.hull.file")
    designer.page.get_by_label("Hull file", exact=True).set_input_files(
        file("型值.csv", b"x,0,3.6\n0,6.6,6.6\n62,6.6,6.6")
    )
    expect(designer.field("vessel.hull.form")).to_have_value("offsets")
    expect(designer.page.locator("#afloat dd").nth(3)).to_have_text("0.00°")


def test_axe_finds_nothing_and_a_users_text_stays_text(sign_in, plan):
    markup = "</script><img src=x onerror=alert(1)>"
    plan["title"] = plan["vessel"]["name"] = plan["cargo"][0]["lashings"][0]["name"] = markup
    plan["vessel"] |= {part: sample_plan()["vessel"][part] for part in ("girder", "equipment")}
    designer, found = sign_in("first", "zh-CN"), []
    page = designer.page

    def inspect():
        found.extend(designer.violations())
        assert page.locator("img[src=x]").count() == 0

    designer.open(plan, "cargo[0].lashings[0].fittings")
    designer.enter("cargo[0]", mass_t=-1)
    expect(page.locator(".findings-fault")).to_be_visible()
    for tab in page.locator("#sections button").all():
        tab.click()
        inspect()
    designer.saved()
    for path in ("/plans/", "/plans/new/", "/fleet/", "/fleet/new/", "/libraries/"):
        designer.visit(path)
        inspect()
    assert found == []
