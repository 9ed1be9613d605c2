"""Bridges Django's translations and the library's `Text`, which holds both languages at once."""

from django.utils import translation

from rules_core.text import Language, Text


def current_language() -> Language:
    return "zh" if (translation.get_language() or "").startswith("zh") else "en"


def in_both_languages(message: str) -> Text:
    """A message that was marked with `gettext_noop`."""
    with translation.override("zh-hans"):
        return Text(message, translation.gettext(message))
