"""Log lines: one JSON object each, or text for a terminal. Both carry the ids in hand, and neither a secret."""

import json
import logging
import re
from datetime import UTC, datetime

from django.conf import settings

from assessments.tracing import current_ids

# What this product's own calls pass as `extra`. Other libraries' extras can hold whole requests.
FIELDS = ("job_id", "kind", "lane", "attempt", "outcome", "method", "route", "path", "status", "seconds", "user_id")
HIDDEN = "[hidden]"
# Each keeps its first group: links that are their own password, tokens, and the password in an address.
SECRETS = re.compile(
    r"(/(?:join|verify|password/reset)/)(?!<|\(\?P)[\w/-]+|(\bkb_|\bwhsec_)[\w+/=-]{20,}|(\bBearer )\S+|(://[^\s:/@]*:)[^\s/]+(?=@)"
)


def without_secrets(text: str) -> str:
    for secret in (settings.SECRET_KEY, settings.METRICS_TOKEN, settings.EMAIL_HOST_PASSWORD):
        if len(secret) >= 8:  # A shorter one would be given away by the words that it blanked.
            text = text.replace(secret, HIDDEN)
    return SECRETS.sub(lambda found: f"{found[found.lastindex or 0]}{HIDDEN}", text)


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return json.dumps(self.entry(record), default=str)

    def entry(self, record: logging.LogRecord) -> dict[str, object]:
        entry: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage(),
            "process": record.process,
            **current_ids(),
            **{name: value for name in FIELDS if (value := getattr(record, name, None)) is not None},
        }
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return {name: without_secrets(value) if isinstance(value, str) else value for name, value in entry.items()}


class TextLines(JsonLines):
    def format(self, record: logging.LogRecord) -> str:
        entry = self.entry(record)
        head = " ".join(str(entry.pop(name)) for name in ("time", "level", "logger", "message"))
        traceback = f"\n{entry.pop('exception')}" if "exception" in entry else ""
        return " ".join([head, *(f"{name}={value}" for name, value in entry.items())]) + traceback
