"""The errors of the turbine's own sensors, as a case gives them."""

import math
from typing import Any, Literal

from pydantic import Field, NonNegativeFloat, model_validator

from cosim.core.settings import PluginSettings
from cosim.physics.turbine.model import Turbine

NOISE_STEP = 0.025
"""s for which a sample of noise holds, so that it is the same at any engine's step."""
TYPICAL_DELAY = 0.025


class SensorErrors(PluginSettings):
    noise: NonNegativeFloat = Field(
        0.0, description="standard deviation of white noise, drawn every 0.025 s"
    )
    bias: float = Field(0.0, description="added to every reading")
    quantisation: NonNegativeFloat = Field(0.0, description="the step between two readings")
    delay: float = Field(0.0, ge=0, le=5, description="s")


def _signal(unit: str) -> Any:
    return Field(SensorErrors(), description=unit)


def _typical_noise(turbine: Turbine) -> dict[str, float]:
    """The first five are those of Odgaard's (2008) benchmark for fault-tolerant control.

    Its turbine has 4.8 MW at 162 rad/s and a gear ratio of 95, and they scale with the rating. Its
    noise is drawn every 0.01 s, and keeps its spectral density here. The next two are from the
    estimator for the IEA 15 MW in github.com/oierajenjo/MPC-Wind-Turbine. The last is assumed.
    """
    speed, ratio = turbine.rated_speed, turbine.drivetrain.gear_ratio
    benchmark = {
        "generator_speed": 0.05 / 162 * speed * ratio,
        "rotor_speed": 0.004 * math.tau / (162 / 95) * speed,
        "pitch_deg": 0.2,
        "generator_torque": 90 / (4.8e6 / 162) * turbine.rated_torque * turbine.torque_factor,
        "power": 1e3 / 4.8e6 * 1e3 * turbine.rating.power_kw,
    }
    return {name: noise * math.sqrt(0.01 / NOISE_STEP) for name, noise in benchmark.items()} | {
        "tower_acceleration": 0.04,
        "azimuth_deg": math.degrees(0.01),
        "root_moments": 0.01 * turbine.rated_torque,
    }


class TurbineSensors(PluginSettings):
    preset: Literal["ideal", "typical"] = Field(
        "ideal", description="for all that the keys below leave out; `sensors: typical` for short"
    )
    generator_speed: SensorErrors = _signal("rad/s of the high-speed shaft")
    rotor_speed: SensorErrors = _signal("rad/s")
    pitch_deg: SensorErrors = _signal("of each blade")
    azimuth_deg: SensorErrors = _signal("of the rotor")
    root_moments: SensorErrors = _signal("N·m of each blade, out of plane and in plane")
    tower_acceleration: SensorErrors = _signal("m/s², fore-aft and side-side")
    nodding_acceleration_deg: SensorErrors = _signal("deg/s² of the nacelle")
    generator_torque: SensorErrors = _signal("N·m on the high-speed shaft")
    power: SensorErrors = _signal("W")
    wind_vane_deg: SensorErrors = _signal("of yaw error, for the supervisor and libraries")
    anemometer: SensorErrors = _signal("m/s at the hub, likewise")

    @model_validator(mode="wrap")
    @classmethod
    def _by_name(cls, given: Any, handler: Any) -> Any:
        return handler({"preset": given} if isinstance(given, str) else given)

    def errors(self, turbine: Turbine) -> dict[str, SensorErrors]:
        """Of each signal that has any, with the preset filled in."""
        noise = _typical_noise(turbine) if self.preset == "typical" else {}
        preset = {name: {"noise": x, "delay": TYPICAL_DELAY} for name, x in noise.items()}
        found = {
            name: SensorErrors(**preset.get(name, {}) | own.model_dump(exclude_unset=True))
            for name, own in self
            if name != "preset"
        }
        return {name: own for name, own in found.items() if own.model_dump(exclude_defaults=True)}
