"""The backup file: a zip of the secret key, a file of JSON lines for each table, and a manifest with their hashes."""

import hashlib
import json
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path
from zipfile import BadZipFile, ZipFile

FORMAT = 1
MANIFEST, SECRET_KEY = "manifest.json", "secret-key"


class Refused(Exception):
    """Its message is for the operator."""


@dataclass
class Manifest:
    product_version: str
    created_at: str
    public_url: str
    migrations: list[tuple[str, str]]
    rows: dict[str, int] = field(default_factory=dict)  # For each model's label.
    sha256: dict[str, str] = field(default_factory=dict)  # For each other member of the zip.
    format: int = FORMAT

    def __str__(self) -> str:
        return f"{sum(self.rows.values())} rows from Keelblock {self.product_version}, as of {self.created_at}"


def member_of(label: str) -> str:
    return f"tables/{label}.jsonl"


@dataclass
class Archive:
    zip: ZipFile
    manifest: Manifest

    def add(self, name: str, pieces: Iterable[bytes]) -> int:
        """Returns the number of pieces."""
        digest, count = hashlib.sha256(), 0
        with self.zip.open(name, "w", force_zip64=True) as member:
            for piece in pieces:
                digest.update(piece)
                member.write(piece)
                count += 1
        self.manifest.sha256[name] = digest.hexdigest()
        return count

    def add_manifest(self) -> None:
        self.zip.writestr(MANIFEST, json.dumps(asdict(self.manifest), indent=2))

    def lines(self, label: str) -> Iterator[bytes]:
        with self.zip.open(member_of(label)) as member:
            yield from member

    @property
    def secret_key(self) -> str:
        return self.zip.read(SECRET_KEY).decode()


@contextmanager
def verified(path: Path) -> Iterator[Archive]:
    """The backup, once all of it has matched its hashes. Raises Refused and OSError."""
    with path.open("rb") as file:
        try:
            archive = _verified(ZipFile(file))
        except (BadZipFile, EOFError, KeyError, OSError, RuntimeError, TypeError, ValueError, zlib.error) as error:
            raise Refused(f"{path} is damaged, or is no backup of Keelblock: {error}") from None
        yield archive


def _verified(zip: ZipFile) -> Archive:
    content = json.loads(zip.read(MANIFEST))
    if content["format"] != FORMAT:
        raise Refused(f"This backup is from Keelblock {content['product_version']}. Upgrade to restore it.")
    manifest = Manifest(**content)
    manifest.migrations = [(app, name) for app, name in manifest.migrations]
    if {SECRET_KEY, *map(member_of, manifest.rows)} != set(manifest.sha256):
        raise ValueError("Its manifest lists other tables than it has hashes for.")
    for name in manifest.sha256:
        digest = hashlib.sha256()
        with zip.open(name) as member:
            while piece := member.read(2**20):
                digest.update(piece)
        if digest.hexdigest() != manifest.sha256[name]:
            raise ValueError(f"{name} does not match its hash.")
    return Archive(zip, manifest)
