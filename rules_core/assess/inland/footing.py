"""Where one cargo item meets the deck, whatever its kind of support."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.plan.cargo import Cargo, CustomSupport
from rules_core.rules.gd008_2026 import lashing
from rules_core.structure.bearing import reach_at
from rules_core.text import _
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, smallest, unknown_among


@dataclass(frozen=True)
class Contact:
    """A point of the deck with its static design load. A pier also has the load of the rule's formula."""

    x: Known
    y: Known
    load: Known
    rule_load: Known | None = None


@dataclass(frozen=True)
class Footing:
    """`xs` and `ys` are the rows and lines of a grid, or the coordinates of a custom support's points."""

    item: Cargo
    deck_z: Value
    xs: list[Value]
    ys: list[Value]
    rows: dict[str, list[Contact]] = field(default_factory=dict)  # By the subject under which each is reported.
    pressure: Value | None = None

    @cached_property
    def gravity(self) -> list[Value]:
        return [self.item.value("cog_m", f"{axis}_G", index) for index, axis in enumerate("xyz")]

    @cached_property
    def gravity_height(self) -> Value:
        return lashing.height_above_deck(self.gravity[2], self.deck_z)

    @cached_property
    def edges(self) -> tuple[Value, Value]:
        """The y of the support's starboard and port edges, about which the cargo would tip."""
        support, outermost = self.item.support, (smallest(self.ys), largest(self.ys))
        if not isinstance(support, CustomSupport):
            return outermost
        loads = [point.value("load_kn", "N_s") for point in support.points]
        if unknown := unknown_among(*self.xs, *self.ys, *loads, self.gravity[0]):
            return unknown, unknown
        # Scattered points may taper, so their outline counts where the centre of gravity is.
        reach = reach_at(self.points()[np.array(numbers(loads)) > 0], known(self.gravity[0]).number)
        if reach is None:
            lost = Unknown(
                reasons=(_("The centre of gravity lies ahead of or abaft every loaded support."),), fatal=True
            )
            return lost, lost
        method = _("The outline of the loaded support points, abreast of the centre of gravity.")
        starboard, port = (derived(y, "y_t", "m", _("Tipping line"), method, self.gravity[0], *self.ys) for y in reach)
        return starboard, port

    def points(self) -> Floats:
        """Every point of support as (x, y), row by row. The positions must be known."""
        xs, ys = numbers(self.xs), numbers(self.ys)
        scattered = isinstance(self.item.support, CustomSupport)
        return np.array(list(zip(xs, ys, strict=True) if scattered else product(xs, ys)))
