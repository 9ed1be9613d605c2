"""CCS circular 58 of 2010, Technical Requirements for Inland Floating Docks (内河浮船坞技术要求)."""

DOCUMENT = "CCS 2010/58"


def clause(number: str) -> str:
    return f"{DOCUMENT} {number}"
