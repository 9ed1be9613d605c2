"""Keeps the displacements of a solved model under a hash of all that they depend on."""

import hashlib
import os
import tempfile
from dataclasses import astuple, dataclass
from pathlib import Path
from typing import Protocol

import numpy as np

from rules_core.structure.fe.model import Floats, Model

# Raise it with any change to the elements, or to what is stored.
VERSION = 2
STORED = np.dtype("<f8")


class Cache(Protocol):
    """It may forget anything at any time."""

    def get(self, key: str) -> bytes | None: ...

    def put(self, key: str, data: bytes) -> None: ...


@dataclass(frozen=True)
class FolderCache:
    """A file for each key. Those used longest ago make way once the folder holds `most_bytes`."""

    folder: Path
    most_bytes: int = 500_000_000

    def get(self, key: str) -> bytes | None:
        path = self._path(key)
        try:
            os.utime(path)
            return path.read_bytes()
        except OSError:
            return None

    def put(self, key: str, data: bytes) -> None:
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self.folder) as scratch:
                whole = Path(scratch, key)
                whole.write_bytes(data)
                whole.replace(self._path(key))
            self._trim()
        except OSError:
            # A full or read-only disk costs the next run its head start, not this run its answer.
            return

    def _path(self, key: str) -> Path:
        return self.folder / f"{key}.solved"

    def _trim(self) -> None:
        held = 0
        for path in sorted(self.folder.glob("*.solved"), key=lambda path: -path.stat().st_mtime_ns):
            held += path.stat().st_size
            if held > self.most_bytes:
                path.unlink()


def key_of(model: Model, loads: Floats) -> str:
    """Names, titles, groups and stress points are left out: they move nothing."""
    shells, beams, rods = model.shells, model.beams, model.rods
    parts = [VERSION, model.modulus, model.poisson, model.nodes, loads, shells.nodes, shells.thickness]
    parts += [beams.nodes, beams.web, beams.section, [astuple(section)[:-1] for section in beams.sections]]
    parts += [rods.nodes, rods.area, len(model.supports)]
    parts += [(support.node, *support.freedoms) for support in model.supports]
    parts += [part for tie in model.ties for part in (tie.master, tie.nodes, tie.freedoms)]
    digest = hashlib.sha256()
    for part in parts:
        array = np.ascontiguousarray(part, STORED)
        digest.update(repr(array.shape).encode())
        digest.update(array.tobytes())
    return digest.hexdigest()


def remember(cache: Cache, key: str, displacements: Floats) -> None:
    data = displacements.astype(STORED).tobytes()
    cache.put(key, _seal(key, data) + data)


def recall(cache: Cache, key: str) -> Floats | None:
    """The displacements as one row, unless they are absent or damaged."""
    stored = cache.get(key) or b""
    seal, data = stored[:32], stored[32:]
    return np.frombuffer(data, STORED) if seal == _seal(key, data) else None


def _seal(key: str, data: bytes) -> bytes:
    return hashlib.sha256(key.encode() + data).digest()
