import copy
import re
from io import BytesIO

import pytest
from openpyxl import load_workbook

from assessments.jobs import runner
from assessments.models import Draft
from assessments.models.libraries import Library
from assessments.models.studies import Study
from assessments.studies import asking
from tests.helpers import JSON, example
from tests.plans import pontoon
from tests.studies import CONSIGNMENT, delivered_proposal
from vessels.models import Vessel

CHAIN = {"name": "Yard chain", "gear": "high_tensile_chain", "breaking_load_kn": 2100}


@pytest.fixture
def draft(owner):
    draft = Draft.by(owner)
    draft.replace(pontoon())
    return draft


@pytest.fixture
def proposal(draft, owner):
    """It proposes stronger lashings."""
    plan = pontoon()
    for lashing in plan["cargo"][0]["lashings"]:
        lashing["breaking_load_kn"] = 4000
    return delivered_proposal(draft, owner, plan)


def in_fleet(owner, data):
    vessel = Vessel(organisation=owner.organisation)
    vessel.revise(data)
    return vessel


def stored(draft):
    return Draft.objects.get(id=draft.id).to_data()


def edit(draft, **fields):
    with draft.editing() as data:
        data["cargo"][0] |= fields


def answered(api, url, question):
    accepted = api.post(f"/api/v1/{url}", question, content_type=JSON)
    assert (accepted.status_code, accepted.json()["status"]) == (202, "queued")
    assert api.get(accepted["Location"] + "answer/").json()["code"] == "not_answered"
    assert runner.run_next()
    return accepted["Location"], api.get(accepted["Location"] + "answer/").json()


def test_a_proposal_uses_the_library_keeps_what_is_locked_and_can_be_accepted(api, pages, draft, owner):
    Library.of(owner.organisation).store({"gear": [CHAIN, {"name": "Half typed", "breaking_load_kn": "1,"}]}, owner)
    edit(draft, lashings=[])
    before = stored(draft)
    url, found = answered(api, f"plans/{draft.id}/proposals/", {"locks": [{"part": "piers"}, {"part": "stowage"}]})
    item = found["plan"]["cargo"][0]
    assert {(each["gear"], each["breaking_load_kn"]) for each in item["lashings"]} == {("high_tensile_chain", 2100)}
    assert (found["solved"], item["support"], stored(draft)) == (True, before["cargo"][0]["support"], before)

    rows = load_workbook(BytesIO(b"".join(api.get(url + "materials/")))).worksheets[0].iter_rows(values_only=True)
    assert [row[2] for row in rows if "Yard chain" in (row[1] or "")] == [len(item["lashings"])]
    page = pages.get(url.removeprefix("/api/v1")).text
    assert all(words in page for words in ("Accept the proposal", "Yard chain", "<svg", "Incomplete"))
    assert len(re.findall(r'name="locks"[^>]* checked', page)) == 2

    assert api.post(url + "accept/", {}, content_type=JSON).json()["plan"] == found["plan"] == stored(draft)


def test_a_study_is_of_the_plan_as_it_was_asked(api, pages, draft):
    url = api.post(f"/api/v1/plans/{draft.id}/sensitivities/", {"y_m": 0.3}, content_type=JSON)["Location"]
    edit(draft, mass_t=10)
    runner.run_next()
    assert "stability.list" in [s["worst"]["id"] for s in api.get(url + "answer/").json()["swings"] if s["turns"]]
    page = pages.get(url.removeprefix("/api/v1")).text
    assert all(words in page for words in ("List at departure", "has been edited since"))


def test_edits_made_meanwhile_are_overwritten_only_when_asked(api, draft, proposal):
    url = f"/api/v1/studies/{proposal.id}/accept/"
    edit(draft, mass_t=310, lashings=[])
    edited = stored(draft)
    assert (api.post(url, {}, content_type=JSON).json()["code"], stored(draft)) == ("plan_edited", edited)
    assert api.post(url, {"despite_edits": True}, content_type=JSON).status_code == 200
    item = stored(draft)["cargo"][0]
    assert (item["mass_t"], [each["breaking_load_kn"] for each in item["lashings"]]) == (310, [4000] * 4)


def test_the_page_overwrites_only_the_edits_that_it_showed(pages, draft, proposal):
    url = f"/studies/{proposal.id}/accept/"
    edit(draft, lashings=[])
    refused = pages.post(url)
    assert (refused.status_code, "Cargo › Load › Lashings" in refused.text) == (409, True)
    saves = re.search(r'name="saves" value="(\d+)"', refused.text)[1]
    edit(draft, mass_t=310)
    assert (pages.post(url, {"saves": saves}).status_code, stored(draft)["cargo"][0]["lashings"]) == (409, [])
    assert pages.post(url, {"saves": draft.saves}).status_code == 302
    assert len(stored(draft)["cargo"][0]["lashings"]) == 4
    assert "The plan has this" in pages.get(f"/studies/{proposal.id}/").text


