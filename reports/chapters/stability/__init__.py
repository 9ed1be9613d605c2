"""The chapters of the stability book."""

from reports.chapters.stability import criteria, hull, limits, transfers

CHAPTERS = (criteria.summary, limits.chapter, criteria.chapter, transfers.chapter, hull.chapter)
