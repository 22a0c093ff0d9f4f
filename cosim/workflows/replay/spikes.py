"""Noise among the winds that a profiling lidar reports."""

import numpy as np

from cosim.contract.reconstruction import Columns

NEIGHBOURS = 7
"""Scans, the one in question among them. A gust that lasts for four is its own median."""
SPREADS = 8.0
"""Times the usual distance from that median, which a spike must also exceed."""


def reject_spikes(winds: Columns, least: float) -> int:
    """Empties the scans whose speed lies over `least` m/s from their neighbours'; counts them."""
    from scipy.ndimage import median_filter

    count = 0
    for gate in np.unique(winds["gate"]):
        rows = np.flatnonzero((winds["gate"] == gate) & np.isfinite(winds["HWS"]))
        if len(rows) >= NEIGHBOURS:
            speed = winds["HWS"][rows]
            apart = np.abs(speed - median_filter(speed, NEIGHBOURS, mode="mirror"))
            spikes = rows[apart > max(least, SPREADS * float(np.quantile(apart, 0.68)))]
            for name in winds.keys() - {"time", "gate"}:
                winds[name][spikes] = np.nan
            count += len(spikes)
    return count
