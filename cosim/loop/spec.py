"""Everything that decides one run, checked and ready to send to another process."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cosim.contract.plugin import ActuatorSource, random_stream
from cosim.contract.wind import WindModel, WindSettings, WindSetup
from cosim.errors import InputError
from cosim.registry import Entry
from cosim.sea.linear import Sea, make_sea
from cosim.sea.settings import Waves
from cosim.settings import PluginSettings
from cosim.theory.design import DesignTurbulence
from cosim.turbine.definition import Turbine


def _paths(value: Any) -> list[Path]:
    if isinstance(value, PluginSettings):
        value = [item for _, item in value]
    if isinstance(value, list | tuple):
        return [path for item in value for path in _paths(item)]
    return [value] if isinstance(value, Path) else []


@dataclass(frozen=True, slots=True)
class Part:
    """A plugin with its settings."""

    entry: Entry
    settings: PluginSettings
    origin: str
    """The file, line and key that chose it."""

    def make(self, setup: Any) -> Any:
        try:
            return self.entry.plugin(self.settings, setup)
        except InputError as error:
            raise InputError(f"{self.origin}: {error}") from None

    @property
    def files(self) -> list[Path]:
        return _paths(self.settings)

    def describe(self) -> dict[str, Any]:
        """As a case would spell it out in full."""
        return {self.entry.name: self.settings.model_dump(mode="json")}


@dataclass(frozen=True, slots=True)
class LidarParts:
    device: Part
    chain: tuple[Part, ...]
    processor: Part
    record: bool


@dataclass(frozen=True, slots=True)
class Machine:
    """What a variant's runs of one load case have in common."""

    turbine: Turbine
    engine: Part
    lidar: LidarParts | None
    feedback: Part
    feedforward: Part | None
    actuator: Part
    actuator_source: ActuatorSource
    own_actuator_delay: float
    waves: Waves | None
    """None leaves a deck its own sea."""
    duration: float
    discard: float
    channels: tuple[str, ...]
    output_step: float
    keep_inputs: bool

    @property
    def parts(self) -> list[Part]:
        lidar = [self.lidar.device, *self.lidar.chain, self.lidar.processor] if self.lidar else []
        parts = [self.engine, *lidar, self.feedback, self.feedforward, self.actuator]
        return [part for part in parts if part]

    def describe(self) -> dict[str, Any]:
        lidar = self.lidar and {
            "device": self.lidar.device.describe(),
            "chain": [part.describe() for part in self.lidar.chain],
            "processor": self.lidar.processor.describe(),
            "record": self.lidar.record,
        }
        return {
            "turbine": self.turbine.name,
            "turbine_class": self.turbine.turbine_class,
            "rating": self.turbine.rating.model_dump(),
            "engine": self.engine.describe(),
            "waves": self.waves and self.waves.model_dump(),
            "duration": self.duration,
            "discard": self.discard,
            "lidar": lidar,
            "feedback": self.feedback.describe(),
            "feedforward": self.feedforward and self.feedforward.describe(),
            "actuator": self.actuator.describe(),
            "actuator_source": self.actuator_source,
            "channels": self.channels,
            "output_step": self.output_step,
            "keep_inputs": self.keep_inputs,
        }


def design_turbulence(wind: Part, turbine: Turbine) -> DesignTurbulence:
    assert issubclass(wind.entry.plugin, WindModel)
    assert isinstance(wind.settings, WindSettings)
    return DesignTurbulence(
        wind.entry.plugin.spectral_model(wind.settings, turbine.hub_height), wind.settings.intensity
    )


@dataclass(frozen=True, slots=True)
class RunSpec:
    machine: Machine
    wind: Part
    wind_setup: WindSetup
    azimuth_deg: float = 0.0

    @property
    def seed(self) -> int:
        return self.wind_setup.seed

    @property
    def wind_settings(self) -> WindSettings:
        assert isinstance(self.wind.settings, WindSettings)
        return self.wind.settings

    @property
    def wind_speed(self) -> float:
        return self.wind_settings.speed

    @property
    def sea(self) -> Sea | None:
        machine, speed = self.machine, self.wind_speed
        duration, random = (
            machine.discard + machine.duration,
            random_stream(self.seed, speed, "waves"),
        )
        return make_sea(machine.waves, speed, duration, random) if machine.waves else None

    @property
    def turbulence(self) -> DesignTurbulence:
        return design_turbulence(self.wind, self.machine.turbine)
