"""3.2.5 and 3.2.6: friction, forces without their signs, and another table of safe working loads. Forces in kN."""

from rules_core.rules.gd008_draft import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, cos, total
from rules_core.working.values import Known

TENSION, STRENGTH = clause("3.2.5"), clause("3.2.6")

FRICTION = Known(0.3, "f", "-", _("Coefficient of friction"), TENSION)
BREAKING_FACTORS = {"wire_rope": 3.3, "mild_steel_chain": 2.0, "high_tensile_chain": 2.0, "fitting": 2.0}


@formula(TENSION, "S_f", "-", _("Holding sum with friction"), readings.FRICTION)
def sum_with_friction(S: Num, f: Num, alpha_i: Num) -> Num:
    """S is the holding sum without it."""
    return S + f * total(cos(alpha) for alpha in alpha_i)


@formula(TENSION, "T_y", "kN", _("Tension against transverse sliding"))
def transverse_tension(N_y: Num, S_f: Num) -> Num:
    return abs(N_y) / S_f


@formula(TENSION, "T_x", "kN", _("Tension against longitudinal sliding"))
def longitudinal_tension(N_x: Num, S_f: Num) -> Num:
    return abs(N_x) / S_f


@formula(TENSION, "M_t", "kN*m", _("Net tipping moment"))
def tipping_moment(N_y: Num, h: Num, N_z: Num, b: Num) -> Num:
    return abs(N_y) * h - abs(N_z) * b


@formula(STRENGTH, "SWL", "kN", _("Safe working load"), readings.GEAR)
def safe_working_load(Q_b: Num, gear: str) -> Num:
    """Q_b is the breaking load."""
    return Q_b / BREAKING_FACTORS[gear]
