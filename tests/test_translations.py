import re

import pytest

from scripts import translations

PLACEHOLDER = re.compile(r"\{[^{}]*\}|%\(\w+\)[a-z]|%[sd]\b")

every_package = pytest.mark.parametrize("package", translations.PACKAGES)


def keys(catalogue):
    return {(message.context, message.id) for message in catalogue if message.id}


def forms(text):
    return [text] if isinstance(text, str) else list(text)


@every_package
def test_the_catalogue_holds_just_the_messages_in_the_source(package):
    stored, current = translations.stored_catalogue(package), translations.current_catalogue(package)
    assert keys(stored) == keys(current), f"Run: python scripts/translations.py {package}"


@every_package
def test_every_message_is_translated(package):
    catalogue = translations.stored_catalogue(package)
    assert [message.id for message in translations.untranslated(catalogue)] == []
    assert [message.id for message in catalogue if message.id and message.fuzzy] == []


@every_package
def test_translations_keep_their_placeholders(package):
    mismatched = [
        message.id
        for message in translations.stored_catalogue(package)
        for translation in forms(message.string)
        if message.id and set(PLACEHOLDER.findall(translation)) != set(PLACEHOLDER.findall(forms(message.id)[-1]))
    ]
    assert mismatched == []


def test_messages_are_found_in_templates(tmp_path):
    template = tmp_path / "page.html"
    template.write_text(
        """
            <p title="it's">{% translate "Pier" %}
          {% blocktranslate trimmed %}Row
            {{ row }}{% endblocktranslate %}
        {% translate "Draft" context "paper" %} {{ name|default:_("Unnamed") }}
        {% blocktranslate count n=1 %}{{ n }} rope{% plural %}{{ n }} ropes{% endblocktranslate %}
        """
    )
    assert [(message.context, message.id) for message in translations.messages_in(template)] == [
        (None, "Pier"),
        (None, "Row %(row)s"),
        ("paper", "Draft"),
        (None, "Unnamed"),
        (None, ("%(n)s rope", "%(n)s ropes")),
    ]
