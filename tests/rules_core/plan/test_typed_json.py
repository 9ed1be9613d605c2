import json

import pytest

from rules_core.plan import PlanError, read_plan
from rules_core.plan.numbers import Notation, NumberError, plain
from tests.typed_numbers import IN_A_SMALL_UNIT, NUMBERS

TYPED = """{
  "format": 1, "kind": "inland_heavy_cargo",
  "title": "主变，１号（“甲”）",
  "cargo": [
    {"name": "A"},
    {"name": "B", "mass_t": 1200.5,
     "y_m": [-2, 2], "support": {"type": "piers", "x_m": [24, 28]}}
  ]
}"""


def retyped(old, new):
    assert old in TYPED
    return TYPED.replace(old, new)


@pytest.mark.parametrize(
    "text",
    [
        retyped("1200.5", "１２００．５"),
        retyped("1200.5", "1200。5"),
        retyped("[-2, 2]", "［－２，２］"),
        retyped("[-2, 2]", "【−2、2】"),
        retyped('"name": "B",', "“name”： “B”，"),
        retyped('"name": "B",', "＂name＂:\u00a0＂B＂,\u200b"),
        retyped("  ", "\u3000"),
        retyped("\n", "\r"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_what_an_input_method_typed_reads_the_same_and_texts_stay_as_they_are(text, encoding):
    assert read_plan(text.encode(encoding)).to_data() == json.loads(TYPED)


@pytest.mark.parametrize(("name", "encoding"), [("站", "gbk"), ("m² é ° α Я", "utf-8"), ("站", "utf-8")])
def test_a_short_name_in_gbk_is_not_taken_for_utf_8(name, encoding):
    assert read_plan(retyped("主变，１号（“甲”）", name).encode(encoding)).title == name


@pytest.mark.parametrize(
    ("old", "new", "field", "line", "cause"),
    [
        ("1200.5", '"1200.5"', "cargo[1].mass_t", 6, "without quotation marks"),
        ("1200.5", "1200,5", "cargo[1].mass_t", 6, "with a point"),
        ("1200.5", "1，200.5", "cargo[1].mass_t", 6, "between the thousands"),
        ("1200.5", "1 200.5", "cargo[1].mass_t", 6, "between the thousands"),
        ("1200.5", ".5", "cargo[1].mass_t", 6, "as 1234.5"),
        ("1200.5", "1200.5 吨", "cargo[1].mass_t", 6, "Leave out the unit"),
        ("1200.5", "None", "cargo[1].mass_t", 6, "small letters"),
        ("1200.5,", "1200.5, // weighed", "cargo[1].mass_t", 6, "no comments"),
        ("1200.5,", "1200.5", "cargo[1].mass_t", 7, "comma or a colon is missing"),
        ("[-2, 2]", "[-2, 2,]", "cargo[1].y_m[2]", 7, "Remove the comma"),
        ("[24, 28]", "[24,5, 28,5]", "cargo[1].support.x_m[0]", 7, "may mark decimals"),
        ('"B"', "'B'", "cargo[1].name", 6, "straight double"),
        ('"B"', r'"D:\x"', "cargo[1].name", 6, "backslash twice"),
        ('"name": "B", ', "", "cargo[1].name", 6, "required"),
        ("[-2, 2]", "[2, -2]", "cargo[1].y_m", 7, "smaller end"),
        ("  ]\n}", "  ]", "cargo[1].support.x_m[1]", 8, "ends too early"),
    ],
)
def test_a_slip_is_named_by_line_field_and_cause(old, new, field, line, cause):
    with pytest.raises(PlanError) as refused:
        read_plan(retyped(old, new).replace("\n", "\r\n").encode("gbk"))
    (fault,) = refused.value.faults
    assert fault.field == field
    assert f"line {line}" in fault.message.en and f"第 {line} 行" in fault.message.zh
    assert cause in fault.message.en


@pytest.mark.parametrize(("table", "is_small"), [(NUMBERS, False), (IN_A_SMALL_UNIT, True)])
def test_the_library_reads_numbers_as_the_editor_does(table, is_small):
    def read(text):
        try:
            return Notation().number(plain(text), is_small_unit=is_small)
        except NumberError:
            return None

    assert {text: read(text) for text in table} == table
