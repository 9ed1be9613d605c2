"""The sheets that hold no part of the plan: the contents, and the words of the drop-down lists."""

from typing import Any

from django.utils.translation import gettext as _
from openpyxl import Workbook

from frontend.editor.help import AXES
from frontend.workbook.pages import FIRST_ROW, Heading, Page, lines_in
from frontend.workbook.wording import Wording
from rules_core.plan.workbook.form import FIELD, LABEL, OTHER_LABEL, VALUE
from rules_core.plan.workbook.layout import CHOICES, CONTENTS, IGNORED, Table
from rules_core.plan.workbook.records import Record
from rules_core.plan.workbook.values import Mark

TAB_COLOURS = {"vessel": "2F6FA8", "dock": "2F6FA8", "cargo": "D98324", "conditions": "3C8D5A"}
HELP_WIDTH = 80


def write_contents(book: Workbook, words: Wording, records: dict[Table, list[Record]]) -> None:
    hint = [
        _("Fill in the particulars, and those sheets that the plan needs. Leave the others empty, or delete them."),
        _("A blank cell means not known yet, and the result will name it. %(none)s means that there is none.")
        % {"none": Mark.EMPTY.value[words.language]},
        _("Use the units shown. Formulas are welcome, and Keelblock reads their results."),
        _("For notes of your own, add a column or a sheet whose heading or name begins with #. It is not read."),
        _("The hull file and the attachments are named here, and uploaded apart."),
    ]
    headings = [
        Heading(IGNORED, _("Sheet"), 34),
        Heading("", _("Part of"), 34),
        Heading("", _("Rows as exported"), 11),
        Heading("", _("Notes"), HELP_WIDTH),
    ]
    page = Page(book, _("Contents"), CONTENTS, headings, _("Keelblock plan workbook"), "\n".join(hint))
    page.sheet.sheet_view.showGridLines = False
    page.sheet.freeze_panes = None
    page.link(FIRST_ROW, 0, words.sheet_names[words.form], words.sheet_names[words.form])
    for row, table in enumerate(words.tables, FIRST_ROW + 1):
        assert table.source
        help = words.help(table.source)
        page.link(row, 0, words.sheet_names[table], words.sheet_names[table])
        page.put(row, 1, " › ".join(words.trail(table)[:-1]), "hint")
        page.put(row, 2, len(records[table]) or "", "count")
        page.put(row, 3, help, "hint")
        page.fit(row, lines_in(help, 1.2 * HELP_WIDTH))


def hint_for(table: Table, words: Wording) -> str:
    assert table.source
    hint = [words.help(table.source)]
    if table.owners:
        hint.append(_("Begin each row with the name of what it belongs to."))
    if table.style == "runs":
        hint.append(_("A row for each point. The first column is needed only where it changes."))
    if any(column.field.unit == "m" for column in table.columns):
        hint.append(str(AXES))
    return " ".join(dict.fromkeys(filter(None, hint)))


def tab_colour(table: Table) -> str:
    return TAB_COLOURS.get(table.key.partition(".")[0], "8A94A0")


class Choices:
    """What each label stands for. A workbook is read by its own list, so later releases are free to reword."""

    def __init__(self, book: Workbook) -> None:
        headings = [Heading(key, key, 40, is_text=True) for key in (FIELD, VALUE, LABEL, OTHER_LABEL)]
        self._book, self._page = book, Page(book, _("Choices"), CHOICES, headings, _("Choices"), "")
        self._row = FIRST_ROW

    def add(self, key: str, labels: dict[Any, list[str]]) -> str:
        """Returns the range of the labels."""
        first = self._row
        for value, names in labels.items():
            for column, text in enumerate([key, Mark.NULL.value.en if value is None else str(value), *names]):
                self._page.put(self._row, column, text)
            self._row += 1
        return Page.span(self._page.sheet.title, 2, first, self._row - 1)

    def put_away(self) -> None:
        self._book.move_sheet(self._page.sheet, len(self._book.worksheets) - 1)
        self._page.sheet.sheet_state = "hidden"
