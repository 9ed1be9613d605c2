import pytest

from tests.helpers import JSON
from vessels.models import Vessel, VesselVersion


@pytest.fixture
def vessel(api, plan_data):
    return api.post("/api/v1/vessels/", plan_data["vessel"], JSON).json()


@pytest.fixture
def pinned_plan(api, vessel, plan_data):
    without_vessel = {field: content for field, content in plan_data.items() if field != "vessel"}
    return api.post(f"/api/v1/plans/?vessel_version={vessel['current']['id']}", without_vessel, JSON).json()


def test_editing_a_vessel_adds_a_version_and_leaves_plans_alone(api, vessel, pinned_plan, plan_data):
    api.put(f"/api/v1/vessels/{vessel['id']}/", plan_data["vessel"] | {"max_speed_kmh": 25}, JSON)

    versions = api.get(f"/api/v1/vessels/{vessel['id']}/versions/").json()["results"]
    assert [(version["number"], version["vessel"]["max_speed_kmh"]) for version in versions] == [(2, 25), (1, 18)]
    stored = api.get(f"/api/v1/plans/{pinned_plan['id']}/").json()
    assert (stored["vessel_version"], stored["plan"]) == (vessel["current"]["id"], plan_data)


def test_saving_an_unchanged_vessel_adds_no_version(api, vessel, plan_data):
    assert api.put(f"/api/v1/vessels/{vessel['id']}/", plan_data["vessel"], JSON).json() == vessel


def test_editing_a_plans_vessel_unpins_it_and_leaves_the_fleet_alone(api, vessel, pinned_plan, plan_data):
    url = f"/api/v1/plans/{pinned_plan['id']}/"
    assert api.put(url, plan_data | {"title": "Renamed"}, JSON).json()["vessel_version"] == vessel["current"]["id"]

    plan_data["vessel"]["max_speed_kmh"] = 25
    assert api.put(url, plan_data, JSON).json()["vessel_version"] is None
    assert api.get("/api/v1/vessels/").json()["results"] == [vessel]


def test_posting_a_plan_adds_nothing_to_the_fleet(api, plan_data):
    assert api.post("/api/v1/assessments/", plan_data, JSON).status_code == 202
    assert not Vessel.objects.exists()


def test_a_plan_outlives_its_vessel(api, vessel, pinned_plan, plan_data):
    assert api.delete(f"/api/v1/vessels/{vessel['id']}/").status_code == 204
    assert api.get(f"/api/v1/plans/{pinned_plan['id']}/").json()["plan"] == plan_data


def test_a_pin_and_a_different_vessel_are_refused_together(api, vessel, plan_data):
    plan_data["vessel"]["max_speed_kmh"] = 25
    response = api.post(f"/api/v1/plans/?vessel_version={vessel['current']['id']}", plan_data, JSON)
    assert [fault["field"] for fault in response.json()["faults"]] == ["vessel"]


def test_only_a_version_of_ones_own_fleet_can_be_pinned(api, outsider, plan_data):
    theirs = Vessel(organisation=outsider.organisation).revise(plan_data.pop("vessel"))
    for version in (theirs.id, "not-an-id", ""):
        response = api.post(f"/api/v1/plans/?vessel_version={version}", plan_data, JSON)
        assert [fault["field"] for fault in response.json()["faults"]] == ["vessel_version"]


@pytest.mark.parametrize(
    ("body", "fields"),
    [({"length_m": -1}, ["vessel.name", "vessel.length_m"]), ("[]", ["vessel"]), ("null", ["vessel"])],
)
def test_a_faulty_vessel_is_refused_with_every_fault(api, body, fields):
    assert [fault["field"] for fault in api.post("/api/v1/vessels/", body, JSON).json()["faults"]] == fields
    assert not Vessel.objects.exists()


def test_a_version_cannot_be_stored_again(vessel):
    with pytest.raises(TypeError, match="cannot change"):
        VesselVersion.objects.get().store({"name": "Other"})
