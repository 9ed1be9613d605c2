"""Small seeded problems, and their best answers by trying everything. Nothing here uses the design assistant."""

import math
import random
from copy import deepcopy
from itertools import combinations, permutations, product

import numpy as np
from scipy.optimize import lsq_linear

from tests.plans import Outcome, pontoon

# GD008-2026 3.2.6.
SAFETY = {"wire_rope": 3, "high_tensile_chain": 2.5}
GEAR = [
    {"name": "Light", "gear": "wire_rope", "breaking_load_kn": 750, "mass_kg_m": 3},
    {"name": "Middling", "gear": "wire_rope", "breaking_load_kn": 1100, "mass_kg_m": 5},
    {"name": "Heavy", "gear": "high_tensile_chain", "breaking_load_kn": 1500, "mass_kg_m": 14},
]


def tank(name, x_m, y_m, z_m=(0, 4), **more):
    return {"name": name, "use": "ballast", "x_m": x_m, "y_m": y_m, "z_m": list(z_m), "density_t_m3": 1, **more}


def locks(*parts):
    return [{"part": part} for part in parts]


def gap(one, other):
    """The least distance between two segments."""
    (a, b), (c, d) = np.array(one), np.array(other)
    return math.sqrt(2 * lsq_linear(np.column_stack([b - a, c - d]), c - a, (0, 1), method="bvls").cost)


def slope(on_cargo, on_deck):
    return math.degrees(math.asin((on_cargo[2] - on_deck[2]) / math.dist(on_cargo, on_deck)))


def lashing_problem(seed, objective):
    """Four lugs and five deck points a side, no two sides alike. With an odd seed the cargo would tip."""
    draw, plan, tips = random.Random(seed), pontoon(), seed % 2
    item = plan["cargo"][0]
    item["mass_t"] = draw.randint(130, 200)
    if tips:
        item |= {"z_m": [4.5, 10.5], "cog_m": [32, 0, 7.5]}
        item["support"]["y_m"] = [-0.8, 0, 0.8]
    lugs, points = [], []
    for side in (1, -1):
        heights = draw.sample([4.8, 5.0, 5.2, 7.7 if tips else 4.6], 4)
        lugs += [[x + draw.uniform(-0.8, 0.8), 2 * side, z] for x, z in zip((27, 30.5, 33.5, 37), heights, strict=True)]
        points += [[x + draw.uniform(-1, 1), side * draw.uniform(4.2, 5.8), 4] for x in (25, 28.5, 32, 35.5, 39)]
    item["lugs"] = [{"name": f"L{n}", "point_m": at} for n, at in enumerate(lugs)]
    plan["vessel"]["deck_points"] = [
        {"name": f"D{n}", "point_m": at, "swl_kn": draw.choice([300, 700, 700, 700])} for n, at in enumerate(points)
    ]
    kept = locks("stowage", "piers", "ballast")
    return plan | {"design": {"objective": objective, "cautious": False, "gear": GEAR, "locks": kept}}


def best_lashings(plan):
    """Their number and mass; None if none hold. The forces are the assessment's, and 3.2.5 is written out here."""
    item, outcome = plan["cargo"][0], Outcome(plan)
    toe = item["support"]["y_m"][-1]
    given = [_pulls(each["cargo_point_m"], each["deck_point_m"], toe) for each in item["lashings"][:2]]
    tipping = outcome["lashing.tension_tipping"] * sum(given)[3]
    loads = 1.5 * np.array([outcome["lashing.ny"], outcome["lashing.nx"], outcome["lashing.nx"], tipping])
    port, starboard = (np.array(list(_side(plan, sign, toe))) for sign in (1, -1))
    a, b = port[:, None], starboard[None]
    sums = np.minimum(a[..., 0], b[..., 0]), a[..., 1] + b[..., 1], a[..., 2] + b[..., 2], np.minimum(a, b)[..., 3]
    needed = np.max([load / np.maximum(held, 1e-12) for load, held in zip(loads, sums, strict=True)], axis=0)
    found = []
    for gear in plan["design"]["gear"]:
        holds = needed <= np.minimum(np.minimum(a, b)[..., 6], gear["breaking_load_kn"] / SAFETY[gear["gear"]])
        found += [(round(count), length * gear["mass_kg_m"]) for count, length in (a + b)[holds][:, 4:6]]
    return min(found, key=lambda each: each if plan["design"]["objective"] == "fewest" else each[1], default=None)


def _pulls(on_cargo, on_deck, toe):
    """At unit tension: across, forward, aft, and the moment about the far line of piers."""
    x, y, z = (np.array(on_deck) - on_cargo) / math.dist(on_cargo, on_deck)
    return np.array([abs(y), max(x, 0), max(-x, 0), abs(y) * (on_cargo[2] - 4) - z * (abs(on_cargo[1]) + toe)])


