"""A direct calculation as a job: its fields, its cache, its files, and cancelling it."""

import meshio
import pytest
from django.urls import reverse

from assessments import downloads
from assessments.jobs import leases, runner
from assessments.models import Job, Status, StoredResult, fields
from assessments.models.fields import OrganisationCache, SolvedModel, StoredFields
from reports.book import render_html
from reports.report import Report
from rules_core.assess import assess
from rules_core.structure.fe import cholesky, equations
from tests.direct_plans import coarse_hold
from tests.helpers import assessed, queued, wait_for
from tests.plans import pontoon


def run(plan, user):
    job = queued(plan, user)
    runner.run(job.id)
    return Job.objects.get(id=job.id)


def test_a_model_is_solved_once_for_each_organisation(owner, outsider, monkeypatch):
    sizes, solver = [], equations.displacements_under
    monkeypatch.setattr(equations, "displacements_under", lambda *a: sizes.append(a[1].freedoms) or solver(*a))
    first, renamed = run(coarse_hold(), owner), run(coarse_hold(title="Renamed"), owner)
    assert len(sizes) == 1
    assert StoredFields.of(renamed.id) == StoredFields.of(first.id) is not None
    assert first.result.load().fields is None
    run(coarse_hold(), outsider)
    assert len(sizes) == SolvedModel.objects.count() == 2


def test_a_full_cache_forgets_what_its_organisation_used_longest_ago(owner, outsider, monkeypatch):
    monkeypatch.setattr(fields, "MOST_CACHED_BYTES", 25)
    ours, theirs = OrganisationCache(owner.organisation_id), OrganisationCache(outsider.organisation_id)
    theirs.put("a", b"theirs")
    for key in "abc":
        ours.put(key, key.encode() * 10)
    assert [ours.get(key) for key in "abc"] == [None, b"b" * 10, b"c" * 10]
    assert theirs.get("a") == b"theirs"


def test_rest_gives_the_model_files(api, owner, tmp_path):
    job = assessed(coarse_hold(), owner)
    nastran = api.get(reverse("api:bdf", args=[job.id]))
    assert nastran.filename.endswith("-rev1.hold.bdf")
    deck = nastran.getvalue().decode()
    (tmp_path / "hold.vtu").write_bytes(api.get(reverse("api:vtu", args=[job.id]), {"model": "hold"}).getvalue())
    assert len(meshio.read(tmp_path / "hold.vtu").cells_dict["quad"]) == deck.count("CQUAD4") > 1000
    assert api.get(reverse("api:bdf", args=[job.id]), {"model": "other"}).status_code == 404
    assert api.get(reverse("api:bdf", args=[assessed(pontoon(), owner).id])).status_code == 404
    assert api.get(reverse("api:vtu", args=[queued(pontoon(), owner).id])).json()["code"] == "not_finished"


def test_the_stored_book_has_its_contours(pages, owner, monkeypatch):
    def as_html(plan, result, language, reference, book):
        return render_html(Report(plan, result, language), reference, book).encode()

    monkeypatch.setattr(downloads, "render_pdf", as_html)
    job = assessed(coarse_hold(), owner)
    book = pages.get(reverse("book", args=[job.id, "direct", "en"])).getvalue().decode()
    assert "Deck: Equivalent stress σe, LC" in book


def test_a_queued_job_that_is_cancelled_never_runs(api, pages, owner):
    job = queued(pontoon(), owner)
    assert reverse("cancel", args=[job.id]) in pages.get(reverse("assessment", args=[job.id])).text
    for _twice in range(2):
        answer = api.post(reverse("api:cancel", args=[job.id])).json()
        assert (answer["status"], answer["verdict"]) == ("error", None)
        assert answer["error"] == {"en": "The calculation was cancelled.", "zh": "计算已取消。"}
    assert not runner.run_next()
    assert "The calculation was cancelled." in pages.get(reverse("assessment", args=[job.id])).text


def test_a_finished_job_cannot_be_cancelled(api, pages, owner):
    job = assessed(pontoon(), owner)
    assert api.post(reverse("api:cancel", args=[job.id])).json()["code"] == "finished"
    pages.post(reverse("cancel", args=[job.id]))
    assert Job.objects.get(id=job.id).status == Status.FINISHED


def test_a_result_that_comes_after_cancelling_is_not_stored(owner):
    job = queued(coarse_hold(), owner)
    lease = leases.Lease.claim(job.id)
    leases.cancel(job.id)
    assert not lease.finish(assess(job.revision.to_plan()))
    assert not StoredResult.objects.exists()
    assert not StoredFields.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_cancelling_stops_the_factorisation(pages, owner, monkeypatch, caplog):
    job, blocks, eliminate = queued(coarse_hold(), owner), [], cholesky._Dense.eliminate
    renewals, renew = [], leases.Lease.renew

    def cancel_at_the_first_block(*block):
        if not blocks:
            pages.post(reverse("cancel", args=[job.id]))
            wait_for(lambda: renewals.count(False) > 1)
        blocks.append(block)
        return eliminate(*block)

    monkeypatch.setattr(leases.Lease, "renew", lambda *given: renewals.append(renew(*given)) or renewals[-1])
    monkeypatch.setattr(cholesky._Dense, "eliminate", cancel_at_the_first_block)
    runner.run(job.id)
    assert 0 < len(blocks) < 30
    assert Job.objects.get(id=job.id).failure == "cancelled"
    assert not SolvedModel.objects.exists()
    assert "broke down" not in caplog.text
