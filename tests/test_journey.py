"""From an empty account to a verified paper, in a real browser and by forms alone."""

import pytest
from playwright.sync_api import expect

from tests.frontend.editor import driving
from tests.frontend.editor.driving import Office, file, rows

chromium = driving.chromium

TITLE = "Press to the lower yard"
DRAWINGS = ("General arrangement", "Lines plan", "Construction profile", "Transverse sections", "Structural drawing")
CALCULATIONS = ("Rule scantling calculation", "Direct strength calculation", "Seating of piers")


@pytest.fixture
def office(chromium, tmp_path):
    with Office.serving(chromium, tmp_path) as office:
        yield office
        office.close_tabs()


def test_a_plan_is_cured_sent_back_approved_and_verified(office):
    designer, surveyor, stranger = office.tab_of("first"), office.tab_of("surveyor"), office.tab_of(None)
    enter_the_vessel(designer)
    enter_the_plan(designer)
    assess(designer)
    expect(designer.page.get_by_text("The plan breaks the rules.")).to_be_visible()

    designer.page.get_by_role("link", name="Edit the plan").click()
    designer.tab("Cargo")
    expect(designer.page.locator(".check-fail", has_text="Strength of lashings")).to_be_visible()
    designer.paste("cargo[0].lashings[0].breaking_load_kn", rows(*[[3000]] * 4))
    expect(designer.page.locator(".check-fail")).to_have_count(0)
    assess(designer)
    submit(designer)

    start_the_review(surveyor)
    surveyor.page.get_by_role("textbox", name="Reasons").fill("The drawings and the operation plan are missing.")
    surveyor.press("Return for changes")
    expect(surveyor.page.locator(".decided")).to_be_visible()

    designer.page.reload()
    expect(designer.page.get_by_text("The drawings and the operation plan are missing.")).to_be_visible()
    designer.page.get_by_role("link", name="Edit the plan").click()
    add_the_papers(designer)
    assess(designer)
    submit(designer)

    start_the_review(surveyor)
    surveyor.press("Accept this calculation")
    expect(surveyor.page.get_by_role("button", name="Take back")).to_have_count(1)
    surveyor.press("Acknowledge all advisories")
    surveyor.press("Approve and issue the papers")
    expect(surveyor.page.locator(".decided")).to_be_visible()

    designer.page.reload()
    declaration = designer.page.get_by_role("link", name="Declaration of compliance, PDF").first
    with designer.page.expect_download(timeout=180_000) as download:
        declaration.click(timeout=180_000)
    pdf = download.value.path().read_bytes()
    stranger.visit(declaration.locator("+ a").get_attribute("href"))
    expect(stranger.page.get_by_role("heading", level=1)).to_have_text("Valid")
    expect(stranger.page.get_by_text(TITLE).first).to_be_visible()
    changed = bytearray(pdf)
    changed[len(pdf) // 2] ^= 1
    for content, answer in (pdf, "byte for byte"), (bytes(changed), "This file is not the issued paper"):
        stranger.page.get_by_label("Check a PDF").set_input_files(file("declaration.pdf", content))
        stranger.press("Check the file")
        expect(stranger.page.get_by_text(answer)).to_be_visible()


def enter_the_vessel(designer):
    """The box of tests/girders.py, without her tank."""
    page = designer.page
    page.get_by_role("link", name="Fleet").click()
    page.get_by_role("link", name="New vessel").click()
    page.get_by_role("button", name="Enter a vessel").click()
    designer.enter("vessel", name="Pontoon", type="deck_ship", length_m=64, breadth_m=12, depth_m=4)
    designer.enter("vessel", design_draught_m=3, max_speed_kmh=16, rudder_areas_m2="2 3")
    designer.tab("Hull")
    page.get_by_label("Hull form").select_option(label="Box")
    designer.tab("Weights and tanks")
    designer.paste("vessel.lightship:paste", rows(["Hull", 468, 0, 64, 2]))
    page.get_by_label("Windage: There is none").check()
    page.get_by_label("Openings: There is none").check()

    designer.tab("Hull girder")
    designer.enter("vessel.girder", cargo_region_x_m=(6.4, 57.6), grillage_stress_mpa=60)
    designer.press("Add: Sections")
    section = "vessel.girder.sections[0]"
    designer.enter(section, name="Midship", x_m=(0, 64))
    plates = {"bottom": (0, 0, 6, 0), "side": (6, 0, 6, 4), "deck": (0, 4, 6, 4)}
    designer.paste(f"{section}.plates:paste", rows(*([role, role, *ends, 10, 2] for role, ends in plates.items())))
    for row, halves in enumerate([range(12), range(1, 8), range(12)]):
        designer.field(f"{section}.plates[{row}]:details").click()
        places = " ".join(str(half / 2) for half in halves)
        designer.paste(f"{section}.plates[{row}].longitudinals:paste", rows(["FB100x10", places, 2]))

    designer.tab("Equipment")
    designer.enter("vessel.equipment", three_gorges="false", stern_anchoring="none")
    anchors = [[side, "", 700, "CCSAM2", 165, 22] for side in ("Port", "Starboard")]
    designer.paste("vessel.equipment.bow_anchors:paste", rows(*anchors))
    designer.paste("vessel.equipment.mooring_lines:paste", rows(["Wire", 6, 160]))
    designer.press("Publish to the fleet")


def enter_the_plan(designer):
    designer.press("Start a plan: Pontoon v1")
    designer.enter("", title=TITLE, discharge_reverses_loading="true")
    designer.enter("route", zone="B", rapids="No rapids")
    designer.tab("Cargo")
    designer.press("Add: Cargo")
    designer.enter("cargo[0]", name="Press", mass_t=300, x_m=(26, 38), y_m=(-2, 2), z_m=(4.5, 8.5), cog_m=(32, 0, 6))
    designer.enter("cargo[0].support", type="piers", deck_z_m=4, x_m="26 28 30 32 34 36 38", y_m="-2 0 2")
    designer.paste("cargo[0].lashings:paste", rows(["P1", "Sliding", 28, 2, 5, 25, 6, 4, "Wire rope", 1500, 1000]))
    designer.choose("Mirror", "This row, fore and aft")
    designer.choose("Mirror", "Every row, to the other side")
    designer.tab("Conditions")
    for row, phase in enumerate(["departure", "arrival", "loading"]):
        designer.press("Add: Conditions")
        designer.enter(f"conditions[{row}]", name=phase.title(), phase=phase)

    # 768 t on 64 m × 12 m floats at 1 m. KB is 0.5, BM is 12²/12 = 12, and KG is (468·2 + 300·6)/768 = 3.5625.
    expect(designer.page.locator("#afloat dd")).to_contain_text(["768.00", "1.000", "1.000", "0.00", "8.93"])
    stored = designer.stored()
    assert (stored["route"], stored["vessel"]["openings"]) == ({"zone": "B", "rapids": None}, [])
    assert [(each["name"], each["cargo_point_m"], each["deck_point_m"]) for each in stored["cargo"][0]["lashings"]] == [
        ("P1", [28, 2, 5], [25, 6, 4]),
        ("P2", [36, 2, 5], [39, 6, 4]),
        ("S1", [28, -2, 5], [25, -6, 4]),
        ("S2", [36, -2, 5], [39, -6, 4]),
    ]


def add_the_papers(designer):
    designer.tab("Operation plan")
    for text in designer.page.locator("#form textarea").all():
        text.fill("As the master directs.")
    designer.tab("Attachments")
    for name, contents in ("drawings.pdf", DRAWINGS), ("calculations.pdf", CALCULATIONS):
        for content in contents:
            designer.page.get_by_label(f"Upload: {content}").set_input_files(file(name, name.encode()))
            expect(designer.page.get_by_role("row", name=content).first).to_contain_text("Attached")


def assess(designer):
    designer.press("Assess")
    designer.page.wait_for_url("**/assessments/*/")


def submit(designer):
    designer.page.get_by_text("Submit for review", exact=True).click(timeout=120_000)
    designer.press("Submit this revision")
    designer.page.wait_for_url("**/submissions/*/")


def start_the_review(surveyor):
    surveyor.page.get_by_role("link", name="Review queue").click()
    surveyor.page.get_by_role("link", name=TITLE).first.click()
    surveyor.press("Start the review")
    expect(surveyor.page.get_by_role("heading", level=1)).to_contain_text("In review")
