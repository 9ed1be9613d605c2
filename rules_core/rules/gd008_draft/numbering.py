"""Where the draft says what the published text does, and under which number."""

from rules_core.rules import gd008_2026
from rules_core.rules.gd008_draft import clause

RENUMBERED = {
    "2.2.2": "2.2.4",
    "2.2.3": "2.2.2",
    "2.2.4": "2.2.3",
    "3.2.1(3)": "3.2.1(4)",
    "3.2.1(4)": "3.2.1(5)",
    "3.2.1(5)": "3.2.1(6)",
    "3.2.1(6)": "3.2.1(7)",
}
# The draft asks otherwise in these, or nothing. They are checked as published, and cited so.
AS_PUBLISHED = ("1.1.2", "1.1.3", "1.1.4", "3.2.1(2)", "3.2.1(7)", "4.2.1")


def in_the_draft(number: str) -> str | None:
    return None if number.startswith(AS_PUBLISHED) else RENUMBERED.get(number, number)


def cited(citation: str) -> str:
    """With the draft in place of the published text, wherever it has the clause."""
    parts, prefix = [], gd008_2026.clause("")
    for part in citation.split("; "):
        if not part.startswith(prefix):
            parts.append(part)
            continue
        numbers = {number: in_the_draft(number) for number in part.removeprefix(prefix).split(", ")}
        drafted, kept = sorted(filter(None, numbers.values())), [old for old, new in numbers.items() if not new]
        parts += [cite(", ".join(found)) for cite, found in ((clause, drafted), (gd008_2026.clause, kept)) if found]
    return "; ".join(parts)
