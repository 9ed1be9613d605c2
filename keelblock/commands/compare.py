import argparse
from pathlib import Path

from keelblock.commands import Commands
from keelblock.commands.plan_file import REFUSED, load, refuse
from reports.words import _


def register(commands: Commands) -> None:
    parser = commands.add_parser("compare", help="assess a plan under another edition too, and show what differs")
    parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
    editions = "draft or 2026 for GD008; 2012 or 2016 for the hull rules"
    parser.add_argument("--with", dest="edition", metavar="EDITION", required=True, help=editions)
    parser.add_argument("--json", action="store_true", help="print every pair as JSON, and nothing else")
    parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of messages")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from reports import summary
    from reports.editions import as_text, differences
    from rules_core.assess import assess
    from rules_core.plan import PlanError, files_in, parse_plan
    from rules_core.plan.editions import other_editions, under
    from rules_core.working.comparison import compare

    if (plan := load(options.plan, options.lang)) is None:
        return REFUSED
    if options.edition not in (others := other_editions(plan)):
        message = _("--with: this plan can be compared with {editions}.").format(editions=", ".join(others))
        return refuse((message if others else _("This plan has no other edition to compare with."))[options.lang])
    try:
        other = parse_plan(under(plan.to_data(), options.edition), files_in(Path(options.plan).parent))
    except PlanError as error:
        return refuse(summary.refusal(error, options.lang))
    first, second = assess(plan), assess(other)
    print(
        compare(first, second).model_dump_json() if options.json else as_text(differences(first, second, options.lang))
    )
    return 0
