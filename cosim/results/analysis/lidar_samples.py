"""The lidar's samples by variant, beam and gate: those taken, and those that each part lost."""

from collections import defaultdict
from typing import Any

import numpy as np
import pandas as pd

LOST = "lost_"
COLUMNS = ["variant", "beam", "gate", "range_m", "taken"]


class SampleCounts:
    """Sums over the runs."""

    def __init__(self) -> None:
        self.sums: dict[tuple[Any, ...], dict[str, Any]] = defaultdict(lambda: defaultdict(int))
        """By variant and lidar, since a case may sweep the lidar's keys."""

    def add(self, variant: str, counts: dict[str, Any] | None) -> None:
        """`counts` is from a run's record. Runs of earlier releases have none."""
        if counts:
            sums = self.sums[variant, len(counts["taken"]), *counts["range_m"]]
            sums["taken"] += np.array(counts["taken"])
            for label, lost in counts["lost"].items():
                name = label.removeprefix("lidar stage ").removeprefix("lidar correction ")
                sums[LOST + name] += np.array(lost)

    def table(self) -> pd.DataFrame:
        parts = []
        for (variant, beams, *ranges), sums in self.sums.items():
            beam, gate = np.indices((beams, len(ranges))).reshape(2, -1)
            places = {"beam": beam + 1, "gate": gate + 1, "range_m": np.take(ranges, gate)}
            counts = {name: each.ravel() for name, each in sums.items()}
            parts.append(pd.DataFrame({"variant": variant} | places | counts))
        if not parts:
            return pd.DataFrame(columns=COLUMNS)
        table = pd.concat(parts, ignore_index=True).fillna(0)
        return table.astype({name: int for name in table if name.startswith(LOST)})
