"""How the clauses that allow more than one reading are read."""

from rules_core.rules.inland_securing import clause
from rules_core.text import _
from rules_core.working.values import Reading

MOTIONS = Reading(
    "securing-motions",
    clause("II.4.2.1"),
    _("The roll is the statutory roll angle. The table has no zone C, which takes all the motions of zone B."),
)
SENSES = Reading(
    "securing-senses",
    clause("II.4.3.1"),
    _("Each side is taken low in turn, with pitch adding weight and taking it off. The worst governs each load."),
)
WIND = Reading(
    "securing-wind",
    clause("II.4.3.2"),
    _(
        "Wind acts on the outer stack of each row's high side, above the deck or coaming, and on every vehicle. "
        "Nothing shelters them. The pressure is that at the area's centre, or at the ship's wind centre if higher."
    ),
)
TURNING = Reading(
    "securing-turning",
    clause("II.4.3.3"),
    _("The printed formula holds the container's mass, and so does Ny. The mass is counted once."),
)
LASHING = Reading(
    "securing-lashing",
    clause("II.4.4.1"),
    _("One lashing at each end of the row holds it toward each side. It rises inward from the row's outer foot."),
)
BRIDGE = Reading(
    "securing-bridge",
    clause("II.4.4.2"),
    _("A row without lashings has no T of its own. Its bridge fittings take the T of a level pull at its top."),
)
PERMITTED = Reading(
    "securing-permitted",
    clause("II.4.5.2"),
    _(
        "Lashings relieve no load on a container. The corner post takes the greatest corner pressure, with the "
        "lashing's vertical pull. A top corner takes the shear of the tier above, or the bridge fitting's load."
    ),
)
CAUTIOUS = Reading(
    "securing-cautious",
    clause("II.4.3.1, III.3.2.1"),
    _(
        "The cautious result adds any list to the roll, takes heave in both senses, the whole rudder area and wind on "
        "both outer stacks, and lets turning act on vehicles too. It only advises."
    ),
)
DECK_POINT = Reading(
    "securing-deck-point",
    clause("III.3.2.4"),
    _("Every lashing on a deck point is taken to pull as hard as the hardest-pulling vehicle lashing aboard."),
)
