"""Puts a backup in the database's place: all of it, or nothing."""

import os
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import Error as DatabaseError
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from accounts.models import Organisation
from keelblock.backup import tables
from keelblock.backup.archive import Archive, Refused
from keelblock.commands.output import whole_file
from keelblock.data_folder import data_folder

IN_USE = "The database is in use. Stop the server and its workers first."
OCCUPIED = "There is data here already. Restore into an empty place, or add --overwrite to lose what is here."
OTHER_KEY = (
    "KEELBLOCK_SECRET_KEY is not the backup's, so the seals could not be read. Set it to what this prints: "
    "keelblock restore FILE --print-key"
)


def restore(archive: Archive, overwrite: bool) -> None:
    """Raises Refused, OSError and the database's errors."""
    replace = _replace_sqlite if connection.vendor == "sqlite" else _replace_postgresql
    if not os.environ.get("KEELBLOCK_SECRET_KEY"):
        with whole_file(data_folder() / "secret-key", mode=0o600) as file:
            file.write(f"{archive.secret_key}\n".encode())
            file.flush()
            replace(archive, overwrite)
    elif archive.secret_key == settings.SECRET_KEY:
        replace(archive, overwrite)
    else:
        raise Refused(OTHER_KEY)


def _replace_sqlite(archive: Archive, overwrite: bool) -> None:
    """The new file is built beside the old one, which may be past reading."""
    path = Path(connection.settings_dict["NAME"])
    connection.close()
    _check_sqlite(path, overwrite)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".restoring-") as folder:
        connection.settings_dict["NAME"] = built = Path(folder, path.name)
        try:
            _build(archive)
            call_command("migrate", interactive=False, verbosity=0)
            connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")
        finally:
            connection.close()
            connection.settings_dict["NAME"] = path
        _check_sqlite(path, overwrite)  # A server may have started meanwhile.
        for ending in ("-wal", "-shm"):
            Path(f"{path}{ending}").unlink(missing_ok=True)
        built.replace(path)


def _check_sqlite(path: Path, overwrite: bool) -> None:
    if not path.exists():
        return
    try:
        with closing(sqlite3.connect(path, timeout=1)) as database:
            database.executescript("PRAGMA locking_mode=EXCLUSIVE; BEGIN EXCLUSIVE")
            names = [name for (name,) in database.execute("SELECT name FROM sqlite_master")]
            table = Organisation._meta.db_table
            is_occupied = database.execute(f"SELECT 1 FROM {table}").fetchone() if table in names else bool(names)
    except sqlite3.Error as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise Refused(IN_USE) from None
        is_occupied = True
    if is_occupied and not overwrite:
        raise Refused(OCCUPIED)


def _replace_postgresql(archive: Archive, overwrite: bool) -> None:
    """One transaction drops Keelblock's tables, makes them anew and fills them."""
    prefixes = ("django_", *(f"{app.label}_" for app in apps.get_app_configs() if app.models_module))
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(
            "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() "
            "AND backend_type = 'client backend'"
        )
        if cursor.fetchone():
            raise Refused(IN_USE)
        ours = [name for name in connection.introspection.table_names() if name.startswith(prefixes)]
        if not overwrite and Organisation._meta.db_table in ours and Organisation.objects.exists():
            raise Refused(OCCUPIED)
        for name in ours:
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(name)} CASCADE")
        _build(archive)
    call_command("migrate", interactive=False, verbosity=0)


def _build(archive: Archive) -> None:
    """Make an empty database what the backup's was."""
    manifest = archive.manifest
    models = tables.models_after(manifest.migrations)
    if odd := (set(models) ^ set(manifest.rows)) - (tables.CACHES & set(models)):
        raise Refused(f"The backup's tables are not those that its migrations give: see {min(odd)}.")
    latest = dict(manifest.migrations)  # They are in order, so this leaves each application's last.
    MigrationExecutor(connection).migrate(list(latest.items()))
    with transaction.atomic():
        if connection.vendor == "postgresql":  # The migrations have left foreign keys to be checked row by row.
            connection.cursor().execute("SET CONSTRAINTS ALL DEFERRED")
        for label, rows in manifest.rows.items():
            try:
                tables.load(models[label], archive.lines(label))
            except DatabaseError as error:
                raise Refused(f"The database does not take the rows of {label}: {error}") from None
            if models[label]._base_manager.count() != rows:
                raise Refused(f"The backup does not have the {rows} rows of {label} that its manifest states.")
