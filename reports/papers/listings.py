"""Tables of what the plan gives, for the operation plan and the declaration."""

from collections.abc import Sequence
from typing import Any

from reports.blocks import Cell, Column, Table
from reports.report import NOTHING, Report
from reports.words import _
from rules_core.plan.fields import Part, unit_of
from rules_core.plan.papers import Attachment
from rules_core.rules.gd008_2026.papers import CONTENTS


def listing(
    report: Report[Any], caption: str, parts: Sequence[Part], widths: dict[str, float], note: str = ""
) -> Table:
    """A row for each part. `widths` has the fields, with the relative widths of their columns."""
    if not parts:
        return Table(caption, [], [])
    numeric = {field: unit_of(field) != "-" for field in widths}
    columns = [
        report.column(parts[0].title_of(field), unit_of(field), width)
        if numeric[field]
        else report.text_column(parts[0].title_of(field), width)
        for field, width in widths.items()
    ]
    rows = [[Cell(report.given(part, field), is_number=numeric[field]) for field in widths] for part in parts]
    return Table(caption, columns, rows, note)


def attachment_table(report: Report[Any], caption: str, attachments: Sequence[Attachment]) -> Table:
    widths = {"name": 16, "contents": 35, "file": 17}
    columns = [report.text_column(Attachment.title_of(field), width) for field, width in widths.items()]
    rows = [
        [
            Cell(attachment.name),
            Cell(report.names(report.say(CONTENTS[content]) for content in attachment.contents)),
            Cell(attachment.file or report.say(_("Not attached"))),
            Cell(_halved(attachment.sha256) if attachment.sha256 else NOTHING),
        ]
        for attachment in attachments
    ]
    return Table(caption, [*columns, Column("SHA-256", width=32, is_number=False)], rows)


def _halved(sha256: str) -> str:
    return f"{sha256[:32]} {sha256[32:]}".lower()
