"""Receives ServoDyn's calls of its controller, and hands them to the loop."""

import ctypes
from pathlib import Path
from typing import Any

from cosim.contract.control import Sensors
from cosim.contract.engine import Control

_Handler = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.POINTER(ctypes.c_int))


class Relay:
    def __init__(self, path: Path, control: Control, control_step: float) -> None:
        self.control, self.control_step = control, control_step
        self.sensors, self.address, self.calls = Sensors(None), 0, 0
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
            self.calls += 1
            (swap[41], swap[42], swap[43]), swap[46] = self.control(self.sensors)
            swap[44] = swap[41]
        except BaseException as error:
            self.error, failure[0] = error, -1
