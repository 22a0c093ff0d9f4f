"""Design values: the worst factored load over the load cases, and what that leaves out."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from cosim.case.axes import describe
from cosim.case.design_rules import OWN, DesignRule
from cosim.case.statistics import Statistics
from cosim.core.files.series import Series
from cosim.results.analysis.characteristic import LoadCaseRuns, sign_of
from cosim.results.analysis.climate import Climate
from cosim.results.analysis.design_channels import COMPONENTS, GAP, UNLOADED
from cosim.results.analysis.extrapolation import FEWEST_SEEDS, Extrapolation
from cosim.results.analysis.lifetime.weighting import FEWEST_SPEEDS
from cosim.results.analysis.marks import doubts
from cosim.results.analysis.resultants import ALL_BLADES, is_resultant

COLUMNS = (
    *("variant", "channel", "extreme", "dlc", "run", "characteristic", "factor", "design"),
    *("unit", "rule", "condition", "low_50_years", "high_50_years", "complete", "left_out"),
    *("poor_fit", "material_factor", "consequence_factor", "required"),
)
AGAINST_COLUMNS = (
    *("variant", "against", "channel", "extreme", "design", "unit"),
    *("change_pct", "ci_low", "ci_high", "complete"),
)


def load_case_words(dlc: str) -> str:
    return "the case's own runs" if dlc == OWN else f"DLC {dlc}"


def components(table: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """The name and the rows of each that a table of design loads has."""
    for name, (channels, extreme) in COMPONENTS.items():
        for channel in [each for each in channels if each in set(table.channel)][:1]:
            rows = table[table.channel == channel]
            greater = rows.extreme.iloc[rows.design.abs().argmax()]
            yield name, rows[rows.extreme == (extreme or greater)]


def most_severe(table: pd.DataFrame) -> pd.DataFrame:
    """The row of the driving load case, for each variant, channel and extreme."""
    severity = table.design.where(table.extreme == "max", -table.design)
    groups = severity.groupby([table.variant, table.channel, table.extreme], sort=False)
    return table.loc[groups.idxmax()].reset_index(drop=True)


def instant_of(series: Series, channel: str, extreme: str) -> int:
    blades = [name for name in series.channels if ALL_BLADES.get(name) == channel]
    own = [series[name] for name in ([channel] if channel in series.channels else blades)]
    return int(np.max(sign_of(f"{extreme}_") * np.array(own), axis=0).argmax())


class DesignLoads:
    """`runs` are all that were planned, and `peaks` has the extremes of those that finished.

    `blocks` has those of every minute, for the runs that are extrapolated.
    """

    def __init__(
        self,
        runs: pd.DataFrame,
        peaks: pd.DataFrame,
        keys: list[str],
        reference: str,
        statistics: Statistics,
        climate: Climate,
        blocks: Mapping[str, pd.DataFrame] | None = None,
    ) -> None:
        self.peaks, self.keys = (
            peaks,
            [x for x in keys if x not in ("dlc", *statistics.pooled_axes)],
        )
        self.reference, self.climate = reference, climate
        self.statistics, self.blocks = statistics, blocks or {}
        conditions = runs[[key for key in ("dlc", "event") if key in runs]].to_dict("index")
        rules = [statistics.design_rule(conditions.get(index, {})) for index in runs.index]
        counted = runs.assign(dlc=runs.get("dlc", OWN), design_rule=rules)
        self.runs = counted[counted.design_rule.notna()].fillna({"dlc": OWN})
        has_gap = UNLOADED in peaks and peaks[UNLOADED].notna().any()  # which its factor needs
        self.metrics = [x for x in peaks if x != UNLOADED and (has_gap or x[4:] != GAP)]
        self.gaps: dict[str, list[str]] = {name: [] for name in self.runs.variant.unique()}
        """By variant: why its design values may be too mild."""
        self.fits: dict[tuple[str, str, str], Extrapolation] = {}
        """By variant, channel and extreme."""
        self.finished: dict[tuple[str, str], LoadCaseRuns] = {}
        rows = [
            row
            for (variant, dlc), planned in self.runs.groupby(["variant", "dlc"], sort=False)
            for row in self._load_case(variant, dlc, planned)
        ]
        self._compare_variants()
        table = pd.DataFrame(rows, columns=COLUMNS)
        projected = table.channel.map(lambda name: "@" in name).to_numpy(bool)
        self.by_load_case = table[~projected].reset_index(drop=True)
        self.all_round = most_severe(table[projected])
        """The design values of the bending moments in each direction, named as `TwrBsM@90`."""

    def _load_case(self, variant: str, dlc: str, planned: pd.DataFrame) -> Iterator[dict[str, Any]]:
        doubted, done = doubts(planned), planned[planned.status == "ok"]
        peaks, noted = self.peaks.reindex(done.name), list(doubted)
        if done.empty:
            self.gaps[variant].append(f"in {load_case_words(dlc)}, every run failed")
            return
        runs = LoadCaseRuns(done, peaks, self.keys, self.climate, self.blocks)
        self.finished[variant, dlc], usual = runs, planned.design_rule.iloc[0]
        partly, wholly = ({*peaks.columns[x]} for x in (peaks.isna().any(), peaks.isna().all()))
        lacking = [*dict.fromkeys(x[4:] for x in self.metrics if x in partly and "@" not in x)]
        noted += [f"runs lack {', '.join(lacking[:8])}{' and others' * (len(lacking) > 8)}"] * bool(
            lacking
        )
        for metric in (name for name in self.metrics if name not in wholly):
            rule, own = usual, list(doubted)
            if rule.rule == "extrapolated" and not runs.can_extrapolate(metric):
                rule = rule._replace(rule="mean")
                own.append(
                    f"it is not extrapolated, which takes {FEWEST_SEEDS} seeds at each of "
                    f"{FEWEST_SPEEDS} wind speeds"
                )
            noted += own
            own += ["some runs lack the channel"] * (metric in partly)
            labels = {"variant": variant, "dlc": dlc, "complete": not own}
            yield labels | {"left_out": "; ".join(own)} | self._values(variant, runs, metric, rule)
        self.gaps[variant] += [f"in {load_case_words(dlc)}, {x}" for x in dict.fromkeys(noted)]

    def _values(
        self, variant: str, runs: LoadCaseRuns, metric: str, rule: DesignRule
    ) -> dict[str, Any]:
        extreme, _, channel = metric.partition("_")
        found, ends = runs.characteristic(metric, rule.rule), [math.nan] * 2
        if fit := found.fit:
            self.fits[variant, channel, extreme] = fit
            held = found.value - sign_of(metric) * fit.value
            ends = sorted(sign_of(metric) * x + held for x in fit.interval(0.95))
        value, low, high = (
            max(x, 0.0) if is_resultant(channel) else x for x in (found.value, *ends)
        )
        material, consequence = self.statistics.strength_factors(channel)
        return {
            "channel": channel,
            "extreme": extreme,
            "run": found.run,
            "characteristic": value,
            "design": self.factored(channel, found.run, value, rule.factor),
            "condition": describe(found.condition),
            "low_50_years": low,
            "high_50_years": high,
            "poor_fit": "; ".join(fit.doubts) if fit else "",
            "material_factor": material,
            "consequence_factor": consequence,
            "required": self.factored(
                channel, found.run, value, rule.factor * material * consequence
            ),
        } | rule._asdict()

    def factored(self, channel: str, run: str, value: float, factor: float) -> float:
        """A gap's factor is on the blade's deflection, which is what the gap has lost."""
        unloaded = self.peaks[UNLOADED][run] if channel == GAP else 0.0
        return float(unloaded + factor * (value - unloaded))

    def _compare_variants(self) -> None:
        """A variant that was spared a load case, or some of its conditions, looks too good."""
        for dlc, planned in self.runs.groupby("dlc", sort=False):
            conditions = planned.groupby(self.keys, dropna=False).ngroup()
            for variant, gaps in self.gaps.items():
                own, every = conditions[planned.variant == variant].nunique(), conditions.nunique()
                if not own:
                    gaps.append(f"only other variants ran {load_case_words(dlc)}")
                elif own < every:
                    gaps.append(f"in {load_case_words(dlc)}, it has {own} of {every} conditions")

    def warnings(self) -> list[str]:
        warnings = [
            f"The design values of {name} are incomplete, and may be too mild: {'; '.join(gaps)}."
            for name, gaps in self.gaps.items()
            if gaps
        ]
        shown = components(most_severe(self.by_load_case))
        warnings += [
            f"DLC 1.1 drives the {name} of {row.variant}, and its extrapolation is in doubt: "
            f"{row.poor_fit}. See the report's plot of the fit."
            for name, rows in shown
            for row in rows[rows.poor_fit != ""].itertuples()
        ]
        table = self.by_load_case
        strikes = table[(table.channel == GAP) & (table.extreme == "min") & (table.required <= 0)]
        return warnings + [
            f"With the partial safety factors, a blade of {name} reaches the tower in "
            f"{', '.join(map(load_case_words, rows.dlc))}."
            for name, rows in strikes.groupby("variant", sort=False)
        ]

    def _without_each(self, row: Any, seeds: list[int]) -> np.ndarray:
        """A row's design value, with each of the seeds left out in turn."""
        runs, metric = self.finished[row.variant, row.dlc], f"{row.extreme}_{row.channel}"
        if row.rule == "worst":
            return np.full(len(seeds), row.design)
        whole, *values = (runs.characteristic(metric, row.rule, x).value for x in (None, *seeds))
        return row.design + row.factor * (np.array(values) - whole)

    def _half_width(self, before: Any, after: Any) -> float:
        """Of the change in per cent, by the jackknife over the seeds that both rows share."""
        random = [row for row in (before, after) if row.rule != "worst"]
        each = {self.finished[row.variant, row.dlc].common_seeds() for row in random}
        seeds = sorted(each.pop()) if len(each) == 1 else []
        if len(seeds) < 2 or not (before.complete and after.complete):
            return math.nan
        x, y = (self._without_each(row, seeds) for row in (before, after))
        spread = np.std(y - after.design / before.design * x) * math.sqrt(len(seeds) - 1)
        return float(100 * stdtrit(len(seeds) - 1, 0.975) * spread / abs(before.design))

    def _changes(self, driving: pd.DataFrame, other: str) -> pd.DataFrame:
        """From that variant's design values. The components get an interval."""
        reference = {
            (row.channel, row.extreme): row
            for row in driving[driving.variant == other].itertuples()
        }
        shown = {index for _, rows in components(driving) for index in rows.index}
        changes = {}
        for row in driving[driving.variant != other].itertuples():
            if (before := reference.get((row.channel, row.extreme))) and before.design:
                change = 100 * (row.design - before.design) / abs(before.design)
                half = self._half_width(before, row) if row.Index in shown else math.nan
                changes[row.Index] = change, change - half, change + half
        return pd.DataFrame(
            changes.values(), list(changes), ["change_pct", "ci_low", "ci_high"], float
        )

    def against(self, driving: pd.DataFrame, others: Mapping[str, Sequence[str]]) -> pd.DataFrame:
        """Each variant's design values, with their changes from those of each of its `others`."""
        tables = []
        wanted = [(name, x) for name in others for x in others[name]]
        for name, other in wanted:
            both = driving[driving.variant.isin([name, other])]
            own = both[["variant", "channel", "extreme", "design", "unit"]]
            own = own.join(self._changes(both, other), how="inner")
            tables += [own.assign(against=other, complete=both.complete.all())] * bool(len(own))
        table = pd.concat(tables or [pd.DataFrame()], ignore_index=True)
        return table.reindex(columns=AGAINST_COLUMNS)

    def driving(self, load: Callable[[str, str], Series]) -> pd.DataFrame:
        """`load` gives a variant's run, for the other channels at the instant of its extreme."""
        driving, load = most_severe(self.by_load_case), lru_cache(maxsize=8)(load)
        instants = {}
        for row in driving.sort_values("run").itertuples():
            series = load(row.run, row.variant)
            at = instant_of(series, row.channel, row.extreme)
            instants[row.Index] = {"time": series.time[at]} | {
                name: each[at] for name, each in series.channels.items()
            }
        driving = driving.join(self._changes(driving, self.reference))
        left_out = ["; ".join(self.gaps[name]) for name in driving.variant]
        driving = driving.assign(complete=[not text for text in left_out], left_out=left_out)
        return driving.join(pd.DataFrame.from_dict(instants, orient="index"))
