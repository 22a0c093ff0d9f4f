"""The spectra that a fixed VAD lidar measures in Mann turbulence (Peña 2024, eqs. 1-6)."""

import math

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cosim.core.errors import InputError
from cosim.physics.wind.mann_tensor import MannParameters, graded_nodes

NODES = 160
AZIMUTHS = 128
REACH = 60.0
"""Wavenumber times the cone's radius, beyond which a scan averages an eddy away."""


def vad_spectra(
    wavenumbers: ArrayLike,
    *,
    height: float,
    speed: float,
    alpha_epsilon: float,
    length: float,
    anisotropy: float,
    rayleigh_length: float = 0.0,
    half_angle_deg: float = 30.0,
    turn_time: float = 1.0,
) -> pd.DataFrame:
    """Two-sided spectra in m³/s² against k1 in rad/m: `u`, `v`, `w` as the lidar reports them,
    and `u_point`, `v_point`, `w_point` as the wind has them. Mann's parameters are αε^(2/3), L, Γ.
    """
    along = np.array(wavenumbers, float, ndmin=1)
    if not ((along > 0).all() and min(height, speed, length) > 0):
        raise InputError("wavenumbers, height, speed and length must all be positive.")
    mann, cone = MannParameters(length, anisotropy, math.inf), math.radians(half_angle_deg)
    azimuth = math.tau * np.arange(AZIMUTHS) / AZIMUTHS
    around = np.array([np.cos(azimuth), np.sin(azimuth)])
    beams = np.vstack([math.sin(cone) * around, np.full(AZIMUTHS, math.cos(cone))])
    fit = np.vstack([2 / math.sin(cone) * around, np.full(AZIMUTHS, 1 / math.cos(cone))]) / AZIMUTHS
    focus, radius = height / math.cos(cone), height * math.tan(cone)

    rows = []
    for k1 in along:
        finest = min(k1, 1 / length)
        k2, across = graded_nodes(finest, REACH / radius, NODES)
        k3, upward = graded_nodes(finest, 300 * max(k1, 1 / length), NODES // 2)
        level = k1 * beams[0] + k2[:, None] * beams[1]
        # The phase of k3 is the same for every beam, so only the probe volume feels it.
        probe = np.exp(-rayleigh_length * np.abs(level[:, None] + k3[:, None] * beams[2, 0]))
        seen = np.exp(1j * focus * level)[:, None] * probe
        gains = (seen @ (fit[:, None] * beams).reshape(9, -1).T).reshape(*seen.shape[:2], 3, 3)
        root = mann.root(k1, k2[:, None], k3)
        power = sum(
            np.abs(sum(gains[..., i] * root[i][source][..., None] for i in range(3))) ** 2
            for source in range(2)
        )
        blur = np.sinc(k1 * speed * turn_time / math.tau) ** 2
        rows.append(blur * np.einsum("y,z,yzc->c", across, upward, power))
    return pd.DataFrame(
        alpha_epsilon * np.hstack([rows, mann.spectra(along)[:3].T]),
        pd.Index(along, name="wavenumber"),
        ["u", "v", "w", "u_point", "v_point", "w_point"],
    )
