"""Members for the tests of the SNiP's second limit-state group and detailing."""

from tests.models import check, model


def bars(n, d, z, steel="A-III", y=(50, 250), **more):
    return {"steel": steel, "d": d, "n": n, "y": list(y), "z": z, **more}


def links(d=10, spacing=150, **more):
    return {"steel": "A-I", "d": d, "legs": 2, "spacing": spacing, **more}


BEAM = {"concrete": "B25", "bars": [bars(4, 20, 50)], "links": links()}
COLUMN_SECTION = {"b": 400, "h": 400, "bars": [bars(2, 20, z, y=(50, 350)) for z in (50, 350)]}
TIE_SECTION = {"b": 250, "h": 250, "bars": [bars(2, 22, z, y=(50, 200)) for z in (50, 200)]}
SLAB_SECTION = {"b": 1000, "h": 120, "bars": [bars(5, 10, 15, "A-II", y=(100, 900))], "links": None}
HOLLOW_CORE = {
    "shape": "hollow_core",
    "b": 1190,
    "h": 220,
    "voids": {"n": 6, "d": 159, "spacing": 185},
    "bars": [bars(4, 12, 27, "A-V", y=(40, 1150), prestress=450)],
    "links": None,
}


def snip(*rows, section=None, **member):
    """The beam of the worked cases: 300 x 600, B25 cured naturally, four bars of 20 mm."""
    conditions = {"curing": "natural", "humidity": 60}
    return model(*rows, section=BEAM | (section or {}), project={"code": "snip-1984"}, **conditions | member)


def entry(data, rule):
    folder = rule.partition("/")[0]
    topic = {"cracks": "crack"}.get(folder, folder if folder in ("stress", "deflection", "durability") else None)
    return check(data, rule, only=(topic or f"detailing.{folder}",))
