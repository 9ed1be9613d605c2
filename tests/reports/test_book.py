import re
from io import BytesIO

import pytest
from pypdf import PdfReader

from reports.book import render_html, render_pdf
from reports.report import Report
from tests.partial_plans import NEEDED, path_of, without
from tests.plans import Outcome, case, pontoon


def book(data, language):
    outcome = Outcome(data)
    return PdfReader(BytesIO(render_pdf(outcome.plan, outcome.result, language, reference="K-7 rev. 3")))


def text_of(page):
    return re.sub(r"\s+", " ", page.extract_text())


@pytest.fixture(scope="module")
def reactor():
    return book(case("reactor"), "en")


def test_every_page_is_numbered_and_marked_as_a_draft(reactor):
    for number, page in enumerate(reactor.pages, start=1):
        assert f"Page {number} of {len(reactor.pages)}" in text_of(page)
        assert "Draft: not approved" in text_of(page)


def test_the_cover_gives_the_verdict(reactor):
    for words in ("Failed", "Reactor (1100 t)", "Zone A", "GD008-2026", "K-7 rev. 3"):
        assert words in text_of(reactor.pages[0])


def test_the_contents_point_at_the_right_pages(reactor):
    contents = text_of(reactor.pages[1])
    chapters = [entry for entry in reactor.outline if not isinstance(entry, list)][1:]
    assert len(chapters) >= 9
    for entry in chapters:
        title = re.escape(entry.title.split(maxsplit=1)[1])
        assert re.search(rf"{title}[ .]*{reactor.get_destination_page_number(entry) + 1}\b", contents), title
    assert len(reactor.pages[1].annotations) > len(chapters)


def test_the_governing_tension_is_worked_with_its_clause_and_reading(reactor):
    expected = case("reactor", "expected")["quantities"]
    tension = max(row["value"] for row in expected if row["id"] == "lashing.tension_transverse")
    text = " ".join(map(text_of, reactor.pages))
    assert re.search(rf"Tension against transverse sliding · GD008-2026 3\.2\.5 .{{0,120}}= {tension:.1f} kN", text)
    assert text.count("A lashing counts for each direction that it pulls against") == 2  # Beside it, and in the list.


def test_the_chinese_book_embeds_its_fonts_and_keeps_rare_characters():
    chinese = book(pontoon() | {"title": "堃喆镕 <b>& 号"}, "zh")
    cover = text_of(chinese.pages[0]).replace(" ", "")
    for words in ("堃喆镕<b>&号", "系固与支承计算书", "草稿：未经批准", f"第1页共{len(chinese.pages)}页"):
        assert words in cover
    fonts = {font.get_object()["/BaseFont"] for page in chinese.pages for font in page["/Resources"]["/Font"].values()}
    assert all("Book" in name for name in fonts), fonts


def test_the_chinese_book_holds_no_english_of_the_products_own():
    outcome = Outcome(pontoon())
    text = re.sub(r"<[^>]*>|&\w+;|<head>.*</head>", " ", render_html(Report(outcome.plan, outcome.result, "zh")))
    names = {"Pontoon", "Hull", "Centre", "Load", "Keelblock", "Inland", "arctan"}
    assert set(re.findall(r"\b[A-Za-z]{4,}\b", text)) <= names


@pytest.mark.parametrize("location", NEEDED, ids=path_of)
@pytest.mark.slow
def test_a_partial_plan_still_makes_a_book(location):
    plan = without(location)
    outcome = Outcome(plan)
    html = render_html(Report(outcome.plan, outcome.result, "en"))
    assert "This is not a pass." in html
    assert not re.search(r"\b(None|nan)\b", html)
