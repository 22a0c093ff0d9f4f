"""Searches for the cone angle and range that give the widest preview bandwidth."""

import math
from dataclasses import replace

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.lidar import Lidar
from cosim.physics.theory.cross_spectra import cross_spectra
from cosim.physics.theory.design import Model, view_of
from cosim.physics.theory.quality import WAVENUMBERS, Quality, buffer_times
from cosim.physics.turbine.model import Turbine

CONES = 2.0, 45.0
FARTHEST = 4.0
"""Rotor diameters."""


def half_cone(lidar: Lidar) -> float:
    return math.degrees(np.arccos(-lidar.directions[:, 0]).max())


def reshaped(lidar: Lidar, cone: float, first: float, last: float) -> Lidar:
    """The same pattern of beams opened to a half-cone, with its gates spread evenly."""
    off_axis = np.arccos(-lidar.directions[:, 0]) * cone / (half_cone(lidar) or 1)
    around = np.arctan2(lidar.directions[:, 2], lidar.directions[:, 1])
    directions = np.column_stack(
        [-np.cos(off_axis), np.sin(off_axis) * np.cos(around), np.sin(off_axis) * np.sin(around)]
    )
    gates = np.linspace(last, first, lidar.gates)[::-1]
    return replace(lidar, directions=directions, ranges=gates / -directions[:, :1])


def optimise(lidar: Lidar, turbine: Turbine, model: Model, speed: float, lead: float) -> Lidar:
    """The gain must stay below 1, and the nearest gate must leave time for the filter."""
    from scipy.optimize import minimize

    wavenumbers, diameter = WAVENUMBERS[2:-4:2], 2 * turbine.rotor.radius
    behind = float(lidar.position[0] - turbine.apex[0])

    def shape(logs: Array) -> Lidar:
        cone, first, stretch = np.exp(logs)
        last = min(first * (1 + stretch * (lidar.gates > 1)), FARTHEST * diameter)
        return reshaped(
            lidar, float(np.clip(cone, *CONES)), behind + min(first, last / 1.01), behind + last
        )

    def cost(logs: Array) -> float:
        view = view_of(shape(logs), turbine)
        quality = Quality.of(wavenumbers, cross_spectra(model, view, wavenumbers, speed))
        spare = buffer_times(
            view.distances[:-1], speed, quality.cutoff * speed / math.tau, lead, lidar.scan_time
        ).spare
        excess = 20 * max(quality.gain.max() - 1, 0) + max(-spare.min(), 0)
        # Where there is no bandwidth at all, the coherence still shows the way.
        return excess - math.log(quality.bandwidth + 1e-3 * quality.coherence.max())

    ahead = -(lidar.gate_positions[0, :, 0] - turbine.apex[0])
    starts = [(max(half_cone(lidar), CONES[0]), ahead[0], max(ahead[-1] / ahead[0] - 1, 0.1))]
    starts += [(cone, share * diameter, 2.0) for cone in (12, 22) for share in (0.4, 1.0)]
    start = min(np.log(starts), key=cost)
    options = {
        "initial_simplex": start + 0.25 * np.eye(4, 3),
        "xatol": 0.01,
        "fatol": 1e-3,
        "maxfev": 150,
    }
    return shape(minimize(cost, start, method="Nelder-Mead", options=options).x)
