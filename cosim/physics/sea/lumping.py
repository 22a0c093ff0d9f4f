"""A few seas that do the fatigue damage of many."""

from typing import Any, NamedTuple

import numpy as np

from cosim.core.arrays import Array
from cosim.physics.sea.linear import default_peak_shape


class Seas(NamedTuple):
    """Each has an entry for every sea."""

    height: Array
    period: Array
    angle: Array
    share: Array

    def merged(self) -> "Seas":
        """In rising order, with the shares of equal seas added up."""
        distinct, places = np.unique(np.column_stack(self[:3]), axis=0, return_inverse=True)
        height, period, angle = distinct.T
        return Seas(height, period, angle, np.bincount(places.ravel(), self.share).astype(float))


def peak_period(height: float, zero_crossing: float, peak_shape: float | None) -> float:
    """Of a JONSWAP sea, by the ratio in DNV-RP-C205. The default shape depends on the result."""
    period = zero_crossing
    for _ in range(1 if peak_shape else 30):
        shape = peak_shape or default_peak_shape(max(height, 1e-3), period)
        period = zero_crossing / (0.6673 + shape * (0.05037 - shape * (0.00623 - 3.341e-4 * shape)))
    return period


class _Groups:
    """A group of cells is known by its sums of share·Hsᵃ·Tpᵇ, for some pairs of powers."""

    def __init__(self, cells: Seas, wohler: float) -> None:
        self.cells, self.wohler = cells, wohler
        kept = [(0, 0), (wohler, -1), (wohler, -wohler)]
        # Other transfer functions; and waves beside a larger load from wind, which add as Hs².
        others = [(wohler, -2 * wohler), (wohler, wohler / 2), (2, 0), (2, -2), (2, -4)]
        self.powers = np.array(kept + others)
        self.terms = self._terms(cells.height, cells.period, cells.share)
        self.totals = self.terms.sum(axis=0).clip(1e-300)

    def _terms(self, height: Array, period: Array, share: Array) -> Array:
        of_height, of_period = self.powers.T
        return share[:, None] * height[:, None] ** of_height * period[:, None] ** of_period

    def equivalent(self, sums: Array) -> tuple[Array, Array, Array]:
        """The height, period and share of the one sea that has a group's first three sums."""
        share, of_height, of_speed = sums[:, :3].clip(1e-300).T
        period = (of_height / of_speed) ** (1 / (self.wohler - 1))
        return (of_height * period / share) ** (1 / self.wohler), period, share

    def _error(self, sums: Array) -> Array:
        return (np.abs(self._terms(*self.equivalent(sums)) - sums) / self.totals).sum(axis=1)

    def best_cut(self, group: Any) -> tuple[float, list[Any]]:
        """The two halves that leave the least error, after how much of it they remove."""
        if len(group) == 1:
            return -np.inf, [group]
        whole, cuts = self._error(self.terms[group].sum(axis=0)[None])[0], []
        height, period = self.cells.height[group], self.cells.period[group]
        for measure in (period, height, height / period, height / period**2):
            order = group[np.argsort(measure, kind="stable")]
            below, above = (np.cumsum(self.terms[x], axis=0)[:-1] for x in (order, order[::-1]))
            errors = (self._error(below) + self._error(above)[::-1]).round(12)
            cuts.append((whole - errors.min(), np.split(order, [errors.argmin() + 1])))
        return max(cuts, key=lambda each: each[0])


def lumped(cells: Seas, count: int, wohler: float) -> Seas:
    """`count` seas, or one for each angle if that is more: angles are never mixed.

    Each stands for a group of cells, and has their share of the time. It also has their damage
    where the load follows the height, Σ share·Hsᵐ/Tp, and where shorter waves load more,
    Σ share·(Hs/Tp)ᵐ. Groups are cut in two, one at a time, where that most lowers the error in
    other such sums.
    """
    if len(cells.share) <= count:
        return cells
    known = _Groups(cells, wohler)
    groups = [np.flatnonzero(cells.angle == angle) for angle in np.unique(cells.angle)]
    cuts = list(map(known.best_cut, groups))
    while len(groups) < count:
        index = max(range(len(cuts)), key=lambda n: cuts[n][0])
        groups[index : index + 1] = halves = cuts[index][1]
        cuts[index : index + 1] = map(known.best_cut, halves)
    height, period, share = known.equivalent(np.array([known.terms[x].sum(axis=0) for x in groups]))
    return Seas(height, period, cells.angle[[x[0] for x in groups]], share)
