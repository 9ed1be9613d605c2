"""Reads an .xlsx workbook as a stream, so that time and memory follow its size, whatever it claims to span."""

import math
import posixpath
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from io import BytesIO
from xml.parsers import expat
from zipfile import ZipFile

from rules_core.limits import LARGEST_TABLE, MB, MOST_CELLS, MOST_ROWS, MOST_SHEETS
from rules_core.plan.sheets.cells import A_DATE, AN_ERROR, TOO_LARGE, Cell, Sheet, SheetBuilder, TableError, number_text
from rules_core.text import _

Attributes = dict[str, str]
Handler = Callable[[str, Attributes, str], None]

MOST_TAGS = 6 * MOST_CELLS
DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}  # Built in, with China's.
LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\[\]]*\]|general|g/通用格式')
ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")
TOO_MANY_SHEETS = _("The workbook has more than {most} sheets.").format(most=MOST_SHEETS)


def read_xlsx(content: bytes, builder: SheetBuilder) -> Iterator[Sheet]:
    package = _Package(content)
    if "xl/workbook.xml" not in package.names:
        raise TableError(_("This is not an Excel workbook. Save it as .xlsx."))
    links = package.elements("xl/_rels/workbook.xml.rels", "Relationship")
    parts = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for link in links}
    by_type = {link["Type"].rpartition("/")[2]: parts[link["Id"]] for link in links}
    strings, dates = _strings(package, by_type.get("sharedStrings")), _date_styles(package, by_type.get("styles"))
    if len(sheets := package.elements("xl/workbook.xml", "sheet")) > MOST_SHEETS:
        raise TableError(TOO_MANY_SHEETS)
    # A program that cannot calculate writes 0 for each result, and asks Excel to calculate on opening.
    is_uncalculated = any(
        each.get("fullCalcOnLoad") in ("1", "true") for each in package.elements("xl/workbook.xml", "calcPr")
    )
    for sheet in sheets:
        builder.start(sheet["name"])
        reader = _SheetReader(builder, strings, dates, is_uncalculated)
        package.parse(parts[next(id for name, id in sheet.items() if name.endswith(":id"))], reader.end, reader.start)
        yield builder.finish(sheet.get("state", "visible") != "visible", reader.hidden_rows)


def is_date_format(code: str) -> bool:
    return bool(re.search("[ymdhs]", LITERALS.sub("", code.lower()[:255])))


def date_text(days: float) -> str:
    with suppress(OverflowError, ValueError):
        return str(datetime(1899, 12, 30) + timedelta(days)).removesuffix(" 00:00:00").removeprefix("1899-12-30 ")
    return number_text(days)


