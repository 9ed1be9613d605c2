"""What the tests of papers share."""

import re
from datetime import UTC, date, datetime, timedelta
from io import BytesIO

from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from PIL import Image
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfReader, PdfWriter

from assessments.jobs.runner import issue
from assessments.models.papers import Paper
from assessments.papers import issuing
from reports.approval import Acceptance, Approval
from reports.signing import SigningKey
from tests.helpers import sample_plan

# Markup for HTML, SVG, Word, Excel and Python's own templates, and a character that XML cannot hold.
HOSTILE = '=1+1 <img src="x"></text></w:t><b>&amp;{0}_x0041_\uffff'
GROUNDS = "Proof-tested to 300 kN."


def hostile_plan():
    """The transformer, with HOSTILE in every kind of name."""
    plan = sample_plan()
    item, tank = plan["cargo"][0], plan["vessel"]["tanks"][0]["name"]
    plan["title"] = plan["vessel"]["name"] = plan["vessel"]["tanks"][0]["name"] = HOSTILE
    item["name"] = item["lashings"][0]["name"] = plan["conditions"][0]["name"] = HOSTILE
    plan["operation_plan"]["handling"] = plan["attachments"][0]["name"] = plan["attachments"][0]["file"] = HOSTILE
    for condition in plan["conditions"]:
        transfer = condition.get("transfer", {})
        transfer |= {"cargo": HOSTILE} if transfer else {}
        for fills in (
            condition["tank_fill"],
            transfer.get("tank_fill_ashore", {}),
            transfer.get("tank_fill_boarded", {}),
        ):
            fills |= {HOSTILE: fills.pop(tank)} if tank in fills else {}
    return plan


def approval_of(result, **changes):
    """An approval that accepts whatever did not pass."""
    unmade = [check for check in result.checks if check.status == "needs_input"]
    names = dict.fromkeys(check.attachment for check in unmade if check.attachment)
    special = [c for c in result.checks if c.status == "fail" or (c in unmade and not c.attachment)]
    stated = {
        "number": "2026-0007",
        "paper_number": "2026-0007-2-EN",
        "address": "https://keelblock.example/verify/abc",
        "organisation": "Society",
        "reviewer": "Surveyor One",
        "applicant": "Yard",
        "day": date(2026, 3, 4),
        "revision_sha256": "a" * 64,
        "result_sha256": "b" * 64,
        "on_grounds": [Acceptance([check], "Surveyor Two", GROUNDS) for check in special],
        "outside_calculations": [
            Acceptance([check for check in unmade if check.attachment == name], "Surveyor One", attachment=name)
            for name in names
        ],
        "acknowledged": [Acceptance([c], "Surveyor One") for c in result.checks if c.status == "advisory"],
    }
    return Approval(**stated | changes)


def pages_of(pdf):
    return [re.sub(r"\s+", " ", page.extract_text()) for page in PdfReader(BytesIO(pdf)).pages]


def blank_pdf(*_arguments):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(file := BytesIO())
    return file.getvalue()


def issue_blanks(monkeypatch, **which):
    """Issue what is due, signed but empty, since typesetting an approval's papers takes half a minute."""
    quick = ec.generate_private_key(ec.SECP256R1())  # Loading an RSA key takes a third of a second.
    with monkeypatch.context() as patch:
        patch.setattr(issuing, "render_pdf", blank_pdf)
        patch.setattr(SigningKey, "generate", lambda name: SigningKey(quick, certificate_for(quick)))
        for paper in Paper.objects.filter(**which):
            issue(paper.id)


def signature_on(pdf, trusted):
    (signature,) = PdfFileReader(BytesIO(pdf)).embedded_signatures
    root = asn1_x509.Certificate.load(trusted.public_bytes(serialization.Encoding.DER))
    return validate_pdf_signature(signature, ValidationContext(trust_roots=[root], allow_fetching=False))


def certificate_for(key, days=(-1, 365), extensions=(), name="Society's own", issuer=None):
    """`issuer` is a name and a key. Without one the certificate is self-signed."""
    issuer_name, issuer_key = issuer or (name, key)
    subject, by = (x509.Name.from_rfc4514_string(f"CN={each}") for each in (name, issuer_name))
    start, end = (datetime.now(UTC) + timedelta(days=offset) for offset in days)
    builder = x509.CertificateBuilder(by, subject, key.public_key(), x509.random_serial_number(), start, end)
    for extension in extensions:
        builder = builder.add_extension(extension, critical=False)
    return builder.sign(issuer_key, hashes.SHA256())


def packed(key, certificate, chain=None, password="口令 one"):
    lock = serialization.BestAvailableEncryption(password.encode())
    return pkcs12.serialize_key_and_certificates(b"seal", key, certificate, chain, lock)


def key_file(key=None, **certificate):
    key = key or ec.generate_private_key(ec.SECP256R1())
    return packed(key, certificate_for(key, **certificate))


def picture(size=(300, 200), form="PNG", **options):
    Image.new("RGB", size, "red").save(file := BytesIO(), form, **options)
    return file.getvalue()
