"""Chapter 2: what the cargo's supports stand on, and the direct calculation of the structure under them."""

from dataclasses import replace

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.rules.inland_hull import direct, direct_readings
from rules_core.text import _
from rules_core.working.sheet import Requirement
from rules_core.working.values import Known

SEATED_WITHIN = Known(0.05, "e_max", "m", _("Offset that counts as seated"), readings=(direct_readings.SEATING,))
WEB_SPACES_BEYOND = 2  # How far a hold model reaches past the supports (2.2.4).

SUPPORT_STIFFNESS = Requirement(
    "structure.support_stiffness",
    clause("2.1.1"),
    _("Stiffness of the support"),
    _("The rule sets no figure, and Keelblock does not calculate the support itself. Judge it from its drawing."),
    severity="advisory",
)
PIER_SEATING = Requirement(
    "structure.pier_seating",
    clause("2.1.2"),
    _("Piers seated on strong members"),
    _("Move each support on to a strong member, or add one under it."),
    is_capacity=False,
)
DECK_POINT_SEATING = Requirement(
    "structure.deck_point_seating",
    clause("3.2.1(3)"),
    _("Deck points on strong members"),
    _("Move each deck point on to a strong member, or add one under it."),
    is_capacity=False,
)
OWN_APPROVAL = Requirement("structure.own_approval", clause("1.1.1"), _("Approval of what is not calculated"))
DIRECT = Requirement("structure.direct", clause("2.1.4, 2.1.8, 2.2–2.6"), _("Strength of the deck and its supports"))
MODEL = Requirement(
    "direct.model",
    clause("2.2.1, 2.2.2"),
    _("Kind of finite-element model"),
    _("A large-hatch ship should be modelled whole."),
    (readings.SOFT_WORDS,),
    "advisory",
)
ASPECT = Requirement(
    "direct.aspect_ratio",
    f"{clause('2.3.1')}; {direct.LARGEST_ASPECT.clause}",
    _("Aspect ratio of the elements"),
    _(
        "Members lie too close together there, or the hull is too fine, for a mesh of this size to keep the ratio. "
        "The stresses of those elements are checked all the same."
    ),
    (readings.SOFT_WORDS,),
    "advisory",
    is_capacity=False,
)
ASPECT_BEYOND = replace(
    ASPECT, id="direct.aspect_ratio.beyond", title=_("Aspect ratio of the elements checked beyond the cargo region")
)
BALANCE = Requirement(
    "direct.balance",
    direct.BALANCE,
    _("Balance of weight and buoyancy"),
    readings=(direct_readings.WHOLE_SHIP,),
    is_capacity=False,
)
CENTRES = Requirement("direct.centres", direct.BALANCE, _("Centres of weight and buoyancy"), is_capacity=False)
STRESS = Requirement(
    "direct.stress",
    f"{clause('2.6.1')}; {direct.STRESSES}",
    _("Stress"),
    _("The member is overstressed. Spread the load, or reinforce it there."),
    (direct_readings.STRESSES, direct_readings.CARGO_CASES),
)
COMPRESSION = Requirement(
    "direct.compression",
    clause("2.6.2"),
    _("Axial compression"),
    _("The member may buckle as a column. Give it a larger section, or spread the load."),
    (direct_readings.COLUMNS,),
)
BUCKLING = Requirement(
    "direct.buckling",
    f"{clause('2.6.3')}; {direct.BUCKLING}",
    _("Panel buckling"),
    _("The panel buckles. Thicken it, or stiffen it more closely."),
)
OVERTURNING = Requirement(
    "direct.overturning",
    clause("2.5.4"),
    _("Structure under the overturning moment"),
    _("With the overturning moment, which the rule's loads leave out, the structure passes a limit."),
    (readings.OVERTURNING,),
    "advisory",
)
