"""Receives ServoDyn's calls of its controller, and hands them to the loop."""

import ctypes
import math
from pathlib import Path
from typing import Any

from cosim.api import Control, Sensors
from cosim.physics.turbine.definition import Siting

_Handler = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.POINTER(ctypes.c_int))


_ACCELERATIONS = (53, 54, 82, 83, 84)


def weigh_jolt(swap: Any, calls: int) -> None:
    """Blades that start unbent jolt the nacelle from time zero on, unseen by the first call.

    The second makes up for that half step. Otherwise a controller that integrates sees a false
    speed for minutes: ROSCO's floating feedback then holds the pitch degrees off.
    """
    for record in _ACCELERATIONS:
        swap[record - 1] *= 1.5 * calls


def to_loops_axes(swap: Any, yaw: float, upright: float) -> None:
    """ServoDyn counts azimuth as the deck does, and gives accelerations below the yaw drive."""
    cosine, sine = math.cos(yaw), math.sin(yaw)
    swap[52], swap[53] = cosine * swap[52] + sine * swap[53], cosine * swap[53] - sine * swap[52]
    swap[59] = (swap[59] - upright) % math.tau


class Relay:
    """ServoDyn is set to individual pitch, but record 28 reads `pitch_mode`, as in the deck."""

    def __init__(
        self,
        path: Path,
        control: Control,
        control_step: float,
        pitch_mode: float,
        steady_start: bool,
        siting: Siting,
    ) -> None:
        self.control, self.control_step, self.pitch_mode = control, control_step, pitch_mode
        self.steady_start = steady_start
        self.yaw, self.upright = map(
            math.radians, (siting.nacelle_yaw_deg, siting.upright_azimuth_deg)
        )
        self.sensors, self.address, self.calls = Sensors(None), 0, 0
        self.torque, self.without_torque = 0.0, 0
        """The last demand, and the number of calls at which the generator had not met it at all."""
        self.error: BaseException | None = None
        """What a controller raised. It cannot travel through Fortran, so it waits here."""
        self.handler = _Handler(self._handle)
        self.library = ctypes.CDLL(str(path))
        self.library.set_handler(self.handler)

    def _handle(self, address: int, failure: Any) -> None:
        try:
            if address != self.address:
                size = round((ctypes.c_float * 129).from_address(address)[128])
                array = (ctypes.c_float * size).from_address(address)
                self.sensors.swap, self.address = memoryview(array).cast("B").cast("f"), address
            swap = self.sensors.swap
            if swap[0] < 0:  # the last call, or a checkpoint; controllers are closed by the loop
                return
            self.sensors.time = self.calls * self.control_step
            if self.calls < 2 and self.steady_start:
                weigh_jolt(swap, self.calls)
            if self.yaw or self.upright:
                to_loops_axes(swap, self.yaw, self.upright)
            self.calls += 1
            self.without_torque += self.torque > 0 and not swap[22]
            swap[27] = self.pitch_mode
            if swap[60] == 2:  # so that a mean over three blades is right
                swap[33] = (swap[3] + swap[32]) / 2
            (swap[41], swap[42], swap[43]), self.torque = self.control(self.sensors)
            swap[44], swap[46] = swap[41], self.torque
        except BaseException as error:
            self.error, failure[0] = error, -1
