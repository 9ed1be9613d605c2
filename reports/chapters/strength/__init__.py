"""The chapters of the longitudinal strength book."""

from reports.chapters.strength import buckling, equipment, loads, sections, stresses, structure

CHAPTERS = (structure.chapter, sections.chapter, loads.chapter, stresses.chapter, buckling.chapter, equipment.chapter)
