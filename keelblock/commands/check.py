import argparse
from contextlib import nullcontext
from pathlib import Path

from keelblock.commands import Commands
from keelblock.commands.plan_file import REFUSED, load, refuse
from reports.typesetter import NoPango, Typesetter

PASSED, NOT_PASSED = 0, 1


def register(commands: Commands) -> None:
    parser = commands.add_parser("check", help="assess a plan; needs no database or server")
    parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print the result as JSON, and nothing else")
    parser.add_argument("--pdf", metavar="FILE", type=Path, help="write the calculation book")
    parser.add_argument("--book", help="which book --pdf writes; by default the first that the plan has")
    parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of messages and of the book")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    with Typesetter() if options.pdf else nullcontext() as typesetter:
        return _check(options, typesetter)


def _check(options: argparse.Namespace, typesetter: Typesetter | None) -> int:
    from reports import summary
    from rules_core.assess import assess

    if (plan := load(options.plan, options.lang)) is None:
        return REFUSED
    result = assess(plan)
    print(result.model_dump_json() if options.json else summary.outcome(result, options.lang))
    if typesetter:
        from reports.contents import books_for
        from reports.standalone import standalone_html

        books = books_for(result)
        if (book := options.book or books[0]) not in books:
            return refuse(summary.no_such_book(book, books)[options.lang])
        try:
            options.pdf.write_bytes(typesetter.set(standalone_html(plan, result, options.lang, book)))
        except NoPango as error:
            return refuse(error.message[options.lang])
        except OSError as error:
            return refuse(summary.unwritable(options.pdf, error)[options.lang])
    return PASSED if result.verdict == "pass" else NOT_PASSED
