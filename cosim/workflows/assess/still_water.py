"""Splits the tower's damage into the wind's and the waves', since a lidar cannot see the second."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.case.plan import Plan, make_plan
from cosim.case.source import Source
from cosim.results.analysis.results import Results
from cosim.workflows.assess.setting import FB
from cosim.workflows.assess.studies import with_rivals_only

TOWER = "del_TwrBsMyt"


def _lifetime_dels(results: Results) -> pd.Series:
    table = results.lifetime
    own = table[(table.metric == TOWER) & (table.lidar_availability == 1)]
    own = own.drop_duplicates("variant").set_index("variant")
    return pd.concat([own.baseline[:1].set_axis([FB][: len(own)]), own.value])


def wave_split(
    source: Source,
    content: dict[str, Any],
    seeds: int,
    folder: Path,
    run: Callable[[Plan, Path], Results],
) -> pd.DataFrame:
    """By variant, the lifetime DEL at sea and in still water, in the same winds.

    The wind's share is the damage in still water. The waves' is what they add to it.
    """
    content = with_rivals_only(content) | {"wind": content["wind"] | {"seeds": seeds}}
    seas = {"at_sea": content, "in_still_water": content | {"waves": "still"}}
    plans = {name: make_plan(source.derive(each)) for name, each in seas.items()}
    table = pd.DataFrame(
        {name: _lifetime_dels(run(plan, folder / name)) for name, plan in plans.items()}
    ).dropna()
    wind = 100 * (table.in_still_water / table.at_sea) ** plans["at_sea"].statistics.power_of(TOWER)
    return table.assign(wind_pct=wind, waves_pct=100 - wind).rename_axis("variant").reset_index()
