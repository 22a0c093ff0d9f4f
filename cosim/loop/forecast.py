"""Fills the preview: the processor's estimate, the REWS at other times, shear and direction."""

import math
from functools import partial
from typing import Any

import numpy as np

from cosim.contract.lidar import LidarProcessor
from cosim.core.arrays import Array
from cosim.core.native.memory import Link, Memory, compiled_method
from cosim.loop.blame import Linker
from cosim.loop.pipeline import Pipeline, estimate_of
from cosim.loop.wind_profile import wind_profile


@compiled_method
def _estimate(forecast: Any, signals: Any) -> None:
    preview = signals.preview
    forecast.time = signals.sensors.time
    forecast.latest = preview.rews = forecast.rews(forecast.time)
    preview.shear, preview.direction = forecast.profile.shear, forecast.profile.direction
    forecast.row = min(forecast.row + 1, len(forecast.history) - 1)
    forecast.history[forecast.row] = preview.rews


@compiled_method
def _rews_at(forecast: Any, time: float) -> float:
    due = forecast.time + forecast.lead
    if math.isnan(forecast.latest) or not time <= max(forecast.profile.horizon, due + 1e-6):
        return math.nan
    own = forecast.rews_at(time)
    if not math.isnan(own):
        return own
    row = forecast.row - max(due - time, 0.0) / forecast.step
    return forecast.history[int(row + 0.5)] if row > -0.5 else math.nan


@compiled_method
def _each(forecast: Any, query: Any) -> None:
    for n in range(len(query.times)):
        query.times[n] = forecast.rews_at(query.times[n])


def _overrides(processor: LidarProcessor, method: str) -> bool:
    return getattr(type(processor), method) is not getattr(LidarProcessor, method)


class Forecast:
    def __init__(
        self,
        processor: LidarProcessor,
        pipeline: Pipeline,
        signals: Any,
        calls: int,
        linker: Linker,
    ) -> None:
        hardware, self.processor, self.preview = processor.setup, processor, signals.preview
        profile: Any = Memory(shear=math.nan, direction=math.nan, horizon=0.0)
        self.on_shot = Link()
        if hardware.installed_turbine:
            profile, self.on_shot = wind_profile(hardware, processor.lead, pipeline.measurement)
        own = Link()
        if _overrides(processor, "rews_at"):
            own = linker.link(processor, "rews_at", 0.0, partial(estimate_of, processor, "rews_at"))
        self.memory: Any = Memory(
            time=0.0,
            latest=math.nan,
            lead=float(processor.lead),
            step=float(hardware.control_step),
            row=-1,
            history=np.full(calls, np.nan),
            profile=profile,
            rews=pipeline.rews,
            rews_at=own,
        )
        self.on_step = Link.to_compiled(_estimate, self.memory, signals)
        if _overrides(processor, "shear_and_direction"):
            fit = linker.link(processor, "shear_and_direction", signals, self._own_profile)
            self.on_step = Link.in_turn([self.on_step, fit])
        signals.preview.rews_at = Link.to_compiled(_rews_at, self.memory, 0.0)
        self.query: Any = Memory(times=np.zeros(0))
        self.each = Link.to_compiled(_each, signals.preview, self.query)

    def _own_profile(self, signals: Any) -> None:
        given = self.processor.shear_and_direction(signals.sensors.time)
        for name, value in zip(("shear", "direction"), given, strict=True):
            if math.isfinite(value):
                setattr(self.preview, name, value)

    def rews_at(self, times: Array) -> Array:
        self.query.times = times.flatten()
        self.each(self.query)
        return self.query.times.reshape(times.shape)

    @property
    def estimates(self) -> Array:
        """At each control step."""
        return self.memory.history[: self.memory.row + 1]
