"""Makes the files that people have, and damages them."""

import csv
from io import BytesIO, StringIO
from zipfile import ZIP_DEFLATED, ZipFile

import xlwt
from openpyxl import Workbook, load_workbook

JUNK = [
    "",
    "0",
    "-1",
    "1e999",
    "1,234",
    "1.234",
    "Fr3+",
    "#",
    "(none)",
    "(null)",
    "合计",
    "x",
    "kN",
    "\ud7ff",
    "9" * 30,
]
JUNK += ["1~2", "to", "2.5 A", "%", "«", "°", "@", "1; x", "plan:value", "Total", "mm", "٣", "/"]
FULL_WIDTH = str.maketrans("0123456789.-", "０１２３４５６７８９．－")


def delimited(rows, delimiter=",", encoding="utf-8"):
    csv.writer(text := StringIO(), delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def xlsx(*sheets, merged=(), hidden=()):
    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    for row in hidden:
        sheet.row_dimensions[row].hidden = True
    return saved(book)


def xls(rows, merged=(), hidden=(), formats=None):
    """`merged` and `formats` count from 0, as xlwt does."""
    book = xlwt.Workbook()
    sheet = book.add_sheet("S1", cell_overwrite_ok=True)
    for block in merged:
        sheet.merge(*block)
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            if value is not None:
                sheet.write(r, c, value, xlwt.easyxf(num_format_str=(formats or {}).get((r, c), "General")))
    for row in hidden:
        sheet.row(row - 1).hidden = True
    return saved(book)


FORMS = {"csv": delimited, "xlsx": xlsx, "xls": xls}


def retyped(rows, random):
    """The same table, as somebody else would have typed and saved it."""
    thousands, decimal = random.choice([("", "."), (",", "."), ("", ","), (".", ","), ("\u00a0", ",")])
    signs = random.choice([{}, FULL_WIDTH, {ord("-"): "−"}])
    blanks, margin = random.choice(["", " ", "\u3000"]), [None] * random.randrange(2)

    def typed(cell):
        if not isinstance(cell, int | float):
            return cell
        return blanks + f"{cell:,}".translate({ord(","): thousands, ord("."): decimal}).translate(signs) + blanks

    is_text = random.random() < 0.8
    table = [["某船厂 第 1 页"], []] * random.randrange(2)
    for row in rows:
        table += [margin + [typed(cell) if is_text else cell for cell in row]] + [[]] * (random.random() < 0.2)
    if random.random() < 0.3:
        return random.choice([xlsx, xls])(table)
    return delimited(table, random.choice(",;\t"), random.choice(["utf-8", "utf-8-sig", "utf-16", "gb18030"]))


def saved(book):
    book.save(file := BytesIO())
    return file.getvalue()


def opened(content):
    return load_workbook(BytesIO(content))


def repacked(content, change):
    """`change` is given each part's name and markup."""
    with ZipFile(BytesIO(content)) as old, ZipFile(file := BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return file.getvalue()


def scratched(content, random):
    """With a few bytes changed, dropped or repeated."""
    for _scratch in range(random.randint(1, 3)):
        at = random.randrange(len(content))
        put = random.choice([random.randbytes(1), b"", b"0", content[at : at + 40]])
        content = content[:at] + put + content[at + random.choice([1, 1, 1, 9]) :]
    return content


def mistyped(rows, random):
    """With a few cells replaced or moved, or rows dropped or repeated."""
    rows = [list(row) for row in rows]
    for _slip in range(random.randint(1, 4)):
        row, other = random.choice(rows), random.choice(rows)
        if random.random() < 0.15 and len(rows) > 2:
            rows.remove(row) if random.random() < 0.5 else rows.append(list(row))
        elif row and other:
            row[random.randrange(len(row))] = random.choice([random.choice(JUNK), random.choice(other)])
    return rows
