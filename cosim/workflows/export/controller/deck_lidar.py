"""Sets OpenFAST's own lidar as near to the case's as it allows: five points at the most."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from cosim.contract.reconstruction import Shots
from cosim.core.files.deck import DeckFile
from cosim.loop.assembly import Processing
from cosim.loop.processing.replayer import Replayer
from cosim.loop.spec import RunSpec
from cosim.physics.lidar import Lidar
from cosim.physics.motion.pose import rotation_of
from cosim.physics.turbine.model import Turbine
from cosim.workflows.export.controller.lidar_input import MOST_POINTS

RADIUS = 0.7
"""Of the rotor's, at which a point stands best for the whole."""
LEAST_LEAD = 4.0
"""s of preview that a gate should give at the cut-out wind speed."""
TRIAL_TIME, TRIAL_WIND = 40.0, 15.0
Points = list[tuple[int, int]]
"""Each a beam and a gate."""


def _gates_by_merit(lidar: Lidar, turbine: Turbine) -> list[int]:
    places, distances = lidar.gate_positions - turbine.apex, lidar.gate_distances(turbine)
    radii = np.hypot(places[..., 1], places[..., 2]).max(axis=0)
    lacking = np.maximum(LEAST_LEAD * turbine.rating.cut_out_wind_speed - distances, 0)
    return np.lexsort((abs(radii - RADIUS * turbine.rotor.radius), lacking)).tolist()


def _gives_estimate(spec: RunSpec, step: float, folder: Path) -> Callable[[Points], bool]:
    """Tries the processor on a steady wind, since it may use only some of the gates."""
    assert spec.machine.lidar
    machine = replace(spec.machine, lidar=replace(spec.machine.lidar, chain=()))

    def trial(points: Points) -> bool:
        parts = Processing(machine, spec.turbulence, step)
        lidar = parts.hardware.lidar
        shots = np.arange(math.ceil(TRIAL_TIME / lidar.shot_interval))
        valid, beams = np.zeros(lidar.ranges.shape, bool), shots % lidar.beams
        valid[tuple(np.transpose(points))] = True
        speeds = -TRIAL_WIND * lidar.directions[:, :1] * valid
        with parts.started(folder):
            given = Shots(shots * lidar.shot_interval, beams, speeds[beams], valid[beams])
            return bool(np.isfinite(Replayer(parts).push(given)[1][-1]))

    return trial


def choose_points(spec: RunSpec, lidar: Lidar, step: float, folder: Path) -> Points:
    """Beams all round, each at the gates that say most of the rotor's wind in good time."""
    assert spec.machine.turbine
    count = min(lidar.beams, MOST_POINTS)
    beams = (np.arange(count) * lidar.beams // count).tolist()
    gates, each = _gates_by_merit(lidar, spec.machine.turbine), MOST_POINTS // count
    choices = [[(b, g) for b in beams for g in gates[n : n + each]] for n in range(len(gates))]
    return next(filter(_gives_estimate(spec, step, folder), choices), choices[0])


def refreshing(shot_interval: float, time_step: float, duration: float) -> tuple[float, float]:
    """The MeasurementInterval, and the longest time between two measurements with it.

    OpenFAST measures only where the time is exactly a multiple of it, so it is a power of two.
    """
    interval, times = 2.0 ** math.floor(math.log2(shot_interval)), np.arange(0, duration, time_step)
    fired = times[interval * np.trunc(times / interval) == times]
    return interval, float(np.diff([*fired, duration]).max())


def set_lidar(
    inflow: DeckFile, turbine: Turbine, lidar: Lidar, points: Points, moves: bool
) -> None:
    beams, gates = np.transpose(points)
    turn = rotation_of(0, 0, turbine.deck.siting.nacelle_yaw_deg)
    focus = (lidar.ranges[beams, gates, None] * lidar.directions[beams]) @ turn.T
    inflow.set_present({"SensorType": 1, "NumBeam": len(points), "NumPulseGate": 1})
    for axis, values in zip("XYZ", focus.T.round(3).tolist(), strict=True):
        inflow.set(f"FocalDistance{axis}", values)
    inflow.set("RotorApexOffsetPos", (turn @ (lidar.position - turbine.apex)).round(3).tolist())
    inflow.set("ConsiderHubMotion", int(moves))
