"""Feedback and feedforward controllers."""

from cosim.api import Feedback, FeedbackWrapper, Feedforward, WindEstimator, hookimpl
from cosim_controllers.bladed.controller import Bladed
from cosim_controllers.bladed.rosco import Rosco
from cosim_controllers.estimation.torque_balance import TorqueBalance
from cosim_controllers.feedback.baseline import Baseline
from cosim_controllers.feedforward.collective_pitch import CollectivePitch
from cosim_controllers.feedforward.through_rated import ThroughRated
from cosim_controllers.predictive.controller import Predictive
from cosim_controllers.wrappers.drivetrain_damper import DrivetrainDamper
from cosim_controllers.wrappers.individual_pitch import IndividualPitch
from cosim_controllers.wrappers.lidar_monitor import LidarMonitor
from cosim_controllers.wrappers.platform_damper import PlatformDamper
from cosim_controllers.wrappers.speed_exclusion import SpeedExclusion
from cosim_controllers.wrappers.speed_guard import SpeedGuard
from cosim_controllers.wrappers.supervisor import Supervisor
from cosim_controllers.wrappers.thrust_limit import ThrustLimit
from cosim_controllers.wrappers.tower_damper import TowerDamper

__all__: list[str] = []


@hookimpl
def cosim_feedback_controllers() -> dict[str, type[Feedback]]:
    return {"baseline": Baseline, "bladed": Bladed, "predictive": Predictive, "rosco": Rosco}


@hookimpl
def cosim_wind_estimators() -> dict[str, type[WindEstimator]]:
    return {"torque-balance": TorqueBalance}


@hookimpl
def cosim_feedforward_controllers() -> dict[str, type[Feedforward]]:
    return {"collective-pitch": CollectivePitch, "through-rated": ThroughRated}


@hookimpl
def cosim_feedback_wrappers() -> dict[str, type[FeedbackWrapper]]:
    return {
        "drivetrain-damper": DrivetrainDamper,
        "individual-pitch": IndividualPitch,
        "lidar-monitor": LidarMonitor,
        "platform-damper": PlatformDamper,
        "speed-exclusion": SpeedExclusion,
        "speed-guard": SpeedGuard,
        "supervisor": Supervisor,
        "thrust-limit": ThrustLimit,
        "tower-damper": TowerDamper,
    }
