"""A finished run's time series: the engine's channels, and those that the loop adds."""

from dataclasses import dataclass

import numpy as np

from cosim.core.arrays import Array
from cosim.core.channel_names import find
from cosim.core.errors import RunError
from cosim.core.files.series import Series
from cosim.loop.assembly import Assembly
from cosim.loop.control.chain import ControlChain
from cosim.loop.control.log import PITCH_RATE
from cosim.loop.design_channels import add_design_channels
from cosim.loop.lidar.simulation import LidarRun
from cosim.loop.spec import Machine
from cosim.physics.turbine.model import Turbine
from cosim.physics.wind.field import GridWind, WindField
from cosim.physics.wind.rews import true_rews, yaw_from_rest

REWS_STEP = 0.025


def rotors_wind(wind: WindField, turbine: Turbine, times: Array, yaw: Array | None = None) -> Array:
    centre = turbine.apex + np.array([0, 0, turbine.tower.top])
    return true_rews(wind, centre, turbine.rotor.radius, times, yaw)


@dataclass
class Recorder:
    machine: Machine
    wind: WindField
    parts: Assembly

    def rews(self, times: Array, yaw: Array | None = None) -> Array:
        assert self.machine.turbine
        return rotors_wind(self.wind, self.machine.turbine, times, yaw)

    def _add_rews(self, series: Series, chain: ControlChain, track: Array | None) -> None:
        processor, times = self.parts.processor, series.time
        due = times + (processor.lead if processor else 0.0)
        if processor and track is not None and isinstance(self.wind, GridWind):
            # The air takes time to catch up with a rotor that has drifted.
            due -= np.interp(due, *track.T) / self.wind.speed
        first, last = (np.array([due.min(), max(times[-1], due.max())]) - times[0]) / REWS_STEP
        span = times[0] + REWS_STEP * np.arange(min(np.floor(first), 0), last + 2)
        rews = self.rews(span, yaw_from_rest(series, self.machine.turbine, span))
        series.add("REWS", "m/s", np.interp(times, span, rews))
        if chain.forecast:
            estimate = chain.log.held(chain.forecast.estimates, times)
            valid, error = ~np.isnan(estimate), estimate - np.interp(due, span, rews)
            series.add("REWSLidar", "m/s", np.where(valid, estimate, 0.0))
            series.add("REWSValid", "-", valid.astype(float))
            series.add("REWSError", "m/s", np.where(valid, error, 0.0))

    def series(
        self, series: Series, chain: ControlChain, lidar: LidarRun | None, track: Array | None
    ) -> Series:
        """`series` is the engine's. Afloat, `track` has times, and the tower top's x at each."""
        engine, log = self.parts.engine, chain.log
        if self.parts.feedback:
            pitch = series["BldPitch1"]
            series.add("PitchRate", "deg/s", np.diff(pitch, prepend=pitch[0]) / engine.time_step)
        stride = max(round(self.machine.output_step / engine.time_step), 1)
        series = series.select(slice(round(self.machine.discard / engine.time_step), None, stride))

        if self.machine.turbine:
            self._add_rews(series, chain, track)
        if self.machine.turbine and self.parts.feedback:
            add_design_channels(series, self.machine.turbine, self.machine.channels)
        if sequence := chain.sequence:
            series.add("OpState", "-", log.held(sequence.states, series.time))
        elif "opstate" in map(str.lower, self.machine.channels):
            series.add("OpState", "-", 0 * series.time)
        if lidar:
            lidar.add_channels(series)
        if self.parts.feedforward:
            series.add(
                "FFRate", "deg/s", np.degrees(log.held(log.rows[:, PITCH_RATE], series.time))
            )
        for name, (label, unit, values) in log.channels.items():
            if name.lower() in map(str.lower, series.channels):
                raise RunError(f"{label}: the run has a channel '{name}' already. Rename this one.")
            series.add(name, unit, log.held(values, series.time))
        for name in self.machine.channels:  # by an alias, or with its sign turned
            if (found := find(name, series.channels)) and found.name.lower() != name.lower():
                series.add(name, series.units[found.name], found.sign * series[found.name])
        for name, values in series.channels.items():
            if not (finite := np.isfinite(values)).all():
                owner, time = log.channels.get(name), series.time[finite.argmin()]
                whose = f"{owner[0]}: its channel " if owner else ""
                raise RunError(f"{whose}{name} turned to NaN at {time:.2f} s.")
        return series
