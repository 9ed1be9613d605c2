"""Text as editors on Windows save it."""

import codecs
import json


def decoded(content: bytes) -> str | None:
    """UTF-8, UTF-16 or UTF-32 with or without a mark, or GB18030; None for anything else."""
    detected = json.detect_encoding(content)
    marked = content.startswith(codecs.BOM_UTF8) or not detected.startswith("utf-8")
    for encoding in [detected] if marked else ["utf-8", "gb18030"]:
        try:
            return content.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
        except UnicodeDecodeError:
            continue
    return None


def decoded_loosely(content: bytes) -> str:
    """For files whose numbers matter and whose other words may be in any code page."""
    return decoded(content) or content.decode("latin-1")
