"""What ties that can only pull are able to hold."""

from collections.abc import Sequence


def pull_without_turning(pulls: Sequence[float], moments: Sequence[float]) -> float:
    """The greatest total pull with no net moment, if each tie takes any tension from 0 to 1.

    Tie i at unit tension gives pulls[i] > 0 and moments[i]. The ties that turn the body most for the pull
    that they give are slackened first, until the moments balance.
    """
    surplus, held = sum(moments), sum(pulls)
    turning = [(pull, abs(moment)) for pull, moment in zip(pulls, moments, strict=True) if moment * surplus > 0]
    surplus = abs(surplus)
    for pull, moment in sorted(turning, key=lambda tie: tie[0] / tie[1]):
        slackened = min(surplus / moment, 1.0)
        held -= slackened * pull
        surplus -= slackened * moment
    return held
