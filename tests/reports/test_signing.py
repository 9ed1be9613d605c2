import shutil
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.oid import ExtendedKeyUsageOID
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import SignatureCoverageLevel

from reports.signing import KEY_USES, SigningKey, UnfitKey
from tests.papers import blank_pdf, certificate_for, key_file, packed, signature_on

PASSWORD = "口令 one"
KEY, OTHER_KEY = (ec.generate_private_key(ec.SECP256R1()) for _each in range(2))


def uses(*allowed):
    return x509.KeyUsage(**{use: use in allowed for use in KEY_USES})


@pytest.fixture(scope="module")
def key():
    return SigningKey.generate("示例" * 100)


@pytest.fixture(scope="module")
def signed(key):
    return key.sign(blank_pdf(), "已批准")


def tampered(pdf):
    assert b"0.0 0.0 100 100" in pdf
    return pdf.replace(b"0.0 0.0 100 100", b"0.0 0.0 100 101", 1)


def test_the_signature_is_pades_covers_the_file_and_allows_no_change(key, signed):
    status = signature_on(signed, key.certificate)
    assert (status.bottom_line, status.coverage) == (True, SignatureCoverageLevel.ENTIRE_FILE)
    assert b"/ETSI.CAdES.detached" in signed
    assert b"/P %d" % MDPPerm.NO_CHANGES.value in signed
    assert status.timestamp_validity is None


def test_one_changed_byte_breaks_it(key, signed):
    assert not signature_on(tampered(signed), key.certificate).intact


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="pdfsig is not on the PATH.")
def test_pdfsig_agrees(signed, tmp_path):
    def printed(pdf):
        (tmp_path / "paper.pdf").write_bytes(pdf)
        return subprocess.run(["pdfsig", "-nocert", tmp_path / "paper.pdf"], capture_output=True, text=True).stdout

    assert "Total document signed\n  - Signature Validation: Signature is Valid." in printed(signed)
    assert "Signature Validation: Digest Mismatch." in printed(tampered(signed))


def test_an_organisations_own_key_is_trusted_through_the_chain_that_came_with_it():
    root_key, authority = ec.generate_private_key(ec.SECP384R1()), [x509.BasicConstraints(True, None)]
    root = certificate_for(root_key, extensions=authority, name="Root")
    middle = certificate_for(OTHER_KEY, extensions=authority, name="Middle", issuer=("Root", root_key))
    own = certificate_for(KEY, extensions=[uses("content_commitment")], issuer=("Middle", OTHER_KEY))
    stored = SigningKey.from_pkcs12(packed(KEY, own, [middle]), PASSWORD).to_pkcs12()
    assert signature_on(SigningKey.from_pkcs12(stored).sign(blank_pdf(), "Approved"), root).bottom_line


UNFIT = {
    "The password is wrong": packed(KEY, certificate_for(KEY), password="another"),
    "not a PKCS#12 file": certificate_for(KEY).public_bytes(Encoding.DER),
    "This is not a PKCS#12": key_file()[:200],
    "no private key": packed(None, certificate_for(KEY)),
    "no certificate for its private key": packed(KEY, None, [certificate_for(OTHER_KEY)]),
    "expired on 20": key_file(days=(-9, -1)),
    "not valid until 20": key_file(days=(2, 9)),
    "allows no signatures": key_file(extensions=[uses("key_cert_sign")]),
    "another purpose": key_file(extensions=[x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH])]),
    "at least 2048 bits": key_file(rsa.generate_private_key(65537, 1024)),
    "malformed": key_file(extensions=[x509.UnrecognizedExtension(x509.KeyUsage.oid, b"\x05\x00")]),
    "ECDSA on P-256": key_file(ec.generate_private_key(ec.SECP256K1())),
}


@pytest.mark.parametrize("cause", UNFIT)
def test_an_unfit_key_is_refused_with_its_cause(cause):
    with pytest.raises(UnfitKey, match=cause):
        SigningKey.from_pkcs12(UNFIT[cause], PASSWORD)
