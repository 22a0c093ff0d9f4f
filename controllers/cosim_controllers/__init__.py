"""Feedback and feedforward controllers."""

from cosim.api import Feedback, Feedforward, hookimpl
from cosim_controllers.baseline import Baseline
from cosim_controllers.bladed import Bladed
from cosim_controllers.collective_pitch import CollectivePitch
from cosim_controllers.rosco import Rosco

__all__: list[str] = []


@hookimpl
def cosim_feedback_controllers() -> dict[str, type[Feedback]]:
    return {"baseline": Baseline, "bladed": Bladed, "rosco": Rosco}


@hookimpl
def cosim_feedforward_controllers() -> dict[str, type[Feedforward]]:
    return {"collective-pitch": CollectivePitch}
