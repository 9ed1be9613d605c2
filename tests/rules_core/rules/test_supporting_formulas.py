"""The formulas on which scantlings, docks and securing rest, each against a value worked from its clause."""

import importlib
import math
import pkgutil
import re
from pathlib import Path

import pytest

from rules_core.assess.dock import afloat, girder, section, strips
from rules_core.assess.inland import units
from rules_core.assess.inland.scantlings import patches
from rules_core.rules.inland_hull import buckling, direct, equipment, loads, minimums, scope, standard_wave, stresses
from rules_core.working.formula import Formula

ZONES = "ABC"
CURRENTS = {"river": (0.122, 0.341, 0.131, 0.368, 0.162, 0.452), "lake": (0.032, 0.089, 0.018, 0.051, 0.010, 0.029)}
WINDS = 3.50, 9.77, 2.91, 8.12, 1.83, 5.12
COLUMNS = [(zone, length) for zone in ZONES for length in (45, 45.1)]  # Of table 3.4.2.1.
FRAMES = {"1": 0.203, "2": 0.304, "3": 0.348, "4": 0.366, "5": 0.378, "6": 0.385, "7": 0.391, "8": 0.405, "": 0.405}

WORKED = [
    # The least modulus and inertia.
    (minimums.block_coefficient, (2400, 80, 12.5, 3), 0.8),
    *((minimums.bounded_block, (given,), taken) for given, taken in ((0.5, 0.6), (0.7, 0.7), (0.9, 0.85))),
    (minimums.fullness_coefficient, (0.8,), 2.369 - 2.2296 + 0.8608),
    *((minimums.basic_modulus, (z, 0.05, 1, 100, 20), a) for z, a in zip(ZONES, (10_000, 8500, 7500), strict=True)),
    (minimums.hatch_coefficient, ("double_bottom_torsion_box", 90), -0.783 + 3.015 - 1.134),
    (minimums.hatch_coefficient, ("double_side", 60), 1),
    (minimums.hatch_coefficient, ("double_side", 70), -0.253 + 1.967 - 0.588),
    (minimums.hatch_coefficient, ("single_hull", 50), 0.58 + 0.545),
    (minimums.least_modulus, (0.78, 1.1, 1000), 858),
    (minimums.least_inertia, ("self_propelled", 1000, 120), 3 * 1200),  # 1.053 + 3.936 - 1.9872 is over 3.
    (scope.ratio, (60, 4), 15),
    (scope.hatch_measure, (8.4, 12, 10, 20, [10], 100), 1),  # By its breadth,
    (scope.hatch_measure, (6, 12, 10, 20, [30, 30], 100), 1),  # by all their lengths,
    (scope.hatch_measure, (7.2, 12, 16, 20, [16], 100), 1),  # and by both: 0.6/0.6 is less than 0.8/0.7.
    (scope.least_length, ("rudder", 50), 48),
    (scope.least_length, ("none", 50), 50),
    # Loads and stresses.
    *((loads.wave_factor, (zone,), a) for zone, a in zip(ZONES, (1, 0.6, 0.25), strict=True)),
    *((direct.half_wave, (zone,), r) for zone, r in zip(ZONES, (1.25, 0.75, 0.25), strict=True)),
    *((standard_wave.height, (zone,), h) for zone, h in zip(ZONES, (2.5, 1.5, 0.5), strict=True)),
    *((standard_wave.length, (zone,), length) for zone, length in zip(ZONES, (30, 15, 5), strict=True)),
    *((loads.least_moment, (800, x, 80), moment) for x, moment in ((0, 0), (20, 400), (40, 800))),
    *((f, pair, 7) for f in (loads.design_moment, loads.design_shear) for pair in ((7, 5), (5, 7))),
    *((f, (7, 5), 12) for f in (loads.total_moment, loads.total_shear, stresses.with_grillage, stresses.with_warping)),
    (loads.waterplane_coefficient, (900, 80, 12.5), 0.9),
    (loads.waterplane_coefficient, (500, 80, 12.5), 0.6),
    (loads.wave_height, (0.6, 1, 1.2, 0.5), 0.6 * (8.134 - 13.23 + 5.887) * 1.2 * 1.3),  # Cb counts as 0.6.
    *((stresses.allowable_bending, (case, 0.72), mild / 0.72) for case, mild in (("harbour", 137), ("under_way", 157))),
    *((stresses.allowable_shear, (case, 0.72), mild / 0.72) for case, mild in (("harbour", 80), ("under_way", 91))),
    (stresses.allowable_coaming, ("harbour", 0.68), 225),
    (stresses.allowable_coaming, ("under_way", 1), 175),
    (stresses.allowable_with_grillage, (0.5,), 362),
    (stresses.allowable_with_warping, (0.5,), 314),
    *((stresses.side_factor, (count,), K) for count, K in zip("012", (1, 0.9, 0.84), strict=True)),
    (stresses.modulus, (6000, 0, 1.5), 4000),
    (stresses.bending_stress, (50_000, 4000), 125),  # 50 MN·m / 0.4 m³
    (stresses.shear_stress, (0.9, 1000, 20_000, 100_000, 40), 4.5),  # 0.9 × 1 MN × 2 m³ / (10 m⁴ × 0.04 m)
    (stresses.bulkhead_factor, ("2", 6, 8), 1.2),
    (stresses.compressive_stress, (50_000, 2, 10_000), 100),  # 50 MN·m × 2 m / 1 m⁴
    (stresses.compressive_stress, (-50_000, 2, 10_000), 0),
    # Buckling. A 10 mm plate on a 0.5 m spacing has Q = 4.
    (buckling.stockiness, (10, 0.5), 4),
    *((buckling.stress_ratio, (near, 2), ratio) for near, ratio in ((-1, 0), (1, 0.5), (3, 1))),
    *(
        (buckling.transverse_panel, ("2016", frames, 4, 0.5, 1, 0.4), 74.48 * K_e * 1.25**2 * 2.1 / 1.5)
        for frames, K_e in (("frame", 1), ("floor", 1.15), ("double_bottom_floor", 1.2))
    ),
    (buckling.stepped_panel_2012, (4,), 78.4),
    (buckling.outstand, (4,), 74.48 * 0.425),
    (buckling.sheared_panel, ("2016", 4, 0.5, 2), 74.48 * 5.59),
    (buckling.sheared_panel, ("2012", 4, 0.5, 2), 74.16 * 5.59),
    (buckling.column, (600, 2, 10, 0.5, 10), math.pi**2 * 206_000 * 6e6 / (2000**2 * 6000)),  # Euler's, in mm.
    (buckling.shear_yield, (235,), 135.6773),
    (buckling.critical_shear, (60, 120), 60),
    (buckling.critical_shear, (120, 120), 90),
    (buckling.allowable_compression, (135,), 100),
    (buckling.reference_stress, (10, 0.5), 74.48),
    *((buckling.frame_factor, (count,), factor) for count, factor in FRAMES.items()),
    (buckling.least_frame_inertia, (2, 0.5, 10, 0.348, 50, 100), 64 * 2000 * 0.174 / (109.2 * 2.44140625)),
    (buckling.frame_factor, ("20",), 0.405),
    # Table 2.2.5.2: the least deduction of each row, its share of 12 mm, and its greatest.
    *(
        (buckling.net_thickness, (plating, t), t - deduction)
        for platings, deductions in (
            (("deck", "sheer_strake", "coaming", "bulkhead_2"), (0.7, 1.2, 2.0)),
            (("bottom", "inner_bottom", "side"), (0.7, 1.8, 2.25)),
            (("bulkhead_1",), (0.6, 0.96, 1.5)),
            (("bulkhead_0", "girder"), (0.5, 0.6, 1.0)),
        )
        for plating in platings
        for t, deduction in zip((4, 12, 30), deductions, strict=True)
    ),
    # The direct calculation.
    (direct.equivalent_stress, (80, 30, 0), 70),  # 6400 + 900 - 2400
    (direct.equivalent_stress, (10, 0, 10), 20),  # 100 + 3 × 100
    (direct.allowable, (144, 0.72), 200),
    (direct.end_moment, (700, 500, -200), 1000),
    (direct.on_net_plate, (90, 10, 9), 100),
    (direct.reference_stress, (10, 500), 9.8696044 * 206_000 / 10.92 / 2500),
    (direct.elastic_stress, (4, 1.1, 50), 220),
    (direct.stress_share, (55, 220), 0.25),
    (direct.bending_coefficient, (1, 1.5), 24 / 2.25),
    (direct.safety_factor, (0.3, 0.4, 0, 1, 1.414213562), 1 / 0.7),
    (direct.safety_factor, (0, 0, 0, 1, 2), 1000),  # Unloaded, so capped.
    *((direct.attached_breadth, (span, 2), breadth) for span, breadth in ((6, 1), (18, 2))),
    # Equipment.
    *(
        (equipment.current_coefficient, (waters, *column), K)
        for waters, row in CURRENTS.items()
        for column, K in zip(COLUMNS, row, strict=True)
    ),
    *((equipment.wind_coefficient, column, K) for column, K in zip(COLUMNS, WINDS, strict=True)),
    *((equipment.exposed_area, (25, 0, 10, top, 4), area) for top, area in ((3, 0), (6, 20), (9, 25))),
    (equipment.number, (0.341, 2, 12, 60, 9.77, 8, 7, 160), 0.341 * 16 * 60 + 9.77 * (56 + 16)),
    (equipment.side_area, (2, 60, [30, 10]), 160),
    (equipment.height, (9, 2), 7),
    *(
        (equipment.hall_mass, (kind, 600), m)
        for kind, m in (("hall", 600), ("high_holding", 800), ("multi_fluke", 750))
    ),
    *((f, ([300, 200],), 500) for f in (equipment.total_mass, equipment.total_length)),
    (equipment.least_share, (1000,), 450),
    (equipment.single_cable, (200,), 110),
    (equipment.rope_as_chain, (150,), 100),
    (equipment.shorter_cable, (137.5,), 55),
    # A dock's bulkhead, 3 m deep: flanges of 100 and 200 cm², and a web of 300 cm².
    (strips.plate_area, (2, 10), 200),
    (strips.neutral_axis, (100, 200, 300, 3), (300 + 450) / 600),
    (strips.inertia, (100, 200, 300, 3, 1.25), 100 * 1.75**2 + 200 * 1.25**2 + 300 * (9 / 12 + 0.25**2)),
    (strips.first_moment, (100, 300, 3, 1.25), 175 + 175 * 0.875),
    (section.unit_shear, (20_000, 100_000, 40), 5),  # 1 MN × 2 m³ / (10 m⁴ × 0.04 m)
    *((f, ([300, 200],), 500) for f in (afloat.light_mass, afloat.displacement, units.row_mass, patches.stacked_mass)),
    (afloat.light_moment, ([300, 200], [2, 5]), 1600),
    (afloat.ship_moment, (2000, 3, 1.2, 3.8), 16_000),
    (girder.shear_stress, (4000, 5), 20),
    (afloat.gravity_height, ([1600, 400], 500), 4),
    (afloat.metacentric_height, (1.5, 1, 60_000, 20_000, 8000, 4), 2.5),
    # Containers, 2.5 m wide, in three stacks from y = -4 to 4 m.
    *((units.stack_centre, (-4, 4, 2.5, k, 3), y) for k, y in ((1, -2.75), (2, 0), (3, 2.75))),
    (units.middle, (10, 16), 13),
    (units.tier_foot, (4, [2.6, 2.9]), 9.5),
    (units.tier_centre, (9.5, 2.6), 10.8),
    (units.row_centre, ([30, 10], [1, 5], 40), 2),
    (patches.outline_volume, (48, 4), 192),
]
PACKAGES = "rules.circular_2010_58", "rules.inland_securing", "assess.dock", "assess.inland.scantlings"


@pytest.mark.parametrize(("formula", "arguments", "expected"), WORKED)
def test_a_formula_gives_the_value_worked_from_its_clause(formula, arguments, expected):
    assert formula.plain(*arguments) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("name", PACKAGES)
def test_every_formula_is_worked_in_this_folder(name):
    tests = "".join(path.read_text(encoding="utf-8") for path in Path(__file__).parent.glob("test_*.py"))
    package = importlib.import_module(f"rules_core.{name}")
    modules = (
        importlib.import_module(each.name) for each in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    )
    declared = [
        f"{module.__name__.rpartition('.')[2]}.{symbol}"
        for module in modules
        for symbol, each in vars(module).items()
        if isinstance(each, Formula) and each.plain.__module__ == module.__name__
    ]
    assert declared
    assert [each for each in declared if not re.search(rf"\b{each}\b", tests)] == []
