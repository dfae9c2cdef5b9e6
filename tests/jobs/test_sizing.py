"""Required steel: the paper's first guess, the textbook's answers, and what the guess would have let through."""

import json

import pytest
from pytest import approx

from checker.documents.faults import InputError
from checker.jobs.sizing import required_steel
from tests.models import model, request, run, uls

OPTIONS = ("code", "b", "h", "a", "concrete", "steel", "my", "long", "n", "length", "d", "prestress")
BEAM = {"code": "dbn-2009", "b": 300, "h": 600, "a": 47.5, "concrete": "C25/30", "steel": "A500C", "my": 506}


def size(base=None, **options):
    stated = {key: str(value) for key, value in (BEAM | options).items() if value is not None}
    return required_steel(dict.fromkeys((*OPTIONS, "top_area", "top_a", "top_steel")) | stated, base, None, "en")[0]


def verdict(area, moment):
    section = {"bars": [{"steel": "A500C", "area": area, "z": 47.5}], "links": None}
    return run(model(uls(My=moment), section=section), only=("strength.normal",)).verdict


def test_bambura_ex1_sizing(compare):
    found = size()
    compare("bambura-ex1-sizing", {"A_s, mm²": (found.first_guess, 2830.0)}, rel=0.001)
    assert [verdict(area, 506) for area in (found.required, found.required - 1)] == ["pass", "fail"]


@pytest.mark.parametrize(("concrete", "guess"), [("C25/30", 2411.8), ("C35/45", 2123.5)])
def test_bambura_ex2_sizing(concrete, guess, compare):
    # The paper rounds the tendon's prestrain to 0.0021, which is 399 MPa.
    top = {"type": "steel", "strength": 435, "modulus": 200_000, "ultimate_strain": 0.02}
    base = request(model(materials={"top": top}))
    found = size(base, concrete=concrete, steel="A800", prestress=399, top_area=226, top_a=35, top_steel="top", d=25)
    compare("bambura-ex2-sizing", {f"A_p in {concrete}, mm²": (found.first_guess, guess)}, rel=0.001)
    # The paper's four Ø25 carry 553 kN·m and more, so they are the first of that size to pass.
    assert found.required < 1964
    assert found.choices[0].count == 4


def test_past_balance_the_guess_is_unsafe_and_does_not_decide():
    found = size(my=570)
    assert verdict(found.first_guess, 570) == "fail"
    assert found.required > found.first_guess
    assert found.steel_yields is False
    assert (size(my=700).required, size(my=200).steel_yields) == (None, True)


def test_each_choice_of_bars_passes_with_the_strength_of_its_own_diameter():
    for choice in size(my=200).choices:
        bars = [{"steel": "A500C", "d": choice.diameter, "n": choice.count, "y": [20, 280], "z": 47.5}]
        result = run(model(uls(My=200), section={"bars": bars, "links": None}), only=("strength.normal",))
        assert result.verdict == "pass"
        assert choice.utilisation == approx(max(c.utilisation for c in result.members[0].checks if c.status == "pass"))


@pytest.mark.parametrize(
    ("gamma_b2", "options", "area"),
    [
        (1.0, {"h": 650, "a": 30, "concrete": "B15", "steel": "A-II", "my": 314}, 2262),
        (
            0.9,
            {
                "b": 200,
                "h": 500,
                "a": 70,
                "concrete": "B20",
                "steel": "A-III",
                "my": 170,
                "d": 25,
                "top_area": 157,
                "top_a": 30,
            },
            1422,
        ),
    ],
    ids=["bend-rect-design-single", "bend-rect-design-double"],
)
def test_textbook_answers_under_snip(gamma_b2, options, area):
    base = request({"format": 1, "project": {"name": "x", "code": "snip-1984", "gamma_b2": gamma_b2}})
    assert size(base, code=None, **options).required == approx(area, rel=0.005)


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"b": "0.3"}, "--b: 0.3 mm is outside"),
        ({"a": 400}, "--a: is from the stretched face"),
        ({"concrete": "B25"}, "--concrete: there is no concrete"),
        ({"my": -5}, "--my: give the moment's magnitude"),
        ({"my": "much"}, "--my: 'much' is not a number"),
        ({"prestress": 900}, "--prestress: exceeds"),
        ({"top_a": 30}, "--top-area: is needed"),
        ({"code": "dbn"}, "--code: there is no code"),
    ],
)
def test_a_bad_option_is_named(options, complaint):
    with pytest.raises(InputError, match=complaint):
        size(**options)


def test_compression_without_a_length_says_what_it_lacks():
    assert "effective_length" in " ".join(size(my=100, n=-800).reasons)
    assert size(my=100, n=-800, length="3 m").required


def test_the_command(normcheck):
    done = normcheck(
        "size", *(part for key, value in BEAM.items() for part in (f"--{key}", value)), "--json", "-", apart=True
    )
    assert (done.returncode, json.loads(done.stdout)["first_guess"]) == (0, approx(2830, abs=1))
    assert "Required tension steel" in done.stderr
