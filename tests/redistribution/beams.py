"""Continuous beams for the tests. Hand calculations are in kN and m."""

from collections import defaultdict

from checker.jobs import steps
from checker.jobs.analysis import analysed_forces
from tests.models import request

DEAD = {"id": "g", "kind": "permanent", "gamma_f": 1, "gamma_f_min": 1}
LIVE = {"id": "p", "kind": "short_term", "gamma_f": 1, "long_share": 0.3, "pattern": True}
MATERIALS = {"dbn-2009": ("C25/30", "A500C"), "sp63-2018": ("B30", "A500"), "snip-1984": ("B30", "A-III")}


def section(code="dbn-2009", bottom=(3, 20), top=(3, 20), steel=None, **more):
    concrete, usual = MATERIALS[code]
    faces = {"bottom": bottom, "top": top}
    bars = [
        {"steel": steel or usual, "n": b[0], "d": b[1], "face": face, "cover": 40} for face, b in faces.items() if b
    ]
    links = {"steel": usual, "d": 10, "legs": 2, "spacing": 100}
    return {"shape": "rectangle", "b": 300, "h": 600, "concrete": concrete, "bars": bars, "links": links} | more


def beam(spans, *loads, code="dbn-2009", sections=None, members=(), project=None, cases=(DEAD, LIVE), **more):
    loaded = [{"case": "g"} | load for load in loads]
    stated = {"id": "B", "section": "S", "spans": [1000 * span for span in spans], "loads": loaded} | more
    return {
        "format": 1,
        "project": {"name": "Test", "code": code, "language": "en"} | (project or {"apply_gamma_n": False}),
        "sections": {"S": section(code)} | (sections or {}),
        "load_cases": [case for case in cases if any(load["case"] == case["id"] for load in loaded)],
        "members": list(members),
        "analysis": {"beams": [stated]},
    }


def findings(data):
    return dict(analysed_forces(request(data)).yielding)


def collapse(data):
    return findings(data)["B-1"].collapse


def diagrams(data, state="uls"):
    """By member and combination: the rows that the rules are given, in order along the span."""
    plan, found = steps.plan(request(data)), defaultdict(lambda: defaultdict(list))
    for member in map(plan.member, range(len(plan.examiner.model.members))):
        for row in sorted(member.forces, key=lambda row: row.at):
            if row.state == state:
                found[member.id][row.name].append(row)
    return found


def envelope(by_name, key):
    values = [getattr(row, key) for rows in by_name.values() for row in rows]
    return min(values), max(values)
