"""The ballast tanks, and what each adds to the ship at a fill."""

import math
from dataclasses import dataclass, field

import numpy as np

from rules_core.assess.inland.liquids import content_of
from rules_core.assess.inland.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.plan.schema import Condition
from rules_core.plan.vessel import Tank
from rules_core.rules.inland_statutory.stability import SLACK_BALLAST
from rules_core.working.values import Unknown

# A slack tank counts as holding this share of its capacity more.
SLACK_SURCHARGE = 0.1


@dataclass(frozen=True, eq=False)
class BallastTank:
    ship: Ship
    tank: Tank
    capacity: float  # In m³.
    density: float
    _effects: dict[float, Floats | None] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.tank.name

    def fills(self, step: float) -> list[float]:
        """Those that its sounding table, if it has one, reaches."""
        steps = [round(n * step, 6) for n in range(math.ceil(1 / step - 1e-9))]
        return [fill for fill in [*steps, 1.0] if self._effect(fill) is not None]

    def effect(self, fill: float) -> Floats:
        """The mass, its moments about the three axes, and the moment of the free surface."""
        effect = self._effect(fill)
        return np.zeros(5) if effect is None else effect

    def cost(self, fill: float) -> float:
        """In tonnes of water."""
        return self.capacity * self.density * (fill + SLACK_SURCHARGE * (0 < fill < 1))

    def _effect(self, fill: float) -> Floats | None:
        if fill and fill not in self._effects:
            content = content_of(self.ship, self.tank, Condition.model_construct(tank_fill={self.name: fill}))
            if isinstance(content, Unknown):
                self._effects[fill] = None
            else:
                mass, is_slack = self.density * self.capacity * fill, SLACK_BALLAST[0] <= fill <= SLACK_BALLAST[1]
                surface = self.density * content.surface_inertia * is_slack
                self._effects[fill] = np.array([mass, *(mass * at for at in content.centre), surface])
        return self._effects[fill] if fill else np.zeros(5)


def ballast_tanks(ship: Ship) -> list[BallastTank]:
    """Those that the plan describes in full."""
    found = []
    for tank in ship.vessel.tanks:
        if tank.use == "ballast" and tank.density_t_m3:
            content = content_of(ship, tank, Condition.model_construct(tank_fill={tank.name: 1.0}))
            if not isinstance(content, Unknown):
                found.append(BallastTank(ship, tank, content.capacity, tank.density_t_m3))
    return found
