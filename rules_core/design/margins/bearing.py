"""The masses that the hull girder bears. Its loads are near linear in the mass, so these are one range."""

from dataclasses import dataclass, field
from functools import cache

from rules_core.design.margins.answers import Limit
from rules_core.design.margins.tracing import NARROWEST
from rules_core.design.margins.trials import Trials, obstacles
from rules_core.working.result import Check

SHARES = 1.02, 0.05, 0.5, 0.25, 0.75  # Of her deadweight: both ends, then others until she bears one.
MOST_LINEAR = 2  # A utilisation beyond this is too far from its limit for a straight line to find that.


@dataclass(frozen=True)
class Borne:
    lightest: float = 0
    heaviest: float = 0
    lighter: Limit | None = None
    heavier: Limit | None = None
    obstacles: list[Limit] = field(default_factory=list)


def borne(trials: Trials) -> Borne:
    checks = cache(trials.strength)
    masses = [round(share * trials.berth.deadweight, 2) for share in SHARES]
    sound = next((mass for mass in masses if not obstacles(checks(mass))), None)
    if sound is None:
        return Borne(obstacles=obstacles(checks(masses[2])))

    def last_toward(end: float) -> tuple[float, Limit | None]:
        if not obstacles(checks(end)):
            return end, None
        good, bad, is_creeping = sound, end, False
        while (gap := abs(bad - good)) > (close := max(NARROWEST * good, 0.04)):
            share = 0.5 if is_creeping else _crossing(checks(good), checks(bad))
            least = min(0.8 * close / gap, 0.5)  # So that the last step lands beyond the limit.
            middle = round(good + (bad - good) * min(max(share, least), 1 - least), 2)
            good, bad = (good, middle) if obstacles(checks(middle)) else (middle, bad)
            is_creeping = not is_creeping and abs(bad - good) > gap / 2  # The next step halves it.
        return good, obstacles(checks(bad))[0]

    (lightest, lighter), (heaviest, heavier) = last_toward(masses[1]), last_toward(masses[0])
    return Borne(lightest, heaviest, lighter, heavier)


def _crossing(good: list[Check], bad: list[Check]) -> float:
    """How far from the one mass to the other the failing checks would reach their limit, if they were linear."""
    failing = {check.id for check in bad if check.status == "fail"}
    low, high = (max((c.utilisation or 0 for c in each if c.id in failing), default=0) for each in (good, bad))
    return (1 - low) / (high - low) if low <= 1 < high <= MOST_LINEAR else 0.5
