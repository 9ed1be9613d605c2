"""What `scripts/run` and `scripts/test` do: make `.venv` match the pinned requirements, then run a command in it.

It starts on a bare Python, so it uses the standard library only.
"""

from __future__ import annotations  # An older Python must get as far as being told that it is too old.

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
UV_HOME = ROOT / ".uv"

# For each command: the requirements that it needs, the program, and its first arguments.
COMMANDS = {
    "run": ("base.txt", "keelblock", ["serve", "--demo"]),
    "test": ("dev.txt", "pytest", []),
}
NO_VENV = """\
This Python cannot make virtual environments.
  Debian, Ubuntu:  sudo apt-get install python3-venv
Installing uv yourself also cures it."""
NO_PANGO = """\
The Pango library, which sets the text of the PDF, was not found.
  Debian, Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora, RHEL:    sudo dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, and in its shell run: pacman -S mingw-w64-x86_64-pango
                   then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin"""


def program(environment: Path, name: str) -> Path:
    return environment / "Scripts" / f"{name}.exe" if os.name == "nt" else environment / "bin" / name


def succeeds(*command: str | Path) -> bool:
    return subprocess.run(command, capture_output=True).returncode == 0


def run_or_exit(*command: str | Path) -> None:
    if subprocess.run(command).returncode:
        sys.exit(f"This step failed: {' '.join(map(str, command))}")


def find_uv() -> Path:
    """The machine's own uv, or else one that pip fetches into `.uv`."""
    if found := shutil.which("uv"):
        return Path(found)
    if not program(UV_HOME, "uv").exists():
        print("Fetching uv into .uv", flush=True)
        if not succeeds(sys.executable, "-m", "venv", UV_HOME):
            sys.exit(NO_VENV)
        run_or_exit(program(UV_HOME, "python"), "-m", "pip", "install", "--quiet", "uv")
    return program(UV_HOME, "uv")


def use_pips_mirror() -> None:
    """uv does not read pip's settings, and on an intranet the mirror named there may be the only index in reach."""
    setting = subprocess.run(
        [sys.executable, "-m", "pip", "config", "get", "global.index-url"], capture_output=True, text=True
    )
    if mirror := os.environ.get("PIP_INDEX_URL") or setting.stdout.strip():
        os.environ.setdefault("UV_DEFAULT_INDEX", mirror)


def fingerprint(requirements: Path) -> str:
    """Changes whenever installing would change something. The catalogues count, because installing compiles them."""
    catalogues = sorted(ROOT.glob("*/locale/*/LC_MESSAGES/*.po"))
    compiled = [str(path) for path in catalogues if path.with_suffix(".mo").exists()]
    contents = [path.read_bytes() for path in (requirements, ROOT / "pyproject.toml", *catalogues)]
    return hashlib.sha256(repr((str(ROOT), compiled, contents)).encode()).hexdigest()


def install(requirements: Path) -> None:
    """Does nothing, and so needs no network, if nothing has changed since the last time."""
    stamp = VENV / f"installed-{requirements.name}"
    if stamp.exists() and stamp.read_text() == fingerprint(requirements):
        return
    uv, python = find_uv(), program(VENV, "python")
    use_pips_mirror()
    print(f"Installing requirements/{requirements.name} into .venv", flush=True)
    if not python.exists():
        run_or_exit(uv, "venv", "--quiet", "--allow-existing", "--python", sys.executable, VENV)
    pip_install = (uv, "pip", "install", "--quiet", "--python", python)
    run_or_exit(*pip_install, "--requirements", requirements)
    run_or_exit(*pip_install, "--no-deps", "--reinstall", "--editable", ROOT)
    # An editable install is not compiled, which costs every start a quarter of a second where Python writes no caches.
    run_or_exit(python, "-m", "compileall", "-q", *(path.parent for path in ROOT.glob("*/__init__.py")))
    stamp.write_text(fingerprint(requirements))


def require_pango() -> None:
    if not succeeds(program(VENV, "python"), "-c", "import weasyprint"):
        sys.exit(NO_PANGO)


def hand_over(command: list[str]) -> None:
    if os.name != "nt":
        os.execv(command[0], command)  # In place of this process, so that signals reach the server.
    try:
        sys.exit(subprocess.run(command).returncode)
    except KeyboardInterrupt:
        sys.exit(0)


def main(name: str, *arguments: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"Keelblock needs Python 3.11 or later. {sys.executable} is {sys.version.split()[0]}.")
    requirements, executable, first_arguments = COMMANDS[name]
    os.chdir(ROOT)
    install(ROOT / "requirements" / requirements)
    require_pango()
    hand_over([str(program(VENV, executable)), *first_arguments, *arguments])


if __name__ == "__main__":
    main(*sys.argv[1:])
