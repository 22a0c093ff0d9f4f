"""The best causal linear estimate of the REWS."""

import math
from typing import Any

import numpy as np
from pydantic import Field

from cosim.api import InputError, LidarProcessor, Measurement, PluginSettings, view_of
from cosim_plugins.rews.mean_wind import MeanWind
from cosim_plugins.rews.regression import Regression
from cosim_plugins.rews.timing import SLOWEST_WIND, Lead

CHANNEL_LIMIT = 200
STEP = 0.25
"""s between estimates, or a shot's interval if that is longer."""
RENEWAL = 4.0
"""s after which old samples are dropped, and the mean wind is taken up anew."""
KEPT, CAPACITY = 640, 1280
"""Samples after a renewal, and at most."""
OLDEST = 60.0


class Wiener(LidarProcessor):
    """Regresses the coming REWS on every recent valid sample, with covariances from theory.

    The covariances follow from the case's turbulence model and the lidar's geometry. The mean wind,
    and each gate's offset from it in shear, come from the lidar's own data. A gap is simply a
    sample that is not in the regression.
    """

    class Settings(PluginSettings):
        lead: Lead = None
        noise_variance: float = Field(
            0.05,
            ge=0.005,
            le=100,
            description="m²/s² in each sample that the model misses, besides the device's noise",
        )
        memory: float = Field(
            8.0, ge=0, le=60, description="s for which air that has passed the rotor still counts"
        )
        hold: float = Field(
            3.0,
            ge=0,
            le=600,
            description="s that the estimate outlasts the last air that was measured",
        )

    def prepare(self) -> None:
        lidar, settings = self.setup.lidar, self.settings
        if lidar.ranges.size > CHANNEL_LIMIT:
            raise InputError(
                f"beams times gates is {lidar.ranges.size}, over the limit of {CHANNEL_LIMIT}. Use "
                "'gate-average'."
            )
        self.lead = self.setup.actuator_delay if settings.lead is None else settings.lead
        self.view = view_of(lidar, self.setup.turbine)
        self.distances, self.farthest = self.view.distances, float(self.view.distances.max())
        self.channels = np.arange(lidar.ranges.size).reshape(lidar.ranges.shape)
        self.projection = -1 / lidar.directions[:, 0]
        self.step = lidar.shot_interval * max(round(STEP / lidar.shot_interval), 1)
        self.regression = Regression(CAPACITY)

        self.samples = np.zeros((3, 0))
        """Time, channel and speed of those kept at the last renewal."""
        self.recent: list[Any] = []
        """The same for each shot since then; the first `used` are in the regression."""
        self.used = 0
        self.mean = MeanWind(
            self.view.centres[:, 2] + self.setup.turbine.hub_height, self.view.directions
        )
        self.speed = self.last_valid = math.nan
        self.renewed = self.estimated = -math.inf
        self.ramp = math.nan, math.nan, math.nan
        """The time from which the output moves, its value then, and its value a step later."""

    def _add(self, samples: Any) -> None:
        channels = samples[1].astype(np.int64)
        places = self.distances[channels] + self.speed * (samples[0] - self.renewed)
        self.regression.add(channels, places, samples[2] - self.mean.by_channel[channels])

    def _renew(self, time: float) -> None:
        fresh = np.concatenate(self.recent, axis=1)
        self.mean.learn(time, fresh[1].astype(np.int64), fresh[2])
        self.speed, self.renewed = max(self.mean.travel, SLOWEST_WIND), time
        samples = np.concatenate([self.samples, fresh], axis=1)
        arrival = samples[0] - time + self.distances[samples[1].astype(np.int64)] / self.speed
        current = (arrival > min(self.lead, 0) - self.settings.memory) & (
            samples[0] > time - OLDEST
        )
        self.samples, self.recent, self.used = samples[:, current], [], 0
        nearest = np.argsort(np.abs(arrival[current] - self.lead - RENEWAL / 2), kind="stable")[
            :KEPT
        ]

        turbulence = self.setup.turbulence
        noise = (self.settings.noise_variance + self.setup.lidar.noise**2) / turbulence.sigma(
            self.speed
        ) ** 2
        self.regression.restart(turbulence.covariances(self.view, self.speed), noise)
        self._add(self.samples[:, np.sort(nearest)])

    def update(self, measurement: Measurement) -> None:
        time, valid = measurement.time, measurement.valid
        channels = self.channels[measurement.beam][valid]
        if len(channels):
            shot = np.empty((3, len(channels)))
            shot[0], shot[1], shot[2] = (
                time,
                channels,
                measurement.speeds[valid] * self.projection[measurement.beam],
            )
            self.recent.append(shot)
            self.last_valid = time
        if time - self.estimated < self.step - self.setup.lidar.shot_interval / 2 or math.isnan(
            self.last_valid
        ):
            return
        if len(self.recent) > self.used:
            new = np.concatenate(self.recent[self.used :], axis=1)
            if (
                time - self.renewed >= RENEWAL - 1e-6
                or self.regression.count + new.shape[1] > CAPACITY
            ):
                self._renew(time)
            else:
                self._add(new)
                self.used = len(self.recent)
        elif time - self.last_valid > self.farthest / self.speed - self.lead + self.settings.hold:
            return
        # Aim one step further, and move there in a line: the output then never jumps.
        target = self.mean.level + self.regression.predict(
            self.speed * (time + self.step + self.lead - self.renewed)
        )
        now = self.rews(time)
        self.ramp, self.estimated = (time, target if math.isnan(now) else now, target), time

    def rews(self, time: float) -> float:
        start, value, target = self.ramp
        share = (time - start) / self.step
        if share <= 1:
            return value + share * (target - value)
        return target if time - start <= self.step + self.settings.hold else math.nan

    def derived(self) -> dict[str, Any]:
        return {
            "lead": self.lead,
            "final_mean_speed": self.speed,
            "final_samples": self.regression.count,
        }
