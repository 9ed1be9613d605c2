"""Gives each reader damaged files for so many seconds, and lists whatever was neither a value nor a refusal.

python -m benchmarks.readers
"""

import argparse
import os
import sys
import time
import traceback
import warnings
from collections.abc import Callable
from itertools import count
from pathlib import Path

import django

SLOW_SECONDS = 10


def sweep(name: str, trial: Callable[[int], bool], seconds: float, first: int) -> int:
    end, accepted, faults = time.process_time() + seconds, 0, dict[str, str]()
    for seed in count(first):
        if (start := time.process_time()) > end:
            break
        try:
            accepted += trial(seed)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)[-3:]
            place = " > ".join(f"{Path(frame.filename).name}:{frame.lineno}" for frame in frames)
            faults.setdefault(place, f"seed {seed}: {error!r:.150}")
        if (taken := time.process_time() - start) > SLOW_SECONDS:
            faults[f"seed {seed}"] = f"took {taken:.0f} s"
    print(f"{name:42} {seed - first:6} files, {accepted:5} accepted, {len(faults)} faults", flush=True)
    for place, fault in faults.items():
        print(f"    {place}  {fault}", flush=True)
    return len(faults)


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.mutations import trials

    warnings.simplefilter("error", RuntimeWarning)
    parser = argparse.ArgumentParser()
    parser.add_argument("names", nargs="*", help="how the names of the readers to try begin; by default all")
    parser.add_argument("--seconds", type=float, default=5, help="of processor time for each")
    parser.add_argument("--seed", type=int, default=0, help="the first")
    options = parser.parse_args()
    chosen = {name: trial for name, trial in trials(in_full=True).items() if name.startswith((*options.names,) or "")}
    sys.exit(sum(sweep(name, trial, options.seconds, options.seed) for name, trial in chosen.items()) > 0)
