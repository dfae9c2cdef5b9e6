"""The moments that a member's zones carry, and at which they crack, in kN·m."""

from checker.engine.examiner import Examiner
from checker.engine.result import Status
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.model.members import ForceRow, Member
from checker.model.redistribution import SteelFibre
from checker.model.sections import Rectangle
from checker.solver.frame.fits import FibreConcrete, fibre_cracking_moment

_TRIAL = 1.0  # kN·m


def capacity(examiner: Examiner, member: Member, zone: int, sense: int) -> float | None:
    """The pack's own rules are asked, so that a hinge has the capacity that it is then checked against."""
    # With a `support`, the rules would ask for the rest of its moment diagram.
    trial = member.model_copy(update={"forces": (ForceRow(state="uls", My=sense * _TRIAL),), "support": None})
    subject = examiner.subjects(trial)[zone]
    subject.gamma_n = {}
    checks = examiner.topic("strength.normal", [subject], cure=False)
    found = [check.capacity for check in checks if check.status in (Status.PASS, Status.FAIL) and check.unit == "kNm"]
    return max(min(known), 0.0) if (known := [value for value in found if value is not None]) else None


def cracking_moment(zone: Subject, sense: int, fibre: SteelFibre | None) -> float | None:
    """Of the gross section at its characteristic tensile strength, or by Andriichuk and Ninichuk with fibre."""
    section = zone.section
    side = section.geometry.bending("bottom" if sense > 0 else "top")
    if any(bar.prestress for bar in section.bars):
        return None
    if fibre is None:
        strength = section.concrete.values.get("characteristic_tensile_strength")
        modulus = section.geometry.moments[1] / side.centroid
        return strength * modulus / 1e6 if isinstance(strength, float | int) else None
    if not (isinstance(section.stated, Rectangle) and section.bars):
        return None
    law = FibreConcrete(
        fibre.strength, fibre.peak_strain, fibre.tensile_strength, fibre.tensile_peak_strain, fibre.coefficients
    )
    rigidity = sum(bar.area * section.steel_of(bar).get("modulus", Ledger()) for bar in side.bars)
    moment = fibre_cracking_moment(law, side.breadth, side.height, side.depth, rigidity)
    return moment and moment / 1e6
