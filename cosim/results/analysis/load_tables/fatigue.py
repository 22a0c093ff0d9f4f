"""The cycles of a whole life: rainflow matrices, DELs, and damage by a user's S-N curves."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.design_rules import FATIGUE
from cosim.case.strength import SNCurve
from cosim.core.arrays import Array
from cosim.core.channel_names import find
from cosim.results.analysis.changes import Changes
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.lifetime.weighting import FEWEST_SPEEDS, SECONDS_A_YEAR, Life
from cosim.results.analysis.load_tables.labels import section_of, with_freedoms
from cosim.results.analysis.metrics import DURATION, effective_cycles
from cosim.results.analysis.rainflow import Cycles
from cosim.results.analysis.resultants import is_resultant, of_all_blades
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.folder import COLLECTED

RANGE_BINS, MEAN_BINS = 50, 20
"""At most, across a channel's span. They have round widths, which all variants share."""
_COLUMNS = (
    *("variant", "section", "channel", "unit", "exponent", "del_1hz", "del_1e7", "direction_deg"),
    *("ultimate_load", "damage", "life_years", "design_life_years", "material_factor"),
    *("consequence_factor", "time_covered"),
)
_MATRIX_COLUMNS = (
    "variant",
    "channel",
    "unit",
    "mean",
    "range",
    "cycles",
    "mean_step",
    "range_step",
)


def _round_step(span: float, bins: int) -> float:
    decade = 10.0 ** math.floor(math.log10(span / bins))
    return next(x * decade for x in (1, 2, 2.5, 5, 10, 20) if x * decade * bins >= span)


def _load_of(name: str) -> str:
    """The channel whose settings count for these cycles. A projection's is its resultant."""
    return of_all_blades(name).partition("@")[0] if "@" in name else name


def _whole_lives(lives: list[Life]) -> list[Life]:
    """Those with the most load cases. DLC 1.1 serves only without 1.2."""

    def rank(life: Life) -> tuple[int, bool]:
        label = life.labels.get("dlc") or ""
        return label.count("+"), label.startswith("1.2")

    best = max(map(rank, lives), default=None)
    return [life for life in lives if rank(life) == best]


class _Tally:
    """Of one channel, or one projection, over a design life."""

    def __init__(self, analysis: Analysis, name: str, steps: tuple[float, float] | None) -> None:
        self.statistics = statistics = analysis.statistics
        self.load, self.steps, self.runs = _load_of(name), steps, 0
        found = find(self.load, statistics.sn_curves)
        self.curve: SNCurve | None = statistics.sn_curves[found.name] if found else None
        self.exponent, self.sum, self.damage = statistics.exponent(self.load), 0.0, 0.0
        material, consequence = statistics.strength_factors(self.load)
        if curve := self.curve:
            material = curve.material_factor or material
            consequence = curve.consequence_factor or consequence
        self.factors = material, consequence
        self.cells: list[tuple[Array, Array]] = []

    def add(self, cycles: Cycles, repeats: float) -> None:
        ranges, _, counts = effective_cycles(cycles, self.load, self.statistics)
        self.runs += 1
        self.sum += repeats * float(counts @ ranges**self.exponent)
        if self.curve:
            self.damage += repeats * float(
                counts @ self.curve.damage(ranges * math.prod(self.factors))
            )
        if self.steps and len(counts) and not math.isnan(cycles.low):
            ranges, means, counts = cycles.counted(self.statistics.counting)
            places = np.floor(means / self.steps[0]) + 1j * np.floor(ranges / self.steps[1])
            self.cells.append((places, repeats * counts))
            if len(self.cells) > 20:
                self.cells = [self.matrix()]

    def matrix(self) -> tuple[Array, Array]:
        """Each cell's place, with the mean's as the real part, and its cycles."""
        places, counts = map(np.concatenate, zip(*self.cells, strict=True))
        cells, indices = np.unique(places, return_inverse=True)
        return cells, np.bincount(indices, counts).astype(float)

    def figures(self) -> dict[str, Any]:
        years = self.statistics.design_life_years
        found = {
            "exponent": self.exponent,
            "del_1hz": (self.sum / (years * SECONDS_A_YEAR)) ** (1 / self.exponent),
            "del_1e7": (self.sum / 1e7) ** (1 / self.exponent),
            "ultimate_load": self.statistics.ultimate_load(self.load),
            "design_life_years": years,
        }
        if self.curve:
            found |= {
                "damage": self.damage,
                "life_years": years / self.damage if self.damage else math.inf,
            }
            found |= dict(zip(("material_factor", "consequence_factor"), self.factors, strict=True))
        return found


