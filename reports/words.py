"""The terms that the book, the result page and the command line share."""

from pathlib import Path

from rules_core.text import translator

_ = translator(Path(__file__).parent, domain="django")

DJANGO_LANGUAGES = {"en": "en", "zh": "zh-hans"}

BOOK_TITLES = {
    "lashing": _("Lashing and support calculation book"),
    "stability": _("Stability calculation book"),
    "strength": _("Longitudinal strength calculation book"),
}
VERDICTS = {"pass": _("Passed"), "fail": _("Failed"), "incomplete": _("Incomplete")}
VERDICT_MEANINGS = {
    "pass": _("Every check that is due was made, and none failed."),
    "fail": _("The plan breaks the rules. It must not be carried out as it stands."),
    "incomplete": _("No check failed, but some were not made. This is not a pass."),
}
STATUSES = {
    "fail": _("Fail"),
    "advisory": _("Advisory"),
    "needs_input": _("Needs input"),
    "pass": _("Pass"),
    "not_applicable": _("Not applicable"),
}
CASES = {
    "harbour": _("In harbour"),
    "under_way": _("Under way"),
    "design_wave": _("On the design wave"),
    "other_side": _("Other side"),
    "port": _("Port side"),
    "starboard": _("Starboard side"),
    "forward": _("Fore end"),
    "aft": _("Aft end"),
    "formula": _("By the rule's formula"),
    "lifted": _("Normal lift"),
    "blocks_emerging": _("Keel blocks emerging"),
    "deck_awash": _("Pontoon deck awash"),
    "submerged": _("Greatest submergence"),
    "towed": _("Under tow"),
}
# The checks that measure a transport's margin of safety. They are shown even when they pass.
HEADLINE_CHECKS = (
    "lashing.strength",
    "lashing.deck_points",
    "stability.gm",
    "stability.wind_criterion",
    "girder.bending",
    "girder.moment",
    "submerging.gm",
    "cribbing.pressure",
    "deck.load",
    "weld.equivalent",
    "dock.bending",
    "dock.length_weight",
    "dock.deflection",
    "dock.transverse_bending",
    "direct.dock_plates",
    "direct.dock_fine_welds",
)
# The values that a plan's fields take.
TERMS = {
    "deck_ship": _("Deck ship"),
    "large_hatch": _("Large-hatch ship"),
    "round": _("Round bilge"),
    "hard_chine": _("Hard chine"),
    "box": _("Box"),
    "barge": _("Wall-sided, with rakes"),
    "offsets": _("Table of offsets"),
    "mesh": _("Surface mesh"),
    "tables": _("Booklet tables"),
    "roll": _("Rolled"),
    "skid": _("Skidded"),
    "shore_crane": _("Shore crane"),
    "ship_crane": _("Ship's crane"),
    "stern": _("Stern"),
    "bow": _("Bow"),
    "port": _("Port side"),
    "starboard": _("Starboard side"),
    "ballast": _("Ballast"),
    "fuel": _("Fuel"),
    "fresh_water": _("Fresh water"),
    "piers": _("Separate piers"),
    "strip_base": _("Strip base"),
    "wheels": _("Wheeled vehicle"),
    "custom": _("Given loads"),
    "sliding": _("Sliding"),
    "tipping": _("Tipping"),
    "wire_rope": _("Wire rope"),
    "mild_steel_chain": _("Mild steel chain"),
    "high_tensile_chain": _("High-tensile chain"),
    "fitting": _("Fitting"),
    "departure": _("Departure"),
    "arrival": _("Arrival"),
    "loading": _("Loading"),
    "discharge": _("Discharge"),
    "transit": _("In transit"),
    "forward": _("Fore end"),
    "aft": _("Aft end"),
    "timber": _("Timber"),
    "steel": _("Steel"),
    "parallel": _("Parallel"),
    "herringbone": _("Laid herringbone"),
    "given": _("Given"),
    "scatter": _("Scatter tables"),
    "calculated": _("Calculated"),
    "imported": _("Imported operators"),
    "jonswap": _("JONSWAP"),
    "pierson_moskowitz": _("Pierson-Moskowitz"),
    "integral": _("Integral dock"),
    "sectional": _("Sectional dock"),
    "pontoon_deck": _("Pontoon deck"),
    "outer_wall": _("Outer wall"),
    "inner_wall": _("Inner wall"),
    "wall_bottom": _("Bottom of the wall"),
    "safety_deck": _("Safety deck"),
    "top_deck": _("Top deck"),
    "horizontal": _("Horizontal"),
    "vertical": _("Vertical"),
}
