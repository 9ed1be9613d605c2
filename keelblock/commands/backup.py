"""`backup` and `restore`."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from keelblock.commands import Commands
from keelblock.commands.installation import add_data_option, open_installation


def register(commands: Commands) -> None:
    parser = commands.add_parser("backup", help="write all data, files and keys to one file; safe while running")
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument("--overwrite", action="store_true", help="replace FILE if it exists")
    add_data_option(parser)
    parser.set_defaults(run=back_up)

    parser = commands.add_parser("restore", help="load a backup into SQLite or PostgreSQL; stop the server first")
    parser.add_argument("file", metavar="FILE", type=Path)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--overwrite", action="store_true", help="replace the data that is there")
    choice.add_argument("--check", action="store_true", help="only verify the file against its hashes")
    choice.add_argument("--print-key", action="store_true", help="only print the secret key that the file holds")
    add_data_option(parser)
    parser.set_defaults(run=restore)


def back_up(options: argparse.Namespace) -> int:
    path: Path = options.file
    if path.exists() and not (options.overwrite and path.is_file()):
        sys.exit(f"{path} exists. Name a new file, or add --overwrite to replace a file.")
    folder = Path(options.data or os.environ.get("KEELBLOCK_DATA_DIR") or "data")
    if not os.environ.get("DATABASE_URL"):
        if not (folder / "keelblock.sqlite3").exists():
            sys.exit(f"There is no database in {folder}. Give the same --data or DATABASE_URL as the server has.")
        if path.exists() and path.parent.samefile(folder) and path.name.startswith(("keelblock.sqlite3", "secret-key")):
            sys.exit(f"{path} is part of the installation. Name another file.")
    open_installation(options, migrate=False)
    from keelblock.backup import making

    with _failing_with("No backup was written"):
        unreadable = making.unreadable_seals()
        manifest = making.back_up(path)
    print(f"Wrote and verified {path}: {manifest}. It holds the secret key, so keep it private.")
    if unreadable:
        sys.exit(f"But that key does not open {unreadable} of the seals. Give the server's KEELBLOCK_SECRET_KEY.")
    return 0


def restore(options: argparse.Namespace) -> int:
    from keelblock.backup.archive import verified

    with _failing_with("The backup was not restored"), verified(options.file) as archive:
        manifest = archive.manifest
        if options.check or options.print_key:
            print(archive.secret_key if options.print_key else f"{options.file} is whole: {manifest}.")
            return 0
        open_installation(options, migrate=False)
        from keelblock.backup import restoring

        restoring.restore(archive, options.overwrite)
    print(f"Restored {manifest}.")
    if manifest.public_url not in ("", os.environ.get("KEELBLOCK_PUBLIC_URL", "").rstrip("/")):
        print(f"Issued papers point to {manifest.public_url}. Serve that address, as KEELBLOCK_PUBLIC_URL.")
    return 0


@contextmanager
def _failing_with(words: str) -> Iterator[None]:
    from django.db import Error as DatabaseError

    from keelblock.backup.archive import Refused

    try:
        yield
    except (Refused, OSError, DatabaseError) as error:
        sys.exit(f"{words}. {error}")
