"""A floating dock's calculation book, and the length-weight curve for its control room."""

from reports.chapters.direct import FIELDS
from reports.chapters.dock import conditions, curve, direct, girder, particulars, section, ships, transverse
from reports.layout import Contents, Layout
from reports.words import _

RESULTS = (curve.chapter, ships.chapter, conditions.chapter, girder.chapter, transverse.chapter, direct.chapter)
IN_ORDER = (conditions.chapter, girder.chapter, curve.chapter, ships.chapter, transverse.chapter, direct.chapter)

BOOKS = {
    "dock": Contents(
        _("Floating dock strength calculation book"),
        (particulars.chapter, section.chapter, *IN_ORDER),
        ("dock",),
    ),
    "dock_direct": Contents(
        _("Floating dock direct calculation book"),
        (particulars.chapter, *FIELDS, direct.chapter),
        ("direct",),
        direct.is_solved,
    ),
    "curve": Contents(curve.TITLE, (curve.sheet,), (), curve.is_drawn, is_sheet=True),
}
LAYOUT = Layout(tuple(BOOKS), (*RESULTS, section.chapter, particulars.chapter), particulars.cover)
