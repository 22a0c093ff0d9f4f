"""Figures by which to compare two engines' loads."""

import numpy as np
import pandas as pd

from cosim.case.statistics import Statistics
from cosim.physics.turbine.load_sections import channels_of, sections_in
from cosim.results.analysis.metrics import chosen, count_and_measure, with_dels


def peaks_and_dels(series, like):
    """Of each section's channels that the series `like` has too."""
    names = [x for x in channels_of(sections_in(like.channels)) if x in like.channels]
    own = chosen(series, names)
    duration = series.time[-1] - series.time[0]
    metrics = with_dels(*count_and_measure(own, names), duration, Statistics())
    rows = {x: {"peak": np.abs(own[x]).max(), "DEL": metrics[f"del_{x}"]} for x in names}
    return pd.DataFrame(rows).T
