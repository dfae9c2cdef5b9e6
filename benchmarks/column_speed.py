"""CPU time per row of the model column, beside the plain section's utilisation in the same run."""

import time
from functools import partial

import numpy as np

from checker.solver.capacity import capacity
from checker.solver.section import Bar, Section
from checker.solver.slender import column_utilisation
from tests.solver.builders import A25, LAWS, UNLIMITED, rectangle

ROWS, REPEATS = 280, 20  # the rows of one member


def per_row(work) -> float:
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return 1e6 * min(times) / ROWS


def main() -> None:
    random = np.random.default_rng(1)
    rows = random.uniform([-3000e3, -150e6, -150e6], [-500e3, 150e6, 150e6], (ROWS, 3))
    levers = random.uniform(3000, 9000, (ROWS, 2)) ** 2 / 10
    bars = [Bar(y, z, A25, UNLIMITED) for y in (-150, 0, 150) for z in (-150, 0, 150) if y or z]
    for name in ("bilinear", "polynomial"):
        section = Section(LAWS[name][0], bars, outline=rectangle(400, 400))
        column = per_row(partial(column_utilisation, section, rows, levers))
        print(f"{name}: {column:.1f} µs a row; the section alone {per_row(partial(capacity, section, rows)):.1f} µs")


if __name__ == "__main__":
    main()
