"""A hull that is known only by the tables of its stability booklet. Nothing is extrapolated."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from rules_core.hull.body import HEELS, Rest, RightingCurve, Waterline
from rules_core.hull.mesh import Floats


class NotTabulated(LookupError):
    """A table is absent, or does not reach the value wanted. `span` is what it does cover."""

    def __init__(self, table: str, wanted: float = 0, span: tuple[float, float] | None = None) -> None:
        super().__init__(table)
        self.table, self.wanted, self.span = table, wanted, span


def smooth(at: Floats | float, xs: Floats, ys: Floats) -> Floats:
    """Cubic between the rows of `ys`. Each slope is the harmonic mean of its two chords, so nothing overshoots."""
    widths = np.diff(xs).reshape(-1, *[1] * (ys.ndim - 1))
    chords = np.diff(ys, axis=0) / widths
    before, after = chords[:-1], chords[1:]
    weight = (2 * widths[1:] + widths[:-1]) / (3 * (widths[1:] + widths[:-1]))
    divisor = weight * after + (1 - weight) * before
    inner = np.divide(before * after, divisor, out=np.zeros_like(before), where=before * after > 0)
    ends = [2 * chords[i] - inner[i] if len(inner) else chords[i] for i in (0, -1)]
    first, last = (np.where(end * chords[i] > 0, end, 0.0) for end, i in zip(ends, (0, -1), strict=True))
    slopes = np.concatenate([first[None], inner, last[None]])
    left = np.clip(np.searchsorted(xs, at, side="right") - 1, 0, len(xs) - 2)
    t = np.reshape((at - xs[left]) / np.diff(xs)[left], np.shape(at) + (1,) * (ys.ndim - 1))
    bend = (1 - t) * (slopes[left] - chords[left]) - t * (slopes[left + 1] - chords[left])
    values: Floats = ys[left] + widths[left] * t * (chords[left] + (1 - t) * bend)
    return values


@dataclass(frozen=True, eq=False)
class TabulatedBody:
    """Each table maps the names of its columns to their numbers. The tables hold for `trim` over `length`."""

    tables: Mapping[str, Mapping[str, Floats]]
    length: float
    trim: float

    @property
    def full_volume(self) -> float:
        return math.inf  # Tables do not say; a load beyond them is refused as that.

    def _table(self, name: str, key: str, wanted: float) -> Mapping[str, Floats]:
        if name not in self.tables:
            raise NotTabulated(name)
        low, high = self.tables[name][key][[0, -1]]
        if not low * (1 - 1e-9) <= wanted <= high * (1 + 1e-9):
            raise NotTabulated(f"{name}.{key}", wanted, (float(low), float(high)))
        return self.tables[name]

    def level(self, draught: float) -> Waterline:
        table = self._table("hydrostatics", "draught_m", draught)
        return self._tabulated(float(smooth(draught, table["draught_m"], table["volume_m3"])))

    def _tabulated(self, volume: float) -> Waterline:
        table = self._table("hydrostatics", "volume_m3", volume)
        volumes = table["volume_m3"]
        # Inertias vary far more gently with the volume than metacentres do.
        inertias = {f"inertia_{name}": (table[f"{name}_m"] - table["kb_m"]) * volumes for name in ("km", "kml")}
        row = {name: float(smooth(volume, volumes, column)) for name, column in {**table, **inertias}.items()}
        return Waterline(
            aft=row["draught_m"] - self.trim / 2,
            slope=self.trim / self.length,
            volume=volume,
            lcb=row["lcb_m"],
            kb=row["kb_m"],
            area=row["waterplane_area_m2"],
            lcf=row["lcf_m"],
            inertia=row["inertia_km"],
            longitudinal_inertia=row["inertia_kml"],
            breadth=row["waterline_breadth_m"],
            length=row["waterline_length_m"],
        )

    def upright(self, volume: float, gravity: Floats) -> Waterline | None:
        """She trims about the centre of flotation, by the longitudinal metacentre. The rest stays as tabulated."""
        row = self._tabulated(volume)
        stiffness = row.kb + row.longitudinal_inertia / volume - gravity[2]
        if stiffness <= 0:
            return None
        turn = float((gravity[0] - row.lcb + (gravity[2] - row.kb) * row.slope) / stiffness)
        return replace(row, aft=row.aft - turn * row.lcf, slope=row.slope + turn)

    def righting(self, volume: float, gravity: Floats, side: int, heels: Floats = HEELS) -> RightingCurve:
        table = self._table("cross_curves", "volume_m3", volume)
        tabulated, arms = np.radians(table["heel_deg"]), smooth(volume, table["volume_m3"], table["kn_m"])
        heels = heels[heels <= tabulated[-1] + 1e-9]
        # KN over sin θ starts from KM and bends gently, where KN itself would need many more angles.
        upright, given = self._tabulated(volume), tabulated > 0
        metacentres = np.array([upright.kb + upright.inertia / volume, *(arms[given] / np.sin(tabulated[given]))])
        metacentre = smooth(heels, np.array([0, *tabulated[given]]), metacentres)
        arms = (metacentre - gravity[2]) * np.sin(heels) + side * gravity[1] * np.cos(heels)
        flooding, limiting = (self._angle(column, volume) for column in ("flooding_deg", "limiting_heel_deg"))
        return RightingCurve(heels, arms, flooding, deck_edge=limiting, bilge=math.inf)

    def _angle(self, column: str, volume: float) -> float:
        if column not in self.tables.get("angles", {}):
            return math.inf
        table = self._table("angles", "volume_m3", volume)
        return math.radians(smooth(volume, table["volume_m3"], table[column]))

    def rest(self, volume: float, gravity: Floats, virtual_rise: float) -> Rest | None:
        """The water is taken to turn about the centreline of the upright waterplane, as it does on wall sides."""
        upright = self.upright(volume, gravity)
        if upright is None:
            return None
        heel, side = 0.0, -1 if gravity[1] > 0 else 1
        if abs(gravity[1]) > 1e-9 or upright.kb + upright.inertia / volume <= gravity[2] + virtual_rise:
            curve = self.righting(volume, gravity, side, np.radians(np.arange(0, 90, 0.02)))
            arms = curve.arms - virtual_rise * np.sin(curve.heels)
            if not np.any(arms > 0):
                return None
            after = int(np.argmax(arms > 0))
            heel = side * float(np.interp(0, arms[[after - 1, after]], curve.heels[[after - 1, after]]))

        def heights(points: Floats) -> Floats:
            above: Floats = points[:, 2] - upright.aft - upright.slope * points[:, 0]
            return above * math.cos(heel) + points[:, 1] * math.sin(heel)

        return Rest(heel, heights)
