"""What compiled methods get in place of a `Shot`, a `Measurement`, `Sensors` and so on.

The fields have the names and meanings that they have in Python. A method changes them in place.
"""

import math
from enum import IntEnum
from typing import Any

import numpy as np

from cosim.contract.control import RECORDS
from cosim.core.native.memory import Items, Link, Memory

POSE_SIZE = 18
SWAP_RECORDS = 129
"""Those that every swap array has."""


class Operation(IntEnum):
    """What the turbine is doing, as the channel `OpState` gives it."""

    PRODUCING = 0
    NORMAL_STOP = 1
    EMERGENCY_STOP = 2
    IDLING = 3
    STARTING = 4


def new_pose() -> Any:
    """`values` holds all four fields, one after the other."""
    values = np.zeros(POSE_SIZE)
    return Memory(
        values=values,
        position=values[:3],
        rotation=values[3:12].reshape(3, 3),
        velocity=values[12:15],
        angular_velocity=values[15:],
    )


def new_machine(blades: int) -> Any:
    return Memory(nacelle=new_pose(), azimuth=0.0, rotor_speed=0.0, pitch=np.zeros(blades))


def _of_a_beam(gates: int) -> dict[str, Any]:
    """`cnr` is each gate's carrier-to-noise ratio in dB, or NaN where none is reported."""
    arrays = {"speeds": np.zeros(gates), "valid": np.zeros(gates, bool)}
    return {"time": 0.0, "beam": 0, **arrays, "cnr": np.full(gates, np.nan), "pose": new_pose()}


def new_shot(gates: int, blades: int) -> Any:
    return Memory(**_of_a_beam(gates), ranges=np.zeros(gates), machine=new_machine(blades))


def new_measurement(gates: int) -> Any:
    """In place of `motion` it has the lidar's `pose` by the motion sensor, if `pose_known`."""
    return Memory(**_of_a_beam(gates), pose_known=False)


def new_signals() -> Any:
    """For controllers and actuators. `preview.rews_at` takes one time, and gives one number.

    `operation.state` is an `Operation`. While it is `armed`, a supervisor may set its `request` to
    a stop, and its `rate` to that of the blades in rad/s.
    """
    named = {name: Items("swap", tuple(n - 1 for n in each)) for name, each in RECORDS.items()}
    estimates = dict.fromkeys(("rews", "shear", "direction"), math.nan)
    return Memory(
        sensors=Memory(time=0.0, swap=np.zeros(SWAP_RECORDS, np.float32), **named),
        preview=Memory(
            pitch_rate=0.0, pitch=np.zeros(3), torque=0.0, rews_at=Link(), trust=1.0, **estimates
        ),
        demand=Memory(pitch=np.zeros(3), torque=0.0),
        operation=Memory(state=0, armed=False, request=0, rate=0.0),
    )


def new_stride(signals: Any, blades: int) -> Any:
    """For an engine: it takes `steps`, gives `signals` to its control, and updates `machine`."""
    return Memory(steps=0, signals=signals, machine=new_machine(blades))
