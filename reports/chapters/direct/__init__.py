"""The chapters of the direct calculation book. Those in `FIELDS` serve any kind of plan whose result has fields."""

from reports.chapters.direct import checks, loads, model, stresses

FIELDS = (model.chapter, loads.chapter, stresses.chapter)
CHAPTERS = (*FIELDS, checks.chapter)
