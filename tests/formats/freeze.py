"""Keeps what today's Keelblock stores and answers, for every later version to open.

Run `python -m tests.formats.freeze tests/formats/N` once for each new format. A released folder is never made again.
"""

import json
import lzma
import os
import sys
import tarfile
import tempfile
from pathlib import Path

import django


def main(folder):
    folder.mkdir()
    with tempfile.TemporaryDirectory() as data:
        os.environ.update(DJANGO_SETTINGS_MODULE="keelblock.settings", KEELBLOCK_DATA_DIR=data, DATABASE_URL="")
        os.environ.pop("REDIS_URL", None)
        django.setup()
        freeze(folder, Path(data))


def freeze(folder, data):
    from django.apps import apps
    from django.core.management import call_command
    from django.db import connection

    from keelblock.backup import tables
    from keelblock.backup.making import back_up
    from tests.formats import answers, history, surface

    call_command("migrate", verbosity=0)
    with answers.as_served():
        world, jobs = history.lived()
        write_json(folder / "answers.json.xz", answers.record(world, jobs.values()))
    write_json(folder / "surface.json.xz", sorted(surface.public_names()))
    for name, job in jobs.items():
        (folder / f"{name}.plan.json").write_bytes(job.revision.to_file())
        (folder / f"{name}.result.json.xz").write_bytes(lzma.compress(job.result.content.encode()))
        if hull := job.revision.hull_file:
            (folder / hull.name).write_bytes(hull.content)

    for label in tables.CACHES:
        apps.get_model(label).objects.all().delete()
    kept = [model for model in apps.get_models() if model._meta.app_label not in tables.LEFT_OUT_APPS]
    empty = {model._meta.label_lower for model in kept if not model._base_manager.exists()} - tables.CACHES
    assert not empty, f"Give these a row in history.py: {empty}"
    back_up(folder / "backup.zip")
    connection.cursor().execute("VACUUM")
    connection.close()
    with tarfile.open(folder / "data.tar.xz", "w:xz") as archive:
        for name in ("keelblock.sqlite3", "secret-key"):
            archive.add(data / name, name)


def write_json(path, content):
    path.write_bytes(lzma.compress(json.dumps(content, ensure_ascii=False, indent=1).encode()))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
