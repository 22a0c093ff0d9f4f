"""The events in which the twin is too far from OpenFAST, and so refuses to run."""

import math

from cosim.api import Duty, InputError, Turbine

ATTACHED = 10.0
"""Degrees between the wind and an idling blade's chord, up to which the flow stays attached."""

_REASON = (
    "There the blades are in deep stall and may swing edgewise, which the twin misses. Use "
    "'engine: openfast'; for one load case, as 'load_cases: {NUMBER: {engine: openfast}}'."
)


def check_duty(duty: Duty, turbine: Turbine) -> None:
    """A blade at fine pitch, square to the wind, is past the angles at which it swings."""
    if not (duty.only_idles and duty.idle_pitch):
        return
    if duty.yaw_error_deg > ATTACHED:
        raise InputError(
            f"the twin idles at yaw errors up to {ATTACHED:g}°, not at {duty.yaw_error_deg:g}°. "
            + _REASON
        )
    for pitch in (round(math.degrees(angle), 6) for angle in duty.idle_pitch):
        if ATTACHED < pitch < 90 - ATTACHED and duty.wind_speed > turbine.rating.cut_out_wind_speed:
            raise InputError(
                f"above the cut-out wind, the twin does not idle with a blade at {pitch:g}°. "
                + _REASON
            )
