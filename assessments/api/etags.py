"""An ETag has two halves. `If-Match` compares the first, and `If-None-Match` both.

The first names the version of what is stored: for a plan and each of its parts alike, the count of saves that the
editor keeps too. The second is a hash of the answer's content.
"""

import hashlib
import json
import re

from rest_framework.request import Request
from rest_framework.utils.encoders import JSONEncoder

from assessments.api.errors import Declined
from vessels.editing import Edited


def tag_of(content: object, row: Edited | None) -> str:
    """The row must have been read before the content, so that a tag is never newer than what it came with."""
    digest = _short_hash(json.dumps(content, cls=JSONEncoder))
    return f'"{version_of(row) if row else digest}-{digest}"'


def version_of(row: Edited) -> str:
    return _short_hash(f"{row.pk} {row.saves}")


def check_match(request: Request, current: str | None) -> None:
    """`current` is a tag or a version, or None where the route has none. Raises Declined."""
    given = request.headers["If-Match"]
    versions = [tag.partition("-")[0] for tag in _tags(given)]
    if given.strip() != "*" and (current is None or current.strip('"').partition("-")[0] not in versions):
        raise Declined("changed_meanwhile")


def is_known(request: Request, tag: str) -> bool:
    return tag.strip('"') in _tags(request.headers.get("If-None-Match", ""))


def _tags(header: str) -> list[str]:
    """A proxy that compresses marks a tag as weak, and it still names the same version."""
    return re.findall(r'"([^"]*)"', header)


def _short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
