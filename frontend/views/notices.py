from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.ownership import user_of
from frontend.views.account import form_page
from frontend.views.review import PAGE_SIZE


@form_page
def notices(request: HttpRequest) -> HttpResponse:
    """Opening a submission marks its notices as read, and posting here marks them all."""
    own = user_of(request).notices
    if request.method == "POST":
        own.filter(is_read=False).update(is_read=True)
        return redirect("notices")
    rows = own.select_related("event__submission__job__revision").defer("event__submission__job__revision__content")
    page = Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "frontend/review/notices.html", {"page": page})
