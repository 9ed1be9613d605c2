"""What the contour page draws: one member group of one model, in one load case or in the worst of all."""

import math
from typing import Any

import numpy as np

from reports.drawings.contours_layers import NO_VALUE, UTILISATION, Layer, layers_of
from reports.drawings.contours_layout import planes_of, tiled
from rules_core.structure.fe.fields import Study

ASPECT = 2.4


def contour_data(study: Study, group: int, case: int | None, language: str) -> dict[str, Any]:
    """Each list has an entry for every element, so that the page only looks things up."""
    flat = tiled(study.model, planes_of(study.model, group), ASPECT)
    return {
        "width": flat.width,
        "height": flat.height,
        "labels": flat.labels,
        "numbers": (flat.elements + 1).tolist(),
        "polygons": flat.polygons.reshape(-1, 8).round(3).tolist(),
        "centres": study.model.centres[flat.elements].round(2).tolist(),
        "noValue": NO_VALUE,
        "layers": [_layer(layer, case, language) for layer in layers_of(study, flat.elements).values()],
    }


def _layer(layer: Layer, case: int | None, language: str) -> dict[str, Any]:
    values, scale = layer.under(case), layer.scale
    # A utilisation is rounded up, so that a breach never reads 100%.
    shown = np.ceil(values.astype(float)) if layer.unit == UTILISATION else values.astype(float).round(1)
    return {
        "key": layer.key,
        "title": layer.title[language],
        "unit": layer.unit,
        "decimals": int(layer.unit != UTILISATION),
        "ticks": scale.ticks,
        "colours": scale.colours,
        "bands": scale.bands(values).tolist(),
        "values": [None if math.isnan(value) else value for value in shown.clip(-1e9, 1e9).tolist()],
        "cases": (layer.worst_cases + 1).tolist() if case is None and layer.key != "thickness" else None,
        "peak": int(np.nan_to_num(np.abs(values), nan=-1).argmax()),
    }
