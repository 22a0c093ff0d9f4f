"""The hooks by which a package offers plugins. Each returns classes by the names cases use."""

import pluggy

from cosim.contract.control import Actuator, Feedback, Feedforward
from cosim.contract.engine import Engine
from cosim.contract.lidar import LidarCorrection, LidarDevice, LidarProcessor, LidarStage
from cosim.contract.reconstruction import Reconstruction
from cosim.contract.wind import WindModel

PROJECT = "cosim"

hookimpl = pluggy.HookimplMarker(PROJECT)

KINDS: dict[str, tuple[str, type]] = {
    "engine": ("cosim_engines", Engine),
    "wind model": ("cosim_wind_models", WindModel),
    "lidar device": ("cosim_lidar_devices", LidarDevice),
    "lidar stage": ("cosim_lidar_stages", LidarStage),
    "lidar correction": ("cosim_lidar_corrections", LidarCorrection),
    "lidar processor": ("cosim_lidar_processors", LidarProcessor),
    "lidar reconstruction": ("cosim_lidar_reconstructions", Reconstruction),
    "feedback": ("cosim_feedback_controllers", Feedback),
    "feedforward": ("cosim_feedforward_controllers", Feedforward),
    "actuator": ("cosim_actuators", Actuator),
}
"""Each kind of plugin, with its hook and its base class."""
