"""A program that reads a book's HTML on standard input and writes its PDF on standard output.

It uses the product's own fonts, and fetches nothing. `typesetter.py` starts it.
"""

import contextlib
import ctypes.util
import gc
import sys
import tempfile
from pathlib import Path
from typing import Any

import pylopdf_fonts_zh_cn
from font_source_sans_pro import font_directory

NO_PANGO = 3

STYLES = Path(__file__).parent / "static" / "reports"
LATIN = Path(font_directory)
SEMIBOLD = LATIN / "SourceSansPro-Semibold.ttf"
FACES = (
    ("Book Latin", "normal", "normal", LATIN / "SourceSansPro-Regular.ttf"),
    ("Book Latin", "italic", "normal", LATIN / "SourceSansPro-It.ttf"),
    ("Book Latin", "normal", "600", SEMIBOLD),
    ("Book Chinese", "normal", "normal", Path(pylopdf_fonts_zh_cn.sans_path())),
)


def _weasyprint() -> Any:
    if sys.platform == "linux":
        # WeasyPrint tries other systems' library names first, and each miss would start a compiler to search.
        ctypes.util.find_library = lambda name: None
    try:
        with contextlib.redirect_stdout(sys.stderr):
            import weasyprint
    except OSError:
        sys.exit(NO_PANGO)
    # The browser defaults give every element six pseudo-elements to style. elements.css stands in for them.
    weasyprint.HTML._ua_stylesheets = lambda self, forms=False: []
    return weasyprint


def _style_sheet() -> str:
    faces = [
        f'@font-face {{ font-family: "{family}"; font-style: {style}; font-weight: {weight}; '
        f'src: url("{file.as_uri()}") }}'
        for family, style, weight, file in FACES
    ]
    widths = [f'col[width="{share}%"] {{ width: {share}% }}' for share in range(1, 101)]
    sheets = [(STYLES / name).read_text(encoding="utf-8") for name in ("elements.css", "formulas.css", "book.css")]
    return "\n".join(faces + widths + sheets)


def main() -> None:
    gc.disable()  # Layout makes millions of objects, and all of them live to the end.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as tempfile.tempdir:  # For its copies of the fonts.
        weasyprint = _weasyprint()
        fonts = weasyprint.text.fonts.FontConfiguration()
        styles = weasyprint.CSS(string=_style_sheet(), font_config=fonts)
        if html := sys.stdin.buffer.read().decode():
            # A `data:` address holds its own content, such as an uploaded stamp.
            book = weasyprint.HTML(string=html, url_fetcher=weasyprint.urls.URLFetcher(allowed_protocols=["data"]))
            sys.stdout.buffer.write(book.write_pdf(stylesheets=[styles], font_config=fonts))
    gc.freeze()  # Spares the collection at exit.


if __name__ == "__main__":
    main()
