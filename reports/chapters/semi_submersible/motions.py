"""The motion analysis."""

import operator
from collections.abc import Iterator
from functools import partial

from reports.blocks import Block, Chapter, Facts, Figure, Prose, Working
from reports.chapters.curve_tables import curve_table
from reports.chapters.inputs import facts_of
from reports.chapters.semi_submersible.tables import Manual, at_sea, chapter_of, matrix, plotted
from reports.drawings.polar import polar_plots
from reports.words import _
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.text import Text
from rules_core.working.result import Curve

SHIP = ("motions.gm", "motions.roll_gyradius", "motions.pitch_gyradius", "motions.roll_period", "motions.panels")
PERIODS = [f"motions.{end}_period{speed}" for speed in ("", "_at_speed") for end in ("shortest", "longest")]
RESPONSES = [
    f"motions.{id}"
    for id in ("roll", "pitch", "along", "across", "vertical", "roll_acceleration", "pitch_acceleration")
]
OPERATORS = {"heave": _("Heave"), "roll": _("Roll"), "pitch": _("Pitch")}
CONVENTIONS = _(
    "A heading of 0° is a following sea and 180° a head sea; at 90° the waves come from starboard. Values are single "
    "amplitudes, the most probable in 3 hours. Accelerations are in the ship's axes: those along and across the deck "
    "include gravity, and the vertical one does not."
)


def chapter(report: Manual) -> Chapter:
    title, settings = _("Motion analysis"), report.plan.motions
    if settings.source == "given":
        given: list[Block] = [
            Facts(report.say(_("Basis")), [report.fact(settings, field) for field in ("source", "reference")]),
            *(
                Facts(report.say(settings.title_of(f)), facts_of(report, getattr(settings, f)))
                for f in ("transverse", "longitudinal")
            ),
        ]
        return chapter_of(report, title, (_("Given motions"), given))
    items = [(item.name, _item(report, item)) for item in report.plan.cargo]
    return chapter_of(
        report, title, (_("Basis"), _basis(report)), (_("Response operators"), _operators(report)), *items
    )


def _basis(report: Manual) -> Iterator[Block]:
    settings = report.plan.motions
    unused = {"spreading_grounds": None} | ({} if settings.spectrum == "jonswap" else {"peakedness": None})
    crests = (report.say(_("Wave crests")), report.say(_("Short") if settings.spreading_exponent else _("Long")))
    yield Facts(report.say(_("Method")), [*facts_of(report, settings.model_copy(update=unused), "source"), crests])
    if settings.spreading_grounds:
        yield Prose(settings.spreading_grounds, "given", report.say(settings.title_of("spreading_grounds")))
    yield Prose(report.say(CONVENTIONS), "note")
    yield matrix(report, _("The ship in waves"), SHIP, at_sea(report))
    yield Working(report.say(_("Range of peak periods")), report.steps(PERIODS))


def _governing(report: Manual, id: str, subject: str | None = None) -> str | None:
    rows = [row for row in report.result.quantities if row.id == id and subject in (None, row.subject)]
    return max(rows, key=lambda row: row.value).condition if rows else None


def _operators(report: Manual) -> Iterator[Block]:
    condition = _governing(report, "motions.across")
    for name, title in OPERATORS.items():
        if curve := report.curve(f"motions.{name}_operator", condition):
            yield plotted(report, curve, f"{condition} · {report.say(title)}")


def _item(report: Manual, item: SeaCargo) -> Iterator[Block]:
    yield matrix(report, _("Extremes at the centre of gravity"), RESPONSES, at_sea(report, item.name))
    for condition in report.plan.conditions:
        if curve := report.curve("motions.extremes", condition.name, item.name):
            caption = _("{name}: by heading").format(name=condition.name)
            yield curve_table(report, curve, report.say(caption), partial(operator.ge, _last_heading(curve)))
            groups: list[tuple[Text, tuple[str, ...]]] = [
                (_("Angles"), ("theta_r", "theta_p")),
                (_("Accelerations"), ("a_y", "a_z", "a_x")),
            ]
            yield Figure("", [(f"{condition.name} · {item.name}", polar_plots(report, curve, groups))])


def _last_heading(curve: Curve) -> float:
    """One side is enough where both are alike, to 1% of the greatest value."""
    pairs = ((a, b, max(ys.values)) for ys in curve.ys for a, b in zip(ys.values[1:], ys.values[:0:-1], strict=True))
    return 180 if all(abs(a - b) <= 0.01 * greatest for a, b, greatest in pairs) else 360
