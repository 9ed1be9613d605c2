"""Appendices II (containers) and III (vehicles) of Part 1 of the inland steel ship rules, 2012 amendment."""

from rules_core.rules import inland_hull

EDITION = "CCS-Inland 2012 (II, III)"


def clause(number: str) -> str:
    return inland_hull.clause(number, "2012")
