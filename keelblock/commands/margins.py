import argparse

from keelblock.commands import Commands
from keelblock.commands.plan_file import REFUSED, load, refuse
from reports.words import _


def register(commands: Commands) -> None:
    envelope = commands.add_parser("envelope", help="show which cargoes a plan's vessel can take, on each route")
    envelope.add_argument("--length", type=float, metavar="M", help="the cargo's length; by default L/4")
    envelope.add_argument("--height", type=float, metavar="M", help="the cargo's least height, for its windage")
    envelope.add_argument("--x", type=float, metavar="M", help="its centre's position; by default, for a level trim")
    envelope.add_argument("--ballast", type=_fill, action="append", default=[], metavar="TANK=FILL", help="from 0 to 1")
    envelope.add_argument("--stability-only", action="store_true", help="leave out the strength of the hull girder")
    envelope.set_defaults(run=run_envelope)

    sensitivity = commands.add_parser("sensitivity", help="show which checks an error in the cargo's data could turn")
    sensitivity.add_argument("--mass", type=float, default=0.0, metavar="PERCENT", help="the error in each mass")
    sensitivity.add_argument("--cog", type=_offsets, default={}, metavar="X,Y,Z", help="the error in each centre, in m")
    sensitivity.set_defaults(run=run_sensitivity)

    for parser in envelope, sensitivity:
        parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print the answer as JSON, and nothing else")
        parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of messages")


def _fill(text: str) -> tuple[str, float]:
    name, _sign, fill = text.rpartition("=")
    try:
        return name, float(fill)
    except ValueError:
        raise argparse.ArgumentTypeError("give a tank's name and its fill, such as 'Fore peak=1'") from None


def _offsets(text: str) -> dict[str, float]:
    try:
        return dict(zip(("x_m", "y_m", "z_m"), map(float, text.split(",")), strict=True))
    except ValueError:
        raise argparse.ArgumentTypeError("give three numbers, such as 0.3,0.05,0.2") from None


def run_envelope(options: argparse.Namespace) -> int:
    from reports.margins import envelope_text
    from rules_core.design.margins.envelope import envelope
    from rules_core.design.margins.questions import EnvelopeTerms, read_question
    from rules_core.design.margins.sensitivity import ONLY_INLAND
    from rules_core.plan import Plan, PlanError

    if (plan := load(options.plan, options.lang)) is None:
        return REFUSED
    if not isinstance(plan, Plan):
        return refuse(ONLY_INLAND[options.lang])
    terms = {"length_m": options.length, "height_m": options.height, "x_m": options.x}
    terms |= {"ballast": dict(options.ballast), "hull_girder": not options.stability_only}
    try:
        found = envelope(plan.vessel, read_question(EnvelopeTerms, terms))
    except PlanError as error:
        return _refuse([fault.describe(options.lang) for fault in error.faults], options.lang)
    print(found.model_dump_json() if options.json else envelope_text(found, options.lang))
    return 0 if any(route.edge for route in found.routes) else 1


def run_sensitivity(options: argparse.Namespace) -> int:
    from reports.margins import sensitivity_text
    from rules_core.design.margins.questions import Uncertainty, read_question
    from rules_core.design.margins.sensitivity import sensitivity
    from rules_core.plan import PlanError

    if (plan := load(options.plan, options.lang)) is None:
        return REFUSED
    try:
        found = sensitivity(plan, read_question(Uncertainty, {"mass_percent": options.mass, **options.cog}))
    except PlanError as error:
        return _refuse([fault.describe(options.lang) for fault in error.faults], options.lang)
    print(found.model_dump_json() if options.json else sensitivity_text(found, options.lang))
    return int(found.worst_verdict == "fail" or any(swing.turns for swing in found.swings))


def _refuse(causes: list[str], language: str) -> int:
    return refuse("\n  ".join([_("This cannot be calculated:")[language], *causes]))
