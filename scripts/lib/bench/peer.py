"""Times NavalToolbox's free-trim GZ curve. Reads the ship as JSON, and prints the curve and the times in ms."""

import json
import sys
from importlib.metadata import version
from time import perf_counter

from navaltoolbox import Hull, StabilityCalculator, Vessel

RUNS = 3

ship = json.load(sys.stdin)
calculator = StabilityCalculator(Vessel(Hull(ship["file"])), 1000 * ship["density"])
times = []
for _ in range(RUNS):
    start = perf_counter()
    curve = calculator.gz_curve(1000 * ship["mass_t"], (ship["lcg_m"], 0, ship["kg_m"]), ship["heels"])
    times.append(1000 * (perf_counter() - start))
json.dump({"version": version("navaltoolbox"), "gz": curve.values(), "times": times}, sys.stdout)
