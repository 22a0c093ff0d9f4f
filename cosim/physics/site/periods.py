"""Cuts a record into ten-minute periods, and sorts their spectra into bins of wavenumber."""

from collections.abc import Iterable, Iterator

import numpy as np

from cosim.core.arrays import Array

PERIOD = 600.0
LONGEST_GAP = 60.0
"""s without a row, after which a new period starts."""
EDGES = np.geomspace(1e-4, 1.0, 33)
"""Of the bins, rad/m along the wind."""


class Unusable(Exception):
    """A period is left out. The message says what is wrong with it, in a few words."""


def cut(pieces: Iterable[tuple[Array, Array]]) -> Iterator[tuple[Array, Array]]:
    """The times and rows of each period. One ends early at a long gap, or where time steps back."""
    held: list[tuple[Array, Array]] = []

    def period() -> tuple[Array, Array]:
        times, rows = zip(*held, strict=True)
        held.clear()
        return np.concatenate(times), np.concatenate(rows)

    for time, values in pieces:
        steps = np.diff(time, prepend=held[-1][0][-1] if held else time[:1])
        breaks = np.append(np.flatnonzero((steps < 0) | (steps > LONGEST_GAP)), len(time))
        first = 0
        for last in breaks:
            while first < last:
                end = (held[0][0][0] if held else time[first]) + PERIOD - 1e-4
                count = int(np.searchsorted(time[first:last], end))
                if count:
                    held.append((time[first : first + count], values[first : first + count]))
                first += count
                if first < last:
                    yield period()
            if held and last < len(time):
                yield period()
    if held:
        yield period()


def on_grid(time: Array, values: Array, step: float) -> Array:
    """(columns, samples) a whole period at even steps, with NaN where there is no row."""
    count = round(PERIOD / step)
    places = np.rint((time - time[0]) / step).astype(int)
    grid = np.full((values.shape[1], count), np.nan)
    grid[:, places[places < count]] = values[places < count].T
    return grid


def usual_step(time: Array) -> float:
    """s between rows, where none is lost. Rounded stamps do not bias it."""
    steps = np.diff(time)
    return float(steps[steps < 1.6 * np.median(steps)].mean())


def detrended(series: Array) -> Array:
    """Less the straight line through the samples that are not NaN."""
    along, known = np.linspace(-1, 1, len(series)), np.isfinite(series)
    return series - np.polyval(np.polyfit(along[known], series[known], 1), along)


def robust_deviation(values: Array) -> float:
    """Not below half the instrument's resolution, where most values are the same."""
    sizes = np.abs(values - np.median(values))
    return max(1.4826 * float(np.median(sizes)), sizes[sizes > 1e-9].min(initial=1e3) / 2)


def bin_sums(wavenumbers: Array, values: Array) -> Array:
    """(2 + rows, bins): the count of wavenumbers, the sum of their logarithms, and of each row."""
    member = np.digitize(wavenumbers, EDGES)[:, None] == np.arange(1, len(EDGES))
    return np.vstack([np.ones_like(wavenumbers), np.log(wavenumbers), values]) @ member


def bin_means(sums: Array) -> tuple[Array, Array, Array]:
    """The count, wavenumber and mean of each row, for the bins of `bin_sums` that hold enough."""
    counts, logs, *rows = sums[:, sums[0].real >= 3]
    return counts.real, np.exp((logs / counts).real), np.array(rows) / counts.real


def jackknife_parts(count: int) -> list[np.ndarray]:
    """Masks that each leave out one stretch of the periods."""
    stretch = np.arange(count) * min(count, 8) // count
    return [stretch != left_out for left_out in range(stretch[-1] + 1)]


def jackknife_error(estimates: Array) -> Array:
    """The standard error that the estimates from `jackknife_parts` imply, along the first axis."""
    return np.sqrt((len(estimates) - 1) * np.var(estimates, axis=0))
