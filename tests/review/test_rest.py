import pytest
from django.test import Client
from django.urls import reverse

from accounts.models import ApiToken
from tests.helpers import JSON, assessed


@pytest.fixture
def society_api(surveyor):
    return Client(headers={"Authorization": f"Bearer {ApiToken.issue(surveyor, 'tests')}"})


def test_from_submitting_to_revoking(plan, owner, api, society_api):
    [society] = api.get(reverse("api:reviewing-organisations")).json()
    body = {"assessment": assessed(plan, owner).id, "reviewing_organisation": society["id"], "note": "五月开航"}
    made = api.post(reverse("api:submissions"), body, JSON)
    assert (made.status_code, made.json()["reviewing_organisation"]["name"]) == (201, "Society")
    assert api.post(reverse("api:submissions"), body, JSON).json()["code"] == "refused"

    [waiting] = society_api.get(reverse("api:submissions"), {"state": "submitted"}).json()["results"]
    assert (waiting["note"], waiting["decided_by"]) == ("五月开航", None)
    url = reverse("api:submission", args=[waiting["id"]])
    review = society_api.get(url).json()
    assert review["bars"] == ["unaccepted_attachment", "unacknowledged_advisory"]
    early = society_api.post(f"{url}decision/", {"decision": "approved"}, JSON)
    assert (early.status_code, early.json()["code"]) == (409, "refused")
    assert "尚有外部计算书未经认可" in early.json()["message"]["zh"]

    checks = society_api.get(reverse("api:result", args=[review["assessment"]])).getvalue()
    assert b'"advisory"' in checks
    for point in review["to_settle"]:
        subject = {"attachment": point["attachment"]} if point["attachment"] else {"check": point["checks"][0]}
        acceptance = society_api.post(f"{url}acceptances/", subject, JSON).json()
    assert society_api.delete(f"{url}acceptances/{acceptance['id']}/").status_code == 204
    assert society_api.get(url).json()["bars"] == ["unacknowledged_advisory"]
    society_api.post(f"{url}acceptances/", subject, JSON)

    approval = society_api.post(f"{url}decision/", {"decision": "approved"}, JSON).json()
    assert (approval["state"], approval["decided_by"], approval["bars"]) == ("approved", "Surveyor One", None)
    assert all(point["acceptance"]["reviewer"] == "Surveyor One" for point in approval["to_settle"])
    assert society_api.post(f"{url}decision/", {"decision": "approved"}, JSON).status_code == 409
    assert api.post(f"{url}decision/", {"decision": "revoked", "reasons": "Ours."}, JSON).status_code == 403
    society_api.post(f"{url}decision/", {"decision": "revoked", "reasons": "Misstated."}, JSON)
    last = api.get(f"{url}history/").json()[-1]
    assert (last["act"], last["actor"], last["text"], last["field"]) == ("revoked", "Surveyor One", "Misstated.", None)


def test_comments_and_withdrawal(submission, api, society_api):
    url = reverse("api:submission", args=[submission.id])
    question = society_api.post(f"{url}comments/", {"text": "Why?", "check": 0}, JSON).json()
    api.post(f"{url}comments/", {"text": "Because.", "reply_to": question["id"]}, JSON)
    said = [(each["author"], each["check"], each["reply_to"]) for each in society_api.get(f"{url}comments/").json()]
    assert said == [("Surveyor One", 0, None), ("owner", 0, question["id"])]
    assert society_api.post(f"{url}decision/", {"decision": "withdrawn"}, JSON).status_code == 403
    assert api.post(f"{url}decision/", {"decision": "withdrawn"}, JSON).json()["state"] == "withdrawn"


def test_a_bad_body_names_its_field_in_both_languages(submission, society_api):
    cases = [
        ("decision", [], ""),
        ("decision", {}, "decision"),
        ("decision", {"decision": "superseded"}, "decision"),
        ("decision", {"decision": "returned"}, "reasons"),
        ("decision", {"decision": "returned", "reason": "Heavy."}, "reason"),
        ("acceptances", {}, "check"),
        ("acceptances", {"check": 0, "attachment": "Drawings"}, "check"),
        ("acceptances", {"check": "first"}, "check"),
        ("acceptances", {"attachment": "Drawings"}, "attachment"),
        ("comments", {"text": "a\0b"}, "text"),
        ("comments", {"text": ["a"]}, "text"),
        ("comments", {"text": "Why?", "field": "cargo[9]"}, "field"),
    ]
    for route, body, field in cases:
        response = society_api.post(reverse(f"api:{route}", args=[submission.id]), body, JSON)
        [fault] = response.json()["faults"]
        assert (response.status_code, fault["field"]) == (400, field), body
        assert fault["message"]["en"].isascii()
        assert not fault["message"]["zh"].isascii()
    assert submission.events.count() == 1
