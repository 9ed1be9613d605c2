"""What an envelope takes for granted, in words that go wherever its figures go."""

from rules_core.design.margins.berth import Berth
from rules_core.text import Text, _, listed, sentences

WIND = _("Its whole side takes the wind, and its weight is spread evenly over its length.")
CONDITIONS = _("She is checked in fresh water at departure, with all consumables, and at arrival, with 10%.")
NO_BALLAST = _("She carries no ballast, and no other cargo or weights.")
UNTRIED = _("Cargoes under 5% of her deadweight, and centres under 0.5 m or over 1.5 times her breadth, are not tried.")
ADVICE = _("It is a guide to choosing a ship. Only the assessment of a whole plan shows that a cargo may sail.")


def of_envelope(berth: Berth) -> list[Text]:
    placing, terms = berth.placing, berth.terms
    size = _("The cargo is one block, {length:g} m long, and twice as tall as its centre of gravity is high.")
    least = [_("It is at least {height:g} m tall.").format(height=terms.height_m)] if terms.height_m else []
    place = _("Its centre is on the centreline at x = {x:g} m. Heights are from its deck, at z = {z:g} m.")
    fills = listed(f"{name} {100 * fill:g}%" for name, fill in terms.ballast.items() if fill)
    ballast = _("Ballast, the same all the way: {fills}. She carries no other cargo or weights.").format(fills=fills)
    return [
        sentences([size.format(length=placing.length_m), *least, WIND]),
        place.format(x=placing.x_m, z=placing.deck_z_m),
        ballast if fills.en else NO_BALLAST,
        CONDITIONS,
        UNTRIED,
    ]


def of_fleet_search() -> list[Text]:
    size = _("The cargo is a block of the size given, but at least twice as tall as its centre of gravity is high.")
    place = _(
        "It stands on each ship's centreline, as near as there is room to where it would trim her level in full load."
    )
    return [sentences([size, WIND]), place, NO_BALLAST, CONDITIONS]


def covered(hull_girder: bool) -> Text:
    afloat = _("Buoyancy, freeboard, the design draught, and every criterion of stability under way.")
    return sentences([afloat, _("The hull girder's strength and buckling.")] if hull_girder else [afloat])


def not_covered(hull_girder: bool) -> Text:
    girder = _("The strength of the hull girder: the ship may not bear the masses shown.")
    others = _(
        "Piers, lashings, the strength of the deck and its combined stress, loading and discharge, the ship's "
        "scantlings and equipment for the zone, and advisories such as trim by the bow."
    )
    return sentences([others, ADVICE] if hull_girder else [girder, others, ADVICE])
