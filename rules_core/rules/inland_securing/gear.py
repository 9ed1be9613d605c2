"""II.2.3 and III.3.2.5: the working load of the gear, and the loads at which it is tested. In kN."""

import math

from rules_core.rules.gd008_2026.lashing import GEAR
from rules_core.rules.inland_securing import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, minimum, total
from rules_core.working.values import Choice

# Table II.2.3.1, in safe working loads. Ropes and chains have no proof load: their samples are broken.
BREAKING_FACTORS = {
    "wire_rope": 3.0,
    "mild_steel_rod": 3.0,
    "high_tensile_rod": 2.0,
    "mild_steel_chain": 3.0,
    "high_tensile_chain": 2.5,
    "fitting": 2.0,
    "fibre_rope": 3.0,
}
PROOF_TESTED = ("mild_steel_rod", "high_tensile_rod", "fitting")
MATERIALS = GEAR | {
    "mild_steel_rod": Choice("mild_steel_rod", _("Mild steel rod")),
    "high_tensile_rod": Choice("high_tensile_rod", _("High-tensile rod")),
    "fibre_rope": Choice("fibre_rope", _("Fibre rope")),
}


@formula(clause("II.2.3.1, III.3.2.5"), "SWL", "kN", _("Safe working load"))
def safe_working_load(Q_b: Num, material: str) -> Num:
    return Q_b / BREAKING_FACTORS[material]


@formula(clause("II.2.3.1"), "P_p", "kN", _("Proof load"))
def proof_load(SWL: Num) -> Num:
    return 1.5 * SWL


@formula(clause("II.2.3.4"), "P_d", "kN", _("Load that must leave no permanent set in a batch's sample"))
def no_set_load(SWL: Num) -> Num:
    """The clause's two branches meet at 25 × 9.81 kN, and each is the lesser on its own side."""
    return minimum(1.5 * SWL, SWL + 12.5 * 9.81)


@formula(clause("II.2.3.2"), "Q_t", "kN", _("Breaking load that the prototypes show"))
def shown_breaking_load(Q_i: Num) -> Num:
    """Q_i is in ascending order. Of two, both must reach the design load; of three, the weakest may lack 5%."""
    if len(Q_i) == 2:
        return minimum(*Q_i)
    return minimum(Q_i[0] / 0.95, Q_i[1], total(Q_i) / 3)


def batch_samples(pieces: int) -> int:
    """II.2.3.3(1)."""
    return math.ceil(pieces / 50)
