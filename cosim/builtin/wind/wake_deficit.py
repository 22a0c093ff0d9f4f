"""The steady, axisymmetric deficit of a wake (Guo 2023, eqs. 3.16-3.17).

With the stream function ψ = ∫U·r·dr in place of the radius, the thin-shear-layer equations become
one diffusion equation, ∂U/∂x = ∂/∂ψ(ν·r²·U·∂U/∂ψ). Lengths are in rotor radii, and speeds in
free-stream speeds.
"""

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.turbine.induction import momentum_induction

AMBIENT_MIXING, SHEAR_MIXING = 0.05, 0.016
"""With `_shear_filter`, the default eddy viscosity of FAST.Farm (Jonkman and Shaler 2021)."""
_STEP = 0.05


def _shear_filter(diameters: float) -> float:
    return 0.2 + 0.8 * min(max((diameters - 3) / 22, 0), 1) ** 0.1


def _tubes(loading: Array) -> tuple[Array, Array]:
    """Each stream tube's flux, and its speed once the wake has expanded.

    `loading` is (rings, 2): radii, and the thrust coefficient there. The mean induction a around a
    ring follows from its thrust, so tip loss is in it, and its tube slows to 1 − 2a.
    """
    edges = np.concatenate([np.arange(120) / 40, 3 * 1.02 ** np.arange(100)])
    # Means over each tube of the linear profile, which is zero beyond its ends.
    radii = edges[:-1, None] + np.diff(edges)[:, None] * (np.arange(16) + 0.5) / 16
    local = np.interp(radii, loading[:, 0], loading[:, 1], left=0, right=0)
    thrust = np.average(local, axis=1, weights=radii)
    # Above rated wind the tips push the air on, which the rule for a slowed disc leaves out.
    induction = np.where(thrust > 0, momentum_induction(thrust), (1 - np.sqrt(1 + abs(thrust))) / 2)
    return (1 - induction) * np.diff(edges**2) / 2, 1 - 2 * induction


def deficit_profiles(loading: Array, intensity: float, distances: Array, radii: Array) -> Array:
    """(distances, radii) of 1 − U, behind a rotor whose `loading` is as for `_tubes`."""
    from scipy.linalg import solve_banded

    flux, speed = _tubes(loading)
    profiles, x = np.zeros((len(distances), len(radii))), 0.0
    for index in np.argsort(distances):
        while True:
            outer = np.sqrt(2 * np.cumsum(flux / speed))
            middle = outer - np.diff(outer, prepend=0) / 2
            step = min(_STEP * (1 + x / 20), distances[index] - x)
            if step < 1e-9:
                break
            gaps = np.diff(middle)
            shear = np.maximum(np.abs(np.diff(speed)) / gaps, speed.min())
            viscosity = AMBIENT_MIXING * intensity + _shear_filter(x / 2) * SHEAR_MIXING * shear
            exchange = np.pad(step * viscosity * outer[:-1] / gaps, 1)
            bands = [-exchange[:-1], flux + exchange[:-1] + exchange[1:], -exchange[1:]]
            speed, x = solve_banded((1, 1), np.array(bands), flux * speed), x + step
        profiles[index] = np.interp(radii, middle, 1 - speed)
    return profiles
