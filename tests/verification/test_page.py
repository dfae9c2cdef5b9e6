"""The committed page is current, and it says what the tests compared."""

import math
import re
from pathlib import Path

import pytest

from tests.verification.catalogue import AREAS, Case, cases, sources
from tests.verification.comparisons import Comparer, Comparison, Tolerance
from tests.verification.evidence import HEADING, packs_part
from tests.verification.page import PAGE, case_rows, note, sources_part
from tests.verification.readings import read

LISTED = "bend-rect-single"


def test_the_part_from_the_packs_is_current():
    """`make docs` writes it."""
    assert HEADING + PAGE.read_text("utf-8").partition(HEADING)[2] == packs_part()


@pytest.mark.parametrize("area", AREAS)
def test_the_cases_are_current(area):
    """`make verification` writes them."""
    part = PAGE.read_text("utf-8").partition(f"\n## {AREAS[area]}\n")[2].partition("\n## ")[0]
    here = [case for case in cases().values() if case.area == area]
    assert re.findall(r"^\| ([^|]+?) \|", part, re.MULTILINE)[2:] == [case.heading for case in here]
    assert re.findall(r"^- .*", part, re.MULTILINE) == [note(case) for case in here if case.why]


def test_the_sources_are_current_and_used():
    assert sources_part() in PAGE.read_text("utf-8")
    assert set(sources().values()) <= {case.source for case in cases().values()}


def test_every_case_is_named_by_a_test():
    tests = Path(__file__).parents[1]
    text = "\n".join(path.read_text("utf-8") for path in (*tests.rglob("*.py"), *tests.glob("*/cases.yaml")))
    named = {*re.findall(r'"([\w-]+)"', text), *re.findall(r"^([\w-]+):$", text, re.MULTILINE)}
    assert cases().keys() - named == set()


@pytest.mark.parametrize(
    ("ours", "tolerance"),
    [
        (101.1, {"rel": 0.01}),
        ([100, 97.9], {"abs": 2}),
        (100.01, {"between": (0.9, 1)}),
        (89, {"between": (0.9, 1)}),
        (math.nan, {"rel": 1}),
        (math.nan, {"between": (0, 1)}),
    ],
)
def test_a_miss_fails_and_is_kept(ours, tolerance):
    comparer = Comparer()
    with pytest.raises(AssertionError, match="M is"):
        comparer(LISTED, {"x": (100, 100), "M": (ours, 100)}, **tolerance)
    assert (comparer.made[0].held, comparer.made[-1].held) == (True, False)


@pytest.mark.parametrize(
    ("case", "pair", "tolerance", "error"),
    [
        ("unlisted", (1, 1), {"rel": 0.1}, LookupError),
        (LISTED, (1, 1), {}, TypeError),
        (LISTED, ([], 1), {"rel": 0.1}, ValueError),
        (LISTED, ([1], [1, 1]), {"rel": 0.1}, ValueError),
    ],
)
def test_a_comparison_that_would_prove_nothing_is_refused(case, pair, tolerance, error):
    with pytest.raises(error):
        Comparer()(case, {"M": pair}, **tolerance)


def rows(*made, **stated):
    case = Case(area="sections", title="beam", source=sources()["tyshchenko"], **stated)
    comparisons = [Comparison("beam", quantity, *pair, Tolerance(rel=0.01)) for quantity, *pair in made]
    return [row[1:] for row in case_rows(case, read({"beam": case}, comparisons)["beam"])]


def test_only_a_printed_figure_is_shown_as_published():
    made = ("x", 201, 200), ("x", 300, 300), ("M", 90, 90), ("z", 50.1, 50), ("z", 60, 61)
    assert rows(*made, printed={"x": [200, None]}, misprinted={"M": 100}, why="A slip.") == [
        ("x", "published", "200", "201", "+0.5 %", "± 1 %"),
        ("M", "corrected", "100", "90", "−10 %", "90 ± 1 %"),
        ("z (of 3)", "own", "61", "60", "−1.6 %", "**misses** ± 1 %"),
    ]


@pytest.mark.parametrize(
    ("made", "stated", "words"),
    [
        ([], {}, "no test compared it"),
        ([("M", 90, 90)], {"printed": {"x": 1}}, r"no test compared \['x'\]"),
        ([("M", 90, 90)], {"printed": {"M": [90, 90]}}, "2 figures for 1 values"),
        ([("M", 90, 90)], {"printed": {"M": 100}}, "say `why`"),
    ],
)
def test_the_catalogue_must_match_the_tests(made, stated, words):
    with pytest.raises(ValueError, match=words):
        rows(*made, **stated)
