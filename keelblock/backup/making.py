"""Writes a backup of one moment, while the installation goes on working. It never migrates or changes the database."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from assessments.models.papers import Seal
from assessments.papers.seals import is_readable
from keelblock.backup import tables
from keelblock.backup.archive import SECRET_KEY, Archive, Manifest, Refused, member_of, verified
from keelblock.commands.output import whole_file
from rules_core import __version__


def back_up(path: Path) -> Manifest:
    """Raises Refused, OSError and the database's errors. `path` is then as it was."""
    with whole_file(path, mode=0o600) as file:
        with _snapshot(), ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as zip:
            now = timezone.now().isoformat(timespec="seconds")
            archive = Archive(zip, Manifest(__version__, now, settings.PUBLIC_URL, _applied_migrations()))
            archive.add(SECRET_KEY, [settings.SECRET_KEY.encode()])
            for label, model in tables.models_after(archive.manifest.migrations).items():
                if label not in tables.CACHES:
                    archive.manifest.rows[label] = archive.add(member_of(label), tables.dump(model)) - 1
            archive.add_manifest()
        file.flush()
        with verified(Path(file.name)) as written:
            return written.manifest


def unreadable_seals() -> int:
    """How many the secret key cannot open: a sign that this process was not given the server's key."""
    if Seal._meta.db_table not in connection.introspection.table_names():
        return 0
    keys = Seal.objects.values_list("organisation", "encrypted_key")
    return sum(not is_readable(*key) for key in keys)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every query sees the database as the first one did, and no writer waits."""
    if connection.vendor == "sqlite":
        connection.ensure_connection()
        connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
    try:
        with transaction.atomic():
            if connection.vendor == "postgresql":
                connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    finally:
        connection.close()  # The next one has the usual mode.


def _applied_migrations() -> list[tuple[str, str]]:
    applied = sorted(
        key for key in MigrationRecorder(connection).applied_migrations() if key[0] not in tables.LEFT_OUT_APPS
    )
    if not applied:
        raise Refused("The database is empty. Give the same --data or DATABASE_URL as the server has.")
    return applied
