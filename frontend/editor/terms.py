"""The words for the values that fields take. Those that the books print come from there."""

from django.utils import translation
from django.utils.translation import gettext_lazy as _

from accounts.language import current_language
from reports.words import DJANGO_LANGUAGES, TERMS
from rules_core.rules.gd008_2026.papers import CONTENTS

# By value; or by field and value, where a word means something else elsewhere.
OWN_TERMS = {
    "Route.rapids=None": _("No rapids"),
    "Plan.guideline_edition=draft": _("Consultation draft, for comparison only"),
    "DesignOptions.objective=fewest": _("The fewest lashings"),
    "DesignOptions.objective=lightest": _("The lightest gear"),
    "Lock.part=stowage": _("The cargo's position"),
    "Lock.part=piers": _("The piers"),
    "Lock.part=lashings": _("The lashings"),
    "Lock.part=ballast": _("The ballast"),
    "Hull.unit=m": _("Metres"),
    "Hull.unit=cm": _("Centimetres"),
    "Hull.unit=mm": _("Millimetres"),
    "Hull.unit=ft": _("Feet"),
    "Hull.unit=in": _("Inches"),
    "Equipment.stern_anchoring=none": _("Does not anchor by the stern"),
    "heading": _("To hold her heading"),
    "with_current": _("To lie with the current"),
    "river": _("River"),
    "lake": _("Lake or reservoir"),
    "hall": _("Hall or Spek"),
    "high_holding": _("High holding power"),
    "multi_fluke": _("Multi-fluke"),
    "studless": _("Studless chain"),
    "rope": _("Rope"),
    "deck": _("Strength deck"),
    "sheer_strake": _("Sheer strake"),
    "side": _("Side shell"),
    "bottom": _("Bottom shell"),
    "inner_bottom": _("Inner bottom"),
    "bulkhead": _("Longitudinal bulkhead"),
    "coaming": _("Hatch coaming"),
    "girder": _("Longitudinal girder"),
    "frame": _("Ordinary frame"),
    "floor": _("Solid floor"),
    "double_bottom_floor": _("Double-bottom floor"),
    "double_hull": _("Double bottom and double side"),
    "double_bottom_torsion_box": _("Double bottom and torsion box"),
    "double_side": _("Double side only"),
    "single_hull": _("Single hull"),
    "deck_stringer": _("Deck stringer"),
    "bilge": _("Bilge strake"),
    "keel": _("Plate keel"),
    "inner_side": _("Inner side"),
    "platform": _("Platform"),
    "web": _("Diaphragm"),
    "along": _("Fore and aft"),
    "across": _("Athwartships"),
    "crossed": _("Crossed diagonals"),
    "single": _("Single diagonals"),
    "hold": _("Hold model"),
    "whole_ship": _("Whole-ship model"),
    "integral": _("Integral dock"),
    "sectional": _("Sectional dock"),
    "pontoon_deck": _("Pontoon deck"),
    "outer_wall": _("Outer wall"),
    "inner_wall": _("Inner wall"),
    "wall_bottom": _("Bottom of the wall"),
    "safety_deck": _("Safety deck"),
    "top_deck": _("Top deck"),
    "horizontal": _("Horizontal"),
    "vertical": _("Up and down"),
    "forward": _("Fore end"),
    "aft": _("Aft end"),
    "parallel": _("Parallel"),
    "herringbone": _("Herringbone"),
    "timber": _("Timber"),
    "steel": _("Steel"),
    "transit": _("In transit"),
    "given": _("Given directly"),
    "scatter": _("From scatter tables"),
    "calculated": _("Calculated by Keelblock"),
    "imported": _("From imported operators"),
    "jonswap": "JONSWAP",
    "pierson_moskowitz": "Pierson–Moskowitz",
}
SHARED_TERMS = {**TERMS, **{str(content): text for content, text in CONTENTS.items()}}


def term(id: str, value: object) -> str:
    """A grade or a code, such as J1, stands for itself."""
    if own := OWN_TERMS.get(f"{id}={value}") or OWN_TERMS.get(str(value)):
        return str(own)
    shared = SHARED_TERMS.get(str(value))
    return shared[current_language()] if shared else str(value)


def option(id: str, value: object) -> dict[str, object]:
    """With its name in each language, since a pasted table may be in either."""
    names = [translation.override(language)(term)(id, value) for language in DJANGO_LANGUAGES.values()]
    return {"value": value, "label": term(id, value), "names": names}
