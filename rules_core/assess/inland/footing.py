"""Where one cargo item meets the deck, whatever its kind of support."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.plan.cargo import Cargo, CustomSupport
from rules_core.rules.gd008_2026 import lashing
from rules_core.working.values import Known, Value, numbers


@dataclass(frozen=True)
class Contact:
    """A point of the deck with its static design load."""

    x: Known
    y: Known
    load: Known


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

    def points(self) -> Floats:
        """Every point of support as (x, y), row by row. The positions must be known."""
        xs, ys = numbers(self.xs), numbers(self.ys)
        scattered = isinstance(self.item.support, CustomSupport)
        return np.array(list(zip(xs, ys, strict=True) if scattered else product(xs, ys)))
