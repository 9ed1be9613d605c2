"""GD29-2020, Guidelines for Preparation of Transport Manuals of Semi-submersible Ships (半潜船载运手册编制指南)."""

DOCUMENT = "GD29-2020"


def clause(number: str) -> str:
    return f"{DOCUMENT} {number}"
