"""An administrator's webhooks, and the log of each."""

import json
from datetime import datetime
from typing import Any
from uuid import UUID

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.language import current_language
from accounts.models import User
from accounts.ownership import user_of
from assessments.models.webhooks import LONGEST_URL, Delivery, Mishap, Topic, Webhook
from assessments.review.refusals import Refusal
from assessments.webhooks import managing
from frontend.views.access import administrator_of
from frontend.views.account import form_page, posted

PAGE_SIZE = 50


class WebhookForm(forms.Form):
    url = forms.CharField(label=_("Address to post to"), max_length=LONGEST_URL)
    events = forms.MultipleChoiceField(
        label=_("Send when"), choices=Topic.choices, initial=Topic.values, widget=forms.CheckboxSelectMultiple
    )

    def saves(self, webhook: Webhook, by: User, is_active: bool = True) -> bool:
        if self.is_valid():
            try:
                managing.keep(webhook, by, self.cleaned_data["url"], self.cleaned_data["events"], is_active)
            except Refusal as refusal:
                self.add_error(getattr(refusal, "field", None), refusal.message[current_language()])
        return self.is_valid()


@never_cache
@form_page
def index(request: HttpRequest) -> HttpResponse:
    user, form = administrator_of(request), WebhookForm(posted(request))
    if form.saves(added := Webhook(organisation=user.organisation), user):
        return _page(request, added, secret=added.secret)
    rows = [(webhook, webhook.deliveries.first()) for webhook in Webhook.objects.visible_to(user)]
    return render(
        request, "frontend/webhooks/list.html", {"form": form, "rows": rows, "hosts": managing.allowed_hosts()}
    )


@form_page
def detail(request: HttpRequest, id: UUID) -> HttpResponse:
    webhook = _own(request, id)
    if request.method != "POST":
        return _page(request, webhook)
    form = WebhookForm(request.POST)
    is_active = {"pause": False, "resume": True}.get(request.POST.get("action", ""), webhook.is_active)
    is_saved = form.saves(webhook, user_of(request), is_active)
    return redirect("webhook", id) if is_saved else _page(request, webhook, form=form)


@never_cache
@require_POST
def renew_secret(request: HttpRequest, id: UUID) -> HttpResponse:
    webhook = managing.renew_secret(_own(request, id), user_of(request))
    return _page(request, webhook, secret=webhook.secret)


@require_POST
def ping(request: HttpRequest, id: UUID) -> HttpResponse:
    managing.ping(_own(request, id))
    return redirect("webhook", id)


@require_POST
def delete(request: HttpRequest, id: UUID) -> HttpResponse:
    _own(request, id).delete()
    return redirect("webhooks")


@require_POST
def redeliver(request: HttpRequest, id: UUID, delivery_id: UUID) -> HttpResponse:
    managing.redeliver(get_object_or_404(_own(request, id).deliveries.all(), id=delivery_id))
    return redirect("webhook", id)


def _own(request: HttpRequest, id: UUID) -> Webhook:
    webhook: Webhook = get_object_or_404(Webhook.objects.visible_to(user_of(request)), id=id)
    administrator_of(request)
    return webhook


def _page(request: HttpRequest, webhook: Webhook, **context: Any) -> HttpResponse:
    page = Paginator(webhook.deliveries.all(), PAGE_SIZE).get_page(request.GET.get("page"))
    shared = {
        "webhook": webhook,
        "form": WebhookForm(initial={"url": webhook.url, "events": webhook.events}),
        "page": page,
        "rows": [_logged(delivery) for delivery in page],
    }
    return render(request, "frontend/webhooks/log.html", shared | context)


def _logged(delivery: Delivery) -> dict[str, Any]:
    message = json.loads(delivery.body)
    attempts = [
        each | {"at": datetime.fromisoformat(each["at"]), "cause": each["failure"] and Mishap(each["failure"]).label}
        for each in delivery.attempts
    ]
    return {
        "delivery": delivery,
        "reference": message["data"].get("reference"),
        "message": json.dumps(message, ensure_ascii=False, indent=2),
        "attempts": attempts,
    }
