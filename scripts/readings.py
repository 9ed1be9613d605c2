"""Rewrites the table in docs/readings.md from the readings that the rule packages declare."""

import importlib
import pkgutil
import re
from pathlib import Path

from rules_core import rules
from rules_core.working.values import Reading

MANUAL = Path(__file__).resolve().parent.parent / "docs" / "readings.md"
HEAD = "| Clause | Id | Reading |\n|---|---|---|\n"


def declared() -> list[Reading]:
    names = (found.name for found in pkgutil.walk_packages(rules.__path__, f"{rules.__name__}."))
    found = {item for name in names for item in vars(importlib.import_module(name)).values() if type(item) is Reading}
    return sorted(found, key=lambda reading: (re.sub(r"\d+", lambda n: n[0].zfill(4), reading.clause), reading.id))


def table() -> str:
    return HEAD + "".join(f"| {reading.clause} | `{reading.id}` | {reading.text.en} |\n" for reading in declared())


if __name__ == "__main__":
    introduction = MANUAL.read_text(encoding="utf-8").partition(HEAD)[0]
    MANUAL.write_text(introduction + table(), encoding="utf-8", newline="\n")
