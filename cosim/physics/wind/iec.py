"""Classes and turbulence levels of IEC 61400-1, as open tools implement edition 3."""

TURBULENCE_INTENSITY = {"A+": 0.18, "A": 0.16, "B": 0.14, "C": 0.12}
REFERENCE_SPEED = {"I": 50.0, "II": 42.5, "III": 37.5}
STORMS = {"storm-50": 1.0, "storm-1": 0.8}
"""The ten-minute mean that recurs in so many years, as a share of V_ref."""
STORM_INTENSITY = STORM_SHEAR = 0.11
STORM_GUST = 1.4
"""The steady storm's speed over the turbulent one's mean."""


def split_class(turbine_class: str) -> tuple[float, str]:
    """V_ref and the turbulence class of a turbine class such as IIB."""
    turbulence = turbine_class.lstrip("I")
    return REFERENCE_SPEED[turbine_class.removesuffix(turbulence)], turbulence


def annual_mean(reference_speed: float) -> float:
    return 0.2 * reference_speed


def scale_parameter(hub_height: float) -> float:
    """Λ, m."""
    return 0.7 * min(hub_height, 60.0)


def normal_sigma(intensity: float, speed: float) -> float:
    return intensity * (0.75 * speed + 5.6)


def extreme_sigma(intensity: float, speed: float, reference_speed: float) -> float:
    return 2 * intensity * (0.072 * (annual_mean(reference_speed) / 2 + 3) * (speed / 2 - 4) + 10)
