"""The options of `check` that concern finite-element models."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from keelblock.commands.output import write_whole

if TYPE_CHECKING:
    from rules_core.structure.fe.cache import Cache
    from rules_core.working.result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--bdf", metavar="FILE", type=Path, help="write the finite-element model for Nastran")
    parser.add_argument("--vtu", metavar="FILE", type=Path, help="write it with its results, for ParaView")
    parser.add_argument("--cache", metavar="FOLDER", type=Path, help="keep solved models here, and use them again")


def cache(options: argparse.Namespace) -> "Cache | None":
    from rules_core.structure.fe.cache import FolderCache

    return FolderCache(options.cache) if options.cache else None


def write(options: argparse.Namespace, result: "Result") -> str:
    """Why a file could not be written, or nothing if all were. Each model after the first adds its name."""
    from reports import summary
    from reports.model_files import NO_MODEL, WRITERS
    from rules_core.structure.fe.fields import unpack

    language: str = options.lang
    wanted: dict[str, Path] = {ending: path for ending in WRITERS if (path := getattr(options, ending))}
    if not wanted or not result.fields:
        return NO_MODEL[language] if wanted else ""
    for index, study in enumerate(unpack(result.fields)):
        for ending, first in wanted.items():
            path = first.with_stem(f"{first.stem}.{study.name}") if index else first
            try:
                write_whole(path, WRITERS[ending](study))
            except OSError as error:
                return summary.unwritable(path, error)[language]
    return ""
