"""The rules of approval, on results that are made up for the purpose."""

from itertools import combinations, product

import pytest

from assessments.review.approval import Bar, bars_to_approval, points_of
from rules_core.text import Text
from rules_core.working.result import Check, Result, verdict_of

VERSION = "1.0"
FILE = "Outside calculation"


def check(status, missing=False, attached=False, **more):
    lacks = {"missing": ["cargo"] if missing else [], "attachment": FILE if attached else None}
    return Check(id="a.check", clause="1.1", title=Text("A", "甲"), status=status, **lacks, **more)


def result(*checks, editions=("GD008-2026",), version=VERSION):
    parts = {"checks": checks, "quantities": [], "readings": [], "steps": [], "kind": "inland_heavy_cargo"}
    return Result(verdict=verdict_of(checks), product_version=version, editions=editions, **parts)


# Status, lacks data, names an attachment: what settles it, and the bar until then.
FREE, NEVER, ITSELF, ITS_FILE = "free", "never", "itself", "its file"
RULES = {
    **{("pass", m, a): (FREE, None) for m, a in product([False, True], repeat=2)},
    **{("not_applicable", m, a): (FREE, None) for m, a in product([False, True], repeat=2)},
    **{("advisory", m, a): (ITSELF, Bar.UNACKNOWLEDGED_ADVISORY) for m, a in product([False, True], repeat=2)},
    ("fail", False, False): (ITSELF, Bar.UNACCEPTED_CHECK),
    ("fail", False, True): (ITSELF, Bar.UNACCEPTED_CHECK),
    ("fail", True, False): (NEVER, Bar.INCOMPLETE),
    ("fail", True, True): (NEVER, Bar.INCOMPLETE),
    ("needs_input", False, False): (ITSELF, Bar.UNACCEPTED_CHECK),
    ("needs_input", False, True): (ITS_FILE, Bar.UNACCEPTED_ATTACHMENT),
    ("needs_input", True, False): (NEVER, Bar.INCOMPLETE),
    ("needs_input", True, True): (NEVER, Bar.INCOMPLETE),
}


def test_every_pair_of_checks_under_every_set_of_acceptances():
    subjects = [0, 1, 2, FILE, "Another file"]
    sets = [set(chosen) for size in range(len(subjects) + 1) for chosen in combinations(subjects, size)]
    for kinds in product(RULES, repeat=2):
        outcome = result(*(check(*kind) for kind in kinds), check("pass"))
        for accepted in sets:
            expected = set()
            for index, (way, bar) in enumerate(RULES[kind] for kind in kinds):
                if not {FREE: True, NEVER: False, ITSELF: index in accepted, ITS_FILE: FILE in accepted}[way]:
                    expected.add(bar)
            assert set(bars_to_approval(outcome, accepted, VERSION)) == expected, (kinds, accepted)


def test_an_attachment_named_like_a_number_does_not_accept_that_check():
    assert bars_to_approval(result(check("fail"), check("pass")), {"0"}, VERSION) == [Bar.UNACCEPTED_CHECK]


@pytest.mark.parametrize("edition", ["CCS-Inland 2025 draft", "Consultation Draft", "DRAFT-2025"])
def test_a_consultation_draft_is_never_approved(edition):
    passing = result(check("pass"), editions=["GD008-2026", edition])
    assert bars_to_approval(passing, {0}, VERSION) == [Bar.CONSULTATION_DRAFT]


@pytest.mark.parametrize("version", ["0.9", "1.1"])
def test_another_versions_result_is_never_approved(version):
    assert bars_to_approval(result(check("pass"), version=version), set(), VERSION) == [Bar.OTHER_VERSION]


@pytest.mark.parametrize("statuses", [[], ["not_applicable"], ["fail"], ["needs_input", "advisory"]])
def test_acceptances_alone_make_no_approval(statuses):
    assert bars_to_approval(result(*map(check, statuses)), {0, 1}, VERSION) == [Bar.NOTHING_CHECKED]


def test_points_come_gravest_first_and_an_attachment_gathers_its_checks():
    checks = [
        check("advisory"),
        check("needs_input", attached=True),
        check("fail", utilisation=1.1),
        check("pass", utilisation=0.9),
        check("fail", utilisation=1.4),
        check("needs_input", attached=True),
        check("needs_input", missing=True),
    ]
    assert [(point.kind, point.subject, point.checks) for point in points_of(result(*checks))] == [
        ("incomplete", 6, (6,)),
        ("check", 4, (4,)),
        ("check", 2, (2,)),
        ("attachment", FILE, (1, 5)),
        ("advisory", 0, (0,)),
    ]
