"""Fits 200 seeded synthetic data sets, and counts the 95% intervals that hold the truth.

Run it from the root of a checkout: python3 tests/benchmarks/src/main/python/fit_coverage.py
"""

import argparse
import collections
import json
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

Json = dict[str, Any]

SETS = 200
NOISE = 0.1
TRUTH = {"bond_energy": 0.24, "barrier": 0.3, "attempt_frequency": 5e12}
START = {"bond_energy": 0.26, "barrier": 0.258, "attempt_frequency": 1e13}
SURFACE = {"lattice_constant": "2.55 Å"}
MEASURED = {"size": [2, 4], "temperature": [400, 500, 600], "field": 0}
PREDICTED = {"size": 5, "temperature": 150, "field": 0.01}
RESULTS = ["diffusion_nm2_per_s", "velocity_nm_per_s"]
ACCEPTED = (0.91, 0.99)


def write(file: Path, parameters: Json, **sections: Json) -> Path:
    """A workflow. JSON is YAML too."""
    workflow = {"parameters": parameters | SURFACE, "stages": ["transport"], **sections}
    file.write_text(json.dumps(workflow, ensure_ascii=False), encoding="utf-8")
    return file


def run(skerry: str, workflows: Path, work: Path) -> Json:
    """The reply to a run of one workflow, or of a folder of them."""
    places = ["--store", str(work / "store"), "--out", str(work / "out")]
    done = subprocess.run(
        [skerry, "run", str(workflows), "--json", *places], capture_output=True, check=True
    )
    reply: Json = json.loads(done.stdout)
    return reply


def data(exact: list[Json], seed: int) -> str:
    """The exact values with normal noise, as CSV."""
    dice = random.Random(seed)
    lines = ["size,temperature,diffusion_nm2_per_s,diffusion_nm2_per_s_stderr"]
    for row in exact:
        value = row[RESULTS[0]]
        noisy = dice.gauss(value, NOISE * value)
        lines.append(f"{row['size']},{row['temperature']},{noisy},{NOISE * value}")
    return "\n".join(lines) + "\n"


def main() -> int:
    """Prints the coverage, and fails if one is outside 91 to 99%."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skerry", default="./skerry", help="the command")
    skerry = parser.parse_args().skerry
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        exact = run(skerry, write(work / "exact.yaml", MEASURED | TRUTH), work)["rows"]
        (true,) = run(skerry, write(work / "true.yaml", PREDICTED | TRUTH), work)["rows"]
        (work / "sets").mkdir()
        for seed in range(SETS):
            (work / f"sets/{seed}.csv").write_text(data(exact, seed))
            fit = {"data": f"{seed}.csv", "at": {"field": 0}, "vary": START}
            write(work / f"sets/{seed}.yaml", PREDICTED, fit=fit)
        runs = run(skerry, work / "sets", work)["runs"]

    covered: collections.Counter[str] = collections.Counter()
    for it in runs:
        for key, value in TRUTH.items():
            found = it["fit"]["parameters"][key]
            covered[key] += float(found["low"]) <= value <= float(found["high"])
        for key in RESULTS:
            (row,) = it["rows"]
            covered[key] += float(row[key + "_low"]) <= true[key] <= float(row[key + "_high"])
    for key, count in covered.items():
        print(f"{key:22} {count / SETS:.1%}")
    print("verdicts:", dict(collections.Counter(it["fit"]["verdict"] for it in runs)))
    for key in ("chi_squared", "evaluations"):
        print(f"mean {key}: {statistics.mean(it['fit'][key] for it in runs):.2f}")
    ratios = [it["rows"][0][RESULTS[0] + "_high"] / it["rows"][0][RESULTS[0]] for it in runs]
    print(f"median of high / value of the predicted D: {statistics.median(ratios):.1f}")
    return 0 if all(ACCEPTED[0] <= it / SETS <= ACCEPTED[1] for it in covered.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
