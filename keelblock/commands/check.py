import argparse
import sys
from contextlib import nullcontext
from pathlib import Path

from keelblock.commands import Commands
from reports.typesetter import NoPango, Typesetter
from reports.words import BOOK_TITLES

PASSED, NOT_PASSED, REFUSED = 0, 1, 2


def register(commands: Commands) -> None:
    parser = commands.add_parser("check", help="assess a plan; needs no database or server")
    parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print the result as JSON, and nothing else")
    parser.add_argument("--pdf", metavar="FILE", type=Path, help="write the calculation book")
    parser.add_argument("--book", choices=BOOK_TITLES, default="lashing", help="which book --pdf writes")
    parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of messages and of the book")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    with Typesetter() if options.pdf else nullcontext() as typesetter:
        return _check(options, typesetter)


def _check(options: argparse.Namespace, typesetter: Typesetter | None) -> int:
    from reports import summary
    from rules_core.assess import assess
    from rules_core.plan import PlanError, files_in, read_plan
    from rules_core.plan.reading import LARGEST_FILE

    try:
        with sys.stdin.buffer if options.plan == "-" else Path(options.plan).open("rb") as file:
            plan = read_plan(file.read(LARGEST_FILE + 1), files_in(Path(options.plan).parent))
    except OSError as error:
        return _refuse(summary.unreadable(options.plan, error)[options.lang])
    except PlanError as error:
        return _refuse(summary.refusal(error, options.lang))
    result = assess(plan)
    print(result.model_dump_json() if options.json else summary.outcome(result, options.lang))
    if typesetter:
        from reports.standalone import standalone_html

        try:
            options.pdf.write_bytes(typesetter.set(standalone_html(plan, result, options.lang, options.book)))
        except NoPango as error:
            return _refuse(error.message[options.lang])
        except OSError as error:
            return _refuse(summary.unwritable(options.pdf, error)[options.lang])
    return PASSED if result.verdict == "pass" else NOT_PASSED


def _refuse(message: str) -> int:
    print(message, file=sys.stderr)
    return REFUSED
