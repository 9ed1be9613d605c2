"""Signing in, and a user's own name, password and tokens."""

from datetime import timedelta
from typing import Any, cast
from uuid import UUID

from axes.utils import reset as end_lockout
from django import forms
from django.conf import settings
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse, reverse_lazy
from django.utils import timezone
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from accounts.language import in_both_languages
from accounts.mail import can_send_mail, send_letters
from accounts.members import reset_path
from accounts.models import ApiToken, Scope, User
from accounts.ownership import user_of
from frontend.navigation import home_of

RESET_LETTER_INTERVAL = timedelta(minutes=5)

form_page = require_http_methods(["GET", "HEAD", "POST"])


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


class SignIn(auth.LoginView):
    template_name = "frontend/sign_in.html"

    def get_success_url(self) -> str:
        """Whoever came to the bare address asked for no page in particular."""
        asked = self.get_redirect_url()
        return home_of(user_of(self.request)) if asked in ("", "/") else asked


def locked_out(request: HttpRequest, *_details: object) -> HttpResponse:
    context = {
        "form": AuthenticationForm(initial={"username": request.POST.get("username")}),
        "next": request.POST.get("next", ""),
        "locked_minutes": settings.AXES_COOLOFF_TIME // timedelta(minutes=1),
    }
    return render(request, SignIn.template_name, context, status=429)


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    """It asks for the password because papers print the name, and the address can reset the password."""

    current_password = forms.CharField(
        label=_("Your password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    class Meta:
        model = User
        fields = ["full_name", "email"]

    def clean_current_password(self) -> None:
        if not self.instance.check_password(self.cleaned_data["current_password"]):
            raise forms.ValidationError(_("This is not your password."))


@form_page
def profile(request: HttpRequest) -> HttpResponse:
    form = ProfileForm(posted(request), instance=User.objects.get(id=user_of(request).id))
    if form.is_valid():
        form.instance.save(update_fields=form.Meta.fields)
        return redirect(reverse("profile", query={"changed": 1}))
    return render(request, "frontend/profile.html", {"form": form, "can_send_mail": can_send_mail()})


class ChangePassword(auth.PasswordChangeView):
    template_name = "frontend/password.html"
    success_url = format_lazy("{}?changed=1", reverse_lazy("password"))
    http_method_names = ["get", "head", "post"]


class ForgottenForm(forms.Form):
    account = forms.CharField(label=_("User name or email address"), max_length=254)


@login_not_required
@form_page
def forgotten_password(request: HttpRequest) -> HttpResponse:
    """The answer is the same whether or not there is such a user."""
    form = ForgottenForm(posted(request))
    if can_send_mail() and form.is_valid():
        account = form.cleaned_data["account"]
        for user in User.objects.filter(Q(username=account) | Q(email__iexact=account), is_active=True):
            _send_reset_letter(user)
        return redirect(reverse("forgotten-password", query={"sent": 1}))
    return render(request, "frontend/forgotten_password.html", {"form": form, "can_send_mail": can_send_mail()})


def _send_reset_letter(user: User) -> None:
    now = timezone.now()
    is_due = Q(reset_sent_at=None) | Q(reset_sent_at__lt=now - RESET_LETTER_INTERVAL)
    if user.email and User.objects.filter(is_due, id=user.id).update(reset_sent_at=now):
        subject = in_both_languages(_("Choose a new password"))
        body = _("This link sets a new password for {username} within a day. If you did not ask for it, do nothing.")
        send_letters([user.email], subject, in_both_languages(body).format(username=user.username), reset_path(user))


class ResetPassword(auth.PasswordResetConfirmView):
    template_name = "frontend/reset_password.html"
    success_url = format_lazy("{}?reset=1", reverse_lazy("sign-in"))

    def form_valid(self, form: Any) -> HttpResponse:
        end_lockout(username=form.user.username)
        return super().form_valid(form)


class TokenForm(forms.Form):
    name = forms.CharField(label=_("Name of the program that will use it"), max_length=100)
    scopes = forms.MultipleChoiceField(
        label=_("Besides reading, it may"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        initial=[Scope.DESIGN, Scope.SUBMIT, Scope.REVIEW],
    )
    days = forms.IntegerField(
        label=_("Days until it expires"),
        required=False,
        min_value=1,
        max_value=3650,
        help_text=_("Left empty, it works until it is revoked."),
    )

    def __init__(self, user: User, data: Any = None) -> None:
        super().__init__(data)
        self.user = user
        offered = [(scope.value, f"{scope.label} ({scope.value})") for scope in user.scopes if scope != Scope.READ]
        cast(forms.ChoiceField, self.fields["scopes"]).choices = offered

    def issue(self) -> str:
        name, scopes, days = (self.cleaned_data[field] for field in ("name", "scopes", "days"))
        return ApiToken.issue(self.user, name, scopes, timezone.now() + timedelta(days=days) if days else None)


@never_cache
@form_page
def tokens(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    form = TokenForm(user, posted(request))
    secret = form.issue() if form.is_valid() else None
    listed = user.tokens.filter(revoked_at=None)
    context = {"form": TokenForm(user) if secret else form, "secret": secret, "tokens": listed}
    return render(request, "frontend/tokens.html", context)


@require_POST
def revoke_token(request: HttpRequest, id: UUID) -> HttpResponse:
    get_object_or_404(user_of(request).tokens.all(), id=id).revoke()
    return redirect("tokens")
