"""The loop. The engine sets the pace; lidar and controllers each run at their own rate."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from cosim.arrays import Array
from cosim.contract.control import Demand, Preview, Sensors
from cosim.contract.lidar import Measurement
from cosim.errors import RunError
from cosim.files.series import Series
from cosim.loop.assembly import Assembly
from cosim.loop.blocks import Frames, tables_with_twin
from cosim.loop.lidar_chain import Instrument
from cosim.loop.spec import RunSpec
from cosim.turbine.steady import OperatingPoint
from cosim.wind.field import GridWind, WindField
from cosim.wind.rews import realised_sigma, true_rews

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


class _Software:
    """Corrections, processor and controllers: all that would run on the turbine's computer."""

    def __init__(self, parts: Assembly) -> None:
        self.corrections, self.processor = parts.corrections, parts.processor
        # Bound methods, as calling an instance costs a look-up at every step.
        self.feedforward = parts.feedforward.__call__ if parts.feedforward else None
        self.controlled = bool(parts.feedback)
        if parts.feedback and parts.actuator:
            self.feedback, self.actuator = parts.feedback.__call__, parts.actuator.__call__
        self.corrected: list[Measurement] = []
        """Kept for a reconstruction, which works once the run is over."""
        self.preview = Preview()
        self.estimates: list[float] = []
        self.rates: list[float] = []

    def receive(self, measurement: Measurement) -> None:
        for correction in self.corrections:
            measurement = correction(measurement)
        if self.processor:
            self.processor.update(measurement)
        else:
            self.corrected.append(measurement)
        self.preview.measurement = measurement

    def control(self, sensors: Sensors) -> Demand:
        preview = self.preview
        if self.processor:
            preview.rews = self.processor.rews(sensors.time)
            self.estimates.append(preview.rews)
        if not self.controlled:
            return (0.0, 0.0, 0.0), 0.0
        if self.feedforward:
            preview.pitch_rate = self.feedforward(sensors, preview.rews)
            self.rates.append(preview.pitch_rate)
        pitch, torque = self.feedback(sensors, preview)
        if not math.isfinite(pitch[0] + pitch[1] + pitch[2] + torque):
            cause = (
                "the controller's demand"
                if math.isfinite(sensors.generator_speed)
                else "the turbine's state"
            )
            raise RunError(f"{cause} turned to NaN or infinity at {sensors.time:.2f} s.")
        return self.actuator(sensors, pitch), torque


def _held(values: list[float], step: float, times: Array) -> Array:
    return np.array(values)[np.minimum((times / step + 1e-6).astype(int), len(values) - 1)]


class _Run:
    def __init__(self, spec: RunSpec, wind: WindField) -> None:
        self.machine, self.wind, self.turbine = spec.machine, wind, spec.machine.turbine
        self.parts = Assembly(spec)
        self.software = _Software(self.parts)
        self.end = self.machine.discard + self.machine.duration
        lidar = self.parts.lidar
        self.instrument = lidar and Instrument(lidar, self.parts.stages, spec, wind)
        self.measurements: list[Measurement] = []
        self.records = bool(self.machine.lidar and self.machine.lidar.keep_record)
        self.afloat = self.parts.engine.prescribed or bool(self.turbine and self.turbine.platform)
        self.drift: list[tuple[float, float]] = []
        """Afloat: times, and how far downwind the tower top then was."""
        self.initial = OperatingPoint(spec.wind_speed, 0.0, 0.0, 0.0, 0.0)
        if self.turbine:
            first = float(self._rews(np.array([0.0, 1.0, 2.0])).mean())
            self.initial = self.turbine.steady.at(first)

    def _rews(self, times: Array) -> Array:
        assert self.turbine
        centre = self.turbine.apex + np.array([0, 0, self.turbine.tower.top])
        return true_rews(self.wind, centre, self.turbine.rotor.radius, times)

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
                self.drift.append((now, state.nacelle.position[0]))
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

    def _add_rews(self, series: Series) -> None:
        processor, times = self.parts.processor, series.time
        lead = processor.lead if processor else 0.0
        span = np.arange(times[0] + min(lead, 0), times[-1] + max(lead, 0) + 1, 0.025)
        rews = self._rews(span)
        series.add("REWS", "m/s", np.interp(times, span, rews))
        if processor:
            estimate = _held(self.software.estimates, self.parts.engine.control_step, times)
            valid = ~np.isnan(estimate)
            due = times + lead
            if self.drift and isinstance(self.wind, GridWind):  # the air takes time to catch up
                due -= np.interp(due, *np.transpose(self.drift)) / self.wind.speed
                span = np.arange(due.min(), due.max() + 1, 0.025)
                rews = self._rews(span)
            error = estimate - np.interp(due, span, rews)
            series.add("REWSLidar", "m/s", np.where(valid, estimate, 0.0))
            series.add("REWSValid", "-", valid.astype(float))
            series.add("REWSError", "m/s", np.where(valid, error, 0.0))

    def series(self) -> Series:
        engine = self.parts.engine
        series = engine.outputs()
        if self.parts.feedback:
            pitch = series["BldPitch1"]
            series.add("PitchRate", "deg/s", np.diff(pitch, prepend=pitch[0]) / engine.time_step)
        stride = max(round(self.machine.output_step / engine.time_step), 1)
        series = series.select(slice(round(self.machine.discard / engine.time_step), None, stride))
        times = series.time

        if self.turbine:
            self._add_rews(series)
        if self.instrument:
            self.instrument.add_channels(series)
        if self.software.rates:
            series.add(
                "FFRate",
                "deg/s",
                np.degrees(_held(self.software.rates, engine.control_step, times)),
            )
        for name, values in series.channels.items():
            if not np.isfinite(values).all():
                raise RunError(
                    f"{name} turned to NaN at {times[np.isfinite(values).argmin()]:.2f} s."
                )
        return series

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
        return Outcome(self.series(), derived, warnings, self.measurements, sensor_at, tables)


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
