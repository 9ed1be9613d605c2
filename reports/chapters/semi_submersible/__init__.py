"""The transport manual of a semi-submersible, with the fourteen contents of GD29-2020 1.4.1 in their order."""

from dataclasses import replace
from typing import Any

from reports.blocks import Chapter
from reports.chapters.semi_submersible import (
    declaration,
    drawings,
    motions,
    particulars,
    procedures,
    route,
    securing,
    stability,
    strength,
)
from reports.layout import Contents, Layout, Maker
from reports.report import Report
from reports.words import _

CONTENTS: tuple[Maker, ...] = (
    particulars.ship,
    particulars.cargo,
    procedures.purpose,
    drawings.chapter,
    route.chapter,
    motions.chapter,
    stability.chapter,
    strength.chapter,
    securing.chapter,
    securing.welds,
    procedures.loading,
    procedures.discharge,
    procedures.ballasting,
    procedures.mooring,
)
TOPICS = (
    *("manual", "route", "weather", "motions", "stability", "damage", "submerging"),
    *("girder", "deck", "direct", "cribbing", "seafastening", "fastener", "weld"),
)


def _with_clause(item: int, make: Maker) -> Maker:
    def chapter(report: Report[Any]) -> Chapter:
        made = make(report)
        return replace(made, title=f"{made.title} · 1.4.1({item})")

    return chapter


BOOKS = {
    "manual": Contents(
        _("Transport manual"),
        (*(_with_clause(item, make) for item, make in enumerate(CONTENTS, start=1)), declaration.chapter),
        TOPICS,
    )
}
LAYOUT = Layout(tuple(BOOKS), (*CONTENTS[3:], *CONTENTS[:3]), particulars.cover, declaration.declared)
