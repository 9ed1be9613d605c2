"""The gear's working and test loads, and how many pieces of each the plan needs."""

from collections import Counter

from rules_core.plan import Plan
from rules_core.plan.securing import SecuringGear, Unit, Vehicle
from rules_core.rules.inland_securing import gear as rule
from rules_core.rules.inland_securing import requirements
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, Value, derived, known, smallest

Strengths = dict[str, Value]  # Safe working loads, by the gear's name.
COUNTED = _(
    "In the condition that needs most: four corner fittings to a container, two bridge fittings between neighbouring "
    "stacks, four lashings to a lashed row, and each vehicle's lashings. Spares are not counted."
)


def rate_gear(plan: Plan, sheet: Sheet) -> Strengths:
    needed: Counter[str] = Counter()
    for condition in plan.conditions:
        needed |= Counter(name for unit in plan.units_aboard(condition) for name in _pieces(unit))
    return {gear.name: _rate(gear, needed[gear.name], sheet.at(subject=gear.name)) for gear in plan.securing.gear}


def strength_of(unit: Unit, field: str, strengths: Strengths) -> Value:
    """That of the weakest part that the field names."""
    names = getattr(unit, field)
    if not names:
        return Unknown((unit.path(field),))
    return strengths[names] if isinstance(names, str) else smallest(strengths[name] for name in names)


def _pieces(unit: Unit) -> list[str]:
    if isinstance(unit, Vehicle):
        return (unit.lashing_gear or []) * 2 * (unit.lashings_per_side or 0)
    pieces = [unit.corner_gear] * 4 * unit.columns * len(unit.tiers) + [unit.bridge_gear] * 2 * (unit.columns - 1)
    lashings = (unit.lashing_gear or []) * 4 if unit.method == "cross_lashings" else []
    return [*filter(None, pieces), *lashings]


def _rate(gear: SecuringGear, pieces: int, sheet: Sheet) -> Value:
    breaking = gear.value("breaking_load_kn", "Q_b")
    material = rule.MATERIALS[gear.material] if gear.material else Unknown((gear.path("material"),))
    swl = sheet.quantity("securing.swl", rule.safe_working_load(breaking, material))
    if gear.material in rule.PROOF_TESTED:
        sheet.quantity("securing.proof_load", rule.proof_load(swl))
        sheet.quantity("securing.no_set_load", rule.no_set_load(swl))
    count = sheet.quantity("securing.pieces", derived(pieces, "n", "-", _("Pieces needed"), COUNTED))
    method = _("One in every 50 pieces or part of 50.")
    sheet.quantity("securing.samples", derived(rule.batch_samples(pieces), "n_t", "-", _("Samples"), method, count))
    if gear.prototype_loads_kn:
        tests = sorted(gear.values("prototype_loads_kn", "Q_i"), key=lambda load: known(load).number)
        sheet.at_least(requirements.PROTOTYPES, rule.shown_breaking_load(tests), breaking)
    return swl
