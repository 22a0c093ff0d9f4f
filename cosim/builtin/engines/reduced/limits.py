"""The events in which the twin is too far from OpenFAST, and so refuses to run."""

from cosim.api import Duty, InputError

IDLING_YAW_ERROR = 20.0
"""Degrees. Beyond this the feathered blades are in deep stall."""

_REMEDY = (
    "Use 'engine: openfast'; for one load case, as 'load_cases: {NUMBER: {engine: openfast}}'."
)


def check_duty(duty: Duty) -> None:
    if duty.only_idles and duty.yaw_error_deg > IDLING_YAW_ERROR:
        raise InputError(
            f"the twin idles at yaw errors up to {IDLING_YAW_ERROR:g}°, not at "
            f"{duty.yaw_error_deg:g}°, where the blades are in deep stall. {_REMEDY}"
        )
