"""Members for the fire tests, and ways to ask about them."""

from checker.engine.evaluation import Evaluation
from checker.engine.expressions import Expression
from checker.engine.facts import MemberSource
from checker.engine.fire.member import FireMember
from checker.engine.items import Items
from checker.jobs import steps
from checker.jobs.fire import heated_member
from tests.models import model, request, run

CLASSES = {"dbn-2009": ("C25/30", "A500C"), "sp63-2018": ("B30", "A500"), "snip-1984": ("B30", "A-III")}


def hot(**components):
    return {"state": "fire", **components}


def rated(section, *rows, code="dbn-2009", building=None, project=None, materials=None, **member):
    """One member, with only these rows and only the fire topics."""
    project = {"code": code, "scope": ["fire"]} | (project or {})
    data = model(project=project, materials=materials, **member)
    data["sections"]["S"], data["members"][0]["forces"] = section, list(rows)
    return data | ({"building": building} if building else {})


def rectangle(b, h, *places, d=20, code="dbn-2009", concrete=None, steel=None):
    concrete, steel = concrete or CLASSES[code][0], steel or CLASSES[code][1]
    bars = [{"steel": steel, "d": d, "y": y, "z": z} for y, z in places]
    return {"shape": "rectangle", "b": b, "h": h, "concrete": concrete, "bars": bars}


def square(side, axis, extra=(), **options):
    corners = [(y, z) for y in (axis, side - axis) for z in (axis, side - axis)]
    return rectangle(side, side, *corners, *extra, **options)


def plate(h, *levels, direction="x", d=12, spacing=200, code="dbn-2009"):
    concrete, steel = CLASSES[code]
    layers = [{"steel": steel, "d": d, "spacing": spacing, "z": z, "direction": direction} for z in levels]
    return {"shape": "slab", "h": h, "concrete": concrete, "layers": layers}


def beam(*rows, axis=45, code="dbn-2009", **options):
    section = rectangle(300, 600, *((y, axis) for y in (axis, 115, 185, 300 - axis)), code=code)
    return rated(section, *rows, code=code, **options)


def slab(*rows, h=200, axis=30, code="dbn-2009", **options):
    return rated(plate(h, axis, code=code), *rows, code=code, kind="slab", **options)


def column(*rows, side=300, axis=45, l_0=3000, code="dbn-2009", section=None, **options):
    usual = {"kind": "column", "length": 3000, "support": "continuous", "effective_length": {"y": l_0, "z": l_0}}
    return rated(section or square(side, axis, code=code), *rows, code=code, **usual | options)


def heated(data, *minutes, **options):
    return heated_member(request(data, **options), "B-1", minutes or (60,))[0]


def lasts(data, **options):
    return heated(data, **options).resistance["R"]


def in_fire(data, **options):
    examiner = steps.plan(request(data, **options)).examiner
    return FireMember(examiner.fires, examiner.model.members[0])


def asked(fire, formula, axes=("row",)):
    """A formula's values in the member's first zone. Unknown ones are the reasons why."""
    items, pack = Items(fire.zones[0], "fire", axes, {}), fire.fires.pack
    value = Evaluation(MemberSource(items), pack.definitions, pack.tables).value(Expression.parse(formula).tree)
    found = [gap.describe("en") if (gap := value.gap_at(item)) else value.at(item) for item in range(items.count)]
    return found[0] if len(found) == 1 else found


def deciding(data, topic="fire.R", member=0, **options):
    """The gravest entry of a topic among those that decide it; of passes, the one in minutes."""
    result = run(data, **options) if isinstance(data, dict) else data
    checks = [c for c in result.members[member].checks if c.topic == topic and c.status != "advice"]
    order = ["not_applicable", "pass", "not_checked", "error", "fail"]
    return max(checks, key=lambda check: (order.index(check.status), check.unit == "min"))
