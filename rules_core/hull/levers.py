"""What is read off a curve of righting arms. Many curves over the same heels are read at once."""

from functools import cached_property

import numpy as np

from rules_core.hull.mesh import Floats


class Levers:
    """`arms` has one row for each curve. Angles are in rad, and each answer has one entry for each curve."""

    def __init__(self, heels: Floats, arms: Floats) -> None:
        self.heels, self.arms = heels, arms
        self._rows = np.arange(len(arms))
        self.is_stable = np.any(arms[:, 1:] > 0, axis=1)
        self._first = np.argmax(arms[:, 1:] > 0, axis=1) + 1
        self.list = self._crossing(self._first, np.zeros(len(arms)))
        past = np.arange(len(heels)) >= self._first[:, None]
        self._range = past & (np.cumsum(past & (arms <= 0), axis=1) == 0)  # The range of positive stability.

    def _crossing(self, after: np.ndarray, level: Floats) -> Floats:
        low, high = self.arms[self._rows, after - 1], self.arms[self._rows, after]
        share = np.divide(level - low, high - low, out=np.zeros_like(low), where=high != low).clip(0, 1)
        crossing: Floats = self.heels[after - 1] + share * np.diff(self.heels)[after - 1]
        return crossing

    @cached_property
    def vanishing(self) -> Floats:
        """Where the arm returns to zero, or else where the curve ends."""
        after = self._first + self._range.sum(axis=1)
        last = len(self.heels) - 1
        return np.where(after > last, self.heels[last], self._crossing(after.clip(1, last), np.zeros(len(after))))

    @cached_property
    def peak(self) -> Floats:
        """The heel of the greatest arm, from a parabola through the three highest points."""
        top = np.argmax(np.where(self._range, self.arms, -np.inf), axis=1)
        middle = top.clip(1, len(self.heels) - 2)
        (x0, x1, x2), (y0, y1, y2) = zip(
            *((self.heels[middle + k], self.arms[self._rows, middle + k]) for k in (-1, 0, 1)), strict=True
        )
        rising, falling = (y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)
        share = np.divide(rising, rising - falling, out=np.zeros_like(rising), where=rising > falling)
        peak: Floats = np.where(top == middle, (x0 + x1) / 2 + share * (x2 - x0) / 2, self.heels[top])
        return peak

    def _locate(self, heel: Floats) -> tuple[np.ndarray, Floats, Floats]:
        before = (np.searchsorted(self.heels, heel, side="right") - 1).clip(0, len(self.heels) - 2)
        beyond = heel - self.heels[before]
        low, high = self.arms[self._rows, before], self.arms[self._rows, before + 1]
        return before, beyond, low + (high - low) * beyond / np.diff(self.heels)[before]

    def arm(self, heel: Floats) -> Floats:
        return self._locate(heel)[2]

    @cached_property
    def _areas(self) -> Floats:
        strips = (self.arms[:, 1:] + self.arms[:, :-1]) / 2 * np.diff(self.heels)
        return np.column_stack([np.zeros(len(strips)), strips.cumsum(axis=1)])

    def area_from_upright(self, heel: Floats) -> Floats:
        before, beyond, arm = self._locate(heel)
        area: Floats = self._areas[self._rows, before] + (self.arms[self._rows, before] + arm) / 2 * beyond
        return area

    @cached_property
    def dynamic(self) -> Floats:
        """The area under each curve from its list, at every heel."""
        areas = self._areas - self.area_from_upright(self.list)[:, None]
        return np.where(self.heels > self.list[:, None], areas, 0.0)

    def area(self, heel: Floats) -> Floats:
        """The area under the curve from the list to a heel."""
        return self.area_from_upright(np.maximum(heel, self.list)) - self.area_from_upright(self.list)

    def tangent(self, roll: Floats, end: Floats, stored: Floats | None = None) -> tuple[Floats, Floats]:
        """The steadiest push that capsizes her from a roll to windward: its lever, and the heel that decides it.

        Nothing counts beyond `end`. A roll that alone would carry her there leaves no lever. `stored` is the
        energy of the roll; by default, the area over as wide an angle to leeward.
        """
        end = np.minimum(end, self.vanishing)
        heels = np.minimum(self.heels, end[:, None])
        work = np.where(self.heels < end[:, None], self.dynamic, self.area(end)[:, None])
        swing = heels - (self.list - roll)[:, None]
        gained = work - (self.area(np.minimum(self.list + roll, end)) if stored is None else stored)[:, None]
        levers = np.divide(gained, swing, out=np.zeros_like(swing), where=heels > self.list[:, None] + 1e-9)
        best = levers.argmax(axis=1)
        return levers[self._rows, best], heels[self._rows, best]

    def heel_under(self, lever: Floats) -> Floats:
        """The heel at which the arm first equals a steady heeling lever; infinite if it never does."""
        reached = self._range & (self.arms >= lever[:, None])
        return np.where(reached.any(axis=1), self._crossing(reached.argmax(axis=1).clip(1), lever), np.inf)
