"""What an inspector sees: the command line and the report."""

import json
import re

import pytest

from checker.report.document import render_html
from tests.fire.members import beam, column, hot, slab
from tests.models import run, write_yaml


def test_the_fire_command(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", slab(hot(Mx=36.9)))
    done = normcheck("fire", "m.yaml", "b-1", "--at", "30,1.5 h", "--json", "-", apart=True)
    found = json.loads(done.stdout)
    assert (done.returncode, found["minutes"], found["bars"][0]["z"]) == (0, [30, 90], 30)
    assert found["bars"][0]["temperature"] == pytest.approx([231.5, 495.3], abs=5)
    assert found["resistance"] == pytest.approx({"R": 90, "I": 360}, abs=2)
    assert "Spalling is not modelled" in done.stderr


def test_a_time_that_is_not_computed_is_null_with_its_reason(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", beam(fire={"moisture": 5}))
    done = normcheck("fire", "m.yaml", "B-1", "--json", "-")
    found = json.loads(done.stdout)
    assert (done.returncode, found["resistance"], len(found["bars"])) == (3, {"R": None, "I": None}, 4)
    assert "moisture" in found["reasons"]["R"]


@pytest.mark.parametrize(("arguments", "complaint"), [(["B-2"], "B-1"), (["B-1", "--at", "-5"], "--at")])
def test_bad_arguments(normcheck, tmp_path, arguments, complaint):
    write_yaml(tmp_path / "m.yaml", beam())
    done = normcheck("fire", "m.yaml", *arguments)
    assert (done.returncode, complaint in done.stderr) == (2, True)


def test_the_summary_gives_the_degree(normcheck, tmp_path):
    write_yaml(tmp_path / "m.yaml", column(building={"fire_degree": "I"}))
    done = normcheck("check", "m.yaml")
    assert done.returncode == 1
    assert "These miss degree I: B-1" in done.stdout


def text_of(data, **options):
    return " ".join(re.sub(r"<style.*?</style>|<[^>]*>", " ", render_html(run(data, **options)), flags=re.S).split())


def test_the_report_has_the_table_the_figures_the_method_and_its_limits():
    text = text_of(column(building={"fire_degree": "I", "frame": "monolithic"}))
    for words in ("Actual degree of fire resistance IIIa", "R 150", "Isotherms after 150 min", "Bar temperatures",
                  "numerical calculation", "Spalling is not modelled", "cement plaster", "Frame action"):  # fmt: skip
        assert words in text


@pytest.mark.parametrize("code", ["dbn-2009", "sp63-2018", "snip-1984"])
@pytest.mark.parametrize("language", ["uk", "ru"])
def test_every_pack_reports_in_every_language(code, language):
    data = slab(code=code, building={"fire_degree": "II"}, survey={"corrosion": 0.1})
    assert "REI 45" in text_of(data, language=language)


def test_a_member_that_was_not_rated_is_shown_as_such():
    assert "R 120 not established" in text_of(column(building={"fire_degree": "II"}, fire={"moisture": 5}))
