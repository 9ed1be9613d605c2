"""Times each example vessel's envelope, and tries its edge by the ordinary assessment at seeded masses.

python benchmarks/envelope.py [MASSES_PER_ROUTE] [EXAMPLE …]
"""

import json
import random
import sys
import time

import keelblock  # noqa: F401  It sets the collector as the product has it.
from rules_core.assess import assess
from rules_core.design.margins.answers import RouteEnvelope
from rules_core.design.margins.berth import Berth, berth_for
from rules_core.design.margins.envelope import envelope
from rules_core.design.margins.questions import EnvelopeTerms
from rules_core.design.margins.trials import obstacles
from rules_core.examples import example_file
from rules_core.plan import Plan, parse_plan

EXAMPLES = "transformer", "reactor", "tall-module", "two-items", "shaped-hull", "large-hatch"
COVERED = "flotation.", "stability.", "girder."


def passes(berth: Berth, route: RouteEnvelope, mass: float, height: float) -> bool:
    checks = assess(berth.plan(route.zone, route.rapids, mass, height), quick=True, checks_only=True).checks
    return not obstacles([c for c in checks if c.id.startswith(COVERED) and c.id != "girder.combined_stress"])


def measure(name: str, masses: int) -> None:
    plan = parse_plan(json.loads(example_file(name)))
    assert isinstance(plan, Plan)
    began = time.perf_counter()
    found = envelope(plan.vessel)
    took, berth = time.perf_counter() - began, berth_for(plan.vessel, EnvelopeTerms())
    assert isinstance(berth, Berth)
    draw, routes = random.Random(name), [route for route in found.routes if route.edge]
    unsafe = slack = 0
    for route in routes:
        for _ in range(masses):
            mass = draw.uniform(route.edge[0].mass_t, route.edge[-1].mass_t)
            height = route.height_at(mass) or 0
            is_capped = min(route.edge, key=lambda point: abs(point.mass_t - mass)).limit is None
            unsafe += not passes(berth, route, mass, height)
            slack += not is_capped and passes(berth, route, mass, 1.03 * height + 0.1)
    tried = f"{masses * len(routes)} masses: {unsafe} fail on the edge, {slack} pass 3% + 0.1 m above it"
    print(f"{name:12} {took:4.1f} s, {len(routes)} routes; {tried}", flush=True)


if __name__ == "__main__":
    for example in sys.argv[2:] or EXAMPLES:
        measure(example, int(sys.argv[1]) if sys.argv[1:] else 5)
