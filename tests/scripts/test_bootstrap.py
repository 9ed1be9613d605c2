import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from scripts import bootstrap


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """An empty checkout on a machine with no uv."""
    for name, path in {"ROOT": tmp_path, "VENV": tmp_path / ".venv", "UV_HOME": tmp_path / ".uv"}.items():
        monkeypatch.setattr(bootstrap, name, path)
    monkeypatch.setattr(bootstrap.shutil, "which", lambda name: None)
    return tmp_path


def pins(name):
    lines = (bootstrap.ROOT / "requirements" / name).read_text().splitlines()
    return [Requirement(line) for line in lines if not line.startswith("#")]


def test_the_pins_satisfy_the_project_and_name_no_address():
    project = tomllib.loads((bootstrap.ROOT / "pyproject.toml").read_text())
    base = project["project"]["dependencies"]
    for name, wanted in {"base.txt": base, "dev.txt": base + project["dependency-groups"]["dev"]}.items():
        versions = {canonicalize_name(pin.name): str(pin.specifier).removeprefix("==") for pin in pins(name)}
        for requirement in map(Requirement, wanted):
            version = versions.get(canonicalize_name(requirement.name))
            assert version and version in requirement.specifier, f"Run scripts/pin for {requirement}."
        assert not any(pin.url for pin in pins(name))


def test_the_tests_run_on_the_versions_that_users_get():
    assert {(pin.name, pin.specifier) for pin in pins("base.txt")} <= {
        (pin.name, pin.specifier) for pin in pins("dev.txt")
    }


def test_a_python_without_venv_is_told_the_cure(checkout, monkeypatch):
    monkeypatch.setattr(bootstrap, "succeeds", lambda *command: False)
    with pytest.raises(SystemExit, match="apt-get install python3-venv"):
        bootstrap.find_uv()


def test_a_machine_without_pango_is_told_the_cure(checkout, monkeypatch):
    (checkout / "weasyprint.py").write_text("raise OSError('cannot load library libpango-1.0-0')")
    monkeypatch.chdir(checkout)
    monkeypatch.setattr(bootstrap, "program", lambda environment, name: sys.executable)
    with pytest.raises(SystemExit, match=r"apt-get install libpango-1\.0-0"):
        bootstrap.require_pango()


def test_it_installs_again_only_after_a_change(checkout, monkeypatch):
    requirements, steps = checkout / "base.txt", []
    for path in (requirements, checkout / "pyproject.toml"):
        path.touch()
    bootstrap.VENV.mkdir()
    monkeypatch.setattr(bootstrap, "find_uv", lambda: "uv")
    monkeypatch.setattr(bootstrap, "use_pips_mirror", lambda: None)
    monkeypatch.setattr(bootstrap, "run_or_exit", lambda *command: steps.append(command))

    def installs():
        steps.clear()
        bootstrap.install(requirements)
        return bool(steps)

    assert (installs(), installs()) == (True, False)
    requirements.write_text("numpy")
    assert (installs(), installs()) == (True, False)
