"""How one metric depends on the parameters, within one band of wind speeds."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from cosim.core.arrays import Array, Indices
from cosim.workflows.tuning.surrogate.regression import Regression

GUSTS = 0.14
"""Of the mean wind speed: the standard deviation of the speed at which a schedule is read."""
RELEVANCE, OF_A_SLOPE, OF_THE_SPEED = 0.8, 0.4, 0.5
"""Inverse length scales that are expected: in a parameter's range, and in steps of wind speed."""
OUTLIER = 6.0
"""Median deviations within a cell at which a value is cut off, as a limit cycle's would mislead."""
QUIETEST = 0.15
"""The least scatter of a speed, as a share of that of the band's liveliest."""


class Parameter(NamedTuple):
    key: str
    speeds: tuple[float, float] = (0.0, np.inf)
    """The mean wind speeds between which it acts."""
    schedule: str = ""
    """The key of the schedule that it is a point of, and that point's wind speed."""
    point: float = 0.0


def _readings(points: Array, speed: float) -> tuple[Array, Array]:
    """Each point's share in a schedule's mean at that speed, and in its rise over the gusts."""
    gusts = ndtri((np.arange(20) + 0.5) / 20)
    order, winds = np.argsort(points), speed * (1 + GUSTS * gusts)
    hats = np.array([np.interp(winds, points[order], row[order]) for row in np.eye(len(points))])
    return hats.mean(axis=1), 2 * hats @ gusts / len(gusts)


@dataclass(frozen=True)
class Band:
    """Its inputs are what a run at each speed meets: of a schedule, only the part near there."""

    speeds: Array
    maps: Array
    """(speeds, parameters, inputs)."""
    relevance: Array

    @classmethod
    def of(cls, parameters: Sequence[Parameter], speeds: Sequence[float]) -> "Band":
        acts = np.array([[x.speeds[0] <= v <= x.speeds[1] for x in parameters] for v in speeds])
        columns, relevance = [], []
        for name in dict.fromkeys(x.schedule or x.key for x in parameters):
            own = [n for n, x in enumerate(parameters) if name == (x.schedule or x.key)]
            points = np.array([parameters[n].point for n in own])
            parts = np.zeros((2, len(speeds), len(parameters)))
            parts[:, :, own] = np.swapaxes([_readings(points, v) for v in speeds], 0, 1)
            for part, expected in zip(parts * acts, (RELEVANCE, OF_A_SLOPE), strict=True):
                if np.abs(part).max() > 0.1:
                    columns.append(part)
                    relevance.append(expected)
        maps = np.moveaxis(np.reshape(columns, (-1, len(speeds), len(parameters))), 0, 2)
        return cls(np.array(speeds), maps, np.array([*relevance, OF_THE_SPEED]))

    def inputs(self, places: Array) -> Array:
        """(speeds, candidates, inputs), from the candidates' places less those of the start."""
        steps = np.broadcast_to(
            np.arange(len(self.speeds))[:, None], (len(self.speeds), len(places))
        )
        return np.dstack([places @ self.maps, steps])


class Sample(NamedTuple):
    """Observations in a band, each with the number of its speed and of its cell."""

    places: Array
    speeds: Indices
    cells: Indices
    values: Array
    noise: Array


class Response:
    """A fit to a sample. Each speed is scaled by its own scatter, so that all weigh alike."""

    def __init__(self, band: Band, sample: Sample, guess: Array | None = None) -> None:
        self.band, values, count = band, sample.values, len(band.speeds)
        middles = {cell: np.median(values[sample.cells == cell]) for cell in set(sample.cells)}
        deviations = values - np.array([middles[cell] for cell in sample.cells])
        self.means, self.scales = np.zeros((2, count))
        for speed in set(sample.speeds):
            own = sample.speeds == speed
            moved = np.abs(deviations[own & (deviations != 0)])
            most = OUTLIER * np.median(moved) if len(moved) > 5 else np.inf
            kept = deviations[own].clip(-most, most)
            values = np.where(own, values - deviations + deviations.clip(-most, most), values)
            self.means[speed], self.scales[speed] = values[own].mean(), np.sqrt(np.mean(kept**2))
        self.scales = np.maximum(self.scales, max(QUIETEST * self.scales.max(), 1e-6))
        inputs = band.inputs(sample.places)[sample.speeds, np.arange(len(values))]
        scaled = (values - self.means[sample.speeds]) / self.scales[sample.speeds]
        groups = sample.speeds, sample.cells
        self.fit = Regression(inputs, scaled, groups, sample.noise, band.relevance, guess)

    def __call__(self, places: Array) -> Array:
        """(candidates, speeds), without the `levels`."""
        inputs = self.band.inputs(places)
        flat = self.fit(inputs.reshape(-1, inputs.shape[2]))
        return flat.reshape(inputs.shape[:2]).T * self.scales

    def levels(self, speeds: Indices, cells: Indices) -> Array:
        return self.means[speeds] + self.scales[speeds] * self.fit.offsets(speeds, cells)
