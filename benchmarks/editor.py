"""Times the editor on the reactor case, and the list of 10,000 plans. Run it on an idle machine with Chromium."""

import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import django
from playwright.sync_api import sync_playwright

KEELBLOCK = Path(sys.executable).with_name("keelblock")
PLAN = Path(__file__).resolve().parent.parent / "tests" / "cases" / "reactor.plan.json"
PASSWORD = "keel and chine"
RUNS = 9
PLANS = 10_000

# From the keystroke until the frame that shows its figures.
TIME_A_CHANGE = """mass => new Promise(resolve => {
    const [side, box] = [document.getElementById("side"), document.getElementsByName("cargo[0].mass_t")[0]];
    const start = performance.now();
    box.value = mass;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    const isShown = () => side.dataset.state === "current";
    const look = () => (isShown() ? resolve(performance.now() - start) : requestAnimationFrame(look));
    requestAnimationFrame(look);
})"""


def report(name: str, seconds: list[float], processor: float | None = None) -> None:
    cpu = f", {processor:.3f} s of processor" if processor else ""
    print(f"{name:34} median {statistics.median(seconds):.3f} s, slowest {max(seconds):.3f} s{cpu}")


def measure(name: str, request: Callable[[], object]) -> None:
    request()
    wall, processor = [], []
    for _run in range(RUNS):
        starts = time.perf_counter(), time.process_time()
        status = getattr(request(), "status_code", None)
        wall.append(time.perf_counter() - starts[0])
        processor.append(time.process_time() - starts[1])
        if status != 200:
            sys.exit(f"{name}: the answer was {status}.")
    report(name, wall, statistics.median(processor))


def in_process() -> str:
    """Returns the path of the editor on the reactor."""
    from django.test import Client

    from accounts.models import Organisation, User
    from assessments.models import Draft
    from rules_core.plan import decode_json

    user = User(username="designer", organisation=Organisation.objects.create(name="Yard"))
    user.set_password(PASSWORD)
    user.save()
    plan, draft = decode_json(PLAN.read_bytes()), Draft.by(user)
    draft.replace(plan)
    client = Client(headers={"Host": "localhost"})
    client.force_login(user)

    def post(route: str, **body: object) -> object:
        return client.post(f"/plans/{draft.id}/{route}/", {"data": plan} | body, content_type="application/json")

    measure("preview", lambda: post("preview"))
    measure("save", lambda: post("edit", saves=Draft.objects.get(id=draft.id).saves))
    many = (Draft(organisation=user.organisation, author=user, listed_title=f"Plan {n}") for n in range(PLANS))
    Draft.objects.bulk_create(many)
    measure(f"list of {PLANS:,} plans", lambda: client.get("/plans/"))
    measure("… searched", lambda: client.get("/plans/?q=Plan 99"))
    return f"/plans/{draft.id}/edit/?field=cargo[0].mass_t"


def in_chromium(path: str) -> None:
    with subprocess.Popen([KEELBLOCK, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(found[1] for line in server.stdout or () if (found := re.search(r"is at (\S+)/", line)))
            with sync_playwright() as playwright:
                page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
                page.goto(address + path)
                page.fill("[name=username]", "designer")
                page.fill("[name=password]", PASSWORD)
                page.keyboard.press("Enter")
                seconds = []
                for run in range(RUNS):
                    page.wait_for_selector(".checks .count")  # The preview before is complete.
                    seconds.append(page.evaluate(TIME_A_CHANGE, 1000 + run) / 1000)
                report("keystroke to figures, in Chromium", seconds)
        finally:
            server.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(KEELBLOCK_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="keelblock.settings")
        os.environ.update(DATABASE_URL="", REDIS_URL="", PYTHONUNBUFFERED="1")
        subprocess.run([KEELBLOCK, "admin", "migrate"], check=True, stdout=subprocess.DEVNULL)
        django.setup()
        in_chromium(in_process())


if __name__ == "__main__":
    main()
