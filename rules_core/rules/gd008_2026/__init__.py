"""GD008-2026, Guidelines for Safety Assessment of Inland Heavy Cargo Ships (内河重大件运输船舶安全评估指南)."""

DOCUMENT = "GD008-2026"


def clause(number: str) -> str:
    return f"{DOCUMENT} {number}"
