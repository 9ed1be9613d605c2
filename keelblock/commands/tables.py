import argparse
import json

from keelblock.commands import Commands
from keelblock.commands.plan_file import REFUSED, load, refuse
from reports.words import _


def register(commands: Commands) -> None:
    parser = commands.add_parser("tables", help="print the booklet tables of a plan's hull, as a value for vessel.hull")
    parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
    parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of messages")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from rules_core.assess.booklet import booklet_of
    from rules_core.plan import Plan

    if (plan := load(options.plan, options.lang)) is None:
        return REFUSED
    if not isinstance(plan, Plan):
        return refuse(_("Tables are made only for an inland ship.")[options.lang])
    hull = booklet_of(plan)
    if not isinstance(hull, dict):
        message = _("Tables are made from the hull's shape, which the plan does not give. See {fields}.")
        return refuse(message.format(fields=", ".join(hull.fields))[options.lang])
    print(json.dumps(hull))
    return 0
