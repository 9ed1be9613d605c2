import argparse
import json
import math
import re
import sys
from collections.abc import Callable
from pathlib import Path

from keelblock.commands import Commands

CALCULATED, REFUSED = 0, 2


def register(commands: Commands) -> None:
    parser = commands.add_parser("gz", help="print the free-trim righting arms of a hull file")
    # Without this, argparse takes "-50,0,5" for an option.
    parser._negative_number_matcher = re.compile(r"-[\d.]")
    add = parser.add_argument
    add("hull", metavar="HULL", type=Path, help="a table of offsets, sections in DXF, a mesh or GHS geometry")
    add("--mass", metavar="T", type=_positive, required=True, help="the displacement, in tonnes")
    add("--cog", metavar="X,Y,Z", type=_point, required=True, help="the centre of gravity: metres, the file's axes")
    add("--density", metavar="R", type=_density, default=1.0, help="of the water, in t/m3; 1 unless given")
    add("--angles", metavar="A,B,…", type=_angles, default="0,10,20,30,40,50,60", help="heels, in degrees")
    add("--unit", choices=["m", "cm", "mm", "ft", "in"], help="of the file, where it states none")
    add("--station-spacing", metavar="M", type=_positive, help="of numbered stations, in metres")
    add("--json", action="store_true", help="print the result as JSON, and nothing else")
    add("--lang", choices=["zh", "en"], default="en", help="the language of messages")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from reports import summary
    from rules_core.hull.geometry import HullError
    from rules_core.hull.righting import righting_arms
    from rules_core.limits import LARGEST_HULL_FILE
    from rules_core.plan.hull_files import read_geometry

    try:
        with options.hull.open("rb") as file:
            content = file.read(LARGEST_HULL_FILE + 1)
        geometry = read_geometry(options.hull.name, content, options.unit, options.station_spacing)
        arms, repairs = righting_arms(geometry, options.mass / options.density, options.cog, options.angles)
    except OSError as error:
        print(summary.unreadable(options.hull, error)[options.lang], file=sys.stderr)
        return REFUSED
    except HullError as error:
        print(f"{options.hull}: {error.message[options.lang]}", file=sys.stderr)
        return REFUSED
    for repair in repairs:
        print(repair[options.lang], file=sys.stderr)
    if options.json:
        print(json.dumps({"angles_deg": options.angles, "gz_m": arms}))
    else:
        print(f"{'θ (°)':>7} {'GZ (m)':>8}")
        for angle, arm in zip(options.angles, arms, strict=True):
            print(f"{angle:7g} {arm:z8.3f}")
    return CALCULATED


def _numbers(text: str, expected: str, are_valid: Callable[[list[float]], bool]) -> list[float]:
    from rules_core.plan.numbers import Notation, plain

    try:
        numbers = [Notation().number(word.strip()) for word in plain(text).split(",")]
    except ValueError:
        numbers = [math.nan]
    if not all(abs(number) < 1e8 for number in numbers) or not are_valid(numbers):
        raise argparse.ArgumentTypeError(f"{text!r} is not {expected}")
    return numbers


def _positive(text: str) -> float:
    return _numbers(text, "a number above zero", lambda found: len(found) == 1 and found[0] > 0)[0]


def _density(text: str) -> float:
    return _numbers(text, "a density in t/m3, such as 1.025", lambda found: len(found) == 1 and 0.5 < found[0] < 2)[0]


def _point(text: str) -> list[float]:
    return _numbers(text, "three numbers, such as 30,0,4.5", lambda found: len(found) == 3)


def _angles(text: str) -> list[float]:
    return _numbers(text, "a list of angles within ±180°, such as 0,5,10", lambda found: max(map(abs, found)) <= 180)
