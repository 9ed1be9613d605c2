"""Each kind of plan is offered and explained in its own rule's words."""

import json
import re

import pytest
from django.urls import reverse
from django.utils import translation

from frontend.editor.forms import fields_in, form_for
from frontend.editor.kinds import model_of
from rules_core.examples import example_names, example_plan
from scripts import translations

HEAVY_CARGO = "重大件"  # GD008's term. GD29 says 货物.


@pytest.mark.parametrize("name", example_names())
def test_an_example_has_a_chinese_title(name):
    plan = example_plan(name, "zh")
    assert all(re.search("[一-鿿]", text) for text in (plan["title"], (plan.get("vessel") or plan["dock"])["name"]))


def test_the_examples_are_offered_in_the_readers_language(pages):
    assert "380 t 变压器" in pages.get(reverse("new-plan"), headers={"accept-language": "zh-hans"}).text


@pytest.mark.parametrize(("kind", "rule"), [("floating_dock", "CCS 2010/58"), ("semi_submersible_transport", "GD29")])
def test_a_kind_has_help_from_its_own_rule(kind, rule):
    with translation.override("zh-hans"):
        form = form_for(model_of(kind))
    assert sum(field["help"]["clause"].startswith(rule) for field in fields_in(form) if field.get("help")) > 25
    words = [(field["title"], field.get("help")) for field in fields_in(form)]
    assert HEAVY_CARGO not in json.dumps(words, ensure_ascii=False, default=str)


@pytest.mark.parametrize("package", ["reports", "rules_core"])
def test_a_semi_submersible_carries_no_heavy_cargo(package):
    catalogue = translations.stored_catalogue(package)
    sources = (path for path in translations.source_files(package) if re.search("semi_submersible|gd29", str(path)))
    used = (message.id for path in sources for message in translations.messages_in(path))
    assert [id for id in used if HEAVY_CARGO in catalogue[id].string] == []
