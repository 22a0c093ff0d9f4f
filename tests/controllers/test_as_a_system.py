"""A controller can be looked into, with no second copy of its equations."""

import math

import numpy as np
import pytest

from cosim.api import Signals, StateVector
from cosim.core.native.link import Link
from setups.runs import COARSE, parts, series

GENERATOR_SPEED, PITCH = 19, 3


def at_rated_speed(**settings):
    baseline, signals = parts(feedback={"baseline": settings}).feedback, Signals()
    turbine = baseline.setup.turbine
    signals.sensors.swap[GENERATOR_SPEED] = turbine.rated_speed * turbine.drivetrain.gear_ratio
    signals.sensors.swap[PITCH] = 0.25
    return baseline, signals, Link.to_step(baseline, signals)


def test_differences_of_its_step_give_the_transfer_function_that_it_was_designed_for():
    baseline, signals, step = at_rated_speed(filter_hz=0.4, constant_power=False)
    for _ in range(1000):
        step(signals)
    state, swap = StateVector(baseline), signals.sensors.swap
    point = np.append(state.get(), swap[GENERATOR_SPEED])

    def stepped(values):
        state.set(values[:-1])
        swap[GENERATOR_SPEED] = values[-1]
        step(signals)
        return np.append(state.get(), signals.demand.pitch[0])

    nudges = np.diag([*1e-7 * (1 + np.abs(point[:-1])), 2.0**-10])
    slopes = np.array([(stepped(point + x) - stepped(point - x)) / (2 * x.sum()) for x in nudges]).T
    a, b, c, d = slopes[:-1, :-1], slopes[:-1, -1], slopes[-1, :-1], slopes[-1, -1]

    derived, dt = baseline.derived(), baseline.setup.control_step
    kp, ki = (np.interp(14.324, derived["schedule_pitch_deg"], derived[x]) for x in ("kp_s", "ki"))
    for omega in 0.05, 0.5, 2.0:
        found = c @ np.linalg.solve(np.exp(1j * omega * dt) * np.eye(len(a)) - a, b) + d
        wanted = (kp + ki / (1j * omega)) / (1 + 1j * omega / (math.tau * 0.4)) / 97
        assert found == pytest.approx(wanted, rel=omega * dt)


def test_mpc_gives_the_same_through_daqps_c_function_and_through_python(monkeypatch):
    keys = {"feedback": "predictive", "wind": COARSE | {"speed": 13}, "duration": 10, "discard": 0}
    direct = series(**keys)
    monkeypatch.setattr("cosim_controllers.predictive.solver.KNOWN_VERSION", "none")
    assert not parts(**keys).feedback.solver.quadprog.address
    assert direct["PlanInUse"][1:].all()
    assert series(**keys)["BldPitch1"] == pytest.approx(direct["BldPitch1"], abs=1e-6)
