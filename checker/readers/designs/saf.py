"""The members of a SAF workbook. They keep its names, which is how its results find them."""

import math
import re
from collections import defaultdict
from collections.abc import Callable

import numpy as np

from checker.documents.faults import Fault, InputError
from checker.model.fields import fold
from checker.readers.designs.axes import ALIGNED, Array, angle_between, square_to, unit
from checker.readers.designs.claims import concrete_class
from checker.readers.designs.outlines import Shape
from checker.readers.designs.parts import Design, LeftOutError, Part, mm, plain, remark
from checker.readers.designs.saf_sections import section_materials, section_shape
from checker.readers.designs.saf_tables import Book, Record

_STRAIGHT = 5.0  # mm that a node may lie off its member's line or plane
_NEAR = 10  # degrees from upright or level, within which a direction tells the kind
_KINDS = {"column": "column", "slab": "slab", "beam|rafter|purlin|girt|rib": "beam"}
_NEVER_CONCRETE = ("steel", "timber", "aluminium", "masonry")


def read_saf(content: bytes, file: str) -> Design:
    book = Book(content, file)
    reader = _Reader(book)
    parts = [
        *reader.read("StructuralCurveMember", "bars", reader.bar),
        *reader.read("StructuralCurveMemberRib", "ribs", reader.rib),
        *reader.read("StructuralSurfaceMember", "surfaces", reader.surface),
    ]
    if reader.faults:
        raise InputError(reader.faults)
    # Only what surely is not concrete may lose its forces unremarked.
    wanted = {fold(part.name) for part in parts if part.concrete is not False}
    ignored = [part.name for part in parts if fold(part.name) not in wanted and not re.search(r"\.\.|…", part.name)]
    # Names are unique within a sheet only, and the results for bars need theirs.
    bars = {fold(part.name) for part in parts if part.group == "bars"}
    for part in parts:
        if part.group == "surfaces" and fold(part.name) in bars:
            part.name += " 2D"
            part.note("renamed")
    name = plain(book.entry("Project", "Name")[1] or book.entry("Model", "Name")[1])
    return Design(name, parts, [remark("saf.axes"), remark("saf.forces")], tuple(dict.fromkeys(ignored)))


