"""The forces of a model's frame under each load case."""

from checker.engine.analysis.elastic import Analysis, MemberForces, analysed
from checker.engine.analysis.schemes import scheme_of
from checker.engine.rule_files import Pack
from checker.model.submission import Model

__all__ = ["Analysis", "MemberForces", "linear"]


def linear(model: Model, pack: Pack, file: str = "model") -> Analysis:
    """For a model from `read_model`. Raises `InputError`, whose faults `file` labels."""
    return analysed(scheme_of(model, pack, file))
