"""The figures that follow a heavy-cargo plan while it is edited. They are read from the result, never calculated."""

from django.utils.translation import gettext as _

from reports.figures import exact, rounded, with_unit
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Piers
from rules_core.working.result import Quantity, Result, joined
from vessels.parts import Data

Quantities = dict[tuple[str, str | None, str | None, str | None], Quantity]


def without_transfers(data: Data) -> Data:
    """A transfer is a dozen more conditions to float, and changes no figure of the others."""
    if not any(condition.get("transfer") for condition in data.get("conditions", [])):
        return data
    return data | {"conditions": [condition | {"transfer": None} for condition in data["conditions"]]}


def inland_readouts(plan: Plan, result: Result) -> Data:
    quantities = {quantity.key: quantity for quantity in result.quantities}
    return {
        "conditions": [_condition(condition.name, plan, quantities) for condition in plan.conditions],
        "tables": [table for item in plan.cargo if (table := _pier_loads(item, plan, quantities))],
    }


def _condition(name: str, plan: Plan, quantities: Quantities) -> Data:
    titles = {
        "displacement": _("Displacement"),
        "draught_aft": _("Draught aft"),
        "draught_fore": _("Draught forward"),
        "heel": _("Heel to starboard"),
        "gm": "GM",
    }
    found = {id: quantities.get((id, name, None, None)) for id in titles}
    heaviest = _largest([quantities.get(("piers.max_dynamic_load", name, item.name, None)) for item in plan.cargo])
    figures = [*((titles[id], quantity) for id, quantity in found.items()), (_("Largest pier load"), heaviest)]
    afloat = [quantity.value for id in ("draught_aft", "draught_fore", "heel") if (quantity := found[id])]
    return {
        "name": name,
        "figures": [(title, with_unit(_digits(each), each.unit) if each else "–") for title, each in figures],
        "waterline": afloat if len(afloat) == 3 else None,
    }


def _pier_loads(item: Cargo, plan: Plan, quantities: Quantities) -> Data | None:
    if not (isinstance(item.support, Piers) and item.support.x_m):
        return None
    rows = []
    for number, x in enumerate(sorted(item.support.x_m), start=1):
        subject = joined(item.name, number)
        static = quantities.get(("piers.design_load", None, subject, None))
        dynamic = _largest([quantities.get(("piers.dynamic_load", c.name, subject, None)) for c in plan.conditions])
        rows.append([str(number), exact(x), _digits(static), _digits(dynamic)])
    return {
        "title": _("%(cargo)s: load on one pier") % {"cargo": item.name},
        "columns": [_("Row"), "x (m)", _("Static (kN)"), _("Largest dynamic (kN)")],
        "rows": rows,
    }


def _largest(quantities: list[Quantity | None]) -> Quantity | None:
    return max(filter(None, quantities), key=lambda quantity: quantity.value, default=None)


def _digits(quantity: Quantity | None) -> str:
    return rounded(quantity.value, quantity.unit) if quantity else "–"
