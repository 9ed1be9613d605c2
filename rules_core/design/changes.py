"""How a proposal differs from the plan that was given, in words."""

from collections.abc import Iterator

from rules_core.design.proposal import Change
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Piers
from rules_core.plan.fields import Part
from rules_core.plan.schema import Condition, Transfer
from rules_core.text import Text, _, listed, sentences


def changes(given: Plan, proposed: Plan) -> list[Change]:
    found = [change for pair in zip(given.cargo, proposed.cargo, strict=True) for change in _of_item(*pair)]
    for old, new in zip(given.conditions, proposed.conditions, strict=True):
        if words := list(_of_condition(old, new)):
            found.append(Change(part="ballast", subject=new.name, description=sentences(words)))
    return found


def _of_item(old: Cargo, new: Cargo) -> Iterator[Change]:
    if old.cog_m and new.cog_m and old.cog_m[:2] != new.cog_m[:2]:
        along, across = new.cog_m[0] - old.cog_m[0], new.cog_m[1] - old.cog_m[1]
        ways = (
            (along, _("forward") if along > 0 else _("aft")),
            (across, _("to port") if across > 0 else _("to starboard")),
        )
        moves = (_("{distance:.2f} m {way}").format(distance=abs(by), way=way) for by, way in ways if by)
        yield Change(part="stowage", subject=new.name, description=_("Moved {moves}.").format(moves=listed(moves)))
    if isinstance(new.support, Piers) and _differs(old, new, "support"):
        words = _("Piers in {rows} rows and {lines} lines.")
        counts = {"rows": len(new.support.x_m or []), "lines": len(new.support.y_m or [])}
        yield Change(part="piers", subject=new.name, description=words.format(**counts))
    if _differs(old, new, "lashings"):
        words = _("{count} lashings in place of {before}.") if old.lashings else _("{count} lashings.")
        words = words.format(count=len(new.lashings or []), before=len(old.lashings or []))
        yield Change(part="lashings", subject=new.name, description=words)


def _of_condition(old: Condition, new: Condition) -> Iterator[Text]:
    if tanks := _refilled(old.tank_fill, new.tank_fill):
        yield _("{setting}: {tanks}.").format(setting=Condition.title_of("tank_fill"), tanks=tanks)
    for field in ("tank_fill_ashore", "tank_fill_boarded") if old.transfer and new.transfer else ():
        before, after = (each.tank_fill | (getattr(each.transfer, field) or {}) for each in (old, new))
        is_own = getattr(old.transfer, field) or getattr(new.transfer, field)
        if is_own and (tanks := _refilled(before, after)):
            yield _("{setting}: {tanks}.").format(setting=Transfer.title_of(field), tanks=tanks)


def _refilled(old: dict[str, float], new: dict[str, float]) -> Text | None:
    pairs = ((name, old.get(name, 0), new.get(name, 0)) for name in old | new)
    tanks = [f"{name} {100 * before:g}% → {100 * after:g}%" for name, before, after in pairs if before != after]
    return listed(tanks) if tanks else None


def _differs(old: Part, new: Part, field: str) -> bool:
    return old.model_dump(include={field}) != new.model_dump(include={field})
