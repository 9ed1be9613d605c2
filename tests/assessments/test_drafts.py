import json

import pytest
from django.db import connection
from django.db.models import ProtectedError
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from assessments.models import CargoItem, Draft, Lashing, Revision
from rules_core.examples import example_names
from rules_core.plan import parse_plan
from tests.helpers import example
from tests.plans import CASE_NAMES, case
from vessels.models import Tank, VesselVersion

NULLABLE = {"title", "rapids", "support", "lashings", "hull", "mass_t", "cog_m", "phase", "purpose"}
REQUIRED = {"format", "kind", "name", "type", "form", "length_m", "height_m"}
NAMED_BY_CONDITIONS = {"vessel", "tanks", "cargo"}

each_example_shares_the_database = settings(
    max_examples=40, deadline=None, suppress_health_check=list(HealthCheck), database=None
)


def thinned(data, random, droppable=frozenset()):
    """The data with fields left out, nulled or emptied, and with lists of parts in another order."""
    if isinstance(data, list) and data and isinstance(data[0], dict):
        return [thinned(item, random, droppable) for item in random.sample(data, len(data))]
    if not isinstance(data, dict):
        return data
    kept = {}
    for field, content in data.items():
        if field in REQUIRED | (NAMED_BY_CONDITIONS - droppable) or random.random() < 0.7:
            kept[field] = thinned(content, random, droppable)
        elif field in NULLABLE and random.random() < 0.5:
            kept[field] = None
        elif isinstance(content, list) and content and isinstance(content[0], dict) and random.random() < 0.5:
            kept[field] = []
    return kept


@st.composite
def partial_plans(draw):
    data, random = case(draw(st.sampled_from(CASE_NAMES))), draw(st.randoms(use_true_random=True))
    data["title"] = draw(st.text(st.characters(exclude_categories=["Cc", "Cf", "Cs"]), max_size=30))
    data["cargo"][0]["mass_t"] = draw(st.floats(1e-9, 1e6))
    data["conditions"][0] |= draw(st.sampled_from([{}, {"cargo": None}, {"cargo": []}]))
    if draw(st.booleans()):
        return thinned(data, random)
    return thinned(data | {"conditions": []}, random, droppable=NAMED_BY_CONDITIONS)


anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text(max_size=3),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["name", "tanks", "support", "lashings", "x_m"]), inner, max_size=3)
    ),
)


def reloaded(draft):
    return Draft.objects.get(id=draft.id)


@pytest.mark.parametrize("name", example_names())
def test_an_example_survives_in_rows_of_its_own(owner, name):
    data, draft = example(name), Draft.by(owner)
    draft.replace(data)
    assert json.dumps(reloaded(draft).to_data()) == json.dumps(data)
    assert Tank.objects.count() == len(data.get("vessel", {}).get("tanks", []))
    assert Lashing.objects.count() == sum(len(item.get("lashings", [])) for item in data.get("cargo", []))


@each_example_shares_the_database
@given(first=partial_plans(), second=partial_plans())
@pytest.mark.slow
def test_a_partial_plan_survives_whatever_it_replaces(owner, first, second):
    draft = Draft.by(owner)
    for data in (first, second):
        draft.replace(data)
        assert json.dumps(reloaded(draft).to_data()) == json.dumps(data)
        revision = Revision.freeze(draft, owner)
        assert json.loads(revision.to_file()) == data
        assert revision.to_plan().to_data() == parse_plan(data).to_data()


@each_example_shares_the_database
@given(versions=st.lists(st.dictionaries(st.sampled_from(["vessel", "cargo", "conditions"]), anything), max_size=3))
def test_a_draft_keeps_what_was_typed_valid_or_not(owner, versions):
    draft = Draft.by(owner)
    for data in versions:
        draft.store(data)
        assert reloaded(draft).to_data() == data


def test_an_item_keeps_its_id_when_it_is_moved_or_renamed(owner):
    data, draft = example("two-items") | {"conditions": []}, Draft.by(owner)
    draft.replace(data)
    first, second = draft.cargo.values_list("id", flat=True)
    data["cargo"].reverse()
    draft.replace(data)
    data["cargo"][0]["name"] = "Renamed"
    draft.replace(data)
    assert list(draft.cargo.values_list("id", flat=True)) == [second, first]


def test_nothing_is_left_behind_by_edits_and_deletion(owner, plan_data):
    draft = Draft.by(owner)
    draft.replace(plan_data)
    with draft.editing() as data:
        data["vessel"]["name"] = "Renamed"
    assert VesselVersion.objects.count() == 1
    draft.discard()
    assert not any(model.objects.exists() for model in (VesselVersion, Tank, CargoItem, Lashing))


def test_a_revision_is_untouched_by_later_edits(job, owner, plan_data):
    draft = job.revision.draft
    assert Revision.freeze(draft, owner) == job.revision
    with draft.editing() as data:
        data["cargo"][0]["mass_t"] = 1
        data["vessel"]["max_speed_kmh"] = 1
    assert Revision.freeze(draft, owner).number == 2
    assert json.loads(draft.revisions.get(number=1).to_file()) == plan_data


@pytest.mark.parametrize(
    "change",
    [
        lambda revision: revision.save(),
        lambda revision: revision.delete(),
        lambda revision: Revision.objects.update(title="Other"),
        lambda revision: Revision.objects.bulk_update([revision], ["title"]),
        lambda revision: revision.draft.revisions.all().delete(),
        lambda revision: revision.draft.discard(),
    ],
)
def test_a_revision_refuses_every_change(job, change):
    with pytest.raises((TypeError, ProtectedError), match=r"never changes|protected"):
        change(job.revision)


def test_a_revision_altered_in_the_database_is_not_used(job):
    with connection.cursor() as cursor:
        cursor.execute("UPDATE assessments_revision SET content = REPLACE(content, '380', '38')")
    with pytest.raises(ValueError, match="no longer matches its hash"):
        Revision.objects.get().to_plan()
