"""The editor's page and the calls that it makes, for any document."""

from collections.abc import Callable
from functools import wraps
from io import BytesIO
from typing import Any

from django.core.exceptions import BadRequest
from django.db import transaction
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.ownership import user_of
from assessments.api.attachments import attached_file
from assessments.downloads import stored_hull_file
from assessments.models.attachments import AttachedFile
from assessments.models.revisions import plan_text
from frontend.editor import tables
from frontend.editor.documents import Document
from frontend.editor.kinds import Kind
from frontend.editor.preview import worded
from frontend.editor.terms import term
from frontend.editor.words import WORDS
from frontend.views.access import designer_of
from rules_core.limits import LARGEST_ATTACHMENT, LARGEST_HULL_FILE, LARGEST_PLAN_FILE
from rules_core.plan import PlanError, decode_json
from rules_core.plan.hull_files import HULL_ENDINGS, form_of
from rules_core.plan.size import check_lists
from vessels.editing import EditedMeanwhile
from vessels.models import HullFile
from vessels.parts import Data


def answers_faults(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def answering(*arguments: Any, **options: Any) -> HttpResponse:
        try:
            return view(*arguments, **options)
        except PlanError as error:
            return JsonResponse({"faults": worded(error.faults)}, status=400)

    return answering


def body_of(request: HttpRequest, **types: type) -> Data:
    """The request's JSON object, which must have fields of these types. Raises PlanError."""
    body = decode_json(request.read(LARGEST_PLAN_FILE + 1))
    if not isinstance(body, dict) or not all(isinstance(body.get(name), kind) for name, kind in types.items()):
        raise BadRequest
    return body


@never_cache  # Going back must not show a copy from before the last save.
def page(request: HttpRequest, document: Document, template: str, setup: Data, context: Data) -> HttpResponse:
    kind = document.kind
    urls = {"save": request.path, "attachment": reverse("upload-attachment"), "hull": reverse("upload-hull")}
    urls["table"] = reverse("preview-table")
    common = {
        "data": document.data(),
        "standing": document.standing(),
        "form": document.form(),
        "sections": [{"title": section.title, "paths": section.paths} for section in kind.sections],
        "drawing": kind.drawing,
        "words": WORDS | tables.WORDS,
        "tables": tables.table_setup(),
        "hull_endings": HULL_ENDINGS,
        "checklist": _checklist(kind),
    }
    return render(request, template, context | {"setup": common | setup | {"urls": urls | setup["urls"]}})


def _checklist(kind: Kind) -> list[Data]:
    needs = [*kind.checklist.items(), ("other", "optional")]
    return [
        {"content": content, "title": term("Attachment.contents", content), "need": need} for content, need in needs
    ]


def in_turn(
    request: HttpRequest, document: Document, act: Callable[[Data], Data | None], **types: type
) -> HttpResponse:
    """Act on the document, unless somebody has saved since the request's `saves`. Then answer with their data."""
    body = body_of(request, saves=int, **types)
    try:
        with document.row.unchanged_since(body["saves"]):
            answer = act(body) or {}
            return JsonResponse({"standing": document.standing()} | answer)
    except EditedMeanwhile:
        with transaction.atomic():  # Under the lock, so that the count belongs to the data.
            document.row.lock()
            by = document.row.updated_by
            theirs = {"standing": document.standing(), "data": document.data(), "by": by and by.name}
        return JsonResponse(theirs, status=409)


def save(request: HttpRequest, document: Document) -> HttpResponse:
    return in_turn(request, document, lambda body: document.store(_data_in(body, document), user_of(request)))


def preview(request: HttpRequest, document: Document) -> HttpResponse:
    body = body_of(request)
    return JsonResponse(document.preview(_data_in(body, document), is_first=not body.get("in_full")))


def _data_in(body: Data, document: Document) -> Data:
    check_lists(body.get("data"))
    if not document.takes(body.get("data")):
        raise BadRequest
    data: Data = body["data"]
    return data


def uploaded(request: HttpRequest, field: str, largest: int) -> tuple[str, bytes]:
    """A file's name, and enough of its content to tell that it is too large."""
    if field not in request.FILES:
        raise BadRequest
    upload = request.FILES.getlist(field)[0]
    return upload.name or "", upload.read(largest + 1)


@require_POST
@answers_faults
def upload_hull(request: HttpRequest) -> HttpResponse:
    return JsonResponse(
        hull_of(HullFile.keep(designer_of(request).organisation, *uploaded(request, "file", LARGEST_HULL_FILE)))
    )


def hull_of(file: HullFile) -> Data:
    return {"form": form_of(file.name), "file": file.name, "sha256": file.sha256}


@require_POST
@answers_faults
def upload_attachment(request: HttpRequest) -> HttpResponse:
    file = AttachedFile.keep(designer_of(request).organisation, *uploaded(request, "file", LARGEST_ATTACHMENT))
    return JsonResponse({"file": file.name, "sha256": file.sha256})


@require_safe
def attachment(request: HttpRequest, sha256: str) -> HttpResponseBase:
    return attached_file(get_object_or_404(AttachedFile.objects.visible_to(user_of(request)), sha256=sha256))


@require_safe
def hull(request: HttpRequest, sha256: str) -> HttpResponseBase:
    return stored_hull_file(get_object_or_404(HullFile.objects.visible_to(user_of(request)), sha256=sha256))


def json_file(data: Data, name: str) -> HttpResponseBase:
    content = BytesIO(plan_text(data).encode(errors="backslashreplace"))
    return FileResponse(content, as_attachment=True, filename=name, content_type="application/json")
