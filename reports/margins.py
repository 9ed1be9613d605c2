"""Envelopes and sensitivities in words and tables, for the pages and the command line alike."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from reports.checks import CheckRow, rows_without_working
from reports.drawings.canvas import round_up
from reports.figures import exact
from reports.report import NOTHING
from reports.words import STATUSES, VERDICTS, _
from rules_core.design.margins.answers import Deviation, Envelope, Limit, RouteEnvelope, Sensitivity
from rules_core.text import Text, listed

TOP_OF_RANGE = _("Nothing higher was tried")


def reach_name(route: RouteEnvelope) -> Text:
    return _("Reach {reach}").format(reach=route.rapids) if route.rapids else _("No rapids")


def route_name(route: RouteEnvelope) -> Text:
    return listed([_("Zone {zone}").format(zone=route.zone), reach_name(route)])


def stretches(route: RouteEnvelope) -> list[tuple[Limit | None, float, float]]:
    """Each run of the edge under one check, and its masses. Runs meet halfway between two calculated points."""
    runs = [list(run) for _id, run in groupby(route.edge, lambda point: point.limit and point.limit.id)]
    meetings = [(before[-1].mass_t + after[0].mass_t) / 2 for before, after in pairwise(runs)]
    ends = [route.edge[0].mass_t, *meetings, route.edge[-1].mass_t] if runs else []
    return [(run[0].limit, ends[index], ends[index + 1]) for index, run in enumerate(runs)]


def edge_limits(envelope: Envelope) -> list[Limit]:
    found = (
        limit
        for route in envelope.routes
        for limit in (*(point.limit for point in route.edge), route.lighter, route.heavier)
    )
    return list({limit.id: limit for limit in found if limit}.values())


def limit_numbers(envelope: Envelope) -> dict[str, int]:
    return {limit.id: number for number, limit in enumerate(edge_limits(envelope), start=1)}


def limit_name(limit: Limit) -> Text:
    if limit.is_made:
        return _("{title} ({clause})").format(title=limit.title, clause=limit.clause)
    return _("{title} ({clause}): not checked").format(title=limit.title, clause=limit.clause)


def governing(route: RouteEnvelope) -> Iterator[tuple[str, Limit | None]]:
    """The masses, in words, and what governs there."""
    if route.edge and route.lighter:
        yield f"< {math.ceil(route.edge[0].mass_t)} t", route.lighter
    yield from (
        (f"{math.ceil(low)}–{max(int(high), math.ceil(low))} t", limit) for limit, low, high in stretches(route)
    )
    if route.edge and route.heavier:
        yield f"> {int(route.edge[-1].mass_t)} t", route.heavier


def height_table(envelope: Envelope) -> tuple[list[str], list[list[str]]]:
    """Round masses, and for each route the greatest centre height at each, rounded down."""
    heaviest = max(route.edge[-1].mass_t for route in envelope.routes if route.edge)
    step = round_up(heaviest / 12, (1, 2, 2.5, 5))
    masses = [step * number for number in range(1, int(heaviest / step) + 1)]
    heights = [[route.height_at(mass) for mass in masses] for route in envelope.routes]
    rows = [[NOTHING if each is None else f"{int(100 * each + 1e-9) / 100:.2f}" for each in row] for row in heights]
    return [exact(mass) for mass in masses], rows


def envelope_text(envelope: Envelope, language: str) -> str:
    lines = []
    if any(route.edge for route in envelope.routes):
        masses, rows = height_table(envelope)
        names = ["t", *(f"{route.zone} {route.rapids or ''}" for route in envelope.routes)]
        lines += [_("Greatest height of the centre of gravity above the deck (m), by the cargo's mass (t)")[language]]
        lines += [
            f"{name:5}" + "".join(f"{cell:>7}" for cell in row)
            for name, row in zip(names, [masses, *rows], strict=True)
        ]
    for route in envelope.routes:
        lines += ["", route_name(route)[language]]
        lines += [
            f"  {at:>12}  {(limit_name(limit) if limit else TOP_OF_RANGE)[language]}" for at, limit in governing(route)
        ]
        lines += [] if route.edge else [f"  {_('Nothing is permitted')[language]}"]
        lines += [f"    {limit_name(limit)[language]}" for limit in route.obstacles]
    notes = [_("The vessel lacks: {fields}").format(fields=listed(envelope.missing))] if envelope.missing else []
    notes += envelope.assumptions
    notes += [_("Covered: {checks}").format(checks=envelope.covered)]
    notes += [_("Not covered: {checks}").format(checks=envelope.not_covered)]
    return "\n".join([*lines, "", *(note[language] for note in notes)]).lstrip("\n")


@dataclass(frozen=True)
class SwingRow:
    worst: CheckRow
    planned: CheckRow | None
    deviation: str
    turns: bool


def swing_rows(found: Sensitivity, language: str) -> list[SwingRow]:
    """Every check that turns; and of the others, the worst instance of each."""
    rows, seen = [], set()
    for swing in found.swings:
        if swing.turns or swing.worst.id not in seen:
            seen.add(swing.worst.id)
            planned = rows_without_working([swing.planned], language)[0] if swing.planned else None
            worst = rows_without_working([swing.worst], language)[0]
            rows.append(SwingRow(worst, planned, _deviation(swing.deviation, language), swing.turns))
    return rows


def _deviation(deviation: Deviation, language: str) -> str:
    errors = {name: f"{percent:+g}%".replace("-", "−") for name, percent in deviation.mass_percent.items() if percent}
    parts: list[Text | str] = [f"{name} {error}" for name, error in errors.items()]
    if len(set(errors.values())) == 1:
        parts = [_("mass {error}").format(error=next(iter(errors.values())))]
    shifts = zip("xyz", deviation.shift_m, strict=True)
    parts += [
        f"{axis}\N{NO-BREAK SPACE}{shift:+g}\N{NO-BREAK SPACE}m".replace("-", "−") for axis, shift in shifts if shift
    ]
    return listed(parts)[language]


def sensitivity_text(found: Sensitivity, language: str) -> str:
    lines = []
    for row in (row for row in swing_rows(found, language) if row.turns):
        before = row.planned.status if row.planned else STATUSES["not_applicable"][language]
        lines += [f"[{before} → {row.worst.status}] {row.worst.title} ({row.worst.check.clause})"]
        figures = f"{row.planned.value if row.planned else NOTHING} → {row.worst.value} ({row.worst.limit})"
        details = *row.worst.places, figures if row.worst.value else row.worst.message, row.deviation
        lines += [f"    {detail}" for detail in details]
    notes = [] if lines else [_("No check turns within this uncertainty.")]
    if found.not_judged:
        notes.append(_("Not judged: {checks}").format(checks=listed(limit.title for limit in found.not_judged)))
    verdicts = {"planned": VERDICTS[found.planned_verdict], "worst": VERDICTS[found.worst_verdict]}
    notes.append(_("Without the shell models, as planned: {planned}. At worst: {worst}.").format(**verdicts))
    return "\n".join([*lines, *(note[language] for note in notes)])
