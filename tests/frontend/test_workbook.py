import json
import re
from pathlib import Path
from random import Random

import pytest

from frontend.workbook import render_workbook
from keelblock.cli import main
from rules_core.examples import example_file, example_names
from rules_core.plan import PlanError, decode_plan, read_plan
from rules_core.plan.booklet import Columns
from rules_core.plan.kinds import KINDS
from rules_core.plan.shapes import shape_of
from rules_core.plan.tables import Options, TableImport
from rules_core.plan.workbook.layout import layout_of
from tests.plans import case
from tests.spreadsheets import opened, repacked, saved

TESTS = Path(__file__).parents[1]
PLANS = {name: json.loads(example_file(name)) for name in example_names()}
PLANS |= {path.name: json.loads(path.read_bytes()) for path in sorted((TESTS / "cases").glob("*.plan.json"))}
TEXTS = [
    "=1+1",
    "+x",
    " padded ",
    "(none)",
    "（空值）",
    "«a»",
    "压载",
    "Ballast",
    "007",
    "1-2",
    "_x0041_",
    "'",
    "#2",
    "a; b",
]
NUMBERS = [0.1 + 0.2, 1 / 3, 5e-324, -0.0, 1e22, 123456789.12345678, 1.234, -7, 0]


def filled(shape, random, gaps):
    """Data with awkward values in every field, but for a share `gaps` that is absent, null or empty."""
    match shape.kind:
        case "group":
            return filled_part(random.choice(shape.models), random, gaps)
        case "list":
            return [filled(shape.item, random, gaps) for _item in range(2)]
        case "map":
            return {name: filled(shape.item, random, gaps) for name in random.sample(TEXTS, 2)}
        case "tuple":
            return [filled(item, random, gaps) for item in shape.items]
    return random.choice({"number": NUMBERS, "text": TEXTS, "flag": [True, False], "choice": shape.options}[shape.kind])


def filled_part(model, random, gaps):
    data = {}
    for field in shape_of(model).fields:
        if field.info.is_required() or random.random() >= gaps:
            data[field.name] = filled(field.shape, random, gaps)
        elif field.name != "name" and random.random() < 0.6:
            empty = {"list": [], "map": {}, "group": {}}.get(field.shape.kind)
            data[field.name] = random.choice([None, empty])
    if model.__name__ == "Station":
        data["x_m"] = random.random()
    is_row = not any(field.is_required() for field in model.model_fields.values()) or issubclass(model, Columns)
    return data if data or is_row else filled_part(model, random, 0)


def exact(data):
    """As text, in which -0.0 is not 0, nor true 1."""
    return json.dumps(json.loads(json.dumps(data), parse_int=float), sort_keys=True, indent=0)


@pytest.fixture(scope="module")
def small():
    """The transformer case, without the sheets that it leaves empty."""
    book = opened(render_workbook(case("transformer"), "en"))
    for sheet in book.worksheets:
        if sheet.max_row < 5 and sheet.title not in ("Cross curves", "Offsets"):
            book.remove(sheet)
    return saved(book)


def edited(content, **cells):
    book = opened(content)
    for place, value in cells.items():
        sheet, _, address = place.rpartition("_")
        book[sheet.replace("_", " ")][address] = value
    return saved(book)


def refusal(content):
    with pytest.raises(PlanError) as error:
        read_plan(content)
    return str(error.value)


@pytest.mark.parametrize(("name", "language"), [(name, ("en", "zh")[i % 2]) for i, name in enumerate(PLANS)])
@pytest.mark.slow
def test_every_example_and_case_comes_back_unchanged(name, language):
    assert exact(decode_plan(render_workbook(PLANS[name], language))) == exact(PLANS[name])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("language", "gaps"), [("en", 0), ("zh", 0.3)])
def test_every_field_comes_back_unchanged_however_awkward(kind, language, gaps):
    data = filled_part(KINDS[kind].schema, Random(kind), gaps)
    assert exact(decode_plan(render_workbook(data, language))) == exact(data)


def test_the_template_is_a_blank_plan_with_a_sheet_for_each_table_and_no_formula(tmp_path):
    path = tmp_path / "dock.xlsx"
    assert main(["template", str(path), "--kind", "floating_dock", "--lang", "zh"]) == 0
    assert decode_plan(path.read_bytes()) == {"format": 1, "kind": "floating_dock"}
    book = opened(path.read_bytes())
    assert (book.sheetnames[:2], len(book.sheetnames)) == (["目录", "主要参数"], len(layout_of("floating_dock")) + 2)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)


def test_headings_have_units_and_choices_have_lists(small):
    book = opened(small)
    assert [cell.value for cell in book["Lightship"][3]][:3] == ["Name", "Mass\n(t)", "Extent in x: from\n(m)"]
    (purpose,) = (each for each in book["Lashings"].data_validations.dataValidation if "C5" in each.sqref)
    assert [cell.value for (cell,) in book["Choices"][purpose.formula1.partition("!")[2]]] == ["Sliding", "Tipping"]


def test_a_workbook_of_the_first_release_still_opens():
    stored = TESTS / "frontend" / "workbook-format-1"
    assert decode_plan(stored.with_suffix(".xlsx").read_bytes()) == json.loads(stored.with_suffix(".json").read_bytes())


