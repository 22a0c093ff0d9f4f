"""What every plugin has in common."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar, Generic, Literal, TypeVar

import numpy as np

from cosim.contract.design import Brief, Role
from cosim.core.errors import InputError
from cosim.core.native.component import Component
from cosim.core.native.memory import Memory
from cosim.core.settings import PluginSettings
from cosim.physics.lidar import Lidar
from cosim.physics.motion.sensor import MotionSensor
from cosim.physics.theory.design import DesignTurbulence
from cosim.physics.turbine.model import Turbine

ActuatorSource = Literal["harness", "controller", "deck", "none"]
_Setup = TypeVar("_Setup")


class Plugin(Component, Generic[_Setup]):
    """One part of the loop. Each run gets a new instance.

    An instance is also made while the case is checked, and that one never starts. So `prepare`
    checks and derives, cheaply and without writing files; loading a library belongs in `start`.
    """

    class Settings(PluginSettings):
        pass

    compiles: ClassVar[bool] = True
    """False runs its `step` as Python, which may then use any library, but is far slower."""
    control_modes: ClassVar[Mapping[str, str]] = {}
    """For a controller with a guard that sleeps in steady wind: each mode's name, with that of a
    flag of its own. Margins are found with that flag set too, so it must then act about the steady
    state as it does when it is awake."""
    needs_own_process: ClassVar[bool] = False
    """True where the plugin loads native code that keeps global state."""
    output_channels: ClassVar[Mapping[str, str]] = {}
    """Channels that it adds to the output, each with its unit. It sets them in `output`."""
    role: ClassVar[Role | None] = None
    """For a controller that `cosim assess` should try on every turbine."""

    def __init__(self, settings: PluginSettings, setup: _Setup) -> None:
        self.settings: Any = settings
        self.setup = setup
        if self.output_channels:
            self.output  # noqa: B018  # made now, for compiled code to find
        self.prepare()

    @classmethod
    def traits(cls, settings: Any) -> dict[str, Any]:
        """What it can do, in JSON's types. The manifest keeps this, and the report asks it.

        The report knows `twin` (an engine that stands in for a fuller one), `lidar_moves`,
        `lidar_fails` (a stage that is a fault, which design loads show apart),
        `uses_lidar` (a feedback or wrapper that reads the preview), `bound` (a processor that is
        told the truth), `plans` (a feedback that itself limits speed, thrust and swaying),
        `corrects` (the parts of the motion that are taken out) and `cone` (a conical scan's
        `half_angle_deg` and `turn_time`).
        """
        return {}

    @classmethod
    def design(cls, brief: Brief) -> dict[str, Any]:
        """Settings for `cosim assess`, with a `Free` for each number that it is to tune.

        Raises `InputError`, with the reason, if the controller does not suit the turbine.
        """
        return {}

    @cached_property
    def output(self) -> Any:
        """A number for each of `output_channels`, by its name. Each control step records them."""
        return Memory(**dict.fromkeys(type(self).output_channels, 0.0))

    def prepare(self) -> None:
        """Derives what the plugin needs from `settings` and `setup`, or raises `InputError`."""

    def files(self) -> list[Path]:
        """Files that the result depends on, besides the `InputFile`s among the settings."""
        return []

    def versions(self) -> dict[str, str]:
        """Of outside programs that it runs, by name. They go into the manifest and fingerprint."""
        return {}

    def start(self, folder: Path) -> None:
        """Called once before the first step, with a scratch folder of the run's own."""

    def close(self) -> None:
        """Called once after the last step, or after a failure, if `start` has returned."""

    def derived(self) -> dict[str, Any]:
        """Values that the plugin chose or counted, for the manifest. Called after `close`."""
        return {}

    def warnings(self) -> list[str]:
        """What the user should know about this run. Called after `close`; for a wind, before."""
        return []

    def breaches(self) -> list[str]:
        """Reasons why this run's numbers cannot be trusted. Called after `close`."""
        return []


@dataclass(frozen=True)
class OnTurbine:
    installed_turbine: Turbine | None

    @property
    def turbine(self) -> Turbine:
        if self.installed_turbine is None:
            raise InputError("this needs a turbine. Add one to the case, or choose another plugin.")
        return self.installed_turbine


@dataclass(frozen=True)
class Hardware(OnTurbine):
    """What is installed. It is all that corrections, processors and controllers know at set-up."""

    installed_lidar: Lidar | None
    motion_sensor: MotionSensor
    turbulence: DesignTurbulence
    """The site's statistics, to design filters with. It holds nothing of the wind itself."""
    control_step: float
    """s between calls of the controllers."""
    actuator_source: ActuatorSource
    """Whose pitch actuator is in the path. Everyone else switches theirs off."""
    actuator_delay: float
    """s by which that actuator lags at `PREVIEW_FREQUENCY`."""
    obeys: frozenset[str] = frozenset()
    """The demands besides pitch and torque that the turbine acts on, as `Engine.obeys`."""
    estimator_frequency: float = 1.5
    """rad/s, the `frequency` of the wind estimator."""

    @property
    def lidar(self) -> Lidar:
        if self.installed_lidar is None:
            raise InputError("this needs a lidar. Add a 'lidar' section to the case.")
        return self.installed_lidar


def random_stream(seed: int, wind_speed: float, name: str) -> np.random.Generator:
    """Random numbers of their own for each seed, wind speed and name."""
    digest = hashlib.sha256(f"{seed} {float(wind_speed)!r} {name}".encode()).digest()
    return np.random.Generator(np.random.SFC64(int.from_bytes(digest, "little")))
