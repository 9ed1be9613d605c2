"""Text as editors on Windows save it."""

import codecs
import json
import re

# A short word in GBK, such as 站, can also be valid UTF-8, for letters of no alphabet that a plan is written in.
UNLIKELY = re.compile("[\u0180-\u036f\u0460-\u07ff]")
BEYOND = re.compile("[^\0-\u07ff]")


def decoded(content: bytes) -> str | None:
    """UTF-8, UTF-16 or UTF-32 with or without a mark, or GB18030; None for anything else."""
    detected = json.detect_encoding(content)
    if content.startswith(codecs.BOM_UTF8) or not detected.startswith("utf-8"):
        return _text(content, detected)
    text = _text(content, "utf-8")
    if text is None:
        return _text(content, "gb18030")
    if not text.isascii() and UNLIKELY.search(text) and not BEYOND.search(text):
        return _text(content, "gb2312") or text
    return text


def decoded_loosely(content: bytes) -> str:
    """For files whose numbers matter and whose other words may be in any code page."""
    return decoded(content) or content.decode("latin-1")


def _text(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
    except UnicodeDecodeError:
        return None
