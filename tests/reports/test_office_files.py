"""Word and Excel files, read back without the code that wrote them."""

import json
import math
import re
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest
from lxml import etree
from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

from keelblock.cli import main
from reports.book import render_html
from reports.report import Report
from reports.word import render_docx
from reports.workbook import render_xlsx
from tests.helpers import sample_plan
from tests.papers import HOSTILE, hostile_plan
from tests.plans import Outcome, case, pontoon

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
AS_WRITTEN = HOSTILE.replace("\uffff", "\ufffd")
FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "sqrt", "pi")} | {"arctan": math.atan}


@pytest.fixture(scope="module")
def transformer():
    return Outcome(sample_plan())


def body_of(content):
    return etree.fromstring(ZipFile(BytesIO(content)).read("word/document.xml"))[0]


def as_python(element):
    """Office Math as an expression, by its structure alone."""
    parts = [as_python(child) for child in element if not child.tag.endswith(("Pr", "}deg"))]
    match element.tag.removeprefix(M):
        case "t":
            return element.text.translate(str.maketrans({"×": "*", "−": "-", "π": "pi", "\u2009": " "}))
        case "f":
            return f"(({parts[0]})/({parts[1]}))"
        case "sSup":
            return f"({parts[0]}**({parts[1]}))"
        case "rad":
            return f"sqrt({parts[0]})"
        case "d":
            return f"abs({parts[0]})" if element.find(f"{M}dPr/{M}begChr").get(f"{M}val") == "|" else f"({parts[0]})"
    return "".join(parts)


def equations(content):
    """Each step's rows, run together."""
    steps = []
    for paragraph in body_of(content).iter(f"{W}p"):
        style = paragraph.find(f"{W}pPr/{W}pStyle").get(f"{W}val")
        if style == "Step":
            steps.append("")
        elif style == "Equation":
            row = as_python(paragraph.find(f"{M}oMathPara/{M}oMath"))
            steps[-1] += row if row.startswith(("+", "-")) else row[row.index("=") :]
    return steps


@pytest.mark.parametrize("book", ["lashing", "stability", "strength"])
@pytest.mark.slow
def test_words_equations_are_the_books_and_their_numbers_give_their_results(transformer, book):
    plan, result = transformer.plan, transformer.result
    steps = equations(render_docx(plan, result, "en", book=book))
    assert len(steps) == render_html(Report(plan, result, "en"), book=book).count('class="equation"')
    worked = [step.split("=")[-2:] for step in steps if step.count("=") > 1 and "else" not in step]
    worked = [(numbers, value) for numbers, value in worked if re.search(r"\d", numbers)]  # Not a bare symbol.
    assert len(worked) > 25
    for numbers, value in worked:
        stated = re.match(r"-?\d+\.?(\d*)", value)
        expression = re.sub(r"(sin|cos|tan) ([\d.]+)", r"\1(\2)", numbers.strip()).replace("/(0))", "/(1e-99))")
        # The numbers put in are rounded for print, so they give the result only about as closely.
        assert eval(expression, FUNCTIONS) == pytest.approx(float(stated[0]), rel=0.01, abs=10 ** -len(stated[1])), (
            numbers
        )


def test_a_word_file_has_headings_tables_and_figures_to_scale_and_is_a_draft(transformer):
    document = docx.Document(BytesIO(render_docx(transformer.plan, transformer.result, "zh")))
    html = render_html(Report(transformer.plan, transformer.result, "zh"))
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    assert headings == re.findall(r'<h2 id="[^>]*>([^<]*)', html)
    drawn = [float(width) for width in re.findall(r'<svg [^>]*?width="([\d.]+)mm"', html)]
    assert [shape.width.mm for shape in document.inline_shapes] == pytest.approx(drawn, abs=0.01)
    assert ["P1", "防滑动"] in [
        [cell.text for cell in row.cells[:2]] for table in document.tables for row in table.rows
    ]
    assert document.sections[0].header.paragraphs[0].text == "系固与支承计算书\t草稿：未经批准"


@pytest.mark.parametrize("book", ["lashing", "stability", "strength", "operation"])
@pytest.mark.slow
def test_users_text_stays_text_in_word(book):
    outcome = Outcome(hostile_plan())
    content = render_docx(outcome.plan, outcome.result, "en", book=book)
    body = body_of(content)
    texts = [each.text for each in body.iter(f"{W}t") if "=1+1" in (each.text or "")]
    assert len(texts) > 10
    assert all(AS_WRITTEN in text for text in texts)
    assert [each.text.split()[0] for each in body.iter(f"{W}instrText")] == ["TOC"]
    assert b"External" not in ZipFile(BytesIO(content)).read("word/_rels/document.xml.rels")


def test_the_workbook_has_the_independently_calculated_values_as_numbers():
    outcome = Outcome(case("reactor"))
    workbook = load_workbook(BytesIO(render_xlsx(outcome.plan, outcome.result, "en")))
    assert workbook.sheetnames == ["Verdict", "Checks", "Quantities", "Curves"]
    assert workbook["Verdict"]["B2"].value == "Failed"
    assert (workbook["Checks"]["A2"].value, workbook["Checks"].max_row) == ("Fail", len(outcome.result.checks) + 1)
    written = {(row[-1], row[1], row[2]): row[5] for row in workbook["Quantities"].values}
    expected = [row for row in case("reactor", "expected")["quantities"] if row["id"] == "lashing.ny"]
    assert expected
    for row in expected:
        assert written[row["id"], row["condition"], row["subject"]] == pytest.approx(row["value"], rel=0.005)


def test_users_text_never_becomes_a_formula_or_an_error():
    plan = hostile_plan()
    plan["conditions"][1]["name"] = "#N/A"
    outcome = Outcome(plan)
    workbook = load_workbook(BytesIO(render_xlsx(outcome.plan, outcome.result, "zh")))
    for sheet in workbook:
        cells = [cell for row in sheet.iter_rows() for cell in row if cell.value is not None]
        assert {cell.data_type for cell in cells} == {"s", "n"}
        assert any(cell.quotePrefix and unescape(cell.value) == AS_WRITTEN for cell in cells)


def test_the_command_writes_word_and_excel_files(tmp_path, capsys):
    (tmp_path / "plan.json").write_text(json.dumps(pontoon()))
    check = ["check", str(tmp_path / "plan.json"), "--docx", str(tmp_path / "a.docx")]
    assert main([*check, "--book", "operation", "--xlsx", str(tmp_path / "a.xlsx")]) == 1
    assert docx.Document(tmp_path / "a.docx").core_properties.title == "Heavy-cargo transport operation plan"
    assert load_workbook(tmp_path / "a.xlsx")["Verdict"]["B2"].value == "Incomplete"
    assert main([*check, "--book", "declaration"]) == 2
    assert 'no book "declaration"' in capsys.readouterr().err
