"""Brings the Chinese catalogues up to date with the source, and compiles them. It needs no system gettext.

Run it, fill each empty msgstr that it names, and run it again.
"""

import argparse
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import generate_po, read_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = ("accounts", "assessments", "frontend", "reports", "rules_core", "vessels")
# The result page says the same things as the calculation book, so it shares the book's catalogue.
SHARED_WITH_REPORTS = ("frontend/**/result_body.*", "frontend/**/working*.html")
KEYWORDS = DEFAULT_KEYWORDS | {
    "gettext_lazy": None,
    "gettext_noop": None,
    "ngettext_lazy": (1, 2),
    "pgettext_lazy": ((1, "c"), 2),
}
HEADER = r"""msgid ""
msgstr ""
"Language: zh_Hans\n"
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: nplurals=1; plural=0;\n"

"""


def catalogue_path(package: str) -> Path:
    domain = "messages" if package == "rules_core" else "django"
    return ROOT / package / "locale" / "zh_Hans" / "LC_MESSAGES" / f"{domain}.po"


def source_files(package: str) -> list[Path]:
    own = set((ROOT / package).rglob("*"))
    shared = {path for pattern in SHARED_WITH_REPORTS for path in ROOT.glob(pattern)}
    files = own | shared if package == "reports" else own - shared
    return sorted(path for path in files if path.suffix == ".py" or (path.is_file() and "templates" in path.parts))


def messages_in(path: Path) -> Iterator[Message]:
    source = path.read_text(encoding="utf-8")
    if path.suffix != ".py":
        # Django turns a template into gettext calls, which Python's tokeniser takes once they are not indented.
        source = "\n".join(line.strip() for line in templatize(source).splitlines())
    for _line, text, _comments, context in extract("python", BytesIO(source.encode()), KEYWORDS):
        yield Message(text, context=context)


def stored_catalogue(package: str) -> Catalog:
    path = catalogue_path(package)
    return read_po(BytesIO(path.read_bytes() if path.exists() else HEADER.encode()))


def current_catalogue(package: str) -> Catalog:
    """The messages that the source uses now, each with its stored translation if it has one."""
    stored = stored_catalogue(package)
    current = read_po(BytesIO(HEADER.encode()))
    for path in source_files(package):
        for message in messages_in(path):
            known = stored.get(message.id, message.context)
            current.add(message.id, known.string if known else "", context=message.context)
    for message in current:
        message.flags.clear()  # Babel guesses format flags, and takes "95% of" for a placeholder.
    return current


def untranslated(catalogue: Catalog) -> list[Message]:
    return [message for message in catalogue if message.id and not "".join(message.string or "")]


def write(catalogue: Catalog, path: Path) -> None:
    entries = "".join(generate_po(catalogue, omit_header=True, sort_by="message", width=0))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(HEADER + entries.rstrip() + "\n", encoding="utf-8", newline="\n")
    with path.with_suffix(".mo").open("wb") as compiled:
        write_mo(compiled, catalogue)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="*", metavar="PACKAGE", help=f"any of {', '.join(PACKAGES)}; all by default")
    for package in parser.parse_args().packages or PACKAGES:
        if package not in PACKAGES:
            parser.error(f"{package} is not one of {', '.join(PACKAGES)}")
        catalogue, path = current_catalogue(package), catalogue_path(package)
        if len(catalogue) or path.exists():
            write(catalogue, path)
            print(f"{path.relative_to(ROOT)}: {len(catalogue)} messages, {len(untranslated(catalogue))} to translate")


if __name__ == "__main__":
    main()
