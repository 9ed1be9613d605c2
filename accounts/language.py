"""Bridges Django's translations and the library's `Text`, which holds both languages at once."""

from django.utils import translation
from django.utils.functional import Promise

from rules_core.text import Language, Text


def current_language() -> Language:
    return "zh" if (translation.get_language() or "").startswith("zh") else "en"


def in_both_languages(message: str | Promise) -> Text:
    """A message that was marked with `gettext_noop` or `gettext_lazy`."""
    with translation.override(None):
        english = str(message)
    with translation.override("zh-hans"):
        return Text(english, translation.gettext(english))
