"""The ids that log lines carry, so that a request can be followed into the jobs that it queued."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

_ids: ContextVar[Mapping[str, str]] = ContextVar("ids")


def current_ids() -> Mapping[str, str]:
    return _ids.get({})


def current_request_id() -> str:
    return current_ids().get("request_id", "")


@contextmanager
def traced(**ids: str) -> Iterator[None]:
    before = _ids.set({name: id for name, id in ids.items() if id})
    try:
        yield
    finally:
        _ids.reset(before)
