"""Where the twin is too far from OpenFAST and refuses to run, and where it is not checked."""

import math
from typing import Any

import numpy as np

from cosim.api import Duty, InputError, Turbine, UniformWind, WindField
from cosim.core.files.series import Series

ATTACHED = 10.0
"""Degrees between the wind and an idling blade's chord, up to which the flow stays attached."""
STEADY_MARGIN = 5.0
"""Degrees more at which it runs a steady storm, whose peaks are then marked as unchecked."""
CHECKED_YAW_ERROR, CHECKED_WIND = 10.0, 1.1
"""Degrees, and the mean wind in production as a multiple of the cut-out speed."""

_REASON = (
    "There the blades are in deep stall and may swing edgewise, which the twin misses. Use "
    "'engine: openfast'; for one load case, as 'load_cases: {NUMBER: {engine: openfast}}'."
)


def check_duty(duty: Duty, turbine: Turbine) -> None:
    """A blade at fine pitch, square to the wind, is past the angles at which it swings."""
    if not (duty.only_idles and duty.idle_pitch):
        return
    if duty.yaw_error_deg > (most := ATTACHED + STEADY_MARGIN * (not duty.turbulent)):
        raise InputError(
            f"the twin idles at yaw errors up to {most:g}°, not at {duty.yaw_error_deg:g}°. "
            + _REASON
        )
    for pitch in (round(math.degrees(angle), 6) for angle in duty.idle_pitch):
        if ATTACHED < pitch < 90 - ATTACHED and duty.wind_speed > turbine.rating.cut_out_wind_speed:
            raise InputError(
                f"above the cut-out wind, the twin does not idle with a blade at {pitch:g}°. "
                + _REASON
            )


def unchecked(series: Series, wind: WindField, turbine: Turbine) -> list[dict[str, Any]]:
    """Each way in which a run left the range that was compared with OpenFAST, and from when."""
    yaw_error = np.full(len(series.time), abs(wind.yaw_error_deg))
    if isinstance(wind, UniformWind):  # whose mean direction may change
        yaw_error = np.abs(np.degrees(np.arctan2(series["Wind1VelY"], series["Wind1VelX"])))
    fastest = round(CHECKED_WIND * turbine.rating.cut_out_wind_speed, 2)
    outside = {
        f"a yaw error over {CHECKED_YAW_ERROR:g}°": yaw_error > CHECKED_YAW_ERROR + 0.01,
        f"production above {fastest:g} m/s": (series["GenTq"] > 0) & (wind.speed > fastest),
    }
    return [
        {"from": round(float(series.time[when.argmax()]), 6), "why": why}
        for why, when in outside.items()
        if when.any()
    ]
