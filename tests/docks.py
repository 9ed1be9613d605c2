"""A small dock in round numbers, for checking by hand."""


def plate(name, role, start, end):
    return {"name": name, "role": role, "from_m": start, "to_m": end, "thickness_mm": 10, "frame_spacing_m": 2}


def small_dock(**changes):
    """40 × 12 × 6 m, on a pontoon 2 m deep with walls 1.5 m wide. It weighs 240 t, lifts 400 t, and is all of 10 mm."""
    dock = {
        "type": "integral",
        "length_m": 40,
        "breadth_m": 12,
        "depth_m": 6,
        "pontoon_depth_m": 2,
        "wall_breadth_m": 1.5,
        "block_height_m": 1,
        "working_freeboard_m": 0.25,
        "submerged_draught_m": 4.5,
        "lift_capacity_t": 400,
        "ship_vcg_m": 2,
        "towed": False,
        "yield_mpa": 235,
        "lightship": [{"name": "All", "mass_t": 240, "x_m": [0, 40], "vcg_m": 2}],
        "tanks": [{"name": f"T{n}", "x_m": [10 * n, 10 * n + 10], "y_m": [0, 6], "z_m": [0, 5]} for n in range(4)],
        "residual_water_m": 0,
        "midship_section": {
            "plates": [
                plate("Bottom", "bottom", [0, 0], [6, 0]),
                plate("Deck", "pontoon_deck", [0, 2], [4.5, 2]),
                plate("Centre", "bulkhead", [0, 0], [0, 2]),
                plate("Side", "outer_wall", [6, 0], [6, 2]),
                plate("Outer", "outer_wall", [6, 2], [6, 6]),
                plate("Inner", "inner_wall", [4.5, 2], [4.5, 6]),
                plate("Top", "top_deck", [4.5, 6], [6, 6]),
            ]
        },
        "bulkheads": [bulkheads(range(0, 41, 2))],
        "web_frame_spacing_m": 2,
    }
    limits = {"shear_stress_mpa": 80, "pontoon_freeboard_m": 0.2, "wall_freeboard_m": 1, "gm_m": 0.2}
    return {"format": 1, "kind": "floating_dock", "dock": dock | changes, "limits": limits}


def bulkheads(xs):
    return {
        "name": "Bulkheads",
        "x_m": list(xs),
        "thickness_mm": 10,
        "opening_height_m": 0,
        "in_walls": True,
        "stiffener_profile": "L125x80x8",
        "stiffener_spacing_m": 0.5,
        "stiffener_direction": "vertical",
    }


def sectional_dock(**changes):
    """The same on two pontoons, with a gap of 2 m amidships."""
    extents = [0, 19], [21, 40]
    plan = small_dock(
        type="sectional",
        pontoons=[{"name": f"P{n}", "x_m": xs} for n, xs in enumerate(extents)],
        tanks=[{"name": f"T{n}", "x_m": xs, "y_m": [0, 6], "z_m": [0, 5]} for n, xs in enumerate(extents)],
        bulkheads=[bulkheads([0, 4, 8, 12, 16, 19, 21, 24, 28, 32, 36, 40])],
    )
    plates(plan).append(plate("Foot", "wall_bottom", [4.5, 2], [6, 2]))
    plan["dock"] |= changes
    return plan


def plates(plan):
    return plan["dock"]["midship_section"]["plates"]


def stiffened(plan):
    """With longitudinals half a metre apart, and web frames."""
    for one in plates(plan):
        breadth = sum(abs(b - a) for a, b in zip(one["from_m"], one["to_m"], strict=True))
        places = [0.5 * n for n in range(1, round(2 * breadth))]
        one["longitudinals"] = [{"profile": "L100x63x8", "at_m": places, "span_m": 2}]
        one["web_frame_profile"] = "T500x8/120x10"
    return plan


def with_ship(plan, **ship):
    return plan | {"docked_ships": [{"name": "Ship", "length_m": 20, "mass_t": 300, "vcg_m": 1} | ship]}


def given_section(inertia):
    """Its least modulus is the inertia over 4 m."""
    return {"inertia_m4": inertia, "neutral_axis_m": 2, "first_moment_m3": inertia / 4, "wall_thickness_mm": 40}
