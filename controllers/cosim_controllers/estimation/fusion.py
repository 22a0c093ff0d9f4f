"""The lidar's forecast, set right by what the rotor has felt of the same wind."""

import math
from typing import Any

from cosim.api import Memory, Turbine, kernel
from cosim_controllers.estimation.outlook import look_out, new_outlook
from cosim_controllers.estimation.wind import DAMPING, estimate_wind, new_wind_estimator
from cosim_controllers.filters.limits import towards
from cosim_controllers.filters.low_pass import LowPass, low_pass

PRIOR = 10.0
"""s of evidence that a bias of zero is worth at the start."""
FADE = 2.0
"""s in which a forecast comes in or goes out."""


def new_fusion(turbine: Turbine, step: float, memory_time: float) -> Any:
    """`fuse` updates its `own` estimator, the `miss` of the moment, and that one's mean, `bias`.

    The miss is the rotor's estimate less the lidar's, after the same lag. `weight` is 1 while the
    forecast is there and is trusted.
    """
    own = new_wind_estimator(turbine, step)
    return Memory(
        own=own,
        now=new_outlook(step, 0.0),
        lagged=LowPass(own.frequency, step, DAMPING).memory(),
        memory_time=float(memory_time),
        **dict.fromkeys(("miss", "bias", "present", "weight"), 0.0),
    )


@kernel
def fuse(fusion: Any, signals: Any) -> None:
    own, now = fusion.own, look_out(fusion.now, signals)
    estimate_wind(own, signals.sensors)
    if math.isnan(now):
        fusion.lagged.value, fusion.lagged.rate = math.nan, 0.0
    else:
        fusion.miss = own.wind - low_pass(fusion.lagged, now)
        fusion.bias += (
            own.step / min(own.age + PRIOR, fusion.memory_time) * (fusion.miss - fusion.bias)
        )
    fusion.present = towards(fusion.present, 0.0 if math.isnan(now) else 1.0, own.step / FADE)
    fusion.weight = fusion.present * signals.preview.trust