def test_headings_labels_and_sheets_may_be_reworded_and_columns_moved(small):
    words = rb"Lightship|Sliding|Wire rope|Vertical centre of gravity"
    book = opened(repacked(small, lambda _name, part: re.sub(words, lambda word: word[0][::-1], part)))
    book["pihsthgiL"].move_range("B3:B20", cols=8)
    assert decode_plan(saved(book)) == case("transformer")


def test_a_filled_in_template_takes_what_people_type(small):
    kn = {"B5": 0, "C5": 10, "A6": 100, "B6": 0, "C6": "１．５", "A7": "200 m³", "B7": 0, "C7": 1}
    offsets = {"A5": 0, "B5": 0, "C5": 6, "A6": 0, "B6": 4, "C6": 6, "A7": 60, "B7": 0, "C7": 5}
    cells = {f"Cross_curves_{at}": value for at, value in kn.items()} | {
        f"Offsets_{at}": v for at, v in offsets.items()
    }
    data = decode_plan(
        edited(
            small,
            Tank_fill_C5="95%",
            Lashings_A5=None,
            Lashings_C5="防翻倾",
            Lightship_H3="# Source",
            Lightship_H5="x",
            Contents_F4="Checked by Li",
            **cells,
        )
    )
    assert data["vessel"]["hull"]["tables"] == {
        "cross_curves": {"heel_deg": [0, 10], "volume_m3": [100, 200], "kn_m": [[0, 1.5], [0, 1]]}
    }
    assert [list(each.values()) for each in data["vessel"]["hull"]["stations"]] == [[0, [0, 4], [6, 6]], [60, [0], [5]]]
    assert data["cargo"][0]["lashings"][0]["purpose"] == "tipping"
    assert next(iter(data["conditions"][0]["tank_fill"].values())) == 0.95


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"Lightship_B5": "1,234"}, 'vessel.lightship[0].mass_t: Cell Lightship!B5 holds "1,234". Its sign may mark'),
        ({"Lightship_B5": -1}, "vessel.lightship[0].mass_t = -1: This cannot be negative. See cell Lightship!B5."),
        ({"Lightship_D5": None}, "A number is missing. See cell Lightship!D5."),
        ({"Lightship_B5": "5 kg"}, "not a number in the unit"),
        ({"Lightship_B3": "Mass (kg)"}, "takes this in t only"),
        ({"Lightship_B5": "=2*3"}, "Its result is not in the file"),
        ({"Lightship_J5": 3}, 'Cell Lightship!J5 holds "3". Its column is not one of the template'),
        ({"Lightship_B4": "vessel.lightship:tonnage"}, "does not know its column"),
        ({"Lashings_A5": "Transfromer"}, 'Did you mean "Transformer"?'),
        ({"Lashings_C5": "Slipping"}, "none of the choices"),
        ({"Support_F5": "20,24"}, "Part numbers with semicolons"),
    ],
)
def test_a_wrong_cell_is_named(small, cells, words):
    assert words in refusal(edited(small, **cells))


def test_no_row_or_sheet_is_passed_over_in_silence(small):
    for change, words in [
        (lambda book: book["Lashings"].delete_rows(4), 'The sheet "Lashings" is not one of the template'),
        (lambda book: book["Lashings"].move_range("A4:Z4", rows=40), "Rows were put above"),
        (lambda book: book.copy_worksheet(book["Lashings"]), "copied from another"),
        (lambda book: setattr(book["Lashings"].row_dimensions[6], "hidden", True), "Its row is hidden"),
        (lambda book: book.remove(book["Particulars"]), "is not a plan"),
    ]:
        change(book := opened(small))
        assert words in refusal(saved(book))


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_workbooks_own_sheets_import_singly(language):
    plan = PLANS["transformer"]
    content = render_workbook(plan, language)
    names = {sheet["A4"].value.partition(":")[0]: sheet.title for sheet in opened(content)}
    for field, expected in {
        "vessel.lightship": plan["vessel"]["lightship"],
        "vessel.tanks": plan["vessel"]["tanks"],
        "cargo[0].lashings": plan["cargo"][0]["lashings"],
    }.items():
        preview = TableImport(plan, field, content, Options(sheet=names[field.replace("[0]", "")])).preview
        assert (preview.faults, preview.value) == ([], expected)


def test_the_commands_convert_both_ways_and_check_a_workbook(tmp_path, capsys):
    first, book, last = TESTS / "cases" / "floating-dock.plan.json", tmp_path / "plan.xlsx", tmp_path / "plan.json"
    assert main(["convert", str(first), str(book)]) == main(["convert", str(book), str(last)]) == 0
    assert json.loads(last.read_bytes()) == json.loads(first.read_bytes())
    of_json, of_book = ((main(["check", str(path), "--json"]), capsys.readouterr().out) for path in (first, book))
    assert of_book == of_json and json.loads(of_book[1])["checks"]
    last.write_text('{"format": 1, "kind": "floating_dock", "dok": {}}')
    assert main(["convert", str(last), str(book)]) == 2
    assert 'Did you mean "dock"?' in capsys.readouterr().err
