"""Everything that decides one run, checked and ready to send to another process."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from cosim.contract.engine import Duty
from cosim.contract.plugin import ActuatorSource, random_stream
from cosim.contract.registry import Entry
from cosim.contract.wind import WindModel, WindSettings, WindSetup
from cosim.core.errors import InputError
from cosim.core.settings import PluginSettings
from cosim.loop.errors import own_frames
from cosim.loop.events import NO_EVENTS, Act, Script
from cosim.physics.mismatch import NO_MISMATCH, OF_THE_LIDAR, OF_THE_TURBINE, Mismatch
from cosim.physics.motion.settings import MotionSensorSettings
from cosim.physics.sea.current import Current, CurrentSettings
from cosim.physics.sea.linear import Sea, make_sea
from cosim.physics.sea.settings import Waves
from cosim.physics.theory.design import DesignTurbulence
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.sensors import SensorErrors

DEFAULT_HEIGHT = 100.0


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
        except Exception as error:
            where = "".join(f" ({x.filename}, line {x.lineno})" for x in own_frames(error)[-1:])
            raise InputError(
                f"{self.origin}: the plugin raised {type(error).__name__}: {error}{where}. "
                "Correct its settings or its code."
            ) from None

    @property
    def files(self) -> list[Path]:
        return _paths(self.settings)

    @property
    def inputs(self) -> list[Path]:
        """Those, and the plain file that the plugin itself comes from."""
        return [*self.files, *filter(None, [self.entry.file])]

    def describe(self) -> dict[str, Any]:
        """As a case would spell it out in full."""
        return {self.entry.name: self.settings.model_dump(mode="json", by_alias=True)}


@dataclass(frozen=True, slots=True)
class LidarParts:
    device: Part
    chain: tuple[Part, ...]
    processor: Part
    motion_sensor: MotionSensorSettings | None
    keep_record: bool


@lru_cache(maxsize=32)
def _mismatched(numbers: str, mismatch: Mismatch) -> Turbine:
    """Kept for a process's further runs, since its tables take as long to derive as a run."""
    return mismatch.turbine(Turbine.model_validate_json(numbers))


@dataclass(frozen=True, slots=True)
class Machine:
    """What a variant's runs of one load case have in common."""

    turbine: Turbine | None
    """The nominal one, which controllers, corrections and processors are told of."""
    engine: Part
    lidar: LidarParts | None
    feedback: Part | None
    wrappers: tuple[Part, ...]
    """Around the feedback, from the inside out."""
    feedforward: Part | None
    actuator: Part | None
    actuator_source: ActuatorSource
    own_actuator_delay: float
    waves: Waves | None
    """None leaves a deck its own sea."""
    duration: float
    discard: float
    channels: tuple[str, ...]
    output_step: float
    keep_inputs: bool
    wind_estimator: Part | None = None
    compiles: bool = True
    sensors: dict[str, SensorErrors] = field(default_factory=dict)
    """Of each of the turbine's signals that is not exact."""
    mismatch: Mismatch = NO_MISMATCH
    current: CurrentSettings | None = None
    """None leaves a deck its own."""

    @property
    def simulated(self) -> Turbine | None:
        """The turbine that the engine runs."""
        if not (self.turbine and (changes := self.mismatch.changes(OF_THE_TURBINE))):
            return self.turbine
        return _mismatched(self.turbine.model_dump_json(), Mismatch(**changes))

    def with_mismatch(self, mismatch: Mismatch) -> "Machine":
        """Without a lidar, its part is dropped, so that runs which it cannot change are equal."""
        if not self.lidar:
            mismatch = Mismatch(**mismatch.model_dump(exclude={*OF_THE_LIDAR}))
        return replace(self, mismatch=mismatch)

    @property
    def parts(self) -> list[Part]:
        lidar = [self.lidar.device, *self.lidar.chain, self.lidar.processor] if self.lidar else []
        parts = [
            self.engine,
            *lidar,
            self.wind_estimator,
            self.feedback,
            *self.wrappers,
            self.feedforward,
            self.actuator,
        ]
        return [part for part in parts if part]

    def describe(self) -> dict[str, Any]:
        lidar = self.lidar and {
            "device": self.lidar.device.describe(),
            "chain": [part.describe() for part in self.lidar.chain],
            "processor": self.lidar.processor.describe(),
            "motion_sensor": self.lidar.motion_sensor and self.lidar.motion_sensor.model_dump(),
            "keep_record": self.lidar.keep_record,
        }
        return {
            "turbine": self.turbine and self.turbine.name,
            "turbine_class": self.turbine and self.turbine.turbine_class,
            "rating": self.turbine and self.turbine.rating.model_dump(),
            "air_density": self.turbine and self.turbine.aerodynamics.air_density,
            "deck_changes": self.turbine and self.turbine.deck.changes,
            "engine": self.engine.describe(),
            "waves": self.waves and self.waves.model_dump(),
            **({"current": self.current.model_dump()} if self.current else {}),
            "duration": self.duration,
            "discard": self.discard,
            "lidar": lidar,
            "wind_estimator": self.wind_estimator and self.wind_estimator.describe(),
            "feedback": self.feedback and self.feedback.describe(),
            "wrappers": [part.describe() for part in self.wrappers],
            "feedforward": self.feedforward and self.feedforward.describe(),
            "actuator": self.actuator and self.actuator.describe(),
            "actuator_source": self.actuator_source,
            "sensors": {name: errors.model_dump() for name, errors in self.sensors.items()},
            "mismatch": self.mismatch.changes(),
            "channels": self.channels,
            "output_step": self.output_step,
            "keep_inputs": self.keep_inputs,
            "compile": self.compiles,
        }


