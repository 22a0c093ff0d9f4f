"""Fills the preview: the processor's estimate, the REWS at other times, shear and direction."""

import math
from functools import partial

import numpy as np

from cosim.contract.lidar import LidarProcessor
from cosim.contract.signals import PreviewSignals, Signals
from cosim.contract.style import has_step, overrides
from cosim.core.arrays import Array
from cosim.core.native.component import Component, Scratch, State
from cosim.core.native.link import Link
from cosim.loop.linker import Linker
from cosim.loop.processing.pipeline import Pipeline, estimate_of
from cosim.loop.processing.wind_profile import WindProfile


class _NoProfile(Component):
    """Where there is no rotor."""

    shear = direction = math.nan
    horizon = 0.0


class _History(Component):
    """The processor's estimates so far, and from them the REWS at any time."""

    time: Scratch[float] = 0.0
    latest: Scratch[float] = math.nan
    row: State[int] = -1
    estimates: State[Array]
    asked: Scratch[float] = math.nan
    """The time of the last answer of this step, since several controllers may ask the same."""
    answer: Scratch[float] = math.nan

    def __init__(
        self,
        processor: LidarProcessor,
        calls: int,
        profile: WindProfile | _NoProfile,
        rews: Link,
        own: Link,
    ) -> None:
        self.lead, self.dt = float(processor.lead), float(processor.setup.control_step)
        self.estimates, self.profile = np.full(calls, np.nan), profile
        self.rews, self.own_rews_at = rews, own
        self.reach = math.inf if processor.is_bound else self.lead

    def step(self, signals: Signals) -> None:
        preview, self.time, self.asked = signals.preview, signals.sensors.time, math.nan
        self.latest = preview.rews = self.rews(self.time)
        preview.shear, preview.direction = self.profile.shear, self.profile.direction
        self.row += 1
        self.estimates[self.row % len(self.estimates)] = preview.rews

    def rews_at(self, time: float) -> float:
        due, farthest = self.time + self.lead, self.time + self.reach + 1e-6
        if math.isnan(self.latest) or not time <= max(self.profile.horizon, farthest):
            return math.nan
        if time != self.asked:
            self.asked, self.answer = time, self.own_rews_at(time)
        if not math.isnan(self.answer):
            return self.answer
        row = self.row - max(due - time, 0.0) / self.dt
        kept = len(self.estimates)  # an exported controller runs on, over its oldest ones
        is_kept = row + 0.5 > max(self.row + 1 - kept, 0)
        return self.estimates[int(row + 0.5) % kept] if is_kept else math.nan


class _Query(Component):
    times: Scratch[Array] = np.zeros(0)


def _each(preview: PreviewSignals, query: _Query) -> None:
    for n in range(len(query.times)):
        query.times[n] = preview.rews_at(query.times[n])


def _own_profile(processor: LidarProcessor, signals: Signals) -> None:
    shear, direction = processor.shear_and_direction(signals.sensors.time)
    if math.isfinite(shear):
        signals.preview.shear = shear
    if math.isfinite(direction):
        signals.preview.direction = direction


class Forecast:
    def __init__(
        self,
        processor: LidarProcessor,
        pipeline: Pipeline,
        signals: Signals,
        calls: int,
        linker: Linker,
    ) -> None:
        hardware, kind = processor.setup, type(processor)
        profile: WindProfile | _NoProfile = _NoProfile()
        self.on_shot = Link()
        if hardware.installed_turbine:
            profile = WindProfile(hardware, processor.lead)
            self.on_shot = Link.to_step(profile, pipeline.measurement)
        own = Link()
        if overrides(kind, "rews_at"):
            own = linker.link(processor, "rews_at", 0.0, partial(estimate_of, processor, "rews_at"))
        self.history = _History(processor, calls, profile, pipeline.rews, own)
        self.on_step = Link.to_step(self.history, signals)
        if overrides(kind, "shear_and_direction"):
            if has_step(kind):
                fit = linker.call(processor, _own_profile, processor, signals)
            else:
                adapter = partial(_own_profile, processor)
                fit = linker.link(processor, "shear_and_direction", signals, adapter)
            self.on_step = Link.in_turn([self.on_step, fit])
        signals.preview.rews_at = Link.to_compiled(_History.rews_at, self.history, 0.0)
        self.query = _Query()
        self.each = Link.to_compiled(_each, signals.preview, self.query)

    def rews_at(self, times: Array) -> Array:
        self.query.times = times.flatten()
        self.each(self.query)
        return self.query.times.reshape(times.shape).copy()

    @property
    def estimates(self) -> Array:
        """At each control step."""
        return self.history.estimates[: self.history.row + 1]
