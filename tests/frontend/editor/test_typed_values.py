"""Numbers, units and positions as they are typed and pasted, in a real browser."""

import pytest
from playwright.sync_api import expect

from rules_core.limits import LARGEST_REQUEST
from tests.frontend.editor.driving import rows
from tests.typed_numbers import IN_A_SMALL_UNIT, NUMBERS

READ = """async ([numbers, small, measures, series]) => {
    const { numberIn } = await import("/static/frontend/editor/numbers.js");
    const { measureIn, measuresIn } = await import("/static/frontend/editor/measures.js");
    const ship = { length_m: 62, frame_spacing_m: 0.5, frame_zero_m: 0.2 };
    const node = unit => (unit === "x" ? { unit: "m", is_along: true } : { unit, is_share: !unit });
    const said = ({ value, doubt }) => value ?? doubt ?? null;
    return [
        numbers.map(text => numberIn(text) ?? null),
        small.map(text => numberIn(text, { isSmallUnit: true }) ?? null),
        measures.map(([text, unit]) => said(measureIn(text, node(unit), { ship }))),
        series.map(text => measuresIn(text, node("x"), { ship })),
    ];
}"""
MEASURES = {
    **{("7 t", "t"): 7, ("７５００ｋｇ", "t"): 7.5, ("7,500 kg", "t"): 7.5, ("7.500 kg", "t"): "two_readings"},
    **{("1,100", "t"): "two_readings", ("380吨", "t"): 380, ("70 kN", "t"): "other_unit", ("7 stone", "t"): None},
    **{("3600mm", "m"): 3.6, ("10 ft", "m"): 3.048, ("1e3 cm", "m"): 10, ("1.2 cm", "mm"): 12, ("95%", ""): 0.95},
    **{("50 tf", "kN"): 490.5, ("50 t", "kN"): "other_unit", ("500 KN", "kN"): 500, ("10 kn", "km/h"): 18.52},
    **{("1025 kg/m³", "t/m³"): 1.025, ("4 m2", "m²"): 4, ("235MPa", "N/mm²"): 235, ("5%", "t"): None},
    **{("#20", "x"): 10.2, ("Fr.20+0.3", "x"): 10.5, ("２０＃－２００", "x"): 10, ("肋位-2", "x"): -0.8},
    **{("#20+1 m", "x"): 11.2, ("#20+2", "x"): "past_frame", ("#20-25", "m"): "not_along"},
    **{("舯前3.5", "x"): 34.5, ("舯后 3500mm", "x"): 27.5, ("3,5 m aft of midships", "x"): 27.5, ("MS+2", "x"): 33},
    **{("3.5 aft", "x"): None, ("舯后-3", "x"): None},
}
SERIES = {
    "1, 2.5；3，4 5,6": [1, 2.5, 3, 4, "5,6"],
    "#20 #24+100 26000 mm": [10.2, 12.3, 26],
    "100 200 cm": ["100", 2],
    "3 aft of midships": [28],
    "30 #20 + 0.1": ["30", "#20", "+", "0.1"],
}


@pytest.mark.slow
def test_values_are_read_only_if_they_can_mean_one_thing(designer, plan):
    designer.open(plan)
    tables = NUMBERS, IN_A_SMALL_UNIT, MEASURES, SERIES
    keys = [[list(key) if isinstance(key, tuple) else key for key in table] for table in tables]
    for table, found in zip(tables, designer.page.evaluate(READ, keys), strict=True):
        assert dict(zip(table, found, strict=True)) == table


@pytest.mark.slow
def test_the_editor_says_how_it_read_a_value_or_why_not(designer, plan):
    designer.open(plan, "cargo[0].mass_t")
    for field, text, remark in [
        ("mass_t", "1,100", "decimals or thousands"),
        ("mass_t", "375000 kg", "read as 375 t"),
        ("cog_m[1]", "#3", "this field is none"),
        ("cog_m[0]", "#63+100", "read as 31.8 m"),
    ]:
        designer.field(f"cargo[0].{field}").fill(text)
        designer.field(f"cargo[0].{field}").blur()
        expect(designer.told()).to_contain_text(remark)
    item = designer.stored()["cargo"][0]
    assert (item["mass_t"], item["cog_m"][:2]) == (375, [31.8, "#3"])

    designer.go_to("vessel.lightship[2].name")
    headings = ["名称", "重量/kg", "起始肋位", "距舯(m) 向前为正", "VCG (mm)"]
    designer.paste("vessel.lightship[2].name", rows(headings, ["Crane", "12,500", 10, -6, 6250]))
    expect(designer.told()).to_contain_text("from midships: 4")
    crane = {"name": "Crane", "mass_t": 12.5, "x_m": [5.2, plan["vessel"]["length_m"] / 2 - 6], "vcg_m": 6.25}
    assert designer.stored()["vessel"]["lightship"][2] == crane
    designer.paste("vessel.lightship[2].name", rows(["Item", "Mass (kN)", "From midships"], ["Crane", 120, 3]))
    expect(designer.told()).to_contain_text("kept as typed: 2")


def test_a_file_beyond_what_the_server_takes_is_not_sent(designer, tmp_path):
    with (tmp_path / "plan.json").open("wb") as file:
        file.truncate(LARGEST_REQUEST + 1)
    designer.visit("/plans/new/")
    designer.page.locator("#file").set_input_files(file.name)
    state = designer.page.locator("#file").evaluate("input => [input.files.length, input.validationMessage]")
    assert state == [0, "The file is larger than 80 MB."]
