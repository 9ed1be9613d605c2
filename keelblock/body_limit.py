"""waitress refuses a long body by its declared length, before Django sees it. This makes it do so in our words."""

from typing import Any

from waitress.channel import HTTPChannel
from waitress.task import ErrorTask
from waitress.utilities import RequestEntityTooLarge

from frontend.views.errors import too_large
from rules_core.limits import LARGEST_REQUEST


class _Refusal(ErrorTask):
    def execute(self) -> None:
        if not isinstance(self.request.error, RequestEntityTooLarge):
            return super().execute()
        response = too_large(getattr(self.request, "path", ""))
        self.status, self.content_length = f"{response.status_code} {response.reason_phrase}", len(response.content)
        self.response_headers.append(("Content-Type", response["Content-Type"]))
        self.set_close_on_finish()  # type: ignore[attr-defined]
        return self.write(response.content)


class _Channel(HTTPChannel):
    error_task_class = _Refusal


def limit_bodies(server: Any) -> None:
    server.adj.max_request_body_size = LARGEST_REQUEST + 1
    server.channel_class = _Channel
