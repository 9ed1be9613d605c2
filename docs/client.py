"""An example client for Keelblock, to copy and adapt. It needs Python 3.11 and nothing else.

KEELBLOCK_URL=http://127.0.0.1:8000 KEELBLOCK_TOKEN=kb_... python client.py assess plan.json ORDER-17
KEELBLOCK_WEBHOOK_SECRET=whsec_... python client.py listen 127.0.0.1 9000
"""

import hmac
import json
import os
import sys
import time
from base64 import b64decode, b64encode
from collections.abc import Callable
from email.message import Message
from http.client import HTTPException
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen
from uuid import uuid4

TRIES = 8
OLDEST_MESSAGE_SECONDS = 300
LARGEST_MESSAGE = 2**20


class Refused(Exception):
    """Keelblock's error, with its `code`."""

    def __init__(self, error: dict[str, Any]) -> None:
        faults = [f"{fault['field']}: {fault['message']['en']}" for fault in error["faults"]]
        super().__init__("\n".join([error["message"]["en"], *faults]))
        self.code = error["code"]


class Keelblock:
    def __init__(self, url: str, token: str) -> None:
        self.api, self.token = f"{url.rstrip('/')}/api/v1/", token

    def send(self, method: str, path: str, body: bytes | None = None, etag: str = "") -> tuple[bytes, Message]:
        """Tries again when the server is busy or out of reach. The key keeps a write from being done twice."""
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        headers |= {"Idempotency-Key": str(uuid4())} if method != "GET" else {}
        headers |= {"If-Match": etag} if etag else {}
        for attempt in range(TRIES):
            try:
                with urlopen(Request(self.api + path, body, headers, method=method), timeout=120) as answer:
                    return answer.read(), answer.headers
            except HTTPError as error:
                if error.code not in (429, 502, 503, 504):
                    raise Refused(json.load(error)) from None
                time.sleep(int(error.headers.get("Retry-After", 2**attempt)))
            except (OSError, HTTPException):
                time.sleep(2**attempt)
        raise ConnectionError(f"No answer to {method} {path}")

    def call(self, method: str, path: str, data: Any = None) -> Any:
        content, _headers = self.send(method, path, None if data is None else json.dumps(data).encode())
        return json.loads(content or "null")

    def assess(self, plan_file: bytes, reference: str) -> dict[str, Any]:
        """Post a plan, and wait until its assessment has ended."""
        content, _headers = self.send("POST", f"assessments/?{urlencode({'reference': reference})}", plan_file)
        assessment = json.loads(content)
        while assessment["status"] in ("queued", "running"):
            time.sleep(1)
            assessment = self.call("GET", f"assessments/{assessment['id']}/")
        return assessment

    def change_plan(self, id: str, change: Callable[[dict[str, Any]], None]) -> None:
        """If somebody saves between the reading and the writing, the change is made again on their plan."""
        while True:
            content, headers = self.send("GET", f"plans/{id}/")
            change(plan := json.loads(content)["plan"])
            try:
                self.send("PUT", f"plans/{id}/", json.dumps(plan).encode(), etag=headers["ETag"])
            except Refused as refusal:
                if refusal.code != "changed_meanwhile":
                    raise
            else:
                return


def is_genuine(secret: str, headers: Message, body: bytes) -> bool:
    """Whether Keelblock signed exactly these bytes, and lately."""
    id, timestamp = headers.get("Webhook-Id", ""), headers.get("Webhook-Timestamp", "")
    digest = hmac.digest(b64decode(secret.removeprefix("whsec_")), f"{id}.{timestamp}.".encode() + body, "sha256")
    signatures = headers.get("Webhook-Signature", "").encode().split()
    is_signed = any(hmac.compare_digest(signature, b"v1," + b64encode(digest)) for signature in signatures)
    return is_signed and abs(time.time() - int(timestamp)) <= OLDEST_MESSAGE_SECONDS


def receiver(address: tuple[str, int], secret: str, act: Callable[[dict[str, Any]], None]) -> HTTPServer:
    """A server that acts once on each genuine message."""
    seen = set()  # A real receiver keeps these in its database, with what it did.

    class Handler(BaseHTTPRequestHandler):
        timeout = 10

        def do_POST(self) -> None:
            length = int(self.headers.get("Content-Length", 0))
            body = self.rfile.read(length) if 0 <= length <= LARGEST_MESSAGE else b""
            is_taken = is_genuine(secret, self.headers, body)
            if is_taken and self.headers["Webhook-Id"] not in seen:
                act(json.loads(body))
                seen.add(self.headers["Webhook-Id"])
            self.send_response(204 if is_taken else 401)
            self.end_headers()

    return HTTPServer(address, Handler)


def main(arguments: list[str]) -> int:
    """Returns 0 only for the verdict `pass`."""
    match arguments:
        case ["assess", file, reference]:
            keelblock = Keelblock(os.environ["KEELBLOCK_URL"], os.environ["KEELBLOCK_TOKEN"])
            assessment = keelblock.assess(Path(file).read_bytes(), reference)
            print(reference, assessment["verdict"] or assessment["error"]["en"])
            if assessment["status"] == "finished":
                for check in keelblock.call("GET", f"assessments/{assessment['id']}/result/")["checks"]:
                    if check["status"] in ("fail", "needs_input"):
                        print(f"  {check['status']}: {check['title']['en']} ({check['clause']})")
            return 0 if assessment["verdict"] == "pass" else 1
        case ["listen", host, port]:
            secret = os.environ["KEELBLOCK_WEBHOOK_SECRET"]
            receiver((host, int(port)), secret, lambda message: print(json.dumps(message), flush=True)).serve_forever()
    print(__doc__)
    return 2


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Refused as refusal:
        sys.exit(str(refusal))
