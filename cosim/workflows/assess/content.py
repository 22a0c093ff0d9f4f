"""Everything that an assessment found, and the look-ups that its answer and page share."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pandas as pd

from cosim.case.tune import LIFETIME
from cosim.results.analysis.results import Results
from cosim.workflows.assess.designs import Designs
from cosim.workflows.assess.still_water import TOWER
from cosim.workflows.assess.studies import FB_BEST, FF_BEST
from cosim.workflows.assess.table import SCORE
from cosim.workflows.linear.loops import LinearLoop
from cosim.workflows.tuning.findings import Study
from cosim.workflows.tuning.space import Space


@dataclass
class Content:
    designs: Designs
    studies: list[tuple[Space, Study]]
    table: pd.DataFrame
    loops: list[LinearLoop]
    confirmation: pd.DataFrame
    split: pd.DataFrame
    """As `wave_split` gives it; empty without waves."""
    warnings: list[str]

    @property
    def space(self) -> Space:
        return self.studies[0][0]

    @property
    def check(self) -> Results:
        check = self.studies[0][1].check
        assert check
        return check

    @cached_property
    def objective(self) -> str:
        """As a metric of the table. One that is not of a lifetime gives way to the tower's DEL."""
        name = self.space.tune.objective
        return name.removeprefix(LIFETIME) if name.startswith(LIFETIME) else TOWER

    @property
    def sign(self) -> int:
        """That of a change in the objective which is a gain."""
        tune = self.space.tune
        return 1 if tune.maximise and tune.objective.startswith(LIFETIME) else -1

    @property
    def words(self) -> dict[str, str]:
        afloat = {
            **{x: "the worst fairlead's DEL" for x in self.check.headline if "FAIRTEN" in x},
            "stdabove_PtfmPitch": "the platform pitch's std above rated",
            "stdabove_RotSpeed": "the rotor speed's std above rated",
        }
        turbine = self.space.plan.runs[0].spec.machine.turbine
        return {
            TOWER: "the tower's lifetime DEL",
            f"del_{self.space.plan.statistics.blade_load}": "the blade's DEL",
            "del_LSShftMxa": "the shaft's DEL",
            **(afloat if turbine and turbine.floats else {}),
            "aep_GenPwr": "energy",
            "travel_BldPitch1": "pitch travel",
            "max_RotSpeed": "top speed",
            SCORE: "the lifetime yield",
        }

    def row(self, variant: str, rival: str, metric: str) -> Any:
        """None if there is none. Of several conditions, the first."""
        table = self.table
        found = table[
            (table.variant == variant) & (table.rival == rival) & (table.metric == metric)
        ]
        return next(found.itertuples(), None)

    @cached_property
    def damage(self) -> pd.DataFrame:
        """By wind speed and variant, in % of the reference's whole."""
        damage = self.check.damage
        metric = self.objective if self.objective in set(damage.metric) else TOWER
        own = damage[damage.metric == metric]
        return own.pivot_table("of_reference_pct", "wind_speed", "variant", sort=False)

    @cached_property
    def saved(self) -> pd.Series:
        """The damage that the lidar saves at each wind speed, in the same unit."""
        return self.damage[FB_BEST] - self.damage[FF_BEST]
