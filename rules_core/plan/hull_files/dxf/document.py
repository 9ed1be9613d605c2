"""Opens a DXF file, text or binary, whole or not at all."""

import logging
import re
from collections.abc import Iterable
from functools import cache
from io import StringIO
from itertools import islice

from ezdxf.document import Drawing as Document
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.lldxf.tagger import binary_tags_loader

from rules_core.hull.geometry import HullError
from rules_core.limits import DEEPEST_NESTING, LARGEST_DRAWING, MOST_ENTITIES, too_large
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.hull_files.limits import SAVE_AS_DXF
from rules_core.plan.hull_files.meshes import damaged
from rules_core.text import _

BINARY = b"AutoCAD Binary DXF"
DWG = re.compile(rb"AC1\d\d\d")
ENTITY = re.compile(rb"\n *+0[ \t\r]*+\n[A-Z3]")
PADDING = re.compile(r"(?<![ \t])[ \t]++(?=[\r\n])")  # With it, ezdxf would not know a keyword.
BINARY_ENTITY = re.compile(rb"\0(?:LINE|ARC|CIRCLE|ELLIPSE|SPLINE|LWPOLYLINE|VERTEX|POINT|M?TEXT|INSERT|3DFACE)\0")
# Before AutoCAD 2007 a drawing is in its code page, and short Chinese names may pass for UTF-8.
IN_GBK = re.compile(rb"\$ACADVER\s+1\s+AC10[01]\d.{0,200}?\$DWGCODEPAGE\s+3\s+(ANSI_936|GB)", re.DOTALL | re.IGNORECASE)

TOO_MANY = _(
    "With its blocks in place the drawing has more than {most:,} entities. Copy the sections alone to a new drawing."
).format(most=MOST_ENTITIES)

logging.getLogger("ezdxf").setLevel(logging.CRITICAL)  # It would print its remarks between ours.


def opened(content: bytes) -> Document:
    if DWG.match(content):
        raise HullError(SAVE_AS_DXF)
    if len(content) > LARGEST_DRAWING:
        raise HullError(too_large(LARGEST_DRAWING))
    is_binary = content.startswith(BINARY)
    if next(islice((BINARY_ENTITY if is_binary else ENTITY).finditer(content), MOST_ENTITIES, None), None):
        raise HullError(TOO_MANY)
    if is_binary:
        document = Document.load(binary_tags_loader(content))
    else:
        text = content.decode("gb18030", "replace") if IN_GBK.search(content[:2000]) else decoded_loosely(content)
        if not text.rstrip().endswith("EOF"):
            raise damaged("DXF")
        document = Document.read(StringIO(PADDING.sub("", text.strip()), newline=None))
    _check_blocks(document)
    return document


def _check_blocks(document: Document) -> None:
    """A few blocks inside each other can stand for millions of entities, so they are counted before any is placed."""

    @cache
    def in_block(name: str, depth: int) -> int:
        if depth > DEEPEST_NESTING:
            message = _("Blocks lie more than {most} deep inside each other. Explode them.")
            raise HullError(message.format(most=DEEPEST_NESTING))
        return count(document.blocks[name], depth)

    def count(entities: Iterable[DXFGraphic], depth: int) -> int:
        return sum(
            each.mcount * (1 + in_block(each.dxf.name, depth + 1)) if isinstance(each, Insert) else 1
            for each in entities
        )

    if count(document.modelspace(), 0) > MOST_ENTITIES:
        raise HullError(TOO_MANY)
