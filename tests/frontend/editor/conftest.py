import pytest

from tests.frontend.editor import driving
from tests.plans import case

chromium = driving.chromium


@pytest.fixture(scope="module")
def office(chromium, tmp_path_factory):
    with driving.Office.serving(chromium, tmp_path_factory.mktemp("editor")) as office:
        yield office


@pytest.fixture
def sign_in(office):
    yield office.tab_of
    office.close_tabs()


@pytest.fixture
def designer(sign_in):
    return sign_in("first")


@pytest.fixture
def plan():
    """The transformer case, with frames 0.5 m apart from x = 0.2."""
    data = case("transformer")
    data["vessel"] |= {"frame_spacing_m": 0.5, "frame_zero_m": 0.2}
    return data
