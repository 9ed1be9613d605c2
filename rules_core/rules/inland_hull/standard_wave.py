"""The standard wave of the 2012 amendment's chapter 14, which a ship longer than it meets obliquely."""

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, arctan2, maximum, sqrt
from rules_core.working.values import Reading

WAVE, LOADS, TORQUE = (clause(f"14.2.3.{number}", "2012") for number in (1, 2, 3))

EITHER_WAVE = Reading(
    "hull-standard-wave",
    WAVE,
    _(
        "Chapter 14 allows the standard wave, or the equivalent wave with the torque of 2.2.5.4. The verdict follows "
        "the second, and the standard wave can only advise. The ship lies across it so that one whole wave spans her "
        "length, with a crest or a trough amidships. Pressure is hydrostatic, and each section is taken as wall-sided."
    ),
)
ON_STANDARD_WAVE = Requirement(
    "girder.standard_wave",
    clause("14.2.3.1, 14.2.3.2, 14.2.3.3", "2012"),
    _("Stresses and buckling on the standard wave"),
    _("Balanced directly on the standard wave, the hull passes a limit of stress or of buckling."),
    (EITHER_WAVE,),
    "advisory",
)


@formula(WAVE, "h", "m", _("Height of the standard wave"))
def height(zone: str) -> Num:
    return {"A": 2.5, "B": 1.5, "C": 0.5}[zone]


@formula(WAVE, "lambda", "m", _("Length of the standard wave"))
def length(zone: str) -> Num:
    return {"A": 30, "B": 15, "C": 5}[zone]


@formula(WAVE, "chi", "rad", _("Angle between the ship and the wave's course"), EITHER_WAVE)
def heading(L: Num, l_w: Num) -> Num:
    return arctan2(sqrt(maximum(L**2 - l_w**2, 0)), l_w)
