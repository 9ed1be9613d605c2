"""The International Convention on Load Lines, 1966 (1966 年国际载重线公约)."""

DOCUMENT = "ICLL 1966"


def clause(number: str) -> str:
    return f"{DOCUMENT} {number}"
