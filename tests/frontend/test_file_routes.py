"""Workbooks and single tables, through the pages and over REST."""

from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from assessments.models import Draft
from rules_core.plan import decode_plan
from tests.plans import case
from tests.spreadsheets import delimited, opened, saved

ANY_FILE = "application/octet-stream"
WEIGHTS = delimited([["名称", "重量(kg)", "纵向重心(m)", "重心高度(m)"], ["船体", 400_000, -1, 2]], encoding="gbk")
HULL = {"name": "船体", "mass_t": 400, "x_m": [30, 30], "vcg_m": 2}  # 1 m aft of the middle of 62 m.


@pytest.fixture
def draft(owner):
    (draft := Draft.by(owner)).replace(case("transformer"))
    return draft


def content_of(response):
    return b"".join(response.streaming_content)


def test_a_plan_goes_out_and_comes_back_over_rest(api, owner):
    (draft := Draft.by(owner)).replace(case("floating-dock"))
    book = content_of(api.get(f"/api/v1/plans/{draft.id}/workbook/?lang=zh"))
    assert opened(book).sheetnames[0] == "目录"
    assert api.post("/api/v1/plans/", book, ANY_FILE).json()["plan"] == case("floating-dock")
    blank = content_of(api.get("/api/v1/templates/floating_dock/"))
    assert decode_plan(blank) == {"format": 1, "kind": "floating_dock"}
    assert api.get("/api/v1/templates/raft/").status_code == 404
    assert api.get("/api/v1/templates/floating_dock/?lang=fr").json()["faults"][0]["field"] == "lang"


def test_a_plan_goes_out_and_comes_back_through_the_pages(pages, owner):
    (draft := Draft.by(owner)).replace(case("floating-dock"))
    book = opened(content_of(pages.get(f"/plans/{draft.id}/plan.xlsx")))
    assert pages.post("/plans/new/", {"file": BytesIO(saved(book)), "open": ""}).status_code == 302
    assert Draft.objects.exclude(id=draft.id).get().to_data() == case("floating-dock")
    book["Docked ships"]["B5"] = "long"
    refused = pages.post("/plans/new/", {"file": SimpleUploadedFile("plan.xlsx", saved(book)), "open": ""})
    assert (refused.status_code, "Docked ships!B5" in refused.text, "<textarea" in refused.text) == (400, True, False)


def test_a_table_is_stored_only_once_nothing_is_left_open(api, draft):
    def post(route, query=""):
        return api.post(f"/api/v1/plans/{draft.id}/{route}/?field=vessel.lightship{query}", WEIGHTS, ANY_FILE)

    for route, status in ("tables/preview", 200), ("tables", 400):
        asked = post(route)
        assert (asked.status_code, [fault["field"] for fault in asked.json()["faults"]]) == (status, ["x_from"])
    assert post("tables", "&x_from=bow").json()["faults"][0]["value"] == '"bow"'
    assert post("tables/preview", "&x_from=midships").json()["value"] == [HULL]
    assert Draft.objects.get().to_data() == case("transformer")
    assert post("tables", "&x_from=midships").status_code == 200
    assert Draft.objects.get().to_data() == case("transformer") | {
        "vessel": case("transformer")["vessel"] | {"lightship": [HULL]}
    }


def test_offsets_take_the_place_of_a_barges_rakes(api, draft):
    offsets = b"x from AP (m),0,3.6\n0,6.6,6.6\n62,6.6,6.6"
    assert (
        api.post(f"/api/v1/plans/{draft.id}/tables/?field=vessel.hull.stations", offsets, ANY_FILE).status_code == 200
    )
    stations = [{"x_m": x, "z_m": [0, 3.6], "half_breadth_m": [6.6, 6.6]} for x in (0, 62)]
    assert Draft.objects.get().to_data()["vessel"]["hull"] == {"form": "offsets", "stations": stations}


def test_a_table_makes_a_new_version_of_a_vessel(api):
    id = api.post("/api/v1/vessels/", case("transformer")["vessel"], "application/json").json()["id"]
    route = f"/api/v1/vessels/{id}/tables/?x_from=midships&field="
    assert api.post(f"{route}conditions[0].weights", WEIGHTS, ANY_FILE).status_code == 400
    assert api.post(f"{route}vessel.lightship", WEIGHTS, ANY_FILE).status_code == 200
    newest, first = api.get(f"/api/v1/vessels/{id}/versions/").json()["results"]
    assert (newest["vessel"]["lightship"], first["vessel"]) == ([HULL], case("transformer")["vessel"])
