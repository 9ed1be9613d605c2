"""A deck ship's hold model, under its governing load case, solved again by CalculiX."""

import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from rules_core.assess import assess
from rules_core.plan import parse_plan
from rules_core.structure.fe.fields import unpack
from rules_core.structure.fe.model import UZ
from rules_core.structure.fe.shells import von_mises
from tests import calculix

pytestmark = pytest.mark.skipif(
    not shutil.which("ccx") and not os.environ.get("CI"), reason="CalculiX (ccx) is not on the PATH."
)


def test_calculix_agrees_on_deflection_and_governing_stresses(tmp_path):
    plan = json.loads(Path(__file__).with_name("hold.plan.json").read_text(encoding="utf-8")) | {
        "direct_calculation": "hold"
    }
    (study,) = unpack(assess(parse_plan(plan | {"conditions": plan["conditions"][:1]})).fields)
    model, case = study.model, study.cases_by_utilisation[0]
    calculix.write(tmp_path, model, study.cases[case])
    calculix.run(tmp_path)
    translations, theirs = calculix.read(tmp_path, model)

    # The length that is checked: the ends of a hold model only bring its loads in.
    checked = study.utilisation[case] >= 0
    members = {group.key: checked & (model.element_groups == index) for index, group in enumerate(model.groups)}
    members = {key: elements for key, elements in members.items() if elements.any()}

    # Where members meet. Between stiffeners CalculiX's bricks lock, and give a fraction of a plate's own sag.
    meeting = np.bincount(np.concatenate([np.unique(model.element_nodes[each]) for each in members.values()]))
    joints, deflections = np.flatnonzero(meeting > 1), study.translations[case, :, UZ].astype(float)
    assert len(joints) > 1000
    assert deflections[joints] == approx(translations[joints, UZ], abs=0.03 * np.abs(deflections).max())
    assert np.abs(deflections).max() == approx(np.abs(translations[:, UZ]).max(), rel=0.03)

    # Every group of plates, and the beams and rods that reach half the highest stress. Lightly loaded bulkhead
    # stiffeners, which CalculiX models as bricks, differ by a few N/mm²: more than 5% of their own stress.
    ours = np.abs(np.concatenate([von_mises(study.plate_stress[case]), study.line_stress[case, :, 0]], dtype=float))
    governing = {
        key: elements
        for key, elements in members.items()
        if elements[: len(model.shells)].any() or ours[elements].max() > ours[checked].max() / 2
    }
    assert {"deck", "bottom", "floor", "keelson_face", "bottom_longitudinal", "diagonal"} <= set(governing)
    assert {key: ours[elements].max() for key, elements in governing.items()} == approx(
        {key: np.abs(theirs[elements]).max() for key, elements in governing.items()}, rel=0.05
    )
