"""Fields of a plan in the user's words, for people who have never seen the plan's file."""

import re

from rules_core.plan.fields import Named, Part

STEP = re.compile(r"(\w+)(?:\[(\d+)\])?")


def field_name(plan: Part, path: str, language: str) -> str:
    """Such as "Reactor › P3 › Breaking load" for `cargo[0].lashings[2].breaking_load_kn`."""
    names: list[str] = []
    content: object = plan
    for field, index in STEP.findall(path):
        if not isinstance(content, Part) or field not in type(content).model_fields:
            return path
        title, content = content.title_of(field)[language], getattr(content, field)
        if index and isinstance(content, list) and int(index) < len(content):
            content = content[int(index)]
            title = content.name if isinstance(content, Named) else f"{title} {int(index) + 1}"
        names.append(title)
    return " › ".join(names) or path
