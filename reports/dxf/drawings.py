"""Which drawings a plan has, and what each shows and measures. The books' own functions draw them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from reports.chapters.semi_submersible import drawings as at_sea
from reports.drawings.securing import name_lashings, name_supports, securing_spans
from reports.drawings.stowage import condition_afloat, draw_ship, stowage_spans
from reports.drawings.surface import Span, Surface
from reports.drawings.views import PLAN, VIEWS, View, draw_cargo, support_points
from reports.figures import unit_sign
from reports.report import Report
from reports.words import _
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Lashing
from rules_core.plan.fields import unit_of
from rules_core.plan.semi_submersible import SemiSubmersiblePlan
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.vessel import Box
from rules_core.text import Text

Chain = Sequence[float]  # Positions along one axis. Each is dimensioned from the one before.
Chains = tuple[list[Chain], list[Chain], list[Chain]]  # Along x, y and z.
PART_OF_HULL = _("The hull is shown only around the cargo.")
SCHEDULE = "name", "purpose", "cargo_point_m", "deck_point_m", "gear", "breaking_load_kn"


@dataclass(frozen=True)
class Drawing:
    title: Text
    spans: list[Span]
    draw: Callable[[Surface, View], None]
    chains: Chains
    views: Sequence[View] = VIEWS
    notes: list[Text] = field(default_factory=list)
    table: list[list[str]] = field(default_factory=list)
    pens: dict[str, str] = field(default_factory=dict)  # Those of the book's pens that mean something else here.


def drawings_of(report: Report[Any]) -> list[Drawing]:
    if isinstance(report.plan, Plan):
        items = [drawing for item in report.plan.cargo for drawing in _of_item(report, item)]
        return [*_stowage(report, stowage_spans(report), partial(draw_ship, report), {}), *items]
    if isinstance(report.plan, SemiSubmersiblePlan):
        pens = {"tipping": "brace", "base": "cribbing"}
        items = [_seafastening(item, pens) for item in report.plan.cargo if item.cribbing.blocks]
        return [*_stowage(report, at_sea.stowage_spans(report), partial(at_sea.draw_ship, report), pens), *items]
    return []


def _stowage(
    report: Report[Any], spans: list[Span] | None, draw: Callable[[Surface, View], None], pens: dict[str, str]
) -> Iterator[Drawing]:
    if spans is None:
        return
    vessel, cargo = report.plan.vessel, report.plan.cargo
    whole = (0, vessel.length_m), (-vessel.breadth_m / 2, vessel.breadth_m / 2), (0, vessel.depth_m)
    x, y, z = (list[Chain]([[*whole[axis], *_edges(cargo, axis)], whole[axis]]) for axis in range(3))
    z = z[:1] if min(_edges(cargo, 2), default=0) >= vessel.depth_m else z  # The first then shows the depth too.
    afloat = condition_afloat(report)
    notes = [_('The waterline is that of "{name}", upright.').format(name=afloat)] if afloat else []
    yield Drawing(_("Stowage"), spans, draw, (x, y, z), notes=notes, pens=pens)


def _of_item(report: Report, item: Cargo) -> Iterator[Drawing]:
    if (spans := securing_spans(report, item)) is None:
        return

    def draw_supports(surface: Surface, view: View) -> None:
        draw_cargo(surface, view, item, is_lashed=False)
        name_supports(surface, view, item)

    def draw_lashings(surface: Surface, view: View) -> None:
        draw_cargo(surface, view, item)
        name_lashings(surface, view, item)

    if item.support and (feet := support_points(item)):
        heights = [item.support.deck_z_m] if item.support.deck_z_m is not None else []
        title, chains = _("{name}: supports").format(name=item.name), _chains(item, feet, heights)
        notes = [
            _("Piers are drawn at a nominal size. Dimensions are to their centres."),
            *_start(feet, item),
            PART_OF_HULL,
        ]
        yield Drawing(title, spans, draw_supports, chains, notes=notes)
    if item.lashings:
        eyes = [lashing.deck_point_m for lashing in item.lashings if lashing.deck_point_m]
        ends = [min(eyes), max(eyes)] if eyes else []
        chains = _chains(item, [(x, y) for x, _y, _z in ends for _x, y, _z in eyes], [z for _x, _y, z in ends])
        notes = [_("The next sheet gives each lashing's ends."), *_start(eyes, item), PART_OF_HULL]
        title, table = _("{name}: lashings").format(name=item.name), _schedule(report, item.lashings)
        yield Drawing(title, spans, draw_lashings, chains, notes=notes, table=table)


def _seafastening(item: SeaCargo, pens: dict[str, str]) -> Drawing:
    def draw(surface: Surface, view: View) -> None:
        view.box(surface, item, "cargo")
        at_sea.draw_seafastening(surface, item)

    ends = [(x, y) for row in item.cribbing.blocks for x, y in row.places(row.x_m, row.y_m)[[0, -1]].tolist()]
    title = _("{name}: cribbing and seafastening").format(name=item.name)
    notes = [_("Dimensions are to the centres of each row's first and last blocks."), *_start(ends, item)]
    return Drawing(title, at_sea.cribbing_spans(item), draw, _chains(item, ends, []), [PLAN], notes, pens=pens)


def _chains(item: Box, points: Sequence[Sequence[float]], heights: list[float]) -> Chains:
    x, y, z = (_edges([item], axis) for axis in range(3))
    return [[point[0] for point in points], x], [[0, *(point[1] for point in points)], y], [[0, *heights, *z]]


def _start(points: Sequence[Sequence[float]], item: Box) -> list[Text]:
    """Each of the two chains along the ship is placed, or one would be set out from the other's start."""
    note = _("From the aft perpendicular, the inner chain starts at {x:.0f} mm, and the cargo at {cargo:.0f} mm.")
    return (
        [note.format(x=1000 * min(each[0] for each in points), cargo=1000 * item.x_m[0])] if points and item.x_m else []
    )


def _edges(boxes: Sequence[Box], axis: int) -> list[float]:
    return [edge for box in boxes for edge in (box.x_m, box.y_m, box.z_m)[axis] or ()]


def _schedule(report: Report, lashings: list[Lashing]) -> list[list[str]]:
    units = {name: unit_sign(unit_of(name)) for name in SCHEDULE}
    headings = [report.say(Lashing.title_of(name)) + (unit and f" ({unit})") for name, unit in units.items()]
    return [headings, *([report.given(lashing, name) for name in SCHEDULE] for lashing in lashings)]
