"""The formulas of 1.9.6, 2.11.3.3 and 11.4, against the rule's tables and sums worked by hand."""

from pathlib import Path

import numpy as np
import pytest

from rules_core.plan.profiles import bar_of
from rules_core.rules.inland_hull import direct, pillars, wheels

LENGTHS = (1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5)
ROWS = [line.split() for line in Path(__file__).with_name("table_2_11_5_12.txt").read_text("utf-8").splitlines()[2:]]
SECTIONS = {name: (float(area), float(radius)) for name, area, radius, *_loads in ROWS}
PRINTED = {(row[0], length): float(load) for row in ROWS for length, load in zip(LENGTHS, row[3:], strict=False)}

# Cells that their own row contradicts, with the two from which they follow. A stocky pillar's load falls in
# proportion to l², and a slender one's as 1/l².
STOCKY_MISPRINTS = {("2L63x63x8", 1.0): (1.25, 1.5), ("2L125x125x8", 1.5): (1.25, 2.0)}
SLENDER_MISPRINTS = {("2L56x56x5", 3.5): 3.0, ("2L90x90x10", 3.5): 4.0}
# This row's loads are those of a radius of 1.78 cm, as printed for the row above it.
RADII = {"L90x90x8": 1.78}
# 8.37 cm² is 8 x (56 + 48) mm with fillets; 6 mm would give 6.4.
MISNAMED = {"L56x56x6": "L56x56x8", "2L56x56x6": "2L56x56x8"}
# Printed with 7.28 cm², and loaded accordingly. Without any fillets it has 2 x 5 x (40 + 35) mm, or 7.5 cm².
UNDERSIZED = "2L40x40x5"


def by_its_row(name, length):
    if pair := STOCKY_MISPRINTS.get((name, length)):
        return np.polyval(np.polyfit(np.square(pair), [PRINTED[name, each] for each in pair], 1), length**2)
    other = SLENDER_MISPRINTS.get((name, length), length)
    return PRINTED[name, other] * (other / length) ** 2


def load(area, radius, length, kind="single", factor=1):
    limit = pillars.allowable_compression.plain(pillars.effective_length.plain(kind, length), radius, factor)
    return float(pillars.allowable_load.plain(area, limit))


def test_every_load_of_table_2_11_5_12_within_1_percent_or_its_last_digit():
    assert (len(SECTIONS), len(PRINTED)) == (76, 528)
    found = {(name, at): load(SECTIONS[name][0], RADII.get(name, SECTIONS[name][1]), at) for name, at in PRINTED}
    assert found == pytest.approx({cell: by_its_row(*cell) for cell in PRINTED}, rel=0.01, abs=0.1)


def test_the_misprints_of_table_2_11_5_12_disagree_with_their_own_rows():
    for cell in STOCKY_MISPRINTS | SLENDER_MISPRINTS:
        assert PRINTED[cell] != pytest.approx(by_its_row(*cell), rel=0.01, abs=0.1)
    # Euler's load is 7.056e4 A (r/l)² in kN and cm.
    radii = [(PRINTED["L90x90x8", at] / 7.056e4 / 13.94) ** 0.5 * 100 * at for at in (2.5, 3.0, 3.5)]
    assert radii == pytest.approx([1.78] * 3, abs=0.003)


def test_a_designation_which_has_no_fillets_carries_94_to_102_percent_of_table_2_11_5_12():
    bars = {name: bar_of(MISNAMED.get(name, name)) for name in SECTIONS}
    areas = {name: SECTIONS[name][0] if name == UNDERSIZED else bar.area for name, bar in bars.items()}
    shares = {(name, at): load(areas[name], bars[name].radius, at) / by_its_row(name, at) for name, at in PRINTED}
    assert min(shares.values()) > 0.94 and max(shares.values()) < 1.02


def test_crossed_diagonals_count_with_six_tenths_of_their_length():
    assert load(23.01, 2.28, 5, "crossed") == pytest.approx(93.8, rel=0.01)


def test_stronger_steel_helps_only_a_stocky_pillar():
    # 119.56/0.78 - 0.0049 x 2500/0.6084, and 705600/110², past the bound of 120 x √0.78 = 106.
    assert pillars.allowable_compression.plain(50, 1, 0.78) == pytest.approx(133.147, abs=0.001)
    assert pillars.allowable_compression.plain(110, 1, 0.78) == pytest.approx(58.314, abs=0.001)


def test_the_buckling_coefficients_of_a_simply_supported_plate():
    assert [direct.short_edge_coefficient.plain(phi) for phi in (1, 0, -1)] == pytest.approx([4, 7.636, 24], abs=0.001)
    assert direct.shear_coefficient.plain(1, 1) == pytest.approx(9.34)

    def across(phi, length):
        return direct.long_edge_coefficient.plain(phi, 1, length, direct.bending_coefficient.plain(1, length))

    assert [across(1, 1), across(-1, 1), across(1, 4), across(-1, 2)] == pytest.approx([4, 24, 1.0625**2, 6.5])
    assert across(-1e-6, 3) == pytest.approx(across(0, 3), rel=1e-3)


def test_the_safety_factor_adds_the_shares_of_a_square_panel_and_their_squares_otherwise():
    assert direct.safety_factor.plain(0.3, 0.4, 0, 1, 1.4) == pytest.approx(1 / 0.7)
    assert direct.safety_factor.plain(0.3, 0.4, 0, 1, 1.5) == pytest.approx(2)
    assert direct.safety_factor.plain(0.3, 0.4, 1.2, 1, 1) == pytest.approx(1 / 1.3)


def test_the_formulas_for_wheels():
    assert wheels.least_thickness.plain(0.5, 5) == pytest.approx(11.0, abs=0.02)
    moduli = [wheels.least_modulus.plain(kind, 10, 2) for kind in ("longitudinal", "girder", "web_frame")]
    assert moduli == pytest.approx([81.4, 282, 180])
    assert wheels.least_inertia.plain(282, 2) == pytest.approx(1551)
