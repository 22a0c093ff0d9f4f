"""A current on a pile and on a floater, against closed forms and between the engines."""

import math

import numpy as np
import pytest

import cosim
from cosim.builtin.engines.reduced.hydrodynamics import wave_record
from cosim.builtin.mechanics.current_loads import steady_load
from cosim.core.errors import InputError
from setups.decks import module, offshore_deck
from setups.runs import BOTH_ENGINES, STEADY, case, edit, parts, plan, rig, spec
from support import needs_openfast, needs_rosco

PILE, FLOATER = {"turbine": "iea15mw"}, {"turbine": "iea15mw-semi"}
SURGE_DRAG, ITS_MOMENT = 9.23e5, -8.92e6
"""The floater's AddBQuad."""


def steady(**keys):
    run = spec(**{"wind": STEADY} | keys)
    return steady_load(run.machine.turbine, run.current)


@pytest.mark.parametrize(
    ("current", "square"),
    [
        ({"speed": 2, "profile": "uniform"}, lambda z: 4 + 0 * z),
        (2, lambda z: 4 * (1 + z / 30) ** (2 / 7)),
        ({"wind_driven": {8: 0, 28: 4}}, lambda z: (2 + z / 10).clip(0) ** 2),
    ],
)
def test_a_pile_has_the_drag_of_each_profile(current, square):
    """It is 10 m wide, with a drag coefficient of 1, and in 30 m of water."""
    pile = spec(wind=STEADY, **PILE).machine.turbine.monopile
    z = np.linspace(-30, 0, 3001)
    moved = np.interp(z, pile.strips.height, pile.strips.per_surge)
    force = pile.water_density / 2 * 10 * np.trapezoid(moved * square(z), z)
    assert steady(current=current, **PILE)[0][:2] == pytest.approx([force, 0], rel=0.005)


def test_waves_and_current_share_one_drag():
    """In a current that is faster than the orbits, the mean of (U + u·cos)² is U² + u²/2."""
    waves, current = {"model": "regular", "height": 2, "period": 10}, {"speed": 2}
    run = spec(wind=STEADY, waves=waves, current=current, **PILE)
    pile, time = run.machine.turbine.monopile, np.arange(0, 10, 0.05)
    number, z = run.sea.wave_numbers(30, 9.81), np.array(pile.strips.height)
    orbit = math.tau / 10 * np.cosh(number * (z + 30)) / np.sinh(number * 30)
    added = pile.water_density / 4 * np.multiply(pile.strips.drag_area, pile.strips.per_surge)
    loads = wave_record(run.machine.turbine, run.sea, time, run.current)
    assert loads[:, 0].mean() == pytest.approx(added @ orbit**2, rel=0.01)


def test_a_hull_has_the_drag_of_one_that_is_towed():
    load, damping = steady(current={"speed": 0.5, "profile": "uniform"}, **FLOATER)
    assert load == pytest.approx(np.array([SURGE_DRAG, 0, 0, 0, ITS_MOMENT, 0]) / 4)
    assert damping.diagonal()[:2] == pytest.approx([SURGE_DRAG, SURGE_DRAG / 2])


def test_the_parts_run_with_the_waves_and_with_the_wind():
    keys = PILE | {"wind": STEADY | {"yaw_error_deg": 10}}
    waves = {"height": 1, "period": 6, "misalignment_deg": 40}
    for current, angle in (({"speed": 1}, 30), ({"wind_driven": 1}, -10)):
        x, y, *_ = steady(current=current, waves=waves, **keys)[0]
        assert math.degrees(math.atan2(y, x)) == pytest.approx(angle)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"current": 1}, "does not stand in water"),
        (rig({}) | {"current": 1}, "this engine has no current"),
        (PILE | {"current": {"direction_deg": 9}}, "no effect without 'speed'"),
        (PILE | {"current": {"speed": [1, 2]}}, "give one number"),
    ],
)
def test_a_current_that_cannot_act_is_refused(keys, words):
    with pytest.raises(InputError, match=words):
        plan(**{"wind": STEADY} | keys)


@needs_rosco
def test_a_decks_own_current_is_warned_of_until_the_case_gives_one(tmp_path):
    deck = offshore_deck("iea15mw", tmp_path)
    edit(module(deck, "SeaStFile"), CurrMod=1, CurrSSV0=1)
    keys = {"turbine": deck, "engine": "reduced", "feedback": "baseline", "waves": "still"}
    keys |= {"wind": STEADY, "rating": {"power_kw": 15000, "rotor_speed_rpm": 7.56}}
    said = [" ".join(plan(**keys | own).warnings) for own in ({}, {"current": 1})]
    assert ["CurrMod" in text for text in said] == [True, False]


@needs_openfast
def test_openfast_is_given_the_load_on_a_hull_without_members():
    current = {"speed": 1, "profile": "uniform", "direction_deg": 90}
    engine = parts(engine="openfast", current=current, **FLOATER).engine
    engine.current.edit()
    hydro = engine.modules["HydroFile"]
    assert hydro.matrix("AddF0").ravel()[[1, 3]] == pytest.approx([SURGE_DRAG, -ITS_MOMENT])
    assert hydro.matrix("AddBLin")[1, 1] == pytest.approx(2 * SURGE_DRAG)
    assert engine.modules["SeaStFile"].number("CurrDIDir") == 90


@pytest.mark.slow
@needs_openfast
@pytest.mark.parametrize("turbine", ["iea15mw", "iea15mw-semi"])
def test_a_current_moves_both_engines_alike(turbine, tmp_path):
    current = {"speed": 1, "direction_deg": 60, "wind_driven": 0.4, "wind_driven_direction_deg": 90}
    variants = {
        f"{name} {word}": keys | {"current": own}
        for name, keys in BOTH_ENGINES.items()
        for word, own in (("without", "none"), ("with", current))
    }
    keys = case(turbine=turbine, wind=STEADY, discard=5, duration=20, variants=variants)
    results = cosim.run(keys, tmp_path, jobs=1)
    moves = (results.series(name)[["PtfmSurge", "PtfmSway"]] for name in results.runs.name)
    means = np.array([each.mean() for each in moves])
    theirs, ours = means[1::2] - means[::2]
    assert ours == pytest.approx(theirs, rel=0.03)
