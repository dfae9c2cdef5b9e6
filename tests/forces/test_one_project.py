"""One project as YAML, as a workbook, and as a schedule with a table in tonnes."""

import json
from pathlib import Path

import yaml

import checker
from checker.readers.schedule.writer import write_schedule
from tests.forces.tables import TONNE

PROJECT = Path(__file__).parents[2] / "examples" / "sp63-parking.yaml"
KEYS = {"N": "тс", "My": "тс·м", "Mz": "тс·м", "Qy": "тс", "Qz": "тс", "T": "тс·м"}


def outcomes(result):
    return [
        (
            member["id"],
            check["rule"],
            check["status"],
            check["row"],
            check["utilisation"] and round(check["utilisation"], 4),
        )
        for member in result["members"]
        for check in member["checks"]
    ]


def test_three_forms_give_the_same_checks(tmp_path, normcheck):
    data, expected = yaml.safe_load(PROJECT.read_text("utf-8")), checker.check(PROJECT)
    (tmp_path / "whole.xlsx").write_bytes(write_schedule(data, "uk"))
    assert checker.check(tmp_path / "whole.xlsx") == expected

    lines = ["Марка;Стан;Комбінація;at;" + ";".join(f"{key} ({unit})" for key, unit in KEYS.items())]
    for member in data["members"]:
        if all(row.keys() <= {"name", "state", "at", "long", *KEYS} and "name" in row for row in member["forces"]):
            for row in member.pop("forces"):
                parts = {row["state"]: row} | ({f"{row['state']}-long": row | row["long"]} if "long" in row else {})
                for state, part in parts.items():
                    values = (repr(part.get(key, 0) / TONNE).replace(".", ",") for key in KEYS)
                    lines.append(";".join([member["id"], state, str(row["name"]), str(row.get("at", "")), *values]))
    assert len(lines) > 10
    (tmp_path / "bare.xlsx").write_bytes(write_schedule(data, "en"))
    (tmp_path / "forces.csv").write_bytes("\r\n".join(lines).encode("cp1251"))
    normcheck("check", "bare.xlsx", "--forces", "forces.csv", "--json", "r.json", "--report", "r.xlsx")
    joined = json.loads((tmp_path / "r.json").read_bytes())
    assert (joined["verdict"], outcomes(joined)) == (expected["verdict"], outcomes(expected))
    assert (tmp_path / "r.xlsx").read_bytes().startswith(b"PK")
