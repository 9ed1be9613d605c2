import re
from xml.etree import ElementTree

import pytest

from reports.drawings.securing import securing_figure
from reports.drawings.stowage import stowage_figure
from reports.report import Report
from tests.plans import Outcome, pontoon


def report_of(data):
    outcome = Outcome(data)
    return Report(outcome.plan, outcome.result, "en")


def paper_points(path):
    return [(float(x), float(y)) for x, y in re.findall(r"[ML](\S+) ([\d.]+)", path.get("d"))]


def test_each_view_is_at_the_scale_that_it_states():
    views = stowage_figure(report_of(pontoon())).views
    for (title, svg), size in zip(views, [(64, 4), (64, 12), (12, 4)], strict=True):
        drawing = ElementTree.fromstring(svg)
        assert drawing.get("viewBox").split()[2] + "mm" == drawing.get("width")
        millimetres = [max(axis) - min(axis) for axis in zip(*paper_points(drawing[0]), strict=True)]
        scale = float(title.rpartition(":")[2])
        assert millimetres == pytest.approx([1000 * metres / scale for metres in size], abs=0.02)


def test_port_is_up_in_plan_and_left_in_a_section_that_looks_forward():
    plan = pontoon()
    plan["cargo"][0]["cog_m"] = [32, 1, 6]
    _profile, above, section = (ElementTree.fromstring(svg) for _title, svg in stowage_figure(report_of(plan)).views)
    for drawing, axis, attribute in (above, 1, "cy"), (section, 0, "cx"):
        hull = [point[axis] for point in paper_points(drawing[0])]
        assert float(drawing.find("{*}circle").get(attribute)) < (min(hull) + max(hull)) / 2


def test_names_stay_text():
    plan = pontoon()
    plan["cargo"][0]["lashings"][0]["name"] = "<b>&P1"
    report = report_of(plan)
    _profile, (_title, svg), _section = securing_figure(report, report.plan.cargo[0]).views
    assert {"<b>&P1", "P2", "S1", "S2"} <= {text.text for text in ElementTree.fromstring(svg).findall("{*}text")}
