"""Receives ServoDyn's calls of its controller, and hands them to the loop."""

import ctypes
from pathlib import Path
from typing import Any

from cosim.api import Control, Sensors

_Handler = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.POINTER(ctypes.c_int))


_ACCELERATIONS = (53, 54, 82, 83, 84)


class Relay:
    """ServoDyn is set to individual pitch, but record 28 reads `pitch_mode`, as in the deck."""

    def __init__(
        self,
        path: Path,
        control: Control,
        control_step: float,
        pitch_mode: float,
        steady_start: bool,
    ) -> None:
        self.control, self.control_step, self.pitch_mode = control, control_step, pitch_mode
        self.jolt = dict.fromkeys(_ACCELERATIONS if steady_start else (), 0.0)
        self.sensors, self.address, self.calls = Sensors(None), 0, 0
        self.torque, self.without_torque = 0.0, 0
        """The last demand, and the number of calls at which the generator had not met it at all."""
        self.error: BaseException | None = None
        """What a controller raised. It cannot travel through Fortran, so it waits here."""
        self.handler = _Handler(self._handle)
        self.library = ctypes.CDLL(str(path))
        self.library.set_handler(self.handler)

    def _soften_start(self, swap: Any) -> None:
        """Moves the jolt of blades that start unbent from the first call to the second, halved.

        It lasted half a step. A controller that integrates it for a whole one, or for none, sees a
        false speed for minutes: ROSCO's floating feedback then holds the pitch degrees off.
        """
        for record, first in self.jolt.items():
            if self.calls:
                swap[record - 1] += first / 2
            else:
                self.jolt[record], swap[record - 1] = swap[record - 1], 0.0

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
            if self.calls < 2:
                self._soften_start(swap)
            self.calls += 1
            self.without_torque += self.torque > 0 and not swap[22]
            swap[27] = self.pitch_mode
            if swap[60] == 2:  # so that a mean over three blades is right
                swap[33] = (swap[3] + swap[32]) / 2
            (swap[41], swap[42], swap[43]), self.torque = self.control(self.sensors)
            swap[44], swap[46] = swap[41], self.torque
        except BaseException as error:
            self.error, failure[0] = error, -1
