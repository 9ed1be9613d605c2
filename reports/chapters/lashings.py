"""The geometry and strength of each cargo item's lashings."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.report import Report, present
from reports.words import _
from rules_core.plan.cargo import Cargo
from rules_core.working.result import joined

SIDES = ("port", "starboard")


def chapter(report: Report) -> Chapter:
    sections = [Section(item.name, _lashings(report, item)) for item in report.plan.cargo if item.lashings]
    return Chapter(report.say(_("Lashing geometry")), sections)


def _lashings(report: Report, item: Cargo) -> list[Block]:
    rows, steps = [], []
    for lashing in item.lashings or []:
        subject = joined(item.name, lashing.name)
        angles = [report.step(f"lashing.{angle}", subject=subject) for angle in ("alpha", "beta", "gamma")]
        arms = present(report.step("lashing.arm", subject=subject, case=side) for side in SIDES)
        others = [
            report.step("lashing.slope", subject=subject),
            arms[0] if arms else None,
            report.step("lashing.swl", subject=subject),
        ]
        labels = [Cell(lashing.name), Cell(report.given(lashing, "purpose"))]
        rows.append([*labels, *(report.cell(angle, in_degrees=True) for angle in angles), *map(report.cell, others)])
        steps.append(present([*angles, *others]))
    headings = ("alpha_i", "deg"), ("beta_i", "deg"), ("gamma_i", "deg"), ("psi", "deg"), ("c_i", "m"), ("SWL", "kN")
    columns = [report.text_column(_("Lashing"), 1), report.text_column(_("Purpose"), 1)]
    note = _(
        "ψ is the angle to the horizontal, and c the arm against tipping toward the other side. SWL is that of the "
        "weakest part. The working is for the first lashing."
    )
    sums = present(
        report.step(f"lashing.{id}", subject=item.name, case=case)
        for id, cases in (
            ("holding_sum", (*SIDES, "forward", "aft")),
            ("tipping_sum", SIDES),
            ("stabilising_arm", SIDES),
        )
        for case in cases
    )
    return [
        Table("", [*columns, *(report.column(*heading) for heading in headings)], rows, report.say(note)),
        Working("", [*steps[0], *sums], [step for row in steps[1:] for step in row]),
    ]
