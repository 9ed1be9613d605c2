"""One curve against heel, which may run to both sides of upright. Angles are in rad."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats


@dataclass(frozen=True, eq=False)
class Arms:
    """Linear between its points. `heels` ascend."""

    heels: Floats
    arms: Floats

    def at(self, heel: float) -> float:
        return float(np.interp(heel, self.heels, self.arms))

    def between(self, start: float, end: float) -> "Arms":
        heels = np.concatenate([[start], self.heels[(self.heels > start) & (self.heels < end)], [max(start, end)]])
        return Arms(heels, np.interp(heels, self.heels, self.arms))

    def area(self, start: float, end: float, above: float = 0.0) -> float:
        part = self.between(start, end)
        return float(np.diff(part.heels) @ ((part.arms[1:] + part.arms[:-1]) / 2 - above))

    def rises_through(self, level: float, start: float) -> float | None:
        """The first heel from `start` on at which the curve has reached the level."""
        part = self.between(start, float(self.heels[-1]))
        if not np.any(part.arms >= level):
            return None
        after = int(np.argmax(part.arms >= level))
        pair = [max(after - 1, 0), after]
        return float(np.interp(level, part.arms[pair], part.heels[pair]))

    def falls_through(self, level: float, start: float) -> float:
        """The first heel from `start` on at which the curve is below the level, or else its last heel."""
        found = Arms(self.heels, -self.arms).rises_through(1e-12 - level, start)
        return float(self.heels[-1]) if found is None else found

    def peak(self, start: float, end: float) -> tuple[float, float]:
        """The heel of the greatest arm, from a parabola through the three highest points, and that arm."""
        part = self.between(start, end)
        top = int(part.arms.argmax())
        if top in (0, len(part.heels) - 1):
            return float(part.heels[top]), float(part.arms[top])
        heels, arms = part.heels[top - 1 : top + 2], part.arms[top - 1 : top + 2]
        rising, falling = np.diff(arms) / np.diff(heels)
        return float(heels[:2].mean() + rising / (rising - falling) * np.ptp(heels) / 2), float(arms[1])
