"""The report's section on the REWS error of a moving lidar, before and after correction."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from cosim.results.analysis.comparison import by_condition
from cosim.results.analysis.extremes import describe
from cosim.results.analysis.results import Results
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report import figures
from cosim.results.report.html import Markup, gallery, legend, note, table, tag

SPAN = 300.0
_METHOD = (
    "The error is the lidar's estimate less the true REWS that it is meant to foretell; its mean "
    "and standard deviation are means over the seeds. It includes all that a fixed lidar would "
    "miss too. Where feedforward acts, each variant has its own motion."
)


def motion_section(
    analysis: Analysis,
    results: Results,
    examples: Iterable[tuple[dict[str, Any], pd.DataFrame]],
) -> Iterator[Markup]:
    """Empty unless variants differ in their correction. Each of `examples` is one seed's runs."""
    runs = results.runs.reindex(
        columns=["variant", *analysis.keys, "mean_REWSError", "std_REWSError"]
    ).dropna(subset="std_REWSError")
    moving = [name for name in runs.variant.unique() if analysis.traits[name].get("lidar_moves")]
    parts = {name: ", ".join(analysis.traits[name].get("corrects", ())) for name in moving}
    if len(set(parts.values())) < 2:
        return
    colours = figures.colours_for(list(analysis.variants))
    yield tag("h2", "REWS error before and after motion correction")
    yield table(
        ["variant", "condition", "corrected for", "mean, m/s", "std, m/s"],
        (
            [name, describe(condition), parts[name] or "nothing", f"{mean:.3f}", f"{std:.3f}"]
            for condition, rows in by_condition(runs[runs.variant.isin(moving)], analysis.keys)
            for name, mean, std in rows.groupby("variant", sort=False)[
                ["mean_REWSError", "std_REWSError"]
            ]
            .mean()
            .itertuples()
        ),
    )
    yield note(_METHOD)
    for condition, rows in examples:
        shown = rows[rows.variant.isin(moving)].head(len(figures.COLOURS))
        series = {row.variant: analysis.load(row.name, row.variant) for row in shown.itertuples()}
        for each in series.values():
            each.channels["REWSError"] = np.where(each["REWSValid"], each["REWSError"], np.nan)
        unseeded = {key: condition[key] for key in condition if key != "seed"}
        spectra = results.spectra[results.spectra.variant.isin(series)]
        own = [part for each, part in by_condition(spectra, analysis.keys) if each == unseeded]
        pictures = [
            figures.spectrum(part, "psd_REWSError", "Its spectrum, all seeds", "(m/s)²/Hz", colours)
            for part in own
        ]
        yield tag("h3", describe(condition))
        yield legend({name: colours[name] for name in series})
        yield gallery([figures.time_series(series, "REWSError", colours, SPAN), *pictures], "wide")
