"""Tests of a lidar against the wind that the rotor feels.

Even a healthy lidar misses the rotor's gusts by half their size, so no one threshold on the miss
would do. Each test looks for one way of failing. Those for a frozen and a late lidar add up
evidence as Page's (1954) cumulative sum does, in seconds' worth of certainty.
"""

import math
from typing import Any

import numpy as np

from cosim.api import Memory, kernel
from cosim_controllers.estimation.wind import FREQUENCY
from cosim_controllers.filters.low_pass import LowPass, low_pass

BIASED, FROZEN, LATE, SURPRISED = range(4)
BIAS_TIME, LONG, MEDIUM, SHORT = 40.0, 60.0, 10.0, 3.0
"""s over which the miss, and the various mean squares, are taken."""
GUST_TIME = 3.0
"""Times the estimator's time scale. Slower changes are no gusts."""
DELAY = 4.0
"""s by which the lidar is suspected to be late. The test also finds half that, and twice."""
STILLNESS, QUIET, FROZEN_LIMIT = 6.0, 0.003, 12.0
"""How many times smaller a frozen lidar's gusts are; the rotor's gusts that are too small to count,
as a share of the wind; and the evidence that is needed."""
DOUBT, NOISE, LATE_LIMIT = 0.1, 0.01, 26.0
"""The evidence for lateness that each second must bring; a miss that tells nothing, as a share of
the wind; and the evidence that is needed."""
SIGMAS, SMALL = 4.0, 0.025
"""A surprise is a miss of so many times its usual size, and of this share of the wind besides."""


def new_health(step: float, frequency: float, bias_limit: float) -> Any:
    """`examine` sets `doubts`, each as a share of its limit. `frequency` is the estimator's."""
    squares = "felt", "just_felt", "seen", "miss", "delayed_miss"
    return Memory(
        step=float(step),
        bias_limit=bias_limit,
        # A larger rotor feels slower gusts, in which chance passes for a delay for longer.
        late_limit=LATE_LIMIT * max(FREQUENCY / frequency, 1.0) ** 2,
        slow_rotor=LowPass(frequency / GUST_TIME, step).memory(),
        slow_lidar=LowPass(frequency / GUST_TIME, step).memory(),
        history=np.zeros(max(round(DELAY / step), 1)),
        doubts=np.zeros(4),
        count=0,
        **dict.fromkeys(("bias", *squares), 0.0),
    )


@kernel
def _gather(health: Any, test: int, evidence: float) -> None:
    """The ceiling lets a lidar that is well again be cleared in good time."""
    health.doubts[test] = min(max(health.doubts[test] + health.step * evidence, 0.0), 2.0)


@kernel
def pause(health: Any) -> None:
    health.slow_rotor.value = health.slow_lidar.value = math.nan


@kernel
def examine(health: Any, rotor: float, lidar: float) -> None:
    """Takes the two estimates of the wind, after the same lag."""
    step, doubts, slot = health.step, health.doubts, health.count % len(health.history)
    felt = rotor - low_pass(health.slow_rotor, rotor)
    seen = lidar - low_pass(health.slow_lidar, lidar)
    miss, delayed_miss = (felt - seen) ** 2, (health.history[slot] - seen) ** 2
    health.history[slot], health.count = felt, health.count + 1
    slowly = max(step / LONG, 1 / health.count)
    health.miss += slowly * (miss - health.miss)
    health.delayed_miss += slowly * (delayed_miss - health.delayed_miss)
    health.felt += step / MEDIUM * (felt * felt - health.felt)
    health.just_felt += step / SHORT * (felt * felt - health.just_felt)
    health.seen += step / SHORT * (seen * seen - health.seen)
    health.bias += step / BIAS_TIME * (rotor - lidar - health.bias)

    doubts[BIASED] = abs(health.bias) / health.bias_limit
    lively = STILLNESS**2 * health.seen + (QUIET * rotor) ** 2
    moving = min(health.felt, STILLNESS * health.just_felt)  # after a gust, both are still
    _gather(health, FROZEN, (moving - lively) / (moving + lively) / FROZEN_LIMIT)
    scale = health.miss + health.delayed_miss + (NOISE * rotor) ** 2
    _gather(health, LATE, ((miss - delayed_miss) / scale - DOUBT) / health.late_limit)
    usual = SIGMAS * math.sqrt(health.miss) + SMALL * rotor + math.sqrt(health.seen) / 2
    doubts[SURPRISED] = math.sqrt(miss) / usual
