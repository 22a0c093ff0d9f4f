"""Warns of keys that the engine, actuator or wind leaves without effect, and of narrow bands."""

import math
from collections.abc import Sequence

from cosim.builtin.importing.servodyn import FOR_THE_LIBRARY
from cosim.case.variant import Variant
from cosim.contract.wind import WindModel, WindSettings
from cosim.loop.spec import Machine, Part
from cosim.physics.sea.linear import wave_band
from cosim.physics.sea.settings import Waves

MARGIN = 1.1
"""Times the tower's frequency, up to which a band must reach to drive that mode in full."""


def keys_without_effect(variant: Variant, machine: Machine) -> list[str]:
    case, turbine, found = variant.case, machine.turbine, []
    if not machine.feedback:
        keys = ("actuator", "air_density") if turbine else ("azimuth_deg",)
        found += [
            f"'{key}' has no effect on the {machine.engine.entry.name} engine."
            for key in keys
            if getattr(case, key) not in (None, "none", ())
        ]
    elif "pitch_rate_limit_deg_s" in case.rating and machine.actuator_source in ("none", "deck"):
        found.append(
            "No actuator holds 'rating.pitch_rate_limit_deg_s', so it binds only the controllers "
            "that limit their own rate. Set 'actuator: second-order'."
        )
    changed = {label.lower() for entries in case.deck_changes.values() for label in entries}
    if labels := [label for label in FOR_THE_LIBRARY if label.lower() in changed]:
        found.append(
            f"{', '.join(labels)} of 'deck_changes' acts only on a library that reads it from the "
            "swap array, which ROSCO does not. 'rating' reaches ROSCO and the built-in controllers."
        )
    return found


def intensity_warnings(variant: Variant, dlc: str | None, winds: Sequence[Part]) -> list[str]:
    """Where `wind.intensity` overrules another key, has no effect, or ends short of a speed."""
    found, beyond = [], set()
    for wind in winds:
        settings, model = wind.settings, wind.entry.plugin
        assert isinstance(settings, WindSettings)
        assert issubclass(model, WindModel)
        if (stated := settings.stated_intensity) is None:
            continue
        if not (model.is_turbulent or model.is_event):
            found += [f"'wind.intensity' adds no turbulence to {wind.entry.name} wind."] * (not dlc)
        elif isinstance(stated, dict) and not min(stated) <= settings.speed <= max(stated):
            beyond.add(settings.speed)
        if "turbulence" in variant.case.wind:
            found.append("'wind.intensity' replaces 'wind.turbulence'. Remove one of them.")
    if beyond:
        found.append(
            f"'wind.intensity' does not reach {', '.join(f'{x:g}' for x in sorted(beyond))} m/s, "
            "so its nearest value holds there. Extend it."
        )
    return found


def narrow_bands(
    machine: Machine, winds: Sequence[Part], seas: Sequence[Waves | None]
) -> list[str]:
    """Where wind or waves end below the tower's first mode, which then goes undriven."""
    turbine, found = machine.turbine, []
    if not (turbine and machine.feedback):
        return []
    tower = turbine.tower_mode.frequency / math.tau
    mode = f"the tower's mode at {tower:.2f} Hz"
    for wind in winds:
        step = getattr(getattr(wind.settings, "grid", None), "time_step", None)
        if step and 0.5 / step < MARGIN * tower:
            found.append(
                f"The turbulence ends at {0.5 / step:.2f} Hz, too low for {mode}. Shorten "
                "'wind.grid.time_step'."
            )
        for sea in (sea for sea in seas if sea and sea.model == "jonswap"):
            period = sea.size(getattr(wind.settings, "speed"))[1]  # noqa: B009
            low, high = wave_band(sea, period, turbine)
            whose = "'waves.cutoff_hz'" if sea.cutoff_hz else "the deck's WvHiCOff"
            short = mode if high < MARGIN * tower else "their spectrum" * (high * period < 2)
            if short:
                found.append(
                    f"By {whose} the waves end at {high:.2f} Hz, too low for {short}. Raise "
                    "'waves.cutoff_hz'."
                )
            if low * period > 0.7:
                found.append("The deck's WvLowCOff cuts into the waves' spectrum. Lower it.")
    return found