def _side(plan, sign, toe):
    """For each way to rig one side: its four pulls, its number, its length and its weakest deck point."""
    lugs = [each["point_m"] for each in plan["cargo"][0]["lugs"] if each["point_m"][1] * sign > 0]
    points = {tuple(p["point_m"]): p["swl_kn"] for p in plan["vessel"]["deck_points"] if p["point_m"][1] * sign > 0}
    leads = [lead for lead in product(map(tuple, lugs), points) if slope(*lead) <= 25 or 45 <= slope(*lead) <= 60]
    clear = {pair for pair in combinations(leads, 2) if gap(*pair) >= 0.25}
    pulls = {lead: _pulls(*lead, toe) for lead in leads}
    for count in (2, 3, 4):
        for starts, ends in product(combinations(map(tuple, lugs), count), permutations(points, count)):
            rig = list(zip(starts, ends, strict=True))
            if clear.issuperset(combinations(rig, 2)):
                length = sum(math.dist(*lead) for lead in rig)
                yield [*sum(pulls[lead] for lead in rig), count, length, min(points[end] for end in ends)]


def pier_problem(seed):
    """Seven rows and four lines at which the cargo may bear. One row has no twin in the other half."""
    draw, plan = random.Random(seed), pontoon()
    half = draw.uniform(4.5, 6.2)
    offsets = [half - 0.2, half * draw.uniform(0.5, 0.7), half * draw.uniform(0.15, 0.35)]
    rows = sorted([*(32 + sign * offset for offset in offsets for sign in (1, -1)), 32 + draw.choice([0, 0.3])])
    item = plan["cargo"][0]
    item |= {"x_m": [32 - half, 32 + half], "z_m": [4.1, 5], "cog_m": [32 + draw.choice([0, 0.4]), 0, 4.2]}
    item |= {"bearing_x_m": rows, "bearing_y_m": [-1.9, 0, draw.uniform(0.4, 1.2), 1.9], "lashings": []}
    return plan | {"design": {"locks": locks("stowage", "lashings", "ballast")}}


def least_pier_load(plan):
    """The lowest peak load among the symmetric grids within the spacing limits, by 2.1.3 and 2.5.4 written out."""
    item = plan["cargo"][0]
    weight, length, offset = 9.81 * item["mass_t"], item["x_m"][1] - item["x_m"][0], item["cog_m"][0] - 32
    ratio = length / 64
    factor = 0.781 + 17.73 * ratio - 35.71 * ratio**2 + 18.73 * ratio**3

    def grids(positions, widest):
        every = (np.array(each) for count in range(3, 8) for each in combinations(positions, count))
        return [at for at in every if np.diff(at).max() <= widest and abs(at + at[::-1]).max() <= 0.1]

    peaks = []
    for xs, ys in product(grids([x - 32 for x in item["bearing_x_m"]], 5.2), grids(item["bearing_y_m"], 4)):
        k = 1 + 0.0473 * (2 * abs(xs[1:-1]) / length) - 0.7364 * (2 * xs[1:-1] / length) ** 2
        rows = [factor / len(xs), *(k * (1 - 2 * factor / len(xs)) / k.sum())]
        rigid = 1 / len(xs) + offset * xs / (xs**2).sum()
        peaks += [weight * max(*rows, *rigid) / len(ys)] if min(rows) >= 0 else []
    return min(peaks)


def ballast_problem(seed, step=0.25):
    """By turns she lists, trims beyond the plan's limit, or is too tender. The cargo stays where it is."""
    draw, plan = random.Random(seed), pontoon()
    plan["vessel"]["tanks"] = [
        tank("Wing", [24, draw.uniform(34, 40)], [-6, -4]),
        tank("Fore", [draw.uniform(50, 54), 62], [-2, 2]),
        tank("Bottom", [draw.uniform(8, 14), draw.uniform(50, 56)], [-3, 3], (0, 1.5)),
    ]
    centres = [
        [32, draw.uniform(0.3, 0.9), 6],
        [draw.uniform(22, 26), draw.choice([0, 0.5]), 6],
        [31.5, 0, draw.uniform(14, 16.5)],
    ]
    x, y, z = centres[seed % 3]
    box = {"x_m": [x - 6, x + 6], "y_m": [y - 2, y + 2], "z_m": [4.5, z + 3], "cog_m": [x, y, z]}
    plan["cargo"] = [{"name": "Load", "mass_t": 500 if z > 6 else 300, **box}]
    options = {"fill_step": step, "largest_trim_m": 0.4, "locks": locks("stowage", "piers", "lashings")}
    return plan | {"design": options}


def water(plan, fills):
    """In tonnes, with a tenth of its capacity more for a slack tank."""
    sizes = {t["name"]: math.prod(t[f"{a}_m"][1] - t[f"{a}_m"][0] for a in "xyz") for t in plan["vessel"]["tanks"]}
    return sum(sizes[name] * (fill + 0.1 * (0 < fill < 1)) for name, fill in fills.items())


def least_water(plan):
    """The first of all fills, from the least water up, with which the ordinary assessment finds nothing amiss."""
    plan, names = deepcopy(plan), [each["name"] for each in plan["vessel"]["tanks"]]
    levels = np.linspace(0, 1, round(1 / plan["design"]["fill_step"]) + 1).tolist()
    every = [dict(zip(names, fills, strict=True)) for fills in product(levels, repeat=len(names))]
    for fills in sorted(every, key=lambda fills: water(plan, fills)):
        plan["conditions"][0]["tank_fill"] = fills
        outcome = Outcome(plan, checks_only=True)
        statuses = {
            check.status for check in outcome.result.checks if check.id.startswith(("flotation.", "stability."))
        }
        if statuses <= {"pass", "not_applicable"} and abs(outcome["trim"]) <= plan["design"]["largest_trim_m"]:
            return water(plan, fills)
    return None
