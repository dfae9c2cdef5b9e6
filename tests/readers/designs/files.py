"""Small SAF workbooks and IFC files for the tests."""

import io
import itertools

import openpyxl

from checker.jobs.drafts import make_draft

MODEL = {"Global coordinate system": "Z vertical", "LCS of cross-section": "ZYX", "System of units": "Metric"}
NODES = {"O": (0, 0, 0), "X": (6, 0, 0), "Z": (0, 0, 3), "XZ": (6, 0, 3), "Y": (0, 4, 0), "XY": (6, 4, 0)}
NODES |= {"MID": (3, 0, 0), "NEAR": (0.1, 0, 0)}


def bar(name="B1", **cells):
    usual = {"Name": name, "Type": "Beam", "Cross section": "CS", "Nodes": "O; X", "Segments": "Line"}
    return usual | {key.replace("_", " "): value for key, value in cells.items()}


def cross_section(shape="Rectangle", sizes="600;300", name="CS", material="M", unit=" [mm]"):
    kind = {"Name": name, "Material": material, "Cross-section Type": "Parametric"}
    return kind | {"Shape": shape, f"Parameters{unit}": sizes}


def surface(name="S1", nodes="O;X;XY;Y", thickness=200, **cells):
    return {"Name": name, "Type": "Plate", "Material": "M", "Thickness [mm]": thickness, "Nodes": nodes} | cells


def saf(*bars, sections=None, model=None, unit=" [m]", **sheets):
    book = openpyxl.Workbook()
    book.active.title = "Model"
    for pair in (MODEL | (model or {})).items():
        book.active.append(pair)
    tables = {
        "Material": [
            {"Name": "M", "Type": "Concrete", "Quality": "C25/30"},
            {"Name": "S235", "Type": "Steel", "Quality": "S235"},
        ],
        "CrossSection": sections or [cross_section()],
        "PointConnection": [
            {"Name": name} | {f"Coordinate {axis}{unit}": value for axis, value in zip("XYZ", point, strict=True)}
            for name, point in NODES.items()
        ],
        "CurveMember": bars,
    }
    for name, rows in (tables | sheets).items():
        sheet = book.create_sheet(name if name == "CompositeShapeDef" else f"Structural{name}")
        headings = list(dict.fromkeys(key for row in rows for key in row))
        for row in (headings, *([row.get(key) for key in headings] for row in rows)):
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


class Raw(str):
    """STEP text that takes no quotes."""


def _step(value):
    if isinstance(value, Raw):
        return value
    if isinstance(value, str):
        return value if value[:1] == value[-1:] == "." else "'" + value.replace("'", "''") + "'"
    if isinstance(value, list | tuple):
        return f"({','.join(map(_step, value))})"
    return "$" if value is None else f"{value:.12f}"


