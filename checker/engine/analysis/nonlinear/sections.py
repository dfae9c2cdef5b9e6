"""The sections of a frame's pieces, as laws for the nonlinear solver."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from checker.engine.analysis import Analysis
from checker.engine.analysis.nonlinear.thrust import eased
from checker.engine.definitions import defined
from checker.engine.diagram_method.sections import Setting, general_model, simplified_model
from checker.engine.examiner import Examiner
from checker.engine.prepared import PreparedSection
from checker.engine.sources import Ledger
from checker.engine.subject import Subject
from checker.model.frame import Bar
from checker.model.members import Member
from checker.model.nonlinear import Nonlinear
from checker.solver.diagram_method.general import GeneralSection
from checker.solver.frame.nonlinear.laws import Elastic, General, Law, Laws, Simplified
from checker.solver.frame.nonlinear.layout import Layout
from checker.solver.frame.nonlinear.mesh import meshed
from checker.solver.frame.structure import Frame

_CONCRETE_FACTOR = "gamma_b_frame"  # a pack that has working-condition factors on concrete defines it


@dataclass(frozen=True)
class Piece:
    owner: Member | Bar
    section: PreparedSection | None  # none unless it is reinforced
    subject: Subject | None = None

    @property
    def prestressed(self) -> bool:
        return self.section is not None and any(bar.prestress for bar in self.section.bars)

    @property
    def shortens(self) -> bool:
        return self.prestressed or bool(self.section and self.section.concrete.concrete.shrinkage)


class FrameSections:
    def __init__(self, examiner: Examiner, linear: Analysis, options: Nonlinear) -> None:
        self._examiner, self._options = examiner, options
        self.pieces = list(self._pieces())
        scheme, bars = linear.scheme, linear.scheme.frame.pieces.bar
        cracking = np.bincount(bars, [piece.section is not None for piece in self.pieces]) > 0
        shortening = np.bincount(bars, [piece.shortens for piece in self.pieces]) > 0
        held, self.arches = eased(linear.solution, cracking, shortening)
        self.slides = bool((held != scheme.frame.held).any())
        frame = replace(self._frame(scheme.frame), held=held)
        plane = np.ptp(frame.points[:, 1]) == 0
        depths = np.array([_depth(piece, plane) for piece in self.pieces])
        self.layout = Layout(frame, meshed(frame, scheme.loads, options.hinge_length * depths), options.second_order)

    def laws(self, state: str, long_term: bool, ledger: Ledger) -> Laws:
        """Raises `UnknownError` for a missing input."""
        groups: dict[tuple[PreparedSection, Setting] | None, list[int]] = {}
        for number, piece in enumerate(self.pieces):
            key = (piece.section, self._setting(piece, state, long_term, ledger)) if piece.section else None
            groups.setdefault(key, []).append(number)
        laws = []
        for key, pieces in groups.items():
            stations = np.flatnonzero(np.isin(self.layout.mesh.piece, pieces))
            law = self._law(*key, len(stations), ledger) if key else Elastic(self.layout.rigidity[stations])
            laws.append((stations, law))
        return laws

    def _setting(self, piece: Piece, state: str, long_term: bool, ledger: Ledger) -> Setting:
        humidity = getattr(piece.owner, "humidity", None) or self._examiner.model.project.humidity
        if state == "sls":
            return Setting(normative=True, long_term=long_term, tension=True, humidity=humidity)
        return Setting(long_term=long_term, humidity=humidity, factor=self._factor(piece, ledger), curved=False)

    def _factor(self, piece: Piece, ledger: Ledger) -> float:
        pack = self._examiner.pack
        if _CONCRETE_FACTOR not in pack.definitions or not piece.subject:
            return 1.0
        return float(defined(pack, piece.subject, _CONCRETE_FACTOR, ledger))

    def _law(self, section: PreparedSection, setting: Setting, count: int, ledger: Ledger) -> Law:
        if setting.normative or setting.long_term:
            model, basis = general_model(section, setting)
        else:
            # The very laws of the strength checks, so that a hinge's moment is one that they accept.
            solved, basis = section.mechanics(setting.factor)
            model = GeneralSection(solved)
        ledger.include(basis)
        general = General.unloaded(model, count)
        if not (setting.normative and self._options.section_model == "simplified"):
            return general
        simple, basis = simplified_model(section, setting.long_term, setting.humidity)
        ledger.include(basis)
        return Simplified.unloaded(simple, general)

    def _pieces(self) -> Iterator[Piece]:
        """In the order of the scheme's own."""
        examiner, model = self._examiner, self._examiner.model
        for member in (each for each in model.members if each.nodes):
            for subject in sorted(examiner.subjects(member), key=lambda each: each.zone.start if each.zone else 0):
                yield Piece(member, subject.section if subject.section.bars else None, subject)
        for bar in model.analysis.bars if model.analysis else ():
            if bar.section and examiner.section(bar.section).bars:
                # It is not checked, so it may be a column, and has a column's factors.
                (subject,) = examiner.subjects(Member.model_construct(id=bar.id, kind="column", section=bar.section))
                yield Piece(bar, subject.section, subject)
            else:
                yield Piece(bar, None)

    def _frame(self, frame: Frame) -> Frame:
        """Cracks replace a reinforced bar's factors on axial and bending stiffness."""
        rigidity = frame.pieces.rigidity.copy()
        for number, piece in enumerate(self.pieces):
            if piece.section:
                factors = piece.owner.stiffness
                rigidity[number] /= [factors.axial, factors.bending, factors.bending, 1.0]
        return replace(frame, pieces=replace(frame.pieces, rigidity=rigidity))


def _depth(piece: Piece, plane: bool) -> float:
    """The lesser size, where the section may bend either way."""
    if not piece.section:
        return 0.0
    width, height = piece.section.geometry.size
    upright = not piece.owner.angle and (plane or getattr(piece.owner, "kind", None) in ("beam", "slab"))
    return height if upright else min(width, height)
