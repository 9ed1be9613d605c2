"""The chapters that the user writes, with the calculated tables placed in them."""

from collections.abc import Callable, Iterator, Sequence

from reports.blocks import Block, Cell, Chapter, Column, Facts, Prose, Table
from reports.chapters.comparison import MOST_COLUMNS
from reports.chapters.curve_tables import curve_table
from reports.chapters.semi_submersible.tables import Manual, chapter_of
from reports.figures import exact
from reports.words import _
from rules_core.plan.semi_submersible.operations import MARKER, Operation
from rules_core.text import Text

LIMITS = "wave_height_m", "wind_speed_m_s", "clearance_m", "at_quay"


def purpose(report: Manual) -> Chapter:
    return _chapter(report, "purpose", _runs(report), ())


def loading(report: Manual) -> Chapter:
    return _chapter(report, "loading", _runs(report, "loading"), ("limits", "steps"))


def discharge(report: Manual) -> Chapter:
    return _chapter(report, "discharge", _runs(report, "discharge"), ("limits", "steps"))


def ballasting(report: Manual) -> Chapter:
    return _chapter(report, "ballasting", _runs(report), ("ballast",))


def mooring(report: Manual) -> Chapter:
    return _chapter(report, "mooring", [run for run in _runs(report) if run[0].at_quay], ("limits",))


Run = tuple[Operation, bool]  # An operation, and whether it is run backward.


def _runs(report: Manual, phase: str | None = None) -> list[Run]:
    plan = report.plan
    runs = [(operation, False) for operation in plan.operations if phase in (None, operation.phase)]
    if phase == "discharge" and plan.discharge_reverses_loading and not runs:
        return [(operation, True) for operation in plan.operations if operation.phase == "loading"]
    return runs


def _chapter(report: Manual, field: str, runs: list[Run], due: Sequence[str]) -> Chapter:
    """A table that is due, and that the text does not place, follows it."""
    words = getattr(report.plan.procedures, field)
    pieces = MARKER.split(words or "")
    blocks: list[Block] = [] if words else [_unwritten(report, field)]
    for index, piece in enumerate(pieces):
        if index % 2:
            blocks += _tables(report, piece, runs)
        elif piece.strip():
            blocks.append(Prose(piece.strip(), "given"))
    blocks += [table for name in due if name not in pieces[1::2] for table in _tables(report, name, runs)]
    heading = _("Outline") if field == "purpose" else _("Procedure")
    return chapter_of(report, report.plan.procedures.title_of(field), (heading, blocks))


def _unwritten(report: Manual, field: str) -> Prose:
    check = next(check for check in report.result.checks if check.id == f"manual.{field}")
    if check.status == "not_applicable" and check.message:
        return Prose(report.say(check.message))
    return Prose(report.say(_("This chapter has not been written, so the manual is incomplete.")), "absent")


def _tables(report: Manual, name: str, runs: list[Run]) -> list[Block]:
    makers: dict[str, Callable[[Manual, Operation, bool], Iterator[Block]]] = {
        "steps": _steps,
        "ballast": _ballast,
        "limits": _limits,
    }
    return [block for operation, is_reversed in runs for block in makers[name](report, operation, is_reversed)]


def _caption(report: Manual, operation: Operation, is_reversed: bool, title: Text) -> str:
    name = _("{name}, in reverse").format(name=operation.name) if is_reversed else operation.name
    return report.say(_("{name}: {title}").format(name=name, title=title))


def _limits(report: Manual, operation: Operation, is_reversed: bool) -> Iterator[Block]:
    facts = [report.fact(operation, field) for field in LIMITS if getattr(operation, field) is not None]
    yield Facts(_caption(report, operation, is_reversed, _("Limits")), facts)


def _steps(report: Manual, operation: Operation, is_reversed: bool) -> Iterator[Block]:
    if curve := report.curve("submerging.steps", operation.name):
        shown = [series for series in curve.ys if not (is_reversed and series.symbol == "t")]
        table = curve_table(report, curve.model_copy(update={"ys": shown}))
        rows = [[row[0], Cell(step.name), *row[1:]] for row, step in zip(table.rows, operation.steps, strict=True)]
        columns = [Column(table.columns[0].heading, width=0.4), report.text_column(_("Step"), 2.2), *table.columns[1:]]
        caption = _caption(report, operation, is_reversed, _("Steps"))
        yield Table(caption, columns, rows[::-1] if is_reversed else rows, table.note)


def _ballast(report: Manual, operation: Operation, is_reversed: bool) -> Iterator[Block]:
    steps = list(enumerate(operation.steps, start=1))[:: -1 if is_reversed else 1]
    tanks = [tank.name for tank in report.plan.vessel.tanks if any(step.tank_fill.get(tank.name) for _n, step in steps)]
    for first in range(0, len(steps), MOST_COLUMNS):
        part = steps[first : first + MOST_COLUMNS]
        columns = [report.text_column(_("Tank"), 1.2), *(Column(f"{number} {step.name}") for number, step in part)]
        rows = [
            [
                Cell(tank),
                *(Cell(exact(round(100 * step.tank_fill.get(tank, 0), 2)), is_number=True) for _n, step in part),
            ]
            for tank in tanks
        ]
        yield Table(_caption(report, operation, is_reversed, _("Tank fill in per cent")), columns, rows)
