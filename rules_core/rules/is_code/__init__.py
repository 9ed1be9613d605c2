"""The International Code on Intact Stability, 2008, part A (2008 年国际完整稳性规则)."""

DOCUMENT = "2008 IS Code"


def clause(number: str) -> str:
    return f"{DOCUMENT} A {number}"
