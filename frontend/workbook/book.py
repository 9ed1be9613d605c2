"""Puts a plan's rows on the sheets of a workbook."""

from io import BytesIO
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from frontend.editor import hints
from frontend.editor.help import AXES
from frontend.workbook import contents
from frontend.workbook.pages import FIRST_ROW, Heading, Page, lines_in, new_workbook, width_of
from frontend.workbook.wording import Wording
from reports.words import DJANGO_LANGUAGES
from rules_core.plan.workbook.form import FIELD, UNIT, VALUE
from rules_core.plan.workbook.layout import FORM, IGNORED, NAME, Column, Table
from rules_core.plan.workbook.records import ABSENT, Record, records_of
from rules_core.plan.workbook.values import NO, YES, Mark, Writer
from rules_core.text import Language

WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SPARE_ROWS, GRID_COLUMNS = 500, 10  # That are made ready to fill.
FIXED = ("format", "kind")
CAPTION_WIDTH, VALUE_WIDTH, ADVICE_WIDTH = 44, 40, 70


def render_workbook(data: dict[str, Any], language: Language) -> bytes:
    """Of a plan, valid or not, that fits the editor's form. One with just its format and kind gives the template."""
    with translation.override(DJANGO_LANGUAGES[language]):
        return _Book(data).render()


