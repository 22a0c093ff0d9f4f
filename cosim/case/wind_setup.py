"""Derives what a wind field must cover from the rotor and the lidars."""

from collections.abc import Sequence

import numpy as np

from cosim.contract.lidar import Lidar
from cosim.contract.wind import WindSettings, WindSetup
from cosim.loop.lidar_chain import gate_distances
from cosim.loop.spec import Machine, Part
from cosim.wind.field import to_wind_axes
from cosim.wind.iec import split_class

ROTOR_MARGIN = 1.1
SWAY = 0.02
"""rad by which a nacelle's motion may turn a beam."""


def _lidar(machine: Machine) -> Lidar | None:
    return machine.lidar.device.make(machine.turbine)() if machine.lidar else None


def _lidar_reach(machine: Machine, wind: WindSettings) -> tuple[float, float]:
    """How far from the hub the lidar samples, across the wind and upward."""
    lidar, turbine = _lidar(machine), machine.turbine
    if lidar is None:
        return 0.0, 0.0
    # The faint ends of a range weighting may run off the grid.
    spread = np.minimum(np.abs(lidar.probe_offsets).max(axis=1), 30.0)
    ends = lidar.position + (lidar.ranges + spread)[:, :, None] * lidar.directions[:, None]
    ends[..., 2] -= turbine.apex[2]
    turned = ends.reshape(-1, 3) @ to_wind_axes(wind.yaw_error_deg, wind.inflow_deg).T
    _, y, z = np.abs(turned).max(axis=0) + SWAY * lidar.ranges.max()
    return round(float(y), 1), round(float(z), 1)


def wind_setup(machines: Sequence[Machine], machine: Machine, wind: Part, seed: int) -> WindSetup:
    """The grid serves all of `machines`, so that every variant's rotor meets the same wind."""
    turbine, lidar, settings = machine.turbine, _lidar(machine), wind.settings
    assert isinstance(settings, WindSettings)
    rotor = ROTOR_MARGIN * turbine.rotor.radius
    y, z = np.max([(rotor, rotor), *(_lidar_reach(other, settings) for other in machines)], axis=0)
    distances = np.unique(gate_distances(lidar, turbine).round(2)) if lidar else np.zeros(0)
    gates = (
        lidar.gate_positions[:, -1] + np.array([0, 0, turbine.tower.top]) if lidar else np.zeros(0)
    )
    steady, aerodynamics = turbine.steady, turbine.aerodynamics
    feels_wind = aerodynamics.tower_drag or aerodynamics.tower_influence
    return WindSetup(
        seed=seed,
        duration=machine.discard + machine.duration,
        discard=machine.discard,
        hub_height=round(turbine.hub_height, 3),
        rotor_diameter=2 * turbine.rotor.radius,
        rotor_x=round(float(turbine.apex[0]), 3),
        reference_speed=split_class(turbine.turbine_class)[0],
        reach=(float(y), float(z)),
        planes=tuple(distances[distances > 0].tolist()),
        lidar_reach=_lidar_reach(machine, settings),
        gates=tuple((x, y, z) for x, y, z in gates.round(2).reshape(-1, 3).tolist()),
        tower_foot=min((z for z in turbine.tower.sections.height if z > 0), default=None)
        if feels_wind
        else None,
        thrust_coefficient=round(
            float(np.interp(settings.speed, steady.wind_speed, steady.thrust_coefficient)), 4
        ),
    )
