import pytest

from rules_core.plan import PlanError
from tests.single_tables import (
    CLEAN,
    CROSS_CURVES,
    HEADINGS,
    HYDROSTATICS,
    LASHINGS,
    LIGHTSHIP,
    OFFSETS,
    OTHERS,
    PIERS,
    PLAN,
    TABLES,
    WEIGHT_FILES,
    WEIGHTS,
    preview,
)
from tests.spreadsheets import xls, xlsx


def changed(rows, row, column, value):
    rows = [list(each) for each in rows]
    rows[row][column] = value
    return rows


@pytest.mark.parametrize("form", WEIGHT_FILES)
def test_an_ordinary_file_gives_the_same_weights_as_a_clean_one(form):
    read = preview(WEIGHT_FILES[form])
    assert (read.faults, read.value) == ([], WEIGHTS)


@pytest.mark.parametrize("table", OTHERS)
def test_each_table_is_read(table):
    field, rows, expected = OTHERS[table]
    read = preview(rows, field)
    assert read.value == expected, read.faults


def test_the_preview_says_what_was_understood():
    read = preview(WEIGHT_FILES["yard's, merged"])
    assert (read.sheets, read.sheet) == (["S1", "S2"], "S2")
    assert [(each.column, each.meaning, each.unit, each.datum and each.datum.en) for each in read.columns] == [
        ("A", None, None, None),
        ("B", "name", None, None),
        ("C", "mass_t", "kg", None),
        ("D", "x_from", "mm", "From midships, positive forward"),
        ("E", "x_to", "mm", "From midships, positive forward"),
        ("F", "vcg_m", "mm", "Above the baseline"),
    ]
    assert [(each.row, each.values) for each in read.rows][1] == (8, [None, "主机", 30, 4, 9.3, 1.25])
    reasons = {1: "Title or remark", 2: "Title or remark", 5: "No figures", 9: "Total", 10: "No figures"}
    assert {each.row: each.reason.en for each in read.skipped} == reasons
    assert "Midships is at x = 30 m, half the vessel's length." in [note.en for note in read.notes]


BARE = PLAN | {"vessel": {}}
WHOLE = [["Name", "Mass (t)", "LCG from AP (m)"], ["A", "1,234", 10], ["B", 5, 20]]
PLAIN = changed(WHOLE, 1, 1, 10)


@pytest.mark.parametrize(
    ("content", "plan", "cell", "answer", "masses", "first_x"),
    [
        (WHOLE, PLAN, "B2", {"decimal": "point"}, [1234, 5], 10),
        (WHOLE, PLAN, "B2", {"decimal": "comma"}, [1.234, 5], 10),
        (changed(PLAIN, 0, 2, "LCG from midships (m)"), BARE, "C2", {"length_m": 50}, [10, 5], 35),
        (changed(PLAIN, 0, 2, "LCG frame"), BARE, "C2", {"frame_spacing_m": 0.6}, [10, 5], 6),
        (changed(PLAIN, 0, 2, "LCG (m)"), PLAN, "C1", {"x_from": "midships_aft"}, [10, 5], 20),
        (changed(PLAIN, 0, 2, "LCG from AP"), PLAN, "C1", {"length_unit": "ft"}, [10, 5], 3.048),
        (changed(PLAIN, 0, 1, "Weight"), PLAN, "B1", {"mass_unit": "kg"}, [0.01, 0.005], 10),
        (changed(PLAIN, 0, 1, "Weight (kN)"), PLAN, "B1", {"gravity": "convert"}, [10 / 9.81, 5 / 9.81], 10),
        ([*PLAIN, ["Total", 16]], PLAN, "B4", {"totals": "ignore"}, [10, 5], 10),
        ([*PLAIN, ["Lightship", 15, 13.3]], PLAN, "B4", {"sum_row": "total"}, [10, 5], 10),
        ([*PLAIN, ["C", 15, 13.3]], PLAN, "B4", {"sum_row": "item"}, [10, 5, 15], 10),
        (xlsx(PLAIN, hidden=[2]), PLAN, "S1!A2", {"hidden_rows": "skip"}, [5], 20),
        (xls(PLAIN, hidden=[2]), PLAN, "S1!A2", {"hidden_rows": "read"}, [10, 5], 10),
        ([[*row, row[1]] for row in PLAIN], PLAN, "D1", {"columns": "D:unused"}, [10, 5], 10),
        (
            [[*row, n] for row, n in zip(PLAIN, ["Qty", 1, 4], strict=True)],
            PLAN,
            "D3",
            {"columns": "D:unused"},
            [10, 5],
            10,
        ),
    ],
    ids=lambda given: next(iter(given)) if isinstance(given, dict) and len(given) == 1 else "",
)
def test_what_is_ambiguous_is_asked_with_its_cell(content, plan, cell, answer, masses, first_x):
    asked = preview(content, plan=plan)
    assert (asked.value, [fault.field for fault in asked.faults]) == (None, list(answer))
    assert f"Cell {cell} holds" in asked.faults[0].message.en
    value = preview(content, plan=plan, **answer).value
    assert ([each["mass_t"] for each in value], value[0]["x_m"][0]) == (pytest.approx(masses), first_x)


