"""The chapters of the longitudinal strength book."""

from reports.chapters.strength import buckling, equipment, loads, sections, stresses, structure, torsion

CHAPTERS = (
    structure.chapter,
    sections.chapter,
    loads.chapter,
    stresses.chapter,
    torsion.chapter,
    buckling.chapter,
    equipment.chapter,
)
