"""Times the design assistant on the stripped examples, and tries it on seeded plans and against exhaustive search.

python benchmarks/design.py [examples] [seeded] [exhaustive]

Times are of the processor. It exits with 1 if a target is missed.
"""

import json
import math
import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from rules_core.design.proposal import Proposal
from rules_core.examples import example_file
from tests.designs import proposed, unmet
from tests.plans import Outcome, case
from tests.rules_core.design import exhaustive
from tests.seeded_plans import lashing_count, seeded, stripped

NAMES = "transformer", "reactor", "two-items", "tall-module"
CHECKS = "piers.", "lashing.", "stability."
LONGEST_S, SEEDS, FEWEST_SOLVED = 10, 100, 95


def timed(data: dict[str, Any]) -> tuple[Proposal, float]:
    began = time.process_time()
    return proposed(data), time.process_time() - began


def examples() -> Iterator[bool]:
    """An example is its case with more data: a roll-on, or the ship's structure. Shell models are timed apart."""
    for name in NAMES:
        whole = json.loads(example_file(name))
        plans = {"case": case(name), "example": {key: whole[key] for key in whole if key != "direct_calculation"}}
        for kind, plan in (plans | ({"with shell model": whole} if "direct_calculation" in whole else {})).items():
            proposal, took = timed(stripped(plan))
            passing = [not unmet(each.plan, CHECKS) for each in ([proposal] if proposal.solved else proposal.remedies)]
            outcome = "solved" if proposal.solved else "remedies: " + ", ".join(e.kind for e in proposal.remedies)
            counts = f"{lashing_count(proposal.plan)} lashings for {lashing_count(plan)}"
            print(f"{name:12} {kind:17} {took:4.1f} s, {counts}; {outcome}; {proposal.verdict}", flush=True)
            is_timed = name != "tall-module" and kind in plans
            yield bool(passing) and all(passing) and (not is_timed or (proposal.solved and took < LONGEST_S))


def seeded_plans() -> Iterator[bool]:
    times, counts = [], []
    for seed in range(SEEDS):
        original = seeded(seed)
        proposal, took = timed(stripped(original))
        times.append(took)
        if proposal.solved and not unmet(proposal.plan):
            counts.append((lashing_count(proposal.plan), lashing_count(original)))
        else:
            print(f"seed {seed} is not solved:", *(each.message.en for each in proposal.conflicts), flush=True)
    more, (new, old) = sum(new > old for new, old in counts), map(sum, zip(*counts, strict=True))
    print(f"seeded: {len(counts)} of {SEEDS} solved, {more} with more lashings; {new} lashings for {old}")
    print(f"seeded: median {statistics.median(times):.1f} s, slowest {max(times):.1f} s", flush=True)
    yield len(counts) >= FEWEST_SOLVED and not more


def small_problems() -> Iterator[bool]:
    def lashings(seed: int) -> bool:
        plan = exhaustive.lashing_problem(seed // 2, ("fewest", "lightest")[seed % 2])
        (line,) = (each for each in proposed(plan).materials if each.kind == "lashing")
        count, mass = exhaustive.best_lashings(plan)
        return bool(line.count == count and abs(line.mass_kg - mass) <= 0.05)

    def piers(seed: int) -> bool:
        plan = exhaustive.pier_problem(seed)
        loads = Outcome.rows(Outcome(proposed(plan).plan).result.quantities, "piers.design_load")
        return math.isclose(max(each.value for each in loads), exhaustive.least_pier_load(plan))

    def ballast(seed: int) -> bool:
        plan = exhaustive.ballast_problem(seed)
        proposal, least = proposed(plan), exhaustive.least_water(plan)
        if least is None:
            return bool(proposal.conflicts)
        return math.isclose(exhaustive.water(plan, proposal.plan["conditions"][0].get("tank_fill", {})), least)

    for agrees, count in (lashings, 24), (piers, 12), (ballast, 12):
        differing = [seed for seed in range(count) if not agrees(seed)]
        print(f"{agrees.__name__}: {count - len(differing)} of {count} equal exhaustive search", *differing, flush=True)
        yield not differing


if __name__ == "__main__":
    parts = {"examples": examples, "seeded": seeded_plans, "exhaustive": small_problems}
    met = [each for part in sys.argv[1:] or parts for each in parts[part]()]
    sys.exit(0 if all(met) else 1)
