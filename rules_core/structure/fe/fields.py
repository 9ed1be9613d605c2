"""The companion of a result: its models, loads and element fields, in one compact file that holds no pickle."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, astuple, dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rules_core.structure.fe.loads import support_motion
from rules_core.structure.fe.model import (
    Beams,
    Floats,
    Group,
    Ints,
    LoadCase,
    Model,
    Rods,
    Section,
    Shells,
    Support,
    Tie,
)
from rules_core.structure.fe.solution import Solution
from rules_core.text import Text

FORMAT = 1
Singles = NDArray[np.float32]
_ELEMENTS = {
    "shells": ("nodes", "thickness", "group"),
    "beams": ("nodes", "web", "section", "group"),
    "rods": ("nodes", "area", "group"),
}
_RESULTS = ("translations", "plate_stress", "line_stress", "reactions", "applied", "reacted", "residual")


@dataclass(frozen=True, eq=False)
class Study:
    """A model that was solved and checked. The first axis of each array is the load case.

    `plate_stress` (cases, shells, 3) is in axes tied to the ship. `line_stress` (cases, beams and rods, 2) is the
    axial stress, then the extreme with bending. A utilisation (cases, elements) is NaN where nothing was checked.
    """

    name: str
    title: Text
    model: Model
    cases: tuple[LoadCase, ...]
    translations: Singles
    plate_stress: Singles
    line_stress: Singles
    reactions: Floats
    applied: Floats
    reacted: Floats
    residual: Floats
    utilisations: Mapping[str, Singles]

    @classmethod
    def of(cls, name: str, title: Text, solution: Solution, utilisations: Mapping[str, Floats]) -> "Study":
        axial = np.hstack([solution.beam_axial, solution.rod_stress])
        extreme = np.hstack([solution.beam_stress, solution.rod_stress])
        return cls(
            name,
            title,
            solution.model,
            solution.cases,
            solution.displacements[..., :3].astype(np.float32),
            solution.ship_stress.astype(np.float32),
            np.stack([axial, extreme], axis=-1).astype(np.float32),
            solution.reactions,
            solution.applied,
            solution.reacted,
            solution.residual,
            {kind: values.astype(np.float32) for kind, values in utilisations.items()},
        )

    @cached_property
    def utilisation(self) -> Singles:
        """(cases, elements): the highest of any kind, or −1 where nothing was checked."""
        unchecked = np.full((len(self.cases), len(self.model.element_groups)), -1, np.float32)
        return reduce(np.fmax, self.utilisations.values(), unchecked)

    @cached_property
    def binding(self) -> Ints:
        """The load cases that are not advisory."""
        return np.flatnonzero([not case.is_advisory for case in self.cases])

    @property
    def cases_by_utilisation(self) -> list[int]:
        """The binding load cases, the one with the highest utilisation first."""
        return sorted(self.binding.tolist(), key=lambda case: -self.utilisation[case].max())

    @cached_property
    def groups_by_utilisation(self) -> dict[int, float]:
        """The groups that have elements, and the highest utilisation of each: the highest first."""
        groups, worst = self.model.element_groups, self.utilisation[self.binding].max(axis=0)
        peaks = {group: float(worst[groups == group].max()) for group in np.unique(groups).tolist()}
        return dict(sorted(peaks.items(), key=lambda peak: -peak[1]))

    def of_plates(self, values: NDArray[Any]) -> Singles:
        """A value for every element, from those of the shells: NaN for beams and rods."""
        lines = np.full((*values.shape[:-1], self.line_stress.shape[1]), np.nan)
        return np.concatenate([values, lines], axis=-1, dtype=np.float32)

    def of_lines(self, values: NDArray[Any]) -> Singles:
        plates = np.full((*values.shape[:-1], len(self.model.shells)), np.nan)
        return np.concatenate([plates, values], axis=-1, dtype=np.float32)


def pack(studies: Sequence[Study]) -> bytes:
    """A zip of `.npy` arrays and a JSON index. Equal studies give equal bytes."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:

        def add(name: str, data: bytes) -> None:
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, compresslevel=1)

        add("index.json", json.dumps({"format": FORMAT, "studies": [_index(study) for study in studies]}).encode())
        for number, study in enumerate(studies):
            for name, array in _arrays(study):
                written = io.BytesIO()
                np.save(written, array, allow_pickle=False)
                add(f"{number}/{name}.npy", written.getvalue())
    return file.getvalue()


