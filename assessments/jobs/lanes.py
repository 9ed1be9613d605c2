"""Keeps long jobs out of the way of quick ones. Each lane has workers of its own.

A plan that plainly needs finite elements or sea motions starts in the long lane. Any other starts in the quick one, and
is moved as soon as it comes to a slow solution or has run for too long.
"""

import json
from dataclasses import dataclass

from assessments.models import Lane, Revision
from rules_core.structure.fe.cache import Cache

QUICK_CPU_SECONDS = 10


class NotQuick(Exception):
    """Stops a calculation that belongs in the long lane."""


def lane_of(revision: Revision) -> Lane:
    plan = json.loads(revision.content)
    is_sectional_dock = (plan.get("dock") or {}).get("type") == "sectional"
    is_at_sea = plan.get("kind") == "semi_submersible_transport"
    return Lane.LONG if plan.get("direct_calculation") or is_sectional_dock or is_at_sea else Lane.QUICK


@dataclass(frozen=True)
class OnlyWhatIsKept:
    """The quick lane's cache. Every slow solution is looked for in the cache first, so a miss foretells one."""

    cache: Cache

    def get(self, key: str) -> bytes:
        if (data := self.cache.get(key)) is None:
            raise NotQuick
        return data

    def put(self, key: str, data: bytes) -> None:
        self.cache.put(key, data)
