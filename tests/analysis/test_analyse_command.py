import csv
import io

import pytest

from tests.analysis.frames import DEAD, beam
from tests.analysis.test_text_models import text
from tests.models import write_yaml


def rows(content):
    return list(csv.DictReader(io.StringIO(content)))


def test_the_table_has_both_ends_and_every_extreme(normcheck, tmp_path):
    data = beam([6, 6], {"q": 16}, id='=Б,"1"', cases=[DEAD, DEAD | {"id": "idle"}])
    data["members"] = [{"id": "K-7", "kind": "column", "section": "S"}]
    write_yaml(tmp_path / "m.yaml", data)
    done = normcheck("analyse", "m.yaml", "--csv", "-", "--reactions", "r.csv", apart=True)
    assert done.stdout.startswith("member,at,case,N,My,Mz,Qy,Qz,T\n")
    first = [(row["at"], row["My"], row["Qz"]) for row in rows(done.stdout) if row["member"] == '\'=Б,"1"-1']
    assert first == [("0", "0", "36"), ("2250", "40.5", "0"), ("3000", "36", "-12"), ("6000", "-72", "-60")]
    assert [row["Z"] for row in rows((tmp_path / "r.csv").read_text("utf-8"))] == ["36", "120", "36"]
    assert all(word in done.stderr for word in ("192", "K-7", "idle", "No self-weight"))


def test_a_text_model_with_the_same_stations_in_every_case(normcheck, tmp_path):
    (tmp_path / "m.txt").write_text(text({6: "1 16 3 1 1/ 1 15 3 2 2/", 7: "1 3/ 2 16 2/"}), "cp1251")
    assert normcheck("analyse", "m.txt", "--csv", "f.csv", "--all-stations").returncode == 0
    table = rows((tmp_path / "f.csv").read_text())
    first, second = ([int(row["at"]) for row in table if row["case"] == case] for case in "12")
    assert first == second == sorted([*range(0, 8001, 800), 2000, 2000])
    shears = [float(row["Qz"]) / 9.80665 for row in table if (row["case"], row["at"]) == ("2", "2000")]
    assert shears == pytest.approx([13.5, -2.5])


def test_a_mechanism_is_bad_input_and_leaves_no_file(normcheck, tmp_path):
    (tmp_path / "m.txt").write_text(text({5: "1 2 3 4/ 2 2 3/"}), "utf-8")
    done = normcheck("analyse", "m.txt", "--csv", "f.csv")
    assert done.returncode == 2
    assert "m.txt: the frame is a mechanism: node 1 can move along X" in done.stderr
    assert not (tmp_path / "f.csv").exists()
