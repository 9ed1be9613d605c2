"""How much work an assessment is to do, and whom it tells how far it has come."""

from collections.abc import Callable
from dataclasses import dataclass

from rules_core.structure.fe.cache import Cache


@dataclass(frozen=True)
class Effort:
    """Call it with the share done, from 0 to 1."""

    progress: Callable[[float], object] | None = None
    is_quick: bool = False
    cache: Cache | None = None
    mesh_size: float | None = None

    def __call__(self, share: float) -> None:
        if self.progress:
            self.progress(share)
