"""Every input of a plan, in the user's language, and how two plans differ."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from accounts.language import current_language
from frontend.editor.terms import term
from reports.figures import exact, unit_sign
from rules_core.plan.fields import Part
from rules_core.plan.steelwork import steel_unit_of


@dataclass(frozen=True)
class Input:
    path: str
    title: str
    value: object
    shown: str


@dataclass(frozen=True)
class Group:
    """The inputs of one part. `key` names it by its name, so that it keeps its identity when others come and go."""

    key: tuple[str | int, ...] = ()
    place: tuple[str, ...] = ()
    inputs: dict[str, Input] = field(default_factory=dict)

    @property
    def section(self) -> str:
        return self.place[0] if self.place else _("Plan")

    @property
    def heading(self) -> str:
        return " › ".join(self.place) or _("Plan")

    @property
    def subheading(self) -> str:
        return " › ".join(self.place[1:])


@dataclass(frozen=True)
class Change:
    """A part that was added or removed, or those of its inputs that changed, each as it was and as it is."""

    group: Group
    kind: str
    pairs: list[tuple[Input | None, Input | None]]


def groups_of(plan: Part) -> list[Group]:
    return list(_groups(plan, Group()))


def changed_inputs(before: Part, after: Part) -> list[Change]:
    """A default that is spelt out, or a named list in another order, is no change."""
    earlier = {group.key: group for group in groups_of(before)}
    changes = []
    for group in groups_of(after):
        old = earlier.pop(group.key, None)
        was = old.inputs if old else {}
        pairs = [(was.get(name), group.inputs.get(name)) for name in was | group.inputs]
        pairs = [(a, b) for a, b in pairs if not (a and b and a.value == b.value)]
        if pairs or not old:
            changes.append(Change(group, "changed" if old else "added", pairs))
    return changes + [
        Change(group, "removed", [(each, None) for each in group.inputs.values()]) for group in earlier.values()
    ]


def _groups(part: Part, group: Group) -> Iterator[Group]:
    inside: list[tuple[Part, Group]] = []
    for name, content in part:
        title, key = part.title_of(name)[current_language()], (*group.key, name)
        if isinstance(content, Part):
            inside.append((content, Group(key, (*group.place, title))))
        elif isinstance(content, list) and content and isinstance(content[0], Part):
            for item, label in zip(content, _labels(content), strict=True):
                inside.append((item, Group((*key, label), (*group.place, title, str(label)))))
        else:
            group.inputs.update(_inputs(part, name, title))
    yield group
    for child, its_group in inside:
        yield from _groups(child, its_group)


def _labels(items: list[Part]) -> list[str | int]:
    """Their names, or their numbers where they have no name of their own."""
    names = [getattr(item, "name", None) for item in items]
    counts = Counter(names)
    return [name if name and counts[name] == 1 else number for number, name in enumerate(names, start=1)]


def _inputs(part: Part, name: str, title: str) -> Iterator[tuple[str, Input]]:
    content, path = getattr(part, name), part.path(name)
    if isinstance(content, dict) and content:
        for entry, value in content.items():
            yield f"{name}.{entry}", Input(f"{path}.{entry}", f"{title} · {entry}", value, _shown(part, name, value))
    elif _is_stated(part, name):
        unit = "" if content in (None, [], {}) else unit_sign(steel_unit_of(name))
        yield name, Input(path, title, content, f"{_shown(part, name, content)} {unit}".strip())


def _is_stated(part: Part, name: str) -> bool:
    """An empty list can say that there are none, and `"rapids": null` that there are no rapids."""
    content = getattr(part, name)
    if content is None:
        return name == "rapids" and name in part.model_fields_set
    return name not in ("format", "kind") and (content not in ([], {}) or type(part).model_fields[name].default is None)


def _shown(part: Part, name: str, content: object) -> str:
    is_choice = "Literal" in repr(type(part).model_fields[name].annotation)
    match content:
        case bool():
            return _("Yes") if content else _("No")
        case int() | float():
            return exact(content)
        case tuple():
            return f"[{', '.join(_shown(part, name, each) for each in content)}]"
        case list() | dict():
            return ", ".join(_shown(part, name, each) for each in content) or _("None given")
    return term(f"{type(part).__name__}.{name}", content) if is_choice else str(content)
