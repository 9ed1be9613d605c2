"""An administrator's view of the organisation's users, and how a new one joins."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import UserCreationForm
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.members import changing, invitations_of, invite, link_to, reset_path, send_invitation
from accounts.models import INVITATION_DAYS, Invitation, Role, User
from accounts.ownership import user_of
from frontend.navigation import home_of
from frontend.views.access import administrator_of
from frontend.views.account import form_page, posted


class InvitationForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Invitation
        fields = ["full_name", "email", "role"]


class JoiningForm(UserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["username", "full_name", "email"]


@never_cache
@form_page
def members(request: HttpRequest) -> HttpResponse:
    administrator = administrator_of(request)
    form = InvitationForm(posted(request))
    if not form.is_valid():
        return _page(request, form=form)
    invitation = form.instance
    path = invite(invitation, administrator)
    is_sent = send_invitation(invitation, path)
    return _page(request, invited=invitation, link=link_to(path, request), is_sent=is_sent)


@never_cache
@require_POST
def change_member(request: HttpRequest, id: int) -> HttpResponse:
    with changing(id, user_of(request)) as member:
        match request.POST.get("action"):
            case "role" if request.POST.get("role") in Role.values:
                User.objects.filter(id=id).update(role=request.POST["role"])
            case "disable":
                member.disable()
            case "enable":
                User.objects.filter(id=id).update(is_active=True)
            case "reset":
                return _page(request, resetting=member, link=link_to(reset_path(member), request))
            case _:
                raise BadRequest
    return redirect("members")


@require_POST
def cancel_invitation(request: HttpRequest, id: UUID) -> HttpResponse:
    invitation = get_object_or_404(invitations_of(user_of(request)), id=id)
    administrator_of(request)
    invitation.delete()
    return redirect("members")


@login_not_required
@never_cache
@form_page
def join(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = Invitation.valid_for(secret)
    if invitation:
        form = JoiningForm(posted(request), initial={"full_name": invitation.full_name, "email": invitation.email})
        if not form.is_valid():
            return render(request, "frontend/join.html", {"form": form, "invitation": invitation})
        if invitation.admit(user := form.save(commit=False)):
            login(request, user, "django.contrib.auth.backends.ModelBackend")
            return redirect(home_of(user))
    return render(request, "frontend/join.html", status=404)


def _page(request: HttpRequest, **context: Any) -> HttpResponse:
    user = user_of(request)
    shared = {
        "form": InvitationForm(),
        "members": user.organisation.users.order_by("-is_active", "username"),
        "invitations": invitations_of(user),
        "roles": Role.choices,
        "days": INVITATION_DAYS,
    }
    return render(request, "frontend/members.html", shared | context)
