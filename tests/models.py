"""Small models for the tests, and shortcuts to run them."""

import copy
import json
import math

import yaml

from checker.engine.packs import load_pack
from checker.jobs import steps

BEAM_SECTION = {
    "shape": "rectangle",
    "b": 300,
    "h": 600,
    "concrete": "C25/30",
    "bars": [
        {"steel": "A500C", "d": 20, "n": 4, "face": "bottom", "cover": 25},
        {"steel": "A500C", "d": 12, "n": 2, "face": "top", "cover": 25},
    ],
    "links": {"steel": "A240C", "d": 8, "legs": 2, "spacing": 150},
}
# Section A of the solver tests, with its neutral laws.
NEUTRAL_MATERIALS = {
    "law": {
        "type": "concrete",
        "diagram": "bilinear",
        "strength": 17,
        "peak_strain": 0.0015,
        "ultimate_strain": 0.0035,
    },
    "bar": {"type": "steel", "strength": 435, "modulus": 200000, "ultimate_strain": 1},
}
SECTION_A = {
    "concrete": "law",
    "bars": [{"steel": "bar", "d": 25, "n": 2, "y": [50, 250], "z": z} for z in (50, 550)],
    "links": None,
}
COLUMN = {"kind": "column", "length": 3000, "support": "continuous", "effective_length": {"y": 2100, "z": 1500}}
COVERED = ("strength", "durability", "detailing.cover", "detailing.spacing", "detailing.ratio", "detailing.links")


def uls(**components):
    return {"state": "uls", **components}


def sls(long=None, **components):
    return {"state": "sls", **components} | ({"long": long} if long else {})


def bar_row(area, z, width, n=2, steel="bar", **more):
    """Bars with this total area, spread over the width."""
    diameter = math.sqrt(4 * area / (n * math.pi))
    return {"steel": steel, "d": diameter, "n": n, "y": [40, width - 40], "z": z, **more}


def model(*rows, section=None, project=None, materials=None, **member):
    """One sound beam, changed as asked. None removes a key."""

    def merged(usual, changes):
        return {key: copy.deepcopy(value) for key, value in (usual | (changes or {})).items() if value is not None}

    usual_member = {"id": "B-1", "kind": "beam", "section": "S", "length": 6000, "support": "simple", "exposure": "XC1"}
    forces = list(rows) or [uls(at=3000, My=195), uls(at=0, Qz=130)]
    return {
        "format": 1,
        "project": merged({"name": "Test", "code": "dbn-2009", "language": "en", "aggregate_size": 20}, project),
        "materials": materials or {},
        "sections": {"S": merged(BEAM_SECTION, section)},
        "members": [merged(usual_member | {"forces": forces}, member)],
    }


def request(data, **options):
    if isinstance(data, str):
        return steps.Request("model.yaml", data.encode(), **options)
    return steps.Request("model.json", json.dumps(data).encode(), **options)


def run(data, **options):
    return steps.run(request(data, **options))


def check(data, rule, **options):
    """One rule's entry for the first member. `data` is a result, or a model, of which only the rule's topic is run."""
    if isinstance(data, dict) and "only" not in options and "scope" not in data["project"]:
        code = data["project"]["code"]
        stated = load_pack(code, options.get("overlay")).rules.get(f"{code}/{rule}")
        options["only"] = (stated.topic,) if stated else None
    result = run(data, **options) if isinstance(data, dict | str) else data
    return next(entry for entry in result.members[0].checks if entry.rule == f"{result.pack.name}/{rule}")


def rules_with(result, status):
    return {c.rule.partition("/")[2] for m in result.members for c in m.checks if c.status == status}


def values(entry):
    return {f"{step.within}.{step.symbol}" if step.within else step.symbol: step.value for step in entry.steps}


def worked(data, rule, **options):
    """One rule's entry and its printed values."""
    entry = check(data, rule, **options)
    return entry, values(entry)


def write_yaml(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        data if isinstance(data, str) else yaml.safe_dump(data, allow_unicode=True, sort_keys=False), "utf-8"
    )
    return path


def office_rule(folder, name="office/own", **fields):
    """Writes a rule into an overlay folder. Its examples only satisfy the loader."""
    rule = {
        "topic": "stress",
        "document": "dstu-156",
        "clause": "office",
        "evidence": "text",
        "title": {"uk": "Власне", "ru": "Своё", "en": "Own"},
        "examples": [{"given": {}, "expect": {"status": status}} for status in ("pass", "fail", "advice")],
    }
    write_yaml(folder / "dbn-2009" / f"{name}.yaml", rule | fields)
    return folder


FIRE_DOCUMENTS = {"dbn-fire", "dbn-buildings", "en-fire", "fz-123", "sp-2", "sp-468", "textbook"}


def cold_tables(code):
    """Those of the diagram method are shared by the packs, and tested with it."""
    others, tables = {*FIRE_DOCUMENTS, "diagram-manual"}, load_pack(code).tables.items()
    return {name: table for name, table in tables if table.document not in others and not name.startswith("diagram_")}
