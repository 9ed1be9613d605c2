"""Keeps large bodies from burdening the server.

waitress refuses a long one by its declared length, before Django sees it. This makes it do so in our words.
"""

import ctypes
import gc
import platform
from typing import Any

import psutil
from django.core.signals import request_started
from waitress.channel import HTTPChannel
from waitress.task import ErrorTask
from waitress.utilities import RequestEntityTooLarge

from frontend.views.errors import too_large
from rules_core.limits import LARGEST_REQUEST, MB

M_TRIM_THRESHOLD, M_MMAP_THRESHOLD = -1, -3


class _Refusal(ErrorTask):
    # The published types of these two are wrong.
    request: Any
    response_headers: Any

    def execute(self) -> None:
        if not isinstance(self.request.error, RequestEntityTooLarge):
            return super().execute()
        response = too_large(getattr(self.request, "path", ""))
        self.status, self.content_length = f"{response.status_code} {response.reason_phrase}", len(response.content)
        self.response_headers.append(("Content-Type", response["Content-Type"]))
        self.set_close_on_finish()
        return self.write(response.content)


class _Channel(HTTPChannel):
    error_task_class = _Refusal


class _Sweeper:
    """A finished request holds its body in cycles. Python counts objects, not bytes, and so lets bodies pile up."""

    GROWTH = 16 * MB

    def __init__(self) -> None:
        self._least = psutil.Process().memory_info().rss

    def __call__(self, **_signal: Any) -> None:
        used = psutil.Process().memory_info().rss
        self._least = min(self._least, used)
        if used > self._least + self.GROWTH:
            gc.collect()
            self._least = psutil.Process().memory_info().rss


def free_old_bodies() -> None:
    if platform.libc_ver()[0] == "glibc":  # It would keep up to 64 MB of freed memory for each thread.
        for option, size in (M_MMAP_THRESHOLD, 2 * MB), (M_TRIM_THRESHOLD, 4 * MB):
            ctypes.CDLL(None).mallopt(option, size)
    request_started.connect(_Sweeper(), weak=False, dispatch_uid=__name__)


def limit_bodies(server: Any) -> None:
    free_old_bodies()
    server.adj.max_request_body_size = LARGEST_REQUEST + 1
    server.channel_class = _Channel
