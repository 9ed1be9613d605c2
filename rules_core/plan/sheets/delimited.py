"""Text whose columns are parted by tabs, semicolons, bars, commas or blanks."""

import csv
import re
from collections import Counter
from io import StringIO

from rules_core.limits import MOST_CELLS, MOST_ROWS
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.numbers import is_number, plain
from rules_core.plan.sheets.cells import TOO_LARGE, Sheet, SheetBuilder, TableError
from rules_core.text import _

FULL_WIDTH = {"\t": "\t", ";": "；", "|": "｜", ",": "，"}  # In order of precedence.
STATED = re.compile(r'"?sep=(.)"?[\t;|,]*\n')
MARKUP = re.compile(r"\s*(<\?xml|<!doctype|<html|<table|%PDF|mime-version)", re.IGNORECASE)
SAMPLED_LINES = 200


def read_delimited(content: bytes, builder: SheetBuilder) -> Sheet:
    text = re.sub("\r+\n|\r", "\n", decoded_loosely(content)).rstrip("\0")
    if MARKUP.match(text):
        raise TableError(_("This is a web page or a document, not a table. Open it in Excel and save it as .xlsx."))
    if text.count("\n") > 2 * MOST_ROWS:
        raise TableError(TOO_LARGE)
    if stated := STATED.match(text):
        text = text[stated.end() - 1 :]
    delimiter = stated[1] if stated and stated[1] in FULL_WIDTH else _delimiter(text)
    rows = _split(text, delimiter) if delimiter else _split_at_blanks(text)
    for row, fields in enumerate(rows):
        for column, typed in enumerate(field.rstrip("\0") for field in fields):
            builder.put(row, column, typed[2:-1] if typed.startswith('="') and typed.endswith('"') else typed)
    return builder.finish(field_counts={row: len(fields) for row, fields in enumerate(rows)})


def _delimiter(text: str) -> str | None:
    """The first that parts most of the lines that hold numbers."""
    lines = [re.sub('"[^"]*"', "0", line).strip() for line in text.split("\n", SAMPLED_LINES)[:SAMPLED_LINES]]
    lines = [line for line in lines if re.search(r"\d", line)]
    counts = {narrow: sum(narrow in line or wide in line for line in lines) for narrow, wide in FULL_WIDTH.items()}
    most = max(counts.values())
    return next((narrow for narrow, count in counts.items() if count > most / 2 and count > len(lines) / 4), None)


def _split(text: str, delimiter: str) -> list[list[str]]:
    wide = FULL_WIDTH[delimiter]
    if text.count(delimiter) + text.count(wide) > 5 * MOST_CELLS:
        raise TableError(TOO_LARGE)
    if text.count(wide) > text.count(delimiter):
        text = text.replace(wide, delimiter)
    reader = csv.reader(StringIO(text + '\n""'), delimiter=delimiter, skipinitialspace=True)
    try:
        *rows, sentinel = reader
    except csv.Error:
        rows, sentinel = [], []
    if sentinel != [""]:  # An open quotation has swallowed it.
        raise TableError(_("A quotation mark is never closed. Remove it, or save the table again."))
    # The full-width sign is part of a name, unless its line is short of fields.
    usual = Counter(len(row) for row in rows if len(row) > 1).most_common(1)
    width = usual[0][0] if usual else 0
    return [row if len(row) >= width else [part for typed in row for part in typed.split(wide)] for row in rows]


def _split_at_blanks(text: str) -> list[list[str]]:
    if len(text.split(maxsplit=MOST_CELLS)) > MOST_CELLS:
        raise TableError(TOO_LARGE)
    rows = [re.sub(r" (?=[(\[（])", "", " ".join(line.split())).split() for line in text.split("\n")]
    if len({len(row) for row in rows if len(row) > 1 and all(is_number(plain(end)) for end in row[-2:])}) > 1:
        raise TableError(_("Blanks part the columns, and the rows differ in length. Save the table as CSV."))
    return rows
