"""What the rotor truly meets."""

from dataclasses import replace

import numpy as np

from cosim.core.arrays import Array
from cosim.core.files.series import Series
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.field import GridWind, UniformWind, WindField, to_wind_axes

DISC_POINTS = 500
YAW_STEP = 0.5
"""Degrees between the places of a yawing disc. Its normal turns without steps."""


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


def yaw_from_rest(series: Series, turbine: Turbine | None, times: Array) -> Array | None:
    """Degrees by which the nacelle has turned at those times, if it ever does. A floater's own
    yawing is left out, as the rest of its motion is."""
    if not turbine or "NacYaw" not in series.channels:
        return None
    yaw = series["NacYaw"] - turbine.deck.siting.nacelle_yaw_deg
    if not turbine.floats and "PtfmYaw" in series.channels:
        yaw = yaw + series["PtfmYaw"]
    yaw = np.unwrap((yaw + 180) % 360 - 180, period=360)
    return np.interp(times, series.time, yaw) if np.abs(yaw).max() > YAW_STEP / 2 else None


def _means(wind: WindField, times: Array, points: Array) -> Array:
    """(times, 3), over the points."""
    if isinstance(wind, UniformWind):  # which stays as it is before and after its table
        times = times.clip(wind.table[0, 0], wind.table[-1, 0])
    distinct, places = np.unique(times, return_inverse=True)
    parts = np.array_split(distinct, 1 + len(distinct) // 500)
    return np.concatenate([wind.sample(part, points).mean(axis=1) for part in parts])[places]


def _while_yawing(wind: WindField, times: Array, points: Array, yaw: Array) -> Array:
    places, means = np.rint(yaw / YAW_STEP), np.empty((len(times), 3))
    for place in np.unique(places):
        turned = points @ to_wind_axes(-place * YAW_STEP, 0.0)
        means[places == place] = _means(wind, times[places == place], turned)
    return means[:, 0] * np.cos(np.radians(yaw)) + means[:, 1] * np.sin(np.radians(yaw))


def true_rews(
    wind: WindField, centre: Array, radius: float, times: Array, yaw: Array | None = None
) -> Array:
    """The mean of the wind along the nacelle's axis, over the rotor's disc (Guo 2023, eq. 5.4).

    The disc is at rest, but for the degrees of `yaw` at those times.
    """
    points = centre + np.pad(disc_points(radius), ((0, 0), (1, 0)))
    square_on = not (wind.yaw_error_deg or wind.inflow_deg)
    # Whole steps from zero, so that the result does not depend on where `times` start.
    first, last = np.floor(times[[0, -1]] / wind.resolution)
    coarse = wind.resolution * np.arange(first, last + 2)
    if yaw is not None:
        means = _while_yawing(wind, coarse, points, np.interp(coarse, times, yaw))
        return np.interp(times, coarse, means)
    is_long = len(coarse) > 100  # averaging the whole field first then pays
    if isinstance(wind, GridWind) and is_long and square_on and points[:, 2].min() >= wind.z_first:
        wind, points = _averaged(wind, points), centre[None]
    return np.interp(times, coarse, _means(wind, coarse, points)[:, 0])


def realised_sigma(wind: GridWind, hub_height: float, radius: float, span: Array) -> float:
    """The standard deviation of u between two times, as the r.m.s. over the disc's grid points."""
    distance = np.hypot(wind.y[:, None], wind.z - hub_height)
    inside = distance <= max(radius, distance.min())
    lead = 0.0 if wind.periodic else wind.y[-1] / wind.speed
    first, last = np.rint((span + lead) / wind.time_step).astype(int)
    slices = np.arange(first, last + 1) % len(wind.values)
    return float(np.sqrt(wind.values[..., 0][:, inside][slices].var(axis=0, dtype=float).mean()))
