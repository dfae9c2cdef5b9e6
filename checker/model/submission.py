"""The model file, format 1."""

import hashlib
import json
from functools import cached_property
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field

from checker.documents.schema import Strict
from checker.model import topics, units
from checker.model.analysis import AnalysisBlock
from checker.model.conditions import Conditions
from checker.model.fields import Language, PackName, Text, choice, fold, one_or_more, quantity, whole
from checker.model.fire import Building, FireMethod
from checker.model.force_tables import ElementId, ForceTables
from checker.model.load_cases import LoadCase
from checker.model.materials import Material
from checker.model.members import Member
from checker.model.row_columns import fingerprint
from checker.model.sections import Section

Method = Literal["deformation", "limit_forces"]
Selector = Annotated[str, AfterValidator(topics.selector)]


def _format(given: object) -> int:
    if units.NUMBER.read(given) != 1:
        raise ValueError(f"this normcheck reads format 1, not {given}; correct it or install a newer release")
    return 1


class Project(Conditions):
    name: Text
    code: PackName
    language: Annotated[Language, choice(Language)] = "uk"
    scope: Annotated[tuple[Selector, ...], Field(min_length=1), one_or_more(Selector)] | None = None
    method: Annotated[Method, choice(Method)] | None = None
    address: Text | None = None
    customer: Text | None = None
    designer: Text | None = None
    reviewer: Text | None = None
    design_life: Annotated[int, whole(1, 1000)] | None = None
    aggregate_size: Annotated[float, quantity(units.LENGTH, 4, 150)] | None = None
    cover_tolerance: Annotated[float, quantity(units.LENGTH, 0, 50)] | None = None
    quality_control: bool = False
    apply_gamma_n: bool | None = None
    fire_method: Annotated[FireMethod, choice(FireMethod)] | None = None
    show_analytical: bool = False
    show_manual: bool = False
    ignored_elements: Annotated[tuple[ElementId, ...], one_or_more(ElementId)] = ()
    force_tables: ForceTables = ForceTables()


class Model(Strict):
    """A structure to check. Bare numbers are mm, kN, kN·m and MPa."""

    model_config = ConfigDict(title="normcheck model")

    format: Annotated[Literal[1], BeforeValidator(_format)]
    project: Project
    building: Building = Building()
    materials: dict[Text, Material] = Field(default_factory=dict)
    sections: dict[Text, Section] = Field(default_factory=dict)
    load_cases: Annotated[tuple[LoadCase, ...], Field(max_length=500)] = ()
    members: tuple[Member, ...] = ()
    analysis: AnalysisBlock | None = None

    @cached_property
    def section_names(self) -> dict[str, str]:
        """The sections' names as written, by their folded form."""
        return {fold(name): name for name in self.sections}

    @property
    def has_frame(self) -> bool:
        """Beside plans, an `analysis` block may give the unit weight alone."""
        if not self.analysis:
            return False
        return self.analysis.model_fields_set != {"unit_weight"} or not any(member.plan for member in self.members)

    def digest(self) -> str:
        """SHA-256 of the content: comments, encoding, units and the choice of YAML or JSON do not change it."""
        digest = hashlib.sha256(_content(self, "members"))
        for member in self.members:
            digest.update(_content(member, "forces") + (fingerprint(member.forces) if member.forces else b""))
        return digest.hexdigest()


def _content(part: Strict, without: str) -> bytes:
    content = part.model_dump(mode="json", by_alias=True, exclude_defaults=True, exclude={without})
    return json.dumps(content, sort_keys=True).encode()
