import math
import re
from html import unescape

import pytest

from reports.figures import compared, percentage, rounded
from reports.typeset import in_numbers, in_symbols, symbol
from rules_core.working.result import Step
from tests.plans import CASE_NAMES, Outcome, case, pontoon


def as_text(html):
    """The formula on one line, as a reader would say it."""
    html = html.replace('<span class="fraction"><span>', "((").replace('</span><span class="under">', ")/(")
    html = re.sub(r'<span class="tall">(.)</span>', r"\1", html).replace('<span class="radicand">', "(")
    return unescape(re.sub(r"</?(i|sub)>", "", html.replace("</span>", ")"))).replace("\xa0", " ")


def as_python(text):
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text).replace("−", "-").replace("×", "*").replace("√", "sqrt")
    text = re.sub("[²³⁴⁵]", lambda power: f"**{'²³⁴⁵'.index(power[0]) + 2}", text).replace("π", "pi")
    text = re.sub(r"(sin|cos) ([\d.]+)", r"\1(\2)", text).replace("≤", "<=").replace(", else", " else")
    return re.sub(r"arctan \(\((.*)\)/\((.*)\)\)$", r"atan2(\1, \2)", text)


@pytest.mark.parametrize("name", CASE_NAMES)
def test_every_working_as_printed_gives_its_value(name, monkeypatch):
    monkeypatch.setattr("reports.typeset.figure", lambda step: f"{step.value:.14f}".replace("-", "−"))
    steps = Outcome(case(name)).result.steps
    formulas = [step for step in steps if step.expression]
    assert len(formulas) > 200
    for step in formulas:
        printed = as_python(as_text(in_numbers(step, steps, "en")))
        assert eval(printed, vars(math).copy()) == pytest.approx(step.value, rel=1e-7, abs=1e-7), printed


def test_a_formula_reads_like_the_rule():
    result = Outcome(pontoon()).result
    (row,) = (row for row in result.quantities if row.id == "motion.turning_acceleration")
    step = result.steps[row.step]
    assert as_text(in_symbols(step, result.steps, "en")) == "1.543 CJ Ci ((Vm² AR)/(L² d))"
    assert as_text(in_numbers(step, result.steps, "en")) == "1.543 × 1 × 1.5 × ((16² × 4.000)/(64² × 1.000))"


def test_symbols_are_greek_where_the_rule_has_them():
    assert (symbol("T_theta"), symbol("phi_m")) == ("<i>T</i><sub>θ</sub>", "φ<sub>m</sub>")


@pytest.mark.parametrize(
    ("number", "unit", "text"),
    [(-1e-7, "m", "0.000"), (-2.5, "kN", "−2.5"), (0.0123456, "rad", "0.01235"), (78359.4, "m4", "78359")],
)
def test_rounding(number, unit, text):
    assert rounded(number, unit) == text


def test_a_narrow_breach_does_not_read_as_met():
    check = (
        Outcome(pontoon())
        .check("lashing.strength")
        .model_copy(update={"status": "fail", "value_step": 0, "limit_step": 1})
    )
    steps = [Step(symbol="T", title=check.title, value=value, unit="kN", inputs=[0]) for value in (320.004, 320)]
    assert compared(check, steps) == ("320.004\xa0kN", "≤ 320.000\xa0kN")
    assert (percentage(1.00001), percentage(1)) == ("101%", "100%")