def test_sheet_side_and_density_are_asked_too():
    assert [fault.field for fault in preview(xlsx(PLAIN, CLEAN)).faults] == ["sheet"]
    assert preview(xlsx(PLAIN, CLEAN), sheet="S2").value == WEIGHTS
    sided = [[*row, y] for row, y in zip(PLAIN, ["TCG (m)", 0, 2], strict=True)]
    assert [fault.field for fault in preview(sided).faults] == ["y_to"]
    assert preview(sided, y_to="starboard").value[1]["tcg_m"] == -2
    masses, field = [["Displacement (t)", "Flooding angle"], [1025, 40], [2050, 25]], f"{TABLES}.angles"
    assert [fault.field for fault in preview(masses, field).faults] == ["water_density_t_m3"]
    assert preview(masses, field, water_density_t_m3=1.025).value["volume_m3"] == [1000, 2000]


@pytest.mark.parametrize(
    ("content", "field", "words"),
    [
        (changed(CLEAN, 1, 1, "about 1400"), LIGHTSHIP, 'Cell B2 holds "about 1400". This is not a number.'),
        (changed(CLEAN, 1, 4, "2.1¹"), LIGHTSHIP, "Cell E2"),
        (changed(CLEAN, 2, 3, ""), LIGHTSHIP, "Cell D3 is empty."),
        (changed(CLEAN, 0, 1, "Mass (lb)"), LIGHTSHIP, "unit of this column is not clear"),
        (changed(CLEAN, 0, 4, "VCG above deck (m)"), LIGHTSHIP, "Nothing can be measured from there"),
        (changed(PLAIN, 0, 2, "LCG from FP (m)"), LIGHTSHIP, "Nothing can be measured from there"),
        (b"Name,Mass (t),VCG (m),Notes\nA,1,200,2,\nB,5,2,\n", LIGHTSHIP, "more fields than there are headings"),
        (xlsx(PLAIN, merged=["B2:B3"]), LIGHTSHIP, "would count twice"),
        (xls(PLAIN, formats={(1, 1): "d-mmm"}), LIGHTSHIP, "made a date"),
        (PIERS[:-1], "cargo[0].support", "there is none at x = 24 m, y = 2 m"),
        (changed(LASHINGS, 3, 8, "Chain"), "cargo[0].lashings", "mild_steel_chain"),
        ([row[:-1] for row in HYDROSTATICS], f"{TABLES}.hydrostatics", "No column was found for: Waterline length"),
        (changed(CROSS_CURVES, 0, 0, "Assumed KG = 2.0"), f"{TABLES}.cross_curves", "assumed KG is 0"),
        (OFFSETS[1:], "vessel.hull.stations", "unit of this column is not clear"),
    ],
    ids=lambda given: given[:30] if isinstance(given, str) else "",
)
def test_a_table_that_cannot_be_trusted_is_refused(content, field, words):
    read = preview(content, field)
    assert read.value is None
    assert words in " ".join(fault.message.en for fault in read.faults)


def test_subtotals_are_checked_within_rounding():
    rows = [
        PLAIN[0],
        ["A", 100.4, 1],
        ["B", 100.4, 2],
        ["小计", 200.9],
        ["C", 50, 3],
        ["Subtotal", 50],
        ["Grand total", 250.8],
    ]
    assert [each["name"] for each in preview(rows).value] == ["A", "B", "C"]
    assert "add up to 250.8 t" in preview(changed(rows, 6, 1, 252)).faults[0].message.en


def test_a_weight_that_is_off_centre_is_split_with_its_mass_and_centre_kept():
    rows = [[*HEADINGS[:4], "LCG from AP (m)"], ["Hull", 600, 0, 60, 20]]
    assert [fault.field for fault in preview(rows).faults] == ["off_centre"]
    halves = preview(rows, off_centre="split").value
    assert [(each["mass_t"], each["x_m"]) for each in halves] == [
        (400, [0, 20]),
        (200, [20, 60]),
    ]  # 400·10 + 200·40 = 600·20


def test_a_value_that_the_plan_refuses_names_its_cell():
    (fault,) = preview(changed(CLEAN, 2, 1, -30)).faults
    assert (fault.field, fault.message.en) == (f"{LIGHTSHIP}[1].mass_t", "This cannot be negative. See cell B3.")


def test_what_a_table_cannot_give_stays_with_its_name():
    fittings = [{"name": "Shackle", "breaking_load_kn": 300}]
    plan = PLAN | {"cargo": [{"name": "C", "lashings": [{"name": "P1", "fittings": fittings}]}]}
    rows = [row[:10] for row in LASHINGS]
    assert preview(rows, "cargo[0].lashings", plan).value[0]["fittings"] == fittings
    assert len(preview(changed(rows, 3, 0, "P2"), "cargo[0].lashings", plan, existing="keep").value) == 2


@pytest.mark.parametrize("field", ["", "vessel.name", "cargo[1].lashings", "conditions[0].weights"])
def test_only_a_field_that_takes_a_table_is_accepted(field):
    with pytest.raises(PlanError, match=r"^field = "):
        preview(CLEAN, field)
