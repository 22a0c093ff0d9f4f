"""Changes in a metric's own unit, for where its base is too near zero for a percentage."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from cosim.results.analysis.comparison import Pairs

COLUMNS = "near_zero", "absolute", "absolute_low", "absolute_high"
SMALL = 0.1
"""Of a metric's upper quartile over the conditions."""


def with_absolute(table: pd.DataFrame, pairs: Sequence[Pairs] = ()) -> pd.DataFrame:
    """A table of changes, with `COLUMNS`.

    A base is near zero if it is zero, if the value has the other sign or is over ten times as
    large, or if the interval falls below −100 %. So is one whose change may exceed 100 %, if it is
    small beside the other conditions' or beside its own scatter over the seeds.

    With the table's `pairs`, the interval is Student's, of their differences. Without them it is
    the interval in per cent, times the base.
    """
    base, value, change, low, high = (
        table[name].astype(float)
        for name in ("baseline", "value", "change_pct", "ci_low", "ci_high")
    )
    size, large = base.abs(), np.fmax(change, high) > 100
    usual = size.groupby(table.metric).transform("quantile", 0.75)
    near = (base == 0) | (base * value < 0) | (change.abs() > 900) | (low < -100)
    near |= large & (size < SMALL * usual)
    table = table.assign(
        near_zero=near,
        absolute=value - base,
        absolute_low=low * size / 100,
        absolute_high=high * size / 100,
    )
    seeded = {(x.variant, *x.condition.values()): x for x in pairs if len(x.baseline) > 1}
    if not seeded:
        return table
    labels = table.loc[near | large, ["metric", "variant", *pairs[0].condition]].astype(object)
    found = {}
    for index, metric, *condition in labels.where(labels.notna(), None).itertuples():
        if each := seeded.get(tuple(condition)):
            before, count = each.baseline[metric].to_numpy(float), len(each.baseline)
            if near[index] or before.std(ddof=1) > size[index]:
                steps = each.value[metric].to_numpy(float) - before
                half = stdtrit(count - 1, 0.975) * steps.std(ddof=1) / math.sqrt(count)
                found[index] = [steps.mean() + x for x in (0, -half, half)]
    table.loc[list(found), COLUMNS[0]] = True
    table.loc[list(found), list(COLUMNS[1:])] = np.reshape(list(found.values()), (-1, 3))
    return table
