"""Random plans that pass, made without the design assistant, and the same plans stripped for it to design."""

import math
import random
from copy import deepcopy

from rules_core.design.bench import Bench
from rules_core.design.judging import failing, passes
from rules_core.plan import parse_plan

CHECKS = "stowage.", "support.", "piers.", "lashing.", "flotation.", "stability."
GEAR = "wire_rope", "mild_steel_chain", "high_tensile_chain"
# What else the plan states: nothing; that the cargo stays put; its own gear alone; its lugs, deck points and gear.
STYLES = "open", "pinned", "own gear", "own points"


def stripped(data):
    """Without piers, lashings and ballast."""
    data = deepcopy(data)
    ballast = {tank["name"] for tank in data["vessel"].get("tanks", []) if tank["use"] == "ballast"}
    for item in data["cargo"]:
        item.pop("support", None)
        item.pop("lashings", None)
    for condition in data["conditions"]:
        fills = condition.get("tank_fill", {})
        condition["tank_fill"] = {name: fill for name, fill in fills.items() if name not in ballast}
        for field in ("tank_fill_ashore", "tank_fill_boarded"):
            condition.get("transfer", {}).pop(field, None)
    return data


def lashing_count(data):
    return sum(len(item.get("lashings", [])) for item in data["cargo"])


def seeded(seed):
    """It passes, and with one lashing fewer a side in the same pattern it would not."""
    draw, style = random.Random(seed), STYLES[seed % len(STYLES)]
    while True:
        data = _unlashed(draw)
        if _ballasted(data, draw) and all(_lashed(data, item, draw) for item in data["cargo"]):
            _state(data, style, draw)
            if passes(parse_plan(data), CHECKS):
                return data


def _unlashed(draw):
    length = draw.randint(45, 100)
    breadth, depth = round(length / draw.uniform(3.9, 5.2), 1), round(length / draw.uniform(15.5, 18.5), 1)
    box, half, house = length * breadth * depth, breadth / 2, round(0.15 * length, 1)
    tanks = [_tank("Fuel", "fuel", (house, house + 3), (-1.5, 1.5), (0.4, 0.6 * depth))]
    height = draw.choice([depth, depth, 1.0])
    for name, start in [("Aft", 0.22), ("Fore", 0.72), ("Mid", 0.46)][: draw.randint(2, 3)]:
        along = start * length, (start + draw.uniform(0.09, 0.14)) * length
        tanks.append(_tank(f"{name} P", "ballast", along, (half / 2, half), (0, height)))
        tanks.append(_tank(f"{name} S", "ballast", along, (-half, -half / 2), (0, height)))
    rakes = {f"{end}_rake": {"length_m": round(0.12 * length, 1), "height_m": 0.6 * depth} for end in ("aft", "fore")}
    vessel = {
        "type": "deck_ship",
        **{"length_m": length, "breadth_m": breadth, "depth_m": depth, "design_draught_m": round(0.72 * depth, 2)},
        "max_speed_kmh": draw.randint(12, 20),
        "rudder_areas_m2": [round(length * draw.uniform(0.03, 0.05), 1)] * draw.randint(1, 2),
        "bilge": draw.choice(["round", "hard_chine"]),
        "hull": draw.choice([{"form": "box"}, {"form": "barge", **rakes}, {"form": "barge", **rakes}]),
        "lightship": [
            {"name": "Hull", "mass_t": round(0.13 * box), "x_m": [0, length], "vcg_m": 0.56 * depth},
            {"name": "Aft end", "mass_t": round(0.02 * box), "x_m": [1, house], "vcg_m": depth},
        ],
        "tanks": tanks,
        "windage": [{"name": "Deckhouse", "x_m": [1, house], "z_m": [depth, depth + 7]}],
        "openings": [{"name": f"Door {y}", "point_m": [house, y * half, depth + 0.3]} for y in (-0.6, 0.6)],
    }
    places = draw.choice([[(0.54, 0.5)], [(0.54, 0.5)], [(0.37, 0.24), (0.7, 0.24)]])
    cargo = [_item(f"Item {n}", vessel, *place, box / len(places), draw) for n, place in enumerate(places, start=1)]
    return {
        "format": 1,
        "kind": "inland_heavy_cargo",
        "vessel": vessel,
        "route": {"zone": draw.choice("ABC"), "rapids": draw.choice([None, None, "J1", "J2"])},
        "cargo": cargo,
        "conditions": [
            {"name": "Departure", "phase": "departure", "tank_fill": {"Fuel": 0.95}},
            {"name": "Arrival", "phase": "arrival", "tank_fill": {"Fuel": 0.1}},
            {"name": "Before loading", "phase": "loading", "cargo": [], "tank_fill": {"Fuel": 0.95}},
        ],
    }


def _tank(name, use, *extents):
    box = {f"{axis}_m": [round(end, 2) for end in extent] for axis, extent in zip("xyz", extents, strict=True)}
    return {"name": name, "use": use, **box, "density_t_m3": 1.0 if use == "ballast" else 0.85}


