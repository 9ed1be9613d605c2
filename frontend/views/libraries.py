"""The libraries of cargo and of lashing gear."""

from itertools import count

from django.core.exceptions import BadRequest
from django.db import transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from accounts.ownership import user_of
from assessments.models.libraries import Library
from frontend.editor.documents import LibraryDocument
from frontend.views import editor
from frontend.views.access import designer_of


def _editable(request: HttpRequest) -> LibraryDocument:
    return LibraryDocument(Library.of(designer_of(request).organisation))


@require_http_methods(["GET", "HEAD", "POST"])
@editor.answers_faults
def edit(request: HttpRequest) -> HttpResponse:
    document = _editable(request)
    if request.method == "POST":
        return editor.save(request, document)
    setup = {"urls": {"preview": reverse("preview-libraries")}}
    return editor.page(request, document, "frontend/designing/libraries.html", setup, {})


@require_POST
@editor.answers_faults
def preview(request: HttpRequest) -> HttpResponse:
    return editor.preview(request, _editable(request))


@require_POST
@editor.answers_faults
@transaction.atomic
def add(request: HttpRequest) -> HttpResponse:
    """Add an item from a plan. It never replaces one: if its name is taken, it gets a number."""
    document, body = _editable(request), editor.body_of(request, list=str, item=dict)
    if not document.takes({body["list"]: [body["item"]]}):
        raise BadRequest
    document.row.lock()
    items = document.data().get(body["list"]) or []
    wanted, taken = body["item"].get("name") or "", {item.get("name") for item in items}
    name = next(name for n in count(1) if (name := wanted if n == 1 else f"{wanted} {n}") not in taken)
    document.store(document.data() | {body["list"]: [*items, body["item"] | {"name": name}]}, user_of(request))
    return JsonResponse({"name": name, "library": document.data()})
