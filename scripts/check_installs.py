"""Installs Keelblock outside the checkout, from a wheel and from a git URL, and uses each as a new user would.

The argument `wheel` or `git` chooses one of them.
"""

import re
import subprocess
import sys
import time
from http.cookiejar import CookieJar
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, build_opener

from bootstrap import ROOT, find_uv, program, run_or_exit


def require(condition: object, failure: str) -> None:
    if not condition:
        sys.exit(failure)


def install(source: str | Path, environment: Path) -> Path:
    """Only Keelblock itself is replaced: its dependencies take most of the time, and are the same for each source."""
    pins = ROOT / "requirements" / "base.txt"
    options = ["--quiet", "--python", environment, "--constraints", pins, "--reinstall-package", "keelblock"]
    run_or_exit(find_uv(), "pip", "install", *map(str, options), source)
    return program(environment, "keelblock")


def try_check(keelblock: Path, folder: Path) -> None:
    (folder / "plan.json").write_bytes(subprocess.check_output([keelblock, "example", "reactor"]))
    command = [str(keelblock), "check", "plan.json", "--pdf", "book.pdf", "--lang", "zh"]
    check = subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL)
    require(check.returncode in (0, 1), "check refused the example.")
    require("计算书" in subprocess.check_output(["pdftotext", folder / "book.pdf", "-"], text=True), "No Chinese book.")


def try_serve(keelblock: Path, folder: Path) -> None:
    command = [str(keelblock), "serve", "--demo", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            greeting = ""
            for line in server.stdout or []:
                greeting += line
                if "http://" in line:
                    break
            browse(first(r"(http://\S+)/", greeting), first(r"demo-designer +(\S+)", greeting))
        finally:
            server.terminate()
    require(server.returncode == 0, "serve did not stop cleanly.")


def browse(address: str, password: str) -> None:
    browser = build_opener(HTTPCookieProcessor(CookieJar()))
    browser.addheaders = [("Accept-Language", "zh-CN")]

    def fetch(path: str, **form: str) -> str:
        with browser.open(address + path, urlencode(form).encode() or None, timeout=60) as response:
            return str(response.read().decode(errors="replace"))

    csrf = first(r'name="csrfmiddlewaretoken" value="(\w+)"', fetch("/sign-in/"))
    listing = fetch("/sign-in/", username="demo-designer", password=password, csrfmiddlewaretoken=csrf)
    require("校核记录" in listing, "The pages are not translated.")
    assessment = first(r'href="(/assessments/[\w-]+/)"', listing)
    for _second in range(60):
        if "lashing.zh.pdf" in (page := fetch(assessment)):
            break
        time.sleep(1)
    require(fetch(assessment + "lashing.zh.pdf").startswith("%PDF"), "No book was served.")
    for asset in re.findall(r'"(/static/[^"]+)"', page + fetch("/api/v1/docs/")):
        require(fetch(asset), f"{asset} is empty.")


def first(pattern: str, text: str) -> str:
    found = re.search(pattern, text)
    return found[1] if found else sys.exit(f"Nothing matches {pattern} in:\n{text}")


def main(*chosen: str) -> None:
    with TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        run_or_exit(find_uv(), "build", "--quiet", "--wheel", "--out-dir", scratch, ROOT)
        sources: dict[str, str | Path] = {"wheel": next(scratch.glob("*.whl")), "git": f"git+{ROOT.as_uri()}"}
        run_or_exit(find_uv(), "venv", "--quiet", "--python", sys.executable, scratch / "venv")
        for name in chosen or sources:
            folder = scratch / name
            folder.mkdir()
            keelblock = install(sources[name], scratch / "venv")
            try_check(keelblock, folder)
            try_serve(keelblock, folder)
            print(f"Installed from {name}: check --pdf and serve work.")


if __name__ == "__main__":
    main(*sys.argv[1:])
