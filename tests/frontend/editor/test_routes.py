"""The pages and calls around the editor."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.models import Draft, Job
from assessments.models.libraries import Library
from frontend.views import plans
from tests.helpers import JSON, example, queued
from vessels.models import Vessel, VesselVersion

OFFSETS = b"x,0,3.6\n0,6.6,6.6\n62,6.6,6.6"


@pytest.fixture
def draft(owner, plan):
    draft = Draft.by(owner)
    draft.replace(plan)
    return draft


@pytest.fixture
def vessel(owner, plan):
    vessel = Vessel(organisation=owner.organisation)
    vessel.revise(plan["vessel"])
    return vessel


def call(pages, url, **body):
    return pages.post(url, body, content_type=JSON)


def upload(name, content):
    return SimpleUploadedFile(name, content if isinstance(content, bytes) else json.dumps(content).encode())


def test_a_save_must_build_on_the_latest_whoever_made_it(pages, api, draft, plan):
    url, wrong = f"/plans/{draft.id}/edit/", plan | {"title": "Mine", "route": {"zone": "Z"}}
    assert call(pages, url, saves=1, data=wrong).json()["standing"]["saves"] == 2
    late = call(pages, url, saves=1, data=plan)
    assert (late.status_code, late.json()["data"], late.json()["by"]) == (409, wrong, "owner")
    assert api.put(f"/api/v1/plans/{draft.id}/", plan, content_type=JSON).status_code == 200
    assert call(pages, url, saves=2, data=wrong).json()["data"] == plan


@pytest.mark.parametrize("change", [{"kind": "other"}, {"format": 2}, {"cargo": "all"}, {"colour": "red"}])
def test_what_no_form_could_show_is_not_saved(pages, draft, plan, change):
    for route in ("edit", "preview"):
        assert call(pages, f"/plans/{draft.id}/{route}/", saves=1, data=plan | change).status_code == 400
    assert Draft.objects.get().to_data() == plan


def test_the_preview_agrees_with_the_worked_case_and_stores_nothing(pages, draft, plan):
    with CaptureQueriesContext(connection) as queries:
        preview = call(pages, f"/plans/{draft.id}/preview/", data=plan).json()
    assert all(query["sql"].startswith("SELECT") for query in queries)
    aft, fore, _heel = preview["conditions"][0]["waterline"]
    # The values and tolerances are those of tests/cases/transformer.expected.json.
    assert (aft + fore) / 2 == pytest.approx(1.41599, abs=0.0071)
    assert float(dict(preview["conditions"][0]["figures"])["GM"].split()[0]) == pytest.approx(8.10773, abs=0.041)
    assert "cargo[0].lashings[0].deck_point_swl_kn" in {want["field"] for want in preview["missing"]}
    assert "verdict" not in preview


def test_a_first_preview_says_that_it_left_out_the_transfers_and_still_finds_their_faults(pages, draft):
    url, plan = f"/plans/{draft.id}/preview/", example("reactor")
    first, full = (call(pages, url, data=plan, in_full=in_full).json() for in_full in (False, True))
    assert (first["is_partial"], full["is_partial"]) == (True, False)
    assert (first["conditions"], first["tables"]) == (full["conditions"], full["tables"])
    assert {check["id"] for check in full["checks"]} - {check["id"] for check in first["checks"]}

    plan["conditions"][-1]["transfer"]["lift_m"] = -1
    assert call(pages, url, data=plan).json()["faults"][0]["field"].endswith("transfer.lift_m")


def test_a_plan_of_nulls_and_an_attachment_from_elsewhere_are_previewed(pages, draft, plan):
    url = f"/plans/{draft.id}/preview/"
    nulls = plan | dict.fromkeys(["conditions", "operation_plan", "attachments", "vessel"])
    assert len(call(pages, url, data=nulls).json()["faults"]) == 4
    plan["attachments"] = [{"name": "Lines", "contents": ["lines_plan"], "file": "a.pdf", "sha256": "0" * 64}]
    assert [note["field"] for note in call(pages, url, data=plan).json()["notes"]] == ["attachments[0].file"]


def test_a_file_with_wrong_values_opens_and_one_with_unknown_fields_does_not(pages, plan):
    plan["cargo"][0]["mass_t"] = -380
    opened = pages.post("/plans/new/", {"file": upload("plan.json", plan), "open": ""})
    assert opened.url == f"/plans/{Draft.objects.get().id}/edit/"
    refusal = pages.post("/plans/new/", {"file": upload("plan.json", plan | {"titel": "x"}), "open": ""})
    assert (refusal.status_code, "Did you mean" in refusal.text, Draft.objects.count()) == (400, True, 1)


def test_a_file_does_not_replace_a_change_that_its_sender_has_not_seen(pages, draft, plan):
    body = {"text": json.dumps(plan | {"title": "From a file"}), "open": ""}
    refusal = pages.post(f"/plans/{draft.id}/revise/", body | {"saves": 0})
    assert ("Somebody has changed" in refusal.text, Draft.objects.get().title) == (True, plan["title"])
    assert 'name="saves" value="1"' in refusal.text
    pages.post(f"/plans/{draft.id}/revise/", body | {"saves": 1})
    assert Draft.objects.get().title == "From a file"


def test_a_copy_keeps_its_tie_to_the_fleet_and_only_an_unassessed_plan_is_deleted(pages, vessel, job):
    pages.post("/plans/new/", {"vessel_version": vessel.current.id})
    original = Draft.objects.first()
    pages.post(f"/plans/{original.id}/copy/")
    copy = Draft.objects.first()
    assert (copy.title, copy.vessel_version, copy.fleet_version) == ("Untitled plan (copy)", *[vessel.current] * 2)
    for draft in (copy, job.revision.draft):
        pages.post(f"/plans/{draft.id}/delete/")
    assert set(Draft.objects.all()) == {original, job.revision.draft}


def test_editing_a_plans_vessel_leaves_the_fleet_alone_until_it_is_given_to_it(pages, vessel, plan):
    pages.post("/plans/new/", {"vessel_version": vessel.current.id})
    url = f"/plans/{Draft.objects.get().id}/"
    faster = plan | {"vessel": plan["vessel"] | {"max_speed_kmh": 20}}
    for saves, (data, is_changed) in enumerate([(faster, True), (plan, False), (faster, True)], start=1):
        assert (
            call(pages, url + "edit/", saves=saves, data=data).json()["standing"]["origin"]["is_changed"] is is_changed
        )
    assert vessel.current.to_data() == plan["vessel"]
    origin = call(pages, url + "vessel/", saves=4, action="revise").json()["standing"]["origin"]
    assert (origin["number"], origin["is_changed"], VesselVersion.objects.count()) == (2, False, 2)

    pages.post(f"/fleet/{vessel.id}/delete/")
    assert pages.get(url + "edit/").context["setup"]["data"] == faster


def test_another_organisations_vessel_cannot_be_taken(pages, draft, outsider, plan):
    theirs = Vessel(organisation=outsider.organisation).revise(plan["vessel"]).id
    for version in (theirs, "nonsense"):
        assert pages.post("/plans/new/", {"vessel_version": version}).status_code == 404
        assert call(pages, f"/plans/{draft.id}/vessel/", saves=1, action="take", version=version).status_code == 404


def test_a_vessel_keeps_what_was_typed_but_only_a_sound_one_gets_a_version(pages, api):
    url = pages.post("/fleet/new/").url.removesuffix("edit/")
    call(pages, url + "edit/", saves=1, data={"vessel": {"name": "Barge", "length_m": "sixty"}})
    assert call(pages, url + "publish/", saves=2).json()["faults"][0]["field"] == "vessel.length_m"
    assert pages.get(url + "edit/").context["setup"]["data"]["vessel"]["length_m"] == "sixty"
    assert (api.get("/api/v1/vessels/").json()["count"], "Barge" in pages.get("/fleet/").text) == (0, True)

    call(pages, url + "edit/", saves=2, data={"vessel": {"name": "Barge", "length_m": 60}})
    assert call(pages, url + "publish/", saves=3).json()["standing"] == {"saves": 4, "number": 1, "is_changed": False}
    assert json.loads(pages.get(url + "1.json").getvalue()) == {"name": "Barge", "length_m": 60}


def test_a_vessel_is_imported_from_a_plan_a_vessel_file_or_a_hull_file(pages, plan):
    for content in (plan, plan["vessel"]):
        pages.post("/fleet/new/", {"file": upload("a.json", content)})
        assert Vessel.objects.first().to_data() == plan["vessel"]
    pages.post("/fleet/new/", {"hull": upload("lines.csv", OFFSETS)})
    hull = Vessel.objects.first().to_data()["hull"]
    assert (hull["form"], pages.get(f"/files/hulls/{hull['sha256']}").getvalue()) == ("offsets", OFFSETS)
    for content in (b"", b"null", b"[]", {"lenght_m": 60}, {"kind": "floating_dock"}):
        assert pages.post("/fleet/new/", {"file": upload("a.json", content)}).status_code == 400
    assert Vessel.objects.count() == 3


def test_the_library_never_replaces_an_item_and_names_its_faults_by_its_own_paths(pages):
    for load in (800, -1):
        call(pages, "/libraries/add/", list="gear", item={"name": "Chain", "breaking_load_kn": load})
    content = Library.objects.get().content
    assert [gear["name"] for gear in content["gear"]] == ["Chain", "Chain 2"]
    assert call(pages, "/libraries/preview/", data=content).json()["faults"][0]["field"] == "gear[1].breaking_load_kn"
    assert call(pages, "/libraries/", saves=0, data={}).status_code == 409


@pytest.mark.parametrize("url", ["/plans/", "/fleet/"])
def test_a_list_takes_as_many_queries_for_many_as_for_one(pages, owner, url):
    def count_after_adding(number):
        for _each in range(number):
            queued({"format": 1, "kind": "inland_heavy_cargo", "vessel": {"name": "驳船"}}, owner)
            Vessel(organisation=owner.organisation).revise({"name": "驳船"})
        with CaptureQueriesContext(connection) as queries:
            assert "驳船" in pages.get(url).text
        return len(queries)

    assert count_after_adding(1) == count_after_adding(plans.PAGE_SIZE)
    assert len(pages.get(url, {"q": "驳", "page": 2}).context["rows"]) == 1
    assert pages.get(url, {"q": "拖轮\0"}).context["rows"] == []


def test_the_list_says_when_a_verdict_is_older_than_the_plan(pages, job, plan_data):
    assert ("Queued" in pages.get("/plans/").text, "edited since" in pages.get("/plans/").text) == (True, False)
    call(pages, f"/plans/{job.revision.draft_id}/edit/", saves=1, data=plan_data | {"title": "Heavier"})
    assert "edited since" in pages.get("/plans/").text
    assert Job.objects.count() == 1
