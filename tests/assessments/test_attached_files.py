import hashlib

import pytest

from assessments.models.attachments import AttachedFile
from rules_core.limits import LARGEST_ATTACHMENT

PAGE = b"<script>alert(1)</script>"
SHA256 = hashlib.sha256(PAGE).hexdigest()


def post(api, content=PAGE, name="lines.html"):
    return api.post(f"/api/v1/attached-files/?name={name}", content, content_type="application/octet-stream")


def test_a_file_comes_back_as_a_download_whatever_it_holds(api, pages):
    assert post(api).json()["sha256"] == SHA256
    for download in api.get(f"/api/v1/attached-files/{SHA256}/"), pages.get(f"/files/attached/{SHA256}"):
        assert (download.getvalue(), download["Content-Type"]) == (PAGE, "application/octet-stream")
        assert download["Content-Disposition"] == 'attachment; filename="lines.html"'


def test_the_same_content_is_stored_once_for_each_organisation(api, yard, outsider):
    assert post(api).json()["id"] == post(api, name="C:\\drawings\\copy.pdf").json()["id"]
    assert AttachedFile.of(yard, SHA256.upper()).name == "copy.pdf"
    assert AttachedFile.of(outsider.organisation, SHA256) is None


@pytest.mark.parametrize(
    ("name", "size", "cause"),
    [("", 1, "needs a name"), ("a.pdf", 0, "empty"), ("a.pdf", LARGEST_ATTACHMENT + 1, "30 MB")],
)
def test_a_refused_file_is_not_stored(api, name, size, cause):
    assert cause in post(api, b"x" * size, name).json()["faults"][0]["message"]["en"]
    assert not AttachedFile.objects.exists()
