"""The criteria in every condition: the summary table, the curves and the working."""

from reports.blocks import Block, Cell, Chapter, Column, Figure, Section, Table, Working
from reports.chapters.comparison import by_condition
from reports.drawings.plot import plot
from reports.report import Report, present
from reports.words import _
from rules_core.working.result import Curve, split

AFLOAT = ("displacement", "draught", "trim", "heel", "kg", "gm0", "gm")
CURVE = ("flooding_angle", "deck_edge_angle", "bilge_angle", "limiting_heel", "angle_of_max_gz", "max_gz", "gz_area")
WIND = ("roll_angle", "windage_area", "windage_centre", "wind_lever", "capsizing_lever", "wind_criterion")
UNDER_WAY = ("rapids_lever", "still_capsizing_lever", "rapids_criterion", "turning_lever", "turning_heel")
WORKED = {
    "stability.gz_area": _("Area under the curve"),
    "stability.rapids_area": _("Area under the curve, in rapids"),
    "stability.wind_criterion": _("Wind"),
    "stability.rapids_criterion": _("Rapids"),
    "stability.turning_heel": _("Turning"),
    "stability.container_heel": _("Containers in a beam wind"),
}
MARKS = {"flooding_angle": _("flooding"), "limiting_heel": _("limiting heel"), "angle_of_max_gz": _("greatest arm")}
GROUPS = {"hull": _("Hull"), "windage": _("Erection"), "coaming": _("Coaming"), "cargo": _("Cargo")}


def summary(report: Report) -> Chapter:
    ids = [*AFLOAT, *(f"stability.{name}" for name in CURVE + WIND + UNDER_WAY)]
    tables: list[Block] = list(by_condition(report, _("Stability in each condition"), ids, report.conditions))
    return Chapter(report.say(_("Stability summary")), [Section(report.say(_("Overview")), tables)])


def chapter(report: Report) -> Chapter:
    sections = [Section(name, _condition(report, name)) for name in report.conditions]
    return Chapter(report.say(_("Stability criteria")), sections)


def _condition(report: Report, name: str) -> list[Block]:
    windage, tabulated = _windage(report, name)
    blocks: list[Block] = [*_curves(report, name), _arms(report, name), windage]
    for id, caption in WORKED.items():
        made = [check for check in report.result.checks if check.id == id and check.value is not None]
        worst = max(made, key=lambda check: check.closeness, default=None)
        if worst and worst.condition == name:
            title = _("{criterion}: this condition governs").format(criterion=caption)
            blocks.append(Working(report.say(title), present([worst.value_step, worst.limit_step]), tabulated))
    return blocks


def _curves(report: Report, name: str) -> list[Block]:
    views = []
    for case, title in (None, _("Righting arm and dynamic lever")), ("other_side", _("The same toward the other side")):
        if curve := report.curve("stability.gz", name, case=case):
            steps = {label: report.step(f"stability.{id}", name, case=case) for id, label in MARKS.items()}
            marks = [
                (report.result.steps[at].value, report.say(label)) for label, at in steps.items() if at is not None
            ]
            views.append(plot(report, _positive_part(curve), ["GZ", "l_d"], report.say(title), marks, height_mm=52))
    return [Figure("", views)] if views else []


def _positive_part(curve: Curve) -> Curve:
    """Up to a little past the vanishing angle, so that the negative arms beyond do not flatten the rest."""
    stable = [heel for heel, arm in zip(curve.x.values, curve.ys[0].values, strict=True) if arm > 0]
    count = sum(heel <= max(stable, default=90) + 5 for heel in curve.x.values)
    x, *ys = (series.model_copy(update={"values": series.values[:count]}) for series in (curve.x, *curve.ys))
    return curve.model_copy(update={"x": x, "ys": ys})


def _arms(report: Report, name: str) -> Table:
    arms = [
        row for row in report.result.quantities if (row.id, row.condition, row.case) == ("stability.gz", name, None)
    ]
    columns = [report.text_column(_("Heel"), 1.2), *(Column(f"{row.subject}°") for row in arms)]
    return Table("", columns, [[Cell("GZ (m)"), *(report.cell(row.step) for row in arms)]] if arms else [])


def _windage(report: Report, name: str) -> tuple[Table, list[int]]:
    subjects = [
        row.subject or "" for row in report.result.quantities if (row.id, row.condition) == ("windage.area", name)
    ]
    steps = {
        subject: [report.step(f"windage.{id}", name, subject) for id in ("area", "height")] for subject in subjects
    }
    rows = [
        [Cell(report.say(GROUPS[split(subject)[0]])), Cell(split(subject)[1]), *map(report.cell, pair)]
        for subject, pair in steps.items()
    ]
    columns = [report.text_column(_("Windage"), 1), report.text_column(_("Name"))]
    columns += [report.column(_("Area"), "m2"), report.column(_("Height of its centre"), "m", 1.4)]
    return Table("", columns, rows), present(step for pair in steps.values() for step in pair)
