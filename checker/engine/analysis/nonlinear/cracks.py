"""Crack widths from the analysis's own steel stresses and ψs, by SP 63.13330, 8.2.15 to 8.2.17.

They are shown beside the analysis. The pack's rules decide, each by its own formula, under the same forces.
"""

import numpy as np

from checker.engine.analysis.nonlinear.members import BarRuns
from checker.engine.bending import SIDES, Bending
from checker.engine.diagram_method.tables import is_smooth, look_up
from checker.engine.load_factors import Array
from checker.engine.nonlinear_results import Greatest
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.solver.frame.nonlinear.runs import State


def stress_and_width(bar: BarRuns) -> tuple[Greatest, Greatest]:
    stresses, widths = [], []
    for each in bar.solved:
        assert each.whole and each.lasting  # a service run has both or is left out
        whole, before = (_opening(bar, state) for state in (each.whole, each.before or each.lasting))
        lasting = _opening(bar, each.lasting, lasts=True)
        stresses.append(np.maximum(whole[0] + lasting[0] - before[0], 0.0))
        widths.append(np.maximum(lasting[1] + np.maximum(whole[1] - before[1], 0.0), 0.0))
    return bar.greatest(np.array(stresses)), bar.greatest(np.array(widths))


def _opening(bar: BarRuns, state: State, lasts: bool = False) -> Array:
    """[(greatest steel stress, width), station of the bar]"""
    sections, found = bar.study.sections, np.zeros((2, len(state.planes)))
    pieces = sections.layout.mesh.piece
    for stations, law in state.laws:
        mine = (stations >= bar.own.start) & (stations < bar.own.stop)
        if not mine.any() or not (section := sections.pieces[pieces[stations[0]]].section):
            continue
        stress, psi = (values[mine] for values in law.steel(state.planes[stations]))
        steels, own = [section.steel_of(each) for each in section.bars], stations[mine]
        bond = [_value(section, "phi_2_ribbed" if x.base and not is_smooth(x) else "phi_2_smooth") for x in steels]
        strain = (stress * psi * bond / [steel.get("modulus", Ledger()) for steel in steels]).max(axis=1)
        _, about_y, about_z = state.planes[own].T
        side = np.argmax([about_y, -about_y, about_z, -about_z], axis=0)
        pulled = bar.study.in_kilo(state.forces)[own, 0] > 0
        strain *= np.where(pulled, _value(section, "phi_3_tension"), 1.0)
        strain *= _value(section, "phi_1_lasting") if lasts else 1.0
        found[:, own] = stress.max(axis=1), strain * _spacings(section)[side]
    return found[:, bar.own]


def _value(section: PreparedSection, name: str) -> float:
    return look_up(section.concrete, Ledger(), "crack_width", name)


def _spacings(section: PreparedSection) -> Array:
    return np.array([_spacing(section, section.geometry.bending(side)) for side in SIDES])


def _spacing(section: PreparedSection, side: Bending) -> float:
    """With half the depth in tension, the most that the clause allows."""
    most = _value(section, "most_spacing")
    if not (diameter := max((bar.d for bar in side.bars if bar.d), default=0.0)):
        return most
    least = max(_value(section, "least_diameters") * diameter, _value(section, "least_spacing"))
    stretched = float(side.strips.moment(0, side.height) - side.strips.moment(0, side.height / 2))
    return min(max(0.5 * stretched / side.area * diameter, least), _value(section, "most_diameters") * diameter, most)
