"""Fields of a plan in the user's words, for people who have never seen the plan's file."""

import re

from rules_core.plan.fields import Named, Part, parts_in

STEP = re.compile(r"(\w+)(?:\[(\d+)\])?")


def field_name(plan: Part, path: str, language: str) -> str:
    """Such as "Reactor › P3 › Breaking load" for `cargo[0].lashings[2].breaking_load_kn`."""
    names: list[str] = []
    content: object = plan
    kinds = [type(plan)]
    for field, index in STEP.findall(path):
        # A part that the plan lacks is known only by what the schema allows there.
        kinds = [type(content)] if isinstance(content, Part) else kinds
        if (kind := next((each for each in kinds if field in each.model_fields), None)) is None:
            return path
        title, content = kind.title_of(field)[language], getattr(content, field, None)
        kinds = list(parts_in(kind.model_fields[field].annotation))
        if index and isinstance(content, list) and int(index) < len(content):
            content = content[int(index)]
            title = content.name if isinstance(content, Named) else f"{title} {int(index) + 1}"
        names.append(title)
    return " › ".join(names) or path
