"""A user's own tokens and password."""

from uuid import UUID

from django import forms
from django.contrib.auth.views import PasswordChangeView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse_lazy
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from accounts.models import ApiToken
from accounts.ownership import user_of


class TokenForm(forms.Form):
    name = forms.CharField(label=_("Name of the program that will use it"), max_length=100)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def tokens(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    form = TokenForm(request.POST if request.method == "POST" else None)
    secret = ApiToken.issue(user, form.cleaned_data["name"]) if form.is_valid() else None
    context = {"form": TokenForm() if secret else form, "secret": secret, "tokens": user.tokens.filter(revoked_at=None)}
    return render(request, "frontend/tokens.html", context)


@require_POST
def revoke_token(request: HttpRequest, id: UUID) -> HttpResponse:
    get_object_or_404(user_of(request).tokens.all(), id=id).revoke()
    return redirect("tokens")


class ChangePassword(PasswordChangeView):
    template_name = "frontend/password.html"
    success_url = format_lazy("{}?changed=1", reverse_lazy("password"))
