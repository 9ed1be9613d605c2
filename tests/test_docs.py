"""The manual against the product: its links lead somewhere, and it names every command, route and setting."""

import re
from pathlib import Path

from tests.formats.surface import public_names

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
MANUAL = "\n".join(PAGES.values())
PACKAGES = "accounts", "assessments", "frontend", "keelblock", "reports", "rules_core", "vessels"
FILES = [ROOT / "docker-compose.yml", *(path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))]
SOURCE = "\n".join(path.read_text("utf-8") for path in FILES)


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)$", PAGES.get(page, ""), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
            target = (page.parent / file).resolve() if file else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []


def test_every_path_that_the_manual_or_the_source_names_exists():
    folders = "|".join([*PACKAGES, "benchmarks", "docs", "scripts", "tests"])
    named = re.findall(rf"(?<![\w/])((?:{folders})/[\w/]+\.(?:py|md))", MANUAL) + re.findall(r"docs/[\w.]+\.md", SOURCE)
    assert len(named) > 20
    assert [path for path in named if not (ROOT / path).exists()] == []


def test_the_readme_lists_every_page():
    assert [
        page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in PAGES[ROOT / "README.md"]
    ] == []


def test_every_command_and_route_is_in_the_manual():
    names = public_names()
    commands = {name for name in names if re.fullmatch(r"keelblock \w+", name)}
    routes = {found[1] for name in names if (found := re.fullmatch(r"[A-Z]+ /api/v1/(\S+)", name))}
    assert len(commands) > 10 and len(routes) > 50
    anonymous = re.sub(r"{\w+}", "{}", MANUAL)
    assert sorted(name for name in commands | routes if re.sub(r"{\w+}", "{}", name) not in anonymous) == []


def test_the_manual_and_the_source_have_the_same_settings():
    described, read = (set(re.findall(r"KEELBLOCK_[A-Z_]+", text)) for text in (MANUAL, SOURCE))
    of_tests_and_clients = {"KEELBLOCK_REFERENCE_DIR", "KEELBLOCK_URL", "KEELBLOCK_TOKEN", "KEELBLOCK_WEBHOOK_SECRET"}
    assert {name for name in described - of_tests_and_clients if "_TEST_" not in name} == read
