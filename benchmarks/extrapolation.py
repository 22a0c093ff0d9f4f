"""How well the extrapolation finds known loads, and how often its interval holds.

`python extrapolation.py DIR` also holds it against 5,150 runs of the twin, which take a quarter of
an hour and are kept in that folder. The method was chosen on the first half of those at 14 m/s,
and on the other speeds.
"""

import sys
from itertools import product
from pathlib import Path

import measuring  # noqa: F401  # finds the set-ups

import numpy as np
from setups.direct_runs import direct_runs
from setups.maxima import PARENTS, recovery

from cosim.results.analysis.climate import Climate
from cosim.results.analysis.extrapolation import Extrapolation
from cosim.results.analysis.tail import Sample

REPEATS = 400
RUNS = {8: 50, 10: 150, 12: 150, 14: 4000, 16: 150, 18: 600, 22: 50}
LOADS = ("max_TwrBsM", "max_RootM", "min_TipGap", "max_OoPDefl1", "max_LSSTipM", "min_TwrBsMyt")
"""The gap is given as the deflection towards the tower."""


def synthetic():
    print("| Parent | Seeds | Bias, % | Scatter, % | Covered, % |")
    for parent in PARENTS:
        for seeds in (12, 60):
            value, low, high = recovery(parent, seeds, REPEATS // 2).T
            print(
                f"| {parent} | {seeds} | {100 * (value.mean() - 1):+.0f} | {100 * value.std():.0f} "
                f"| {100 * np.mean((low <= 1) & (high >= 1)):.0f} |"
            )


def once_in_200(minutes):
    print("| Load | Runs | Counted | Bias, % | Scatter, % | Within 5 %, % | Covered, % | Poor, % |")
    random = np.random.default_rng(0)
    for name in LOADS:
        every = minutes[name]
        for part, runs in {"all": every, "first": every[:2000], "second": every[2000:]}.items():
            true = np.quantile(runs.max(axis=1), 1 - 1 / 200, method="hazen")
            draws = (random.choice(runs, 30, replace=False) for _ in range(REPEATS))
            fits = [Extrapolation([Sample(14, 1.0, 600, each)]) for each in draws]
            errors = 100 * (np.array([x.load(1 / 200) for x in fits]) - true) / abs(true)
            low, high = np.array([x.interval(0.9, 1 / 200) for x in fits]).T
            poor = [any(text.startswith("poor") for text in x.doubts) for x in fits]
            shares = np.mean([abs(errors) < 5, (low <= true) & (true <= high), poor], axis=1)
            print(
                f"| {name} | {part} | {true:.5g} | {errors.mean():+.1f} | {errors.std():.1f} | "
                f"{' | '.join(f'{100 * x:.0f}' for x in shares)} |"
            )


def fifty_years(by_speed):
    print("| Load | One tail | Highest peak | All runs | 12 seeds | Their scatter | Marked, % |")
    random, shares = np.random.default_rng(0), Climate(10, 2).producing(list(by_speed))
    for name, capped in product(LOADS, (False, True)):
        samples = [
            Sample(speed, share, 600, minutes[name])
            for (speed, minutes), share in zip(by_speed.items(), shares, strict=True)
        ]
        whole, fits = Extrapolation(samples, capped=capped), []
        for _ in range(REPEATS // 4):
            few = [each._replace(peaks=random.choice(each.peaks, 12)) for each in samples]
            fits.append(Extrapolation(few, capped=capped))
        values, marked = [x.value for x in fits], np.mean([bool(x.doubts) for x in fits])
        figures = whole.peaks[0], whole.value, np.mean(values), np.std(values), 100 * marked
        print(f"| {name} | {capped} | {' | '.join(f'{x:.6g}' for x in figures)} |")


def far_from_rated(minutes):
    print("| Load at 18 m/s | Highest of 600 runs | By the fit to them |")
    for name in LOADS:
        fit = Extrapolation([Sample(18, 1.0, 600, minutes[name])])
        print(f"| {name} | {fit.peaks[0]:.6g} | {fit.load(fit.counted[0]):.6g} |")


if __name__ == "__main__":
    synthetic()
    for folder in map(Path, sys.argv[1:2]):
        peaks = {
            speed: {
                name: blocks.reshape(count, 10, -1).max(axis=2)
                for name, blocks in direct_runs(folder, speed, count).items()
            }
            for speed, count in RUNS.items()
        }
        once_in_200(peaks[14])
        far_from_rated(peaks[18])
        fifty_years(peaks)
