"""The embedded engine's side of the loop."""

import math
from functools import partial
from typing import Any

import numpy as np
from pydantic import Field

from cosim.arrays import Array
from cosim.contract.control import Sensors
from cosim.contract.engine import Control, Engine
from cosim.contract.lidar import MachineState
from cosim.engines.reduced import dynamics, layout, structure
from cosim.errors import InputError, suggest
from cosim.files.series import Series
from cosim.motion.pose import Pose
from cosim.settings import PluginSettings
from cosim.turbine.definition import Turbine
from cosim.turbine.induction import polar_table
from cosim.turbine.steady import OperatingPoint
from cosim.wind.field import WindField

SWAP_SIZE = 3500


def new_swap(turbine: Turbine, time_step: float) -> Array:
    """The records that stay as they are during a run."""
    rating, ratio = turbine.rating, turbine.drivetrain.gear_ratio
    rated_speed, fine = turbine.rated_speed * ratio, math.radians(rating.fine_pitch_deg)
    swap = np.zeros(SWAP_SIZE, np.float32)
    for record, value in {
        3: time_step,
        5: fine,
        6: fine,
        7: math.pi / 2,
        8: -math.radians(rating.pitch_rate_limit_deg_s),
        9: math.radians(rating.pitch_rate_limit_deg_s),
        13: 1e3 * rating.power_kw,
        16: turbine.steady.torque_constant / ratio**3,
        17: rating.min_rotor_speed_rpm * math.pi / 30 * ratio,
        18: rated_speed,
        19: rated_speed,
        22: 1e3 * rating.power_kw / turbine.drivetrain.generator_efficiency / rated_speed,
        28: 1,
        35: 1,
        61: layout.BLADES,
        62: 300,
        63: 165,
        95: turbine.aerodynamics.air_density,
        129: SWAP_SIZE,
    }.items():
        swap[record - 1] = value
    return swap


class Reduced(Engine):
    """Tower, drivetrain and blade modes, driven by blade-element aerodynamics."""

    class Settings(PluginSettings):
        time_step: float = Field(0.025, ge=0.001, le=0.05, description="s")

    def prepare(self) -> None:
        turbine = self.setup.turbine
        if turbine.unsupported:
            raise InputError(
                f"the reduced engine cannot represent {'; '.join(turbine.unsupported)}, which "
                f"{turbine.name} has. Use 'engine: openfast'."
            )
        known = {name.lower() for name in layout.CHANNELS}
        for name in self.setup.channels:
            if name.lower() not in known:
                raise InputError(
                    f"the reduced engine has no channel '{name}'; the openfast engine may. "
                    + suggest(name, layout.CHANNELS)
                )
        self.time_step = self.control_step = self.settings.time_step

    def launch(self, wind: WindField, initial: OperatingPoint, control: Control) -> None:
        turbine = self.setup.turbine
        models, states = structure.build_model(turbine), np.zeros(1, layout.STATE)
        sections, swap = structure.build_sections(turbine), new_swap(turbine, self.time_step)
        self.record = np.zeros(
            (round(self.setup.duration / self.time_step) + 1, len(layout.CHANNELS))
        )
        self.step = partial(
            dynamics.step,
            models,
            states,
            np.zeros(layout.BLADES, layout.BLADE),
            sections,
            structure.build_tower_sections(turbine),
            np.zeros((layout.BLADES, len(sections)), layout.FLOW),
            turbine.induction,
            polar_table(turbine),
            *wind.at_turbine(),
            swap,
            self.record,
        )
        state = states[0]
        state["mass"] = models[0]["mass"]
        state["position"][layout.GENERATOR] = self.setup.azimuth
        state["velocity"][layout.GENERATOR] = initial.rotor_speed
        self._settle(models[0], state, initial)

        self.pose = [
            state[name] for name in ("top", "rotation", "top_velocity", "angular_velocity")
        ]
        self.control, self.sensors, self.steps = control, Sensors(swap.data), 0
        self.demand = control(self.sensors)
        swap[0] = 1

    def _settle(self, model: Any, state: Any, initial: OperatingPoint) -> None:
        """Bends the structure until it is at rest under the first loads."""
        turbine = self.setup.turbine
        torque = np.interp(initial.wind_speed, turbine.steady.wind_speed, turbine.steady.torque)
        torque *= turbine.drivetrain.gearbox_efficiency / turbine.drivetrain.gear_ratio
        elastic = np.flatnonzero(model["free"] * model["stiffness"].diagonal())
        compliance = np.linalg.inv(model["stiffness"][np.ix_(elastic, elastic)])
        for _ in range(20):
            state["position"][elastic] += 0.5 * compliance @ state["residual"][elastic]
            self.step(0.0, initial.pitch, initial.pitch, initial.pitch, float(torque))

    def advance(self, steps: int) -> None:
        step, control, sensors, time_step = self.step, self.control, self.sensors, self.time_step
        first, self.steps = self.steps + 1, min(self.steps + steps, len(self.record) - 1)
        pitch, torque = self.demand
        for count in range(first, self.steps + 1):
            step(time_step, *pitch, torque)
            sensors.time = count * time_step
            pitch, torque = control(sensors)
        self.demand = pitch, torque

    def state(self) -> MachineState:
        sensors = self.sensors
        pose = Pose(*map(np.array, self.pose))
        return MachineState(pose, sensors.swap[59], sensors.rotor_speed, sensors.pitch)

    def outputs(self) -> Series:
        channels: dict[str, Array] = dict(zip(layout.CHANNELS, self.record.T, strict=True))
        return Series(np.arange(len(self.record)) * self.time_step, channels, dict(layout.CHANNELS))

    def derived(self) -> dict[str, Any]:
        return {"left_out": self.setup.turbine.left_out}
