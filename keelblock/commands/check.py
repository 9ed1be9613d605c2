import argparse
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

from keelblock.commands import Commands, model_files
from keelblock.commands.output import write_whole
from keelblock.commands.plan_file import REFUSED, load, refuse
from reports.typesetter import NoPango, Typesetter

if TYPE_CHECKING:
    from rules_core.plan import AnyPlan
    from rules_core.working.result import Result

PASSED, NOT_PASSED = 0, 1


def register(commands: Commands) -> None:
    parser = commands.add_parser("check", help="assess a plan; needs no database or server")
    parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print the result as JSON, and nothing else")
    parser.add_argument("--pdf", metavar="FILE", type=Path, help="write the calculation book")
    parser.add_argument("--docx", metavar="FILE", type=Path, help="write it for Word, with editable formulas")
    parser.add_argument("--xlsx", metavar="FILE", type=Path, help="write the result for Excel")
    parser.add_argument("--dxf", metavar="FILE", type=Path, help="write the drawings for AutoCAD")
    parser.add_argument("--book", help="which book to write, or `operation`; by default the first that the plan has")
    model_files.add_arguments(parser)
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
    result = assess(plan, _show_progress if sys.stderr.isatty() else None, cache=model_files.cache(options))
    print(result.model_dump_json() if options.json else summary.outcome(result, options.lang))
    if (options.pdf or options.docx or options.xlsx) and (refusal := _write(options, typesetter, plan, result)):
        return refuse(refusal)
    if options.dxf and (refusal := _write_drawings(options, plan, result)):
        return refuse(refusal)
    if refusal := model_files.write(options, result):
        return refuse(refusal)
    return PASSED if result.verdict == "pass" else NOT_PASSED


def _show_progress(share: float) -> None:
    print(f"{share:4.0%}" if share < 1 else "    ", end="\r", file=sys.stderr, flush=True)


def _write(options: argparse.Namespace, typesetter: Typesetter | None, plan: "AnyPlan", result: "Result") -> str:
    """Why a file could not be written, or nothing if all were."""
    from reports import summary
    from reports.papers import drafts_for

    language: str = options.lang
    books = drafts_for(result)
    if (book := options.book or books[0]) not in books:
        return summary.no_such_book(book, books)[language]
    try:
        files = list(_files(options, typesetter, plan, result, book))
    except NoPango as error:
        return error.message[language]
    for path, content in files:
        try:
            write_whole(path, content)
        except OSError as error:
            return summary.unwritable(path, error)[language]
    return ""


def _write_drawings(options: argparse.Namespace, plan: "AnyPlan", result: "Result") -> str:
    from reports import summary
    from reports.dxf import NO_DRAWINGS, has_drawings, render_dxf

    language: str = options.lang
    if not has_drawings(plan, result):
        return NO_DRAWINGS[language]
    try:
        write_whole(options.dxf, render_dxf(plan, result, language))
    except OSError as error:
        return summary.unwritable(options.dxf, error)[language]
    return ""


def _files(
    options: argparse.Namespace, typesetter: Typesetter | None, plan: "AnyPlan", result: "Result", book: str
) -> Iterator[tuple[Path, bytes]]:
    """Each format's library is imported only if it is asked for."""
    from reports.book import render_html
    from reports.report import Report
    from reports.standalone import set_up_templates

    set_up_templates()
    if typesetter:
        yield options.pdf, typesetter.set(render_html(Report(plan, result, options.lang), book=book))
    if options.docx:
        from reports.word import render_docx

        yield options.docx, render_docx(plan, result, options.lang, book=book)
    if options.xlsx:
        from reports.workbook import render_xlsx

        yield options.xlsx, render_xlsx(plan, result, options.lang)
