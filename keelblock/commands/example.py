import argparse

from keelblock.commands import Commands
from rules_core.examples import example_file, example_names


def register(commands: Commands) -> None:
    parser = commands.add_parser("example", help="print an example plan")
    parser.add_argument("name", choices=example_names())
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    print(example_file(options.name).decode(), end="")
    return 0
