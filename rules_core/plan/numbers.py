"""Numbers as people type them: with full-width digits, any minus sign, a decimal comma or thousands separators."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

from rules_core.text import Text, _

DecimalSign = Literal["point", "comma"]

# A raised or circled digit is no digit of the number beside it, though Unicode's own folding would make it one.
MARKED = {ord(mark): f"^{unicodedata.digit(mark)}" for mark in "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉①②③④⑤⑥⑦⑧⑨"}
PLAIN = str.maketrans("−–—‐。’", "----.'", "\u200b\u200e\u200f\ufeff")
WITH_POINT = re.compile(r"[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?", re.ASCII)
WITH_COMMA = re.compile(r"[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d{1,3})?", re.ASCII)

NOT_A_NUMBER = _("This is not a number.")
AMBIGUOUS = _("Its sign may mark decimals or thousands. Write decimals with a point, and no other sign.")


class NumberError(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


def plain(text: str) -> str:
    """Trimmed and in lower case, with full-width characters and dashes made plain."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(MARKED)).translate(PLAIN)
    return " ".join(text.lower().split()).lstrip("'").strip()


def is_number(text: str) -> bool:
    """Whether plain text is a number in either notation."""
    return bool(WITH_POINT.fullmatch(text) or WITH_COMMA.fullmatch(text))


class Notation:
    """The decimal sign: as stated, or as those numbers among some plain texts show that admit only one."""

    def __init__(
        self, texts: Iterable[str] = (), stated: DecimalSign | None = None, *, are_points_doubtful: bool = False
    ) -> None:
        self._are_points_doubtful = are_points_doubtful
        forms = {(bool(WITH_POINT.fullmatch(text)), bool(WITH_COMMA.fullmatch(text))) for text in set(texts)}
        self.has_points = stated == "point" if stated else (True, False) in forms
        self.has_commas = stated == "comma" if stated else (False, True) in forms

    @property
    def is_settled(self) -> bool:
        return self.has_points != self.has_commas

    def number(self, text: str, *, is_small_unit: bool = False) -> float:
        """With no evidence 1.234 has decimals, and 1,234 is refused. In a unit as small as the millimetre, where
        nobody gives three decimals, 1,234 has thousands and 1.234 is refused. Raises NumberError.
        """
        with_point = float(re.sub("[, ']", "", text)) if WITH_POINT.fullmatch(text) else None
        with_comma = float(re.sub("[. ']", "", text).replace(",", ".")) if WITH_COMMA.fullmatch(text) else None
        if with_point is None or with_comma is None or with_point == with_comma:
            only = with_comma if with_point is None else with_point
            if only is None or not math.isfinite(only):
                raise NumberError(NOT_A_NUMBER)
            return only
        if self.is_settled:
            return with_point if self.has_points else with_comma
        is_doubtful = self.has_points or (self._are_points_doubtful and "." in text)
        if not is_doubtful and ("." in text) != is_small_unit:
            return with_point
        raise NumberError(AMBIGUOUS)
