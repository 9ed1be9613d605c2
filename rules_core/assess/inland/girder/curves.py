"""A condition's curves, thinned to what a plot needs."""

import numpy as np

from rules_core.assess.inland.girder.demands import HOGGING, SAGGING, SHEAR, Effect, RuleLoads
from rules_core.assess.inland.girder.poise import Poise
from rules_core.hull.mesh import Floats
from rules_core.structure.beam import POINT_LENGTH, Bending
from rules_core.text import _
from rules_core.working.result import Series
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Unknown

INTERVALS = 100


def record_curves(still: Poise, on_waves: list[Bending], rule: RuleLoads, is_under_way: bool, sheet: Sheet) -> None:
    """`on_waves` holds the bending on the crest and in the trough, or nothing."""
    bending, weights = still.bending, still.weights
    even = np.linspace(bending.xs[0], bending.xs[-1], INTERVALS + 1)
    _record_loads(still, even, sheet)
    is_point = weights.ends - weights.starts < 2 * POINT_LENGTH
    peaks = bending.xs[[bending.moment.argmax(), bending.moment.argmin(), np.abs(bending.shear).argmax()]]
    xs = np.unique(np.concatenate([even, weights.starts[is_point], weights.ends[is_point], peaks]).round(6))

    def sampled(values: Floats) -> Floats:
        samples: Floats = np.interp(xs, bending.xs, values).round(2)
        return samples

    def envelope(effect: Effect) -> Floats:
        wave = rule.wave(effect, bending) if is_under_way else None
        return sampled(
            rule.in_harbour(effect, bending) + (wave.numbers if wave and not isinstance(wave, Unknown) else 0)
        )

    waters = [("s", _("Still water"), bending)]
    waters += zip("ht", (_("On the crest"), _("In the trough")), on_waves, strict=False)
    sheet.curve(
        "girder.shear_curve",
        _along(xs),
        *(series(f"F_{water}", "kN", title, sampled(curves.shear)) for water, title, curves in waters),
        series("F_d", "kN", _("Design value"), envelope(SHEAR)),
    )
    sheet.curve(
        "girder.moment_curve",
        _along(xs),
        *(series(f"M_{water}", "kN*m", title, sampled(curves.moment)) for water, title, curves in waters),
        series("M_dh", "kN*m", _("Design value, hogging"), envelope(HOGGING)),
        series("M_ds", "kN*m", _("Design value, sagging"), -envelope(SAGGING)),
    )


def _record_loads(still: Poise, edges: Floats, sheet: Sheet) -> None:
    """Each load is averaged over an interval, which gives a point load a height."""
    weight, buoyancy = (
        (np.diff(loads.abaft(edges)) / np.diff(edges)).round(2) for loads in (still.weights, still.buoyancy)
    )
    sheet.curve(
        "girder.load_curve",
        _along((edges[:-1] + edges[1:]) / 2),
        series("w", "kN/m", _("Weight"), weight),
        series("b", "kN/m", _("Buoyancy"), buoyancy),
    )


def _along(xs: Floats) -> Series:
    return series("x", "m", _("Position in x"), xs)
