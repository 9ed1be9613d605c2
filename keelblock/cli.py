"""The `keelblock` command. Each subcommand imports what it needs only when it runs, so that `check` starts fast."""

import argparse
import io
import sys
from collections.abc import Sequence

from keelblock.commands import admin, backup, check, compare, convert, design, example, gz, margins, serve, tables
from rules_core import __version__


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8")  # Windows would otherwise write redirected output in its code page.
    parser = argparse.ArgumentParser(prog="keelblock", description="Checks heavy-cargo transport plans.")
    parser.add_argument("--version", action="version", version=f"keelblock {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in (serve, example, check, design, margins, compare, convert, gz, tables, admin, backup):
        command.register(commands)
    options = parser.parse_args(arguments)
    return int(options.run(options))