def test_edits_that_contradict_the_proposal_change_nothing(api, draft, proposal):
    with draft.editing() as data:
        data["vessel"]["breadth_m"], data["cargo"][0]["lashings"] = 10, []
    edited = stored(draft)
    refused = api.post(f"/api/v1/studies/{proposal.id}/accept/", {"despite_edits": True}, content_type=JSON)
    assert (refused.json()["faults"][0]["field"], stored(draft)) == ("cargo[0].lashings[0].deck_point_m", edited)


def test_a_remedy_is_accepted_by_its_place(api, pages, draft, owner):
    calmer = copy.deepcopy(pontoon()) | {"route": {"zone": "C", "rapids": None}}
    remedy = {"kind": "route", "description": {"en": "Keep to C.", "zh": "限 C 级。"}, "edits": [], "verdict": "pass"}
    study = delivered_proposal(draft, owner, pontoon(), solved=False, remedies=[remedy | {"plan": calmer}])
    assert "Keep to C." in pages.get(f"/studies/{study.id}/").text
    url = f"/api/v1/studies/{study.id}/accept/"
    assert api.post(url, {"remedy": 1}, content_type=JSON).json()["faults"][0]["field"] == "remedy"
    assert api.post(url, {"remedy": 0}, content_type=JSON).json()["plan"] == calmer


@pytest.mark.slow
def test_the_vessels_page_shows_her_envelope_until_she_changes(api, pages, owner):
    vessel = in_fleet(owner, pontoon()["vessel"])
    url, found = answered(api, f"vessels/{vessel.id}/envelopes/", {"hull_girder": False})
    assert [(route["zone"], bool(route["edge"])) for route in found["routes"]][::3] == [(z, True) for z in "ABC"]
    for page in pages.get(f"/fleet/{vessel.id}/").text, pages.get(url.removeprefix("/api/v1")).text:
        assert page.count("<svg") == 3
        assert all(words in page for words in ("Stability only", "16 m long", "GD008-2026 4.1.1", "does not cover"))
    vessel.revise(pontoon()["vessel"] | {"design_draught_m": 2})
    assert "<svg" not in pages.get(f"/fleet/{vessel.id}/").text


def test_the_fleet_is_searched_and_no_one_elses(api, pages, owner, outsider):
    sound = pontoon()["vessel"]
    in_fleet(owner, sound | {"name": "Shallow", "design_draught_m": 0.9})
    in_fleet(owner, {key: part for key, part in sound.items() if key != "windage"} | {"name": "Unsure"})
    in_fleet(owner, sound)
    in_fleet(outsider, sound | {"name": "Theirs"})
    url, found = answered(api, "fleet-searches/", CONSIGNMENT | {"hull_girder": False})
    answers = [(each["name"], each["answer"]) for each in found["vessels"]]
    assert answers == [("Pontoon", "yes"), ("Unsure", "unknown"), ("Shallow", "no")]
    assert "Draught within the design draught" in pages.get(url.removeprefix("/api/v1")).text


def test_a_cancelled_or_deleted_study_is_not_run(api, draft, owner):
    first, second = (asking.ask_sensitivity(draft, {"z_m": 0.1}, owner) for _ in range(2))
    assert api.post(f"/api/v1/studies/{first.id}/cancel/").json()["status"] == "error"
    assert api.get(f"/api/v1/studies/{first.id}/answer/").json()["code"] == "no_answer"
    assert (api.delete(f"/api/v1/studies/{second.id}/").status_code, runner.run_next()) == (204, False)
    draft.discard()
    assert not Study.objects.exists()


def test_only_the_latest_studies_are_kept(draft, owner, monkeypatch):
    monkeypatch.setattr(asking, "MOST_KEPT", 1)
    ids = [delivered_proposal(draft, owner, pontoon()).id for _ in range(3)]
    assert set(Study.objects.values_list("id", flat=True)) == set(ids[1:])


@pytest.mark.parametrize(
    ("route", "question", "field"),
    [
        ("proposals", {"locks": [{"part": "piers", "cargo": "Lode"}]}, "design.locks[0].cargo"),
        ("proposals", [], "design"),
        ("sensitivities", {"mass_percent": "5%"}, "mass_percent"),
        ("sensitivities", {"mass": 5}, "mass"),
    ],
)
def test_a_bad_question_is_refused_at_once(api, draft, route, question, field):
    refused = api.post(f"/api/v1/plans/{draft.id}/{route}/", question, content_type=JSON)
    assert ([fault["field"] for fault in refused.json()["faults"]], Study.objects.count()) == ([field], 0)


def test_a_form_keeps_what_was_typed_and_says_what_is_wrong(pages, draft, owner):
    page = pages.post(f"/plans/{draft.id}/sensitivity/", {"mass_percent": "five", "z_m": "０.２"})
    assert all(words in page.text for words in ('value="five"', 'value="０.２"', "This is not a number."))
    page = pages.post("/fleet/search/", CONSIGNMENT | {"rapids": "", "centre_height_m": 7})
    assert (page.status_code, "above the cargo&#x27;s top" in page.text) == (400, True)
    (dock := Draft.by(owner)).replace(example("floating-dock"))
    assert "only for a plan of heavy cargo" in pages.get(f"/plans/{dock.id}/design/").text
