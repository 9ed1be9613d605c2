import pytest

from reports.field_names import field_name
from rules_core.plan import parse_plan
from tests.plans import pontoon


@pytest.mark.parametrize(
    ("path", "language", "name"),
    [
        ("cargo[0].lashings[2].breaking_load_kn", "en", "Load › S1 › Breaking load"),
        ("cargo[0].mass_t", "zh", "Load › 质量"),
        ("vessel.rudder_areas_m2[1]", "en", "Vessel › Rudder area 2"),
        ("vessel.girder.sections", "en", "Vessel › Hull girder › Sections"),
        ("vessel.keel.depth_m", "en", "vessel.keel.depth_m"),
    ],
)
def test_a_path_is_said_in_titles_and_names(path, language, name):
    assert field_name(parse_plan(pontoon()), path, language) == name
