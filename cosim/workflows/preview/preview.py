"""The preview of each condition of a case, without simulation."""

import math
from typing import Any

import numpy as np

from cosim.case.checked import sweeps_of
from cosim.case.source import Source
from cosim.contract.plugin import Hardware
from cosim.core.errors import InputError
from cosim.loop.assembly import Processing
from cosim.loop.spec import design_turbulence
from cosim.physics.lidar import Lidar
from cosim.physics.theory import trajectory
from cosim.physics.theory.cross_spectra import cross_spectra
from cosim.physics.theory.design import view_of
from cosim.physics.theory.quality import WAVENUMBERS, Quality, buffer_times, filter_delay
from cosim.physics.wind.mann_tensor import MannParameters


def _assess(lidar: Lidar, hardware: Hardware, speed: float) -> dict[str, Any]:
    turbulence, lead = hardware.turbulence, hardware.actuator_delay
    view = view_of(lidar, hardware.turbine)
    quality = Quality.of(WAVENUMBERS, cross_spectra(turbulence.model, view, WAVENUMBERS, speed))
    cutoff = quality.cutoff * speed / math.tau
    distances = view.distances[:-1].reshape(lidar.beams, -1).mean(axis=0)
    spare, in_time = buffer_times(distances, speed, cutoff, lead, lidar.scan_time)
    first = min(int(np.sum(~in_time)), lidar.gates - 1)
    warning = ""
    if not in_time[0]:
        remedy = (
            f"gates before number {first + 1} are left out"
            if in_time[-1]
            else "move the gates further out"
        )
        warning = (
            f"the first gate's preview time is {-spare[0]:.1f} s too short for "
            f"the filter; {remedy}."
        )
    per_hz = turbulence.sigma(speed) ** 2 * math.tau / speed
    return {
        "cutoff_hz": cutoff,
        "bandwidth_rad_m": quality.bandwidth,
        "smallest_eddy_m": math.tau / quality.bandwidth if quality.bandwidth else None,
        "max_gain": float(
            quality.gain[quality.coherence >= min(0.5, quality.coherence.max())].max()
        ),
        "first_gate": first + 1,
        "preview_time_s": float(distances[first] / speed),
        "filter_delay_s": filter_delay(cutoff),
        "buffer_s": float(spare[first]),
        "warning": warning,
        "spectra": {
            "frequency_hz": WAVENUMBERS * speed / math.tau,
            "rotor": per_hz * quality.rotor,
            "lidar": per_hz * quality.lidar,
            "cross": per_hz * quality.cross,
            "coherence": quality.coherence,
            "gain": quality.gain,
        },
    }


def _device_settings(lidar: Lidar) -> dict[str, Any]:
    x, y, z = lidar.directions.T
    return {
        "half_cone_deg": round(trajectory.half_cone(lidar), 2),
        "beams_deg": np.degrees([np.arctan2(y, -x), np.arcsin(z)]).T.round(2).tolist(),
        "gates": (lidar.ranges[0] * -x[0]).round(1).tolist(),
    }


def preview(source: Source, optimise: bool = False) -> list[dict[str, Any]]:
    """One mapping for each condition; variants that differ in lidar or turbulence get one each."""
    rows: dict[Any, dict[str, Any]] = {}
    for sweep in sweeps_of(source):
        parts, turbine = sweep.variant.lidar, sweep.turbine
        if turbine is None:
            raise InputError(f"{source.label}: a preview is of a rotor's wind. Add a 'turbine'.")
        for wind, _ in sweep.winds() if parts and not sweep.only_idles else ():
            settings, turbulence = (
                wind.settings.model_dump(by_alias=True),
                design_turbulence(wind, turbine),
            )
            speed = settings["speed"]
            if (key := (speed, turbulence, parts and parts.device.settings, id(turbine))) in rows:
                continue
            hardware = Processing(
                sweep.variant.machine(turbine, 1.0, offline=True), turbulence
            ).hardware
            lidar = hardware.lidar
            if optimise:
                lidar = trajectory.optimise(
                    lidar, turbine, turbulence.model, speed, hardware.actuator_delay
                )
            rows[key] = {
                "variant": sweep.variant.name,
                "wind_speed": speed,
                **{name: settings.get(name) for name in (*sweep.swept, "stability")},
                "model": "mann" if isinstance(turbulence.model, MannParameters) else "kaimal",
                **(_device_settings(lidar) if optimise else {}),
                **_assess(lidar, hardware, speed),
            }
            if sweep.variant.case.mismatch:
                nominal = "it is of the nominal lidar and turbine, without the case's 'mismatch'."
                rows[key]["warning"] = f"{rows[key]['warning']} {nominal}".strip()
    if not rows:
        raise InputError(f"{source.label}: there is no lidar to preview. Add a 'lidar' section.")
    return list(rows.values())


def label(row: dict[str, Any]) -> str:
    return f"{row['wind_speed']:g} m/s, {row['model']}, {row['stability']}"
