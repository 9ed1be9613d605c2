"""Measures the refusal of input beyond each stated limit, by the command line and by a server. It needs Linux.

python -m benchmarks.limits [check] [server]

The command's memory is that of its whole process. The server's is what the request adds to that which it had before.
"""

import http.client
import json
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from rules_core import limits
from tests import excesses

if TYPE_CHECKING:
    from tests.processes import Installation

MOST_SECONDS, MOST_MEGABYTES = 2, 300
# The process reports its own peak: the one that the kernel hands to a parent includes the parent's.
COMMAND = """
import sys, time
from keelblock.cli import main
main(sys.argv[1:])
print(time.process_time(), open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""
Row = tuple[str, float, float, float, bool]  # The case, seconds, the processor's, MB, and whether it was refused.


def cases() -> Iterator[tuple[str, bytes, str]]:
    for name, (make, words) in (excesses.PLANS | excesses.HULLS).items():
        yield name, make(), words


def by_command(installation: "Installation") -> Iterator[Row]:
    for name, content, words in cases():
        if name in excesses.HULLS:
            (installation.folder / name).write_bytes(content)
            content = excesses.plan_naming(name)
        (installation.folder / "plan.json").write_bytes(content)
        start = time.perf_counter()
        done = installation.run(sys.executable, "-c", COMMAND, "check", "plan.json")
        processor, kilobytes = map(float, done.stdout.split()[-2:])
        yield f"check: {name}", time.perf_counter() - start, processor, kilobytes / 1024, words in done.stderr


def by_server(installation: "Installation") -> Iterator[Row]:
    server = installation.start("keelblock", "serve", "--port", "0")
    address = server.printed(r"Keelblock is at http://(\S+)/")
    token, process = installation.rest_client(address).token, Path(f"/proc/{server.pid}")

    def post(path: str, content: bytes | None, length: int = 0) -> str:
        connection = http.client.HTTPConnection(address)
        headers = {"Authorization": f"Bearer {token}", "Content-Length": str(length or len(content or b""))}
        connection.request("POST", path, content, headers)
        return connection.getresponse().read().decode()

    def processor() -> float:
        return sum(map(int, (process / "stat").read_text().rpartition(")")[2].split()[11:13])) / os.sysconf(
            "SC_CLK_TCK"
        )

    def peak() -> float:
        return int((process / "status").read_text().split("VmHWM:")[1].split()[0]) / 1024

    def measured(name: str, words: str, path: str, content: bytes | None, length: int = 0) -> Row:
        for _request in range(2):  # What an earlier one left is cleared as another begins.
            post("/api/v1/plans/", b"")
        (process / "clear_refs").write_text("5")
        start, used, before = time.perf_counter(), processor(), peak()
        answer = post(path, content, length)
        peaks.append(peak())
        return (
            f"server: {name}",
            time.perf_counter() - start,
            processor() - used,
            max(peak() - before, 0),
            words in answer,
        )

    peaks = [peak()]
    draft = json.loads(post("/api/v1/plans/", excesses.plan()))["id"]
    for name, (make, words) in excesses.TABLES.items():
        yield measured(name, words, f"/api/v1/plans/{draft}/tables/?field=vessel.lightship", make())
    for name, content, words in cases():
        if name == "size.stl":
            yield measured(name, words, f"/api/v1/hull-files/?name={name}", content)
        elif name in excesses.HULLS:
            stored = json.loads(post(f"/api/v1/hull-files/?name={name}", content))
            yield measured(name, words, "/api/v1/plans/", excesses.plan_naming(name, sha256=stored["sha256"]))
        else:
            yield measured(name, words, "/api/v1/plans/", content)
    yield measured("attachment", "30 MB", "/api/v1/attached-files/?name=a", bytes(limits.LARGEST_ATTACHMENT + 1))
    yield measured("largest body", "10 MB", "/api/v1/plans/", bytes(limits.LARGEST_REQUEST))
    for path in "/api/v1/plans/", "/plans/new/":
        yield measured(f"body to {path}", "80 MB", path, None, limits.LARGEST_REQUEST + 1)
    print(f"The server's whole process began with {peaks[0]:.0f} MB, and had {max(peaks):.0f} MB at most.")


def main() -> int:
    import django

    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.processes import Installation

    misses, ways = 0, {"check": by_command, "server": by_server}
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder)) as installation:
        for way in (ways[name] for name in sys.argv[1:] or ways):
            for name, seconds, processor, megabytes, is_refused in way(installation):
                verdict = "" if seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES else "over the target"
                verdict = verdict if is_refused else "NOT REFUSED AS EXPECTED"
                print(f"{name:36} {seconds:5.2f} s, {processor:5.2f} s of processor, {megabytes:4.0f} MB  {verdict}")
                misses += bool(verdict)
        while installation.processes:
            installation.processes.pop().kill_all()
    return misses > 0


if __name__ == "__main__":
    sys.exit(main())
