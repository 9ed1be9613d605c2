"""An assessment's drawings for AutoCAD, as both the pages and REST send them."""

from typing import get_args

from django.http import FileResponse, Http404

from assessments.downloads import attachment
from assessments.models import Job
from reports.dxf import has_drawings, render_dxf
from rules_core.text import Language

DXF = "image/vnd.dxf"


def dxf_file(job: Job, language: str) -> FileResponse:
    """Raises Http404 if there is nothing to draw."""
    plan, result = job.revision.to_plan(), job.result.load()
    if language not in get_args(Language) or not has_drawings(plan, result):
        raise Http404
    return attachment(job, f"drawings.{language}.dxf", render_dxf(plan, result, language, str(job.revision)), DXF)
