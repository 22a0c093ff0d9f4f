"""The report's sections on a turbine: loads, control and the lidar's preview."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pandas as pd

from cosim.results.analysis.comparison import by_condition, compare, pair_runs
from cosim.results.analysis.extremes import describe
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures, verdict
from cosim.results.report.html import (
    Markup,
    change_cell,
    change_matrix,
    gallery,
    legend,
    note,
    table,
    tag,
    warnings,
)
from cosim.results.report.motion_section import motion_section

SHOWN = ("RotSpeed", "BldPitch1", "TwrBsMyt", "RootMyc1", "B1RootMyr", "PtfmPitch", "GenPwr")
EXAMPLE_SPAN = 300.0
EXAMPLES = 6
"""The most load cases, or families of conditions, that get figures."""

_KEY = (
    "Changes are in per cent, each above its 95 % interval, paired over seeds. A "
    "change in brackets is "
    "within noise: its interval includes zero. A single seed gives no interval. Of "
    "twenty changes that "
    "are truly zero, expect one to look real."
)
_SCOPE = (
    "Extremes are characteristic values: the mean over seeds, at the worst wind speed, "
    "sign and azimuth. "
    "They include no load factor, no extrapolation to 50 years and no shutdown logic "
    "other than the "
    "controller's own. The load cases follow open implementations of IEC 61400-1; this is no "
    "certification."
)


def _added_stages(variant: dict[str, Any], other: dict[str, Any]) -> list[str]:
    """The stages by which `variant` exceeds `other`, if they differ in nothing else."""
    if not (variant["lidar"] and other["lidar"]):
        return []
    chain, fewer = variant["lidar"]["chain"], other["lidar"]["chain"]
    same = (
        variant
        | {"lidar": variant["lidar"] | {"chain": [stage for stage in chain if stage in fewer]}}
        == other
    )
    return [next(iter(stage)) for stage in chain if stage not in fewer] if same else []


class TurbineSections:
    def __init__(self, analysis: Analysis, results: Results) -> None:
        self.analysis, self.results = analysis, results
        self.colours = figures.colours_for(list(analysis.variants))
        self.finished = results.runs[results.runs.status == "ok"]
        self.blocks = verdict.blocks(results.comparison)

    def verdict(self) -> Iterator[Markup]:
        yield tag("h2", "Verdict")
        yield from warnings(self.results.warnings)
        if not self.blocks:
            yield tag(
                "p",
                "There is nothing to compare: that takes two variants that finished on "
                "the same wind.",
            )
            return
        lives, worst = (
            verdict.blocks(self.results.lifetime),
            verdict.blocks(self.results.extremes, verdict.EXTREMES),
        )
        for variant in dict.fromkeys(name for name, _, _ in self.blocks):
            yield tag("h3", variant, " against ", self.analysis.baseline)
            own = [(label, rows) for name, label, rows in self.blocks if name == variant]
            summaries = [
                (f"Over the lifetime ({x})", rows) for name, x, rows in lives if name == variant
            ]
            if not summaries and len(own) <= 3:
                summaries = [(f"At {label}", rows) for label, rows in own]
            if "dlc" in self.analysis.keys or not summaries:
                summaries += [
                    (f"Extremes ({x})" if x else "Extremes", rows)
                    for name, x, rows in worst
                    if name == variant
                ]
            for label, rows in summaries:
                found = [
                    tag("li", tag("strong", f"{name.capitalize()}: "), text)
                    for name, text in verdict.sentences(rows).items()
                ]
                yield tag("div", f"{label}:", tag("ul", *found))
            matrix = change_matrix(own, "condition")
            yield (
                matrix
                if len(own) <= 24
                else tag("details", tag("summary", f"All {len(own)} conditions"), matrix)
            )
        yield note(f"{_KEY} {self.analysis.statistics.convention}.")
        omissions: dict[str, set[str]] = defaultdict(set)
        for run in self.analysis.manifest["runs"]:
            for label, values in run.get("derived", {}).items():
                if label.startswith("engine ") and values.get("left_out"):
                    omissions[label.removeprefix("engine ")].update(values["left_out"])
        for engine, names in omissions.items():
            yield note(
                f"The {engine} engine leaves out {'; '.join(sorted(names))}. Confirm on OpenFAST."
            )

    def stage_costs(self) -> Iterator[Markup]:
        analysis, blocks = self.analysis, []
        for name, variant in analysis.variants.items():
            twins = [
                (_added_stages(variant, other), twin) for twin, other in analysis.variants.items()
            ]
            added, twin = min((x for x in twins if x[0]), key=lambda x: len(x[0]), default=([], ""))
            if added:
                runs = analysis.runs[analysis.runs.variant.isin([name, twin])]
                metrics = [metric for metric in verdict.HEADLINE if metric in analysis.metrics]
                changes = compare(
                    pair_runs(runs, analysis.keys, metrics, twin),
                    analysis.keys,
                    analysis.statistics,
                )
                blocks += [
                    (f"{name} against {twin}, {label}", rows)
                    for _, label, rows in verdict.blocks(changes)
                ]
        if blocks:
            yield tag("h2", "The cost of lidar faults and added stages")
            yield note(
                "Each variant against the one that differs from it only by a shorter lidar chain."
            )
            yield change_matrix(blocks, "variants")

    def against_wind_speed(self) -> Iterator[Markup]:
        comparison = self.results.comparison
        if comparison.empty:
            return
        yield tag("h2", "Changes against wind speed")
        yield legend(
            {
                name: colour
                for name, colour in self.colours.items()
                if name != self.analysis.baseline
            }
        )
        apart = [
            key
            for key in self.analysis.keys
            if key not in ("wind_speed", "sign", "gust", "azimuth_deg")
        ]
        families = list(by_condition(comparison, apart)) if apart else [({}, comparison)]
        for condition, rows in families[:EXAMPLES]:
            yield tag("h3", describe(condition)) if condition else Markup()
            shown = [name for name in verdict.HEADLINE if name in set(rows.metric)]
            yield gallery(
                figures.changes(
                    rows[rows.metric == name], f"{verdict.HEADLINE[name]} ({name})", self.colours
                )
                for name in shown
            )
        yield note("Bars are 95 % intervals. comparison.csv has every metric of every condition.")

    def _values(self, frame: pd.DataFrame, metrics: Any, extra: dict[str, str]) -> Iterator[Markup]:
        for variant, label, rows in verdict.blocks(frame, metrics):
            yield tag("h3", variant, f", {label}" if label else "")
            yield table(
                ["metric", "unit", self.analysis.baseline, variant, "change, %", *extra.values()],
                (
                    [
                        *(
                            row.metric,
                            row.unit,
                            verdict.number(row.baseline),
                            verdict.number(row.value),
                        ),
                        *(change_cell(row), *(getattr(row, column) for column in extra)),
                    ]
                    for row in rows.itertuples()
                ),
            )

    def lifetime(self) -> Iterator[Markup]:
        life, statistics = self.results.lifetime, self.analysis.statistics
        if not life.empty:
            yield tag("h2", "Lifetime fatigue and energy")
            yield note(
                f"Weibull distribution of mean {self.analysis.weibull_mean:g} m/s and shape "
                f"{statistics.weibull_shape:g}. "
                f"The speeds that were run cover {life.time_covered.min():.0%} of the time; the "
                "rest adds no damage "
                "and no energy. While the lidar is unavailable, the baseline applies. "
                f"{statistics.convention}."
            )
            yield from self._values(life, life.metric.unique(), {})

    def extremes(self) -> Iterator[Markup]:
        if not self.results.extremes.empty:
            yield tag("h2", "Extremes")
            yield note(_SCOPE)
            places = {"baseline_at": "baseline's worst", "value_at": "variant's worst"}
            yield from self._values(self.results.extremes, verdict.EXTREMES, places)

    def _examples(self) -> Iterator[tuple[dict[str, Any], pd.DataFrame]]:
        """For each load case, the runs of one seed: the fullest set, well above rated wind."""
        analysis = self.analysis
        target = 1.6 * analysis.variants[analysis.baseline]["rated_wind_speed"]
        groups = list(by_condition(self.finished, [*analysis.keys, "seed"]))
        for dlc in list(dict.fromkeys(condition.get("dlc") for condition, _ in groups))[:EXAMPLES]:
            own = [group for group in groups if group[0].get("dlc") == dlc]
            yield min(own, key=lambda group: (-len(group[1]), abs(group[0]["wind_speed"] - target)))

    def examples(self) -> Iterator[Markup]:
        analysis, spectra = self.analysis, self.results.spectra
        for condition, rows in self._examples():
            runs = {
                row.variant: analysis.load(row.name, row.variant)
                for row in rows.head(len(figures.COLOURS)).itertuples()
            }
            yield tag("h2", f"Paired time series: {describe(condition)}")
            yield legend({name: self.colours[name] for name in runs})
            yield gallery(
                (
                    figures.time_series(runs, name, self.colours, EXAMPLE_SPAN)
                    for name in ("REWS", *SHOWN)
                ),
                "wide",
            )
            if rows.sigma_1.isna().all():  # spectra say nothing of a gust
                continue
            del condition["seed"]
            own = next(
                (part for each, part in by_condition(spectra, analysis.keys) if each == condition),
                spectra[:0],
            )
            yield tag("h2", f"Spectra and coherence: {describe(condition)}")
            yield legend(self.colours)
            pictures = [
                figures.spectrum(
                    own, f"psd_{name}", name, f"({analysis.units.get(name)})²/Hz", self.colours
                )
                for name in SHOWN
            ]
            coherence = figures.spectrum(
                own,
                "coherence_REWS",
                "Coherence of lidar and rotor",
                "squared coherence",
                self.colours,
            )
            yield gallery([coherence, *pictures])
            yield note("Means over the seeds. spectra.csv has every condition.")

    def motion(self) -> Iterator[Markup]:
        return motion_section(self.analysis, self.results, self._examples())

    def availability(self) -> Iterator[Markup]:
        if "mean_LidarValid" not in self.finished:
            return
        columns = ["mean_LidarValid", "mean_REWSValid", "lidar_off_grid", "std_REWSError"]
        means = (
            self.finished.reindex(columns=["variant", *columns])
            .groupby("variant", sort=False)
            .mean()
        )
        yield tag("h2", "Lidar availability")
        yield table(
            [
                "variant",
                "valid samples",
                "time with an estimate",
                "gates off the grid",
                "REWS error, std",
            ],
            (
                [
                    name,
                    *(f"{share:.1%}" for share in shares),
                    "" if pd.isna(error) else f"{error:.2f} m/s",
                ]
                for name, *shares, error in means.dropna(subset="mean_LidarValid").itertuples()
            ),
        )

    def __iter__(self) -> Iterator[Markup]:
        for section in (
            *(self.verdict, self.stage_costs, self.against_wind_speed, self.lifetime),
            *(self.extremes, self.examples, self.motion, self.availability),
        ):
            yield from section()
