"""The quantities that can be shown on a model's elements, and their colours."""

import math
from dataclasses import dataclass

import numpy as np

from reports.drawings.canvas import round_up
from reports.figures import exact
from reports.words import _
from rules_core.structure.fe.fields import Singles, Study
from rules_core.structure.fe.model import UZ, Ints
from rules_core.structure.fe.shells import von_mises
from rules_core.text import Text

# Each grows darker away from zero, so that a black and white copy and a colour-blind reader keep the order.
RISING = ("#eef5f0", "#d3ecd9", "#c4e2a6", "#e3d873", "#f2bd52", "#ef9a3e", "#e57432", "#d04d2b", "#ad2c27", "#7d1524")
SIGNED = ("#123a6b", "#2565a5", "#5597c9", "#9cc6e2", "#dcebf4", "#fbe6d8", "#f5b592", "#e27c5b", "#bf3f35", "#7d1524")
OVER_LIMIT, NO_VALUE = "#ff00d4", "#b9c1c9"

UTILISATION, STRESS = "%", "N/mm²"
CHECKED_FOR = {"stress": _("Utilisation in stress"), "buckling": _("Utilisation in buckling")}


@dataclass(frozen=True)
class Scale:
    """Band i runs from `edges[i]`, exclusive, to `edges[i + 1]`. A utilisation has one more band, above 100%."""

    edges: list[float]
    colours: list[str]

    def bands(self, values: Singles) -> Ints:
        """−1 where there is no value."""
        bands = np.searchsorted(self.edges[1 : len(self.colours)], values)
        return np.where(np.isnan(values), -1, bands)

    @property
    def ticks(self) -> list[str]:
        return [exact(edge) for edge in self.edges]


@dataclass(frozen=True, eq=False)
class Layer:
    """`values` (cases, elements) are NaN where an element has none. The worst is sought in the `binding` cases."""

    key: str
    title: Text
    unit: str
    values: Singles
    binding: Ints

    def under(self, case: int | None) -> Singles:
        """With no case, each element's value that is furthest from zero in any."""
        cases = self.worst_cases if case is None else np.full(self.values.shape[1], case)
        return np.take_along_axis(self.values, cases[None], axis=0).ravel()

    @property
    def worst_cases(self) -> Ints:
        cases: Ints = self.binding[np.nan_to_num(np.abs(self.values[self.binding]), nan=-1).argmax(axis=0)]
        return cases

    def peak(self) -> tuple[int, int]:
        """The case and the element of the value that is furthest from zero."""
        element = int(np.nanargmax(np.abs(self.under(None))))
        return int(self.worst_cases[element]), element

    @property
    def scale(self) -> Scale:
        """One for all load cases, so that they can be compared."""
        if self.unit == UTILISATION:
            return Scale([10.0 * band for band in range(11)], [*RISING, OVER_LIMIT])
        low, high = float(np.nanmin(self.values)), float(np.nanmax(self.values))
        if low >= 0:
            step = round_up(max(high, 0.1) / 10, (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8))
            return Scale([step * band for band in range(11)], [*RISING])
        step = round_up(max(high, -low, 0.1) / 5, (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8))
        return Scale([step * band for band in range(-5, 6)], [*SIGNED])


def layers_of(study: Study, elements: Ints) -> dict[str, Layer]:
    """Those that some of these elements have, for these elements. Utilisations come first, then the main stress."""
    model, cases = study.model, len(study.cases)
    is_plate = elements < len(model.shells)
    plates, lines = elements[is_plate], elements[~is_plate] - len(model.shells)

    def spread(values: np.ndarray | float, chosen: np.ndarray) -> Singles:
        filled = np.full((cases, len(elements)), np.nan, np.float32)
        filled[:, chosen] = values
        return filled

    plane, line = study.plate_stress[:, plates].astype(float), study.line_stress[:, lines]
    pressures = np.abs([case.pressures[plates] for case in study.cases])
    lifts = 1000 * study.translations[:, model.element_nodes[elements], UZ].mean(axis=2)
    layers = [
        *(
            (kind, CHECKED_FOR.get(kind, _("Utilisation")), UTILISATION, 100 * values[:, elements])
            for kind, values in study.utilisations.items()
        ),
        ("von_mises", _("Equivalent stress σe"), STRESS, spread(von_mises(plane), is_plate)),
        ("axial_and_bending", _("Axial and bending stress"), STRESS, spread(line[..., 1], ~is_plate)),
        ("axial", _("Axial stress"), STRESS, spread(line[..., 0], ~is_plate)),
        ("sigma_1", _("Horizontal stress σ1"), STRESS, spread(plane[..., 0], is_plate)),
        ("sigma_2", _("Stress across it σ2"), STRESS, spread(plane[..., 1], is_plate)),
        ("tau", _("Shear stress τ"), STRESS, spread(plane[..., 2], is_plate)),
        ("deflection", _("Vertical displacement"), "mm", lifts),
        ("pressure", _("Pressure"), "kN/m²", spread(pressures if pressures.any() else math.nan, is_plate)),
        ("thickness", _("Modelled thickness"), "mm", spread(1000 * model.shells.thickness[plates], is_plate)),
    ]
    return {row[0]: Layer(*row, study.binding) for row in layers if not np.isnan(row[3][study.binding]).all()}
