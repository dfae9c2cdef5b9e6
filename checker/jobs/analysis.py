"""Forces on their own: of a model's frame or plates, or of a LIRA or SCAD text file."""

from dataclasses import dataclass

from checker.documents.faults import refusal
from checker.engine.analysis import Analysis, linear
from checker.engine.analysis.elastic import analysed
from checker.engine.analysis.nonlinear.study import Study
from checker.engine.analysis.plates.solution import Solution
from checker.engine.analysis.plates.source import Plates
from checker.engine.examiner import Examiner, Settings
from checker.engine.redistribution.beams import YieldingBeams
from checker.engine.redistribution.results import LimitEquilibrium
from checker.jobs.steps import Request
from checker.model.fields import Language, fold
from checker.model.nonlinear import Nonlinear
from checker.readers.model_file import read_model
from checker.readers.text_model import is_text_model, read_text_model


@dataclass(frozen=True)
class FrameForces:
    analysis: Analysis
    language: Language
    outside: tuple[str, ...] = ()  # members that are not in the frame
    unloaded: tuple[str, ...] = ()  # cases that have no load on it
    study: Study | None = None
    yielding: tuple[tuple[str, LimitEquilibrium], ...] = ()  # by span


@dataclass(frozen=True)
class PlateForces:
    plates: list[Solution]
    language: Language


def analysed_forces(
    request: Request, nonlinear: bool | None = None, of_plates: bool = False
) -> FrameForces | PlateForces:
    """Unless `nonlinear` says, the model does. With both a frame and plates, the frame is the default."""
    if not of_plates and is_text_model(request.content, request.file):
        if nonlinear:
            raise refusal(request.file, "has no reinforcement, which a nonlinear analysis needs; write it as a model")
        return FrameForces(analysed(read_text_model(request.content, request.file)), request.language or "uk")
    model, pack = read_model(request.content, request.file, request.overlay)
    if any(member.plan for member in model.members) and (of_plates or not model.has_frame):
        if nonlinear:
            raise refusal(request.file, "plates give their elastic forces here; `check` runs their `method: nonlinear`")
        settings = Settings(None, request.language or model.project.language, strict=False)
        plates = Plates(Examiner(model, pack, settings), request.file)
        return PlateForces(list(plates.solutions.values()), settings.language)
    if of_plates:
        raise refusal(request.file, "no member has a `plan`; give one, or leave out --plates")
    analysis = linear(model, pack, request.file)
    loaded = {fold(load.case) for load in model.analysis.loads} if model.analysis else set()
    stated = model.analysis.nonlinear if model.analysis else None
    options = None if nonlinear is False else stated or (Nonlinear() if nonlinear else None)
    return FrameForces(
        analysis,
        request.language or model.project.language,
        tuple(member.id for member in model.members if member.id not in analysis),
        tuple(case.id for case in model.load_cases if fold(case.id) not in loaded or case.kind == "ignored"),
        Study(model, pack, analysis, options) if options else None,
        tuple(YieldingBeams(model, pack, analysis).findings()),
    )
