"""A transport on a semi-submersible ship."""

from rules_core.plan.semi_submersible.consistency import inconsistencies
from rules_core.plan.semi_submersible.schema import SemiSubmersiblePlan

__all__ = ["SemiSubmersiblePlan", "inconsistencies"]
