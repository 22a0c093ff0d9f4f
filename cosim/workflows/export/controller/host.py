"""What an engine and its relay do for the controllers in a run, for any host of a library."""

import math

import numpy as np
from pydantic import Field

from cosim.builtin.engines.openfast.relay import to_loops_axes, weigh_jolt
from cosim.contract.control import Actuator
from cosim.contract.signals import Signals
from cosim.core.arrays import Array
from cosim.core.native.component import Component, Scratch, State
from cosim.core.native.link import Link
from cosim.core.native.outside import reporting
from cosim.core.settings import PluginSettings

LAST_CALL, RESTART = -1, -9
_UNUSED = 36, 41, 46, 48, 55, 56, 65, 72, 79, 80, 81
"""Records of demands and requests that stay zero, unless a wrapped library makes them."""


def saying(text: str, status: int) -> Link:
    """Of code that runs only in the library."""
    return Link.to_python(reporting(lambda _: None, text, status), 0.0)


class HostSettings(PluginSettings):
    pitch_drive: bool = Field(
        False, description="1 puts the case's actuator in the path, for a host that models none"
    )
    nacelle_yaw: float = Field(
        0.0, description="rad by which the nacelle is turned from the axes of records 53 and 54"
    )
    upright_azimuth: float = Field(0.0, description="rad that record 60 reads with blade 1 up")
    weighs_jolt: bool = Field(
        False, description="1 allows for the jolt of unbent blades in OpenFAST's first step"
    )


class SwitchedDrive(Actuator):
    """Stands where the case's actuator does. Most hosts have a pitch drive of their own."""

    delay = 0.0
    is_on: Scratch[bool] = False
    drive: Link

    def step(self, signals: Signals) -> None:
        if self.is_on:
            self.drive(signals)


class Host(Component):
    """The host program's side. A host with a shorter step gets each demand for several calls."""

    calls: State[int] = 0
    steps: State[int] = 0
    host_step: State[float] = 0.0
    torque: State[float] = 0.0
    pitch: State[Array] = np.zeros(3)
    due: State[Array] = np.zeros(3)
    """A drive gives the pitch one step on, and a host applies a demand at once."""
    has_warned: State[bool] = False

    def __init__(
        self, settings: HostSettings, step: float, drive: SwitchedDrive, lags: bool
    ) -> None:
        self.settings, self.dt, self.drive, self.lags = settings, float(step), drive, lags
        self.unused = _UNUSED
        self.begin, self.lidar, self.controllers, self.end = Link(), Link(), Link(), Link()
        again = "Export it again with the host's step as --step."
        self.too_slow = saying(
            f"it needs a call every {step:g} s or sooner, at even intervals (record 3). {again}", -1
        )
        self.uneven = saying(
            f"the host's step does not divide the controller's, {step:g} s, so that runs at the "
            f"nearest call. {again}",
            1,
        )
        self.no_drive = saying(
            "it was exported from a case whose pitch drive is the deck's or the controller's own, "
            "or that has none. Set host.pitch_drive = 0, or export a case with an 'actuator'.",
            -1,
        )
        self.no_restart = saying("it cannot restart from a checkpoint. Run from the start.", -1)
        self.collective_only = saying(
            "it demands a pitch for each blade, but record 28 asks for the collective one, so the "
            "host gets their mean. In OpenFAST, set Ptch_Cntrl to 1.",
            1,
        )

    def _begin(self, signals: Signals) -> None:
        sensors = signals.sensors
        self.host_step = sensors.record(3)
        ratio = self.dt / self.host_step
        if not 0.9999 < ratio < 1e6:
            self.host_step = math.nan
        elif abs(ratio / np.rint(ratio) - 1) < 1e-4:
            self.host_step = self.dt / np.rint(ratio)
        else:
            self.uneven(0.0)
        for record in self.unused:
            sensors.swap[record - 1] = 0
        sensors.swap[34] = 1  # the generator's contactor
        self.drive.is_on = self.settings.pitch_drive
        if self.drive.is_on and not self.lags:
            self.no_drive(0.0)
        for blade in range(3):
            self.due[blade] = sensors.pitch[blade]
        self.begin(signals)

    def _control(self, signals: Signals) -> None:
        swap, settings, demand = signals.sensors.swap, self.settings, signals.demand
        given = swap[2], swap[27], swap[33], swap[52], swap[53], swap[59]
        if self.steps < 2 and settings.weighs_jolt:
            weigh_jolt(swap, self.steps)
        if settings.nacelle_yaw or settings.upright_azimuth:
            to_loops_axes(swap, settings.nacelle_yaw, settings.upright_azimuth)
        if signals.sensors.blades == 2:  # so that a mean over three blades is right
            swap[33] = (swap[3] + swap[32]) / 2
        swap[2], signals.sensors.time = self.dt, self.steps * self.dt
        self.controllers(signals)
        swap[2], swap[27], swap[33], swap[52], swap[53], swap[59] = given
        self.steps, self.torque = self.steps + 1, demand.torque
        for blade in range(3):
            self.pitch[blade] = self.due[blade] if self.drive.is_on else demand.pitch[blade]
            self.due[blade] = demand.pitch[blade]

    def _demand(self, signals: Signals) -> None:
        swap, pitch, blades = signals.sensors.swap, self.pitch, signals.sensors.blades
        mean = 0.0
        for blade in range(3):
            swap[41 + blade] = pitch[blade]
            mean += (pitch[blade] - pitch[0]) / blades if blade < blades else 0.0
        swap[44], swap[46] = pitch[0] + mean, self.torque
        if abs(mean) > 1e-4 and swap[27] != 1 and not self.has_warned:
            self.has_warned = True
            self.collective_only(0.0)

    def step(self, signals: Signals) -> None:
        sensors = signals.sensors
        status = sensors.record(1)
        if status == LAST_CALL:
            self.end(signals)
        if status == RESTART:
            self.no_restart(0.0)
        if status < 0:
            return
        if self.calls == 0:
            self._begin(signals)
        if not abs(sensors.record(3) - self.host_step) < 2e-4 * self.host_step:
            self.too_slow(0.0)
            return
        sensors.time = self.calls * self.host_step
        self.calls += 1
        self.lidar(signals)
        if sensors.time + self.host_step / 2 > self.steps * self.dt:
            self._control(signals)
        self._demand(signals)
