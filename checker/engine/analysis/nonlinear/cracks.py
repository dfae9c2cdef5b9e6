"""Crack widths from the analysis's own steel stresses and ψs, by SP 63.13330, 8.2.15 to 8.2.17.

They are shown beside the analysis. The pack's rules decide, each by its own formula, under the same forces.
"""

import numpy as np

from checker.engine.analysis.nonlinear.members import BarRuns
from checker.engine.bending import SIDES, Bending
from checker.engine.diagram_method.sections import SMOOTH_BARS
from checker.engine.load_factors import Array
from checker.engine.nonlinear_results import Greatest
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.solver.frame.nonlinear.runs import State

_LASTING, _RIBBED, _PLAIN, _STRETCHED = 1.4, 0.5, 0.8, 1.2  # φ1, φ2 and φ3


def stress_and_width(bar: BarRuns) -> tuple[Greatest, Greatest]:
    stresses, widths = [], []
    for each in bar.solved:
        assert each.whole and each.lasting  # a service run has both or is left out
        whole, lasting, before = (
            _opening(bar, state) for state in (each.whole, each.lasting, each.before or each.lasting)
        )
        stresses.append(np.maximum(whole[0] + lasting[0] - before[0], 0.0))
        widths.append(np.maximum(_LASTING * lasting[1] + np.maximum(whole[1] - before[1], 0.0), 0.0))
    return bar.greatest(np.array(stresses)), bar.greatest(np.array(widths))


def _opening(bar: BarRuns, state: State) -> Array:
    """[(greatest steel stress, short-term width), station of the bar]"""
    sections, found = bar.study.sections, np.zeros((2, len(state.planes)))
    pieces = sections.layout.mesh.piece
    for stations, law in state.laws:
        mine = (stations >= bar.own.start) & (stations < bar.own.stop)
        if not mine.any() or not (section := sections.pieces[pieces[stations[0]]].section):
            continue
        stress, psi = (values[mine] for values in law.steel(state.planes[stations]))
        steels, own = [section.steel_of(each) for each in section.bars], stations[mine]
        bond = [_PLAIN if (steel.base or SMOOTH_BARS[0]) in SMOOTH_BARS else _RIBBED for steel in steels]
        strain = (stress * psi * bond / [steel.get("modulus", Ledger()) for steel in steels]).max(axis=1)
        _, about_y, about_z = state.planes[own].T
        side = np.argmax([about_y, -about_y, about_z, -about_z], axis=0)
        pulled = bar.study.in_kilo(state.forces)[own, 0] > 0
        found[:, own] = stress.max(axis=1), strain * _spacings(section)[side] * np.where(pulled, _STRETCHED, 1.0)
    return found[:, bar.own]


def _spacings(section: PreparedSection) -> Array:
    return np.array([_spacing(section.geometry.bending(side)) for side in SIDES])


def _spacing(side: Bending) -> float:
    """With half the depth in tension, the most that the clause allows."""
    diameters = [bar.d for bar in side.bars if bar.d]
    if not diameters:
        return 400.0
    stretched = float(side.strips.moment(0, side.height) - side.strips.moment(0, side.height / 2))
    return float(
        min(max(0.5 * stretched / side.area * max(diameters), 10 * max(diameters), 100), 40 * max(diameters), 400)
    )