class Ifc:
    """Writes STEP text. Lengths are given in mm and written in `unit`."""

    def __init__(self, unit="mm", schema="IFC4"):
        self.lines, self.schema, self._ids = [], schema, itertools.count(1)
        self.scale = {"mm": 1, "m": 1e-3, "ft": 1 / 304.8}[unit]
        length = self.si("LENGTHUNIT", "METRE", ".MILLI." if unit == "mm" else None)
        if unit == "ft":
            length = self._converted("LENGTHUNIT", "FOOT", "IFCLENGTHMEASURE(0.3048)", length)
        radian = self.si("PLANEANGLEUNIT", "RADIAN")
        degree = self._converted("PLANEANGLEUNIT", "DEGREE", "IFCPLANEANGLEMEASURE(0.0174532925199433)", radian)
        self.context = self.add("GeometricRepresentationContext", None, "Model", Raw(3), 1e-5, self.axes(), None)
        units = self.add("UnitAssignment", [length, degree])
        self.rooted("Project", "Корпус", None, None, None, None, [self.context], units)

    def add(self, kind, *values):
        self.lines.append(f"#{(number := next(self._ids))}=IFC{kind.upper()}{_step(values)};")
        return Raw(f"#{number}")

    def rooted(self, kind, *values):
        return self.add(kind, f"{len(self.lines):022}", None, *values)

    def si(self, kind, name, prefix=None):
        return self.add("SIUnit", Raw("*"), f".{kind}.", prefix, f".{name}.")

    def _converted(self, kind, name, factor, base):
        exponents = self.add("DimensionalExponents", *[Raw(0)] * 7)
        return self.add(
            "ConversionBasedUnit", exponents, f".{kind}.", name, self.add("MeasureWithUnit", Raw(factor), base)
        )

    def point(self, *values):
        return self.add("CartesianPoint", [value * self.scale for value in values])

    def direction(self, values):
        return values and self.add("Direction", values)

    def axes(self, at=(0, 0, 0), z=None, x=None):
        return self.add("Axis2Placement3D", self.point(*at), self.direction(z), self.direction(x))

    def polyline(self, *points):
        return self.add("Polyline", [self.point(*point) for point in points])

    def profile(self, kind, *sizes, x=None):
        position = self.add("Axis2Placement2D", self.point(0, 0), self.direction(x))
        return self.add(f"{kind}ProfileDef", ".AREA.", None, position, *(size and size * self.scale for size in sizes))

    def outline(self, *points):
        return self.add("ArbitraryClosedProfileDef", ".AREA.", None, self.polyline(*points, points[0]))

    def solid(self, profile, depth, along=(0, 0, 1), **axes):
        return self.add("ExtrudedAreaSolid", profile, self.axes(**axes), self.direction(along), depth * self.scale)

    def lying(self, profile=None, length=6000):
        """Along X from the origin, with the profile's own y upwards. By default 300 wide and 600 deep."""
        return self.solid(profile or self.profile("Rectangle", 300, 600), length, z=(1, 0, 0), x=(0, 1, 0))

    def cut(self, solid, at, normal):
        half = self.add("HalfSpaceSolid", self.add("Plane", self.axes(at, normal)), ".F.")
        return self.add("BooleanClippingResult", ".DIFFERENCE.", solid, half)

    def shape(self, items):
        return self.add("ShapeRepresentation", self.context, "Body", "SweptSolid", items)

    def copies(self, item, places, y=None):
        source = self.add("RepresentationMap", self.axes(), self.shape([item]))
        kind = "CartesianTransformationOperator3D"
        moves = (self.add(kind, None, self.direction(y), self.point(*at), None, None) for at in places)
        return [self.add("MappedItem", source, move) for move in moves]

    def element(self, kind, name, *items, material="Concrete", rest=None, **axes):
        body = self.add("ProductDefinitionShape", None, None, [self.shape(items)]) if items else None
        place = self.add("LocalPlacement", None, self.axes(**axes))
        if rest is None:
            rest = [None] if self.schema == "IFC4" or kind == "Slab" else []
        element = self.rooted(kind, name, None, None, place, body, None, *rest)
        if material:
            used = material if isinstance(material, Raw) else self.material(material)
            self.rooted("RelAssociatesMaterial", None, None, [element], used)
        return element

    def material(self, name):
        return self.add("Material", name, *[None] * (2 if self.schema == "IFC4" else 0))

    def layers(self, *layers):
        made = [self.add("MaterialLayer", self.material(name), h * self.scale, *[None] * 5) for name, h in layers]
        return self.add("MaterialLayerSet", made, None, None)

    def properties(self, name, element=None, **values):
        def single(key, value):
            measure = f"IFCLABEL({_step(value)})" if isinstance(value, str) else None
            measure = measure or f"IFCPOSITIVELENGTHMEASURE({_step(value * self.scale)})"
            return self.add("PropertySingleValue", key, None, Raw(measure), None)

        made = self.rooted("PropertySet", name, None, [single(*pair) for pair in values.items()])
        if element:
            self.rooted("RelDefinesByProperties", None, None, [element], made)
        return made

    def typed(self, kind, elements, *sets):
        made = self.rooted(f"{kind}Type", "T", None, None, sets, None, None, None, ".NOTDEFINED.")
        self.rooted("RelDefinesByType", None, None, elements, made)

    def bars(self, d, points, places=((0, 0, 0),), steel="A500C", nominal=None, **axes):
        """One object that holds a bar at each of `places`."""
        disc = self.add("SweptDiskSolid", self.polyline(*points), d / 2 * self.scale, None, None, None)
        rest = [None, nominal and nominal * self.scale, None, None, ".NOTDEFINED.", None]
        return self.element("ReinforcingBar", None, *self.copies(disc, places), material=steel, rest=rest, **axes)

    def opening(self, element, solid):
        self.rooted("RelVoidsElement", None, None, element, self.element("OpeningElement", None, solid, material=None))

    def text(self):
        head = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');"
        head = f"ISO-10303-21;\nHEADER;\n{head}\nFILE_SCHEMA(('{self.schema}'));\nENDSEC;\nDATA;"
        return "\n".join([head, *self.lines, "ENDSEC;\nEND-ISO-10303-21;\n"])


def hoop(y=121, z=271):
    """With its ends lapped down one side."""
    return [(0, y, -100), (0, y, z), (0, -y, z), (0, -y, -z), (0, y, -z), (0, y, 100)]


def drafted(source, code="dbn-2009"):
    if isinstance(source, Ifc):
        return make_draft(source.text().encode(), "model.ifc", code, "en")
    return make_draft(source, "model.xlsx", code, "en")


def members(draft):
    """By id, each with its section in place of the section's name."""
    return {each["id"]: each | {"section": draft.data["sections"][each["section"]]} for each in draft.data["members"]}


def section(source):
    (member,) = members(drafted(source)).values()
    return member["section"]


def told(draft, words):
    """The names in the notes that hold these words."""
    notes = [note for note in draft.notes if words in note.text]
    assert notes, "\n".join(draft.lines)
    return [name for note in notes for name in note.names]


def corners(ring):
    return set(map(tuple, ring))
