import struct
from contextlib import suppress
from datetime import date
from random import Random

import pytest

from rules_core.limits import LARGEST_TABLE, MOST_CELLS, MOST_ROWS, MOST_SHEETS
from rules_core.plan.numbers import Notation
from rules_core.plan.sheets import TableError, read_sheets
from tests.spreadsheets import delimited, repacked, scratched, xls, xlsx

ROWS = [["名称", "重量"], ["主机，左（1）", 12.5], ["Hull", 400]]
TYPED = [["名称", "重量"], ["主机，左（1）", "12.5"], ["Hull", "400"]]
SMALL = xlsx(ROWS)


def typed(content):
    (sheet,) = read_sheets(content)
    return [[cell.typed for cell in row] for row in sheet.rows]


def refusal(content):
    with pytest.raises(TableError) as error:
        read_sheets(content)
    return error.value.message.en


def with_sheet(markup):
    return repacked(SMALL, lambda name, old: markup.encode() if "sheet1" in name else old)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gbk", "gb18030"])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_delimited_text_keeps_its_names_as_typed(encoding, delimiter):
    assert typed(delimited(ROWS, delimiter, encoding)) == TYPED


def test_workbooks_old_and_new_give_the_same_cells():
    assert typed(SMALL) == typed(xls(ROWS)) == TYPED
    assert typed(b"sep=;\r\n" + delimited(ROWS, ";")) == TYPED


def test_merges_hidden_rows_and_dates_are_known_in_both_kinds_of_workbook():
    rows = [["Title"], [date(2026, 1, 2), 5], [7, 8]]
    new, old = xlsx(rows, merged=["A1:B1"], hidden=[3]), xls(rows, [(0, 0, 0, 1)], [3], {(1, 0): 'm"月"d"日"'})
    for content in (new, old):
        (sheet,) = read_sheets(content)
        assert [(cell.typed, cell.is_copy) for cell in sheet.rows[0]] == [("Title", False), ("Title", True)]
        assert sheet.hidden_rows == {2}
        with pytest.raises(TableError, match=r'Cell S1!A2 holds "2026-01-02"\. Excel has made a date'):
            sheet.rows[1][0].number(Notation())


def test_a_number_format_with_a_unit_in_it_is_no_date():
    (sheet,) = read_sheets(xls([[2.5]], formats={(0, 0): '[Red]0.00" m"'}))
    assert sheet.rows[0][0].number(Notation()) == 2.5


def test_a_formula_gives_its_saved_result_or_is_refused():
    cell = '<worksheet><sheetData><row r="2"><c r="B2" t="{}"><f>1/3</f>{}</c></row></sheetData></worksheet>'
    assert typed(with_sheet(cell.format("n", "<v>0.33333333333333331</v>"))) == [["", repr(1 / 3)]]
    assert 'Cell S1!B2 holds "=1/3". Its result is not in the file' in refusal(with_sheet(cell.format("n", "")))
    (sheet,) = read_sheets(with_sheet(cell.format("e", "<v>#DIV/0!</v>")))
    with pytest.raises(TableError, match="formula gives an error"):
        sheet.rows[0][1].number(Notation())


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: b"1," * (LARGEST_TABLE // 2 + 1), "larger than 8 MB"),
        (lambda: with_sheet(f"<a>{' ' * LARGEST_TABLE}</a>"), "Unpacked"),
        (lambda: b"1,2\n" * (2 * MOST_ROWS + 1), "rows on a sheet"),
        (lambda: with_sheet(f"<a>{'<c><v>1</v></c>' * (MOST_CELLS + 1)}</a>"), "cells"),
        (
            lambda: repacked(SMALL, lambda _, old: old.replace(b"<pageM", b'<mergeCell ref="B3:XFD999999"/><pageM')),
            "cells",
        ),
        (
            lambda: repacked(SMALL, lambda _, old: old.replace(b"<sheets>", b"<sheets>" + b"<sheet/>" * MOST_SHEETS)),
            "sheets",
        ),
        (lambda: with_sheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "damaged"),
        (lambda: b"<html><table><tr><td>1", "web page"),
        (lambda: b'a,b\n1,"2\n3,4', "never closed"),
    ],
)
def test_what_is_too_large_or_no_table_is_refused(make, words):
    assert words in refusal(make())


def test_an_old_workbook_whose_sectors_go_round_in_a_circle_is_refused():
    content = bytearray(xls(ROWS))
    directory, stream = (
        512 + 512 * struct.unpack_from("<i", content, 48)[0],
        content.index("Workbook".encode("utf-16-le")),
    )
    struct.pack_into("<ii", content, directory + 116, 0, 4096)  # The large stream becomes the holder of small ones,
    struct.pack_into("<ii", content, stream + 116, 0, 100)  # the workbook a small one,
    struct.pack_into("<ii", content, 60, len(content) // 512 - 1, 1)  # and their table a new sector of zeros.
    allocation = 512 + 512 * struct.unpack_from("<i", content, 76)[0]
    struct.pack_into("<i", content, allocation + 4 * (len(content) // 512 - 1), -2)
    assert "damaged" in refusal(bytes(content) + bytes(512))


@pytest.mark.parametrize("seed", range(3))
def test_a_damaged_file_gives_cells_or_a_refusal(seed):
    random, old, text, read = Random(seed), xls(ROWS), delimited(ROWS, ";", "gbk"), 0
    for _trial in range(40):
        inside = repacked(SMALL, lambda _name, part: scratched(part, random) if random.random() < 0.2 else part)
        for content in (inside, *(scratched(each, random) for each in (SMALL, old, text))):
            with suppress(TableError):
                read += bool(read_sheets(content))
    assert 0 < read < 160
