"""Plans with container rows and vehicles, on the pontoon."""

from tests.plans import pontoon

CONFIRMED = "is_certified has_access is_on_strong_members has_outer_twistlocks has_wedges is_chocked has_fit_points"


def row(name="Row", aft=28.971, masses=(25, 25, 25), **more):
    """Four stacks of 20-foot containers, 2.5 m apart and 2.6 m high. By default 300 t, amidships."""
    return {
        "name": name,
        "size": "20ft",
        "x_m": [aft, aft + 6.058],
        "y_m": [-4.969, 4.969],
        "z_m": [4, 4 + 2.6 * len(masses)],
        "method": "twistlocks",
        "corner_gear": "Lock",
        "bridge_gear": "Lock",
        "tiers": [{"name": str(i + 1), "height_m": 2.6, "masses_t": [mass] * 4} for i, mass in enumerate(masses)],
    } | more


def lorry(name="Lorry", aft=44, y=0, **more):
    return {
        "name": name,
        "mass_t": 30,
        "x_m": [aft, aft + 10],
        "y_m": [y - 1.25, y + 1.25],
        "z_m": [4, 8],
        "cog_m": [aft + 4, y, 6],
        "axles_x_m": [aft + 2, aft + 8],
        "points_per_side": 3,
        "point_strength_kn": 120,
        "point_aperture_mm": 80,
        "lashings_per_side": 3,
        "lashing_gear": ["Chain", "Lock"],
        "to_vertical_deg": 60,
        "to_length_deg": 45,
    } | more


def with_units(plan, rows=(), vehicles=(), **securing):
    gear = [
        {"name": "Lock", "material": "fitting", "breaking_load_kn": 400},
        {"name": "Chain", "material": "mild_steel_chain", "breaking_load_kn": 300},
    ]
    deck = {"deck_points_x_m": [10 + 2.5 * i for i in range(20)], "deck_points_y_m": [-4.5, -1.5, 1.5, 4.5]}
    deck |= {"deck_point_swl_kn": 200, "lashings_per_deck_point": 2, "service": "passenger_roro"}
    shared = {"gear": gear} | deck | dict.fromkeys(CONFIRMED.split(), True) | securing
    return plan | {"container_rows": list(rows), "vehicles": list(vehicles), "securing": shared}


def alone(rows=(), vehicles=(), **securing):
    """With no heavy cargo."""
    return with_units(pontoon() | {"cargo": []}, rows, vehicles, **securing)
