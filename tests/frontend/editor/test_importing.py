import pytest
from playwright.sync_api import expect

from tests.frontend.editor.driving import file
from tests.spreadsheets import delimited, xls

pytestmark = pytest.mark.slow

WEIGHTS = [
    ["Weights"],
    ["Item", "Wt (kg)", "LCG (m)", "KG (m)", "Qty"],
    ["Hull", 400_000, -1, 2, 2],
    ["Total", 400_000],
]
PIERS = [["肋位", "y (m) 左舷为正"], *([frame, y] for frame in (60, 70) for y in (-1.5, 1.5))]


def test_a_table_is_previewed_then_imported_and_can_be_undone(designer, plan):
    designer.open(plan, "vessel.lightship")
    designer.field("vessel.lightship:import").set_input_files(file("weights.xls", xls(WEIGHTS)))
    dialog = designer.page.locator("dialog")
    expect(dialog.get_by_label("Meaning of column E")).to_have_value("")  # So that "Not used" can be chosen.
    dialog.get_by_label("Meaning of column E").select_option("unused")
    expect(dialog.get_by_role("alert")).to_contain_text("does not say where x is measured from")
    expect(dialog.get_by_role("button", name="Import")).to_be_disabled()
    dialog.get_by_label("Positions in x").select_option("midships")
    expect(dialog).to_contain_text("Midships is at x = 31 m")
    expect(dialog).to_contain_text("Row 4 is left out. Total")
    expect(dialog).to_contain_text("These columns were not used: E.")
    assert designer.violations() == []
    assert designer.stored() == plan
    designer.press("Import")
    assert designer.stored()["vessel"]["lightship"] == [{"name": "Hull", "mass_t": 400, "x_m": [30, 30], "vcg_m": 2}]
    designer.press("Undo")
    assert designer.stored() == plan

    designer.tab("Cargo")
    designer.field("cargo[0].support:import").set_input_files(file("piers.csv", delimited(PIERS, encoding="gbk")))
    designer.press("Import")
    expect(designer.told()).to_contain_text("Rows imported: 4")
    assert designer.stored()["cargo"][0]["support"] == plan["cargo"][0]["support"] | {
        "x_m": [30.2, 35.2],
        "y_m": [-1.5, 1.5],
    }
