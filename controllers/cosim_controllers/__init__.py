"""Feedback and feedforward controllers."""

from cosim.api import Feedback, FeedbackWrapper, Feedforward, hookimpl
from cosim_controllers.bladed.controller import Bladed
from cosim_controllers.bladed.rosco import Rosco
from cosim_controllers.feedback.baseline import Baseline
from cosim_controllers.feedback.tower_damper import TowerDamper
from cosim_controllers.feedforward.collective_pitch import CollectivePitch
from cosim_controllers.supervision.supervisor import Supervisor

__all__: list[str] = []


@hookimpl
def cosim_feedback_controllers() -> dict[str, type[Feedback]]:
    return {"baseline": Baseline, "bladed": Bladed, "rosco": Rosco}


@hookimpl
def cosim_feedforward_controllers() -> dict[str, type[Feedforward]]:
    return {"collective-pitch": CollectivePitch}


@hookimpl
def cosim_feedback_wrappers() -> dict[str, type[FeedbackWrapper]]:
    return {"supervisor": Supervisor, "tower-damper": TowerDamper}
