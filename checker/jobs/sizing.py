"""The options of `normcheck size`, as a model of one beam."""

import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.documents.faults import InputError, refusal
from checker.documents.tree import parse
from checker.engine import sizing
from checker.engine.sizing import Sizing
from checker.engine.values import UnknownError
from checker.jobs.steps import Request, plan
from checker.model import units
from checker.model.fields import Language

# The option that stands behind each place of the model.
_OPTIONS = {
    "project.code": "--code", "sections.S.b": "--b", "sections.S.h": "--h", "sections.S.concrete": "--concrete",
    "sections.S.bars[0].steel": "--steel", "sections.S.bars[0].prestress": "--prestress", "sections.S.bars[0]": "--a",
    "sections.S.bars[1].steel": "--top-steel", "sections.S.bars[1].area": "--top-area", "sections.S.bars[1]": "--top-a",
    "members[0].forces[0].long": "--long", "members[0].forces[0].My": "--my", "members[0].forces[0].N": "--n",
    "members[0].": "--length",
}  # fmt: skip


def required_steel(
    options: Mapping[str, str | None], base: Request | None, overlay: Path | None, language: Language | None
) -> tuple[Sizing, Language]:
    """`base` is a model whose project and materials are used."""
    data: dict[str, Any] = {"format": 1, "project": {"name": "size", "code": options["code"], "language": "en"}}
    if base:
        plan(base)
        stated = parse(base.content, base.file).data
        data |= {key: stated[key] for key in ("project", "materials") if key in stated}
    diameter = _read("d", units.LENGTH, options) if options["d"] else None
    if diameter is not None and not 2 <= diameter <= 100:
        raise refusal("--d", f"{diameter:g} mm is outside 2 to 100 mm; check the value and its unit")
    if _read("my", units.MOMENT, options) <= 0:
        raise refusal("--my", "give the moment's magnitude; the steel is found for the side that it stretches")
    content = json.dumps(data | _beam(options)).encode()
    try:
        examiner = plan(Request("size.json", content, overlay, None, language)).examiner
    except InputError as error:
        raise InputError(replace(f, file=_option(f.field), line=None, field="") for f in error.faults) from None
    try:
        return sizing.size(examiner, diameter), examiner.settings.language
    except UnknownError as error:
        raise refusal("size", error.gap.describe("en")) from None


def _option(place: str) -> str:
    return _OPTIONS.get(max(filter(place.startswith, _OPTIONS), key=len, default=""), "size")


def _read(option: str, dimension: units.Dimension, options: Mapping[str, str | None]) -> float:
    try:
        return dimension.read(options[option])
    except ValueError as error:
        raise refusal(f"--{option.replace('_', '-')}", str(error)) from None


def _beam(options: Mapping[str, str | None]) -> dict[str, Any]:
    height, axis = (_read(option, units.LENGTH, options) for option in ("h", "a"))
    if not 5 <= axis < height / 2:
        raise refusal("--a", "is from the stretched face to the steel's centroid, in mm, and less than half of --h")
    bars = [{"steel": options["steel"], "area": 3, "z": axis, "prestress": options["prestress"] or 0}]
    if options["top_area"]:
        depth = _read("top_a", units.LENGTH, options) if options["top_a"] else axis
        bars.append(
            {"steel": options["top_steel"] or options["steel"], "area": options["top_area"], "z": height - depth}
        )
    elif options["top_a"] or options["top_steel"]:
        raise refusal("--top-area", "is needed with --top-a or --top-steel")
    row: dict[str, Any] = {"state": "uls", "My": options["my"], "N": options["n"] or 0}
    if options["long"]:
        row["long"] = {"My": options["long"]}
    lengths = dict.fromkeys(("length", "effective_length"), options["length"]) if options["length"] else {}
    section = {"shape": "rectangle", "b": options["b"], "h": height, "concrete": options["concrete"], "bars": bars}
    member = {"id": "size", "kind": "beam", "section": "S", "support": "simple", "forces": [row], **lengths}
    return {"sections": {"S": section}, "members": [member]}
