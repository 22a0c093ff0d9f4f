"""The plugins that come with the harness. They register as anyone else's do."""

from cosim.contract.control import Actuator
from cosim.contract.engine import Engine
from cosim.contract.hooks import hookimpl
from cosim.contract.wind import WindModel
from cosim.engines.openfast.engine import OpenFast
from cosim.engines.platform.engine import Platform
from cosim.engines.reduced.engine import Reduced
from cosim.loop.actuators import NoActuator, SecondOrder
from cosim.wind.from_file import FromFile
from cosim.wind.gust import Gust
from cosim.wind.kaimal import Kaimal
from cosim.wind.mann import Mann
from cosim.wind.steady import Steady


@hookimpl
def cosim_engines() -> dict[str, type[Engine]]:
    return {"reduced": Reduced, "openfast": OpenFast, "platform": Platform}


@hookimpl
def cosim_wind_models() -> dict[str, type[WindModel]]:
    return {"steady": Steady, "gust": Gust, "kaimal": Kaimal, "mann": Mann, "file": FromFile}


@hookimpl
def cosim_actuators() -> dict[str, type[Actuator]]:
    return {"second-order": SecondOrder, "none": NoActuator}
