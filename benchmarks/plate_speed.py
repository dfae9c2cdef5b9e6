"""A million rows of plate forces, from a CSV table to the result. The peer is a linear program for each row."""

import sys
import time

import numpy as np

from checker.jobs import steps
from checker.solver.plate.layered import layered_utilisation
from tests.forces.tables import job
from tests.plates.plate_models import CONCRETE, laminate, linear_program, plate

ROWS, COMBINATIONS, MOST_SECONDS = 1_000_000, 50, 30
SOUND = np.array([18, 16, 5, 40, 40, 20, 25, 25])  # the largest Mx, My, Mxy, Nx, Ny, Nxy, Qx, Qy


def table(count: int, failing: float) -> str:
    random, number = np.random.default_rng(0), np.arange(count)
    forces = random.uniform(-1, 1, (count, 8)) * SOUND
    forces[random.random(count) < failing, 0] = 60
    keys = np.column_stack([number // COMBINATIONS + 1, number % COMBINATIONS + 1]).tolist()
    lines = (",".join(map(str, key + row)) for key, row in zip(keys, forces.round(2).tolist(), strict=True))
    return "element,name,Mx,My,Mxy,Nx,Ny,Nxy,Qx,Qy\n" + "\n".join(lines)


def checked(code: str, text: str, count: int) -> tuple[float, str]:
    data = plate(code=code, forces=[], elements=f"1..{count // COMBINATIONS}", axes_aligned=True, on_columns=False)
    started = time.process_time()
    result = steps.run(job(data, ("uls", text)))
    entry = next(check for check in result.members[0].checks if check.rule == f"{code}/plates/strength")
    return time.process_time() - started, f"{entry.status.value} at {entry.utilisation}"


def per_row() -> None:
    section = laminate([1000, 1000, 500, 500])
    forces = np.random.default_rng(0).normal(size=(2000, 6)) * np.repeat([200, 3e4], 3)
    started = time.process_time()
    ours = layered_utilisation(section, forces, np.full((2000, 2), 14.5))
    between = time.process_time()
    theirs = np.array([linear_program(section, row, 14.5) for row in forces[:20]])
    print(f"the layered bound: {(between - started) / 2:.3f} ms a row;", end=" ")
    print(f"HiGHS {(time.process_time() - between) * 50:.0f} ms; apart by {np.abs(ours[:20] / theirs - 1).max():.1%}")


def main() -> None:
    met = True
    checked("dbn-2009", table(1000, 0.1), 1000)  # compiles the kernels
    for failing in (0.0, 0.1):
        text = table(ROWS, failing)
        for code in list(CONCRETE)[:2]:
            seconds, outcome = checked(code, text, ROWS)
            print(f"{ROWS} rows, {failing:.0%} failing, {code}: {seconds:.1f} s of CPU, {outcome}")
            met = met and seconds < MOST_SECONDS
    per_row()
    if not met:
        sys.exit(f"the target is {MOST_SECONDS} s")


if __name__ == "__main__":
    main()
