"""Reinforced frames for the nonlinear tests, with laws simple enough for hand calculation. In N and mm."""

import numpy as np

from checker.engine.analysis import linear
from checker.engine.analysis.nonlinear.members import BarRuns
from checker.engine.analysis.nonlinear.study import Study
from tests.analysis.frames import read

B, H, DEPTH, FC, FY, ES = 300, 600, 550, 20, 400, 200_000
ONCE = [{"id": "g", "kind": "permanent", "gamma_f": 1}]
BLOCK = {"type": "concrete", "base": "C25/30", "diagram": "bilinear", "strength": FC, "mean_modulus": 30000}


def area(diameter):
    return 3 * np.pi * diameter**2 / 4


def section(bottom=16, top=16, concrete="c", **more):
    layers = [(d, z) for d, z in ((bottom, H - DEPTH), (top, DEPTH)) if d]
    bars = [{"steel": "s", "d": d, "n": 3, "y": [50, B - 50], "z": z} | more for d, z in layers]
    return {"S": {"shape": "rectangle", "b": B, "h": H, "concrete": concrete, "bars": bars}}


def nonlinear(data, crushing=0.0035, tearing=0.025, steel=FY, **options):
    data["materials"] = {
        "c": BLOCK | {"peak_strain": 0.0015, "ultimate_strain": crushing},
        "s": {"type": "steel", "strength": steel, "modulus": ES, "ultimate_strain": tearing},
    }
    data["project"] |= {"apply_gamma_n": False, "humidity": 60}
    data["analysis"]["nonlinear"] = options or True
    return data


def study_of(data):
    model, pack = read(data)
    return Study(model, pack, linear(model, pack), model.analysis.nonlinear)


def first_run(data, state="uls"):
    return study_of(data).runs(state, 1.0).solved[0]


def forces_of(data, member, state="uls"):
    """The stations, and the forces there in kN and kN·m under the first combination."""
    study = study_of(data)
    bar = BarRuns(study, member, study.runs(state, 1.0).solved)
    return bar.stations, next(bar.forces())[1]
