"""What the rotor truly meets."""

from dataclasses import replace

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.wind.field import GridWind, WindField

DISC_POINTS = 500


def disc_points(radius: float, count: int = DISC_POINTS) -> Array:
    """(count, 2) points that each stand for an equal area, placed as a sunflower's seeds are."""
    index = np.arange(count // 2) + 0.5
    seeds = radius * np.sqrt(index / len(index)) * np.exp(1j * np.pi * (3 - np.sqrt(5)) * index)
    half = np.column_stack([seeds.real, seeds.imag])
    return np.concatenate([half, -half])  # so that a linear shear averages to nothing


def _averaged(wind: GridWind, points: Array) -> GridWind:
    """The field's mean over points of one of its planes, as a field that is the same everywhere."""
    # Interpolation is linear, so each grid point has a fixed share in that mean.
    across, up = (
        np.array([np.interp(points[:, axis], nodes, row) for row in np.eye(len(nodes))])
        for axis, nodes in ((1, wind.y), (2, wind.z))
    )
    shares = (across @ up.T / len(points)).astype(np.float32)
    mean = shares.ravel() @ wind.values.reshape(len(wind.values), -1, 3)
    values = np.broadcast_to(mean[:, None, None], (len(mean), 2, 2, 3))
    return replace(wind, values=values, y_step=2 * wind.y[-1])


def true_rews(wind: WindField, centre: Array, radius: float, times: Array) -> Array:
    """The mean of u over the rotor's disc at rest (Guo 2023, eq. 5.4)."""
    points = centre + np.pad(disc_points(radius), ((0, 0), (1, 0)))
    square_on = not (wind.yaw_error_deg or wind.inflow_deg)
    # Whole steps from zero, so that the result does not depend on where `times` start.
    first, last = np.floor(times[[0, -1]] / wind.resolution)
    coarse = wind.resolution * np.arange(first, last + 2)
    if isinstance(wind, GridWind) and square_on and points[:, 2].min() >= wind.z_first:
        wind, points = _averaged(wind, points), centre[None]
    parts = np.array_split(coarse, 1 + len(coarse) // 500)
    means = [wind.sample(part, points)[:, :, 0].mean(axis=1) for part in parts]
    return np.interp(times, coarse, np.concatenate(means))


def realised_sigma(wind: GridWind, hub_height: float, radius: float, span: Array) -> float:
    """The standard deviation of u between two times, as the r.m.s. over the disc's grid points."""
    distance = np.hypot(wind.y[:, None], wind.z - hub_height)
    inside = distance <= max(radius, distance.min())
    lead = 0.0 if wind.periodic else wind.y[-1] / wind.speed
    first, last = np.rint((span + lead) / wind.time_step).astype(int)
    slices = np.arange(first, last + 1) % len(wind.values)
    return float(np.sqrt(wind.values[..., 0][:, inside][slices].var(axis=0, dtype=float).mean()))
