"""Each section's bending moment in every direction: its design value, and its lifetime DEL."""

import pandas as pd

from cosim.results.analysis.load_tables.labels import section_of, with_freedoms
from cosim.results.analysis.stored_runs import Analysis

_KEYS = ["variant", "channel", "direction_deg"]


def load_roses(analysis: Analysis, fatigue: pd.DataFrame) -> pd.DataFrame:
    """`fatigue` has the DELs over half a turn, since the opposite direction has the same ranges."""
    design = analysis.design.all_round
    names = [name.partition("@") for name in design.channel]
    extreme = design[["variant", "design", "dlc", "run", "poor_fit"]].assign(
        channel=[x[0] for x in names], direction_deg=[int(x[2]) for x in names]
    )
    own = fatigue[[*_KEYS, "del_1hz", "del_1e7", "exponent"]].drop_duplicates(_KEYS)
    both = pd.concat([own, own.assign(direction_deg=own.direction_deg + 180)])
    kinds = dict(zip(_KEYS, (object, object, int), strict=True))
    table = extreme.astype(kinds).merge(both.astype(kinds), "outer", _KEYS)
    table = table.assign(
        section=table.channel.map(section_of),
        unit=table.channel.map(analysis.channel_unit),
        order=table.variant.map(list(analysis.variants).index),
    ).sort_values(["order", "section", "direction_deg"], ignore_index=True)
    columns = [
        *("variant", "section", "channel", "direction_deg", "design", "del_1hz", "del_1e7", "unit"),
        *("exponent", "dlc", "run", "poor_fit"),
    ]
    return with_freedoms(analysis, table[columns])
