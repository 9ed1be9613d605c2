"""What a plan tells the design assistant. The assessment reads none of it."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.cargo import Fitting, Gear
from rules_core.plan.fields import Dimension, Distance, Flag, Force, Name, Named, Part, optional, required
from rules_core.text import _

DesignPart = Literal["stowage", "piers", "lashings", "ballast"]

MassPerMetre = Annotated[float, Field(strict=True, allow_inf_nan=False, gt=0, le=10_000)]
FillStep = Annotated[float, Field(strict=True, ge=0.01, le=1)]
Heel = Annotated[float, Field(strict=True, ge=0.05, le=30)]


class LashingGear(Named):
    """A rope or chain with its fittings, as a library lists it."""

    gear: Gear | None = optional(_("Gear"))
    breaking_load_kn: Force | None = optional(_("Breaking load"))
    fittings: list[Fitting] = optional(_("Fittings"), [])
    mass_kg_m: MassPerMetre | None = optional(_("Mass per metre"))


class Lock(Part):
    """What is to stay as it is. Each name that is given narrows it."""

    part: DesignPart = required(_("Locked part"))
    cargo: Name | None = optional(_("Cargo"))
    lashing: Name | None = optional(_("Lashing"))
    condition: Name | None = optional(_("Condition"))
    tank: Name | None = optional(_("Tank"))


class DesignOptions(Part):
    objective: Literal["fewest", "lightest"] = optional(_("Aim for the lashings"), "fewest")
    cautious: Flag = optional(_("Meet the cautious result too"), True)
    deepest_draught_m: Dimension | None = optional(_("Deepest draught under way"))
    largest_trim_m: Distance | None = optional(_("Largest trim under way"))
    largest_heel_deg: Heel | None = optional(_("Largest heel"))
    fill_step: FillStep = optional(_("Step of the ballast fills"), 0.05)
    gear: Annotated[list[LashingGear], Field(max_length=100)] = optional(_("Gear to choose from"), [])
    locks: Annotated[list[Lock], Field(max_length=500)] = optional(_("Locks"), [])

    def is_locked(self, part: DesignPart, **names: str) -> bool:
        """Whether some lock covers all that the names describe."""
        return any(
            lock.part == part
            and all(getattr(lock, key) in (None, names.get(key)) for key in ("cargo", "lashing", "condition", "tank"))
            for lock in self.locks
        )
