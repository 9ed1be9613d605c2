"""The forms that are made from the schema, and the tables that go with them."""

import re
from pathlib import Path

import pytest
from django.utils import translation

import frontend
from assessments.libraries import LibraryContent
from frontend.editor import hints, tables
from frontend.editor.forms import fields_in, form_for
from frontend.editor.help import HELP
from frontend.editor.kinds import model_of, offered_kinds
from frontend.editor.shape import fits
from frontend.editor.words import WORDS
from rules_core.examples import example_names
from rules_core.plan import Plan, decode_json
from rules_core.plan.papers import BLANK, OperationPlan
from tests.helpers import example

MODELS = [*map(model_of, offered_kinds()), LibraryContent]
SCRIPTS = "".join(path.read_text("utf-8") for path in Path(frontend.__file__).parent.glob("static/*/editor/*.js"))


def fields(model):
    return {field["id"]: field for field in fields_in(form_for(model))}


@pytest.mark.parametrize("model", MODELS)
def test_every_field_of_the_schema_has_a_control(model):
    schema = model.model_json_schema()
    parts = [schema, *schema["$defs"].values()]
    expected = {f"{part['title']}.{key}" for part in parts for key in part.get("properties", ())}
    tags = {id for id in expected if id.endswith(".type")}  # The kinds of a part share one control for that.
    assert expected - tags <= fields(model).keys()
    assert all("names_from" in field for field in fields(model).values() if field["type"] == "map")


@pytest.mark.parametrize("model", MODELS)
def test_every_title_and_choice_is_in_chinese(model):
    with translation.override("zh-hans"):
        found = fields(model).values()
    options = [option for field in found for option in field.get("item", field).get("options", ())]
    words = [field["title"] for field in found] + [option["label"] for option in options]
    assert {word for word in words if re.fullmatch(r"[A-Za-z][a-z_ ]{2,}", word)} <= offered_kinds().keys()


def test_units_defaults_and_the_difference_between_none_and_unknown():
    found = fields(Plan)
    units = [found[id].get("unit") for id in ("Tank.density_t_m3", "Plate.thickness_mm", "Plate.yield_mpa", "Tank.use")]
    assert units == ["t/m³", "mm", "N/mm²", None]
    assert (found["Plan.vessel"]["title"], found["Vessel.bilge"]["default"]) == ("Vessel", "round")
    assert [option["value"] for option in found["Route.rapids"]["options"]] == [None, "J1", "J2"]
    may_be_none = {id for id, field in found.items() if field.get("may_be_none")}
    assert {"Cargo.lashings", "Vessel.openings", "Equipment.stern_anchors"} <= may_be_none
    assert not {"Vessel.tanks", "Piers.x_m"} & may_be_none


def test_help_and_hints_name_fields_that_exist():
    known = {id for model in MODELS for id in fields(model)}
    assert {*HELP, *hints.SHOWN_WHEN, *hints.UPLOADS} - known == set()


def test_each_text_of_the_operation_plan_has_two_outlines_with_the_same_number_of_blanks():
    for key in OperationPlan.model_fields:
        outlines = fields(Plan)[f"OperationPlan.{key}"]["outlines"]
        assert outlines["en"] != outlines["zh"]
        assert outlines["en"].count(BLANK) == outlines["zh"].count(BLANK) > 0


def test_the_scripts_and_their_words_agree():
    words = WORDS | tables.WORDS
    assert set(re.findall(r'say\("(\w+)"', SCRIPTS)) <= words.keys()
    assert {key for key in words if f'"{key}"' not in SCRIPTS and not key.startswith("need_")} == set()


@pytest.mark.parametrize("name", example_names())
def test_every_example_fits_its_form(name):
    assert fits(form_for(model_of(example(name)["kind"])), example(name))


@pytest.mark.parametrize(
    ("text", "is_shown"),
    [
        ('{"cargo": [{"mass_t": "heavy", "cog_m": [1, null, "x"]}]}', True),
        ('{"route": {"zone": "Z"}, "vessel": null}', True),
        ('{"cargo": [{"weight": 1}]}', False),
        ('{"cargo": [null]}', False),
        ('{"cargo": {}}', False),
        ('{"cargo": [{"cog_m": [1, 2]}]}', False),
        ('{"cargo": [{"mass_t": NaN}]}', False),
        ('{"cargo": [{"support": {"type": ["piers"]}}]}', False),
        ('{"title": 1}', False),
        ('{"title": "a", "title": "b"}', False),
    ],
)
def test_a_wrong_value_fits_a_form_and_a_wrong_shape_does_not(text, is_shown):
    assert fits(form_for(Plan), decode_json(text.encode())) == is_shown