class _Package:
    """The parts of the archive. Only those that are read count towards the limits, so pictures do no harm."""

    def __init__(self, content: bytes) -> None:
        self._archive = ZipFile(BytesIO(content))
        self.names = {name.replace("\\", "/").lower(): name for name in self._archive.namelist()}
        self._bytes, self._tags = LARGEST_TABLE, MOST_TAGS

    def parse(self, part: str, on_end: Handler, on_start: Handler | None = None) -> None:
        member = self._archive.getinfo(self.names[part.lower()])
        self._bytes -= member.file_size
        if self._bytes < 0:
            message = _("Unpacked, the workbook is larger than {size} MB. Copy the table alone to a new file.")
            raise TableError(message.format(size=LARGEST_TABLE // MB))
        if member.compress_type not in (0, 8):  # No other method unpacks in bounded steps.
            raise ValueError(member.compress_type)
        with self._archive.open(member) as file:
            markup = file.read(member.file_size)
        self._tags -= markup.count(b"<")
        if self._tags < 0 or markup.count(b"</c>") > MOST_CELLS or markup.count(b"</c></row>") > MOST_ROWS:
            raise TableError(TOO_LARGE)
        _parse(markup, on_end, on_start)

    def elements(self, part: str, name: str) -> list[Attributes]:
        found: list[Attributes] = []
        self.parse(part, lambda tag, attributes, _text: found.append(attributes) if tag == name else None)
        return found


def _parse(markup: bytes, on_end: Handler, on_start: Handler | None) -> None:
    """`on_start` is given each element's name, its attributes and its parent's name; `on_end` its text for the last."""
    opened: list[tuple[str, Attributes]] = [("", {})]
    texts: list[str] = []

    def start(name: str, attributes: Attributes) -> None:
        name = name.rpartition(":")[2]
        if on_start:
            on_start(name, attributes, opened[-1][0])
        opened.append((name, attributes))
        texts.clear()
        if len(opened) > 50:
            raise ValueError(name)

    def end(_name: str) -> None:
        name, attributes = opened.pop()
        if opened[-1][0] != "rPh":  # A guide to pronunciation, which is no part of the text.
            on_end(name, attributes, "".join(texts))
        texts.clear()

    def refuse(*_declaration: object) -> None:
        raise ValueError("a document type could define entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, texts.append
    parser.StartDoctypeDeclHandler = refuse
    parser.Parse(markup, True)


def _unescaped(text: str) -> str:
    return ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _strings(package: _Package, part: str | None) -> list[str]:
    strings: list[str] = []
    runs: list[str] = []

    def end(name: str, _attributes: Attributes, text: str) -> None:
        if name == "t":
            runs.append(text)
        elif name == "si":
            strings.append(_unescaped("".join(runs)))
            runs.clear()

    if part:
        package.parse(part, end)
    return strings


def _date_styles(package: _Package, part: str | None) -> set[str]:
    is_date = dict.fromkeys(map(str, DATE_FORMATS), True)
    styles: list[str] = []

    def start(name: str, attributes: Attributes, parent: str) -> None:
        if (parent, name) == ("numFmts", "numFmt"):
            is_date[attributes["numFmtId"]] = is_date_format(attributes["formatCode"])
        elif (parent, name) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId", "0"))

    if part:
        package.parse(part, lambda *_element: None, start)
    return {str(index) for index, style in enumerate(styles) if is_date.get(style)}


def _position(reference: str) -> tuple[int, int]:
    if not (match := REFERENCE.fullmatch(reference)):
        raise ValueError(reference)
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


class _SheetReader:
    def __init__(self, builder: SheetBuilder, strings: list[str], date_styles: set[str], is_uncalculated: bool) -> None:
        self._is_uncalculated = is_uncalculated
        self._builder, self._strings, self._date_styles = builder, strings, date_styles
        self._row = self._column = -1
        self._value = ""
        self._formula: str | None = None
        self.hidden_rows: list[int] = []

    def start(self, name: str, attributes: Attributes, _parent: str) -> None:
        if name == "c":
            self._value, self._formula = "", None
            self._column = _position(attributes["r"])[1] if "r" in attributes else self._column + 1
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in ("1", "true"):
                self.hidden_rows.append(self._row)

    def end(self, name: str, attributes: Attributes, text: str) -> None:
        if name in ("v", "t"):
            self._value += text
        elif name == "f":
            self._formula = text
        elif name == "c":
            self._put(attributes.get("t", "n"), attributes.get("s", "0"), self._value)
        elif name == "mergeCell" and ":" in attributes["ref"]:
            (top, left), (bottom, right) = map(_position, attributes["ref"].split(":"))
            self._builder.merge(range(top, bottom + 1), range(left, right + 1))

    def _put(self, kind: str, style: str, value: str) -> None:
        put, at = self._builder.put, (self._row, self._column)
        if not value or (self._is_uncalculated and self._formula is not None and (kind, value) == ("n", "0")):
            if self._formula is not None and kind != "str":
                unsaved = Cell(self._builder.name, *at, f"={self._formula}", "=")
                raise unsaved.refused(_("Its result is not in the file. Open the workbook and save it again."))
        elif kind == "s":
            put(*at, self._strings[int(value)])
        elif kind == "b":
            put(*at, "TRUE" if value in ("1", "true") else "FALSE")
        elif kind != "n":
            put(*at, _unescaped(value), defect={"e": AN_ERROR, "d": A_DATE}.get(kind))
        elif not math.isfinite(number := float(value)):
            put(*at, value, defect=AN_ERROR)
        elif style in self._date_styles:
            put(*at, date_text(number), defect=A_DATE)
        else:
            put(*at, number_text(number), number)
