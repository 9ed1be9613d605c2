"""Seeded damage to each kind of file. A trial raises only if its reader has a fault."""

import copy
import json
import re
from contextlib import suppress
from functools import cache
from itertools import product
from random import Random

from frontend.workbook import render_workbook
from reports.signing import SigningKey, UnfitKey
from reports.stamp import UnfitImage, stamp_image
from rules_core.assess import assess
from rules_core.examples import example_file, example_names
from rules_core.plan import PlanError, read_plan
from tests import hulls, lines_plans, papers, single_tables, spreadsheets
from tests.docks import sectional_dock, small_dock
from tests.partial_plans import filled_pontoon, holder_of, locations
from tests.semis import lighter

WORDS = [
    b"0",
    b"-1",
    b"2",
    b"1e-300",
    b"1e308",
    b"nan",
    b"inf",
    b"99999999999",
    b"",
    b"x",
    "１２，５".encode(),
    b"\xff\0",
]
NUMBERS = [0, 1, -1, 1e-300, 1e-9, 0.001, 0.1, 2, 100, 1000, 1e6]
CELL = re.compile(r'<c (r="\w+")[^>/]*>.*?</c>')
STRAYS = [None, [], {}, "", "x", True, 1e308, 10**30, [[]], [0, 0], [{"name": "x"}], {"type": []}]
OFFSETS = {
    "points": [
        ["x (m)", "z (mm)", "半宽(mm)"],
        *([x, z, y] for x in (0, 20, 40) for z, y in ((0, 4000), (4000, 5000))),
    ],
    "grid": [
        ["型值表（单位：m）"],
        ["距尾垂线", "基线", "1.5水线", "甲板边线高度", "甲板边线半宽"],
        [0, "—", 4.5, 4.2, 5],
        [20, 4, 5, 4, 5],
        [40, 1, 2.5, 4.3, 3],
    ],
}
ANSWERS = {"x_from": "frames", "y_to": "port", "length_unit": "m", "off_centre": "split", "totals": "ignore"}
ANSWERS |= {"sum_row": "total", "decimal": "comma", "gravity": "convert", "station_spacing_m": 3, "existing": "keep"}


def damaged(content, random):
    for _step in range(random.choice([1, 1, 2, 5])):
        at, lines = random.randrange(len(content) + 1), content.split(b"\n")
        numbers = list(re.finditer(rb"-?\d+\.?\d*", content[max(at - 200, 0) : at + 200]))
        match random.choice(["cut", "byte", "gap", "line", "line", "number", "number", "number"]):
            case "cut":
                content = content[:at]
            case "byte":
                content = content[:at] + random.randbytes(1) + content[at + 1 :]
            case "gap":
                content = content[:at] + content[at + random.randrange(1, 50) :]
            case "line":
                lines[random.randrange(len(lines))] = random.choice([*random.choices(lines, k=3), b""])
                content = b"\n".join(lines)
            case "number" if numbers:
                start, end = (max(at - 200, 0) + end for end in random.choice(numbers).span())
                content = content[:start] + random.choice(WORDS) + content[end:]
    return content


def damaged_table(rows, form, random):
    """Mostly in its cells, since few workbooks survive damage to their bytes."""
    save = spreadsheets.FORMS[form]
    if not random:
        return save(rows)
    if random.random() < 0.7:
        return save(spreadsheets.mistyped(rows, random))
    return damaged_workbook(save(rows), random) if form == "xlsx" else damaged(save(rows), random)


def damaged_workbook(content, random):
    if random.random() < 0.2:
        return spreadsheets.scratched(content, random)
    return spreadsheets.repacked(content, lambda _name, part: damaged(part, random) if random.random() < 0.2 else part)


def check_refusal(faults):
    assert faults and all(fault.message.zh != fault.message.en for fault in faults), faults


def altered(data, random):
    """Mostly to other numbers and with fewer fields, so that many plans are still accepted."""
    data = copy.deepcopy(data)
    for name in "conditions", "operations":
        if len(data.get(name, [])) > 2:
            data[name] = random.sample(data[name], 2)
    for _step in range(random.choice([1, 1, 2, 3, 6])):
        by_field = {}
        for location in locations(data):
            by_field.setdefault(tuple(key for key in location if isinstance(key, str)), []).append(location)
        location = random.choice(random.choice(list(by_field.values())))
        holder, key = holder_of(data, location), location[-1]
        old, chance = holder[key], random.random()
        if chance < 0.1:
            holder[key] = copy.deepcopy(random.choice(STRAYS))
        elif isinstance(old, bool):
            holder[key] = not old
        elif chance < 0.8 and isinstance(old, int | float):
            holder[key] = random.choice([random.choice(NUMBERS), old * random.choice([-1, 0.01, 0.5, 0.9, 1.1, 2, 50])])
        elif chance < 0.5 and isinstance(old, list):
            holder[key] = old[: random.randrange(3)]
        else:
            del holder[key]
    return data


@cache
def plans(in_full):
    small = {
        "inland": filled_pontoon(),
        "semi-submersible": lighter(),
        "dock": small_dock(),
        "sections": sectional_dock(),
    }
    return small | {f"example {name}": json.loads(example_file(name)) for name in example_names() if in_full}


def try_plan(data, random):
    """Whether the altered plan was accepted."""
    content = json.dumps(altered(data, random) if random else data, indent=1).encode()
    try:
        plan = read_plan(damaged(content, random) if random and random.random() < 0.2 else content)
    except PlanError as error:
        check_refusal(error.faults)
        return False
    assess(plan, quick=True).model_dump_json()
    return True


