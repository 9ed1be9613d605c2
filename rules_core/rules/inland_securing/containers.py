"""II.4.3.4 to II.4.5: the loads in a row of containers, and those permitted. A list runs upward from tier i."""

from rules_core.rules.inland_securing import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, arctan2, cos, maximum, sin, total
from rules_core.working.values import Known

END_WALL, LASHING, PERMITTED = clause("II.4.3.4"), clause("II.4.4.1"), clause("II.4.5.2")

# Table II.4.5.2, in kN.
PERMITTED_LOADS = {
    "lashing_across": (_("Horizontal part of the lashing force on a corner"), {"20ft": 150, "40ft": 150}),
    "lashing_down": (_("Vertical part of the lashing force on a corner"), {"20ft": 300, "40ft": 300}),
    "lashing": (_("Lashing force on a corner"), {"20ft": 300, "40ft": 300}),
    "racking": (_("Racking force on an end wall"), {"20ft": 150, "40ft": 150}),
    "top_lift": (_("Vertical pull on a top corner"), {"20ft": 250, "40ft": 250}),
    "bottom_lift": (_("Vertical pull on a bottom corner"), {"20ft": 250, "40ft": 250}),
    "post": (_("Compression of a corner post"), {"20ft": 864, "40ft": 864}),
    "top_shear": (_("Transverse shear on a top corner"), {"20ft": 225, "40ft": 340}),
    "bottom_shear": (_("Transverse shear on a bottom corner"), {"20ft": 350, "40ft": 500}),
}
USUAL_RATING_T, USUAL_LEAST_HEIGHT_M = 30.48, 2.438  # Of a series 1 container. The rule prints neither.
OVERLOADED = _("The container is overloaded. Stow the heavy ones lower, take a tier off, or change the lashing.")
WITHIN_PERMITTED = {
    key: Requirement(f"securing.{key}", PERMITTED, title, OVERLOADED, (readings.PERMITTED,))
    for key, (title, _loads) in PERMITTED_LOADS.items()
}


def permitted_load(key: str, size: str) -> Known:
    return Known(PERMITTED_LOADS[key][1][size], "P_p", "kN", _("Permitted load"), PERMITTED)


@formula(END_WALL, "R_i", "kN", _("Racking force"))
def racking_force(N_yi: Num, N_ys: Num) -> Num:
    """N_ys lists the tiers above."""
    return N_yi / 4 + total(N_ys) / 2 if len(N_ys) else N_yi / 4


def _heeling(N_ys: Num, h_s: Num) -> Num:
    return 2 * total(N_y * h for N_y, h in zip(N_ys, h_s, strict=True))


@formula(END_WALL, "P_A", "kN", _("Least corner pressure"))
def least_corner_pressure(b: Num, N_zs: Num, N_ys: Num, h_s: Num) -> Num:
    return (b * total(N_zs) - _heeling(N_ys, h_s)) / (4 * b)


@formula(END_WALL, "P_B", "kN", _("Greatest corner pressure"))
def greatest_corner_pressure(b: Num, N_zs: Num, N_ys: Num, h_s: Num) -> Num:
    return (b * total(N_zs) + _heeling(N_ys, h_s)) / (4 * b)


@formula(END_WALL, "S_i", "kN", _("Shear at a bottom corner"))
def corner_shear(N_ys: Num) -> Num:
    return 0.275 * total(N_ys)


@formula(PERMITTED, "P_t", "kN", _("Pull on a corner"))
def corner_lift(P_A: Num) -> Num:
    return maximum(-P_A, 0)


@formula(PERMITTED, "P_c", "kN", _("Compression of a corner post"), readings.PERMITTED)
def post_load(P_B: Num, T_v: Num) -> Num:
    return P_B + T_v


@formula(LASHING, "M_ik", "kN*m", _("Tipping moment of a container"))
def tipping_moment(N_y: Num, h: Num, N_z: Num, b: Num) -> Num:
    return maximum(N_y * h - N_z * b / 2, 0)


@formula(LASHING, "alpha", "rad", _("Angle of the lashing to the horizontal"), readings.LASHING)
def lashing_angle(H: Num, s: Num) -> Num:
    return arctan2(H, s)


@formula(LASHING, "T", "kN", _("Tension in the securing gear"))
def lashing_tension(M_ik: Num, H: Num, alpha: Num) -> Num:
    return maximum(total(M_ik) / (2 * H * cos(alpha)), 15)


@formula(PERMITTED, "T_h", "kN", _("Horizontal part of the lashing force on a corner"))
def horizontal_part(T: Num, alpha: Num) -> Num:
    return T * cos(alpha)


@formula(PERMITTED, "T_v", "kN", _("Vertical part of the lashing force on a corner"))
def vertical_part(T: Num, alpha: Num) -> Num:
    return T * sin(alpha)


@formula(clause("II.4.4.2"), "Q", "kN", _("Load on a bridge fitting"))
def bridge_load(T: Num, n: Num) -> Num:
    return T * (n - 1) / n
