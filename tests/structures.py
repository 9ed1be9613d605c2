"""Structures for the pontoon, in round numbers. Its frames are half a metre apart, from frame 0 at the stern."""

from dataclasses import dataclass, replace
from functools import cached_property
from unittest.mock import patch

from rules_core.assess import Result, assess
from rules_core.plan import parse_plan
from rules_core.structure.fe.fields import unpack
from rules_core.structure.fe.loads import nodal_loads
from rules_core.structure.fe.solution import Solution
from rules_core.structure.fe.solver import solve
from tests.plans import Outcome, pontoon


def plate(name, role, start, end, thickness=10, **more):
    return {"name": name, "role": role, "from_m": list(start), "to_m": list(end), "thickness_mm": thickness, **more}


def member(name, on, profile, **more):
    return {"name": name, "on": on, "profile": profile, **more}


def halves(first, last):
    return [n / 2 for n in range(round(2 * first), round(2 * last) + 1)]


def framed_pontoon(**changes):
    """A 10 mm box with web frames every 2 m, girders every 2 m, and pillars under the girders at y = 0 and 2."""
    plan = pontoon()
    plan["vessel"]["frame_spacing_m"] = 0.5
    plan["vessel"]["girder"] = {"cargo_region_x_m": [8, 56]}
    plan["vessel"]["structure"] = {
        "plates": [
            plate("Bottom", "bottom", (0, 0), (6, 0)),
            plate("Side", "side", (6, 0), (6, 4)),
            plate("Deck", "deck", (0, 4), (6, 4)),
        ],
        "longitudinals": [
            member(on, on, "FB100x10", at_m=halves(0.5, last))
            for on, last in (("Bottom", 5.5), ("Side", 3.5), ("Deck", 5.5))
        ],
        "girders": [member(on, on, "T500x10/200x15", at_m=[0, 2, 4]) for on in ("Bottom", "Deck")],
        "web_frames": [member(on, on, "T500x10/200x15", every=4) for on in ("Bottom", "Side", "Deck")],
        "bulkheads": [
            {"name": "Bulkheads", "frames": [16, 48, 80, 112], "thickness_mm": 8}
            | {"stiffener": "L125x80x8", "stiffener_spacing_m": 0.5}
        ],
        "pillars": [{"name": "Pillars", "y_m": [0, 2], "section": "O168x10", "every": 4}],
    } | changes
    return plan


def small_pontoon(**changes):
    """The same on frames a metre apart, without longitudinals. Its webs are deep enough for a mesh of a metre."""
    plan = framed_pontoon(longitudinals=[])
    plan["vessel"]["frame_spacing_m"] = 1
    structure = plan["vessel"]["structure"]
    structure["bulkheads"][0] |= {"frames": [8, 24, 40, 56], "stiffener_spacing_m": 1}
    for row in structure["web_frames"] + structure["pillars"]:
        row["every"] = 2
    for row in structure["web_frames"] + structure["girders"]:
        row["profile"] = "T1000x10/200x15"
    structure.update(changes)
    return plan


@dataclass
class Run:
    """An assessment together with the solution of its model."""

    result: Result
    solution: Solution
    extra: Solution | None = None

    @property
    def model(self):
        return self.solution.model

    @cached_property
    def study(self):
        return unpack(self.result.fields)[0]

    def case(self, name):
        return [case.name for case in self.solution.cases].index(name)

    def loads(self, name):
        return nodal_loads(self.model, self.solution.cases[self.case(name)])

    def check(self, id):
        (row,) = Outcome.rows(self.result.checks, id)
        return row


def solved(plan, model, extra=lambda model, cases: []):
    """`extra` makes further load cases, which share the factorisation and are not checked."""
    solutions = []

    def keeping(model, cases, *arguments):
        both = solve(model, [*cases, *extra(model, cases)], *arguments)
        by_case = ("cases", "displacements", "reactions", "applied", "residual")
        for part in slice(len(cases)), slice(len(cases), None):
            solutions.append(replace(both, **{name: getattr(both, name)[part] for name in by_case}))
        return solutions[0]

    with patch("rules_core.assess.inland.direct.solve", keeping):
        result = assess(parse_plan(plan | {"direct_calculation": model}))
    return Run(result, *(solutions or [None]))
