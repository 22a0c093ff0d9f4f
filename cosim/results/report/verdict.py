"""The few metrics that decide a comparison, and what their intervals allow one to say."""

import math
import re
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import pandas as pd

from cosim.case.axes import describe
from cosim.case.statistics import Statistics
from cosim.results.analysis import absolute_changes, headline
from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.intervals import Change
from cosim.results.analysis.marks import MARKS
from cosim.results.report.terms import meaning
from cosim.results.traits import stored_twins

if TYPE_CHECKING:
    from cosim.results.analysis.results import Results

HEADLINE = headline.headline(Statistics())
EXTREMES = (
    "max_RotSpeed",
    "max_TwrBsMyt",
    "max_RootMyc1",
    "max_B1RootMyr",
    "max_LSShftMxa",
    "max_OoPDefl1",
)
LOWER, HIGHER, NOISE, UNTESTED = "lower", "higher", "within noise", "no interval"

_RANKING = {
    "error_TI": ("TI error, points", "+.2f"),
    "interval_TI": ("±", ".2f"),
    "rms_TI": ("r.m.s.", ".2f"),
    "rmse_HWS": ("scan RMSE, m/s", ".3f"),
    "error_HWS": ("speed error, m/s", "+.3f"),
    "ratio_Variance": ("variance ratio", ".3f"),
    "error_Shear": ("shear error", "+.3f"),
    "flagged": ("flagged", ".0f"),
}
_NOT_CONDITIONS = {
    *("variant", "metric", *Change._fields, "pairs", "unit", "del_convention"),
    *("time_covered", "baseline_at", "value_at", *MARKS, *absolute_changes.COLUMNS),
}


def finding(row: Any) -> str:
    if math.isnan(row.ci_low):
        return UNTESTED
    return LOWER if row.ci_high < 0 else HIGHER if row.ci_low > 0 else NOISE


def better(metric: str) -> int:
    """The sign of a gain in that metric; 0 where neither is one, as for a mean pitch."""
    if re.search(r"\b(lifetime_)?(aep_|min_|mean_GenPwr|mean_\w+Valid)", metric):
        return 1
    if re.search(r"_Tip(Gap|Clrnc)", metric):
        return 0
    return -bool(re.match(r"(lifetime_)?(del|std|stdabove|max|peak|travel)_", metric))


def percent(value: float) -> str:
    if abs(value) >= 1e4:
        return f"{value:+.0e}"
    return "" if math.isnan(value) else f"{value + 0.0:+.{1 if abs(value) >= 1 else 2}f}"


def number(value: float) -> str:
    return f"{value:,.0f}" if 1000 <= abs(value) < 1e9 else f"{value:.4g}"


def interval(row: Any) -> str:
    return "" if math.isnan(row.ci_low) else f"{percent(row.ci_low)} to {percent(row.ci_high)}"


def condition_keys(table: pd.DataFrame) -> list[str]:
    """Of a table of changes, with the load case first."""
    return sorted((x for x in table if x not in _NOT_CONDITIONS), key=lambda name: name != "dlc")


def blocks(table: pd.DataFrame, metrics: Any = HEADLINE) -> list[tuple[str, str, pd.DataFrame]]:
    """A table's rows for `metrics`, as variant, condition in words, and rows in that order."""
    rank = {name: index for index, name in enumerate(metrics)}
    keys = condition_keys(table)
    shown = table[table.metric.isin(rank)]
    groups = shown.groupby(["variant", *keys], dropna=False, sort=False).ngroup()
    ordered = shown.iloc[np.lexsort((shown.metric.map(rank), groups))]
    return [
        (condition.pop("variant"), describe(condition), rows)
        for condition, rows in by_condition(ordered, ["variant", *keys])
    ]


class Comparison(NamedTuple):
    variant: str
    against: str
    label: str
    """The condition, in words."""
    rows: pd.DataFrame

    @property
    def title(self) -> str:
        return f"{self.variant} against {self.against}"

    @property
    def alone(self) -> bool:
        """Whether these are the values of a variant that no other is compared with."""
        return self.variant == self.against or bool(self.rows.baseline.isna().all())


def doubts(rows: pd.DataFrame) -> dict[str, str]:
    """For rows that lack runs or compare unlike ones: a word for each, with its reasons."""
    reasons = {
        word: "; ".join(dict.fromkeys(filter(None, rows.get(column, ()))))
        for word, column in (("incomplete", "left_out"), ("not alike", "unlike"))
    }
    return {word: text for word, text in reasons.items() if text}


def _comparisons(
    table: pd.DataFrame, further: pd.DataFrame, results: "Results", metrics: list[str]
) -> list[Comparison]:
    """Against the reference variant, and then against each other that the case names."""
    tables = [(results.variants[0], table), *further.groupby("against", sort=False)]
    return [
        Comparison(variant, other, label, rows)
        for other, own in tables
        for variant, label, rows in blocks(own.drop(columns="against", errors="ignore"), metrics)
    ]


def by_conditions(results: "Results") -> list[Comparison]:
    return _comparisons(
        results.comparison, results.comparison_against, results, [*results.headline]
    )


def over_the_lifetime(results: "Results") -> list[Comparison]:
    """With loads and energy first."""
    metrics = sorted(results.headline, key=lambda name: not name.startswith(("del_", "aep_")))
    return _comparisons(results.lifetime, results.lifetime_against, results, metrics)


def at_the_extremes(results: "Results") -> list[Comparison]:
    return _comparisons(results.extremes, results.extremes_against, results, [*EXTREMES])


def metric_words(metric: str) -> str:
    statistic, _, channel = metric.partition("_")
    own = f"{meaning(channel)}, {statistic}" if meaning(channel) else metric
    return headline.short_words(metric, own)


def engine_words(engine: str, manifest: dict[str, Any]) -> str:
    """The twin goes by that name, whatever its engine is called."""
    return "the twin" if engine in stored_twins(manifest) else f"the {engine} engine"


def ranking_columns(ranked: pd.DataFrame) -> dict[str, tuple[str, str]]:
    """Those of `accuracy.ranking` that have values, each with its heading and format."""
    return {
        name: x for name, x in _RANKING.items() if name in ranked and ranked[name].notna().any()
    }


def ranking_cells(ranked: pd.DataFrame) -> tuple[list[str], list[list[str]]]:
    """The heading and rows, as text for the terminal."""
    shown = ranking_columns(ranked)
    rows = [
        [
            f"{place}. {variant}",
            *(
                "" if math.isnan(row[name]) else format(row[name], x[1])
                for name, x in shown.items()
            ),
        ]
        for place, (variant, row) in enumerate(ranked.iterrows(), 1)
    ]
    return ["variant", *(title for title, _ in shown.values())], rows
