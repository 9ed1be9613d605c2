"""Container rows in the editor, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.units import alone, lorry, row

pytestmark = pytest.mark.slow


def test_a_row_chooses_its_fittings_from_the_gear_and_follows_a_new_name(designer):
    designer.open(alone([row()], [lorry()]), "securing.gear[0].name")
    designer.enter("securing.gear[0]", name="Twistlock")
    designer.field("securing.gear[0].name").blur()
    designer.go_to("container_rows[0].corner_gear")
    expect(designer.field("container_rows[0].corner_gear")).to_have_value("Twistlock")

    designer.enter("container_rows[0]", method="cross_lashings")
    chain = designer.field("container_rows[0].lashing_gear=Chain")
    expect(chain).not_to_be_checked()
    designer.field("container_rows[0].lashing_gear=Twistlock").check()
    chain.check()
    designer.go_to("container_rows[0].corner_gear")
    expect(chain).to_be_checked()
