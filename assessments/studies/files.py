"""The files of a finished proposal, as both the pages and REST send them."""

from io import BytesIO

from django.http import FileResponse

from assessments.models.studies import Study
from reports.materials import materials_xlsx
from rules_core.design.proposal import Proposal

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def materials_file(study: Study, language: str) -> FileResponse:
    content = materials_xlsx(Proposal.model_validate(study.answer["found"]), language)
    name = f"keelblock-{study.id.hex[:8]}-materials.{language}.xlsx"
    return FileResponse(BytesIO(content), as_attachment=True, filename=name, content_type=XLSX)
