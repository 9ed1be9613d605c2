"""Words for users, held in both languages at once so that a stored result can be read in either."""

import gettext
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Language = Literal["en", "zh"]


@dataclass(frozen=True, slots=True)
class Text:
    """A message in English and Chinese."""

    en: str
    zh: str

    def __getitem__(self, language: str) -> str:
        if language not in ("en", "zh"):
            raise KeyError(language)
        return self.zh if language == "zh" else self.en

    def format(self, **parts: object) -> "Text":
        """Fill the placeholders. A part that is itself a Text goes in in the matching language."""

        def filled(language: Language) -> str:
            local = {name: part[language] if isinstance(part, Text) else part for name, part in parts.items()}
            return self[language].format(**local)

        return Text(filled("en"), filled("zh"))


def listed(items: Iterable[Text | str]) -> Text:
    """Names joined with each language's own comma."""
    texts = [item if isinstance(item, Text) else Text(item, item) for item in items]
    return Text(", ".join(text.en for text in texts), "、".join(text.zh for text in texts))


def sentences(texts: Iterable[Text]) -> Text:
    """Whole sentences run together, each said once."""
    distinct = list(dict.fromkeys(texts))
    return Text(" ".join(text.en for text in distinct), "".join(text.zh for text in distinct))


def translator(package: Path, domain: str = "messages") -> Callable[[str], Text]:
    """The `_` function of a package that keeps its catalogue in `locale/`."""
    catalogue = gettext.translation(domain, package / "locale", ["zh_Hans"], fallback=True)
    return lambda message: Text(message, catalogue.gettext(message))


_ = translator(Path(__file__).parent)