def reference_height(wind: Part, turbine: Turbine | None) -> float:
    """m at which the case's wind speed holds."""
    assert isinstance(wind.settings, WindSettings)
    if turbine and wind.settings.height is not None:
        raise InputError(f"{wind.origin}: with a turbine, the speed is the hub's. Remove 'height'.")
    return turbine.hub_height if turbine else wind.settings.height or DEFAULT_HEIGHT


def design_turbulence(wind: Part, turbine: Turbine | None) -> DesignTurbulence:
    assert issubclass(wind.entry.plugin, WindModel)
    assert isinstance(wind.settings, WindSettings)
    model = wind.entry.plugin.spectral_model(wind.settings, reference_height(wind, turbine))
    return DesignTurbulence(model, wind.settings.intensity)


@dataclass(frozen=True, slots=True)
class RunSpec:
    machine: Machine
    wind: Part
    wind_setup: WindSetup
    azimuth_deg: float = 0.0
    script: Script = NO_EVENTS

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

    def describe(self) -> dict[str, Any]:
        """All but the wind."""
        events = [self.script.actions, self.script.idle_pitch, self.script.locked_deg]
        return self.machine.describe() | {"azimuth_deg": self.azimuth_deg, "events": events}

    def random(self, name: str) -> np.random.Generator:
        return random_stream(self.seed, self.wind_speed, name)

    @property
    def duty(self) -> Duty:
        if not (script := self.script):
            return Duty()
        yaw_error = self.wind_settings.yaw_error_deg
        if turbine := self.machine.turbine:
            yaw_error = turbine.deck.siting.yaw_error(yaw_error)
        wind = self.wind.make(self.wind_setup)
        turned = yaw_error + wind.turn_deg
        return Duty(
            has_events=True,
            idle_pitch=script.idle_pitch,
            only_idles=script.only_idles,
            brakes=bool(script.of(Act.BRAKE)),
            loses_a_drive=bool(script.of(Act.FAIL_DRIVE)),
            wind_speed=self.wind_speed,
            yaw_error_deg=max(abs(yaw_error), abs(turned)),
            turbulent=wind.is_turbulent,
            locked=script.locked_deg is not None,
        )

    @property
    def sea(self) -> Sea | None:
        waves, duration = self.machine.waves, self.machine.discard + self.machine.duration
        waves = waves and waves.aligned(self.wind_settings.yaw_error_deg)
        random, turbine = self.random("waves"), self.machine.turbine
        return make_sea(waves, self.wind_speed, duration, random, turbine) if waves else None

    @property
    def current(self) -> Current | None:
        if not self.machine.current:
            return None
        waves, yaw_error = self.machine.waves, self.wind_settings.yaw_error_deg
        along = waves.aligned(yaw_error).direction_deg if waves else 0.0
        assert not isinstance(along, list)
        return self.machine.current.at(self.wind_speed, -yaw_error, along)

    @property
    def turbulence(self) -> DesignTurbulence:
        return design_turbulence(self.wind, self.machine.turbine)
