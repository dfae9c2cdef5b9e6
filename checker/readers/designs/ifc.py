"""The beams, columns, slabs and walls of an IFC file."""

from collections import Counter
from collections.abc import Iterator

from shapely.errors import ShapelyError

from checker.readers.designs.ifc_bars import Bar, Bars
from checker.readers.designs.ifc_cages import take_cage
from checker.readers.designs.ifc_file import MALFORMED, Entity, Source, open_ifc
from checker.readers.designs.ifc_properties import layered_thickness, main_steel, take_claims, take_material
from checker.readers.designs.ifc_sections import plate_thickness, take_prism
from checker.readers.designs.ifc_solids import Body, body_of
from checker.readers.designs.parts import Design, LeftOutError, Part, Remark, mm, plain, remark

_KINDS = {"IfcBeam": "beam", "IfcColumn": "column", "IfcSlab": "slab", "IfcWall": "wall"}
# They may well be concrete, or reinforce it.
_NOT_READ = (
    "IfcFooting", "IfcPile", "IfcMember", "IfcPlate", "IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight",
    "IfcRoof", "IfcChimney", "IfcBuildingElementProxy", "IfcBuildingElementPart", "IfcReinforcingMesh", "IfcTendon",
    "IfcStructuralCurveMember", "IfcStructuralSurfaceMember",
)  # fmt: skip
_SAME_THICKNESS = 1.0  # mm


def read_ifc(content: bytes, file: str) -> Design:
    source = open_ifc(content, file)
    bars, parts = Bars(source), []
    used: set[Bar] = set()
    for entity, kind in _KINDS.items():
        for element in sorted(source.model.by_type(entity), key=lambda each: each.id()):
            parts.append(part := Part("", str(element.id()), f"{kind}s", member={"kind": kind}))
            try:
                part.name = plain(element.Name) or plain(element.Tag)
                used |= _describe(part, element, source, bars)
            except LeftOutError as error:
                part.left_out = error.reason
            except (*MALFORMED, ShapelyError):
                part.left_out = remark("out.malformed")
    remarks = [*_accounts(source, bars, len(used)), remark("ifc.axes")]
    return Design(_project_name(source), parts, remarks)


def _describe(part: Part, element: Entity, source: Source, bars: Bars) -> set[Bar]:
    take_material(part, element)
    take_claims(part, element, source)
    plate = part.member["kind"] in ("slab", "wall")
    layers = layered_thickness(element, source) if plate else None
    try:
        body = body_of(element, source)
    except LeftOutError as error:
        if not layers or error.reason.key not in ("out.body", "out.no_body", "out.pieces", "out.shape"):
            raise
        part.section = {"shape": "slab", "h": mm(layers[0])} | part.section
        part.note("ifc.layers_alone")
        return set()
    if body.voids:
        part.note("openings")
    if plate and _take_plate(part, body, layers):
        return set()
    prism = take_prism(part, body, source)
    return take_cage(part, prism, bars.near(prism.corners), main_steel(element))


def _take_plate(part: Part, body: Body, layers: tuple[float, float] | None) -> bool:
    if (drawn := plate_thickness(part, body)) is None:
        return False
    concrete, whole = layers or (drawn, drawn)
    if min(abs(drawn - whole), abs(drawn - concrete)) > _SAME_THICKNESS:
        raise LeftOutError("two_thicknesses", drawn=mm(drawn), layers=mm(whole))
    if whole > concrete:
        part.note("ifc.finishes")
    part.section = {"shape": "slab", "h": mm(concrete)} | part.section
    return True


def _accounts(source: Source, bars: Bars, used: int) -> Iterator[Remark]:
    if bars.all:
        yield remark("ifc.bars", read=len(bars.all), used=used, rest=len(bars.all) - used)
    if bars.unread:
        yield remark("ifc.bars_unread", count=bars.unread)
    others = Counter(name for each in source.model.by_type("IfcProduct") for name in _NOT_READ if each.is_a(name))
    if others:
        yield remark("ifc.others", objects=", ".join(f"{name} × {count}" for name, count in sorted(others.items())))
    if source.complaints:
        yield remark("ifc.complaints", count=len(source.complaints), first=source.complaints[0])


def _project_name(source: Source) -> str:
    (project,) = source.model.by_type("IfcProject")
    return plain(project.LongName) or plain(project.Name)
