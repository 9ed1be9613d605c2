"""The Seal page, where a reviewing organisation's administrator sets its signing key and its stamp."""

from datetime import timedelta
from typing import Any

from cryptography.hazmat.primitives.hashes import SHA256
from django import forms
from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_safe

from accounts.language import current_language
from accounts.models import User
from assessments.models.papers import Seal
from assessments.papers import seals
from frontend.views.access import administrator_of
from reports.signing import SigningKey, UnfitKey
from reports.stamp import UnfitImage, stamp, stamp_image
from rules_core.limits import LARGEST_IMAGE, LARGEST_KEY_FILE

NOTICE_OF_EXPIRY = timedelta(days=60)


class KeyForm(forms.Form):
    key_file = forms.FileField(label=_("PKCS#12 file"), widget=forms.FileInput({"accept": ".p12,.pfx"}))
    key_password = forms.CharField(
        label=_("The file's password"), required=False, strip=False, widget=forms.PasswordInput({"autocomplete": "off"})
    )

    def clean(self) -> None:
        if self.errors:
            return
        content = self.cleaned_data["key_file"].read(LARGEST_KEY_FILE + 1)
        try:
            self.cleaned_data["key"] = SigningKey.from_pkcs12(content, self.cleaned_data["key_password"])
        except UnfitKey as error:
            self.add_error("key_password" if error.is_password else "key_file", error.message[current_language()])


class StampForm(forms.Form):
    picture = forms.FileField(label=_("Picture of the stamp"), widget=forms.FileInput({"accept": ".png,.jpg,.jpeg"}))

    def clean_picture(self) -> bytes:
        try:
            return stamp_image(self.cleaned_data["picture"].read(LARGEST_IMAGE + 1))
        except UnfitImage as error:
            raise forms.ValidationError(error.message[current_language()]) from None


@never_cache
@sensitive_post_parameters("key_password")
@require_http_methods(["GET", "HEAD", "POST"])
def seal(request: HttpRequest) -> HttpResponse:
    user, action = _keeper(request), request.POST.get("action")
    key_form = KeyForm(request.POST, request.FILES) if action == "upload-key" else KeyForm()
    stamp_form = StampForm(request.POST, request.FILES) if action == "upload-stamp" else StampForm()
    if key_form.is_valid() or action == "generate-key":
        seals.set_key(user, key_form.cleaned_data["key"] if key_form.is_bound else None)
    elif stamp_form.is_valid() or action == "draw-stamp":
        seals.set_stamp(user.organisation, stamp_form.cleaned_data["picture"] if stamp_form.is_bound else None)
    else:
        context = _described(seals.seal_of(user.organisation)) | {"key_form": key_form, "stamp_form": stamp_form}
        return render(request, "frontend/papers/seal.html", context, status=400 if request.method == "POST" else 200)
    return redirect(reverse("seal", query={"changed": 1}))


@require_safe
def certificate(request: HttpRequest) -> HttpResponse:
    pem = seals.seal_of(_keeper(request).organisation).certificate
    download = {"Content-Disposition": 'attachment; filename="keelblock-seal.crt"'}
    return HttpResponse(pem, content_type="application/x-pem-file", headers=download)


def _keeper(request: HttpRequest) -> User:
    user = administrator_of(request)
    if not user.organisation.is_reviewing:
        raise PermissionDenied
    return user


def _described(seal: Seal) -> dict[str, Any]:
    held = seals.certificate_of(seal)
    try:
        seals.key_of(seal)
        fault = ""
    except UnfitKey as error:
        fault = error.message[current_language()]
    return {
        "seal": seal,
        "fault": fault,
        "holder": ", ".join(str(part.value) for part in held.subject),
        "issuer": "" if held.issuer == held.subject else ", ".join(str(part.value) for part in held.issuer),
        "expires": held.not_valid_after_utc,
        "expires_soon": held.not_valid_after_utc - timezone.now() < NOTICE_OF_EXPIRY,
        "fingerprint": held.fingerprint(SHA256()).hex(),
        "stamp": stamp(seal.organisation.name, timezone.localdate(), bytes(seal.stamp_png or b"")),
        "public_url": settings.PUBLIC_URL,
    }
