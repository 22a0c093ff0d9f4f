"""Calls a controller library through Bladed's interface."""

import ctypes
import math
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from cosim.api import (
    Array,
    CFunction,
    Component,
    CPath,
    NativeLibrary,
    RunError,
    Scratch,
    Signals,
    State,
    reporting,
)
from cosim_controllers.bladed.demands import Demands

MESSAGE_LENGTH, NAMES_LENGTH = 1025, 8192
"""ROSCO fills the whole message at every call, so a longer one costs time."""
MOST_WARNINGS = 10


class Discon(Component):
    """The library finds `constants` in the swap array, and its own last demands as it left them.

    It gets the tower's accelerations turned by `yaw`, and `upright` added to the azimuth.
    """

    is_running: State[bool] = False
    last_pitch: State[float] = 0.0
    left: State[Array] = np.zeros(4096, np.float32)
    """The swap array as the library left it."""
    failure: Scratch[NDArray[np.intc]] = np.zeros(1, np.intc)
    message: Scratch[NDArray[np.uint8]] = np.zeros(MESSAGE_LENGTH + NAMES_LENGTH, np.uint8)

    def __init__(
        self, constants: dict[int, float], demands: Demands, yaw: float, upright: float
    ) -> None:
        self.constants, self.demands, self.procedure = constants, demands, CFunction()
        self.cosine, self.sine, self.upright = math.cos(yaw), math.sin(yaw), upright
        self.report, self.memmove = reporting(self._report, self.message, self.failure), CFunction()
        self.said: dict[str, None] = {}
        """Its warnings."""
        self.memmove.bind(ctypes.memmove)

    def load(
        self, path: Path, procedure: str, parameters: Path | None, named: Iterable[Path], root: Path
    ) -> None:
        """`named` are the files that `parameters` leads to."""
        self.name, self.library = path.name, NativeLibrary(path, procedure)
        self.procedure.bind(self.library.function)
        self.input, self.root = CPath(parameters, named), CPath(root, is_output=True)
        constants = self.constants | {49: MESSAGE_LENGTH, 64: NAMES_LENGTH}
        self.records, self.values = np.array([*constants]), np.array([*constants.values()], float)

    def _report(self, _: float) -> None:
        words = self.message.tobytes().partition(b"\0")[0].decode(errors="replace").strip()
        if self.failure[0] < 0:
            self.is_running = False  # so that it gets no last call
            raise RunError(f"{self.name} stopped: {words}")
        print(words, flush=True)
        self.said |= {words: None} if len(self.said) < MOST_WARNINGS else {}

    def _call(self, swap: Array) -> None:
        swap[49], swap[50], self.failure[0] = self.input.size, self.root.size, 0
        self.procedure((swap, self.failure, self.input.text, self.root.text, self.message))
        if self.failure[0]:
            self.report(0.0)

    def __call__(self, signals: Signals) -> None:
        sensors, swap = signals.sensors, signals.sensors.swap
        swap[10] = self.last_pitch if self.is_running else swap[3]
        for n in range(len(self.records)):
            swap[self.records[n] - 1] = self.values[n]
        for index in range(41, 47):  # where an engine may write what the actuator made of them
            swap[index] = self.left[index]
        third, ahead, aside, azimuth = swap[33], swap[52], swap[53], swap[59]
        if sensors.blades == 2:
            swap[33] = 0.0  # as ServoDyn has it for a blade that is not there
        swap[52] = self.cosine * ahead - self.sine * aside
        swap[53] = self.sine * ahead + self.cosine * aside
        if self.upright:
            swap[59] = (azimuth + self.upright) % math.tau
        self.is_running = True
        self._call(swap)
        self.memmove((self.left, swap, 4 * min(len(swap), len(self.left))))
        swap[33], swap[52], swap[53], swap[59] = third, ahead, aside, azimuth
        self.demands(signals)
        self.last_pitch = signals.demand.pitch[0]

    def last_call(self, signals: Signals | None = None) -> None:
        """Its demands count for nothing. An exported library makes this call too."""
        if self.is_running:
            self.left[0] = -1
            self._call(self.left)

    def unload(self) -> None:
        try:
            self.last_call()
        finally:
            self.library.unload()
