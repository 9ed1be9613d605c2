"""One attempt at a delivery. It makes its own connection, so there is no proxy or redirect that it could follow."""

import hmac
import socket
import ssl
import threading
import time
from base64 import b64encode
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection, HTTPException

from django.conf import settings

from assessments.models.webhooks import Delivery, Mishap
from assessments.webhooks.destinations import Origin, is_allowed, may_resolve_to, split
from rules_core import __version__

SECONDS = 10.0
LONGEST_ANSWER = 64 * 2**10


class NotAllowed(Exception):
    pass


def signature(key: bytes, id: str, timestamp: str, body: bytes) -> str:
    """As in the Standard Webhooks specification."""
    return "v1," + b64encode(hmac.digest(key, f"{id}.{timestamp}.".encode() + body, "sha256")).decode()


def send(delivery: Delivery) -> tuple[int | None, Mishap | None]:
    """The answer's status, and what went wrong. Nothing else of the answer is kept: it is the receiver's own."""
    deadline = time.monotonic() + SECONDS
    try:
        status = _post(delivery, deadline)
    except NotAllowed:
        return None, Mishap.NOT_ALLOWED
    except ssl.SSLCertVerificationError:
        return None, Mishap.CERTIFICATE
    except (OSError, HTTPException, ValueError):
        return None, Mishap.TIMEOUT if time.monotonic() >= deadline else Mishap.UNREACHABLE
    return status, {2: None, 3: Mishap.REDIRECT}.get(status // 100, Mishap.REFUSED)


def _post(delivery: Delivery, deadline: float) -> int:
    webhook, body = delivery.webhook, delivery.body.encode()
    if not is_allowed(webhook.url, settings.WEBHOOK_HOSTS):
        raise NotAllowed
    origin, path = split(webhook.url)
    id, now = str(delivery.event_id), str(int(time.time()))
    headers = {
        "Host": origin.authority,
        "Content-Type": "application/json",
        "User-Agent": f"Keelblock/{__version__}",
        "Webhook-Id": id,
        "Webhook-Timestamp": now,
        "Webhook-Signature": signature(webhook.key, id, now, body),
    }
    with (
        _connected(origin, deadline) as line,
        _cut_at(deadline, line),
        closing(HTTPConnection(origin.host, origin.port)) as http,
    ):
        is_tls = origin.scheme == "https"
        http.sock = ssl.create_default_context().wrap_socket(line, server_hostname=origin.host) if is_tls else line
        http.request("POST", path, body, headers)
        with http.getresponse() as answer, suppress(OSError, HTTPException, ValueError):
            answer.read(LONGEST_ANSWER)  # Only so that the receiver does not see its answer cut off.
        return answer.status


def _connected(origin: Origin, deadline: float) -> socket.socket:
    """To an address that was checked, and not to the name, which could resolve differently the next time."""
    addresses = [str(found[4][0]) for found in socket.getaddrinfo(origin.host, origin.port, type=socket.SOCK_STREAM)]
    if not all(may_resolve_to(origin.host, address) for address in addresses):
        raise NotAllowed
    for tried, address in enumerate(addresses):
        with suppress(OSError):
            share = max(0.001, deadline - time.monotonic()) / (len(addresses) - tried)
            line = socket.create_connection((address, origin.port), share)
            line.settimeout(SECONDS)
            return line
    raise ConnectionError


@contextmanager
def _cut_at(deadline: float, line: socket.socket) -> Iterator[None]:
    """A socket's timeout holds for each read, so a host that sent a byte now and then could keep it for ever."""

    def cut() -> None:
        with suppress(OSError):
            twin.shutdown(socket.SHUT_RDWR)

    with line.dup() as twin:  # TLS takes the original over.
        timer = threading.Timer(deadline - time.monotonic(), cut)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
