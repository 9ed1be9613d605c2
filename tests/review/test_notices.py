import pytest
from django.core.mail.backends import locmem
from django.urls import reverse

from accounts.models import User
from assessments.models import Notice
from assessments.review.comments import comment
from assessments.review.reviewing import decide, start
from assessments.review.submitting import submit
from tests.helpers import assessed, settled


def told(user):
    return [notice.event.act for notice in user.notices.order_by("id")]


@pytest.fixture
def committed(django_capture_on_commit_callbacks):
    return lambda: django_capture_on_commit_callbacks(execute=True)


def test_those_concerned_are_told_and_the_actor_is_not(plan, owner, colleague, surveyor, second_surveyor, chief):
    submission = submit(assessed(plan, owner), surveyor.organisation, owner)
    start(submission, surveyor)
    comment(submission, colleague, "I can answer too.")
    decide(settled(submission, surveyor), surveyor, "returned", "Weigh it.")
    assert told(owner) == ["started", "commented", "returned"]
    assert told(colleague) == ["returned"]
    assert told(surveyor) == ["submitted", "commented"]
    assert told(second_surveyor) == ["submitted"]
    assert told(chief) == []


def test_opening_the_submission_reads_its_notices(submission, surveyor, owner, pages):
    decide(submission, surveyor, "returned", "Weigh it.")
    listing = pages.get(reverse("notices")).text
    assert "Weigh it." in listing
    assert 'Notices <span class="count">2</span>' in listing
    assert 'Notices <span class="count">' not in pages.get(reverse("submission", args=[submission.id])).text


def test_marking_all_as_read_touches_only_ones_own(surveyor, submission, pages):
    start(submission, surveyor)
    pages.post(reverse("notices"))
    assert [notice.user for notice in Notice.objects.filter(is_read=False)] == [surveyor]


def test_a_letter_is_plain_text_in_both_languages(plan, owner, society, surveyor, email, mailoutbox, committed):
    User.objects.update(email="someone@example.org")
    plan["title"] = "<b>{0}</b>\u2028Bcc: thief@example.org"
    submission = submit(assessed(plan, owner), society, owner)
    start(submission, surveyor)
    with committed():
        decide(submission, surveyor, "returned", "<img src=x> {title}\nSecond line")
    [letter] = mailoutbox
    message = letter.message()
    assert (message.get_content_type(), letter.recipients()) == ("text/plain", ["someone@example.org"])
    assert "Returned for changes: <b>{0}</b> Bcc: thief@example.org, revision 1" in letter.subject
    assert "已退回修改" in letter.subject
    assert "Surveyor One\n<img src=x> {title}\nSecond line" in letter.body
    assert letter.body.endswith(f"https://keelblock.example.org/submissions/{submission.id}/\n")


def test_no_letter_goes_where_email_is_not_set_up(submission, surveyor, mailoutbox, committed):
    User.objects.update(email="someone@example.org")
    with committed():
        start(submission, surveyor)
    assert mailoutbox == []


def test_a_mail_server_that_is_down_loses_no_decision(
    submission, surveyor, owner, email, committed, monkeypatch, caplog
):
    def refuse(*_arguments):
        raise ConnectionRefusedError

    User.objects.update(email="someone@example.org")
    monkeypatch.setattr(locmem.EmailBackend, "send_messages", refuse)
    with committed():
        decide(submission, surveyor, "returned", "Weigh it.")
    assert told(owner)[-1] == "returned"
    assert "A letter could not be sent" in caplog.text
