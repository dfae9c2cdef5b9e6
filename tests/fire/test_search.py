"""The short cuts of the numerical method, against plain searches that take none."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.optimize import linprog

from checker.engine.fire import heated, member
from checker.engine.fire.cases import Settings
from checker.engine.fire.cure import least_amount
from checker.engine.fire.member import Change
from checker.engine.fire.times import narrowed
from checker.engine.sources import Ledger
from checker.solver.fire import equilibrium, hot_section
from checker.solver.fire.hinges import Span
from tests.fire.members import CLASSES, beam, column, hot, in_fire, plate, rated, slab

DECAYING = {"curve": [[0, 20], [10, 700], [150, 1100], [180, 300], [200, 20]]}
SLENDER, STOCKY = Settings(3000, 3000, 7.5, 7.5, 0, reduced=False), Settings(0, 0, 0, 0, 0, reduced=False)
COLUMN_ROWS = hot(N=-700, My=10), hot(N=-300, My=45, Mz=10), hot(N=-800, Mz=-12), hot(N=-790, Mz=12)


def lasts(fire, settings):
    return fire.failure(settings, Ledger())


def plainly_carried(case, minutes):
    """Each load, searched for from the unloaded section with all of its cells."""
    return equilibrium.first_failing(case.zone.section.at(minutes), case.loads, case.all) < 0


@pytest.mark.parametrize(
    ("data", "settings"),
    [
        (column(*COLUMN_ROWS), SLENDER),
        (column(*COLUMN_ROWS, code="sp63-2018"), SLENDER),
        (column(*COLUMN_ROWS, fire=DECAYING), SLENDER),
        (beam(hot(My=90), hot(My=200), hot(My=150, Mz=8)), STOCKY),
        (slab(hot(Mx=20, Nx=30), hot(Mx=25)), STOCKY),
        (slab(hot(Mx=20, Nx=30), hot(Mx=23, Nx=30), hot(Mx=12, Nx=30), hot(Mx=21)), STOCKY),
    ],
)
def test_every_load_is_carried_at_every_time_before_the_failure(data, settings):
    failure = lasts(in_fire(data), settings)
    assert failure.reached
    assert all(plainly_carried(failure.case, t) for t in [*np.arange(0, failure.minutes, 10), failure.minutes])
    assert not plainly_carried(failure.case, failure.minutes + 0.05)


def test_the_first_of_the_rows_that_fail_together_is_named():
    rows = hot(name="light", My=100), hot(name="first", My=199.999), hot(name="heaviest", My=200)
    assert lasts(in_fire(beam(*rows)), STOCKY).row == "first"


@pytest.mark.parametrize("guess", [None, -1, 0, 0.3, 0.31, 1, 5])
@pytest.mark.parametrize("limit", [20.01, 23.1, 29.99])
def test_a_guess_does_not_move_the_time_found(guess, limit):
    tick = 10 / 256
    held = tick * (limit // tick)
    assert narrowed(20, 30, lambda minutes: minutes > limit, guess) == (held, held + tick)


@pytest.mark.parametrize("lasts", [lambda mm: 40 * 1.03**mm, lambda mm: 40 + mm, lambda mm: 30 * (mm // 25)])
def test_the_aimed_search_for_a_cure_finds_what_trying_every_amount_does(lasts):
    amounts = range(5, 101)
    for required, guess in product((41, 60, 90, 120, 140, 1000), (1, 7, 20, 80)):
        expected = next((mm for mm in amounts if lasts(mm) >= required), None)
        assert least_amount(amounts, lasts, lasts(0), required, guess) == expected


def test_a_bowed_wall_is_credited_only_with_shapes_that_the_full_search_reaches():
    wall = rated(
        plate(200, 41, 159, direction="y", code="sp63-2018"), hot(Ny=-550, My=-4), code="sp63-2018", kind="wall"
    )
    failure = lasts(in_fire(wall), Settings(2475, 2475, 10, 0, 0, reduced=False))
    assert all(plainly_carried(failure.case, t) for t in [*np.arange(0, failure.minutes, 10), failure.minutes])


def test_a_sketch_that_clears_too_much_is_found_out(monkeypatch):
    expected = lasts(in_fire(column(*COLUMN_ROWS)), SLENDER)
    monkeypatch.setattr(hot_section, "MARGIN", 0.5)
    found = lasts(in_fire(column(*COLUMN_ROWS)), SLENDER)
    assert (found.minutes, found.row) == (expected.minutes, expected.row)


@pytest.mark.parametrize("code", CLASSES)
@pytest.mark.parametrize("reduced", [False, True])
def test_a_sketch_overrates_a_section_by_less_than_half_its_margin(code, reduced):
    lever = (4000 / np.pi) ** 2
    loads = [(-1e5, 1e6, 1e6, lever, lever), (-1e5, -1e7, 0, lever, lever), (-1e5, 0, 0, 0, 0), (0, 1e7, 0, 0, 0)]
    wall = rated(plate(160, 30, 130, direction="y", code=code), code=code, kind="wall")
    for fire in map(in_fire, (column(code=code), beam(code=code), wall)):
        section = fire.hot_zone(fire.bare, reduced, Ledger()).section
        for minutes in (0, 10, 30, 60, 120):
            for load in np.array(loads, dtype=float)[:, None]:
                rough, full = equilibrium.load_factor(section.sketch(minutes), load), section.at(minutes)
                # Under a brittle law the full search may give up at one factor and carry a greater one.
                factors = np.linspace(2 * rough / (1 + hot_section.MARGIN), rough, 12)
                trials = np.array([load[0] * (k, k, k, 1, 1) for k in factors])
                assert any(equilibrium.first_failing(full, trials, np.array([i])) < 0 for i in range(len(trials)))


def test_an_answer_does_not_depend_on_what_is_kept(monkeypatch):
    def answer():
        fire = in_fire(column(*COLUMN_ROWS, fire=DECAYING))
        failure = lasts(fire, SLENDER)
        return failure.minutes, failure.row, fire.heating(fire.bare, Ledger()).at(77.3, hottest=True).tobytes()

    first = answer()
    monkeypatch.setattr(member, "kept", heated.Kept(1e9))
    lasts(in_fire(column(hot(N=-100), fire=DECAYING)), SLENDER)
    assert answer() == first
    monkeypatch.setattr(member, "kept", heated.Kept(0))
    monkeypatch.setattr(heated, "_USES_BETWEEN_COUNTS", 1)
    assert answer() == first


def test_what_is_kept_stays_within_its_budget():
    fire, kept = in_fire(slab()), heated.Kept(50e3)
    exposures, pack = [replace(fire.faces.exposure(fire.bare), screed=depth) for depth in range(5, 25)], fire.fires.pack
    first = [kept.heated(pack, exposure) for exposure in exposures]
    assert sum(each.bytes for each in first) > 100e3
    assert kept.heated(pack, exposures[-1]) is first[-1]
    assert kept.heated(pack, exposures[0]) is not first[0]


def test_a_trial_is_followed_only_as_far_as_it_must_be():
    fire = in_fire(beam(hot(My=150)))
    whole = lasts(fire, STOCKY).minutes
    assert whole > 50 == lasts(fire.changed(Change(enough=45)), STOCKY).minutes
    assert lasts(fire.changed(Change(enough=whole + 1)), STOCKY).minutes == whole


@pytest.mark.parametrize("held", [(True, True), (True, False), (False, True), (False, False)])
def test_hinges_agree_with_a_library_s_linear_program(held):
    random, places = np.random.default_rng(1), np.linspace(0, 1, 41)
    zones = np.array([places <= 0.25, (places >= 0.25) & (places <= 0.7), places >= 0.7])
    most, relief = 4 * places * (1 - places), np.column_stack([1 - places, places])
    for _ in range(25):
        least = most * random.choice([1, 0.8, 0.3])
        capacities = random.uniform(0, 2, (3, 2)) * (random.random((3, 2)) > 0.15)
        limits = np.where(zones[:, None], capacities[..., None], np.inf).min(axis=0).ravel()
        matrix = np.block([[most[:, None], -relief], [-least[:, None], relief]])
        best = linprog([-1, 0, 0], matrix, limits, bounds=[(0, None), *((0, None if end else 0) for end in held)])
        found = Span(places, zones, most, least, held).collapse(capacities)
        assert found[0] == pytest.approx(best.x[0], abs=1e-9)
        assert (matrix @ found <= limits + 1e-9).all()
