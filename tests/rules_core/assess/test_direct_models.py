"""The hold and whole-ship models against the hull girder, against each other, and against statics."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from rules_core.assess import assess
from rules_core.assess.inland import direct
from rules_core.examples import example_file
from rules_core.plan import parse_plan
from rules_core.structure.fe.loads import nodal_loads
from tests.plans import Outcome
from tests.structures import framed_pontoon, small_pontoon, solved

G = 9.81


@cache
def in_still_water(model):
    """The transformer example at the quay."""
    plan = json.loads(example_file("transformer"))
    plan["conditions"] = [plan["conditions"][0] | {"phase": "loading"}]
    return solved(plan, model)


def rigid(run):
    return run.case("Departure/harbour/rigid")


def test_the_whole_ships_section_forces_match_the_hull_girder_within_3_percent_of_their_peak():
    run = in_still_water("whole_ship")
    (axis, *_others) = (q.value for q in run.result.quantities if q.id == "section.neutral_axis" and q.value > 1.5)
    xs = np.arange(1.25, 62, 1.5)
    forces = np.array([run.solution.section_forces(x, (0, axis))[rigid(run)] for x in xs])
    for id, found in ("girder.shear_curve", forces[:, 2]), ("girder.moment_curve", forces[:, 4]):
        (curve,) = Outcome.rows(run.result.curves, id)
        expected = np.interp(xs, curve.x.values, curve.ys[0].values)
        print(id, np.abs(found - expected).max() / np.abs(curve.ys[0].values).max())
        assert np.abs(found - expected).max() < 0.03 * np.abs(curve.ys[0].values).max()


def test_the_hold_models_stresses_match_the_whole_ships_within_5_percent_of_their_peak():
    hold, whole = in_still_water("hold"), in_still_water("whole_ship")
    index = {tuple(centre): n for n, centre in enumerate(whole.model.centres.round(3).tolist())}
    checked = np.flatnonzero(~np.isnan(hold.study.utilisations["stress"][rigid(hold)]))
    same = np.array([index[tuple(centre)] for centre in hold.model.centres[checked].round(3).tolist()])
    assert hold.model.centres[checked, 0].min() < 24 and hold.model.centres[checked, 0].max() > 40

    def stresses(run):
        solution = run.solution
        return np.hstack([solution.von_mises, solution.beam_stress, solution.rod_stress])[rigid(run)]

    for group in hold.model.groups:
        own = hold.model.element_groups[checked] == hold.model.groups.index(group)
        ours, theirs = stresses(hold)[checked[own]], stresses(whole)[same[own]]
        print(group.key, np.abs(ours - theirs).max() / np.abs(theirs).max(), np.abs(theirs).max())
        assert np.abs(ours - theirs).max() < 0.05 * np.abs(theirs).max(), group.key
