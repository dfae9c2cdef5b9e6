"""A seeded project: beams, columns, slabs and walls, with 100 force rows each and every topic on.

python -m benchmarks.project FOLDER [--members N] [--code PACK] [--seed S] [--inline]
"""

import argparse
import csv
import json
import math
import random
from pathlib import Path

MATERIALS = {
    "dbn-2009": (("C25/30", "C30/35", "C32/40"), "A500C", "A400C"),
    "sp63-2018": (("B30", "B35", "B40"), "A500", "A400"),
    "snip-1984": (("B30", "B35", "B40"), "A-III", "A-III"),
}
# Sections of each family, 200 in all; a girder has two. Then each family's share of the members.
SECTIONS = {"beam": 30, "girder": 25, "column": 60, "slab": 35, "wall": 25}
SHARES = {"beam": 20, "girder": 25, "column": 30, "slab": 15, "wall": 10}
# Twenty combinations at five stations or elements. Each has its state and the share of the design load.
COMBINATIONS = [("uls", 1.0)] * 14 + [("sls", 0.75)] * 4 + [("fire", 0.55)] * 2
PLACES, LONG_SHARE, OVERLOADED = 5, 0.7, 0.03
BAR, PLATE = ("at", "N", "My", "Mz", "Qy", "Qz"), ("Mx", "My", "Mxy", "Nx", "Ny", "Nxy", "Qx", "Qy")


def _area(d, n=1):
    return n * math.pi * d * d / 4


