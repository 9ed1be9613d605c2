"""The marks on an issued paper: the reviewing organisation's stamp, and the QR code."""

import math
import unicodedata
from base64 import b64encode
from datetime import date
from functools import cache
from html import escape
from io import BytesIO
from urllib.parse import urlencode

import segno
from django.utils.html import format_html
from django.utils.safestring import SafeString
from fontTools.ttLib import TTFont
from PIL import Image, ImageOps

from reports.approval import Approval
from reports.drawings.canvas import svg_element
from reports.pdf import SEMIBOLD
from reports.words import _
from rules_core.limits import LARGEST_IMAGE, MOST_PIXELS
from rules_core.text import Text

RED = "#c4161c"
SIZE_MM, RING_MM = 42.0, 17.0  # The name runs along the ring.
LONGEST_ARC = math.radians(300)
LARGEST_TYPE_MM, SMALLEST_TYPE_MM = 4.2, 2.0

KEPT_PIXELS = 800


class UnfitImage(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


def stamp(organisation: str, day: date, png: bytes | None = None) -> SafeString:
    """The organisation's own image if it has one, and otherwise a stamp drawn from its name."""
    if png:
        return format_html('<img src="data:image/png;base64,{}" alt="{}">', b64encode(png).decode(), organisation)
    centre = SIZE_MM / 2
    shapes = [
        f'<circle cx="{centre}" cy="{centre}" r="20.3" fill="none" stroke="{RED}" stroke-width="0.9"/>',
        f'<circle cx="{centre}" cy="{centre}" r="13.6" fill="none" stroke="{RED}" stroke-width="0.25"/>',
        f'<path d="M10.5 23.4H31.5" stroke="{RED}" stroke-width="0.25"/>',
        *_around_the_ring(organisation),
        _letters("审图批准", centre, 17.4, 4.2),
        _letters("PLAN APPROVAL", centre, 21.6, 2.7),
        _letters(day.isoformat(), centre, 27.8, 3.3),
    ]
    return svg_element(SIZE_MM, SIZE_MM, organisation, shapes)


def _around_the_ring(name: str) -> list[str]:
    letters, room = list(unicodedata.normalize("NFC", name)), RING_MM * LONGEST_ARC
    while sum(map(_width, letters)) * SMALLEST_TYPE_MM > room:  # The whole name is printed beside the stamp.
        letters[-2:] = ["…"]
    ems = sum(map(_width, letters)) or 1
    size = min(LARGEST_TYPE_MM, room / ems)
    # A short name is spread out, as on a cut stamp.
    spread = min(max(0.8 * room / (ems * size), 1), 1.2 if name.isascii() else 1.8)
    turn_per_em = math.degrees(size * spread / RING_MM)
    centre, angle, shapes = SIZE_MM / 2, -ems * turn_per_em / 2, []
    for letter in letters:
        turn = _width(letter) * turn_per_em
        upright = _letters(letter, centre, centre - RING_MM + 0.36 * size, size)
        shapes.append(f'<g transform="rotate({angle + turn / 2:.2f} {centre} {centre})">{upright}</g>')
        angle += turn
    return shapes


def _width(letter: str) -> float:
    """In ems, with a little air. What the Latin font lacks is taken to be as wide as a Chinese character."""
    return _latin_widths().get(ord(letter), 1) + 0.07


@cache
def _latin_widths() -> dict[int, float]:
    with TTFont(SEMIBOLD, lazy=True) as font:
        em = font["head"].unitsPerEm
        return {code: font["hmtx"][glyph][0] / em for code, glyph in font.getBestCmap().items()}


def _letters(text: str, x: float, y: float, size: float) -> str:
    style = f'font-size="{size:.2f}" font-weight="600" fill="{RED}" text-anchor="middle"'
    return f'<text x="{x}" y="{y:.2f}" {style}>{escape(text)}</text>'


def stamp_image(upload: bytes) -> bytes:
    """An uploaded picture, drawn anew as a PNG so that nothing but its pixels reaches a paper. Raises UnfitImage."""
    if len(upload) > LARGEST_IMAGE:
        raise UnfitImage(_("The picture is larger than {size} MB.").format(size=LARGEST_IMAGE >> 20))
    try:
        with Image.open(BytesIO(upload), formats=["PNG", "JPEG"]) as opened:
            size = opened.size
            fits = min(size) >= 100 and size[0] * size[1] <= MOST_PIXELS
            picture = ImageOps.exif_transpose(opened).convert("RGBA") if fits else None
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise UnfitImage(_("This is not a PNG or JPEG picture, or it is damaged.")) from None
    if picture is None:
        message = _("The picture is {width} × {height} pixels. It needs 100 each way, and at most 25 million in all.")
        raise UnfitImage(message.format(width=size[0], height=size[1]))
    picture.thumbnail((KEPT_PIXELS, KEPT_PIXELS))
    picture.info.clear()
    picture.save(png := BytesIO(), "PNG")
    return png.getvalue()


def qr_content(approval: Approval) -> str:
    return f"{approval.address}?{urlencode({'n': approval.paper_number, 'h': approval.revision_sha256})}"


def qr_code(approval: Approval) -> SafeString:
    """Filled squares in one path, which no viewer draws with gaps between the rows."""
    modules = segno.make_qr(qr_content(approval), error="m").matrix
    squares = "".join(f"M{x} {y}h1v1h-1z" for y, row in enumerate(modules) for x, dark in enumerate(row) if dark)
    side = len(modules)
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" width="32mm" height="32mm" viewBox="0 0 {side} {side}">'
    return SafeString(f'{opening}<path d="{squares}"/></svg>')