def _item(name, vessel, place, longest, box, draw):
    length, breadth, depth = vessel["length_m"], vessel["breadth_m"], vessel["depth_m"]
    half_length, half_breadth = length * draw.uniform(0.14, longest) / 2, breadth * draw.uniform(0.22, 0.5) / 2
    x, y = length * (place + draw.uniform(-0.03, 0.03)), draw.choice([0, draw.uniform(-0.06, 0.06) * breadth])
    foot, height = depth + draw.choice([0.4, 0.6, 0.9]), 2 * half_breadth * draw.uniform(0.7, 2.8)
    gravity = x + draw.choice([0, draw.uniform(-0.1, 0.1) * half_length]), y, foot + height * draw.uniform(0.4, 0.52)

    def spread(middle, half, count):
        return [round(middle + half * (2 * n / (count - 1) - 1), 2) for n in range(count)]

    rows, lines = spread(x, half_length - 0.5, max(7, int(half_length / 2.4) + 2)), spread(y, 0.85 * half_breadth, 3)
    return {
        "name": name,
        "mass_t": round(box * draw.uniform(0.06, 0.2)),
        **{"x_m": spread(x, half_length, 2), "y_m": spread(y, half_breadth, 2), "z_m": [foot, foot + height]},
        "cog_m": [round(at, 2) for at in gravity],
        "support": {"type": "piers", "deck_z_m": depth, "x_m": rows, "y_m": lines},
        "lashings": [],
    }


def _ballasted(data, draw):
    """With none if that passes, and else with random fills."""
    names = [tank["name"] for tank in data["vessel"]["tanks"] if tank["use"] == "ballast"]
    for attempt in range(8):
        fills = {name: round(draw.random(), 2) for name in draw.sample(names, draw.randint(1, 2) if attempt else 0)}
        for condition in data["conditions"][:2]:
            condition["tank_fill"] = {"Fuel": condition["tank_fill"]["Fuel"], **fills}
        if passes(parse_plan(data), ("flotation.", "stability.")):
            return True
    return False


def _lashed(data, item, draw):
    """The least number a side with which its pattern passes: splayed from the middle, or leading to and fro."""
    gear = {"gear": draw.choice(GEAR), "breaking_load_kn": 100 * draw.randint(8, 24), "deck_point_swl_kn": 1000}
    bearing, rise, slope = math.radians(draw.uniform(12, 40)), draw.uniform(0.2, 0.9), draw.uniform(16, 24.5)
    is_splayed, has_tipping = draw.random() < 0.5, draw.random() < 0.25
    (aft, fore), depth = item["x_m"], data["vessel"]["depth_m"]

    def lashing(name, purpose, start, side, angle, slope):
        run = (start[2] - depth) / math.tan(math.radians(slope))
        end = start[0] + run * math.sin(angle), start[1] + side * run * math.cos(angle), depth
        ends = {"cargo_point_m": [round(at, 3) for at in start], "deck_point_m": [round(at, 3) for at in end]}
        return {"name": name, "purpose": purpose, **ends, **gear}

    for count in range(2, 13):
        item["lashings"] = lashings = []
        for side, y in zip((-1, 1), item["y_m"], strict=True):
            for n in range(count):
                start = aft + (fore - aft) * (n + 0.5) / count, y, item["z_m"][0] + rise
                sense = (1 if 2 * n >= count else -1) if is_splayed else (-1) ** (n + 1)
                lashings.append(lashing(f"{side:+}/{n}", "sliding", start, side, sense * bearing, slope))
            if has_tipping:
                start = (aft + fore) / 2, y, item["cog_m"][2] + 0.1
                lashings.append(lashing(f"{side:+}/tipping", "tipping", start, side, 0, 58))
        if any(abs(each["deck_point_m"][1]) > data["vessel"]["breadth_m"] / 2 - 0.3 for each in lashings):
            return False
        if not all(1 < each["deck_point_m"][0] < data["vessel"]["length_m"] - 1 for each in lashings):
            return False
        if _is_secured(data, item):
            return True
    return False


def _is_secured(data, item):
    checks = Bench(parse_plan(data)).securing()
    return not failing([check for check in checks if check.subject == item["name"]])


def _state(data, style, draw):
    """Where the gear is the original's, so is the standard: the rule's result, not the cautious one."""
    if style == "pinned":
        data["design"] = {"locks": [{"part": "stowage"}]}
    if style in ("own gear", "own points"):
        firsts = [item["lashings"][0] for item in data["cargo"]]
        gear = [
            {"name": str(n), **{key: each[key] for key in ("gear", "breaking_load_kn")}}
            for n, each in enumerate(firsts)
        ]
        data["design"] = {"gear": gear, "cautious": False}
    if style == "own points":
        data["design"]["locks"] = [{"part": "stowage"}]
        points = [each["deck_point_m"] for item in data["cargo"] for each in item["lashings"]]
        points += [[round(x + draw.uniform(-1, 1), 2), y, z] for x, y, z in draw.sample(points, 4)]
        data["vessel"]["deck_points"] = [{"name": str(n), "point_m": at, "swl_kn": 1000} for n, at in enumerate(points)]
        for item in data["cargo"]:
            item["lugs"] = [{"name": each["name"], "point_m": each["cargo_point_m"]} for each in item["lashings"]]
