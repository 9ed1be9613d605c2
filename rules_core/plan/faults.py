"""What is wrong with a plan, in a form that a person can act on."""

import json
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from rules_core.text import Text, _, listed, sentences

LONGEST_QUOTE = 80
LONGEST_PATH = 400


@dataclass(frozen=True, slots=True)
class Fault:
    """`field` is a path such as `cargo[0].mass_t`, empty for the whole file; `value` is what stood there, as JSON."""

    field: str
    value: str | None
    message: Text

    def describe(self, language: str) -> str:
        place = self.field if self.value is None else f"{self.field} = {self.value}"
        return f"{place}: {self.message[language]}" if self.field else self.message[language]


class PlanError(ValueError):
    """The plan is refused. `faults` holds every reason."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(fault.describe("en") for fault in self.faults)


def is_unprintable(character: str) -> bool:
    """The two ranges would turn the text after them backwards, on a page or a paper."""
    reorders = "\u202a" <= character <= "\u202e" or "\u2066" <= character <= "\u2069"
    return reorders or unicodedata.category(character) in ("Cc", "Cs")


def printable(text: str) -> str:
    """Text that is safe to print and to store, whatever the file held."""
    return "".join(f"\\u{ord(c):04x}" if is_unprintable(c) else c for c in text)


def quoted(value: object) -> str:
    try:
        text = printable(json.dumps(value, ensure_ascii=False, default=repr)[: LONGEST_QUOTE + 1])
    except (ValueError, TypeError, RecursionError):
        return "…"
    return text if len(text) <= LONGEST_QUOTE else text[: LONGEST_QUOTE - 1] + "…"


def fault(field: str, value: object, message: Text) -> Fault:
    return Fault(printable(field[:LONGEST_PATH]), quoted(value), message)


def refusal(message: Text) -> PlanError:
    """Of the file as a whole."""
    return PlanError([Fault("", None, message)])


def with_suggestion(message: Text, name: str, candidates: Iterable[str]) -> Text:
    """The message, followed by the nearest valid name or else by all of them."""
    names = {candidate.casefold(): candidate for candidate in candidates}
    if nearest := get_close_matches(name[:LONGEST_PATH].casefold(), names, n=1, cutoff=0.5):
        return sentences([message, _('Did you mean "{name}"?').format(name=names[nearest[0]])])
    if names:
        return sentences([message, _("Valid names: {names}.").format(names=listed(names.values()))])
    return message
