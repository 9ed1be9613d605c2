"""Email, where the operator has set it up. A letter is plain text, in Chinese and then in English."""

import logging
from collections.abc import Iterable

from django.conf import settings
from django.core.mail import EmailMessage, get_connection

from rules_core.text import Text

logger = logging.getLogger(__name__)


def can_send_mail() -> bool:
    """A link in a letter must not be made from a request's Host header, so letters need the public address."""
    return bool(settings.EMAIL_HOST and settings.PUBLIC_URL)


def send_letters(addresses: Iterable[str], subject: Text, body: Text, path: str) -> bool:
    """Send each address a letter that ends in a link to `path`. Returns whether the mail server took them."""
    if not can_send_mail():
        return False
    heading = " ".join(f"[Keelblock] {subject.zh} / {subject.en}".split())
    paragraphs = dict.fromkeys([f"{subject.zh}\n{subject.en}", body.zh, body.en, settings.PUBLIC_URL + path])
    text = "\n\n".join(filter(None, paragraphs)) + "\n"
    try:
        get_connection().send_messages([EmailMessage(heading, text, to=[address]) for address in addresses])
    except (OSError, ValueError) as error:
        logger.warning("A letter could not be sent: %s", error)
        return False
    return True
