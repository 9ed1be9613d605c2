"""Outlines of the operation plan's texts. They hold no figure: every one is a blank for the designer to fill."""

from dataclasses import asdict

from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages

OUTLINES = {
    "OperationPlan.handling": _(
        "1. The cargo is loaded at ____ by ____, and discharged at ____ by ____.\n"
        "2. Before work starts, ____ checks the berth, the water level, the moorings and the piers.\n"
        "3. Sequence of loading: ____.\n"
        "4. Sequence of discharge: ____.\n"
        "5. ____ reads the draughts and the heel at each stage. Work stops if the heel passes ____°.\n"
        "6. ____ is in command, and is reached by ____."
    ),
    "OperationPlan.securing": _(
        "1. The piers and lashings are laid out as in the securing arrangement.\n"
        "2. Timber or chocks between cargo, piers and deck: ____.\n"
        "3. The lashings are tightened evenly on both sides, by ____. Sharp edges are padded with ____.\n"
        "4. Before departure, ____ checks the gear's certificates and the welds of the deck points.\n"
        "5. Under way the lashings are inspected every ____ hours, and after ____."
    ),
    "OperationPlan.ballasting": _(
        "1. The tanks are filled as in the calculated conditions, and ____ sounds them before departure.\n"
        "2. Order of ballasting during loading: ____.\n"
        "3. Order of ballasting during discharge: ____.\n"
        "4. The pumps deliver ____ m³/h. If one fails: ____.\n"
        "5. Under way, the ballast is changed only on the order of ____."
    ),
    "OperationPlan.weather": _(
        "1. She sails only in wind up to force ____, waves up to ____ m and current up to ____ m/s.\n"
        "2. Visibility must be at least ____ m.\n"
        "3. Loading and discharge stop in wind above force ____.\n"
        "4. Forecasts are taken from ____ every ____ hours.\n"
        "5. Places of shelter on the route: ____."
    ),
    "OperationPlan.signals": _(
        "1. By day she also shows ____.\n"
        "2. By night she also shows ____.\n"
        "3. Cargo that overhangs is marked by ____.\n"
        "4. She keeps watch on VHF channel ____, and reports to ____."
    ),
    "OperationPlan.manoeuvring": _(
        "1. Her speed does not exceed ____ km/h, nor the calculated limit in a turn.\n"
        "2. The helm is put over gradually, to no more than ____°.\n"
        "3. Bridges, locks and narrow reaches on the route, with their clearances: ____.\n"
        "4. Lookouts and escorts: ____.\n"
        "5. If the cargo shifts or a lashing parts: ____."
    ),
    "OperationPlan.other_papers": _(
        "1. The competent authority is ____.\n2. It requires these papers: ____.\n3. They are kept aboard by ____."
    ),
}


def outlines_for(id: str) -> dict[str, str] | None:
    return asdict(in_both_languages(OUTLINES[id])) if id in OUTLINES else None
