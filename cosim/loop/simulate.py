"""The loop. The engine sets the pace; lidar and controllers each run at their own rate."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from cosim.contract.lidar import Measurement
from cosim.core.arrays import Array
from cosim.core.errors import RunError
from cosim.core.files.series import Series
from cosim.loop.assembly import Assembly
from cosim.loop.blocks import Frames, tables_with_twin
from cosim.loop.channels import Recorder
from cosim.loop.lidar_chain import Instrument
from cosim.loop.software import Software
from cosim.loop.spec import RunSpec
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import GridWind, WindField
from cosim.physics.wind.rews import realised_sigma

RUNAWAY = 5.0
"""Times rated speed at which a run has plainly diverged."""


@dataclass
class Outcome:
    series: Series
    derived: dict[str, Any]
    warnings: list[str]
    measurements: list[Measurement]
    """As the lidar gave them, if the case asks to record them."""
    sensor_at: Array
    """Where its motion sensor is at rest."""
    tables: Frames
    """A reconstruction's."""
    breaches: list[str]
    """What a right run would not have done."""


def make_wind(spec: RunSpec) -> WindField:
    model = spec.wind.make(spec.wind_setup)
    wind: WindField = model()
    wind.yaw_error_deg, wind.inflow_deg = model.settings.yaw_error_deg, model.settings.inflow_deg
    if isinstance(wind, GridWind):
        setup = spec.wind_setup
        span = np.array([setup.discard, setup.duration])
        wind.derived["realised_sigma_1"] = realised_sigma(
            wind, setup.hub_height, setup.rotor_diameter / 2, span
        )
    return wind


class _Run:
    def __init__(self, spec: RunSpec, wind: WindField) -> None:
        self.machine, self.wind, self.turbine = spec.machine, wind, spec.machine.turbine
        self.parts = Assembly(spec)
        self.software = Software(self.parts)
        self.end = self.machine.discard + self.machine.duration
        lidar = self.parts.lidar
        self.instrument = Instrument(lidar, self.parts.stages, spec, wind) if lidar else None
        self.measurements: list[Measurement] = []
        self.records = bool(self.machine.lidar and self.machine.lidar.keep_record)
        self.afloat = self.parts.engine.prescribed or bool(self.turbine and self.turbine.platform)
        self.recorder = Recorder(self.machine, wind, self.parts)
        self.initial = OperatingPoint(spec.wind_speed, 0.0, 0.0, 0.0, 0.0)
        if self.turbine:
            first = float(self.recorder.rews(np.array([0.0, 1.0, 2.0])).mean())
            self.initial = self.turbine.steady.at(first)

    def step_through(self, progress: Callable[[float], None]) -> None:
        engine, instrument = self.parts.engine, self.instrument
        engine.launch(self.wind, self.initial, self.software.control)
        time_step, before = engine.time_step, engine.state()
        step, total = 0, round(self.end / time_step)
        fastest = RUNAWAY * self.turbine.rated_speed if self.turbine else math.inf
        while True:
            now, state = step * time_step, engine.state()
            if not abs(state.rotor_speed) < fastest:
                rpm = state.rotor_speed * 30 / math.pi
                raise RunError(
                    f"the run diverged: the rotor's speed was {rpm:.3g} rpm at {now:.2f} s."
                )
            if self.afloat:
                self.recorder.drift.append((now, state.nacelle.position[0]))
            until = now + 0.5
            if instrument:
                for measurement in instrument.catch_up(before, state, now, time_step):
                    if self.records:
                        self.measurements.append(measurement)
                    self.software.receive(measurement)
                until = min(until, instrument.next_time)
            if step == total:
                return
            following = min(max(math.ceil(until / time_step - 1e-6), step + 1), total)
            # A time between two steps needs the state at both, as an acceleration does.
            needs_both = instrument and (instrument.sensor or following * time_step > until + 1e-9)
            if needs_both and following > step + 1:
                following -= 1
            engine.advance(following - step)
            before, step = state, following
            progress(step / total)

    def reconstruct(self) -> Frames:
        if not (self.instrument and self.parts.reconstruction):
            return {}
        measurements, twin = self.software.corrected, self.instrument.twin()
        return tables_with_twin(
            self.parts.reconstruction, measurements, twin, self.machine.discard, self.end
        )

    def outcome(self, tables: Frames) -> Outcome:
        derived: dict[str, Any] = {"wind": self.wind.derived}
        if self.turbine:
            derived["initial"] = {
                "wind_speed": self.initial.wind_speed,
                "rotor_speed_rpm": self.initial.rotor_speed * 30 / math.pi,
                "pitch_deg": math.degrees(self.initial.pitch),
            }
        plugins, warnings, sensor_at = self.parts.plugins, self.parts.warnings(), np.zeros(3)
        derived |= {label: values for label, each in plugins.items() if (values := each.derived())}
        if (sea := self.parts.engine.setup.sea) and sea.derived:
            derived["waves"] = sea.derived
        if self.instrument:
            sensor_at = self.instrument.at_rest.position + self.instrument.to_sensor
            if self.afloat and not self.instrument.aiming:
                warnings.append("lidar: it stands still, since its chain has no 'motion'.")
            derived["lidar_off_grid"] = self.instrument.off_grid_share
            if self.instrument.off_grid:
                warnings.append(
                    "lidar: gates left the wind grid and read its edge instead; "
                    "'lidar_off_grid' in runs.csv gives their share."
                )
        series = self.recorder.series(self.software, self.instrument)
        breaches = [
            f"{label}: {text}" for label, each in plugins.items() for text in each.breaches()
        ]
        return Outcome(series, derived, warnings, self.measurements, sensor_at, tables, breaches)


def simulate(
    spec: RunSpec,
    wind: WindField,
    folder: Path,
    progress: Callable[[float], None] = lambda share: None,
) -> Outcome:
    """Runs once, with `folder` for scratch. `progress` hears what share is done."""
    run = _Run(spec, wind)
    for plugin in run.parts.plugins.values():
        plugin.start(folder)
    run.step_through(progress)
    tables = run.reconstruct()
    for plugin in reversed(run.parts.plugins.values()):
        plugin.close()
    return run.outcome(tables)
