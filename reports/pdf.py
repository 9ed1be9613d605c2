"""Turns the book's HTML into a PDF, with the product's own fonts and nothing fetched from elsewhere."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import pylopdf_fonts_zh_cn
from font_source_sans_pro import font_directory
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

STYLES = Path(__file__).parent / "static" / "reports"
LATIN = Path(font_directory)
FACES = (
    ("Book Latin", "normal", "normal", LATIN / "SourceSansPro-Regular.ttf"),
    ("Book Latin", "italic", "normal", LATIN / "SourceSansPro-It.ttf"),
    ("Book Latin", "normal", "600", LATIN / "SourceSansPro-Semibold.ttf"),
    ("Book Chinese", "normal", "normal", Path(pylopdf_fonts_zh_cn.sans_path())),
)

# Pango's font map is not safe to share between threads.
_one_at_a_time = threading.Lock()


def to_pdf(html: str) -> bytes:
    with _one_at_a_time, _collection_paused():
        fonts, styles = _styles()
        document = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols=()))
        return bytes(document.write_pdf(stylesheets=[styles], font_config=fonts, presentational_hints=True))


@contextmanager
def _collection_paused() -> Iterator[None]:
    """Layout makes millions of objects that all stay alive. Scanning them again and again takes a fifth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@cache
def _styles() -> tuple[FontConfiguration, CSS]:
    faces = [
        f'@font-face {{ font-family: "{family}"; font-style: {style}; font-weight: {weight}; '
        f'src: url("{file.as_uri()}") }}'
        for family, style, weight, file in FACES
    ]
    sheets = [(STYLES / name).read_text(encoding="utf-8") for name in ("formulas.css", "book.css")]
    fonts = FontConfiguration()
    return fonts, CSS(string="\n".join(faces + sheets), font_config=fonts)