def unpack(data: bytes) -> list[Study]:
    with np.load(io.BytesIO(data), allow_pickle=False) as archive:
        index = json.loads(archive["index.json"])
        if index["format"] != FORMAT:
            raise ValueError(f"Fields of format {index['format']} cannot be read.")
        return [_study(entry, archive, f"{number}/") for number, entry in enumerate(index["studies"])]


def _index(study: Study) -> dict[str, Any]:
    model = study.model
    return {
        "name": study.name,
        "title": astuple(study.title),
        "material": [model.modulus, model.poisson],
        "groups": [astuple(group) for group in model.groups],
        "sections": [asdict(section) for section in model.beams.sections],
        "supports": [[int(each.node), [*map(int, each.freedoms)], each.name] for each in model.supports],
        "ties": [[int(tie.master), tie.nodes.tolist(), [*map(int, tie.freedoms)]] for tie in model.ties],
        "cases": [[case.name, astuple(case.title), case.largest_reaction, case.is_advisory] for case in study.cases],
        "utilisations": list(study.utilisations),
    }


def _arrays(study: Study) -> Iterator[tuple[str, NDArray[Any]]]:
    yield "nodes", study.model.nodes
    for kind, names in _ELEMENTS.items():
        yield from ((f"{kind}.{name}", getattr(getattr(study.model, kind), name)) for name in names)
    yield "forces", np.array([case.forces for case in study.cases], np.float32)
    yield "pressures", np.array([case.pressures for case in study.cases], np.float32)
    for index, case in enumerate(study.cases):
        if case.displacements is not None:
            yield f"displacements.{index}", support_motion(study.model, case)
    yield from ((name, getattr(study, name)) for name in _RESULTS)
    yield from ((f"utilisation.{kind}", values) for kind, values in study.utilisations.items())


def _study(entry: dict[str, Any], archive: Mapping[str, Any], folder: str) -> Study:
    def elements(kind: str) -> dict[str, Any]:
        return {name: archive[f"{folder}{kind}.{name}"] for name in _ELEMENTS[kind]}

    sections = (Section(**{**each, "points": tuple(map(tuple, each["points"]))}) for each in entry["sections"])
    model = Model(
        archive[f"{folder}nodes"],
        tuple(Group(key, Text(*title)) for key, title in entry["groups"]),
        Shells(**elements("shells")),
        Beams(**elements("beams"), sections=tuple(sections)),
        Rods(**elements("rods")),
        tuple(Support(node, tuple(freedoms), name) for node, freedoms, name in entry["supports"]),
        tuple(Tie(master, np.array(nodes, np.int64), tuple(freedoms)) for master, nodes, freedoms in entry["ties"]),
        *entry["material"],
    )
    loads = zip(entry["cases"], archive[f"{folder}forces"], archive[f"{folder}pressures"], strict=True)
    return Study(
        name=entry["name"],
        title=Text(*entry["title"]),
        model=model,
        cases=tuple(
            LoadCase(
                name, Text(*title), forces, pressures, largest, archive.get(f"{folder}displacements.{i}"), advisory
            )
            for i, ((name, title, largest, advisory), forces, pressures) in enumerate(loads)
        ),
        utilisations={kind: archive[f"{folder}utilisation.{kind}"] for kind in entry["utilisations"]},
        **{name: archive[folder + name] for name in _RESULTS},
    )