class LifeCycles:
    """Counted for a campaign of load cases, for collected runs, and wherever there is an S-N curve.

    A resultant has the figures of its worst direction, on its worst blade. `all_round` has every
    direction's.
    """

    def __init__(self, analysis: Analysis, changes: Changes) -> None:
        self.analysis, self.warnings = analysis, list[str]()
        self._done = analysis.runs[analysis.runs.status == "ok"]
        curves, tables, cells = analysis.statistics.sn_curves, [], list[pd.DataFrame]()
        wanted = curves or "dlc" in analysis.keys or COLLECTED in analysis.manifest
        for variant in analysis.variants if wanted else ():
            lives, rows = changes.lives([], variant), []
            for life in _whole_lives(lives.lives):
                tallies = self._count(life)
                labels = life.labels | {"time_covered": life.time_covered}
                rows += [labels | self._named(name) | x.figures() for name, x in tallies.items()]
                cells += (x.assign(**life.labels) for x in self._matrices(tallies))
            if rows:
                tables.append(changes.of_lives(pd.DataFrame(rows), lives))
            elif curves:
                self.warnings.append(
                    f"{variant} has no damage or life: those take finished runs of normal "
                    f"production at {FEWEST_SPEEDS} or more wind speeds."
                )
        table = _joined(tables, _COLUMNS)
        apart = [name for name in ("variant", "channel", *analysis.keys) if name in table]
        self.all_round = _worst(table[table.direction_deg.notna()], [*apart, "direction_deg"])
        self.table = with_freedoms(analysis, _worst(table, apart))
        self.matrices = _joined(cells, _MATRIX_COLUMNS)
        self.warnings += [
            f"By its S-N curve, {row.channel} of {row.variant} lasts {row.life_years:.3g} years, "
            f"and the design life is {row.design_life_years:g}."
            for row in self.table[self.table.damage > 1].itertuples()
        ]

    def _named(self, name: str) -> dict[str, Any]:
        load, angle = _load_of(name), name.partition("@")[2]
        return {
            "section": section_of(load),
            "channel": load,
            "unit": self.analysis.channel_unit(load),
            "direction_deg": int(angle) if angle else math.nan,
        }

    def _repeats(self, life: Life) -> dict[str, float]:
        """How often each run occurs in the design life."""
        own, keys = self._done[self._done.variant == life.variant], self.analysis.keys
        runs = {tuple(x.values()): rows for x, rows in by_condition(own, keys)}
        seconds = self.analysis.statistics.design_life_years * SECONDS_A_YEAR
        repeats: dict[str, float] = defaultdict(float)
        for part in life.parts:
            weights = life.weights(part)
            for pairs, weight in zip(part.pairs, weights, strict=True):
                rows = runs[tuple(pairs.condition.values())]
                time = seconds * part.own_weight * weight / sum(weights) / len(rows)
                for name, duration in zip(rows.name, rows[DURATION], strict=True):
                    repeats[name] += time / duration
        return repeats

    def _steps(self, name: str) -> tuple[float, float] | None:
        """Of the matrix, across the loads of every variant's runs that count for fatigue."""
        if f"max_{name}" not in self._done:
            return None
        own = self._done
        if "dlc" in own:
            own = own[own.dlc.isna() | own.dlc.isin([*FATIGUE, "1.1"])]
        span = own[f"max_{name}"].max() - own[f"min_{name}"].min()
        return (_round_step(span, MEAN_BINS), _round_step(span, RANGE_BINS)) if span > 0 else None

    def _count(self, life: Life) -> dict[str, _Tally]:
        """For the channels that every run of the life has."""
        tallies, repeats = dict[str, _Tally](), self._repeats(life)
        for run, times in repeats.items():
            for name, cycles in self.analysis.summary(run, life.variant).cycles.items():
                if is_resultant(name):  # the first summaries have these
                    continue
                if name not in tallies:
                    tallies[name] = _Tally(self.analysis, name, self._steps(name))
                tallies[name].add(cycles, times)
        if partly := {x.load: None for x in tallies.values() if x.runs < len(repeats)}:
            self.warnings.append(
                f"The fatigue of {life.variant} leaves out {', '.join([*partly][:8])}"
                f"{' and others' * (len(partly) > 8)}, which some of its runs lack."
            )
        return {name: each for name, each in tallies.items() if each.load not in partly}

    def _matrices(self, tallies: dict[str, _Tally]) -> Iterator[pd.DataFrame]:
        for name, each in tallies.items():
            if each.steps and each.cells:
                (places, counts), (mean, size) = each.matrix(), each.steps
                yield pd.DataFrame(
                    {"channel": name, "unit": self.analysis.channel_unit(name), "cycles": counts}
                    | {"mean": (places.real + 0.5) * mean, "range": (places.imag + 0.5) * size}
                    | {"mean_step": mean, "range_step": size}
                )


def _joined(tables: list[pd.DataFrame], first: tuple[str, ...]) -> pd.DataFrame:
    table = pd.concat(tables or [pd.DataFrame()], ignore_index=True)
    return table.reindex(columns=list(dict.fromkeys([*first, *table])))


def _worst(table: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """By damage where there is a curve, and otherwise by DEL."""
    ranked = table.sort_values(["damage", "del_1hz"], ascending=False, kind="stable")
    return ranked.drop_duplicates(keys).sort_index().reset_index(drop=True)
