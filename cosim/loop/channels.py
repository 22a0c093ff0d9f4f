"""A finished run's time series: the engine's channels, and those that the harness adds."""

from dataclasses import dataclass, field

import numpy as np

from cosim.core.arrays import Array
from cosim.core.errors import RunError
from cosim.core.files.series import Series
from cosim.loop.assembly import Assembly
from cosim.loop.lidar_chain import Instrument
from cosim.loop.software import Software
from cosim.loop.spec import Machine
from cosim.physics.wind.field import GridWind, WindField
from cosim.physics.wind.rews import true_rews

REWS_STEP = 0.025


@dataclass
class Recorder:
    machine: Machine
    wind: WindField
    parts: Assembly
    drift: list[tuple[float, float]] = field(default_factory=list)
    """Afloat: times, and how far downwind the tower top then was."""

    def rews(self, times: Array) -> Array:
        turbine = self.machine.turbine
        assert turbine
        centre = turbine.apex + np.array([0, 0, turbine.tower.top])
        return true_rews(self.wind, centre, turbine.rotor.radius, times)

    def _held(self, values: list[float], times: Array) -> Array:
        steps = (times / self.parts.engine.control_step + 1e-6).astype(int)
        return np.array(values)[np.minimum(steps, len(values) - 1)]

    def _add_rews(self, series: Series, estimates: list[float]) -> None:
        processor, times = self.parts.processor, series.time
        due = times + (processor.lead if processor else 0.0)
        if processor and self.drift and isinstance(self.wind, GridWind):
            # The air takes time to catch up with a rotor that has drifted.
            due -= np.interp(due, *np.transpose(self.drift)) / self.wind.speed
        first, last = (np.array([due.min(), max(times[-1], due.max())]) - times[0]) / REWS_STEP
        span = times[0] + REWS_STEP * np.arange(min(np.floor(first), 0), last + 2)
        rews = self.rews(span)
        series.add("REWS", "m/s", np.interp(times, span, rews))
        if processor:
            estimate = self._held(estimates, times)
            valid, error = ~np.isnan(estimate), estimate - np.interp(due, span, rews)
            series.add("REWSLidar", "m/s", np.where(valid, estimate, 0.0))
            series.add("REWSValid", "-", valid.astype(float))
            series.add("REWSError", "m/s", np.where(valid, error, 0.0))

    def series(self, software: Software, instrument: Instrument | None) -> Series:
        engine = self.parts.engine
        series = engine.outputs()
        if self.parts.feedback:
            pitch = series["BldPitch1"]
            series.add("PitchRate", "deg/s", np.diff(pitch, prepend=pitch[0]) / engine.time_step)
        stride = max(round(self.machine.output_step / engine.time_step), 1)
        series = series.select(slice(round(self.machine.discard / engine.time_step), None, stride))

        if self.machine.turbine:
            self._add_rews(series, software.estimates)
        if instrument:
            instrument.add_channels(series)
        if software.rates:
            series.add("FFRate", "deg/s", np.degrees(self._held(software.rates, series.time)))
        for name, values in series.channels.items():
            if not (finite := np.isfinite(values)).all():
                raise RunError(f"{name} turned to NaN at {series.time[finite.argmin()]:.2f} s.")
        return series
