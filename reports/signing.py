"""Signing keys, and the PAdES signature on a paper. Nothing here reaches the network."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from io import BytesIO
from typing import Self

from asn1crypto import keys as asn1_keys
from asn1crypto import pkcs12 as asn1_pkcs12
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from reports.words import _
from rules_core.limits import LARGEST_KEY_FILE
from rules_core.text import Text

GENERATED_LIFE = timedelta(days=20 * 365)
CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)
KEY_USES = (
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment", "key_agreement"),
    *("key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)
DOCUMENT_SIGNING = x509.ObjectIdentifier("1.3.6.1.5.5.7.3.36")  # RFC 9336
# The purposes for which a certificate may sign a PDF. The last two are Microsoft's and Adobe's document signing.
PURPOSES = {
    ExtendedKeyUsageOID.ANY_EXTENDED_KEY_USAGE,
    ExtendedKeyUsageOID.EMAIL_PROTECTION,
    DOCUMENT_SIGNING,
    x509.ObjectIdentifier("1.3.6.1.4.1.311.10.3.12"),
    x509.ObjectIdentifier("1.2.840.113583.1.1.5"),
}
OTHER_ALGORITHM = _(
    "The key must be RSA of at least 2048 bits, or ECDSA on P-256, P-384 or P-521. SM2 is not supported."
)


class UnfitKey(ValueError):
    def __init__(self, message: Text, is_password: bool = False) -> None:
        super().__init__(message.en)
        self.message, self.is_password = message, is_password


@dataclass(frozen=True)
class SigningKey:
    key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()

    @classmethod
    def generate(cls, organisation: str) -> Self:
        """With a self-signed certificate in the organisation's name."""
        key, now = rsa.generate_private_key(public_exponent=65537, key_size=3072), datetime.now(UTC)
        common_name = organisation.encode()[:64].decode(errors="ignore")  # X.509 allows no more.
        name = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, common_name)])
        uses = x509.KeyUsage(**{use: use in KEY_USES[:2] for use in KEY_USES})
        builder = (
            x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
            .not_valid_before(now - timedelta(days=1))
            .not_valid_after(now + GENERATED_LIFE)
            .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
            .add_extension(uses, critical=True)
            .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        )
        return cls(key, builder.sign(key, hashes.SHA256()))

    @classmethod
    def from_pkcs12(cls, content: bytes, password: str = "") -> Self:
        """Raises UnfitKey, unless the file holds a key that may sign documents today."""
        key, certificate, chain = _opened(content, password)
        if key is None:
            raise UnfitKey(_("The file holds no private key. Export it again with the key included."))
        is_rsa = isinstance(key, rsa.RSAPrivateKey) and key.key_size >= 2048
        if not (is_rsa or (isinstance(key, ec.EllipticCurvePrivateKey) and isinstance(key.curve, CURVES))):
            raise UnfitKey(OTHER_ALGORITHM)
        assert isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey)
        if certificate and not all(map(_is_legible, (certificate, *chain))):
            raise UnfitKey(_("A certificate in the file is malformed."))
        if certificate is None or certificate.public_key() != key.public_key():
            raise UnfitKey(_("The file holds no certificate for its private key."))
        _require_fit(certificate)
        return cls(key, certificate, tuple(chain))

    def to_pkcs12(self) -> bytes:
        """With no password: whoever stores it must encrypt it."""
        plain = serialization.NoEncryption()
        return pkcs12.serialize_key_and_certificates(None, self.key, self.certificate, self.chain, plain)

    def sign(self, pdf: bytes, reason: str) -> bytes:
        """Certify the whole file, allowing no change. The time is this machine's: no time stamp is fetched."""
        # pyHanko takes half a second to import, which only a worker should spend.
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import fields, signers
        from pyhanko_certvalidator.registry import SimpleCertificateStore

        metadata = signers.PdfSignatureMetadata(
            field_name="Approval",
            md_algorithm="sha256",
            reason=reason,
            subfilter=fields.SigSeedSubFilter.PADES,
            certify=True,
            docmdp_permissions=fields.MDPPerm.NO_CHANGES,
        )
        der = serialization.Encoding.DER
        own, *chain = (asn1_x509.Certificate.load(each.public_bytes(der)) for each in (self.certificate, *self.chain))
        key = self.key.private_bytes(der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        store = SimpleCertificateStore.from_certs(chain)  # type: ignore[no-untyped-call]
        signer = signers.SimpleSigner(own, asn1_keys.PrivateKeyInfo.load(key), store)
        signers.sign_pdf(IncrementalPdfFileWriter(BytesIO(pdf)), metadata, signer, output=(signed := BytesIO()))
        return signed.getvalue()


def _opened(content: bytes, password: str) -> tuple[object, x509.Certificate | None, list[x509.Certificate]]:
    try:
        is_pkcs12 = len(content) <= LARGEST_KEY_FILE and asn1_pkcs12.Pfx.load(content)["version"].native == "v3"
    except (ValueError, TypeError):
        is_pkcs12 = False
    if not is_pkcs12:
        raise UnfitKey(_("This is not a PKCS#12 file. Export the certificate with its private key as .p12 or .pfx."))
    wrong = UnfitKey(_("The password is wrong, or the file is damaged."), is_password=True)
    if "\0" in password:  # OpenSSL cannot be given one.
        raise wrong
    try:
        return pkcs12.load_key_and_certificates(content, password.encode() or None)
    except UnsupportedAlgorithm:
        raise UnfitKey(OTHER_ALGORITHM) from None
    except ValueError:
        raise wrong from None


def _is_legible(certificate: x509.Certificate) -> bool:
    """These parts are parsed only when they are first asked for."""
    try:
        _parts = certificate.subject, certificate.issuer, certificate.extensions
    except (ValueError, TypeError, KeyError, x509.DuplicateExtension, x509.UnsupportedGeneralNameType):
        return False
    return True


def _require_fit(certificate: x509.Certificate) -> None:
    start, end, now = certificate.not_valid_before_utc, certificate.not_valid_after_utc, datetime.now(UTC)
    if now > end:
        raise UnfitKey(_("The certificate expired on {day}.").format(day=end.date()))
    if now < start:
        raise UnfitKey(_("The certificate is not valid until {day}.").format(day=start.date()))
    for extension in certificate.extensions:
        match extension.value:
            case x509.KeyUsage(digital_signature=False, content_commitment=False):
                raise UnfitKey(_("The certificate's key usage allows no signatures. Use a signing certificate."))
            case x509.ExtendedKeyUsage() as purposes if PURPOSES.isdisjoint(purposes):
                message = _("The certificate is for another purpose, such as a web server. Use one for documents.")
                raise UnfitKey(message)
