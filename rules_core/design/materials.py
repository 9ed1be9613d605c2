"""The bill of materials, and what must be fitted or confirmed with it."""

from rules_core.assess.inland.support_under_way import load_support
from rules_core.design.bench import Bench, Passage
from rules_core.design.gear import FITTINGS, round_up
from rules_core.design.notes import Notes
from rules_core.design.proposal import Material
from rules_core.design.selection import Selection
from rules_core.plan.cargo import Cargo
from rules_core.rules.gd008_2026.lashing import GEAR
from rules_core.text import Text, _, listed
from rules_core.working.sheet import Sheet


def list_piers(item: Cargo, bench: Bench, passages: list[Passage], notes: Notes) -> None:
    footing, sheet = bench.footings[item.name], Sheet()
    for passage in passages:
        load_support(footing, bench.ship, passage.motions, passage.by_rule, sheet)
    loads = [each.value for each in sheet.quantities if each.id in ("piers.max_dynamic_load", "piers.overturning_load")]
    assert item.support and item.support.deck_z_m is not None
    words = _("Pier, {height:.2f} m high").format(height=item.z_m[0] - item.support.deck_z_m) if item.z_m else _("Pier")
    load = round_up(max(loads)) if loads else None
    count = len(footing.xs) * len(footing.ys)
    notes.materials.append(Material(kind="pier", cargo=item.name, description=words, count=count, load_kn=load))
    if not (item.bearing_x_m and item.bearing_y_m):
        proviso = _(
            'Confirm that "{name}" may bear where its piers stand, or enter the rows and lines at which it may.'
        )
        notes.provisos.append(proviso.format(name=item.name))


def list_lashings(item: Cargo, selection: Selection, notes: Notes) -> None:
    """Of the new lashings: those that are locked are there already."""
    if not (leads := [lead for lead in selection.leads if not lead.kept]):
        return
    gear, load, length = selection.choice.gear, round_up(selection.level), sum(lead.length for lead in leads)

    def add(kind: str, description: Text, count: int = len(leads), **figures: float | None) -> None:
        fields = {"kind": kind, "cargo": item.name, "description": description, "count": count}
        notes.materials.append(Material.model_validate(fields | figures))

    def breaking(name: Text | str, load: float | None) -> Text:
        return _("{name}, breaking load {load:g} kN").format(name=name, load=load)

    words = breaking(listed([GEAR[str(gear.gear)].label, gear.name]), gear.breaking_load_kn)
    mass = gear.mass_kg_m and round(gear.mass_kg_m * length, 1)
    add("lashing", words, length_m=round(length, 2), mass_kg=mass, load_kn=round(selection.choice.swl, 1))
    for fitting in gear.fittings:
        name = _("Turnbuckle and shackles") if fitting.name == FITTINGS else fitting.name
        add("fitting", breaking(name, fitting.breaking_load_kn))
    facts = {"name": item.name, "load": load}
    if eyes := sum(lead.deck_point is None for lead in leads):
        add("pad_eye", _("Pad eye, to be fitted on a strong member of the deck"), eyes, load_kn=load)
        proviso = _(
            'Fit {count} pad eyes for "{name}", each with a safe working load of {load:g} kN, its welds and the '
            "structure under it included. The check of the deck points holds only once they are fitted."
        )
        notes.provisos.append(proviso.format(count=eyes, **facts))
    if lugs := sum(lead.lug is None for lead in leads):
        add("lug", _("Lug, to be provided on the cargo"), lugs, load_kn=load)
        proviso = _('"{name}" needs {count} lugs where its lashings end, each with a safe working load of {load:g} kN.')
        notes.provisos.append(proviso.format(count=lugs, **facts))
    unrated = [lead.lug.name for lead in leads if lead.lug and not lead.lug.breaking_load_kn]
    unrated += [lead.deck_point.name for lead in leads if lead.deck_point and not lead.deck_point.swl_kn]
    if unrated:
        proviso = _("The plan does not give the strength of {points}. Each needs a safe working load of {load:g} kN.")
        notes.provisos.append(proviso.format(points=listed(unrated), load=load))
