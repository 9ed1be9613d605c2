from fnmatch import filter as fitting

import pytest

from rules_core.text import Text
from rules_core.working.sheet import Requirement
from scripts import coverage
from scripts.coverage import CALCULATED, CONFIRMED, Claim


def test_the_page_is_current():
    assert coverage.MANUAL.read_text(encoding="utf-8").endswith(coverage.MARK + coverage.tables())


def test_every_pattern_names_a_requirement():
    ids = [item.id for item in coverage.declared() if isinstance(item, Requirement)]
    assert [each for patterns in coverage.JUDGED.values() for each in patterns.split() if not fitting(ids, each)] == []


def test_a_new_requirement_covers_nothing():
    assert coverage.status_of(Requirement("new.check", "Rule 1.1", Text("A", "甲"))) is None


def test_citations():
    cited = coverage.citations("Rule 2026 2.1.4, 2.9–2.11, 3.1(2); Other 1.9")
    assert list(cited) == [
        *(("Rule 2026", each) for each in ("2.1.4", "2.9", "2.10", "2.11", "3.1(2)")),
        ("Other", "1.9"),
    ]


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ("2.1.10 T", "Calculated | "),
        ("2.1.1 T", "Not covered | "),
        ("2.1.10.1 T", "Not covered | "),
        ("2.1 T", "Calculated in part | 2.1.10"),
        ("3 T", "Confirmed by the user | "),
        ("4 T", "Not covered | "),
        ("4 T >", "Calculated in part | B 4"),
        ("4 T =", "Calculated | B 4"),
        ("5 T = B 4", "Calculated | B 4"),
        ("5 T < a.check", "Calculated | `a.check`"),
        ("5 T << a.check", "Calculated in part | `a.check`"),
    ],
)
def test_no_clause_gets_more_than_is_cited(line, cells):
    found = {Claim("A", "2.1.10", CALCULATED), Claim("A", "3", CONFIRMED), Claim("B", "4", CALCULATED)}
    assert coverage.row(found, {"a.check": CALCULATED}, "A", "B", line).endswith(f"| T | {cells} |\n")


@pytest.mark.parametrize("line", ["5 T =", "5 T < no.check"])
def test_a_list_cannot_rest_on_what_the_code_lacks(line):
    with pytest.raises(LookupError):
        coverage.row(set(), {}, "A", "B", line)