class Generator:
    def __init__(self, code, seed):
        self.code, self.random = code, random.Random(seed)
        self.concretes, self.steel, self.link_steel = MATERIALS[code]
        self.sections, self.families = {}, {}
        for family, count in SECTIONS.items():
            self.families[family] = [self._new(family, f"{family}-{n + 1}") for n in range(count)]

    def _new(self, family, name):
        while (section := getattr(self, f"_{family}_section")()) in self.sections.values():
            pass
        self.sections[name] = section
        if family == "girder":
            bottom, top = section["bars"]
            turned = [bottom | {"face": "top"}, top | {"face": "bottom"}]
            self.sections[f"{name}-end"] = section | {"bars": turned, "links": section["links"] | {"spacing": 100}}
        return name

    def _rectangle(self, b, h, bars, links):
        bars = [{"steel": self.steel, "cover": 35} | group for group in bars]
        links = {"steel": self.link_steel, "d": 8, "legs": 2, "closed": True} | links
        concrete = self.random.choice(self.concretes)
        return {"shape": "rectangle", "b": b, "h": h, "concrete": concrete, "bars": bars, "links": links}

    def _beam_section(self):
        pick = self.random.choice
        bars = [{"d": pick((20, 22, 25)), "n": pick((3, 4)), "face": "bottom"}, {"d": 16, "n": 3, "face": "top"}]
        return self._rectangle(pick((300, 350, 400)), pick((500, 550, 600, 650)), bars, {"spacing": pick((125, 150))})

    _girder_section = _beam_section

    def _column_section(self):
        pick = self.random.choice
        d, b = pick((18, 20, 22, 25, 28)), pick((400, 450, 500))
        bars = [{"d": d, "n": 3, "face": face} for face in ("bottom", "top")]
        bars += [{"d": d, "face": face} for face in ("left", "right")]
        links = {"legs": 3, "legs_y": 3, "spacing": 200, "end_spacing": 100, "tied": "all"}
        return self._rectangle(b, b + pick((0, 50, 100)), bars, links)

    def _plate(self, h, d, spacing, order):
        depths = zip(order * 2, (35 + d / 2, 35 + 1.5 * d, h - 35 - d / 2, h - 35 - 1.5 * d), strict=True)
        layers = [{"steel": self.steel, "d": d, "spacing": spacing, "z": z, "direction": way} for way, z in depths]
        return {"shape": "slab", "h": h, "concrete": self.random.choice(self.concretes), "layers": layers}

    def _slab_section(self):
        pick = self.random.choice
        return self._plate(pick((200, 220, 240, 260)), pick((12, 14, 16)), pick((150, 200)), "xy")

    def _wall_section(self):
        pick = self.random.choice
        return self._plate(pick((200, 220, 250, 300)), pick((12, 14)), pick((150, 200)), "xy")

    def member(self, number):
        """The member with its rows. Its load is a random share of a rough capacity, and a few are overloaded."""
        family = self.random.choices(list(SHARES), list(SHARES.values()))[0]
        name = self.random.choice(self.families[family])
        use = self.random.uniform(1.5, 1.9) if self.random.random() < OVERLOADED else self.random.uniform(0.4, 0.8)
        member, forces = getattr(self, f"_{family}")(name, self.sections[name])
        rows = []
        for index, (state, share) in enumerate(COMBINATIONS, 1):
            level = use * share * self.random.uniform(0.75, 1.0)
            for place, row in enumerate(forces(level), 1):
                row = {key: round(value, 2) for key, value in row.items()}
                rows.append({"name": str(index) if "at" in row else f"{index}.{place}", "state": state} | row)
        exposure = self.random.choice(("XC1", "XC1", "XC2"))
        return {"id": f"{family[0].upper()}-{number}", "exposure": exposure} | member, rows

    def _details(self, d, stress):
        bar = {"steel": self.steel, "d": d, "stress": stress, "bond": "good"}
        lap = bar | {"length": 70 * d, "share": 0.5, "gap": 0, "stagger": 100 * d}
        return {"anchorages": [bar | {"length": 50 * d, "end": "straight"}], "laps": [lap]}

    def _span(self, section, end_share):
        """A span under a uniform load, whose ends take this share of the free moment."""
        length, bars = 100 * self.random.randint(45, 72), section["bars"][0]
        capacity = 0.9 * (section["h"] - 55) * 400 * _area(bars["d"], bars["n"]) / 1e6

        def forces(level):
            free = level * capacity / max(end_share, 1 - end_share)
            for x in (place / (PLACES - 1) for place in range(PLACES)):
                moment, shear = free * (4 * x * (1 - x) - end_share), 4000 * free / length * (1 - 2 * x)
                yield {"at": x * length, "My": moment, "Qz": shear}

        ends = {"embedment": 400, "width": 450, "bottom_share": 1, "top_share": 0.45, "top_length": 2000}
        member = {"kind": "beam", "length": length, "end_support": ends, "fire": {"role": "floor"}}
        return member | self._details(bars["d"], "tension"), forces

    def _beam(self, name, section):
        member, forces = self._span(section, 0)
        return member | {"section": name, "support": "simple", "loading": "uniform"}, forces

    def _girder(self, name, section):
        member, forces = self._span(section, 0.6)
        borders = [member["length"] * share for share in (0, 0.25, 0.75, 1)]
        names = (f"{name}-end", name, f"{name}-end")
        zones = [{"from": a, "to": b, "section": s} for a, b, s in zip(borders, borders[1:], names, strict=False)]
        return member | {"zones": zones, "support": "continuous", "span_position": "interior"}, forces

    def _column(self, name, section):
        length, d = self.random.choice((3000, 3300, 3600, 4200)), section["bars"][0]["d"]
        squash = (16 * section["b"] * section["h"] + 400 * _area(d, 8)) / 1e3

        def forces(level):
            axial = 0.75 * level * squash
            my, mz = ([axial * self.random.uniform(-0.05, 0.05) for _ in range(2)] for _ in range(2))
            shears = {"Qz": 1000 * (my[1] - my[0]) / length, "Qy": 1000 * (mz[1] - mz[0]) / length}
            for x in (place / (PLACES - 1) for place in range(PLACES)):
                moments = {"My": my[0] + x * (my[1] - my[0]), "Mz": mz[0] + x * (mz[1] - mz[0])}
                yield {"at": x * length, "N": 15 * x - axial} | moments | shears

        member = {"kind": "column", "section": name, "length": length, "support": "continuous", "braced": True}
        member |= {"effective_length": 0.8 * length, "fire": {"role": "column", "effective_length": length / 2}}
        return member | self._details(d, "compression"), forces

    def _slab(self, name, section):
        layer = section["layers"][0]
        capacity = 0.9 * (section["h"] - 55) * 400 * _area(layer["d"]) / layer["spacing"] / 1e3
        reach = {"Mx": 0.8, "My": 0.8, "Mxy": 0.2, "Qx": 0.8, "Qy": 0.8}

        def forces(level):
            for _ in range(PLACES):
                yield {key: level * capacity * most * self.random.uniform(-1, 1) for key, most in reach.items()}

        member = {"kind": "slab", "section": name, "length": 100 * self.random.randint(42, 60), "support": "continuous"}
        member |= {"span_position": "interior", "on_columns": False, "fire": {"role": "floor"}}
        return member | self._details(layer["d"], "tension"), forces

    def _wall(self, name, section):
        length = self.random.choice((3000, 3300))
        reach = {"Nx": 0.05, "Nxy": 0.1, "Mx": 0.002, "My": 0.008, "Qy": 0.01}

        def forces(level):
            for _ in range(PLACES):
                axial = 7 * section["h"] * level * self.random.uniform(0.7, 1)
                yield {"Ny": -axial} | {key: axial * most * self.random.uniform(-1, 1) for key, most in reach.items()}

        member = {"kind": "wall", "section": name, "length": length, "support": "continuous", "braced": True}
        member |= {"effective_length": 0.75 * length, "fire": {"role": "bearing_wall"}}
        return member | self._details(section["layers"][0]["d"], "compression"), forces


