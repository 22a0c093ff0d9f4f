"""Calls compiled plugins one step at a time, outside any run."""

import numpy as np

from cosim.contract.signals import new_shot
from cosim.core.native.memory import Link


def link(plugin, argument):
    return Link.to_compiled(type(plugin).__call__, plugin.memory, argument)


def passed_share(stage, beam, pitch, step):
    """Of a beam's shots that a stage leaves valid, over a turn of the rotor."""
    shot, valid = new_shot(1, 3), []
    shot.beam, shot.machine.pitch[:], call = beam, pitch, link(stage, shot)
    for shot.machine.azimuth in np.arange(0, 6.283, step):
        shot.valid[0] = True
        call(shot)
        valid.append(shot.valid[0])
    return np.mean(valid)
