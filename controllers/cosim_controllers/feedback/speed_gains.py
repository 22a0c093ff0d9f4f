"""The gains of a pitch loop on the rotor's speed."""

import math

import numpy as np

from cosim.api import Array, Brief, ByWind, GainSchedule, Turbine, at_wind

LEAST_SENSITIVITY = 3.0
"""Rated torques per radian of pitch."""
SCHEDULE_RATE = 0.3
"""rad/s of the filter on the pitch that schedules the gains, lest a dive raise its own gain."""
DETUNING = 0.6
"""Of a floater's pitch frequency. A faster loop takes the damping out of that motion."""
SCHEDULE = 1.05, 1.45, 2.0
"""Multiples of the rated wind speed at which a design has the points of its schedules."""


def usual_frequency(turbine: Turbine) -> float:
    """The reference turbines' own tunings: 0.5 rad/s at 12.1 rpm, and 0.2 rad/s at 7.56 rpm."""
    usual = 0.5 * min(turbine.rating.rotor_speed_rpm / 12.1, 1) ** 2
    return min(usual, DETUNING * turbine.platform.pitch_frequency) if turbine.platform else usual


def relaxation(brief: Brief) -> float:
    """The share of its usual frequency that a speed loop needs, where a lidar does the rest."""
    return 1 / (1 + min(1.5 * brief.bandwidth / usual_frequency(brief.turbine), 1.0))


def sensitivities(turbine: Turbine) -> tuple[Array, Array, Array]:
    """Pitch angles, with the steady wind at each and the torque that a radian takes away there."""
    steady = turbine.steady
    above = steady.wind_speed > steady.rated_wind_speed
    pitch = np.linspace(math.radians(turbine.rating.fine_pitch_deg), steady.pitch.max(), 25)
    sensitivity = np.interp(pitch, steady.pitch[above], -steady.torque_per_pitch[above])
    wind = np.interp(pitch, steady.pitch[above], steady.wind_speed[above])
    # Just above rated, pitch may have almost no effect on torque; the gains stay finite.
    return pitch, wind, np.maximum(sensitivity, LEAST_SENSITIVITY * turbine.rated_torque)


def pole_placement(
    turbine: Turbine, frequency: ByWind, damping: ByWind
) -> tuple[GainSchedule, GainSchedule]:
    """Kp, and Ki over Kp, by the pitch, for a rigid rotor (Jonkman et al. 2009)."""
    pitch, wind, sensitivity = sensitivities(turbine)
    omega, zeta = at_wind(frequency, wind), at_wind(damping, wind)
    return (
        GainSchedule(pitch, 2 * zeta * omega * turbine.inertia / sensitivity),
        GainSchedule(pitch, omega / (2 * zeta)),
    )