def _long(row):
    return {key: round(LONG_SHARE * row[key], 2) for key in row if key not in ("name", "state", "at")}


def write(folder: Path, members: int = 10_000, code: str = "dbn-2009", seed: int = 1, inline: bool = False):
    """Gives the arguments of `normcheck check`. A smaller project is the start of a larger one."""
    generator = Generator(code, seed)
    made = [generator.member(number) for number in range(1, members + 1)]
    folder.mkdir(parents=True, exist_ok=True)
    arguments = [str(folder / "model.json")]
    if inline:
        for member, rows in made:
            member["forces"] = [row | {"long": _long(row)} if row["state"] == "sls" else row for row in rows]
    for name, keys in () if inline else (("bars", BAR), ("plates", PLATE)):
        own = [(member["id"], row) for member, rows in made for row in rows if ("at" in row) == (keys is BAR)]
        long = [(mark, row | _long(row) | {"state": "sls-long"}) for mark, row in own if row["state"] == "sls"]
        if own:
            with (folder / f"{name}.csv").open("w", newline="") as stream:
                table = csv.DictWriter(stream, ("member", "state", "name", *keys), restval=0)
                table.writeheader()
                table.writerows({"member": mark} | row for mark, row in own + long)
            arguments += ["--forces", str(folder / f"{name}.csv")]
    conditions = {"design_life": 50, "aggregate_size": 20, "humidity": 55, "creep": 2.2, "room_height": 3000}
    conditions |= {"precast": False, "environment": "indoor", "frost": "none", "cast_upright": False}
    model = {
        "format": 1,
        "project": {"name": f"Generated project, seed {seed}", "code": code, "language": "uk"} | conditions,
        "building": {"fire_degree": "II"},
        "sections": generator.sections,
        "members": [member for member, _ in made],
    }
    Path(arguments[0]).write_text(json.dumps(model), encoding="utf-8")
    return arguments


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--members", type=int, default=10_000)
    parser.add_argument("--code", choices=MATERIALS, default="dbn-2009")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--inline", action="store_true", help="put the rows in the model, not in tables")
    print("normcheck check", *write(**vars(parser.parse_args())))
