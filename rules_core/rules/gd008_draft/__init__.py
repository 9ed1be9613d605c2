"""The consultation draft (征求意见稿) of GD008-2026, where it differs from the published text. It is not in force."""

DOCUMENT = "GD008 consultation draft"


def clause(number: str) -> str:
    return f"{DOCUMENT} {number}"
