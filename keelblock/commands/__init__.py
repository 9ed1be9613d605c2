"""One module for each subcommand. Its `register` adds the parser and sets `run`, which returns the exit code."""

import argparse
from typing import TypeAlias

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
