"""What approved papers and the operation plan say."""

import re
import shutil
import subprocess
import threading
from dataclasses import replace
from datetime import date
from html import unescape
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO
from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader

from reports.book import render_html, render_pdf
from reports.papers import papers_for
from reports.report import Report
from reports.stamp import UnfitImage, stamp, stamp_image
from reports.typesetter import Typesetter
from tests.helpers import sample_plan
from tests.papers import GROUNDS, HOSTILE, approval_of, hostile_plan, pages_of, picture
from tests.plans import Outcome, pontoon

PAPERS = ["declaration", "lashing", "stability", "strength", "operation"]


def words(outcome, paper, approval=None, language="en"):
    html = render_html(Report(outcome.plan, outcome.result, language), "3", paper, approval)
    return re.sub(r"\s+", " ", unescape(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", html)))


@pytest.fixture(scope="module")
def weak():
    """Its deck points fail, and its structure rests on an outside calculation."""
    plan = sample_plan()
    for lashing in plan["cargo"][0]["lashings"]:
        lashing["deck_point_swl_kn"] = 235
    contents = ["scantlings", "direct_calculation", "seating"]
    plan["attachments"].append({"name": "FE report", "contents": contents, "file": "fe.pdf", "sha256": "c" * 64})
    return Outcome(plan)


@pytest.fixture(scope="module")
def declaration(weak):
    return render_pdf(weak.plan, weak.result, "en", "3", "declaration", approval_of(weak.result))


def test_an_inland_plan_has_five_papers(weak):
    assert [paper for paper in papers_for(weak.result) if paper in PAPERS] == PAPERS


def test_the_cover_bears_all_the_marks_and_every_page_the_number(declaration):
    cover, *others = pages_of(declaration)
    marks = ("2026-0007-2-EN", "Society", "Surveyor One", "2026-03-04", "a" * 64, "b" * 64, "PLAN APPROVAL", "Yard")
    assert [mark for mark in marks if mark not in cover] == []
    assert "https://keelblock.example/verify/abc" in cover
    assert others
    assert all("2026-0007-2-EN · Approved with exceptions" in page for page in others)


def test_the_seal_stays_on_the_first_page_and_long_grounds_are_printed_whole(weak):
    approval = approval_of(weak.result, applicant="A long name. " * 300)
    grounds = [replace(each, grounds="Ground. " * 1200 + "The end.") for each in approval.on_grounds]
    pages = pages_of(
        render_pdf(weak.plan, weak.result, "en", "3", "declaration", replace(approval, on_grounds=grounds))
    )
    assert ("PLAN APPROVAL" in pages[0], "b" * 64 in pages[0]) == (True, False)
    assert (" ".join(pages).count("Ground."), " ".join(pages).count("The end.")) == (1200, 1)


@pytest.mark.skipif(not (shutil.which("zbarimg") and shutil.which("pdftoppm")), reason="It needs zbar and poppler.")
def test_a_scanner_reads_the_address_number_and_hash_from_the_page(declaration, tmp_path):
    subprocess.run(["pdftoppm", "-r", "100", "-singlefile", "-png", "-", tmp_path / "cover"], input=declaration)
    read = subprocess.run(["zbarimg", "-q", "--raw", tmp_path / "cover.png"], capture_output=True, text=True)
    assert read.stdout == f"https://keelblock.example/verify/abc?n=2026-0007-2-EN&h={'a' * 64}\n"


@pytest.mark.parametrize("paper", PAPERS)
def test_every_paper_tells_what_the_reviewer_accepted_from_what_keelblock_passed(weak, paper):
    text = words(weak, paper, approval_of(weak.result, remarks="Daylight only."))
    cover = text[: text.index("Revision's SHA-256")]
    assert "Failed, and accepted by the reviewer on stated grounds: Strength of the deck points." in cover
    assert "outside calculations: FE report." in cover
    assert "Keelblock's own verdict: Failed." in cover
    assert re.search(
        rf"deck points GD008.{{20,60}} 24\d\.\d kN ≤ 235 kN 10\d% Fail .*? Grounds {GROUNDS} Accepted by Surveyor Two",
        text,
    )
    assert re.search(
        rf"Piers seated on strong members \S+ 2.1.2 Transformer Not checked .*? {'c' * 64} Accepted by", text
    )
    assert re.search("Advisories, acknowledged by the reviewer .*? cautious result .*? Timber or chocks", text)
    assert "The reviewer's remarks Daylight only." in text
    assert not re.search("Draft|Passed|none failed|must not sail|not an approval", text)


def test_a_plan_that_passed_is_approved_without_exceptions(weak):
    passed = Outcome.__new__(Outcome)
    checks = [check for check in weak.result.checks if check.status == "pass"]
    passed.plan, passed.result = weak.plan, weak.result.model_copy(update={"checks": checks, "verdict": "pass"})
    text = words(passed, "declaration", approval_of(passed.result))
    assert "the plan meets the rules listed. Approved Every check that is due was made, and none failed." in text
    assert "xception" not in text


@pytest.mark.parametrize("omitted", ["on_grounds", "outside_calculations", "acknowledged"])
def test_no_paper_is_made_for_an_approval_that_leaves_a_check_out(weak, omitted):
    whole = approval_of(weak.result)
    with pytest.raises(ValueError, match="says nothing of"):
        words(weak, "stability", replace(whole, **{omitted: getattr(whole, omitted)[1:]}))


def test_there_is_no_draft_of_a_declaration(weak):
    with pytest.raises(ValueError, match="needs an approval"):
        words(weak, "declaration")


@pytest.mark.parametrize("paper", ["declaration", "operation"])
def test_the_chinese_papers_hold_no_english_of_the_products_own(paper):
    outcome = Outcome(pontoon())
    text = words(outcome, paper, approval_of(outcome.result, address="/"), "zh").replace(GROUNDS, "")
    names = {"Pontoon", "Centre", "Load", "Keelblock", "Inland", "Society", "Surveyor", "Yard", "a" * 64, "b" * 64}
    assert set(re.findall(r"\b[A-Za-z]{4,}\b", text)) <= names


def test_the_operation_plan_has_the_ten_items_and_says_what_is_not_given():
    plan = pontoon() | {"operation_plan": {"signals": "Ball, diamond, ball.\n\nCall on channel 6."}}
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.5}
    text = words(Outcome(plan), "operation").split("Readings of the rules", 1)[1]
    headings = "1 Position|2 Loading|3 Arrangement|4 Structural|5 Securing|6 Ballast|7 Control|8 Wind,|9 Signals"
    _before, *items = re.split(f" (?:{headings}|10 Other) ", text)
    assert [number for number, item in enumerate(items, start=1) if "Not given" in item] == [2, 4, 5, 6, 8, 9, 10]
    assert "Load 300 32, 0, 6 26 … 38" in items[0]
    assert "Pier row 26, 28, 30, 32, 34, 36, 38 m" in items[2]
    assert "P1 Sliding 28, 2, 5 25, 6, 4 Wire rope 3000 1000" in items[4]
    assert "Centre Ballast 50% · 60.00 t" in items[5]  # Half of 10 x 6 x 2 m.
    assert "Speed in a turn ≤ 16.0 km/h" in items[7]
    assert "Ball, diamond, ball. Call on channel 6." in items[8]
    assert "Draft: not approved" in words(Outcome(plan), "operation")


def with_limits(outcome, **values):
    """The outcome, as if these limits had been found."""
    steps = list(outcome.result.steps)
    for row in outcome.result.quantities:
        if (name := row.id.removeprefix("limits.")) in values:
            steps[row.step] = steps[row.step].model_copy(update={"value": values[name]})
    outcome.result = outcome.result.model_copy(update={"steps": steps})
    return outcome


@pytest.mark.parametrize(("permitted", "printed"), [(20.0, "6.000"), (5.4329, "5.432")])
def test_stability_may_lower_the_cargos_height_limit_but_never_raise_it(permitted, printed):
    text = words(with_limits(Outcome(pontoon()), cargo_centre=permitted, turning_speed=11.99), "operation")
    assert re.findall(r"height of the centre of gravity ≤ (\S+) m", text) == [printed] * 2
    assert re.findall(r"Speed in a turn ≤ (\S+)", text) == ["11.9"] * 2  # Never rounded up.


def test_an_empty_plan_still_makes_an_operation_plan():
    text = words(Outcome({"format": 1, "kind": "inland_heavy_cargo"}), "operation")
    assert "Speed in a turn Not calculated" in text
    assert not re.search(r"\b(None|nan)\b", text)


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.slow
def test_users_text_stays_text(paper):
    outcome = Outcome(hostile_plan())
    approval = approval_of(outcome.result, organisation=HOSTILE, reviewer=HOSTILE, applicant=HOSTILE, remarks=HOSTILE)
    html = render_html(Report(outcome.plan, outcome.result, "en"), "3", paper, approval)
    assert html.count("&lt;img src=&quot;x&quot;&gt;") > 8
    assert not re.search("<img|</w:t>|<b>&amp;", html)
    for svg in re.findall("<svg.*?</svg>", html):
        tags = {each.tag.partition("}")[2] for each in ElementTree.fromstring(svg.replace("\uffff", "")).iter()}
        assert tags <= {"svg", "path", "circle", "text", "g"}


def test_the_typesetter_fetches_nothing(tmp_path):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    (tmp_path / "private.png").write_bytes(picture())
    with HTTPServer(("127.0.0.1", 0), Recorder) as server, Typesetter() as typesetter:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        lures = [
            f'<link rel="stylesheet" href="{url}"><link rel="attachment" href="{url}"><img src="{url}">'
            f'<p style="background: url({url})">Text</p><svg width="9" height="9"><image href="{url}"/></svg>'
            for url in (f"http://127.0.0.1:{server.server_port}/", (tmp_path / "private.png").as_uri())
        ]
        own = stamp("Society", date.today(), picture((120, 110)))
        pdf = PdfReader(BytesIO(typesetter.set("".join(lures) + own)))
        server.shutdown()
    assert (asked, list(pdf.attachments)) == ([], [])
    assert [each.image.size for each in pdf.pages[0].images] == [(120, 110)]


@pytest.mark.parametrize("name", ["A", "示例审图中心", "Example Inland Waterways Survey Office", "长" * 200])
def test_the_stamps_name_never_runs_into_itself(name):
    svg = ElementTree.fromstring(stamp(name, date(2026, 3, 4)))
    letters = [(float(each.get("transform")[7:].split()[0]), each[0].text) for each in svg if each.get("transform")]
    assert name.startswith("".join(letter for _angle, letter in letters).removesuffix("…"))
    assert [angle for angle, _letter in letters] == sorted(angle for angle, _letter in letters)
    assert -150 < letters[0][0] <= letters[-1][0] < 150


def test_an_uploaded_stamp_keeps_only_its_pixels():
    kept = stamp_image(picture((1600, 400), "JPEG", comment=b"private") + b"<script>")
    assert (Image.open(BytesIO(kept)).format, Image.open(BytesIO(kept)).size) == ("PNG", (800, 200))
    assert not re.search(b"private|script", kept)


@pytest.mark.parametrize(
    ("upload", "cause"),
    [
        (b"<svg/>", "not a PNG or JPEG"),
        (picture(form="GIF"), "not a PNG or JPEG"),
        (picture()[:-60], "damaged"),
        (picture((99, 400)), "99 × 400 pixels"),
        (picture() + bytes(5 * 2**20), "larger than 5 MB"),
    ],
    ids=["svg", "gif", "cut", "small", "large"],
)
def test_an_unfit_stamp_is_refused_with_its_cause(upload, cause):
    with pytest.raises(UnfitImage, match=cause):
        stamp_image(upload)
