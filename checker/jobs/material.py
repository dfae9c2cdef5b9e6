"""One material of a model, or one class of its pack, on its own."""

from checker.documents.faults import refusal, suggestion
from checker.engine.diagram_method.histories import mismatch
from checker.engine.diagram_method.sheet import MaterialSheet, material_sheet
from checker.engine.materials import class_names
from checker.jobs.steps import Request, plan
from checker.readers.material_history import read_history


def describe_material(
    request: Request, name: str, normative: bool, diameter: float | None, table: tuple[bytes, str] | None
) -> tuple[MaterialSheet, str]:
    """The sheet and its language. `table` is the content and the name of a history's file."""
    examiner = plan(request).examiner
    if (material := examiner.materials.named(name, diameter)) is None:
        classes = (each for kind in ("concrete", "steel") for each in class_names(examiner.pack, kind).values())
        known = [*examiner.model.materials, *classes]
        raise refusal(request.file, f"there is no material {name!r}; {suggestion(name, known)}")
    if diameter and material.entry.type == "concrete":
        raise refusal("--diameter", f"is for steel, and {material.name} is a concrete")
    history = read_history(*table) if table else None
    if table and history and (problem := mismatch(material, history)):
        raise refusal(table[1], problem)
    language = examiner.settings.language
    try:
        return material_sheet(material, normative, history, language), language
    except ValueError as error:
        # Reading the model tried only the design law.
        raise refusal(request.file, f"materials.{material.name}: {error}") from None