@cache
def workbook(name, in_full):
    """Without the sheets that it leaves empty, so that the damage falls on the plan."""
    book = spreadsheets.opened(render_workbook(plans(in_full)[name], "zh"))
    for sheet in book.worksheets:
        if not any(cell.value is not None for row in sheet.iter_rows(min_row=5) for cell in row):
            book.remove(sheet)
    return spreadsheets.saved(book)


def try_workbook(content, random):
    def slip(cell):
        typed = f'<c {cell[1]} t="inlineStr"><is><t>{random.choice(spreadsheets.JUNK)}</t></is></c>'
        return cell[0] if random.random() > 0.002 else random.choice([typed, typed, ""])

    if random and random.random() < 0.15:
        content = damaged_workbook(content, random)
    elif random:
        content = spreadsheets.repacked(content, lambda _name, part: CELL.sub(slip, part.decode()))
    try:
        read_plan(content)
    except PlanError as error:
        check_refusal(error.faults)
        return False
    return True


def try_table(subject, random):
    (field, rows, _expected), form = single_tables.ALL[subject[0]], subject[1]
    answers = {name: answer for name, answer in ANSWERS.items() if random and random.random() < 0.4}
    preview = single_tables.preview(damaged_table(rows, form, random), field, **answers)
    preview.model_dump_json()
    if preview.value is None:
        check_refusal(preview.faults)
    return preview.value is not None


def try_retyped_table(name, random):
    """Saved in another way, a table means the same. It may be refused only for its decimal sign."""
    field, rows, expected = single_tables.ALL[name]
    preview = single_tables.preview(spreadsheets.retyped(rows, random or Random(0)), field)
    assert preview.value == expected or [fault.field for fault in preview.faults] == ["decimal"], preview
    return preview.value is not None


@cache
def hull_files():
    """By name: the content, the hull's other fields, and the ship's length, breadth and depth."""
    meshes = {
        "binary.stl": hulls.stl(hulls.RAKED),
        "text.stl": hulls.text_stl(hulls.RAKED),
        "a.obj": hulls.obj(hulls.RAKED),
    }
    meshes |= {"text.ply": hulls.ply(hulls.RAKED), "binary.ply": hulls.ply(hulls.RAKED, "binary_big_endian")}
    labelled = lines_plans.wigley_body_plan(labelled=True, stations=(0.1, 10, 19.9))
    drawings = {form: lines_plans.prism(("ST0", "ST20"), form) for form in ("bulge", "arc", "spline", "old polyline")}
    contents = {f"{form}.dxf": _entities_of(drawing) for form, drawing in (drawings | {"labels": labelled}).items()}
    contents["binary.dxf"] = lines_plans.saved(drawings["arc"], binary=True)
    return {
        **{name: (content, {"form": "mesh"}, (40, 10, 4)) for name, content in meshes.items()},
        **{name: (each, {"form": "offsets", "station_spacing_m": 3}, (60, 12, 4)) for name, each in contents.items()},
        "a.gf": (hulls.GHS, {"form": "mesh"}, (30.48, 6.096, 3.048)),
        **{
            f"{layout}.{form}": (rows, {"form": "offsets"}, (40, 10, 4))
            for layout, rows in OFFSETS.items()
            for form in spreadsheets.FORMS
        },
    }


def _entities_of(drawing):
    """Without the tables that make up most of a small drawing, so that the damage falls on its curves."""
    header = b"0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1024\n9\n$INSUNITS\n70\n%d\n0\nENDSEC\n" % drawing.units
    entities = re.search(rb"ENTITIES\n.*?ENDSEC\n", lines_plans.saved(drawing), re.DOTALL)[0]
    return header + b"0\nSECTION\n2\n" + entities + b"0\nEOF\n"


def try_hull(name, random):
    content, fields, size = hull_files()[name]
    if isinstance(content, list):
        content = damaged_table(content, name.rpartition(".")[2], random)
    elif random:
        content = damaged(content, random)
    vessel = dict(zip(("length_m", "breadth_m", "depth_m"), size, strict=True)) | {"hull": fields | {"file": name}}
    vessel["lightship"] = [{"name": "Hull", "mass_t": size[0] * size[1] / 2, "x_m": [0, size[0]], "vcg_m": 1}]
    data = {"format": 1, "kind": "inland_heavy_cargo", "vessel": vessel, "conditions": [{"name": "Light"}]}
    try:
        plan = read_plan(json.dumps(data).encode(), lambda *_name: content)
    except PlanError as error:
        check_refusal(error.faults)
        return False
    assess(plan, quick=True, checks_only=True).model_dump_json()
    return True


@cache
def seal_files():
    return {"key": papers.key_file(), "png": papers.picture(), "jpeg": papers.picture(form="JPEG")}


def try_seal(name, random):
    content = damaged(seal_files()[name], random) if random else seal_files()[name]
    with suppress(UnfitKey, UnfitImage):
        return bool(SigningKey.from_pkcs12(content, "口令 one") if name == "key" else stamp_image(content))
    return False


def trials(in_full=False):
    """Each reader's trial, as a function of a seed. With None the file is whole."""

    def seeded(trial, subject):
        return lambda seed: trial(subject, None if seed is None else Random(f"{subject!s:.40} {seed}"))

    def of_workbook(name, random):
        return try_workbook(workbook(name, in_full), random)

    tables = product(single_tables.ALL, spreadsheets.FORMS)
    return {
        **{name: seeded(try_plan, data) for name, data in plans(in_full).items()},
        **{f"workbook, {name}": seeded(of_workbook, name) for name in plans(in_full) if in_full or name == "inland"},
        **{f"table, {name}.{form}": seeded(try_table, (name, form)) for name, form in tables},
        **{f"retyped, {name}": seeded(try_retyped_table, name) for name in single_tables.ALL},
        **{name: seeded(try_hull, name) for name in hull_files()},
        **{name: seeded(try_seal, name) for name in seal_files()},
    }
