"""The cases that tests may compare against: where each comes from, and what its source prints."""

from functools import cache
from pathlib import Path
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict

Kind = Literal["published", "corrected", "experiment", "program", "recalled", "closed form", "own"]
Figures = dict[str, float | list[float | None]]

# A file of `cases/` for each area, in the page's order.
AREAS = {
    "sections": "Sections",
    "shear": "Shear and torsion",
    "punching": "Punching and bearing",
    "cracks": "Cracks",
    "deflection": "Deflection",
    "details": "Cover, anchorage and prestress",
    "heat": "Fire by the numerical method",
    "textbook-fire": "Fire by the textbook's method",
    "diagram-method": "Diagram method",
    "frames": "Frames",
    "redistribution": "Redistribution",
    "plates": "Plates",
    "yield-lines": "Yield lines",
}


class Source(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    name: str
    kind: Kind  # of the figures that it gives
    work: str
    seen: str


class Case(BaseModel):
    """A value is of the kind `own` unless the case is `direct`, or has the source's figure for it.

    Figures go by quantity, and a series by the order of the tests. Null stands where the source has none.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    area: str
    title: str
    source: Source | None = None
    direct: bool = False  # the tests expect the source's figures themselves
    printed: Figures = {}
    misprinted: Figures = {}  # the tests expect the corrected figure
    why: str = ""

    @property
    def heading(self) -> str:
        return f"{self.source.name}: {self.title}" if self.source else self.title


def _read(name: str) -> dict[str, dict]:
    return yaml.safe_load((Path(__file__).parent / f"{name}.yaml").read_text("utf-8"))


@cache
def sources() -> dict[str, Source]:
    return {name: Source(**entry) for name, entry in _read("sources").items()}


@cache
def cases() -> dict[str, Case]:
    found = {}
    for area in AREAS:
        for name, entry in _read(f"cases/{area}").items():
            assert name not in found, f"the case {name} is listed twice"
            source = sources()[entry["source"]] if "source" in entry else None
            found[name] = Case(**entry | {"area": area, "source": source})
    return found
