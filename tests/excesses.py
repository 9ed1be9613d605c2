"""Input just beyond each stated limit, with words of the refusal that it must get."""

import json
import struct

from rules_core import limits
from tests import lines_plans
from tests.spreadsheets import repacked, xlsx

BLANK = {"format": 1, "kind": "inland_heavy_cargo"}
OVER = limits.MOST_TRIANGLES + 1


def named(count, **fields):
    return [{"name": str(number), **fields} for number in range(count)]


def plan(**fields):
    return json.dumps(BLANK | fields).encode()


def plan_naming(file, **more):
    form = "offsets" if file.endswith((".csv", ".xlsx", ".dxf")) else "mesh"
    return plan(vessel={"hull": {"form": form, "file": file, **more}})


def beyond(name):
    return named(limits.MOST_ENTRIES[name] + 1)


PLANS = {
    "plan file": (lambda: b" " * (limits.LARGEST_PLAN_FILE + 1), "larger than 10 MB"),
    "nesting": (lambda: b'{"a":' * 25 + b"1" + b"}" * 25, "nested"),
    "nesting, far": (lambda: b"[" * 200_000, "nested"),
    "values": (lambda: b"[" + b"[]," * 3_000_000 + b"0]", "300,000 values"),
    "values, full-width": (lambda: ("[" + "１，" * 1_700_000 + "0]").encode(), "300,000 values"),
    "objects": (lambda: plan(cargo=[{}] * limits.MOST_OBJECTS), "30,000 objects"),
    "any list": (lambda: plan(title=[0] * (limits.LONGEST_LIST + 1)), "at most 5,000"),
    "text": (lambda: plan(title="x" * 9_000_000), "longer than 200"),
    "faults": (lambda: plan(cargo=named(200, lashings=named(70, **dict.fromkeys("abcdefghij", 0)))), "more faults"),
    "cargo items": (lambda: plan(cargo=beyond("cargo")), "at most 200"),
    "conditions": (lambda: plan(conditions=beyond("conditions")), "at most 200"),
    "lashings": (lambda: plan(cargo=named(1, lashings=beyond("lashings"))), "at most 500"),
    "tanks": (lambda: plan(vessel={"tanks": beyond("tanks")}), "at most 300"),
    "weights": (lambda: plan(vessel={"lightship": beyond("lightship")}), "at most 1,000"),
    "loadings": (lambda: plan(cargo=named(10, lashings=named(20)), conditions=named(100)), "more than 20,000"),
}


def _ply_of_quadrangles():
    header = "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
    header += f"element face {OVER // 2 + 1}\nproperty list uchar int vertex_indices\nend_header\n"
    return (header + "0 0 0\n" * 4 + "4 0 1 2 3\n" * (OVER // 2 + 1)).encode()


def _blocks(depth, copies):
    document, space = lines_plans.new()
    document.blocks.new("0").add_line((0, 0), (1, 1))
    for level in range(1, depth + 1):
        block = document.blocks.new(str(level))
        for _copy in range(copies):
            block.add_blockref(str(level - 1), (0, 0))
    space.add_blockref(str(depth), (0, 0))
    return lines_plans.saved(document)


def _workbook(markup=b"", sheets=0):
    def changed(name, old):
        return markup if markup and "sheet1" in name else old.replace(b"<sheets>", b"<sheets>" + b"<sheet/>" * sheets)

    return repacked(xlsx([["x"]]), changed)


def _rows(count, cells):
    return _workbook(b"<a>" + (b"<row>" + b"<c><v>1</v></c>" * cells + b"</row>") * count + b"</a>")


def _offsets(count):
    return b"x,z,y\n" + b"".join(b"%d,%d,5\n" % divmod(number, 200) for number in range(count))


ROWS = "more than 60000 rows on a sheet, or 200000 cells"
WORKBOOKS = {
    "size.xlsx": (lambda: b"PK\3\4" + bytes(limits.LARGEST_TABLE), "larger than 8 MB"),
    "unpacked.xlsx": (lambda: _workbook(b" " * (5 * limits.LARGEST_TABLE)), "Unpacked, the workbook is larger than 8"),
    "sheets.xlsx": (lambda: _workbook(sheets=limits.MOST_SHEETS), "more than 200 sheets"),
    "rows.xlsx": (lambda: _rows(limits.MOST_ROWS + 1, 3), ROWS),
    "cells.xlsx": (lambda: _rows(limits.MOST_CELLS // 10 + 1, 10), ROWS),
}
PLANS |= {f"workbook's {name.partition('.')[0]}": each for name, each in WORKBOOKS.items()}
# For `vessel.lightship`.
TABLES = {
    "table's size": (lambda: b"1," * (limits.LARGEST_TABLE // 2 + 1), "larger than 8 MB"),
    "table's unpacked size": WORKBOOKS["unpacked.xlsx"],
    "table's rows": (lambda: b"Name,Mass (t)\n" + b"A,1\n" * (limits.MOST_TABLE_ROWS + 1), "more than 2000 rows"),
    "table's rows, far": (lambda: b"Name,Mass (t)\n" + b"A,1\n" * (limits.MOST_ROWS - 1), "more than 2000 rows"),
    "sheet's rows": (lambda: b"A,1\n" * (limits.MOST_ROWS + 1), ROWS),
    "table's cells": (lambda: b"1,1,1,1,1,1,1,1,1,1\n" * (limits.MOST_CELLS // 10 + 1), ROWS),
}
FACET = b"facet normal 0 0 1\nouter loop\n" + b"vertex 1.25 2.25 3.25\n" * 3 + b"endloop\nendfacet\n"
TRIANGLES = "more than 500000 triangles"
HULLS = {
    "size.stl": (lambda: b"x" * (limits.LARGEST_HULL_FILE + 1), "larger than 64 MB"),
    "binary.stl": (lambda: bytes(80) + struct.pack("<I", OVER) + bytes(50 * OVER), TRIANGLES),
    "text.stl": (lambda: b"solid\n" + FACET * OVER + b"endsolid\n", TRIANGLES),
    "faces.obj": (lambda: b"v 1.25 2.25 3.25\n" * (OVER // 2) + b"f 1 2 3\n" * OVER, TRIANGLES),
    "vertices.obj": (lambda: b"v 1.25 2.25 3.25\n" * 3_900_000, TRIANGLES),
    "polygon.obj": (lambda: b"f" + b" 1" * 5_000_000, TRIANGLES),
    "quadrangles.ply": (_ply_of_quadrangles, TRIANGLES),
    "lines.gf": (lambda: b"*\n" + b"1,1\n" * 15_000_000, "200,000 lines"),
    "rows.csv": (lambda: b"x,z,y\n" + b"a,a,a\n" * 1_000_000, ROWS),
    "offsets.csv": (lambda: _offsets(limits.MOST_OFFSETS + 1), "far larger than any table of offsets"),
    "unpacked.xlsx": WORKBOOKS["unpacked.xlsx"],
    "size.dxf": (lambda: b"x" * (limits.LARGEST_DRAWING + 1), "larger than 16 MB"),
    "entities.dxf": (lambda: b"  0\nLINE\n  8\n0\n" * 1_000_000, "50,000 entities"),
    "blocks.dxf": (lambda: _blocks(12, 10), "50,000 entities"),
    "nesting.dxf": (lambda: _blocks(limits.DEEPEST_NESTING + 1, 1), "20 deep"),
}
