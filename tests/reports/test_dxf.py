import json
from io import StringIO

import ezdxf
import pytest

from keelblock.cli import main
from reports.dxf import has_drawings, render_dxf
from rules_core.assess import assess
from rules_core.examples import example_file
from rules_core.plan import parse_plan
from tests.helpers import sample_plan

DATA = json.loads(example_file("transformer"))
ITEM = DATA["cargo"][0]


def opened(content):
    return ezdxf.read(StringIO(content.decode(), newline=None))


def exported(data, language="en"):
    plan = parse_plan(data)
    return opened(render_dxf(plan, assess(plan, quick=True), language))


def runs(document, layer):
    return [list(line.vertices()) for line in document.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')]


def in_mm(point):
    return round(1000 * point[0], 3), round(1000 * point[1], 3)


@pytest.fixture(scope="module")
def drawing():
    return exported(DATA | {"conditions": []})


def test_the_stowage_plan_lies_on_the_ships_axes_in_millimetres(drawing):
    assert drawing.header["$INSUNITS"] == 4
    assert not drawing.audit().has_errors
    corners = {in_mm((x, y)) for x in ITEM["x_m"] for y in ITEM["y_m"]}
    assert corners in map(set, runs(drawing, "Cargo"))
    centres = {(round((a[0] + c[0]) / 2, 3), round((a[1] + c[1]) / 2, 3)) for a, _b, c, _d in runs(drawing, "Piers")}
    assert {in_mm((x, y)) for x in ITEM["support"]["x_m"] for y in ITEM["support"]["y_m"]} <= centres
    for lashing in ITEM["lashings"]:
        ends = [in_mm(lashing["cargo_point_m"]), in_mm(lashing["deck_point_m"])]
        assert ends in runs(drawing, f"Lashings against {lashing['purpose']}")


def test_dimensions_are_real_ones_that_show_what_they_measure(drawing):
    shown = {
        (round(dimension.get_measurement()), dimension.get_geometry_block().query("MTEXT").first.text)
        for dimension in drawing.modelspace().query("DIMENSION")
    }
    assert all(text == str(length) for length, text in shown)
    # The ship's length, breadth and depth, the cargo's length and its place, and the pitch of the piers.
    assert {62_000, 13_200, 3600, 13_000, 25_500, 2000, 1600} <= {length for length, _text in shown}


def test_each_sheet_plots_at_the_scale_that_it_states(drawing):
    for name in ("1 Stowage", "2 Transformer supports", "3 Transformer lashings"):
        sheet = drawing.paperspace(name)
        window = sheet.viewports()[-1].dxf
        assert sheet.query("TEXT").first.dxf.text.endswith(f" 1:{window.view_height / window.height:g}")
        assert not sheet.dxf.layout_flags & 1  # PSLTSCALE: the dashes are sized for the scale already.
    notes = " ".join(text.dxf.text for text in drawing.paperspace("2 Transformer supports").query("TEXT"))
    assert "the inner chain starts at 26000 mm, and the cargo at 25500 mm" in notes
    schedule = {text.dxf.text for text in drawing.paperspace("3.1 Transformer lashings").query("TEXT")}
    assert {lashing["name"] for lashing in ITEM["lashings"]} <= schedule


def test_chinese_has_a_font_that_holds_it_and_names_are_not_taken_for_codes():
    document = exported(DATA | {"conditions": [], "cargo": [ITEM | {"name": "主变/堃 %%d"}]}, "zh")
    assert {"墩座", "防滑动绑索", "尺寸标注"} <= {layer.dxf.name for layer in document.layers}
    texts = document.modelspace().query("TEXT")
    assert "主变/堃 %％d" in {text.plain_text() for text in texts}
    assert {document.styles.get(text.dxf.style).dxf.font for text in texts} == {"simsun.ttc"}


def test_a_semi_submersible_has_its_stowage_and_every_block():
    data = json.loads(example_file("semi-submersible")) | {"conditions": [], "operations": []}
    document, (item,) = exported(data), data["cargo"]
    assert {in_mm((x, y)) for x in item["x_m"] for y in item["y_m"]} in map(set, runs(document, "Cargo"))
    assert len(runs(document, "Cribbing")) == sum(row["count"] for row in item["cribbing"]["blocks"])
    assert len(runs(document, "Stoppers")) == sum(row["count"] for row in item["stoppers"])


def test_an_open_hold_is_drawn():
    hold = {"name": "Hold", "x_m": [20, 45], "y_m": [-5, 5], "floor_z_m": 0.8, "coaming_top_z_m": 4}
    vessel = DATA["vessel"] | {"hull": {"form": "box", "holds": [hold]}, "structure": None}
    document = exported({"format": 1, "kind": DATA["kind"], "vessel": vessel})
    assert {in_mm((x, y)) for x in (20, 45) for y in (-5, 5)} in map(set, runs(document, "Open holds"))


def test_the_command_writes_them_or_says_why_not(tmp_path, capsys):
    plan, target = tmp_path / "plan.json", tmp_path / "drawings.dxf"
    plan.write_text(json.dumps(sample_plan()))
    assert main(["check", str(plan), "--dxf", str(target)]) != 2
    assert runs(opened(target.read_bytes()), "Piers")
    plan.write_text('{"format": 1, "kind": "floating_dock"}')
    assert main(["check", str(plan), "--dxf", str(target)]) == 2
    assert "nothing to draw" in capsys.readouterr().err


def test_an_empty_plan_has_none():
    plan = parse_plan({"format": 1, "kind": "inland_heavy_cargo"})
    assert not has_drawings(plan, assess(plan))


def test_the_page_and_rest_send_them(finished_job, pages, api):
    job = finished_job
    address = f"/assessments/{job.id}/drawings.zh.dxf"
    assert address in pages.get(f"/assessments/{job.id}/").text
    for response in pages.get(address), api.get(f"/api/v1/assessments/{job.id}/dxf/?lang=zh"):
        assert runs(opened(response.getvalue()), "墩座")
    assert pages.get(address.replace(".zh.", ".fr.")).status_code == 404
