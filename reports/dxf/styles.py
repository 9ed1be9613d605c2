"""The layers, lettering and dimension style of an exported drawing."""

from dataclasses import dataclass

from ezdxf import filemanagement, units
from ezdxf.document import Drawing as Document

from reports.drawings.canvas import TEXT_MM
from reports.words import _
from rules_core.text import Text

STYLE = "Keelblock"
RED, MAGENTA, INK, GREY, ORANGE, GREEN, CYAN, SKY = 1, 6, 7, 8, 30, 92, 132, 150
DASHES = {"DASHED": [3.0, 2.0, -1.0], "CENTER": [9.0, 6.0, -1.0, 1.0, -1.0]}  # In mm of paper, the whole length first.


@dataclass(frozen=True)
class Layer:
    name: Text
    colour: int
    weight: int = 18  # In hundredths of a millimetre.
    dashes: str = "Continuous"


LAYERS = {  # By pen.
    "hull": Layer(_("Hull outline"), INK, 35),
    "hold": Layer(_("Open holds"), INK, 25),
    "house": Layer(_("Erections and vehicles"), GREY),
    "tank": Layer(_("Tanks"), GREY, 13, "DASHED"),
    "cargo": Layer(_("Cargo"), ORANGE, 35),
    "gravity": Layer(_("Centre of gravity"), MAGENTA),
    "pier": Layer(_("Piers"), GREEN, 35),
    "base": Layer(_("Bases and containers"), GREEN, 25),
    "cribbing": Layer(_("Cribbing"), GREEN, 25),
    "stopper": Layer(_("Stoppers"), SKY, 50),
    "brace": Layer(_("Braces"), RED, 25),
    "sliding": Layer(_("Lashings against sliding"), SKY, 25),
    "tipping": Layer(_("Lashings against tipping"), RED, 25, "DASHED"),
    "eye": Layer(_("Deck points"), INK),
    "water": Layer(_("Waterline"), CYAN),
    "centre": Layer(_("Centreline"), GREY, 13, "CENTER"),
    "frames": Layer(_("Frame numbers"), GREY, 13),
    "dimensions": Layer(_("Dimensions"), INK, 13),
    "text": Layer(_("Lettering"), INK),
    "border": Layer(_("Sheet border"), INK, 50),
}


def new_document() -> Document:
    document = filemanagement.new("R2010", units=units.MM)
    # SimSun comes with every Windows, and AutoCAD's own fonts have no Chinese.
    document.styles.add(STYLE, font="simsun.ttc").set_extended_font_data("SimSun")
    document.header["$PSLTSCALE"] = 0
    for name, pattern in DASHES.items():
        document.linetypes.add(name, pattern)
    return document


def layer_of(document: Document, pen: str, language: str) -> str:
    """A layer is made when it is first drawn on, so that none is empty."""
    layer = LAYERS[pen]
    if (name := layer.name[language]) not in document.layers:
        document.layers.add(name, color=layer.colour, linetype=layer.dashes, lineweight=layer.weight)
    return name


def dimension_style(document: Document, scale: float) -> str:
    if (name := f"{STYLE} {scale:g}") not in document.dimstyles:
        sizes = {"dimscale": scale, "dimtxt": 0.8 * TEXT_MM, "dimtsz": 0.7, "dimexe": 1, "dimexo": 1, "dimgap": 0.6}
        reading = {"dimlfac": 1, "dimdec": 0, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtxsty": STYLE}
        document.dimstyles.new(name, dxfattribs=sizes | reading)
    return name
