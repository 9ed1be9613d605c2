"""A solved model as a VTK unstructured grid, for ParaView. Lengths are in m, and stresses in N/mm²."""

import base64
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.shells import von_mises

# VTK's line, triangle and quadrilateral, by their number of nodes.
CELL_TYPES = np.array([0, 0, 3, 5, 9], np.uint8)
NUMBER_TYPES = {"f": "Float", "i": "Int", "u": "UInt"}


def vtu(study: Study) -> bytes:
    """An array's name ends in the number of its load case. A value that an element lacks is NaN."""
    model = study.model
    distinct = np.diff(model.element_nodes, prepend=-1) != 0
    corners = distinct.sum(axis=1)
    sections = {
        "Points": [("points", model.nodes)],
        "Cells": [
            ("connectivity", model.element_nodes[distinct]),
            ("offsets", corners.cumsum()),
            ("types", CELL_TYPES[corners]),
        ],
        "PointData": [(f"displacement_{case}", moved) for case, moved in enumerate(study.translations, 1)],
        "CellData": list(_cell_data(study)),
    }
    lines = [
        '<?xml version="1.0"?>',
        '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian" compressor="vtkZLibDataCompressor">',
        f'<UnstructuredGrid><Piece NumberOfPoints="{len(model.nodes)}" NumberOfCells="{len(corners)}">',
    ]
    for tag, arrays in sections.items():
        lines += [f"<{tag}>", *(_array(name, values) for name, values in arrays), f"</{tag}>"]
    return "\n".join([*lines, "</Piece></UnstructuredGrid></VTKFile>", ""]).encode()


def _cell_data(study: Study) -> Iterator[tuple[str, NDArray[Any]]]:
    model = study.model
    yield "element", np.arange(len(model.element_nodes)) + 1
    yield "group", model.element_groups + 1
    yield "thickness", study.of_plates(model.shells.thickness)
    for index, case in enumerate(study.cases):
        plates, lines = study.plate_stress[index], study.line_stress[index]
        fields = {
            "pressure": study.of_plates(case.pressures),
            "sigma_1": study.of_plates(plates[:, 0]),
            "sigma_2": study.of_plates(plates[:, 1]),
            "tau": study.of_plates(plates[:, 2]),
            "von_mises": study.of_plates(von_mises(plates.astype(float))),
            "axial": study.of_lines(lines[:, 0]),
            "axial_and_bending": study.of_lines(lines[:, 1]),
            **{f"utilisation_{kind}": values[index] for kind, values in study.utilisations.items()},
        }
        yield from ((f"{name}_{index + 1}", values) for name, values in fields.items())


def _array(name: str, values: NDArray[Any]) -> str:
    raw = values.astype(values.dtype.newbyteorder("<")).tobytes()
    packed = zlib.compress(raw, 1)
    header = np.array([1, len(raw), len(raw), len(packed)], "<u4").tobytes()
    kind = f'type="{NUMBER_TYPES[values.dtype.kind]}{8 * values.itemsize}"'
    components = f' NumberOfComponents="{values.shape[1]}"' if values.ndim > 1 else ""
    data = (base64.b64encode(header) + base64.b64encode(packed)).decode()
    return f'<DataArray {kind} Name="{name}"{components} format="binary">{data}</DataArray>'
