from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_POST

from frontend.editor.kinds import blank_plan, kind_of
from frontend.editor.tables import shown
from frontend.views.access import designer_of
from frontend.views.editor import answers_faults, uploaded
from rules_core.limits import LARGEST_PLAN_FILE, LARGEST_TABLE
from rules_core.plan import decode_json
from rules_core.plan.size import check_lists
from rules_core.plan.tables import Options, TableImport
from vessels.models import HullFile


@require_POST
@answers_faults
def preview(request: HttpRequest) -> HttpResponse:
    """Reads a table against the data that the editor holds. The editor makes the change, so that it can be undone."""
    files, given = HullFile.source(designer_of(request).organisation), request.POST.dict()
    data = decode_json(uploaded(request, "data", LARGEST_PLAN_FILE)[1])
    if not isinstance(data, dict) or not kind_of(plan := blank_plan() | data):
        raise BadRequest
    check_lists(plan)
    content = uploaded(request, "file", LARGEST_TABLE)[1]
    return JsonResponse(shown(TableImport(plan, str(given.get("field", "")), content, Options.typed(given), files)))
