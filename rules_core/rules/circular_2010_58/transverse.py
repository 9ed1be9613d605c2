"""Transverse strength: a bulkhead with the deck and the bottom as its flanges (2.3.1 to 2.3.3)."""

from rules_core.rules.circular_2010_58 import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, minimum

BENDING = Requirement(
    "dock.transverse_bending",
    clause("2.3.3.4"),
    _("Transverse bending stress of the pontoon"),
    _("The pontoon bends too hard across. Thicken its deck and bottom, or set the bulkheads closer together."),
    (readings.STRIP,),
)
SHEAR = Requirement(
    "dock.transverse_shear",
    clause("2.3.3.6"),
    _("Shear stress of the transverse bulkheads"),
    _("The bulkheads are overstressed in shear. Thicken them, or set them closer together."),
    (readings.STRIP,),
)
BUCKLING = Requirement(
    "dock.transverse_buckling",
    clause("2.1.4.2, 2.3.3"),
    _("Buckling of the pontoon's plating across the dock"),
    _("The circular sets no such limit, but this plating buckles. Thicken it, or frame it transversely."),
    severity="advisory",
)


@formula(clause("2.3.1.2"), "b", "m", _("Breadth of the attached plating"), readings.HULL_RULES)
def attached_breadth(n: Num, l_s: Num, s: Num) -> Num:
    """Plating lies on n sides of the bulkhead, which spans l_s and carries a length s of the pontoon."""
    return minimum(n / 2 * l_s / 6, s)


@formula(clause("2.3.3.2"), "t_e", "mm", _("Thickness with the frames spread over it"))
def smeared_thickness(t: Num, A: Num, s: Num) -> Num:
    return t + A / (10 * s)


@formula(clause("2.3.3.5"), "t_w", "mm", _("Equivalent thickness of the bulkhead"), readings.STRIP)
def equivalent_thickness(t: Num, h_o: Num, h: Num) -> Num:
    return t * (1 - h_o / h)


@formula(clause("2.3.2.1"), "R", "kN", _("Reaction of each wall plate, upward"))
def wall_reaction(G: Num, P: Num, Q_d: Num, Q_t: Num, Q_b: Num) -> Num:
    """Own weight, ship, water on deck and ballast, less the water's push on the bottom, shared by four plates."""
    return (G + P + Q_d + Q_t - Q_b) / 4


@formula(clause("2.3.3.3"), "sigma_h", "N/mm2", _("Transverse bending stress"))
def bending_stress(M_h: Num, W_h: Num) -> Num:
    return abs(M_h) / W_h * 1000


@formula(BENDING.clause, "sigma_a", "N/mm2", _("Allowable transverse bending stress"))
def allowable_bending(k: Num) -> Num:
    return 141 / k


@formula(clause("2.3.3.5"), "tau_h", "N/mm2", _("Transverse shear stress"))
def shear_stress(Q: Num, S_z: Num, I_h: Num, t: Num) -> Num:
    return abs(Q) * S_z / (I_h * t)


@formula(SHEAR.clause, "tau_a", "N/mm2", _("Allowable transverse shear stress"))
def allowable_shear(k: Num) -> Num:
    return 95 / k
