"""Keeps each reviewing organisation's signing key, encrypted under the installation's secret."""

from base64 import urlsafe_b64encode
from uuid import UUID

from cryptography import x509
from cryptography.fernet import Fernet, InvalidToken
from cryptography.hazmat.primitives.serialization import Encoding
from django.conf import settings
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext_noop

from accounts.language import in_both_languages
from accounts.models import Organisation, User
from assessments.models.papers import Seal
from reports.signing import SigningKey, UnfitKey

UNREADABLE = gettext_noop("The key was stored under another secret key of this installation, and cannot be read.")


def seal_of(organisation: Organisation) -> Seal:
    """With a key that is generated on first use. Of two workers that generate one at once, both use the first."""
    if seal := Seal.objects.filter(organisation=organisation).first():
        return seal
    columns = _columns(organisation, SigningKey.generate(organisation.name), is_generated=True)
    return Seal.objects.get_or_create(organisation=organisation, defaults=columns)[0]


def set_key(administrator: User, key: SigningKey | None) -> None:
    """The organisation's own key, or else a newly generated one."""
    organisation = administrator.organisation
    columns = _columns(organisation, key or SigningKey.generate(organisation.name), is_generated=key is None)
    Seal.objects.update_or_create(organisation=organisation, defaults=columns | {"key_set_by": administrator})


def set_stamp(organisation: Organisation, png: bytes | None) -> None:
    Seal.objects.filter(pk=seal_of(organisation).pk).update(stamp_png=png)


def key_of(seal: Seal) -> SigningKey:
    """Raises UnfitKey if it cannot be read, or has expired since it was stored."""
    try:
        return SigningKey.from_pkcs12(_cipher(seal.organisation_id).decrypt(seal.encrypted_key))
    except InvalidToken:
        raise UnfitKey(in_both_languages(UNREADABLE)) from None


def is_readable(organisation_id: UUID, encrypted_key: str) -> bool:
    try:
        return bool(_cipher(organisation_id).decrypt(encrypted_key))
    except InvalidToken:
        return False


def certificate_of(seal: Seal) -> x509.Certificate:
    return x509.load_pem_x509_certificate(seal.certificate.encode())


def _columns(organisation: Organisation, key: SigningKey, is_generated: bool) -> dict[str, object]:
    return {
        "encrypted_key": _cipher(organisation.id).encrypt(key.to_pkcs12()).decode(),
        "certificate": key.certificate.public_bytes(Encoding.PEM).decode(),
        "is_generated": is_generated,
        "key_set_at": timezone.now(),
    }


def _cipher(organisation_id: UUID) -> Fernet:
    """Each organisation's is its own, so that a key copied to another's row is of no use there."""
    derived = salted_hmac("keelblock.seal", organisation_id.hex, settings.SECRET_KEY, algorithm="sha256")
    return Fernet(urlsafe_b64encode(derived.digest()))
