"""The plugins that come with lidar-cosim. They register as anyone else's do."""

from cosim.api import Actuator, Engine, WindModel, hookimpl
from cosim.builtin.actuators import NoActuator, SecondOrder
from cosim.builtin.engines.openfast.engine import OpenFast
from cosim.builtin.engines.platform.engine import Platform
from cosim.builtin.engines.reduced.engine import Reduced
from cosim.builtin.wind.from_file import FromFile
from cosim.builtin.wind.gust import Gust
from cosim.builtin.wind.kaimal import Kaimal
from cosim.builtin.wind.mann import Mann
from cosim.builtin.wind.steady import Steady


@hookimpl
def cosim_engines() -> dict[str, type[Engine]]:
    return {"reduced": Reduced, "openfast": OpenFast, "platform": Platform}


@hookimpl
def cosim_wind_models() -> dict[str, type[WindModel]]:
    return {"steady": Steady, "gust": Gust, "kaimal": Kaimal, "mann": Mann, "file": FromFile}


@hookimpl
def cosim_actuators() -> dict[str, type[Actuator]]:
    return {"second-order": SecondOrder, "none": NoActuator}
