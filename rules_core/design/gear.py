"""The ropes and chains to choose from."""

import math
from dataclasses import dataclass

from rules_core.assess.inland.guideline import Guideline
from rules_core.plan.cargo import Fitting, Gear
from rules_core.plan.design import LashingGear
from rules_core.rules.gd008_2026.lashing import BREAKING_FACTORS

ROPES_MM = 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60
CHAINS_MM = 52, 56, 60
# EN 12385-4, class 6×36 with a steel core: the factors of the breaking force and of the mass, and the grade in N/mm².
ROPE_FORCE, ROPE_MASS, ROPE_GRADE = 0.356, 0.00409, 1960
LEFT_BY_THE_EYES = 0.9
CHAIN_MASS = 0.0212
# A name in a plan has one form for both languages.
FITTINGS = "花篮螺丝、卸扣 Turnbuckle, shackles"


@dataclass(frozen=True)
class Choice:
    """`swl` is that of the weakest part. `weight` is the mass of a metre, or what stands in for it."""

    gear: LashingGear
    swl: float
    weight: float


def built_in() -> list[LashingGear]:
    """The names go into plans, so they are designations that read alike in both languages."""
    ropes = [
        _gear(
            f"6×36-IWRC 1960 Ø{d}",
            "wire_rope",
            LEFT_BY_THE_EYES * ROPE_FORCE * ROPE_GRADE * d**2 / 1000,
            ROPE_MASS * d**2,
        )
        for d in ROPES_MM
    ]
    # Stud-link chain of grade 3.
    chains = [
        _gear(f"AM3 Ø{d}", "high_tensile_chain", 0.0196 * d**2 * (44 - 0.08 * d), CHAIN_MASS * d**2) for d in CHAINS_MM
    ]
    return ropes + chains


def _gear(name: str, kind: Gear, breaking: float, mass: float) -> LashingGear:
    """Its fittings are specified to be as strong as it is."""
    breaking = 10 * math.floor(breaking / 10)
    matching = round_up(breaking / BREAKING_FACTORS[kind] * BREAKING_FACTORS["fitting"])
    fittings = [Fitting(name=FITTINGS, breaking_load_kn=matching)]
    return LashingGear(name=name, gear=kind, breaking_load_kn=breaking, fittings=fittings, mass_kg_m=round(mass, 2))


def round_up(load: float) -> float:
    """To 10 kN."""
    return 10.0 * math.ceil(load / 10 - 1e-9)


def rating(gear: Gear | None, breaking: float | None, fittings: list[Fitting], guideline: Guideline) -> float | None:
    """The safe working load of the weakest part; None unless every part has one."""
    parts = [(breaking, gear), *((fitting.breaking_load_kn, "fitting") for fitting in fittings)]
    if not all(load and kind for load, kind in parts):
        return None
    return float(min(guideline.safe_working_load.plain(load, kind) for load, kind in parts))


def choices(library: list[LashingGear], guideline: Guideline) -> list[Choice]:
    """Weakest first, without any that a stronger one is as light as. Without masses, the weaker is the lighter."""
    rated = [(each, rating(each.gear, each.breaking_load_kn, each.fittings, guideline)) for each in library]
    has_masses = all(each.mass_kg_m for each, swl in rated if swl)
    found = [Choice(each, swl, (has_masses and each.mass_kg_m) or swl) for each, swl in rated if swl]
    kept: list[Choice] = []
    for choice in sorted(found, key=lambda choice: (-choice.swl, choice.weight)):
        if not kept or choice.weight < kept[-1].weight:
            kept.append(choice)
    return kept[::-1]
