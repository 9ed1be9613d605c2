import hashlib
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db.models import ProtectedError

from assessments.jobs.runner import run
from assessments.models import Job
from rules_core.plan import PlanError
from tests.helpers import JSON, queued
from tests.hulls import box, stl
from tests.plans import pontoon
from vessels.models import HullFile

HULL = stl(box((0, 64), (-6, 6), (0, 4)))
LONGER = stl(box((0, 66), (-6, 6), (0, 4)))
SHA256 = hashlib.sha256(HULL).hexdigest()


def plan_naming(**hull):
    plan = pontoon()
    plan["vessel"]["hull"] = {"form": "mesh", "file": "hull.stl", **hull}
    return plan


def post_hull(api, content=HULL, name="hull.stl"):
    return api.post(f"/api/v1/hull-files/?name={name}", content, content_type="application/octet-stream")


def upload(pages, plan, hull=HULL, url="/plans/new/"):
    files = {"file": ("plan.json", json.dumps(plan).encode()), "hull": ("船体.stl", hull)}
    return pages.post(url, {field: SimpleUploadedFile(*file) for field, file in files.items()})


def test_a_posted_hull_is_assessed_and_comes_back_with_the_assessment(api):
    assert post_hull(api).json()["sha256"] == SHA256
    job = api.post("/api/v1/assessments/", plan_naming(sha256=SHA256.upper()), content_type=JSON).json()["id"]
    post_hull(api, LONGER)  # Another file of the same name changes nothing.
    run(job)
    quantities = json.loads(api.get(f"/api/v1/assessments/{job}/result/").getvalue())["quantities"]
    assert [row["value"] for row in quantities if row["id"] == "draught"] == pytest.approx([1])
    download = api.get(f"/api/v1/assessments/{job}/hull/")
    assert (download.getvalue(), download["Content-Disposition"]) == (HULL, 'attachment; filename="hull.stl"')
    assert api.get(f"/api/v1/hull-files/{SHA256}/").getvalue() == HULL


def test_the_same_content_is_stored_once_for_each_organisation(api, outsider):
    assert post_hull(api).json()["id"] == post_hull(api, name="C:\\lines\\copy.stl").json()["id"]
    HullFile.keep(outsider.organisation, "theirs.stl", HULL)
    assert sorted(HullFile.objects.values_list("name", flat=True)) == ["copy.stl", "theirs.stl"]


def test_knowing_the_hash_does_not_reach_another_organisations_hull(api, pages, outsider):
    def answers():
        plan = plan_naming(sha256=SHA256)
        bodies = {"assessments": plan, "plans": plan, "vessels": plan["vessel"]}
        posted = [api.post(f"/api/v1/{route}/", body, content_type=JSON) for route, body in bodies.items()]
        page = pages.post("/plans/new/", {"text": json.dumps(plan), "kept_hull": SHA256})
        return [(r.status_code, r.json()) for r in posted], page.status_code, page.context["hull_file"]

    when_nobody_has_it = answers()
    HullFile.keep(outsider.organisation, "hull.stl", HULL)
    assert answers() == when_nobody_has_it
    assert {status for status, _body in when_nobody_has_it[0]} == {400}


def test_a_name_alone_finds_no_stored_file(api):
    post_hull(api)
    (fault,) = api.post("/api/v1/plans/", plan_naming(), content_type=JSON).json()["faults"]
    assert fault["field"] == "vessel.hull.sha256"


@pytest.mark.parametrize(("name", "content"), [("hull.dwg", HULL), ("", HULL), ("hull.stl", b"")], ids=[0, 1, 2])
def test_what_can_be_no_hull_file_is_not_stored(api, name, content):
    assert post_hull(api, content, name).json()["faults"][0]["field"] == "vessel.hull.file"
    assert not HullFile.objects.exists()


def test_a_revision_keeps_its_hull_file_and_notices_a_change(owner):
    file = HullFile.keep(owner.organisation, "hull.stl", HULL)
    revision = queued(plan_naming(sha256=SHA256), owner).revision
    with pytest.raises(ProtectedError):
        file.delete()
    HullFile.objects.update(content=LONGER)
    with pytest.raises(PlanError, match="The hull file is another"):
        revision.to_plan()


def test_a_plan_without_a_hull_file_offers_none(pages, job):
    assert "Hull file" not in pages.get(f"/assessments/{job.id}/").text
    assert pages.get(f"/assessments/{job.id}/hull").status_code == 404


def test_a_refused_plan_loses_neither_its_text_nor_its_hull(pages):
    plan = plan_naming()
    plan["vessel"]["breadth_m"] = 14
    refusal = upload(pages, plan)
    assert "breadth is 14 m" in refusal.text
    assert f'name="kept_hull" value="{SHA256}" checked' in refusal.text

    corrected = refusal.context["text"].replace('"breadth_m": 14', '"breadth_m": 12')
    page = pages.post("/plans/new/", {"text": corrected, "kept_hull": SHA256}, follow=True)
    job = Job.objects.get()
    assert f"/assessments/{job.id}/hull" in page.text
    assert pages.get(f"/assessments/{job.id}/hull").getvalue() == HULL
    assert json.loads(job.revision.content) == plan_naming(file="船体.stl", sha256=SHA256)


def test_an_uploaded_hull_is_never_passed_over_in_silence(pages, owner):
    HullFile.keep(owner.organisation, "hull.stl", HULL)
    assert "names another hull file" in upload(pages, plan_naming(sha256=SHA256), LONGER).text
    assert "has no use for one" in upload(pages, pontoon()).text
    assert not Job.objects.exists()
