import re
from html import unescape

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import Organisation, User
from assessments.models import Submission
from assessments.models.attachments import AttachedFile
from assessments.review.approval import points_of
from assessments.review.comments import comment
from assessments.review.reviewing import decide, revoke
from assessments.review.submitting import submit
from tests.crowds import add_submissions
from tests.helpers import assessed, settled

TABS = ("submission", "submitted-checks", "submitted-inputs", "changes", "comments", "history")
APPROVE_IS_OFF = 'value="approved" formnovalidate disabled'


def at(route, submission, **query):
    return reverse(route, args=[submission.id], query=query or None)


def subjects(submission, kind):
    return [point.subject for point in points_of(submission.result) if point.kind == kind]


def test_a_designer_submits_from_the_result_and_a_double_click_does_no_harm(plan, owner, society, pages):
    job = assessed(plan, owner)
    assert "Submit this revision" in pages.get(at("assessment", job)).text
    form = {"reviewing_organisation": society.id, "note": "Sails in May."}
    first, second = pages.post(at("submit", job), form), pages.post(at("submit", job), form)
    assert first.url == second.url == at("submission", Submission.objects.get())
    result = pages.get(at("assessment", job)).text
    assert (first.url in result, "Submit this revision" in result) == (True, False)


def test_a_refused_submission_keeps_the_note(submission, next_job, owner, colleague, society, client):
    client.force_login(colleague)
    response = client.post(at("submit", submission.job), {"reviewing_organisation": society.id, "note": "A long note"})
    assert response.status_code == 409
    assert "A long note" in response.text
    assert "latest revision can be submitted" in response.text


def test_the_reviewer_settles_each_point_and_approves(weak_submission, desk):
    submission = weak_submission
    assert APPROVE_IS_OFF in desk.get(at("submission", submission)).text
    assert desk.post(at("decide", submission), {"decision": "approved"}).status_code == 409
    for check in subjects(submission, "check"):
        response = desk.post(at("accept", submission), {"check": check, "grounds": "Tested.", "anchor": "check-1"})
        assert response.url == at("submission", submission) + "#check-1"
    desk.post(at("accept", submission), {"attachment": "Structural calculation"})
    assert APPROVE_IS_OFF in desk.get(at("submission", submission)).text
    desk.post(at("acknowledge", submission), {"check": subjects(submission, "advisory")})
    assert APPROVE_IS_OFF not in desk.get(at("submission", submission)).text

    for _click in range(2):
        page = desk.post(at("decide", submission), {"decision": "approved"}, follow=True)
        assert page.status_code == 200
    assert "accepted as special cases" in page.text
    assert submission.events.filter(act="approved").count() == 1


def test_a_failure_cannot_slip_in_among_advisories(weak_submission, desk):
    checks = [*subjects(weak_submission, "advisory"), *subjects(weak_submission, "check")]
    response = desk.post(at("acknowledge", weak_submission), {"check": checks, "grounds": "All fine."})
    assert response.status_code == 400
    assert not weak_submission.acceptances.exists()


def test_the_slower_reviewer_is_told_and_keeps_the_text(submission, second_surveyor, desk):
    decide(submission, second_surveyor, "rejected", "Too heavy.")
    response = desk.post(at("decide", submission), {"decision": "returned", "reasons": "My own long reasons"})
    assert response.status_code == 409
    assert "state is: Rejected" in response.text
    assert "My own long reasons" in response.text


@pytest.mark.parametrize(
    ("route", "form"), [("accept", {}), ("accept", {"check": "x"}), ("retract", {"acceptance": "1"}), ("decide", {})]
)
def test_a_mangled_form_is_refused(submission, desk, route, form):
    assert desk.post(at(route, submission), form).status_code == 400


def test_a_discussion_opens_in_the_panel_or_as_a_page(submission, desk, pages):
    url = at("discussion", submission, field="cargo[0].mass_t")
    assert url.replace("&", "&amp;") in desk.get(at("submitted-inputs", submission)).text
    panel = desk.post(url, {"text": "Weighed?"}, headers={"HX-Request": "true"}).text
    assert "<html" not in panel
    assert all(words in panel for words in ("Cargo › Transformer › Mass", "380 t", "Weighed?", 'data-count="1"'))

    page = pages.post(url, {"text": "Twice.", "reply_to": submission.comments.get().id}, follow=True).text
    assert "<html" in page
    assert page.index("Weighed?") < page.index("Twice.")
    assert "Weighed?" not in desk.get(at("discussion", submission, check=0)).text
    assert desk.get(at("discussion", submission, field="cargo[7]")).status_code == 404


def test_every_number_opens_its_working_for_the_reviewer(submission, next_job, owner, society, desk):
    later = submit(next_job, society, owner)
    for route, jobs in {"submission": [next_job], "changes": [submission.job, next_job]}.items():
        links = re.findall(r'href="(/assessments/([^/]+)/working/\d+)"', desk.get(at(route, later)).text)
        assert {job for _link, job in links} == {str(job.id) for job in jobs}
        assert {desk.get(link).status_code for link, _job in links[:4]} == {200}


