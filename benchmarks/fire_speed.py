"""CPU time of a column's fire resistance, and of a slab's heating beside magnelpy's 1D solver in the same run.

A first member starts with no heat solution kept, and a further one shares its section's.
"""

import contextlib
import io
import platform
import sys
import time
from unittest import mock

import numpy as np
from magnelPy.SFE import ThermalTools

from checker.engine.fire.heated import kept
from checker.engine.fire.member import FireMember
from checker.engine.sources import Ledger
from tests.fire.members import asked, column, hot, in_fire, slab, square

COLUMN_SECONDS, TIMES_FASTER, KELVIN = 0.5, 100, 2
MINUTES, DEPTHS = [30, 60, 90, 120], np.arange(0, 161, 10)


def timed(work, repeats, first=True):
    """The least CPU time of several runs, and the work's result."""
    times = []
    for _ in range(repeats):
        if first:
            kept.clear()
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def column_in_fire():
    middles = [(200, 50), (200, 350), (50, 200), (350, 200)]
    rows = [hot(N=-2000 + 40 * row, My=4 * row, Mz=-2 * row) for row in range(10)]
    return in_fire(column(*rows, section=square(400, 50, extra=middles)))


def column_resistance():
    fire = column_in_fire()
    fire.heating(fire.bare, Ledger()).at(240)
    return asked(fire, "R_numerical", axes=())


def our_slab(fire):
    return fire.heating(fire.bare, Ledger()).history([(500, depth) for depth in DEPTHS], MINUTES)


def their_slab():
    """Version 0.3.4 works only through its prompts and its workbook, so those two are stood in for."""
    with (
        mock.patch.object(ThermalTools, "EC_concreteSlab_ISO834_UserInput", return_value=(0.16, 120, MINUTES, "")),
        mock.patch.object(ThermalTools, "df_writeToExcel") as written,
        contextlib.redirect_stdout(io.StringIO()),
    ):
        ThermalTools.EC_concreteSlab_ISO834(moisture=3)
    field = written.call_args.args[0]
    return np.transpose([np.interp(DEPTHS / 1000, field.index, field[minutes]) for minutes in MINUTES])


def main() -> None:
    print(f"{platform.machine()}, Python {platform.python_version()}")
    seconds, minutes = timed(column_resistance, 6)
    print(f"400×400 column with 8Ø20, heated for 240 min, and its R of {minutes:.0f} min: {seconds:.2f} s")
    fire = column_in_fire()
    further, _ = timed(lambda: asked(FireMember(fire.fires, fire.member), "R_numerical", axes=()), 10, first=False)
    print(f"a further column of that section, with 10 rows: {1e3 * further:.1f} ms")
    plate = in_fire(slab(h=160, fire={"density": 2400, "moisture": 3}))
    (ours, found), (theirs, expected) = timed(lambda: our_slab(plate), 6), timed(their_slab, 1)
    gap = np.abs(found - expected).max()
    print(f"160 mm slab for 120 min: {1e3 * ours:.1f} ms, magnelpy {theirs:.1f} s, {theirs / ours:.0f} times faster")
    print(f"largest difference, every 10 mm and 30 min: {gap:.2f} K")
    if seconds > COLUMN_SECONDS or theirs / ours < TIMES_FASTER or gap > KELVIN:
        sys.exit(f"the targets are {COLUMN_SECONDS} s, {TIMES_FASTER} times and {KELVIN} K")


if __name__ == "__main__":
    main()
