"""Example plans to start from. The ships are imaginary."""

import json
from pathlib import Path
from typing import Any

from rules_core.examples.words import WORDS
from rules_core.text import Language

_FOLDER = Path(__file__).parent


def example_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.json"))


def example_file(name: str) -> bytes:
    """The content of an example's plan file. Raises KeyError for an unknown name."""
    if name not in example_names():
        raise KeyError(name)
    return (_FOLDER / f"{name}.json").read_bytes()


def example_plan(name: str, language: Language) -> dict[str, Any]:
    """An example's data, with its title and its vessel's name in a language."""
    plan: dict[str, Any] = json.loads(example_file(name))
    for part, field in (plan, "title"), (plan.get("vessel") or plan["dock"], "name"):
        part[field] = WORDS[part[field]][language] if part[field] in WORDS else part[field]
    return plan