@pytest.mark.slow
def test_an_unsubmitted_revision_shows_nowhere(submission, plan, owner, society, desk):
    plan["cargo"][0]["mass_t"], plan["title"] = 333.25, "Private attempt"
    private = assessed(plan, owner, submission.draft)
    plan["cargo"][0]["mass_t"], plan["title"] = 370, "Sent"
    later = submit(assessed(plan, owner, submission.draft), society, owner)

    assert re.search(r"380 t.*370 t", desk.get(at("changes", later)).text, re.DOTALL)
    urls = [at(tab, each) for each in (submission, later) for tab in TABS]
    for url in [*urls, at("assessment", submission.job), at("assessment", later.job), reverse("assessments")]:
        page = desk.get(url).text
        assert not any(secret in page for secret in (str(private.id), "Private attempt", "333.25", "Revision 2")), url


def test_a_society_does_not_learn_where_the_plan_went_next(submission, next_job, owner, desk):
    later = submit(next_job, Organisation.objects.create(name="Other society", is_reviewing=True), owner)
    for url in [*(at(tab, submission) for tab in TABS), at("assessment", submission.job)]:
        assert not any(secret in desk.get(url).text for secret in (str(later.id), "Other society"))


def test_the_reviewer_gets_the_attached_files_and_no_others(submission, yard, desk):
    AttachedFile.keep(yard, "private.pdf", b"Private")
    response = desk.get(reverse("submitted-attachment", args=[submission.id, 1]))
    assert response.getvalue() == b"%PDF Structural calculation"
    assert response["Content-Disposition"] == 'attachment; filename="Structural calculation.pdf"'
    assert desk.get(reverse("submitted-attachment", args=[submission.id, 2])).status_code == 404


@pytest.mark.slow
def test_users_text_stays_text(plan, yard, owner, society, surveyor, pages, desk):
    def hostile(name):
        return f"<x-{name} a='\">{{{{0}}}}%s"

    User.objects.update(full_name=hostile("user"))
    Organisation.objects.filter(id=yard.id).update(name=hostile("yard"))
    Organisation.objects.filter(id=society.id).update(name=hostile("society"))
    surveyor.refresh_from_db()
    plan["title"], plan["vessel"]["name"] = hostile("title"), hostile("vessel")
    plan["conditions"][0]["name"], plan["operation_plan"]["weather"] = hostile("condition"), hostile("weather")
    plan["attachments"][1]["name"] = hostile("attachment")
    first = decide(submit(assessed(plan, owner), society, owner), surveyor, "returned", hostile("reasons"))
    for lashing in plan["cargo"][0]["lashings"]:
        lashing |= {"name": hostile("lashing") + lashing["name"], "breaking_load_kn": 600}
    second = submit(assessed(plan, owner, first.draft), society, owner, hostile("note"))
    comment(second, owner, hostile("comment"), field="cargo[0].lashings[0].gear")
    settled(second, surveyor, hostile("grounds"))

    urls = [at(tab, each) for each in (first, second) for tab in TABS]
    urls += [at("discussion", second, field="cargo[0].lashings[0].gear"), at("assessment", second.job)]
    urls += [reverse("submissions"), reverse("notices"), reverse("profile"), reverse("assessments")]
    text = "".join(client.get(url).text for client in (pages, desk) for url in urls)
    text += desk.post(at("decide", first), {"decision": "rejected", "reasons": hostile("typed")}).text
    revoke(decide(second, surveyor, "approved"), surveyor, hostile("revocation"))
    text += pages.get(at("submission", second)).text

    assert "<x-" not in text
    names = "user yard society title vessel condition weather attachment reasons lashing note comment grounds typed"
    assert [name for name in [*names.split(), "revocation"] if hostile(name) not in unescape(text)] == []


def test_the_queue_has_the_oldest_first_and_the_office_the_newest(submission, desk, pages):
    add_submissions(submission, 3)
    decide(submission, submission.reviewing_organisation.users.get(), "returned", "Weigh it.")

    def titles(client, **query):
        return re.findall(r">(Plan \d+|380 t)", client.get(reverse("submissions"), query).text)

    assert titles(desk) == ["Plan 0", "Plan 1", "Plan 2"]
    assert titles(pages) == ["Plan 2", "Plan 1", "Plan 0", "380 t"]
    assert titles(desk, state="returned") == ["380 t"]
    assert titles(desk, state="all", q="plan 1") == ["Plan 1"]
    assert titles(desk, q="\0", page="x") == []


@pytest.mark.parametrize("route", ["assessments", "submissions", "notices", "api:assessments", "api:submissions"])
def test_a_longer_list_takes_no_more_queries(submission, surveyor, pages, api, desk, route):
    client = api if route.startswith("api:") else pages if route == "assessments" else desk
    client.get(reverse(route))  # A token's first use is noted, and opens its allowance.
    counts = []
    for more in (2, 120):
        add_submissions(submission, more)
        with CaptureQueriesContext(connection) as queries:
            listing = client.get(reverse(route)).text
        assert len(re.findall(r"Plan \d|\"created_at\"", listing)) >= min(more, 49)
        counts.append(len(queries))
    assert counts[0] == counts[1] <= 10
