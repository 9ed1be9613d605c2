"""A deck under wheels: 11.4. Loads in t, and spacings and spans in m."""

from rules_core.rules.inland_hull import clause, direct_readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num

MEMBERS = clause("11.4.2")

PLATING = Requirement(
    "direct.wheels.plating",
    clause("11.4.1"),
    _("Deck plating under wheels"),
    _("The plating is too thin for the wheels. Use more axles, or reinforce their lane."),
    (direct_readings.PRINTS,),
)
MODULUS = Requirement(
    "direct.wheels.modulus",
    MEMBERS,
    _("Section modulus of deck members under wheels"),
    _("The deck's members are too light for the axle load. Use more axles, or reinforce their lane."),
    (direct_readings.PRINTS,),
)
INERTIA = Requirement(
    "direct.wheels.inertia", MEMBERS, _("Inertia of girders and transverses under wheels"), MODULUS.breach
)


@formula(clause("11.4.1.2"), "t_min", "mm", _("Least thickness under a wheel"))
def least_thickness(s: Num, P: Num) -> Num:
    return 1000 * s * (P + 1) / (27 * P + 138)


@formula(MEMBERS, "W_min", "cm3", _("Least section modulus under an axle"))
def least_modulus(member: str, P_c: Num, l_s: Num) -> Num:
    if member == "girder":
        return (3.6 * l_s + 6.9) * P_c * l_s
    return (9 if member == "web_frame" else 4.07) * P_c * l_s


@formula(MEMBERS, "I_min", "cm4", _("Least inertia under an axle"))
def least_inertia(W: Num, l_s: Num) -> Num:
    return 2.75 * W * l_s