class _Book:
    def __init__(self, data: dict[str, Any]) -> None:
        self.book, self.words, self.records = new_workbook(), Wording(data["kind"]), records_of(data)
        self.choices = contents.Choices(self.book)

    def render(self) -> bytes:
        contents.write_contents(self.book, self.words, self.records)
        self._form(self.words.form, self.records[self.words.form][0])
        for table in self.words.tables:
            self._table(table, self.records[table])
        self.choices.put_away()
        self.book.properties.creator = "Keelblock"
        self.book.save(file := BytesIO())
        return file.getvalue()

    def _form(self, table: Table, record: Record) -> None:
        words = self.words
        headings = [
            Heading(FIELD, "", 0),
            Heading(f"{IGNORED}title", _("Field"), CAPTION_WIDTH),
            Heading(VALUE, _("Fill in"), VALUE_WIDTH),
            Heading(UNIT, _("Unit"), 8),
            Heading(f"{IGNORED}help", _("Notes"), ADVICE_WIDTH),
        ]
        page = Page(self.book, words.sheet_names[table], FORM, headings, words.sheet_names[table], str(AXES))
        page.sheet.sheet_view.showGridLines = False
        shown = self._shown(table, [record])
        titles = {column.steps: words.title(column.field) for column in table.columns}
        row, section = FIRST_ROW, None
        for column in shown:
            within = column.steps[: -1 if column.part is None else -2]
            if within != section:
                section, band = within, " › ".join(titles[within[: end + 1]] for end in range(len(within)))
                for index in range(1, len(headings)):
                    page.put(row, index, (band or _("General")) if index == 1 else "", "band")
                row += 1
            self._entry(page, row, table, column, record.values.get(column, ABSENT))
            row += 1

    def _entry(self, page: Page, row: int, table: Table, column: Column, value: Any) -> None:
        caption, advice = self.words.caption(column), "" if column.part else self.words.advice(column)
        page.put(row, 0, column.key)
        if column.key in FIXED:
            page.put(row, 2, value)
            page.hide(row)
            return
        writer = self._writer(page, page.address(row, 2), table, column, "")
        content = "" if value is ABSENT else writer.cell(column.shape, value)
        page.put(row, 1, caption, "label")
        page.put(row, 2, content, "number entry" if _is_number(column, content) else "text entry")
        page.put(row, 3, self.words.unit(column), "label")
        page.put(row, 4, advice, "hint")
        texts = (caption, CAPTION_WIDTH), (str(content), VALUE_WIDTH), (advice, 1.2 * ADVICE_WIDTH)
        page.fit(row, max(lines_in(text, width) for text, width in texts))

    def _table(self, table: Table, records: list[Record]) -> None:
        assert table.source
        words, columns = self.words, self._shown(table, records)
        names = self._name_columns(table)
        headings = [Heading(key, title, 22, is_text=True) for key, title, _source in names]
        headings += [self._heading(table, column) for column in columns]
        grid = max((len(row) for record in records for c, row in record.values.items() if c.is_grid and row), default=0)
        headings += [Heading("", "", 10)] * (max(grid, GRID_COLUMNS) - 1 if table.across else 0)
        title, hint = " › ".join(words.trail(table)), contents.hint_for(table, words)
        page = Page(self.book, words.sheet_names[table], table.key, headings, title, hint)
        page.sheet.sheet_properties.tabColor = contents.tab_colour(table)

        def cells(index: int) -> str:
            return f"{page.address(FIRST_ROW, index)}:{page.address(FIRST_ROW + len(records) + SPARE_ROWS, index)}"

        for index, (_key, _title, source) in enumerate(names):
            page.guide(cells(index), "", self._names_on(source), is_strict=False)
        writers = [
            self._writer(page, cells(index), table, column, words.advice(column))
            for index, column in enumerate(columns, len(names))
        ]
        if table.across:
            page.span_heading(len(names) + len(columns) - 1)
        for row, record in enumerate(records, FIRST_ROW):
            for index, name in enumerate(record.names):
                page.put(row, index, Writer(words.language).text(name), "text")
            for index, (column, writer) in enumerate(zip(columns, writers, strict=True), len(names)):
                if (value := record.values.get(column, ABSENT)) is not ABSENT:
                    _put(page, row, index, column, writer, value)
        for index in range(len(headings)) if table.across else ():
            page.sheet.cell(FIRST_ROW + 1, index + 1).style = "Plan band"

    def _shown(self, table: Table, records: list[Record]) -> list[Column]:
        """A column that only says "there is none" is left out, unless that is an answer or has been given."""
        columns = [
            column
            for column in table.columns
            if not column.is_state
            or self.words.node(column.field).get("may_be_none")
            or any(column in record.values for record in records)
        ]
        if table.style == "form":
            return sorted(columns, key=lambda column: _section(table, column))
        return sorted(columns, key=lambda column: (column.field.name != "name", hints.rank(column.field.id)))

    def _name_columns(self, table: Table) -> list[tuple[str, str, str]]:
        """The key and title of each, and the key of the table whose names it takes."""
        names = [(NAME + owner.key, self.words.trail(owner)[-1], owner.key) for owner in table.owners]
        if table.style == "map" and table.source:
            source = hints.NAMES_FROM.get(table.source.id, "")
            title = next((self.words.trail(each)[-1] for each in self.words.tables if each.key == source), _("Name"))
            names.append((NAME, title, source))
        return names

    def _heading(self, table: Table, column: Column) -> Heading:
        text = self.words.heading(column)
        if column.is_grid and table.across:
            across = self.words.heading(table.across).replace("\n", " ")
            text = _("%(across)s in the first row, and under each: %(value)s") % {"across": across, "value": text}
            return Heading(column.key, text, 10)
        if _is_number(column, 0):
            return Heading(column.key, text, min(max(width_of(text) / 2 + 4, 13), 22))
        is_long = self.words.node(column.field).get("type") == "paragraphs"
        return Heading(column.key, text, 60 if is_long else 30 if column.key == "name" else 22, is_text=True)

    def _writer(self, page: Page, cells: str, table: Table, column: Column, advice: str) -> Writer:
        """Also gives the cells their drop-down list and advice."""
        language, labels = self.words.language, self.words.labels(column)
        offered = self._names_on(hints.NAMES_FROM.get(column.field.id, "") if table.style != "map" else "")
        if column.is_state:
            offered = f'"{Mark.EMPTY.value[language]}"'
        elif labels:
            offered = self.choices.add(f"{table.key}:{column.key}", labels)
        elif column.shape.kind == "flag":
            offered = f'"{YES[language]},{NO[language]}"'
        page.guide(cells, advice, offered, is_strict=column.shape.kind in ("choice", "flag"))
        return Writer(language, labels)

    def _names_on(self, key: str) -> str | None:
        table = next((each for each in self.words.tables if each.key == key), None)
        if table is None:
            return None
        last = FIRST_ROW + len(self.records[table]) + SPARE_ROWS
        return Page.span(self.words.sheet_names[table], len(table.owners), FIRST_ROW, last)


def _section(form: Table, column: Column) -> int:
    """Where the part that holds the column begins, so that each part's values stay together."""
    within = column.steps[: -1 if column.part is None else -2]
    return next((index for index, each in enumerate(form.columns) if each.steps == within), -1)


def _is_number(column: Column, content: str | float) -> bool:
    return not isinstance(content, str) or (column.shape.kind == "number" and not content)


def _put(page: Page, row: int, first: int, column: Column, writer: Writer, value: Any) -> None:
    for index, each in enumerate(value if column.is_grid and value else [value], first):
        if each is not None or not column.goes_down or row == FIRST_ROW:
            content = writer.cell(column.shape, each)
            page.put(row, index, content, "text" if isinstance(content, str) else "")
