"""JSON as people type it: mends what an input method made full-width, and says where and why the rest is wrong."""

import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from rules_core.limits import DEEPEST_NESTING, MB
from rules_core.plan.faults import Fault, printable
from rules_core.text import Text, _, sentences

LONGEST_TYPED = MB // 2  # A longer file is a program's, and is not searched for its fields' lines.

# Each group that repeats possessively is atomic: before 3.11.5, Python keeps what a failed try of a plain one has read.
STRING = r'"[^"\\\n]*+(?>\\.[^"\\\n]*+)*+"?'
ANY_STRING = re.compile(rf'({STRING}|[“”＂][^“”＂"\\\n]*+[“”＂])')
TOKEN = re.compile(rf'{STRING}|[{{}}\[\],:]|[^\s{{}}\[\],:"]++')
MENDED = str.maketrans(
    {
        **{chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0xFF0B, 0xFF5F)},
        **dict(zip("−–—‐。、【】", "----.,[]", strict=True)),
        **dict.fromkeys("\u00a0\u2002\u2003\u2009\u202f\u3000\u200b\u200e\u200f\ufeff", " "),
    }
)
# [24,5, 28,5] is valid JSON, but not for the two numbers that its writer meant.
DECIMAL_COMMAS = re.compile(rf"{STRING}|(\[\s*+(?>-?\d++,\s++)*+-?\d++,\d++(?>,\s++-?\d++(?>,\d++)?+)++\s*+\])")

DECIMAL_POINT = _("Write a number as 1234.5: with a point, and no sign between the thousands.")
# What stands just before the place where the parser gave up, what stands there, and the cure.
SLIPS = [
    (r"", r"//|/\*|#(?!\d)", _("JSON has no comments. Remove this one.")),
    (r",\s*", r"[}\]]|,", _("Remove the comma before this.")),
    (r"\d,|\d |\d'|[:\[,]\s*-?0", r"\d", DECIMAL_POINT),
    (r"\d", r"[.']", DECIMAL_POINT),
    (r"", r"[+-]?\.\d|\+\d|- ", DECIMAL_POINT),
    (r"\d ?", r"[^\W\d]|[%°]", _("Leave out the unit: the field's name ends with the one that applies.")),
    (r"", r"True|False|None|TRUE|FALSE|NULL", _("Write true, false and null in small letters.")),
    (r"", r"\\", _("Write a backslash twice, or use / in a path.")),
    (r"", r"\s*\Z", _("The file ends too early: a closing bracket is missing.")),
    (r"", r"[\r\n\t]", _("A text must end with its quotation mark on the same line, and holds no tab.")),
    (r"[{\[,:]\s*", r"['‘“”]|[^\W\d]", _('Put names and texts in straight double quotation marks: "name".')),
    (r"\s", r'["{\[]', _("A comma or a colon is missing before this.")),
]
OTHER_SLIP = _("Look for a missing or extra comma, bracket or quotation mark.")


def mended(text: str) -> str:
    """Character for character, so that lines and columns stay. Texts in quotation marks are left as they are."""
    parts = ANY_STRING.split(text)
    parts[::2] = [part if part.isascii() else part.translate(MENDED) for part in parts[::2]]
    parts[1::2] = [part if part[0] == '"' else f'"{part[1:-1]}"' for part in parts[1::2]]
    return "".join(parts)


def syntax_fault(text: str, error: json.JSONDecodeError) -> Fault:
    at = error.pos
    before, after = text[max(at - 200, 0) : at], text[at : at + 200]
    cure = next(
        (cure for last, first, cure in SLIPS if re.search(rf"({last})\Z", before) and re.match(first, after)), None
    )
    place = _("The file is not valid JSON at line {line}, column {column}, near: {excerpt}")
    excerpt = printable(" ".join((before[-20:] + after[:20]).split()))
    place = place.format(line=error.lineno, column=error.colno, excerpt=f"«{excerpt}»")
    return Fault(_field_at(text, at), None, sentences([place, cure or OTHER_SLIP]))


def doubtful_list(text: str) -> Fault | None:
    for match in DECIMAL_COMMAS.finditer(text[:LONGEST_TYPED]):
        if match[1] and len(re.findall(r",\d", match[1])) > 1:
            cause = _(
                "Some of these commas may mark decimals. Write decimals with a point, and a blank after each comma."
            )
            field = _field_at(text, match.start() + 1)
            return Fault(field, None, sentences([cause, _at_line(text, match.start())]))
    return None


def with_lines(faults: list[Fault], text: str) -> list[Fault]:
    """Each with the line of its field, or of the nearest part around it that the file has."""
    if "\n" not in text.strip() or len(text) > LONGEST_TYPED:
        return faults
    wanted = {path for fault in faults for path in _outward(fault.field)}
    starts = {path: start for start, path in _values(text) if path in wanted}

    def located(fault: Fault) -> Fault:
        start = next((starts[path] for path in _outward(fault.field) if path in starts), None)
        return fault if start is None else replace(fault, message=sentences([fault.message, _at_line(text, start)]))

    return list(map(located, faults))


def _outward(field: str) -> list[str]:
    ends = [len(field), *reversed([match.start() for match in re.finditer(r"[.\[]", field)])]
    return [field[:end] for end in ends if end]


def _at_line(text: str, position: int) -> Text:
    return _("See line {line}.").format(line=text.count("\n", 0, position) + 1)


def _field_at(text: str, position: int) -> str:
    """That of the last value begun before the position, or of the one that is due there."""
    last = ""
    for _start, path in _values(text[:position] + " ?") if position < LONGEST_TYPED else ():
        last = path
    return printable(last)


def _values(text: str) -> Iterator[tuple[int, str]]:
    """Where each value starts, with its path."""
    steps: list[str | int] = []
    key, previous = "", ":"
    for token in TOKEN.finditer(text):
        sign = token[0][0]
        is_in_list = bool(steps) and isinstance(steps[-1], int)
        if sign in "}]":
            del steps[-1:]
        elif sign == ",":
            steps[-1:] = [int(steps[-1]) + 1] if is_in_list else steps[-1:]
        elif sign == ":":
            steps[-1:] = [key]
        elif previous == ":" or (is_in_list and previous in "[,"):
            yield token.start(), "".join(f"[{s}]" if isinstance(s, int) else f".{s}" for s in steps)[1:]
            steps += [""] if sign == "{" else [0] if sign == "[" else []
        else:
            key = token[0].strip('"')[:200]
        previous = sign
        if len(steps) > DEEPEST_NESTING:
            return
