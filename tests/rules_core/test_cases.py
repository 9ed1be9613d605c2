import pytest

from rules_core.examples import example_file
from rules_core.plan import read_plan
from rules_core.working.result import Result
from tests.helpers import INLAND_EXAMPLES
from tests.plans import CASE_NAMES, Outcome, case


def key(row):
    return row["id"], row.get("condition"), row.get("subject"), row.get("case")


@pytest.fixture(scope="module", params=CASE_NAMES)
def worked(request):
    return Outcome(case(request.param)).result, case(request.param, "expected")


def test_quantities_match_the_independent_calculation(worked):
    result, expected = worked
    found = {row.key: (row.value, row.unit) for row in result.quantities}
    wanted = {
        key(row): (pytest.approx(row["value"], abs=row["tolerance"]), row["unit"]) for row in expected["quantities"]
    }
    assert len(wanted) > 50
    assert {name: found.get(name) for name in wanted} == wanted


def test_checks_match_the_independent_calculation(worked):
    result, expected = worked
    found = {check.key: check.status for check in result.checks}
    wanted = {key(row): row["status"] for row in expected["checks"]}
    assert {name: found.get(name) for name in wanted} == wanted


def test_each_row_has_its_own_name(worked):
    result, _expected = worked
    for rows in (result.quantities, result.checks):
        assert len({row.key for row in rows}) == len(rows)


def test_a_result_survives_its_file(worked):
    result, _expected = worked
    assert Result.model_validate_json(result.model_dump_json()) == result


@pytest.mark.parametrize("name", INLAND_EXAMPLES)
@pytest.mark.slow
def test_an_example_gives_every_field_that_its_lashing_checks_need(name):
    result = Outcome(read_plan(example_file(name)).to_data()).result
    assert [check.id for check in result.checks if check.id.startswith("lashing") and check.missing] == []
