"""Keeps slow solutions under a hash of all that they depend on."""

import hashlib
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any
from zipfile import BadZipFile

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rules_core import __version__
from rules_core.structure.fe.cache import Cache
from rules_core.text import _
from rules_core.working.values import Unknown

Arrays = Sequence[NDArray[Any]]

LEFT_OUT = Unknown(reasons=(_("This takes too long for a preview. Assess the plan to have it calculated."),))


@dataclass(frozen=True)
class Keeper:
    cache: Cache | None
    quick: bool

    def kept(self, subject: str, inputs: Sequence[ArrayLike], solve: Callable[[], Arrays]) -> Arrays | Unknown:
        key = _key(subject, inputs)
        if self.cache and (data := self.cache.get(key)) and (arrays := _unpacked(data)):
            return arrays
        if self.quick:
            return LEFT_OUT
        arrays = solve()
        if self.cache:
            packed = io.BytesIO()
            np.savez(packed, *arrays)
            self.cache.put(key, packed.getvalue())
        return arrays


def _key(subject: str, inputs: Sequence[ArrayLike]) -> str:
    digest = hashlib.sha256(f"{__version__} {subject}".encode())
    for part in inputs:
        array = np.asarray(part, dtype="<f8").round(7) + 0.0
        digest.update(repr(array.shape).encode() + array.tobytes())
    return digest.hexdigest()


def _unpacked(data: bytes) -> Arrays | None:
    """None if the archive's own checksums show it to be damaged."""
    try:
        with np.load(io.BytesIO(data), allow_pickle=False) as archive:
            return [archive[name] for name in archive.files]
    except (BadZipFile, ValueError, EOFError, OSError, NotImplementedError, RuntimeError):
        return None
