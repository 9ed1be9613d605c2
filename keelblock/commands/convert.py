import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

from keelblock.commands import Commands
from keelblock.commands.output import write_whole
from keelblock.commands.plan_file import content_of, refuse
from reports.words import _

if TYPE_CHECKING:
    from rules_core.text import Language

KINDS = ("inland_heavy_cargo", "semi_submersible_transport", "floating_dock")


def register(commands: Commands) -> None:
    convert = commands.add_parser("convert", help="write a plan as a workbook, or a workbook as JSON")
    convert.add_argument("plan", metavar="PLAN", help="the plan file or workbook, or - for standard input")
    convert.add_argument("out", metavar="FILE", type=Path, help="the file to write, ending in .xlsx or .json")
    convert.set_defaults(run=run)
    template = commands.add_parser("template", help="write a blank plan workbook")
    template.add_argument("out", metavar="FILE", type=Path, help="the file to write, ending in .xlsx")
    template.add_argument("--kind", choices=KINDS, default=KINDS[0], help="the kind of plan")
    template.set_defaults(run=run, plan=None)
    for parser in (convert, template):
        parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of headings and messages")


def run(options: argparse.Namespace) -> int:
    from reports import summary
    from rules_core.plan import PlanError, decode_plan

    language, ending = options.lang, options.out.suffix.lower()
    if ending not in (".xlsx", ".json"):
        return refuse(_("The name of the file to write must end in .xlsx or .json.")[language])
    try:
        data = {"format": 1, "kind": options.kind} if options.plan is None else decode_plan(content_of(options.plan))
        content = _workbook(data, language) if ending == ".xlsx" else _json(data)
    except OSError as error:
        return refuse(summary.unreadable(options.plan, error)[language])
    except PlanError as error:
        return refuse(summary.refusal(error, language))
    try:
        write_whole(options.out, content)
    except OSError as error:
        return refuse(summary.unwritable(options.out, error)[language])
    return 0


def _json(data: Any) -> bytes:
    return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode(errors="backslashreplace")


def _workbook(data: Any, language: "Language") -> bytes:
    """A wrong value is written, to be corrected there. A field that has no cell is refused. Raises PlanError."""
    from reports.standalone import set_up_templates

    set_up_templates("frontend")

    from frontend.editor.forms import form_for
    from frontend.editor.shape import fits
    from frontend.workbook import render_workbook
    from rules_core.plan import kinds, parse_plan

    kind = kinds.KINDS.get(str(data.get("kind"))) if isinstance(data, dict) else None
    if not (kind and data.get("format") == 1 and fits(form_for(kind.schema), data)):
        data = parse_plan(data).to_data()
    return render_workbook(data, language)
