"""How well a synthetic record matches a measured one, for many clocks and prisms at once."""

import math
from typing import Any, NamedTuple

import numpy as np

from cosim.api import Array, compiled


class Match(NamedTuple):
    """In units of the measured variance. Each array is (segments, shifts, turns)."""

    shared: Array
    """Σ measured·synthetic"""
    own: Array
    """Σ synthetic²"""
    terms: int

    @property
    def misfit(self) -> Array:
        return self.own - 2 * self.shared

    def gain(self, before: float, after: float) -> float:
        """2·log of the ratio of the likelihoods of two misfits."""
        left = [max(self.terms + misfit, 1e-6) for misfit in (before, after)]
        return self.terms * math.log(left[0] / left[1])


@compiled
def compare(
    terms: Array,
    starts: Any,
    waves: Array,
    measured: Array,
    weights: Array,
    segment: Any,
    changes: bool,
    sums: Array,
) -> None:
    """Adds to `sums`, (2, segments, shifts, turns), the two parts of a `Match`.

    `terms` is the response at every start, `starts` is (scans, shifts), and `waves` is (scans, 5,
    turns). It compares `changes` from scan to scan, or else departures from the mean.
    """
    scans, turns = len(starts), waves.shape[2]
    made, parts = np.zeros((2, scans, turns)), np.zeros((3, turns))
    for shift in range(starts.shape[1]):
        for scan in range(scans):
            own, wave = terms[starts[scan, shift]], waves[scan]
            for axis in range(3):
                a, b, c, d, e = own[0, axis], own[1, axis], own[2, axis], own[3, axis], own[4, axis]
                for n in range(turns):
                    parts[axis, n] = (
                        a + b * wave[1, n] + c * wave[2, n] + d * wave[3, n] + e * wave[4, n]
                    )
            for n in range(turns):
                made[0, scan, n] = math.sqrt(parts[0, n] ** 2 + parts[1, n] ** 2)
                made[1, scan, n] = parts[2, n]
        for kind in range(2):
            if not weights[kind]:
                continue
            mean = np.zeros(turns)
            for scan in range(0 if changes else scans):
                for n in range(turns):
                    mean[n] += made[kind, scan, n] / scans
            for scan in range(changes, scans):
                before = made[kind, scan - 1] if changes else mean
                for n in range(turns):
                    change = made[kind, scan, n] - before[n]
                    sums[0, segment[scan], shift, n] += (
                        weights[kind] * change * measured[scan, kind]
                    )
                    sums[1, segment[scan], shift, n] += weights[kind] * change * change
