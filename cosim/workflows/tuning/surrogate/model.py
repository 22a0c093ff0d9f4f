"""Predicts every cell's metrics for any candidate, and from them the changes and the margins."""

import math
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from cosim.core.arrays import Array, Indices
from cosim.results.analysis.intervals import Bin, paired_change
from cosim.workflows.tuning.scoring import life_yield
from cosim.workflows.tuning.surrogate.band import Response, Sample
from cosim.workflows.tuning.surrogate.evidence import Evidence, Figure, Key

KNEE = 0.05
"""Of a metric's mean size. Above it ratios are modelled, and below it differences."""
MOST = 450
"""The latest observations that a regression takes, since its cost goes as their cube."""
FAILING = 0.3
"""The predicted share of failed runs that a candidate must stay below."""
TAIL, IN_A_SCENARIO = 2.3, 3.5
"""Standard deviations above their mean at which the highest of many seeds is expected. A scenario
has fewer runs to show them, and a fault makes the tail longer."""
SOUND = "sound"

Label = tuple[str, str]


class Model:
    """Fits `labels`, of the evidence's figures. Its intervals have that `confidence`."""

    def __init__(self, evidence: Evidence, labels: Iterable[Label], confidence: float) -> None:
        self.evidence, self.confidence = evidence, confidence
        self.figures = {label: evidence.figures[label] for label in labels}
        self.responses: dict[tuple[str, str], list[tuple[Response, Indices, Indices, Array]]] = {}
        """By scenario and metric, for each band: the fit, its cells, their speeds and levels."""
        self.knees: dict[tuple[str, str], float] = {}
        self.references: dict[tuple[str, str], Array] = {}
        self.conditions: dict[tuple[str, str], list[int]] = defaultdict(list)
        for number, cell in enumerate(evidence.cells):
            self.conditions[cell.band[0], cell.condition].append(number)
        wanted = (x[:2] for figures in self.figures.values() for x in figures)
        for scenario, metric in dict.fromkeys(wanted):
            self._fit_metric(scenario, metric)
        self.limits: list[tuple[Response, Array, dict[int, list[tuple[Array, float]]]]] = []
        """For margins and failures: the fit, its levels, and by speed the values that are exact."""
        for band in evidence.bands:
            self._fit_limits(band)

    def _response(
        self, band: Key, name: str, rows: list[tuple[Array, int, int, float, float]]
    ) -> Response:
        evidence, (places, *others) = self.evidence, map(np.array, zip(*rows[-MOST:], strict=True))
        sample = Sample(places - evidence.start, *others)
        response = Response(evidence.bands[band], sample, evidence.guesses.get((band, name)))
        evidence.guesses[band, name] = response.fit.fitted
        return response

    def _fit_metric(self, scenario: str, metric: str) -> None:
        cells, key = self.evidence.cells, (scenario, metric)
        own = np.array([cell.band[0] == scenario for cell in cells])
        reference = self.references[key] = own * [x.reference.get(metric, 0.0) for x in cells]
        knee = self.knees[key] = KNEE * np.abs(reference[own]).mean() or 1.0
        base, self.responses[key] = np.arcsinh(reference / knee), []
        usual = np.mean([x.distance**2 for x in self.evidence.observations]) or 1.0
        for band in (band for band in self.evidence.bands if band[0] == scenario):
            rows = [
                (x.places, cells[x.cell].speed, x.cell, value, 0.3 + 0.7 * x.distance**2 / usual)
                for x in self.evidence.observations
                if cells[x.cell].band == band and x.metrics is not None
                if math.isfinite(
                    value := math.asinh(x.metrics.get(metric, math.nan) / knee) - base[x.cell]
                )
            ]
            if rows:
                response = self._response(band, metric, rows)
                numbers = np.flatnonzero([cell.band == band for cell in cells])
                speeds = np.array([cells[n].speed for n in numbers])
                levels = base[numbers] + response.levels(speeds, numbers)
                self.responses[key].append((response, numbers, speeds, levels))

    def _fit_limits(self, band: Key) -> None:
        cells, found = self.evidence.cells, defaultdict(list)
        for probe in (x for x in self.evidence.probes if x.band == band):
            for mode, slack in probe.slack.items():
                found[mode].append((probe.places, probe.speed, probe.speed, slack, 0.2))
        for x in (x for x in self.evidence.observations if cells[x.cell].band == band):
            speed = cells[x.cell].speed
            found[SOUND].append((x.places, speed, speed, FAILING - (x.metrics is None), 1.0))
        for name, rows in found.items():
            if min(row[3] for row in rows) < FAILING:
                response, exact = self._response(band, name, rows), defaultdict(list)
                speeds = np.arange(len(response.band.speeds))
                seen = np.isin(speeds, [row[1] for row in rows[-MOST:]])
                for places, speed, _, slack, _ in rows * (name != SOUND):
                    exact[speed].append((places, slack))
                levels = np.where(seen, response.levels(speeds, speeds), np.inf)
                self.limits.append((response, levels, exact))

    def anchor(self, places: Array) -> None:
        """Makes the margins exact for that candidate, where they are known."""
        for response, levels, exact in self.limits:
            fitted = response(places[None] - self.evidence.start)[0]
            for speed, known in exact.items():
                for slack in (slack for at, slack in known if np.array_equal(at, places)):
                    levels[speed] = slack - fitted[speed]

    def slacks(self, places: Array) -> Array:
        """(candidates, limits): negative where a margin is short, or runs would fail."""
        moved = places - self.evidence.start
        found = [(fit(moved) + levels)[:, np.isfinite(levels)] for fit, levels, _ in self.limits]
        return np.hstack([np.zeros((len(places), 0)), *found])

    def _values(self, places: Array) -> dict[tuple[str, str], Array]:
        """By scenario and metric, (candidates, cells). A band without data is as the reference."""
        found = {}
        for key, bands in self.responses.items():
            values = found[key] = np.tile(self.references[key], (len(places), 1))
            for response, cells, speeds, levels in bands:
                moves = response(places - self.evidence.start)[:, speeds]
                values[:, cells] = self.knees[key] * np.sinh(levels + moves)
        return found

    def _bins(self, figure: Figure) -> list[tuple[list[int], float]]:
        bins = ((self.conditions[figure.scenario, x], w) for x, w in figure.weights.items())
        return [(cells, weight) for cells, weight in bins if cells]

    def _pooled(self, figure: Figure, values: Array) -> Array:
        bins, power = self._bins(figure), figure.power
        if figure.pooling != "sum":
            tail = (IN_A_SCENARIO if figure.scenario else TAIL) * (figure.pooling == "peak")
            parts = [values[..., cells] for cells, _ in bins]
            return np.max([x.mean(axis=-1) + tail * x.std(axis=-1) for x in parts], axis=0)
        shares = np.zeros(values.shape[-1])
        for cells, weight in bins:
            shares[cells] = weight / len(cells)
        return values @ shares if power == 1 else (np.abs(values) ** power @ shares) ** (1 / power)

    def changes(self, places: Array) -> dict[Label, Array]:
        """In % from the reference, for each candidate."""
        values, found = self._values(places), {}
        for label, figures in self.figures.items():
            parts = []
            for x in figures:
                before, after = (self._pooled(x, side[x[:2]]) for side in (self.references, values))
                parts.append((100 * (after - before) / (abs(before) or 1e-300), x.power))
            found[label] = life_yield(parts[:-1], parts[-1][0]) if parts[1:] else parts[0][0]
        return found

    def reaches(self, places: Array) -> dict[Label, Array]:
        """The points by which one candidate's intervals reach below and above its changes."""
        values, found = self._values(places[None]), {}
        for label, (figure, *others) in self.figures.items():
            before, after = self.references[figure[:2]], values[figure[:2]][0]
            bins = [Bin(before[cells], after[cells], w) for cells, w in self._bins(figure)]
            if figure.pooling != "sum":
                first = max((x.baseline for x in bins), key=np.mean)
                second = max((x.value for x in bins), key=np.mean)
                count = min(len(first), len(second))
                bins = [Bin(first[:count], second[:count])]
            change = paired_change(bins, figure.power, quantile=self.confidence)
            known = not (others or math.isnan(change.ci_low))
            found[label] = np.array(change[3:]) - change.change_pct if known else np.zeros(2)
        return found