class _Reader:
    def __init__(self, book: Book) -> None:
        self.faults: list[Fault] = []
        self._book = book
        self._up = np.array(book.up) if book.up else None
        self._shapes: dict[int, Shape] = {}
        self._materials: dict[int, list[Record]] = {}
        self._regions = self._by_surface("StructuralSurfaceMemberRegion")
        self._openings = self._by_surface("StructuralSurfaceMemberOpening")

    def read(self, sheet: str, group: str, describe: Callable[[Record, Part], None]) -> list[Part]:
        parts = []
        for record in self._book.records(sheet):
            parts.append(part := Part("", str(record.row), group))
            try:
                part.name = plain(record.text("Name", required=True))
                describe(record, part)
            except LeftOutError as error:
                part.left_out = error.reason
            except InputError as error:
                self.faults += error.faults
        return parts

    def bar(self, record: Record, part: Part) -> None:
        section = self._section(record, part)
        if record.text("Arbitrary definition"):
            raise LeftOutError("varying")
        if any(segment.casefold() != "line" for segment in record.items("Segments")):
            raise LeftOutError("curved")
        nodes = self._nodes(record, 2)
        if (length := math.dist(nodes[0], nodes[-1])) < _STRAIGHT:
            raise LeftOutError("curved" if len(nodes) > 2 else "sizes")
        axis = unit(nodes[-1] - nodes[0])
        if np.linalg.norm(np.cross(nodes - nodes[0], axis), axis=1).max() > _STRAIGHT:
            raise LeftOutError("curved")
        if section.row not in self._shapes:
            self._shapes[section.row] = section_shape(self._book, section)
        part.section = self._shapes[section.row] | part.section

        stated = record.text("Type").casefold()
        if kind := next((kind for words, kind in _KINDS.items() if re.search(words, stated)), None):
            part.member["kind"] = kind
        elif kind := self._by_direction(axis, upright="column", level="beam"):
            part.member["kind"] = kind
            part.note("kind_by_direction")
        part.member["length"] = mm(length)
        if record.text("Length") and abs(record.length("Length", "m") - length) > _STRAIGHT:
            part.note("saf.length")
        if angle := self._roll(record, nodes[0], axis):
            part.note("saf.rolled", angle=angle)

    def rib(self, record: Record, part: Part) -> None:
        self._section(record, part)
        raise LeftOutError("rib")

    def surface(self, record: Record, part: Part) -> None:
        _take_material(part, [self._book.follow(record, "Material", "StructuralMaterial")])
        if record.text("Thickness type").casefold() not in ("", "constant") or ":" in record.text("Thickness"):
            raise LeftOutError("thickness_varies")
        thickness = mm(record.length("Thickness", "mm"))
        part.section = {"shape": "slab", "h": thickness} | part.section
        nodes = self._nodes(record, 2)
        nodes -= nodes.mean(axis=0)
        _, spread, (_, _, normal) = np.linalg.svd(nodes, full_matrices=len(nodes) < 3)
        if record.text("Shape").casefold() == "curved" or np.abs(nodes @ normal).max() > _STRAIGHT:
            raise LeftOutError("curved")

        # Exporters call any flat surface a plate. The two nodes of a circle give no plane.
        stated = {"wall": "wall", "plate": "slab"}.get(record.text("Type").casefold())
        lying = self._by_direction(normal, upright="slab", level="wall") if spread[1] > _STRAIGHT else None
        if kind := "wall" if stated == "wall" else lying or stated:
            part.member["kind"] = kind
        if kind != stated:
            part.note("kind_by_direction")
        for region in self._regions[record.text("Name")]:
            depth, material = mm(region.length("Thickness", "mm")), region.text("Material")
            if depth != thickness or material != record.text("Material"):
                part.note("saf.region", h=depth, material=plain(material))
        if self._openings[record.text("Name")]:
            part.note("openings")

    def _by_surface(self, sheet: str) -> dict[str, list[Record]]:
        found = defaultdict(list)
        for record in self._book.records(sheet):
            found[record.text("2D member", required=True)].append(record)
        return found

    def _section(self, record: Record, part: Part) -> Record:
        section = self._book.follow(record, "Cross section", "StructuralCrossSection")
        if section.row not in self._materials:
            self._materials[section.row] = section_materials(self._book, section)
        _take_material(part, self._materials[section.row])
        return section

    def _nodes(self, record: Record, least: int) -> Array:
        if len(names := record.items("Nodes", required=True)) < least:
            raise record.error("Nodes", f"give at least {least} nodes, as in N1; N2")
        return np.array([_point(self._book.follow(record, "Nodes", "StructuralPointConnection", n)) for n in names])

    def _by_direction(self, direction: Array, upright: str, level: str) -> str | None:
        if self._up is None:
            return None
        slope = abs(90 - angle_between(direction, self._up))
        return level if slope <= _NEAR else upright if slope >= 90 - _NEAR else None

    def _roll(self, record: Record, start: Array, axis: Array) -> int:
        """How far the local z of a member that is not upright is turned from pointing up."""
        rule = re.fullmatch("([yz]) by (vector|point)", record.text("LCS").casefold())
        stated = all(record.text(f"Coordinate {letter}") for letter in "XYZ")
        if self._up is None or not (rule and stated) or abs(axis @ self._up) > ALIGNED:
            return 0
        try:
            given = square_to(axis, _point(record) - (start if rule[2] == "point" else 0))
        except ValueError:  # along the member, which leaves the choice to the analysis program
            return 0
        z = given if rule[1] == "z" else np.cross(axis, given)
        turn = math.radians(record.number("LCS Rotation")) if record.text("LCS Rotation") else 0.0
        return angle_between(z * math.cos(turn) + np.cross(axis, z) * math.sin(turn), square_to(axis, self._up))


def _point(record: Record) -> Array:
    return np.array([record.length(f"Coordinate {axis}", "m") for axis in "XYZ"])


def _take_material(part: Part, materials: list[Record]) -> None:
    types = sorted({material.text("Type", required=True) for material in materials})
    if not any("concrete" in name.casefold() for name in types):
        part.concrete = False if all(name.casefold() in _NEVER_CONCRETE for name in types) else None
        raise LeftOutError("material", material=plain(", ".join(types)))
    part.concrete, part.material = True, plain(materials[0].text("Name"))
    if len(types) > 1 or len({material.text("Quality") for material in materials}) > 1:
        raise LeftOutError("composite")
    if quality := plain(materials[0].text("Quality")):
        grade = part.section["concrete"] = concrete_class(quality) or quality
        if concrete_class(part.material) not in (None, grade):
            part.note("class_differs", material=part.material, grade=grade)
