"""First-order elastic analysis of all load cases, with one factorisation."""

import numpy as np

from checker.solver.frame import bars
from checker.solver.frame.assembly import Assembly, Stiffness, largest_motion
from checker.solver.frame.loads import Loads, summed
from checker.solver.frame.solution import Solution
from checker.solver.frame.structure import Array, Frame, MechanismError

MOST_IMBALANCE = 1e-6  # of a case's largest force
_ROUNDING = 1e-11
_MOST_STEPS = 8
# A frame this soft in some direction is all but a mechanism, if a load also moves it further than its own size.
_SOFT = 1e-6


def solve(frame: Frame, loads: Loads) -> Solution:
    """Raises `MechanismError` unless every case ends in equilibrium."""
    statics, assembly, flexibility = bars.Statics(frame), Assembly(frame), bars.flexibility(frame)
    compatibility, equilibrium = statics.compatibility, statics.compatibility.transpose(0, 2, 1)
    basic_stiffness, spans = statics.stiffness(flexibility), bars.simple_spans(frame, loads)
    stiffness = Stiffness(frame, assembly.matrix(equilibrium @ basic_stiffness @ compatibility))
    held, springs = frame.held[:, :, None], frame.springs[:, :, None]

    def misfit(basic: Array, moved: Array) -> Array:
        return np.asarray(flexibility @ basic + spans.deformations - compatibility @ assembly.at_bars(moved))

    moved, basic = loads.settlements * held, statics.freeing(spans.end_forces)
    basic -= basic_stiffness @ misfit(basic, moved)
    in_springs = springs * (loads.settlements - moved)
    arms = np.repeat([1.0, frame.lengths.mean()], 3)[:, None]
    scale = np.full(loads.cases, np.finfo(float).tiny)
    # Further steps balance what rounding left, which matters where stiffnesses differ by many orders.
    for step in range(_MOST_STEPS + 1):
        end_forces = equilibrium @ basic + spans.end_forces
        taken = assembly.at_nodes(end_forces) - loads.nodal
        for forces in (end_forces.reshape(-1, 6, loads.cases), loads.nodal, in_springs):
            scale = np.maximum(scale, np.abs(forces / arms).max(axis=(0, 1)))
        unbalanced = (in_springs - taken) * ~held
        shares = np.abs(unbalanced) / arms / scale
        if step == _MOST_STEPS or (step and shares.max() < _ROUNDING):
            break
        change = stiffness.solve(unbalanced)
        moved, in_springs = moved + change, in_springs - springs * change
        basic += basic_stiffness @ (compatibility @ assembly.at_bars(change))

    reactions = np.where(held, taken, in_springs)
    imbalance = np.maximum(shares.max(axis=(0, 1)), overall_imbalance(frame, loads, reactions, scale))
    if not imbalance.max() <= MOST_IMBALANCE:
        case = int(np.argmax(imbalance))
        node, freedom = divmod(int(np.argmax(shares[:, :, case])), 6)
        raise MechanismError(node, freedom, case=case)
    if stiffness.least < _SOFT and (travel := np.abs(moved[:, :3]).max(axis=(0, 1))).max() > frame.size:
        case = int(np.argmax(travel))
        raise MechanismError(*largest_motion(frame, moved[:, :, case]), case=case)
    sways = (assembly.at_bars(moved) + statics.openings(misfit(basic, moved)))[:, bars.SWAYS]
    return Solution(frame, loads, moved, reactions, bars.start_forces(end_forces), sways, scale, imbalance)


def overall_imbalance(frame: Frame, loads: Loads, reactions: Array, scale: Array) -> Array:
    """Of the loads as they were given and the reactions, as a share of all their sizes. No stiffness enters it."""
    pairs = np.unique(loads.on_bars.pair)
    bar, case = np.divmod(pairs, loads.cases)
    n, my, mz, qy, qz, t = loads.forces_at(pairs, frame.lengths[bar]).T
    at_far_ends = np.column_stack([-n, qy, qz, -t, my, -mz]).reshape(-1, 2, 3) @ frame.axes[bar]
    carried = summed(frame.ends[bar, 1] * loads.cases + case, at_far_ends.reshape(-1, 6), reactions[:, 0].size)
    forces = loads.nodal + reactions + carried.reshape(-1, loads.cases, 6).transpose(0, 2, 1)
    levers = frame.points - frame.points.mean(axis=0)
    forces[:, 3:] = (forces[:, 3:] + np.cross(levers[:, :, None], forces[:, :3], axis=1)) / frame.size
    return np.asarray(np.abs(forces.sum(axis=0)).max(axis=0) / np.maximum(np.abs(forces).sum(axis=(0, 1)), scale))
