"""The published processor: align the gates in time, average a scan, filter, and buffer."""

import math
from collections import deque
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import (
    InputError,
    LidarProcessor,
    Measurement,
    PluginSettings,
    buffer_times,
    view_of,
)
from cosim_plugins.rews.timing import SLOWEST_WIND, Lead

MEAN_TIME = 60.0
"""s over which the mean wind and the beams' offsets are learnt."""


class GateAverage(LidarProcessor):
    """Averages the valid gates of one scan, each held until its air is due (Guo 2023, eq. 5.7).

    A gate at Δx is held for Δx/U − T_filter − T_pitch − T_scan/2 (eq. 2.35), U being the mean
    wind that the lidar itself has measured. A gate too near to give that lead is left out.
    """

    class Settings(PluginSettings):
        gate_numbers: tuple[int, ...] | None = Field(
            None, min_length=1, description="to use, from 1; by default all"
        )
        filter: bool | None = Field(
            None, description="by default on, but off for a lidar with one point"
        )
        cutoff_hz: float | None = Field(
            None, gt=0, le=100, description="by default from the preview theory"
        )
        lead: Lead = None
        buffer: float | None = Field(
            None,
            ge=0,
            le=60,
            description="s of fixed delay from the nearest gate, in place of `lead`",
        )
        beam_offsets: bool = Field(True, description="keep shear from biasing a scan with gaps")
        hold: float = Field(3.0, ge=0, le=600, description="s that the estimate outlasts its data")

    def prepare(self) -> None:
        settings, lidar = self.settings, self.setup.lidar
        chosen = np.unique(settings.gate_numbers or range(1, lidar.gates + 1)) - 1
        if chosen[0] < 0 or chosen[-1] >= lidar.gates:
            raise InputError(f"'gate_numbers' must be from 1 to {lidar.gates}.")
        if settings.buffer is not None and settings.lead is not None:
            raise InputError("'buffer' and 'lead' both set the timing. Keep one of them.")
        self.chosen, self.view = chosen, view_of(lidar, self.setup.turbine, chosen.tolist())
        self.distances = lidar.gate_distances(self.setup.turbine)[chosen]
        self.projection = (-1 / lidar.directions[:, 0]).tolist()
        self.lead = self.setup.actuator_delay if settings.lead is None else settings.lead
        one_point = lidar.probe_offsets.size * lidar.beams == 1
        self.filters = (
            settings.filter
            if settings.filter is not None
            else bool(settings.cutoff_hz or not one_point)
        )

        longest = (self.distances[-1] / SLOWEST_WIND + 10) / lidar.shot_interval
        self.depth = lidar.beams * (math.ceil(longest / lidar.beams) + 2)
        # Rows are shots; a row's number modulo the number of beams is its beam.
        self.speeds = np.zeros((self.depth, len(chosen)))
        self.valid = np.zeros((self.depth, len(chosen)))
        self.offsets = np.zeros((lidar.beams, len(chosen)))
        self.shot, self.last_time = -1, -math.inf
        self.updates, self.mean_speed, self.scheduled_speed = 0, math.nan, math.nan
        self.segments: deque[tuple[float, float, float, float]] = deque()
        """The filter's response since each input: its time, the input, the gap to it, the rate."""
        self.delay = settings.buffer or 0.0

    def _schedule(self, speed: float) -> None:
        """Sets the filter, and which earlier samples are due, for a mean wind speed."""
        lidar, settings = self.setup.lidar, self.settings
        self.scheduled_speed, speed = speed, max(speed, SLOWEST_WIND)
        self.cutoff = math.inf
        if self.filters:
            self.cutoff = settings.cutoff_hz or self.setup.turbulence.cutoff_hz(self.view, speed)
        if settings.buffer is None:
            self.holds, in_time = buffer_times(
                self.distances, speed, self.cutoff, self.lead, lidar.scan_time
            )
        else:
            self.holds = (self.distances - self.distances[0]) / speed
            in_time = self.holds >= 0
        self.late = not in_time[-1]
        self.used = np.flatnonzero(in_time | (self.holds == self.holds[-1]))
        shots = np.rint(np.maximum(self.holds[self.used], 0) / lidar.shot_interval).astype(int)
        ages = shots + np.arange(lidar.beams)[:, None]
        self.due = (self.used - ages * len(self.chosen)).ravel()
        """Places in the flattened history, from the start of the newest row."""

    def _store(self, measurement: Measurement) -> None:
        lidar = self.setup.lidar
        # Shots that never came, in a record with gaps, count as invalid.
        elapsed = min((measurement.time - self.last_time) / lidar.shot_interval, self.depth)
        step = (measurement.beam - self.shot - 1) % lidar.beams + 1
        step += lidar.beams * max(round((elapsed - step) / lidar.beams), 0)
        if step > 1:
            self.valid[(self.shot + np.arange(1, step)) % self.depth] = 0
        self.shot, self.last_time = (self.shot + step) % self.depth, measurement.time
        self.speeds[self.shot] = measurement.speeds[self.chosen] * self.projection[measurement.beam]
        self.valid[self.shot] = measurement.valid[self.chosen]

    def _average(self) -> float:
        """The mean of the samples that are due, or NaN if none of them is valid."""
        due = self.due + self.shot * len(self.chosen)
        valid = self.valid.take(due)
        count = valid.sum()
        if not count:
            return math.nan
        speeds = self.speeds.take(due)
        self.updates += 1
        interval = self.setup.lidar.shot_interval
        rate = max(1 / (self.updates + 1), interval / MEAN_TIME)
        if self.settings.beam_offsets:
            channels, offsets = due % self.offsets.size, self.offsets.ravel()
            speeds -= offsets[channels]
        average = float(speeds.dot(valid) / count)
        if self.settings.beam_offsets:  # these changes add up to zero, so the offsets do too
            offsets[channels] += rate * valid * (speeds - average)
        self.mean_speed += rate * (average - self.mean_speed)
        return average

    def update(self, measurement: Measurement) -> None:
        self._store(measurement)
        if math.isnan(self.mean_speed):
            if not self.valid[self.shot].any():
                return
            self.mean_speed = float(
                np.average(self.speeds[self.shot], weights=self.valid[self.shot])
            )
        if not abs(self.mean_speed - self.scheduled_speed) < 0.02:
            self._schedule(self.mean_speed)
        average, time = self._average(), measurement.time
        if not math.isnan(average):
            before = self._response(self.segments[-1], time) if self.segments else math.nan
            gap = before - average if self.filters and not math.isnan(before) else 0.0
            self.segments.append((time, average, gap, math.tau * self.cutoff))
            self._forget(time)

    def _forget(self, time: float) -> None:
        while len(self.segments) > 1 and self.segments[1][0] <= time - self.delay + 1e-9:
            self.segments.popleft()

    def _response(self, segment: tuple[float, float, float, float], time: float) -> float:
        start, value, gap, rate = segment
        if not -1e-9 <= time - start <= self.settings.hold + self.setup.lidar.shot_interval:
            return math.nan
        return value + gap * math.exp(rate * (start - time)) if gap else value

    def rews(self, time: float) -> float:
        if self.delay:
            self._forget(time)
        return self._response(self.segments[0], time - self.delay) if self.segments else math.nan

    def derived(self) -> dict[str, Any]:
        if math.isnan(self.scheduled_speed):
            return {"lead": self.lead}
        return {
            "lead": self.lead,
            "final_mean_speed": self.scheduled_speed,
            "final_cutoff_hz": self.cutoff if self.filters else None,
            "final_gates": self.chosen[self.used] + 1,
            "final_holds": np.maximum(self.holds[self.used], 0) + self.delay,
        }

    def warnings(self) -> list[str]:
        if math.isnan(self.scheduled_speed) or not self.late:
            return []
        return ["even the farthest gate is too near for the filter's lag, so the estimate is late."]
