"""How soon the command answers, beside a Python that only imports the libraries of a check."""

import os
import resource
import subprocess
import sys
import tempfile
import time

from checker.solver.compiling import NOTICE
from scripts.servers import NORMCHECK

REPEATS = 7
CHECK = NORMCHECK, "check", "examples/beam.yaml"
COMMANDS = {  # each with its exit code and the most seconds
    "the libraries alone": ((sys.executable, "-c", "import numba, pydantic.main, rich.table, shapely, typer"), 0, None),
    "--help": ((NORMCHECK, "--help"), 0, 0.3),
    "a warm check": (CHECK, 1, 2.0),
}


def timed(command, code, environment):
    """Wall time, CPU time and standard error."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    after, wall = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter() - start
    if done.returncode != code:
        sys.exit(done.stderr)
    return wall, sum(after[:2]) - sum(before[:2]), done.stderr


def main(caches: str) -> None:
    environment = os.environ | {"NUMBA_CACHE_DIR": caches, "NORMCHECK_CACHE_DIR": caches, "OPENBLAS_NUM_THREADS": "1"}
    wall, cpu, said = timed(CHECK, 1, environment)
    print(f"a first check: {wall:.1f} s, {cpu:.1f} s of CPU")
    missed = [] if NOTICE in said else ["the notice of compiling"]
    for name, (command, code, most) in COMMANDS.items():
        runs = sorted(timed(command, code, environment) for _ in range(REPEATS))
        wall, cpu, _ = runs[REPEATS // 2]
        print(f"{name}: {wall:.2f} s, {cpu:.2f} s of CPU; from {runs[0][0]:.2f} to {runs[-1][0]:.2f} s")
        if most and wall > most:
            missed.append(f"{most} s for {name}")
    if missed:
        sys.exit(f"missed: {'; '.join(missed)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
