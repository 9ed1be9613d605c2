import hashlib
from io import BytesIO

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from assessments.models import Status
from assessments.models.papers import Paper, PaperFile
from tests.access.cases import ANYONE, NOBODY, PARTIES, Route

KEEPERS = frozenset({"chief"})


def issued(world):
    """An approval whose files are stubs, because issuing takes many seconds."""
    papers = Paper.objects.filter(set__submission=world.approval)
    PaperFile.objects.bulk_create(PaperFile(paper=paper, content=b"%PDF") for paper in papers)
    papers.update(status=Status.FINISHED, sha256=hashlib.sha256(b"%PDF").hexdigest(), covers={"en": {}})
    return world.approval


def picture(_world):
    Image.new("RGB", (200, 200), "red").save(file := BytesIO(), "PNG")
    return file.getvalue()


THINGS = {
    "issued": issued,
    "paper": lambda world: world.issued.paper_set.papers.first(),
    "token": lambda world: world.paper.token,
}
UPLOAD = {"POST": lambda world: {"pdf": SimpleUploadedFile("paper.pdf", b"%PDF")}}
ROUTES = {
    "book-docx": Route(["job", "book", "language"], readers=PARTIES),
    "result-xlsx": Route(["job"], readers=PARTIES),
    "papers": Route(["issued"], readers=PARTIES),
    "issue-again": Route(["issued"], {"POST": {}}, readers=NOBODY, writers=PARTIES),
    "package": Route(["issued"], readers=PARTIES),
    "paper": Route(["paper"], readers=PARTIES),
    "seal": Route([], {"POST": {"action": "draw-stamp"}}, readers=KEEPERS, writers=KEEPERS),
    "seal-certificate": Route(readers=KEEPERS),
    "verify": Route(["token"], UPLOAD, readers=ANYONE, writers=ANYONE),
    "api:docx": Route(["job"], readers=PARTIES),
    "api:xlsx": Route(["job"], readers=PARTIES),
    "api:papers": Route(["issued"], readers=PARTIES),
    "api:package": Route(["issued"], readers=PARTIES),
    "api:paper": Route(["paper"], readers=PARTIES),
    "api:issue-again": Route(["issued"], {"POST": {}}, readers=NOBODY, writers=PARTIES),
    "api:seal": Route(readers=KEEPERS),
    "api:seal-key": Route([], {"PUT": {"pkcs12": None}}, readers=NOBODY, writers=KEEPERS),
    "api:stamp": Route([], {"PUT": picture, "DELETE": {}}, readers=NOBODY, writers=KEEPERS),
    "api:verify": Route(["token"], readers=ANYONE),
}
