"""Why an act is refused, in words for the user."""

from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from assessments.review.approval import Bar
from rules_core.text import Text, sentences

LONGEST_TEXT = 5000

BARS = {
    Bar.CONSULTATION_DRAFT: _("The plan is checked against a consultation draft, which is not in force."),
    Bar.OTHER_VERSION: _("Another version of Keelblock made this result. The plan must be assessed again."),
    Bar.NOTHING_CHECKED: _("No check was made and met."),
    Bar.INCOMPLETE: _("Some checks lack data that only the designer can give."),
    Bar.UNACCEPTED_CHECK: _("Some checks failed or were not made, and have not been accepted."),
    Bar.UNACCEPTED_ATTACHMENT: _("An outside calculation has not been accepted."),
    Bar.UNACKNOWLEDGED_ADVISORY: _("Some advisories have not been acknowledged."),
}


class Refusal(Exception):
    """The state of things does not allow the act. Nothing was stored."""

    def __init__(self, *messages: str, **parts: object) -> None:
        self.message: Text = sentences(in_both_languages(message).format(**parts) for message in messages)
        super().__init__(self.message.en)


class Invalid(Refusal):
    """What was given for one field will not do."""

    def __init__(self, field: str, message: str, **parts: object) -> None:
        super().__init__(message, **parts)
        self.field = field


def clean_text(field: str, text: str, if_blank: str | None = None) -> str:
    """Free text as it is stored. `if_blank` is the refusal where the text is required."""
    lines = text.replace("\r\n", "\n").replace("\r", "\n")
    kept = "".join(character for character in lines if character.isprintable() or character in "\n\t\u3000\u00a0")
    if len(kept := kept.strip()) > LONGEST_TEXT:
        raise Invalid(field, _("This is longer than {limit} characters."), limit=LONGEST_TEXT)
    if if_blank and not kept:
        raise Invalid(field, if_blank)
    return kept
