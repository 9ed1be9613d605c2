import argparse
import json
import os
from pathlib import Path
from typing import Any

from keelblock.commands import Commands
from keelblock.commands.output import write_whole
from keelblock.commands.plan_file import REFUSED, load, refuse

SOLVED, NOT_SOLVED = 0, 1
PARTS = "stowage", "piers", "lashings", "ballast"


def register(commands: Commands) -> None:
    parser = commands.add_parser("design", help="propose stowage, piers, lashings and ballast for a plan")
    parser.add_argument("plan", metavar="PLAN", help="the plan file, or - for standard input")
    parser.add_argument("--out", metavar="FILE", type=Path, required=True, help="where to write the proposed plan")
    parser.add_argument("--lock", action="append", choices=PARTS, default=[], help="leave a part as it is; repeatable")
    parser.add_argument("--json", action="store_true", help="print the proposal as JSON, and nothing else")
    parser.add_argument("--lang", choices=["zh", "en"], default="en", help="the language of messages")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from reports import proposal_summary, summary
    from rules_core.design.assistant import propose
    from rules_core.plan import Plan
    from rules_core.plan.design import Lock

    if (plan := load(options.plan, options.lang)) is None:
        return REFUSED
    if not isinstance(plan, Plan):
        return refuse(proposal_summary.OTHER_KIND[options.lang])
    locks = [*plan.design.locks, *(Lock(part=part) for part in options.lock)]
    proposal = propose(plan, plan.design.model_copy(update={"locks": locks}) if options.lock else None)
    data = _beside(proposal.plan, Path(options.plan).parent, options.out.parent)
    try:
        write_whole(options.out, (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode())
    except OSError as error:
        return refuse(summary.unwritable(options.out, error)[options.lang])
    print(proposal.model_dump_json() if options.json else proposal_summary.described(proposal, options.lang))
    # A check that the assistant has no bearing on may fail all the same, and a script must not take that for success.
    return SOLVED if proposal.solved and proposal.verdict != "fail" else NOT_SOLVED


def _beside(data: dict[str, Any], source: Path, target: Path) -> dict[str, Any]:
    """A hull file is named from the plan's folder, so a plan that goes to another folder names it anew."""
    hull = data.get("vessel", {}).get("hull") or {}
    if not hull.get("file") or source.resolve() == target.resolve():
        return data
    path = (source / hull["file"].replace("\\", "/")).resolve()
    name = Path(os.path.relpath(path, target.resolve())) if path.drive == target.resolve().drive else path
    return data | {"vessel": data["vessel"] | {"hull": hull | {"file": name.as_posix()}}}
