"""An inland floating dock and the ships that it lifts."""

from rules_core.plan.dock.consistency import inconsistencies
from rules_core.plan.dock.schema import DockPlan

__all__ = ["DockPlan", "inconsistencies"]
