"""Where a controller library models the pitch drive, what is added outside it must lag too."""

import math
from typing import Any

import numpy as np

from cosim.builtin.actuators import new_drive, track
from cosim.contract.plugin import Hardware
from cosim.core.native.memory import Link, Memory, compiled_method
from cosim.physics.theory.delay import PREVIEW_FREQUENCY

DAMPING = math.sqrt(0.5)


@compiled_method
def _lag(memory: Any, signals: Any) -> None:
    demand, drive = signals.demand.pitch, memory.drive
    for blade in range(3):
        own, before = memory.own.pitch[blade], signals.sensors.pitch[blade]
        added = track(drive, blade, demand[blade] - own)
        # The sum keeps the drive's limits, as far as the library itself does.
        low = min(max(before - drive.travel, memory.fine), own)
        demand[blade] = min(max(own + added, low), max(before + drive.travel, own))
        drive.pitch[blade] = demand[blade] - own


def drive_for_added_pitch(hardware: Hardware, own: Any, signals: Any) -> Link:
    """A second-order lag with the library's delay. `own.pitch` is the library's own demand."""
    rating, omega = hardware.turbine.rating, math.tau * PREVIEW_FREQUENCY
    cotangent = 1 / math.tan(omega * hardware.actuator_delay)
    corner = omega * (DAMPING * cotangent + math.hypot(DAMPING * cotangent, 1))
    rate = math.radians(rating.pitch_rate_limit_deg_s)
    drive = new_drive(corner, DAMPING, hardware.control_step, rate, -np.inf, np.inf)
    memory = Memory(own=own, drive=drive, fine=math.radians(rating.fine_pitch_deg))
    return Link.to_compiled(_lag, memory, signals)
