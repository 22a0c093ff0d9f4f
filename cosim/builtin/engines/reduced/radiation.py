"""A floater's radiation memory as a linear system, for the twin's linear model."""

from functools import lru_cache

import numpy as np
from scipy import linalg

from cosim.builtin.engines.reduced.hydrodynamics import radiation_kernels
from cosim.core.state_space import StateSpace
from cosim.physics.turbine.linear_signals import PLATFORM
from cosim.physics.turbine.model import Turbine

SAMPLING = 0.4
"""s between the kernel's samples that are fitted."""
MOST_STATES, LEAST_SHARE = 24, 0.01


def radiation(turbine: Turbine, dt: float, mass: tuple[float, ...]) -> StateSpace | None:
    """From the platform's velocities to its loads, realised by Kung's (1978) method.

    `mass` has the six inertias, by which the motions are weighed against each other.
    """
    pairs, weights = radiation_kernels(turbine, dt)
    return _realised(pairs.tobytes(), weights.tobytes(), dt, mass) if len(pairs) else None


@lru_cache(maxsize=8)
def _realised(
    pairs_: bytes, weights_: bytes, dt: float, mass: tuple[float, ...]
) -> StateSpace | None:
    pairs = np.frombuffer(pairs_, np.int64).reshape(-1, 2)
    weights = np.frombuffer(weights_, np.float32).reshape(len(pairs), -1)
    every, scale = max(round(SAMPLING / dt), 1), np.sqrt(mass)
    if weights.shape[1] < 4 * every:
        return None
    kernel = np.zeros((weights.shape[1], 6, 6))
    kernel[:, pairs[:, 0], pairs[:, 1]] = -weights[:, ::-1].T
    samples = kernel[1::every] / np.outer(scale, scale)
    count = len(samples)
    padded = np.concatenate([samples, 0 * samples])
    ages = np.add.outer(np.arange(count + 1), np.arange(count))
    hankel = padded[ages].transpose(0, 2, 1, 3).reshape(-1, 6 * count)
    left, values, right = linalg.svd(hankel[:-6], full_matrices=False)
    order = min(MOST_STATES, int((values > LEAST_SHARE * values[0]).sum()))
    left, root, right = left[:, :order], np.sqrt(values[:order]), right[:order]
    coarse = (left / root).T @ hankel[6:] @ (right.T / root)
    a = linalg.fractional_matrix_power(coarse, 1 / every).real
    b, c = root[:, None] * right[:, :6] * scale, scale[:, None] * left[:6] * root
    velocities = tuple(PLATFORM)[6:12]
    loads = tuple(name.replace("platform", "load") for name in tuple(PLATFORM)[:6])
    # The fit's error at rest would pass for damping of the slow modes, and may be negative.
    direct = kernel.sum(axis=0) - c @ np.linalg.solve(np.eye(order) - a, b)
    return StateSpace(a, b, c, direct, dt, ("radiation",) * order, velocities, loads)
