"""Which way a table says that an axis is positive. All of it works on plain text."""

import re

PLUS = r"\+(?:ve)?|(?<![a-z])pos(?:itive)?(?![a-z])\.?"
MINUS = r"-ve|(?<![a-z])neg(?:ative)?(?![a-z])\.?"
# Before a direction 正 needs a verb, or "修正后", after correction, would say that aft is positive.
SIGN_FIRST = rf"(?:{PLUS}|{MINUS})(?: values?)? ?(?:(?:is|are|to|towards?|=) ?)?(?:the )?|(?<![a-z\d])-"
SIGN_FIRST += "|[正负][值号]?(?:为|表示|指?向)"
SIGN_LAST = (
    rf" ?(?:of \w+ )?(?:(?:is|are|=|为|取) ?)?\(?(?:{PLUS}|{MINUS}|正(?![常式确浮])|负(?![荷载责])|-(?![a-z\d]))"
)


class Axis:
    """`ways` has the English and the Chinese words for each of its two directions."""

    def __init__(self, **ways: tuple[str, str]) -> None:
        self._ways = {way: f"(?<![a-z])(?:{english})(?![a-z])|{chinese}" for way, (english, chinese) in ways.items()}
        either = "|".join(self._ways.values())
        # One search from the left pairs each sign with its own direction, as in "+fwd -aft" and "前正后负".
        self.statement = re.compile(f"({SIGN_FIRST})({either})|({either})({SIGN_LAST})")

    def positive_in(self, text: str) -> set[str]:
        """Both ways, if it contradicts itself, or says only what a dash may mean."""
        found, is_sure = set(), False
        for match in self.statement.finditer(text):
            sign, word = match[1] or match[4], match[2] or match[3]
            is_minus = bool(re.search("-|neg|负", sign))
            found |= {way for way, words in self._ways.items() if bool(re.fullmatch(words, word)) != is_minus}
            is_sure = is_sure or not sign.endswith("-")
        return found if is_sure or not found else set(self._ways)


ALONG = Axis(forward=("fwd|forward|fore", "[向船舯中]*[前首艏]"), aft=("aft", "[向船舯中]*[后尾艉]"))
ACROSS = Axis(port=("port|ps?", "向?左舷?"), starboard=("starboard|stbd|sb?", "向?右舷?"))
